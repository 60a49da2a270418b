// SPDX-License-Identifier: GPL-2.0
/*
 * A VT100 that draws on a screen, with the few sequences more that programs
 * send if they take it for an xterm or the Linux console.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../font/unicode.h"
#include "vt.h"

#define VT_CAN		0x18
#define VT_SUB		0x1a
#define VT_DEL		0x7f

#define VT_TAB_WIDTH	8
#define VT_MODE_WRAP	7
#define VT_MODE_CURSOR	25
#define VT_PALETTE_LEN	7

enum vt_change {
	VT_KEPT,
	VT_NOW,
	VT_LATE,	/* a redraw may follow, so the glass can wait */
};

enum vt_state {
	VT_TEXT,
	VT_ESCAPE,
	VT_ESCAPE_OTHER,	/* ESC ( B and the like */
	VT_CSI,			/* ESC [ */
	VT_CSI_PRIVATE,		/* ESC [ ? */
	VT_CSI_OTHER,
	VT_OSC,			/* ESC ] */
	VT_PALETTE,		/* ESC ] P */
	VT_STRING,
	VT_SAME,		/* in a rule: no change of state */
};

static int vt_row(const struct chardisp_vt *vt, int y)
{
	return y * vt->cols;
}

static int vt_column(const struct chardisp_vt *vt)
{
	return min(vt->x, vt->cols - 1);
}

/* Move the cells from @start to before @end by @by places, and blank those left over */
static void vt_slide(struct chardisp_vt *vt, int start, int end, int by, enum vt_change change)
{
	int gap = min(by < 0 ? -by : by, end - start), kept = end - start - gap;
	u16 *cell = vt->cell + start;

	if (by < 0) {
		memmove(cell, cell + gap, kept * sizeof(*cell));
		memset16(cell + kept, ' ', gap);
	} else {
		memmove(cell + gap, cell, kept * sizeof(*cell));
		memset16(cell, ' ', gap);
	}
	memset(vt->change + start, change, end - start);
}

/* Whatever needs the row that a newline opened calls this first */
static void vt_catch_up(struct chardisp_vt *vt, enum vt_change change)
{
	if (vt->scroll_owed)
		vt_slide(vt, vt_row(vt, vt->top), vt_row(vt, vt->bottom + 1), -vt->cols, change);
	vt->scroll_owed = false;
	vt->last = 0;
}

/* Move the rows from @first to the region's end down by @by, or up */
static void vt_scroll(struct chardisp_vt *vt, int first, int by)
{
	vt_catch_up(vt, VT_NOW);
	vt_slide(vt, vt_row(vt, first), vt_row(vt, vt->bottom + 1), by * vt->cols, VT_NOW);
}

static void vt_erase(struct chardisp_vt *vt, int start, int end)
{
	vt_catch_up(vt, VT_NOW);
	if (end - start < vt_row(vt, vt->rows)) {
		vt_slide(vt, start, end, end - start, VT_LATE);
		return;
	}

	vt_slide(vt, start, end, end - start, VT_KEPT);
	vt->cleared = true;
}

/* Of the cells from @start to before @end: those from the cursor on, up to it, or all */
static void vt_erase_part(struct chardisp_vt *vt, int start, int end)
{
	int row = vt_row(vt, vt->y);

	if (vt->param[0] == 0)
		vt_erase(vt, row + vt->x, end);
	else if (vt->param[0] == 1)
		vt_erase(vt, start, row + vt_column(vt) + 1);
	else if (vt->param[0] == 2)
		vt_erase(vt, start, end);
}

static void vt_move_x(struct chardisp_vt *vt, int x)
{
	vt->x = clamp(x, 0, vt->cols - 1);
	vt->last = 0;
}

static void vt_move(struct chardisp_vt *vt, int x, int y)
{
	vt_catch_up(vt, VT_LATE);
	vt_move_x(vt, x);
	vt->y = clamp(y, 0, vt->rows - 1);
}

