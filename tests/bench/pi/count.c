// SPDX-License-Identifier: GPL-2.0
/*
 * usage: count cost|strobes frame|digit|same
 *        count idle|memory|spin
 *        count run|counting COMMAND...
 *
 * On the emulated Pi: put a load on /dev/lcd, wait for a minute, or run a command that
 * writes to the terminal on descriptor 3; print what it took as KEY=VALUE words.
 * Or print the kernel memory in use, keep a core busy, or become a command that has the
 * instruction counter on descriptor 3.
 * Documentation/admin-guide/chardisp/performance.rst gives the method.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/perf_event.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "lib/guest.h"
#include "lib/load.h"
#include "lib/memory.h"

#define INST_RETIRED	8
#define STROBES		"/sys/module/strobes/parameters/"
#define TERMINAL	3
#define COUNTER		3

/* Longer than either driver is at work, and no multiple of the tick */
#define SETTLE_NS	(50300 * GUEST_US)
#define IDLE_NS		(60 * GUEST_S)

static const char *load;
static int lcd;

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * GUEST_S + time.tv_nsec;
}

/* In QEMU, the counter of any core counts the instructions of all */
static long long instructions(void)
{
	struct perf_event_attr event = {
		.type = PERF_TYPE_RAW,
		.size = sizeof(event),
		.config = INST_RETIRED,
	};
	static int fd = -1;
	long long count;

	if (fd < 0)
		fd = syscall(SYS_perf_event_open, &event, -1, 0, -1, 0);
	if (read(fd, &count, sizeof(count)) != sizeof(count))
		err(2, "the instruction counter");

	return count;
}

static const char *text(unsigned int n)
{
	if (!strcmp(load, "frame"))
		return load_letters(n);

	return load_clock(strcmp(load, "same") ? n : 0, "\f");
}

/* Returns when it began */
static long long send(const char *text)
{
	ssize_t len = strlen(text);
	long long start = now();

	if (write(lcd, text, len) != len)
		err(2, "/dev/lcd");

	return start;
}

static int compare(const void *a, const void *b)
{
	return (*(const long long *)a > *(const long long *)b) -
	       (*(const long long *)a < *(const long long *)b);
}

static long long median(long long values[LOAD_ROUNDS])
{
	qsort(values, LOAD_ROUNDS, sizeof(*values), compare);

	return (values[LOAD_ROUNDS / 2 - 1] + values[LOAD_ROUNDS / 2]) / 2;
}

/* The kernel's housekeeping falls into some rounds, and costs more than a frame */
static void cost(void)
{
	long long with[LOAD_ROUNDS], without[LOAD_ROUNDS], write_ns = 0, start;

	for (unsigned int n = 0; n < LOAD_ROUNDS; n++) {
		const char *frame = text(LOAD_WARM_UP + n);

		with[n] = -instructions();
		start = send(frame);
		write_ns += now() - start;
		guest_sleep(SETTLE_NS);
		with[n] += instructions();

		without[n] = -instructions();
		guest_sleep(SETTLE_NS);
		without[n] += instructions();
	}
	printf("write_ns=%lld instructions=%lld", write_ns / LOAD_ROUNDS,
	       median(with) - median(without));
}

static void timing(void)
{
	long long count = guest_number(STROBES "count"), sum = 0, worst = 0, ns;

	for (unsigned int n = LOAD_WARM_UP; n < LOAD_WARM_UP + LOAD_ROUNDS; n++) {
		ns = -send(text(n));
		guest_sleep(SETTLE_NS);
		ns += guest_number(STROBES "last_ns");
		sum += ns > 0 ? ns : 0;
		worst = ns > worst ? ns : worst;
	}
	count = guest_number(STROBES "count") - count;
	printf("strobe_ns=%lld worst_ns=%lld strobes=%lld", sum / LOAD_ROUNDS, worst,
	       (count + LOAD_ROUNDS - 1) / LOAD_ROUNDS);
}

static void rounds(void (*measure)(void))
{
	lcd = guest_open("/dev/lcd", O_WRONLY);
	for (unsigned int n = 0; n < LOAD_WARM_UP; n++) {
		send(text(n));
		guest_sleep(SETTLE_NS);
	}
	measure();
}

static void idle(void)
{
	long long count = instructions();

	guest_sleep(IDLE_NS);
	printf("instructions=%lld ns=%lld", instructions() - count, IDLE_NS);
}

static void spin(void)
{
	/* A long block is the quickest to emulate */
	for (;;)
		asm volatile(".rept 256; nop; .endr");
}

static void run(char **command)
{
	long long start = now();
	int status;

	if (!fork()) {
		dup2(TERMINAL, STDOUT_FILENO);
		execvp(*command, command);
		err(2, "%s", *command);
	}
	if (wait(&status) < 0 || status || tcdrain(TERMINAL))
		errx(2, "%s failed", *command);
	printf("ns=%lld", now() - start);
}

static void counting(char **command)
{
	/* The counter takes the lowest free descriptor */
	close(COUNTER);
	instructions();
	execvp(*command, command);
	err(2, "%s", *command);
}

int main(int argc, char **argv)
{
	const char *mode = argc > 1 ? argv[1] : "";

	load = argc > 2 ? argv[2] : NULL;
	if (load && !strcmp(mode, "cost"))
		rounds(cost);
	else if (load && !strcmp(mode, "strobes"))
		rounds(timing);
	else if (load && !strcmp(mode, "run"))
		run(argv + 2);
	else if (load && !strcmp(mode, "counting"))
		counting(argv + 2);
	else if (!strcmp(mode, "idle"))
		idle();
	else if (!strcmp(mode, "memory"))
		printf("%lld", memory_used());
	else if (!strcmp(mode, "spin"))
		spin();
	else
		errx(2, "usage: count cost|strobes LOAD, idle|memory|spin, run|counting COMMAND");
	putchar('\n');

	return 0;
}
