// SPDX-License-Identifier: GPL-2.0
/*
 * A VT100 that draws on a screen, with the few sequences more that programs
 * send if they take it for an xterm or the Linux console.
 */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "../font/map.h"
#include "../font/unicode.h"
#include "vt.h"

#define ASCII_SO	0x0e
#define ASCII_SI	0x0f
#define ASCII_DEL	0x7f

#define TAB_WIDTH	8

/* What follows an ESC */
enum {
	ESC_DECSC = '7',	/* save the position */
	ESC_DECRC = '8',	/* restore it */
	ESC_IND = 'D',		/* down, or scroll */
	ESC_NEL = 'E',		/* the same, and to the first column */
	ESC_RI = 'M',		/* up, or scroll back */
	ESC_RIS = 'c',		/* reset */
};

/* What ends an ESC [ */
enum {
	CSI_ICH = '@',		/* insert cells */
	CSI_CUU = 'A',		/* up */
	CSI_CUD = 'B',		/* down */
	CSI_CUF = 'C',		/* right */
	CSI_CUB = 'D',		/* left */
	CSI_CNL = 'E',		/* down, to the first column */
	CSI_CPL = 'F',		/* up, to the first column */
	CSI_CHA = 'G',		/* to a column */
	CSI_CUP = 'H',		/* to a row and a column */
	CSI_ED = 'J',		/* erase in the display */
	CSI_EL = 'K',		/* erase in the line */
	CSI_IL = 'L',		/* insert lines */
	CSI_DL = 'M',		/* delete lines */
	CSI_DCH = 'P',		/* delete cells */
	CSI_SU = 'S',		/* scroll up */
	CSI_SD = 'T',		/* scroll down */
	CSI_ECH = 'X',		/* erase cells */
	CSI_REP = 'b',		/* repeat the last character */
	CSI_VPA = 'd',		/* to a row */
	CSI_HVP = 'f',		/* as CUP */
	CSI_DECSET = 'h',	/* set private modes */
	CSI_DECRST = 'l',	/* reset them */
	CSI_DECSTBM = 'r',	/* set the scrolling region */
	CSI_SCOSC = 's',	/* as DECSC */
	CSI_SCORC = 'u',	/* as DECRC */
};

/* The parameter of ED and EL */
enum {
	ERASE_FROM_CURSOR,
	ERASE_TO_CURSOR,
	ERASE_ALL,
};

/* The parameters of DECSET and DECRST */
enum {
	MODE_AUTOWRAP = 7,
	MODE_SHOW_CURSOR = 25,
};

enum { G0, G1 };

#define CHARSET_LINE_DRAWING	'0'

/* The DEC line-drawing set, with the arrows and blocks that the Linux console has in it */
static const struct uni_map line_drawing_set = {
	L"+,-.0_`abcdefghijklmnopqrstuvwxyz{|}~",
	L"→←↑↓█ ◆▒␉␌␍␊°±░␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·",
};

/* When a cell of the terminal's copy is to reach the glass */
enum vt_change {
	VT_KEPT,
	VT_NOW,
	VT_LATE,	/* a redraw may follow, so the glass can wait */
};

/* The first cell of row @y */
static int vt_row(const struct chardisp_vt *vt, int y)
{
	return y * vt->cols;
}

/* The column that shows the cursor */
static int vt_column(const struct chardisp_vt *vt)
{
	return min(vt->x, vt->cols - 1);
}

/* Move the cells from @start to before @end by @by places, and blank those left over */
static void vt_slide(struct chardisp_vt *vt, int start, int end, int by, enum vt_change change)
{
	int blanked = min_t(int, abs(by), end - start);
	int kept = end - start - blanked;
	u16 *cell = vt->cell + start;

	if (by < 0) {
		memmove(cell, cell + blanked, kept * sizeof(*cell));
		memset16(cell + kept, ' ', blanked);
	} else {
		memmove(cell + blanked, cell, kept * sizeof(*cell));
		memset16(cell, ' ', blanked);
	}
	memset(vt->change + start, change, end - start);
}

/* Whatever needs the row that a newline opened calls this first */
static void vt_finish_newline(struct chardisp_vt *vt, enum vt_change change)
{
	if (vt->scroll_pending)
		vt_slide(vt, vt_row(vt, vt->top), vt_row(vt, vt->bottom + 1), -vt->cols, change);
	vt->scroll_pending = false;
	vt->last = 0;
}

/* Move the rows from @first to the region's end down by @by, or up */
static void vt_scroll(struct chardisp_vt *vt, int first, int by)
{
	if (first < vt->top || first > vt->bottom)
		return;

	vt_finish_newline(vt, VT_NOW);
	vt_slide(vt, vt_row(vt, first), vt_row(vt, vt->bottom + 1), by * vt->cols, VT_NOW);
}