/* Down by @by, or up, but not out of the region */
static void vt_step(struct chardisp_vt *vt, int x, int by)
{
	int y = vt->y + by;

	if (vt->y >= vt->top)
		y = max(y, vt->top);
	if (vt->y <= vt->bottom)
		y = min(y, vt->bottom);
	vt_move(vt, x, y);
}

static void vt_newline(struct chardisp_vt *vt, int x)
{
	bool scrolls = vt->y == vt->bottom;

	vt_catch_up(vt, VT_NOW);
	vt_step(vt, x, 1);
	vt->scroll_owed = scrolls;
}

static void vt_set_region(struct chardisp_vt *vt, int top, int bottom)
{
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
	vt_erase(vt, 0, vt_row(vt, vt->rows));
}

static void vt_reset(struct chardisp_vt *vt)
{
	vt_set_region(vt, 0, vt->rows - 1);
	vt->saved_x = 0;
	vt->saved_y = 0;
	vt->wrap = true;
}

/* Replace the cell left of the cursor */
static void vt_put(struct chardisp_vt *vt, u16 ch)
{
	int index = vt_row(vt, vt->y) + vt->x - 1;

	vt->cell[index] = ch;
	vt->change[index] = VT_NOW;
}

static void vt_print_cell(struct chardisp_vt *vt, u16 ch)
{
	if (vt->x == vt->cols && vt->wrap)
		vt_newline(vt, 0);
	vt_catch_up(vt, VT_NOW);
	vt->x = vt_column(vt) + 1;
	vt_put(vt, ch);
	vt->last = ch;
}

static void vt_print(struct chardisp_vt *vt, u32 ch)
{
	u16 cells[CHARDISP_SPLIT_MAX];
	unsigned int count, i;

	if (chardisp_uni_zero_width(ch)) {
		if (vt->last) {
			u16 base = vt->cell[vt_row(vt, vt->y) + vt->x - 1];

			vt_put(vt, chardisp_uni_compose(base, ch) ?: base);
		}
		return;
	}

	count = chardisp_uni_split(ch, cells);
	for (i = 0; i < count; i++)
		vt_print_cell(vt, cells[i]);
	vt->last = ch;
}

/* What has come of a character is none after all, and so is ROM codes */
static void vt_abandon_utf8(struct chardisp_vt *vt)
{
	unsigned int i;

	for (i = 0; i < vt->utf8_len; i++)
		vt_print_cell(vt, CHARDISP_RAW(vt->utf8[i]));
	vt->utf8_len = 0;
}

/* Returns whether @byte went on with a character that had begun */
static bool vt_extend_utf8(struct chardisp_vt *vt, u8 byte)
{
	int len;
	u32 ch;

	vt->utf8[vt->utf8_len] = byte;
	len = chardisp_utf8_decode(vt->utf8, vt->utf8_len + 1, &ch);
	if (len < 0) {
		vt_abandon_utf8(vt);
		return false;
	}

	vt->utf8_len = len ? 0 : vt->utf8_len + 1;
	if (len)
		vt_print(vt, ch);

	return true;
}

static void vt_text(struct chardisp_vt *vt, u8 byte)
{
	bool raw = vt->screen->raw;

	if (raw || byte < VT_DEL || (byte > VT_DEL && !vt_extend_utf8(vt, byte)))
		vt_print_cell(vt, chardisp_cell_from_byte(byte, raw));
}

static void vt_control(struct chardisp_vt *vt, u8 byte)
{
	switch (byte) {
	case '\b':
		vt_move_x(vt, vt_column(vt) - 1);
		break;
	case '\t':
		if (vt->x < vt->cols)
			vt_move_x(vt, vt->x + VT_TAB_WIDTH - vt->x % VT_TAB_WIDTH);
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
	}
}

