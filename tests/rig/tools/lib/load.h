/* SPDX-License-Identifier: GPL-2.0 */
/* What the benchmark writes to a 16x2 /dev/lcd */

#ifndef LOAD_H
#define LOAD_H

#define LOAD_COLUMNS	16
#define LOAD_WARM_UP	2
#define LOAD_ROUNDS	20

/* The rows of the text that was last returned */
extern char load_rows[2][LOAD_COLUMNS + 1];

const char *load_letters(unsigned int n);
const char *load_clock(unsigned int second, const char *prefix);

#endif
