/* SPDX-License-Identifier: GPL-2.0 */
/* Rows of five dots, as people and programs spell them */

#ifndef _CHARDISP_DOTS_H
#define _CHARDISP_DOTS_H

#include "geometry.h"

#define CHARDISP_DOTS_TOO_FEW	"too few rows"
#define CHARDISP_DOTS_TOO_MANY	"more after the last row: "

enum chardisp_dots_result {
	CHARDISP_DOTS_BLANK,	/* nothing but white space */
	CHARDISP_DOTS_SHORT,	/* right so far, but rows are missing */
	CHARDISP_DOTS_WHOLE,
	CHARDISP_DOTS_BROKEN,
};

/**
 * struct chardisp_dots - a list of rows, and how it was spelt
 * @rows: The rows, and zeros after them.
 * @count: How many there were.
 * @head: A head, such as "tick =", came before them.
 * @sized: The head gave the array's size.
 * @open: A bracket came before them.
 * @closed: A bracket came after them.
 * @comma: There was a comma among them.
 * @drawn: There was a row like ".#.#.".
 * @why: The reason to refuse the list, or NULL.
 * @word: The word in the list that goes after @why, if any.
 * @word_len: Its length.
 */
struct chardisp_dots {
	u8 rows[CHARDISP_ICON_BYTES];
	u8 count;
	bool head;
	bool sized;
	bool open;
	bool closed;
	bool comma;
	bool drawn;
	const char *why;
	const char *word;
	int word_len;
};

enum chardisp_dots_result chardisp_dots_parse(struct chardisp_dots *dots, const char *buf,
					      size_t len, unsigned int wanted);

#endif /* _CHARDISP_DOTS_H */
