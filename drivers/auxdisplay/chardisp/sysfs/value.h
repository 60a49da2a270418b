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
};

/**
 * struct chardisp_value - what one open file has written. Starts as zeros.
 * @bytes: The value so far.
 * @len: Its length.
 * @written: When the last write that counts for a pause returned.
 * @shown: When the last one that changed the screen did.
 * @error: Why the value was refused, or 0.
 * @refusals: How many writes have got @error.
 * @unfinished: Nothing can be shown until more comes.
 * @cut: Text: only the first page of the refused line has come.
 * @last_line: Text: the state of the last line.
 * @lines: Text: how many lines have ended, with those that have no row.
 * @spare: Text: how many writes have had no row since the writer last rested.
 * @rest_at: Text: where in @bytes the writer rested on a screen that was mostly full,
 * @rest_lines: after how many lines,
 * @height: and that number once it has proved to be the length of its screens.
 * @in_pieces: Glyph or picture: the first write showed that more would follow.
 * @pbm: Picture: takes the place of @bytes once the value is known to be a PBM.
 */
struct chardisp_value {
	u8 *bytes;
	size_t len;
	ktime_t written;
	ktime_t shown;
	int error;
	unsigned int refusals;
	bool unfinished;
	bool cut;
	enum chardisp_last_line last_line;
	unsigned int lines;
	unsigned int spare;
	size_t rest_at;
	u8 rest_lines;
	u8 height;
	bool in_pieces;
	struct chardisp_pbm *pbm;
};

/* How a screen was cut into writes */
enum chardisp_pieces { CHARDISP_ONE_PIECE, CHARDISP_BY_LINE, CHARDISP_BY_WORD };

/**
 * struct chardisp_target - an attribute that takes text, and what came from any writer
 * @latest: The value that started last. It is only ever compared.
 * @pieces: How that value has come so far.
 * @last_pieces: How the one before it came.
 */
struct chardisp_target {
	const struct chardisp_value *latest;
	enum chardisp_pieces pieces;
	enum chardisp_pieces last_pieces;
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
