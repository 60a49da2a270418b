// SPDX-License-Identifier: GPL-2.0
/*
 * usage: measure frame|digit|same|gap|flood|idle|memory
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
#include "lib/load.h"
#include "lib/memory.h"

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

static void draw_frame(unsigned int n)
{
	send_timed(load_letters(n));
}

static void draw_digit(unsigned int n)
{
	send_timed(load_clock(n, "\f"));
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
	send_timed(load_clock(n, ""));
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

	for (unsigned int i = 0; i < 2 * LOAD_COLUMNS; i++, code += 3)
		total[LOST] += strtol(code, NULL, 16) !=
			       load_rows[i / LOAD_COLUMNS][i % LOAD_COLUMNS];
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

	for (n = 0; n < LOAD_WARM_UP; n++)
		one_round(draw, n);

	memset(total, 0, sizeof(total));
	total[SLEEPS] = -worker_sleeps();
	for (; n < LOAD_WARM_UP + LOAD_ROUNDS; n++)
		one_round(draw, n);
	total[SLEEPS] += worker_sleeps();
	report(LOAD_ROUNDS);
}

/* The longest that any cell went without a change between @start and @end */
static long long longest_stale(long long start, long long end)
{
	long long changed[2 * LOAD_COLUMNS] = { }, longest = 0, time;
	FILE *trace = fopen(GUEST_SIM "changes", "r");
	unsigned int row, column, i;

	if (!trace || guest_value("changes_lost"))
		errx(2, "the trace of changes is not whole");

	while (fscanf(trace, "%lld %u %u %*[^\n]", &time, &row, &column) == 3 && time <= end) {
		i = row * LOAD_COLUMNS + column;
		if (time - start - changed[i] > longest)
			longest = time - start - changed[i];
		changed[i] = time - start;
	}
	fclose(trace);

	for (i = 0; i < 2 * LOAD_COLUMNS; i++)
		if (end - start - changed[i] > longest)
			longest = end - start - changed[i];

	return longest;
}

/* The text goes by the clock, so that no two refreshes can happen to find it the same */
static long long one_flood(void)
{
	long long start, now, busy;

	send(load_clock(0, "\033[H"));
	guest_sleep(SETTLE_NS);

	guest_print(GUEST_SIM "control", "restart-stats");
	total[SLEEPS] -= worker_sleeps();
	busy = busy_ns();
	start = guest_now();
	for (now = start; now - start < FLOOD_NS; now = guest_now())
		send(load_letters((now - start) / (2 * GUEST_MS)));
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
	memory_used();
	one_flood();
	bytes = memory_used();

	memset(total, 0, sizeof(total));
	for (unsigned int n = 0; n < FLOODS; n++) {
		stale = one_flood();
		worst = stale > worst ? stale : worst;
	}
	bytes = memory_used() - bytes;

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
	send(load_letters(0));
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
	printf("timers=%d ", !!strstr(read_timers(), "[chardisp]"));
}

int main(int argc, char **argv)
{
	const char *load = argc == 2 ? argv[1] : "";

	if (!strcmp(load, "memory")) {
		printf("%lld\n", memory_used());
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
		errx(2, "usage: measure frame|digit|same|gap|flood|idle|memory");
	putchar('\n');

	return 0;
}
