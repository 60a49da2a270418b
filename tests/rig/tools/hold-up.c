// SPDX-License-Identifier: GPL-2.0
/*
 * usage: hold-up
 *
 * Write a character to /dev/lcd at many moments of a refresh. Print by how much the
 * latest was held up, and how long a row of 20 and its address take, as KEY=VALUE words.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/prctl.h>

#include "lib/guest.h"

#define COLUMNS		20
#define TRIES		800
#define POLL_NS		(25 * GUEST_US)
#define SETTLE_NS	(25 * GUEST_MS)

/* From write() to the glass, for @cells new characters */
static long long latency(int lcd, int cells)
{
	static const char * const rows[] = { "AAAAAAAAAAAAAAAAAAAA", "BBBBBBBBBBBBBBBBBBBB" };
	static unsigned int turn;
	long long start = guest_now(), shown;

	dprintf(lcd, "\033[H%.*s", cells, rows[turn++ % 2]);
	guest_sleep(SETTLE_NS);
	shown = guest_value("last_change_ns");
	if (shown < start)
		errx(2, "the text has not come");

	return shown - start;
}

/* Chance would seldom hit the worst moment, when a step has just begun */
static void await_strobe(void)
{
	long long strobes = guest_value("strobes"), end = guest_now() + GUEST_S;

	while (guest_value("strobes") == strobes) {
		if (guest_now() > end)
			errx(2, "there is no refresh");
		guest_sleep(POLL_NS);
	}
}

int main(void)
{
	int lcd = guest_open("/dev/lcd", O_WRONLY);
	long long row, alone, ns, worst = 0;

	prctl(PR_SET_TIMERSLACK, 1);
	guest_print(GUEST_DEV "refresh_interval_ms", "0");
	latency(lcd, COLUMNS);
	guest_sleep(GUEST_S);
	row = latency(lcd, COLUMNS);
	alone = latency(lcd, 1);

	guest_print(GUEST_DEV "refresh_interval_ms", "100");
	guest_seed(1);
	for (unsigned int n = 0; n < TRIES; n++) {
		guest_sleep(guest_roll(SETTLE_NS));
		if (n % 4 == 0)
			await_strobe();
		ns = latency(lcd, 1);
		worst = ns > worst ? ns : worst;
	}
	printf("held_ns=%lld row_ns=%lld\n", worst - alone,
	       (row - alone) * (COLUMNS + 1) / (COLUMNS - 1));

	return 0;
}