static void vt_escape(struct chardisp_vt *vt, u8 byte)
{
	switch (byte) {
	case '7':	/* DECSC */
		vt->saved_x = vt->x;
		vt->saved_y = vt->y;
		break;
	case '8':	/* DECRC */
		vt_move(vt, 0, vt->saved_y);
		vt->x = vt->saved_x;
		break;
	case 'D':	/* IND */
		vt_newline(vt, vt->x);
		break;
	case 'E':	/* NEL */
		vt_newline(vt, 0);
		break;
	case 'M':	/* RI */
		if (vt->y == vt->top)
			vt_scroll(vt, vt->top, 1);
		vt_step(vt, vt->x, -1);
		break;
	case 'c':	/* RIS */
		vt_reset(vt);
		vt_clear(vt);
		vt_show_cursor(vt, false);
		break;
	}
}

static void vt_csi(struct chardisp_vt *vt, u8 byte)
{
	int n = vt->param[0] ?: 1, x = vt_column(vt);
	int row = vt_row(vt, vt->y), end = row + vt->cols;

	switch (byte) {
	case 'A':	/* CUU */
	case 'F':	/* CPL */
		vt_step(vt, byte == 'A' ? x : 0, -n);
		break;
	case 'B':	/* CUD */
	case 'E':	/* CNL */
		vt_step(vt, byte == 'B' ? x : 0, n);
		break;
	case 'C':	/* CUF */
	case 'D':	/* CUB */
		vt_move_x(vt, byte == 'C' ? x + n : x - n);
		break;
	case 'G':	/* CHA */
		vt_move_x(vt, n - 1);
		break;
	case 'd':	/* VPA */
		vt_move(vt, x, n - 1);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		vt_move(vt, vt->param[1] - 1, n - 1);
		break;
	case 's':	/* SCOSC */
	case 'u':	/* SCORC */
		vt_escape(vt, byte == 's' ? '7' : '8');
		break;
	case 'J':	/* ED */
		vt_erase_part(vt, 0, vt_row(vt, vt->rows));
		break;
	case 'K':	/* EL */
		vt_erase_part(vt, row, end);
		break;
	case 'X':	/* ECH */
		vt_erase(vt, row + vt->x, min(row + vt->x + n, end));
		break;
	case '@':	/* ICH */
	case 'P':	/* DCH */
		vt_catch_up(vt, VT_NOW);
		vt_slide(vt, row + vt->x, end, byte == '@' ? n : -n, VT_NOW);
		break;
	case 'L':	/* IL */
	case 'M':	/* DL */
		if (vt->y >= vt->top && vt->y <= vt->bottom)
			vt_scroll(vt, vt->y, byte == 'L' ? n : -n);
		break;
	case 'S':	/* SU */
	case 'T':	/* SD */
		vt_scroll(vt, vt->top, byte == 'T' ? n : -n);
		break;
	case 'b':	/* REP */
		while (vt->last && n--)
			vt_print(vt, vt->last);
		break;
	case 'r':	/* DECSTBM */
		vt_set_region(vt, n - 1, min_t(int, vt->param[1] ?: vt->rows, vt->rows) - 1);
		break;
	}
}

static void vt_set_modes(struct chardisp_vt *vt, u8 byte)
{
	if (byte != 'h' && byte != 'l')
		return;

	if (memchr(vt->param, VT_MODE_WRAP, sizeof(vt->param)))
		vt->wrap = byte == 'h';
	if (memchr(vt->param, VT_MODE_CURSOR, sizeof(vt->param)))
		vt_show_cursor(vt, byte == 'h');
}

static void vt_begin(struct chardisp_vt *vt, u8 byte)
{
	memset(vt->param, 0, sizeof(vt->param));
	vt->index = 0;
}

/* ':' is a digit worth ten, because lcd4linux spells column 10 as "0:" */
static void vt_digit(struct chardisp_vt *vt, u8 byte)
{
	if (vt->index < CHARDISP_VT_PARAMS)
		vt->param[vt->index] = min_t(int, vt->param[vt->index] * 10 + byte - '0', U8_MAX);
}

static void vt_next_param(struct chardisp_vt *vt, u8 byte)
{
	if (vt->index < CHARDISP_VT_PARAMS)
		vt->index++;
}

static void vt_palette(struct chardisp_vt *vt, u8 byte)
{
	if (++vt->index == VT_PALETTE_LEN)
		vt->state = VT_TEXT;
}

