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

/* A list of rows, and how it was spelt */
struct chardisp_dots {
	u8 rows[CHARDISP_ICON_BYTES];	/* zeros after the last */
	u8 count;
	bool head;			/* something like "tick =" came before the rows, */
	bool sized;			/* and gave the array's size */
	bool open;			/* a bracket came before them */
	bool closed;			/* a bracket came after them */
	bool comma;			/* there was a comma among them */
	bool drawn;			/* there was a row like ".#.#." */
	const char *why;		/* the reason to refuse the list, or NULL */
	const char *word;		/* the word in the list that goes after that */
	int word_len;
};

enum chardisp_dots_result chardisp_dots_parse(struct chardisp_dots *dots, const char *buf,
					      size_t len, unsigned int wanted);

#endif /* _CHARDISP_DOTS_H */