/* Move the rest of the cursor's row right by @by, or left */
static void vt_insert(struct chardisp_vt *vt, int by)
{
	vt_finish_newline(vt, VT_NOW);
	vt_slide(vt, vt_row(vt, vt->y) + vt->x, vt_row(vt, vt->y + 1), by, VT_NOW);
}

/* Blank the cells from @start to before @end */
static void vt_erase(struct chardisp_vt *vt, int start, int end)
{
	vt_finish_newline(vt, VT_NOW);
	memset16(vt->cell + start, ' ', end - start);

	/* The screen has a call of its own for this, which also undoes the display shift */
	if (end - start == vt->cols * vt->rows) {
		memset(vt->change, VT_KEPT, end);
		vt->cleared = true;
	} else {
		memset(vt->change + start, VT_LATE, end - start);
	}
}

static void vt_erase_part(struct chardisp_vt *vt, int start, int end, int part)
{
	int row = vt_row(vt, vt->y);

	if (part == ERASE_FROM_CURSOR)
		vt_erase(vt, row + vt->x, end);
	else if (part == ERASE_TO_CURSOR)
		vt_erase(vt, start, row + vt_column(vt) + 1);
	else if (part == ERASE_ALL)
		vt_erase(vt, start, end);
}

static void vt_move_x(struct chardisp_vt *vt, int x)
{
	vt->x = clamp(x, 0, vt->cols - 1);
	vt->last = 0;
}

static void vt_move(struct chardisp_vt *vt, int x, int y)
{
	vt_finish_newline(vt, VT_LATE);
	vt_move_x(vt, x);
	vt->y = clamp(y, 0, vt->rows - 1);
}

/* To column @x, and down by @by, or up, but not out of the region */
static void vt_move_down(struct chardisp_vt *vt, int x, int by)
{
	int y = vt->y + by;

	if (vt->y >= vt->top)
		y = max(y, vt->top);
	if (vt->y <= vt->bottom)
		y = min(y, vt->bottom);
	vt_move(vt, x, y);
}

/* The last row scrolls only when more comes, or a line would never stay in it */
static void vt_newline(struct chardisp_vt *vt, int x)
{
	bool scrolls = vt->y == vt->bottom;

	vt_finish_newline(vt, VT_NOW);
	vt_move_down(vt, x, 1);
	vt->scroll_pending = scrolls;
}

static void vt_save_position(struct chardisp_vt *vt)
{
	vt->saved_x = vt->x;
	vt->saved_y = vt->y;
}

static void vt_restore_position(struct chardisp_vt *vt)
{
	vt_move(vt, 0, vt->saved_y);
	vt->x = vt->saved_x;
}

static void vt_set_region(struct chardisp_vt *vt, int top, int bottom)
{
	bottom = min(bottom, vt->rows - 1);
	if (top > bottom)
		return;

	vt_move(vt, 0, 0);
	vt->top = top;
	vt->bottom = bottom;
}

static void vt_show_cursor(struct chardisp_vt *vt, bool on)
{
	vt->screen->set.cursor = on;
	vt->cursor_set = true;
}

static void vt_clear(struct chardisp_vt *vt)
{
	vt_move(vt, 0, 0);
	vt_erase(vt, 0, vt->cols * vt->rows);
}

static void vt_reset(struct chardisp_vt *vt)
{
	vt_set_region(vt, 0, vt->rows - 1);
	vt_save_position(vt);
	vt->autowrap = true;
	vt->line_drawing[G0] = false;
	vt->line_drawing[G1] = false;
	vt->charset = G0;
}

/* The cell that was printed last */
static int vt_left_of_cursor(const struct chardisp_vt *vt)
{
	return vt_row(vt, vt->y) + vt->x - 1;
}

static void vt_put(struct chardisp_vt *vt, int index, u16 ch)
{
	vt->cell[index] = ch;
	vt->change[index] = VT_NOW;
}

static void vt_print_cell(struct chardisp_vt *vt, u16 ch)
{
	if (vt->x == vt->cols && vt->autowrap)
		vt_newline(vt, 0);
	vt_finish_newline(vt, VT_NOW);

	vt->x = vt_column(vt) + 1;
	vt_put(vt, vt_left_of_cursor(vt), ch);
	vt->last = ch;
}

static void vt_add_accent(struct chardisp_vt *vt, u32 mark)
{
	int index = vt_left_of_cursor(vt);
	u16 composed;

	if (!vt->last)
		return;

	composed = chardisp_uni_compose(vt->cell[index], mark);
	if (composed)
		vt_put(vt, index, composed);
}

