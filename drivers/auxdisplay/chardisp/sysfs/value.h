/* SPDX-License-Identifier: GPL-2.0 */
/* A value that may come in several write()s. The caller locks. */

#ifndef _CHARDISP_VALUE_H
#define _CHARDISP_VALUE_H

#include "../format/dots.h"
#include "../format/pbm.h"
#include "../screen/screen.h"

/* sysfs cuts a longer write() into pages, which could not be refused whole */
#define CHARDISP_TEXT_BYTES	4095
#define CHARDISP_LINE_BYTES	1024

/* How long the rest of a value is expected, and the rest of a reading is kept */
#define CHARDISP_PATIENCE_MS	2000

enum chardisp_last_line {
	CHARDISP_LINE_ENDED,
	CHARDISP_LINE_OPEN,	/* it lacks its LF; more text replaces it */
	CHARDISP_LINE_JOINED,	/* a space or a colour followed; more text is added */
	CHARDISP_LINE_RETURNED,	/* a CR or a backspace followed; more text replaces it */
	CHARDISP_LINE_CUT,	/* its first page was refused, and so is the rest */
};

/* What one open file has written. It starts as zeros. */
struct chardisp_value {
	u8 *bytes;
	size_t len;
	ktime_t written;		/* when the last write that ends a pause returned */
	int error;			/* why the value was refused, or 0 */
	unsigned int refusals;		/* how many writes have got that error */

	/* Text */
	enum chardisp_last_line last_line;
	ktime_t shown;			/* when the last write that had a row returned */
	unsigned int lines;		/* how many have ended, with or without a row */
	unsigned int spare;		/* the writes without a row since the last rest */
	size_t rest_at;			/* where the bottom row starts, if after a rest */
	bool short_screens;		/* the writer has proved to leave that row out */

	/* Glyphs and pictures */
	bool unfinished;		/* nothing can be shown until more comes */
	bool in_pieces;			/* the first write showed that more would follow */
	struct chardisp_pbm *pbm;	/* replaces the bytes, once they prove to be one */
};

/* How a screen was cut into writes */
enum chardisp_pieces { CHARDISP_ONE_PIECE, CHARDISP_BY_LINE, CHARDISP_BY_WORD };

/* What an attribute that takes text has had from all its writers */
struct chardisp_target {
	const struct chardisp_value *latest;	/* the last to start; only ever compared */
	enum chardisp_pieces pieces;		/* how that has come so far */
	enum chardisp_pieces last_pieces;	/* how the one before it came */
};

/*
 * Each of these adds one write, of at least one byte, to a value. It returns 1 if it
 * has filled its last argument with something to show, 0 if there is nothing new, or
 * an error.
 */
int chardisp_value_add_screen(struct chardisp_value *v, struct chardisp_target *target,
			      struct chardisp_text piece, ktime_t now, unsigned int rows,
			      struct chardisp_lines *lines);
int chardisp_value_add_line(struct chardisp_value *v, struct chardisp_target *target,
			    struct chardisp_text piece, ktime_t now, bool keep_blanks,
			    struct chardisp_text *line);
int chardisp_value_add_glyph(struct chardisp_value *v, struct chardisp_text piece, ktime_t now,
			     struct chardisp_dots *dots);
int chardisp_value_add_picture(struct chardisp_value *v, struct chardisp_text piece, loff_t offset,
			       u8 *bitmap);

void chardisp_value_shown(struct chardisp_value *v, ktime_t now);
void chardisp_value_reset(struct chardisp_value *v);

#endif /* _CHARDISP_VALUE_H */
