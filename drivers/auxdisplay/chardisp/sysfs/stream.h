/* SPDX-License-Identifier: GPL-2.0 */
/* Text that comes in several write()s. The caller locks. */

#ifndef _CHARDISP_STREAM_H
#define _CHARDISP_STREAM_H

#include "../screen/screen.h"

/* sysfs cuts a longer write() into pages, which could not be refused whole */
#define CHARDISP_TEXT_BYTES	4095

/* The longest pause between the lines of one value */
#define CHARDISP_LINE_GAP_MS	200

enum chardisp_line {
	CHARDISP_LINE_NONE,	/* none is open */
	CHARDISP_LINE_OPEN,	/* it lacks its end; more text replaces it */
	CHARDISP_LINE_JOINED,	/* a space or a colour followed; more text is added */
	CHARDISP_LINE_LEFT,	/* a CR or a backspace followed; nothing is added */
};

/**
 * struct chardisp_stream_place - how far one writer has come. Starts as zeros.
 * @written: When its last text was shown. For the caller to set.
 * @row: The row of its open line, or of its next.
 * @line: The state of that line.
 * @error: Why its last write was refused, or 0.
 * @cut: That was only the first page of a line.
 */
struct chardisp_stream_place {
	ktime_t written;
	unsigned int row;
	enum chardisp_line line;
	int error;
	bool cut;
};

/**
 * struct chardisp_stream - what is on its way to the screen, or to one row
 * @one_row: It is for one row.
 * @y: Which; else 0.
 * @owner: The writer that was last to start a screen. Only ever compared.
 * @open: A copy of its open line.
 * @piecemeal: The last screen came in more than one write().
 * @loose: Not 0 if a line end came by itself, in this screen or the last.
 */
struct chardisp_stream {
	bool one_row;
	unsigned int y;
	const struct chardisp_stream_place *owner;
	struct chardisp_text open;
	bool piecemeal;
	u8 loose;
};

int chardisp_stream_write(struct chardisp_stream *stream, struct chardisp_stream_place *place,
			  struct chardisp_screen *s, struct chardisp_text text, ktime_t now);
void chardisp_stream_release(struct chardisp_stream *stream);

#endif /* _CHARDISP_STREAM_H */