static void vt_print(struct chardisp_vt *vt, u32 ch)
{
	u16 cells[CHARDISP_SPLIT_MAX];
	unsigned int count, i;

	if (chardisp_uni_zero_width(ch)) {
		vt_add_accent(vt, ch);
		return;
	}

	count = chardisp_uni_split(ch, cells);
	for (i = 0; i < count; i++)
		vt_print_cell(vt, cells[i]);
	vt->last = ch;
}

/* Returns whether @byte fits a UTF-8 character. If not, the bytes before were ROM codes. */
static bool vt_utf8(struct chardisp_vt *vt, u8 byte)
{
	unsigned int i;
	int len;
	u32 ch;

	vt->utf8[vt->utf8_len] = byte;
	len = chardisp_utf8_decode(vt->utf8, vt->utf8_len + 1, &ch);
	if (len == 0) {
		vt->utf8_len++;
		return true;
	}

	if (len > 0) {
		vt_print(vt, ch);
	} else {
		for (i = 0; i < vt->utf8_len; i++)
			vt_print_cell(vt, CHARDISP_RAW(vt->utf8[i]));
	}
	vt->utf8_len = 0;

	return len > 0;
}

static void vt_ascii(struct chardisp_vt *vt, u8 byte)
{
	u16 shape = 0;

	if (vt->line_drawing[vt->charset])
		shape = uni_look_up(&line_drawing_set, 1, byte);

	vt_print_cell(vt, shape ?: byte);
}

static void vt_text(struct chardisp_vt *vt, u8 byte)
{
	if (vt->screen->raw)
		vt_print_cell(vt, chardisp_cell_from_byte(byte, true));
	else if (byte < ASCII_DEL)
		vt_ascii(vt, byte);
	else if (byte > ASCII_DEL && !vt_utf8(vt, byte))
		vt_print_cell(vt, CHARDISP_RAW(byte));
}

static void vt_control(struct chardisp_vt *vt, u8 byte)
{
	switch (byte) {
	case '\b':
		vt_move_x(vt, vt_column(vt) - 1);
		break;
	case '\t':
		if (vt->x < vt->cols)
			vt_move_x(vt, roundup(vt->x + 1, TAB_WIDTH));
		break;
	case '\n':
	case '\v':
		vt_newline(vt, vt->x);
		break;
	case '\f':
		vt_clear(vt);
		break;
	case '\r':
		vt_move_x(vt, 0);
		break;
	case ASCII_SO:
		vt->charset = G1;
		break;
	case ASCII_SI:
		vt->charset = G0;
		break;
	}
}

static void vt_escape(struct chardisp_vt *vt, u8 byte)
{
	switch (byte) {
	case ESC_DECSC:
		vt_save_position(vt);
		break;
	case ESC_DECRC:
		vt_restore_position(vt);
		break;
	case ESC_IND:
		vt_newline(vt, vt->x);
		break;
	case ESC_NEL:
		vt_newline(vt, 0);
		break;
	case ESC_RI:
		if (vt->y == vt->top)
			vt_scroll(vt, vt->top, 1);
		vt_move_down(vt, vt->x, -1);
		break;
	case ESC_RIS:
		vt_reset(vt);
		vt_clear(vt);
		vt_show_cursor(vt, false);
		break;
	}
}

static void vt_csi(struct chardisp_vt *vt, u8 byte)
{
	const u8 *param = vt->parser.param;
	int row = vt_row(vt, vt->y);
	int x = vt_column(vt);
	int n = param[0] ?: 1;

	switch (byte) {
	case CSI_CUU:
		vt_move_down(vt, x, -n);
		break;
	case CSI_CUD:
		vt_move_down(vt, x, n);
		break;
	case CSI_CPL:
		vt_move_down(vt, 0, -n);
		break;
	case CSI_CNL:
		vt_move_down(vt, 0, n);
		break;
	case CSI_CUB:
		vt_move_x(vt, x - n);
		break;
	case CSI_CUF:
		vt_move_x(vt, x + n);
		break;
	case CSI_CHA:
		vt_move_x(vt, n - 1);
		break;
	case CSI_VPA:
		vt_move(vt, x, n - 1);
		break;
	case CSI_CUP:
	case CSI_HVP:
		vt_move(vt, param[1] - 1, n - 1);
		break;
	case CSI_SCOSC:
		vt_save_position(vt);
		break;
	case CSI_SCORC:
		vt_restore_position(vt);
		break;
	case CSI_ED:
		vt_erase_part(vt, 0, vt->cols * vt->rows, param[0]);
		break;
	case CSI_EL:
		vt_erase_part(vt, row, row + vt->cols, param[0]);
		break;
	case CSI_ECH:
		vt_erase(vt, row + vt->x, row + min(vt->x + n, vt->cols));
		break;
	case CSI_ICH:
		vt_insert(vt, n);
		break;
	case CSI_DCH:
		vt_insert(vt, -n);
		break;
	case CSI_IL:
		vt_scroll(vt, vt->y, n);
		break;
	case CSI_DL:
		vt_scroll(vt, vt->y, -n);
		break;
	case CSI_SD:
		vt_scroll(vt, vt->top, n);
		break;
	case CSI_SU:
		vt_scroll(vt, vt->top, -n);
		break;
	case CSI_REP:
		while (vt->last && n--)
			vt_print(vt, vt->last);
		break;
	case CSI_DECSTBM:
		vt_set_region(vt, n - 1, (param[1] ?: vt->rows) - 1);
		break;
	}
}