#define IN(state)	BIT(VT_##state)
#define IN_NUMBERS	(IN(CSI) | IN(CSI_PRIVATE))
#define IN_ANY_CSI	(IN_NUMBERS | IN(CSI_OTHER))
#define IN_ANY_STRING	(IN(OSC) | IN(STRING))
#define IN_ANY		GENMASK(VT_STRING, VT_TEXT)

/* The grammar of ECMA-48. The first rule that fits a byte applies; without one, it is ignored. */
static const struct vt_rule {
	u16 states;
	u8 first;
	u8 last;
	u8 next;
	void (*act)(struct chardisp_vt *vt, u8 byte);
} vt_rules[] = {
	{ IN(TEXT),		' ',	0xff,	VT_TEXT,	vt_text },
	{ IN_ANY & ~IN_ANY_STRING, '\b', '\r',	VT_SAME,	vt_control },
	{ IN_ANY,		'\e',	'\e',	VT_ESCAPE,	vt_begin },
	{ IN_ANY,		VT_CAN,	VT_CAN,	VT_TEXT },
	{ IN_ANY,		VT_SUB,	VT_SUB,	VT_TEXT },

	{ IN_NUMBERS,		'0',	':',	VT_SAME,	vt_digit },
	{ IN_NUMBERS,		';',	';',	VT_SAME,	vt_next_param },
	{ IN(CSI),		'?',	'?',	VT_CSI_PRIVATE },
	{ IN_ANY_CSI,		' ',	'?',	VT_CSI_OTHER },
	{ IN(CSI),		'@',	'~',	VT_TEXT,	vt_csi },
	{ IN(CSI_PRIVATE),	'@',	'~',	VT_TEXT,	vt_set_modes },
	{ IN(CSI_OTHER),	'@',	'~',	VT_TEXT },

	{ IN(ESCAPE),		'[',	'[',	VT_CSI },
	{ IN(ESCAPE),		']',	']',	VT_OSC },
	{ IN(ESCAPE),		'P',	'P',	VT_STRING },
	{ IN(ESCAPE),		'X',	'X',	VT_STRING },
	{ IN(ESCAPE),		'^',	'_',	VT_STRING },
	{ IN(ESCAPE),		'k',	'k',	VT_STRING },	/* a title for screen */
	{ IN(ESCAPE),		' ',	'/',	VT_ESCAPE_OTHER },
	{ IN(ESCAPE),		'0',	'~',	VT_TEXT,	vt_escape },
	{ IN(ESCAPE_OTHER),	'0',	'~',	VT_TEXT },

	/* The Linux console's two have no terminator */
	{ IN(OSC),		'R',	'R',	VT_TEXT },
	{ IN(OSC),		'P',	'P',	VT_PALETTE },
	{ IN(PALETTE),		' ',	'~',	VT_SAME,	vt_palette },
	{ IN_ANY_STRING,	' ',	0xff,	VT_STRING },
	{ IN_ANY_STRING,	'\a',	'\a',	VT_TEXT },

	/* A broken sequence costs no more than the rest of its line */
	{ IN_ANY_STRING,	'\n',	'\r',	VT_TEXT,	vt_control },
	{ IN_ANY,		0x80,	0xff,	VT_TEXT,	vt_text },
};

static void vt_parse(struct chardisp_vt *vt, u8 byte)
{
	const struct vt_rule *rule;

	/* Padding may come anywhere */
	if (!byte || (vt->utf8_len && vt_extend_utf8(vt, byte)))
		return;

	for (rule = vt_rules; rule < vt_rules + ARRAY_SIZE(vt_rules); rule++) {
		if (!(rule->states & BIT(vt->state)) || byte < rule->first || byte > rule->last)
			continue;

		if (rule->next != VT_SAME)
			vt->state = rule->next;
		if (rule->act)
			rule->act(vt, byte);
		return;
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
		vt_parse(vt, *bytes++);
	vt_store(vt, s, now);

	return vt->cursor_set;
}
