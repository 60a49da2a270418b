// SPDX-License-Identifier: GPL-2.0
/*
 * usage: measure frame|digit|same|gap|flood|idle|slab
 *
 * Put one load on /dev/lcd, whichever driver has it, and print what it cost on a
 * simulated 16x2 panel as KEY=VALUE words. Documentation/admin-guide/chardisp/
 * performance.rst gives the method.
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include "lib/guest.h"

#define COLUMNS		16
#define WARM_UP		2
#define ROUNDS		20
#define FLOODS		3
#define SETTLE_NS	(100 * GUEST_MS)
#define GAP_NS		(30 * GUEST_MS)
#define FLOOD_NS	(100 * GUEST_MS)
#define IDLE_NS		(60 * GUEST_S)

enum { WRITE, GLASS, CPU, SLEEPS, TRANSFERS, READS, CHANGES, LOST, BLANKS, FIGURES };

static const char * const names[FIGURES] = {
	"write_ns", "glass_ns", "cpu_ns", "sleeps", "transfers", "reads", "changes", "lost",
	"blanks",
};

static long long total[FIGURES];
static char wanted[2][COLUMNS + 1];
static char buf[16384];
static int lcd;

static const char *read_timers(void)
{
	return guest_read("/proc/timer_list", buf, sizeof(buf));
}

/* Not on Linux 7.3, where the CPU figure is then left out */
static bool has_idle_time(const char *timers)
{
	return strstr(timers, "idle_sleeptime");
}

/* All the time since boot in which the CPU was not idle */
static long long busy_ns(void)
{
	const char *timers = read_timers();

	if (!has_idle_time(timers))
		return 0;

	return guest_field(timers, "now at") - guest_field(timers, "idle_sleeptime");
}

/* How often the threads of the unbound work queues have gone to sleep */
static long long worker_sleeps(void)
{
	long long sleeps = 0;
	glob_t tasks;

	if (glob("/proc/[0-9]*/status", 0, NULL, &tasks))
		errx(2, "cannot list the tasks");
	for (size_t i = 0; i < tasks.gl_pathc; i++)
		if (strstr(guest_read(tasks.gl_pathv[i], buf, sizeof(buf)), "Name:\tkworker/u"))
			sleeps += guest_field(buf, "voluntary_ctxt_switches");
	globfree(&tasks);

	return sleeps;
}

static long long own_sleeps(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);

	return usage.ru_nvcsw;
}

/* The bytes of all live objects that a driver can own, without KASAN's red zones */
static long long slab_bytes(void)
{
	long long bytes = 0, objects;
	char path[128];
	glob_t caches;

	/* What RCU is yet to free */
	guest_sleep(10 * GUEST_S);

	if (glob("/sys/kernel/slab/{kmalloc-,kernfs_}*", GLOB_BRACE, NULL, &caches))
		errx(2, "cannot list the slab caches");
	for (size_t i = 0; i < caches.gl_pathc; i++) {
		/* This empties KASAN's quarantine, and makes the count exact */
		snprintf(path, sizeof(path), "%s/shrink", caches.gl_pathv[i]);
		guest_print(path, "1");
		snprintf(path, sizeof(path), "%s/objects", caches.gl_pathv[i]);
		objects = guest_number(path);
		snprintf(path, sizeof(path), "%s/object_size", caches.gl_pathv[i]);
		bytes += objects * guest_number(path);
	}
	globfree(&caches);

	return bytes;
}

static void send(const char *text)
{
	if (write(lcd, text, strlen(text)) < 0)
		err(2, "/dev/lcd");
}

static void send_timed(const char *text)
{
	long long sleeps = own_sleeps(), start = guest_now();

	send(text);
	total[WRITE] += guest_now() - start;
	total[SLEEPS] += own_sleeps() - sleeps;
}

static const char *wanted_after(const char *prefix)
{
	static char text[64];

	snprintf(text, sizeof(text), "%s%s\n%s", prefix, wanted[0], wanted[1]);

	return text;
}

/* Every cell differs from that of the 22 frames before */
static const char *letters(unsigned int n)
{
	for (unsigned int i = 0; i < COLUMNS; i++) {
		wanted[0][i] = 'A' + (n + i) % 23;
		wanted[1][i] = 'a' + (n + i) % 23;
	}

	return wanted_after("\033[H");
}

static const char *clock_face(unsigned int second, const char *prefix)
{
	snprintf(wanted[0], sizeof(wanted[0]), "Time    12:34:5%u", second % 10);
	snprintf(wanted[1], sizeof(wanted[1]), "Mon   2026-01-05");

	return wanted_after(prefix);
}

static void draw_frame(unsigned int n)
{
	send_timed(letters(n));
}

static void draw_digit(unsigned int n)
{
	send_timed(clock_face(n, "\f"));
}

static void draw_same(unsigned int n)
{
	(void)n;
	draw_digit(0);
}

static void draw_gap(unsigned int n)
{
	send_timed("\f");
	guest_sleep(GAP_NS);
	send_timed(clock_face(n, ""));
}

/* Add the simulator's counts since restart-stats */
static void add_counts(void)
{
	guest_read(GUEST_SIM "stats", buf, sizeof(buf));
	total[TRANSFERS] += guest_field(buf, "instructions") + guest_field(buf, "data_writes") +
			    guest_field(buf, "dropped");
	total[READS] += guest_field(buf, "status_reads") + guest_field(buf, "ram_reads");
	total[CHANGES] += guest_field(buf, "cell_changes");
	total[BLANKS] += guest_field(buf, "blanks");
}

static void add_lost(void)
{
	char *code = guest_read(GUEST_SIM "codes", buf, sizeof(buf));

	for (unsigned int i = 0; i < 2 * COLUMNS; i++, code += 3)
		total[LOST] += strtol(code, NULL, 16) != wanted[i / COLUMNS][i % COLUMNS];
}

