/* SPDX-License-Identifier: GPL-2.0 */
/* Rows of five dots, as people and programs spell them */

#ifndef _CHARDISP_DOTS_H
#define _CHARDISP_DOTS_H

#include "geometry.h"

enum {
	CHARDISP_DOTS_UNFINISHED,
	CHARDISP_DOTS_BLANK,
	CHARDISP_DOTS_WHOLE,
};

/**
 * struct chardisp_dots - a list of rows, as far as it has come. Starts as zeros.
 * @rows: The rows.
 * @count: How many.
 * @whole: There are all that there will be.
 * @begun: Something came in an earlier piece, if only a comment.
 * @listing: A row or an open bracket did.
 * @named: A head, such as "tick =", came before the rows.
 * @open: So did a bracket, which has yet to close.
 * @comma: A comma has come.
 * @drawn: A row like ".#.#." has.
 * @comment: Within a C comment.
 * @why: The reason to refuse it, or NULL.
 * @word: What goes after @why, in the last piece.
 * @word_len: Its length.
 */
struct chardisp_dots {
	u8 rows[CHARDISP_ICON_BYTES];
	u8 count;
	bool whole;
	bool begun;
	bool listing;
	bool named;
	bool open;
	bool comma;
	bool drawn;
	bool comment;
	int word_len;
	const char *word;
	const char *why;
};

int chardisp_dots_feed(struct chardisp_dots *dots, const char *buf, size_t len,
		       unsigned int wanted);

#endif /* _CHARDISP_DOTS_H */
