/* SPDX-License-Identifier: GPL-2.0 */
/* The model of what a panel should show. The caller locks. */

#ifndef _CHARDISP_SCREEN_H
#define _CHARDISP_SCREEN_H

#include <linux/bitops.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "geometry.h"
#include "text.h"

#define CHARDISP_ROW_BYTES	1024
#define CHARDISP_NO_CURSOR	(-1)

/* How long a cell lingers; a redraw has 30 ms, and the rest is margin */
#define CHARDISP_LINGER_MS	35

/* The longest pause between write()s that bring one text a line at a time */
#define CHARDISP_LINE_GAP_MS	200

/* What only the ST7032 has */
struct chardisp_extras {
	u8 contrast;
	u8 follower_ratio;
	bool booster;
	u8 icons[CHARDISP_ICON_BYTES];
};

/* All that is wanted besides the text. Compared as bytes, so has no padding. */
struct chardisp_settings {
	bool display;
	bool cursor;
	bool blink;
	bool backlight;
	bool one_line;
	bool tall;
	bool graphic;
	u8 font;
	u8 user_slots;
	u8 glyph[CHARDISP_SLOTS][CHARDISP_GLYPH_ROWS];
	u8 bitmap[CHARDISP_BITMAP_SIZE];
	struct chardisp_extras extras;
};

/**
 * struct chardisp_cell - one character position
 * @ch: What it holds.
 * @old: What it goes on showing until @linger. A clear is mostly followed by
 *	a redraw, and the glass should not blank in between.
 * @linger: In the past for most cells.
 */
struct chardisp_cell {
	u16 ch;
	u16 old;
	ktime_t linger;
};

/**
 * struct chardisp_long_row - a row's text, if it does not fit
 * @text: Our copy; empty for a row that fits.
 * @width: The cells it takes.
 * @offset: How many of them have scrolled out to the left.
 * @moved: When @offset last changed.
 * @omitted: If not 0, when a text without a line for this row came. The line
 *	may yet follow in another write(), and should not start again then.
 */
struct chardisp_long_row {
	struct chardisp_text text;
	unsigned int width;
	unsigned int offset;
	ktime_t moved;
	ktime_t omitted;
};

static inline bool chardisp_row_scrolls(const struct chardisp_long_row *row)
{
	return row->width && !row->omitted;
}

/**
 * struct chardisp_screen - the model
 * @geo: The panel's size.
 * @line_cells: The length of one of the controller's two lines.
 * @cell: The text.
 * @long_row: The rows that scroll.
 * @scroll_ms: The time between their steps; 0 holds them at their start.
 * @rewrites: Counts new texts in them, which may differ out of sight only.
 * @piecemeal: The last whole text came in more than one write().
 * @shift: How far the lines are rotated to the left.
 * @cursor_x: The cursor's column, which may be beyond the glass.
 * @cursor_y: Its row, likewise.
 * @set: The rest.
 */
struct chardisp_screen {
	struct chardisp_geometry geo;
	unsigned int line_cells;
	struct chardisp_cell cell[CHARDISP_MAX_CELLS];
	struct chardisp_long_row long_row[CHARDISP_MAX_ROWS];
	unsigned int scroll_ms;
	unsigned int rewrites;
	bool piecemeal;
	unsigned int shift;
	unsigned int cursor_x;
	unsigned int cursor_y;
	struct chardisp_settings set;
};

/**
 * struct chardisp_view - what should be on the glass at one moment
 * @cell: The characters, after shifting.
 * @lingering: Those of them that are on their way out.
 * @cursor: The cell that shows the cursor, or CHARDISP_NO_CURSOR.
 * @rewrites: As in the screen.
 * @set: As in the screen.
 */
struct chardisp_view {
	u16 cell[CHARDISP_MAX_CELLS];
	DECLARE_BITMAP(lingering, CHARDISP_MAX_CELLS);
	int cursor;
	unsigned int rewrites;
	struct chardisp_settings set;
};

void chardisp_screen_init(struct chardisp_screen *s, const struct chardisp_geometry *geo,
			  unsigned int line_cells);
void chardisp_screen_release(struct chardisp_screen *s);

void chardisp_screen_put(struct chardisp_screen *s, unsigned int index, u16 ch);
void chardisp_screen_put_late(struct chardisp_screen *s, unsigned int index, u16 ch,
			      ktime_t now);
void chardisp_screen_clear(struct chardisp_screen *s, ktime_t now);
void chardisp_screen_settle(struct chardisp_screen *s);
void chardisp_screen_shift(struct chardisp_screen *s, bool left);
int chardisp_screen_set_rows(struct chardisp_screen *s, unsigned int first,
			     unsigned int count, struct chardisp_text text, ktime_t now);
int chardisp_screen_set_text(struct chardisp_screen *s, unsigned int first,
			     struct chardisp_text text, ktime_t now);
void chardisp_screen_set_scroll(struct chardisp_screen *s, unsigned int ms, ktime_t now);

bool chardisp_screen_scroll(struct chardisp_screen *s, ktime_t now);
ktime_t chardisp_screen_next_change(const struct chardisp_screen *s, ktime_t now,
				    bool scrolling);
void chardisp_screen_view(const struct chardisp_screen *s, ktime_t now,
			  struct chardisp_view *view);
bool chardisp_view_equal(const struct chardisp_view *a, const struct chardisp_view *b);

#endif /* _CHARDISP_SCREEN_H */