/* Rounded up, so that one in any round shows */
static void report(unsigned int rounds)
{
	for (unsigned int i = 0; i < FIGURES; i++)
		if (i != CPU || has_idle_time(read_timers()))
			printf("%s=%lld ", names[i], (total[i] + rounds - 1) / rounds);
}

static void one_round(void (*draw)(unsigned int n), unsigned int n)
{
	long long busy, start, last;

	guest_print(GUEST_SIM "control", "restart-stats");
	busy = busy_ns();
	start = guest_now();
	draw(n);
	guest_sleep(SETTLE_NS);
	total[CPU] += busy_ns() - busy;

	last = guest_value("last_change_ns");
	total[GLASS] += last ? last - start : 0;
	add_counts();
	add_lost();
}

static void rounds(void (*draw)(unsigned int n))
{
	unsigned int n;

	for (n = 0; n < WARM_UP; n++)
		one_round(draw, n);

	memset(total, 0, sizeof(total));
	total[SLEEPS] = -worker_sleeps();
	for (; n < WARM_UP + ROUNDS; n++)
		one_round(draw, n);
	total[SLEEPS] += worker_sleeps();
	report(ROUNDS);
}

/* The longest that any cell went without a change between @start and @end */
static long long longest_stale(long long start, long long end)
{
	long long changed[2 * COLUMNS] = { }, longest = 0, time;
	FILE *trace = fopen(GUEST_SIM "changes", "r");
	unsigned int row, column, i;

	if (!trace || guest_value("changes_lost"))
		errx(2, "the trace of changes is not whole");

	while (fscanf(trace, "%lld %u %u %*[^\n]", &time, &row, &column) == 3 && time <= end) {
		i = row * COLUMNS + column;
		if (time - start - changed[i] > longest)
			longest = time - start - changed[i];
		changed[i] = time - start;
	}
	fclose(trace);

	for (i = 0; i < 2 * COLUMNS; i++)
		if (end - start - changed[i] > longest)
			longest = end - start - changed[i];

	return longest;
}

/* The text goes by the clock, so that no two refreshes can happen to find it the same */
static long long one_flood(void)
{
	long long start, now, busy;

	send(clock_face(0, "\033[H"));
	guest_sleep(SETTLE_NS);

	guest_print(GUEST_SIM "control", "restart-stats");
	total[SLEEPS] -= worker_sleeps();
	busy = busy_ns();
	start = guest_now();
	for (now = start; now - start < FLOOD_NS; now = guest_now())
		send(letters((now - start) / (2 * GUEST_MS)));
	total[WRITE] += now - start;
	guest_sleep(SETTLE_NS);
	total[CPU] += busy_ns() - busy;
	total[SLEEPS] += worker_sleeps();
	add_counts();
	add_lost();

	return longest_stale(start, now);
}

static void flood(void)
{
	long long bytes, stale, worst = 0;

	/* The kernel allocates for each of our files when it is first opened */
	slab_bytes();
	one_flood();
	bytes = slab_bytes();

	memset(total, 0, sizeof(total));
	for (unsigned int n = 0; n < FLOODS; n++) {
		stale = one_flood();
		worst = stale > worst ? stale : worst;
	}
	bytes = slab_bytes() - bytes;

	total[GLASS] = FLOODS * worst;
	report(FLOODS);
	printf("grown=%lld ", bytes);
}

/* The longest time for which the cursor was switched off */
static void report_cursor(void)
{
	long long time, since = 0, longest = 0;
	FILE *trace = fopen(GUEST_SIM "bytes", "r");
	unsigned int byte;
	char kind;

	if (!trace || guest_value("bytes_lost"))
		errx(2, "the trace of bytes is not whole");

	while (fscanf(trace, "%lld %c %x", &time, &kind, &byte) == 3) {
		if (kind != 'i' || byte >> 3 != 1)
			continue;

		if (!(byte & 3)) {
			since = since ?: time;
		} else if (since) {
			longest = time - since > longest ? time - since : longest;
			since = 0;
		}
	}
	fclose(trace);
	printf("hidden_ns=%lld ", longest);
}

static void idle(void)
{
	long long busy;

	/* charlcd's own timer for the backlight's flash */
	send(letters(0));
	guest_sleep(5 * GUEST_S);

	guest_print(GUEST_SIM "control", "restart-stats");
	total[SLEEPS] = -worker_sleeps();
	busy = busy_ns();
	guest_sleep(IDLE_NS);
	total[CPU] = busy_ns() - busy;
	total[SLEEPS] += worker_sleeps();
	add_counts();
	add_lost();
	report(1);
	report_cursor();
	printf("timers=%d ", !!strstr(read_timers(), "worker_timer"));
}

int main(int argc, char **argv)
{
	const char *load = argc == 2 ? argv[1] : "";

	if (!strcmp(load, "slab")) {
		printf("%lld\n", slab_bytes());
		return 0;
	}

	prctl(PR_SET_TIMERSLACK, 1);
	lcd = guest_open("/dev/lcd", O_WRONLY);
	if (!strcmp(load, "frame"))
		rounds(draw_frame);
	else if (!strcmp(load, "digit"))
		rounds(draw_digit);
	else if (!strcmp(load, "same"))
		rounds(draw_same);
	else if (!strcmp(load, "gap"))
		rounds(draw_gap);
	else if (!strcmp(load, "flood"))
		flood();
	else if (!strcmp(load, "idle"))
		idle();
	else
		errx(2, "usage: measure frame|digit|same|gap|flood|idle|slab");
	putchar('\n');

	return 0;
}
