// SPDX-License-Identifier: GPL-2.0
/* What the benchmark writes to a 16x2 /dev/lcd */

#include <stdio.h>

#include "load.h"

char load_rows[2][LOAD_COLUMNS + 1];

static const char *rows_after(const char *prefix)
{
	static char text[64];

	snprintf(text, sizeof(text), "%s%s\n%s", prefix, load_rows[0], load_rows[1]);

	return text;
}

/* Every cell differs from that of the 22 frames before */
const char *load_letters(unsigned int n)
{
	for (unsigned int i = 0; i < LOAD_COLUMNS; i++) {
		load_rows[0][i] = 'A' + (n + i) % 23;
		load_rows[1][i] = 'a' + (n + i) % 23;
	}

	return rows_after("\033[H");
}

const char *load_clock(unsigned int second, const char *prefix)
{
	snprintf(load_rows[0], sizeof(load_rows[0]), "Time    12:34:5%u", second % 10);
	snprintf(load_rows[1], sizeof(load_rows[1]), "Mon   2026-01-05");

	return rows_after(prefix);
}