static void vt_csi_private(struct chardisp_vt *vt, u8 byte)
{
	const u8 *param = vt->parser.param;
	bool on = byte == CSI_DECSET;

	if (byte != CSI_DECSET && byte != CSI_DECRST)
		return;

	if (memchr(param, MODE_AUTOWRAP, CHARDISP_SEQ_PARAMS))
		vt->autowrap = on;
	if (memchr(param, MODE_SHOW_CURSOR, CHARDISP_SEQ_PARAMS))
		vt_show_cursor(vt, on);
}

static void vt_take_byte(struct chardisp_vt *vt, u8 byte)
{
	/* Padding may come anywhere */
	if (byte == '\0')
		return;
	if (vt->utf8_len && vt_utf8(vt, byte))
		return;

	switch (chardisp_seq_parse(&vt->parser, byte)) {
	case CHARDISP_SEQ_NONE:
		break;
	case CHARDISP_SEQ_TEXT:
		vt_text(vt, byte);
		break;
	case CHARDISP_SEQ_CONTROL:
		vt_control(vt, byte);
		break;
	case CHARDISP_SEQ_ESC:
		vt_escape(vt, byte);
		break;
	case CHARDISP_SEQ_G0:
		vt->line_drawing[G0] = byte == CHARSET_LINE_DRAWING;
		break;
	case CHARDISP_SEQ_G1:
		vt->line_drawing[G1] = byte == CHARSET_LINE_DRAWING;
		break;
	case CHARDISP_SEQ_CSI:
		vt_csi(vt, byte);
		break;
	case CHARDISP_SEQ_CSI_PRIVATE:
		vt_csi_private(vt, byte);
		break;
	}
}

static void vt_load(struct chardisp_vt *vt, struct chardisp_screen *s)
{
	unsigned int i;

	for (i = 0; i < chardisp_cells(&s->geo); i++) {
		vt->cell[i] = s->greeting ? ' ' : s->cell[i].ch;
		vt->change[i] = s->greeting ? VT_NOW : VT_KEPT;
	}
	s->greeting = false;

	vt->screen = s;
	vt->cleared = false;
	vt->cursor_set = false;
}

static void vt_store(const struct chardisp_vt *vt, struct chardisp_screen *s, ktime_t now)
{
	unsigned int i;

	if (vt->cleared)
		chardisp_screen_clear(s, now);

	for (i = 0; i < chardisp_cells(&s->geo); i++) {
		if (vt->change[i] == VT_NOW)
			chardisp_screen_put(s, i, vt->cell[i]);
		else if (vt->change[i] == VT_LATE)
			chardisp_screen_put_late(s, i, vt->cell[i], now);
	}

	s->cursor_x = vt_column(vt);
	s->cursor_y = vt->y;
}

void chardisp_vt_init(struct chardisp_vt *vt, const struct chardisp_geometry *geo)
{
	memset(vt, 0, sizeof(*vt));
	vt->cols = geo->cols;
	vt->rows = geo->rows;
	vt_reset(vt);
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_vt_init);

/**
 * chardisp_vt_write - act on the next bytes of a terminal's output
 * @vt: The terminal.
 * @s: Its screen. Text that others have put there counts as the terminal's own.
 * @bytes: Any part of the stream.
 * @len: How many.
 * @now: The time.
 *
 * Return: whether the cursor was shown or hidden.
 */
bool chardisp_vt_write(struct chardisp_vt *vt, struct chardisp_screen *s, const u8 *bytes,
		       size_t len, ktime_t now)
{
	vt_load(vt, s);
	while (len--)
		vt_take_byte(vt, *bytes++);
	vt_store(vt, s, now);

	return vt->cursor_set;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_vt_write);
