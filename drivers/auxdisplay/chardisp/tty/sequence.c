// SPDX-License-Identifier: GPL-2.0
/* Tell text from control codes and escape sequences, by the grammar of ECMA-48 */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "sequence.h"

#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_DEL	0x7f

#define PALETTE_DIGITS	7

enum seq_state {
	IN_TEXT,
	IN_ESC,
	IN_G0,
	IN_G1,
	IN_ESC_IGNORED,
	IN_CSI,
	IN_CSI_PRIVATE,
	IN_CSI_IGNORED,
	IN_OSC,		/* just after ESC ] */
	IN_PALETTE,
	IN_STRING,
};

static enum chardisp_seq_kind seq_end(struct chardisp_seq_parser *p, enum chardisp_seq_kind kind)
{
	p->state = IN_TEXT;

	return kind;
}

static enum chardisp_seq_kind seq_go_on(struct chardisp_seq_parser *p, enum seq_state state)
{
	p->state = state;

	return CHARDISP_SEQ_NONE;
}

static enum chardisp_seq_kind parse_esc(struct chardisp_seq_parser *p, u8 byte)
{
	switch (byte) {
	case '[':
		return seq_go_on(p, IN_CSI);
	case ']':
		return seq_go_on(p, IN_OSC);
	case '(':
		return seq_go_on(p, IN_G0);
	case ')':
		return seq_go_on(p, IN_G1);
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
	case 'k':	/* a title, for screen and tmux */
		return seq_go_on(p, IN_STRING);
	}

	if (byte < '0')
		return seq_go_on(p, IN_ESC_IGNORED);

	return seq_end(p, CHARDISP_SEQ_ESC);
}

/* After an ESC and an intermediate byte. We know no sequence that has two of those. */
static enum chardisp_seq_kind parse_final(struct chardisp_seq_parser *p, u8 byte,
					  enum chardisp_seq_kind kind)
{
	if (byte < '0')
		return seq_go_on(p, IN_ESC_IGNORED);

	return seq_end(p, kind);
}

static enum chardisp_seq_kind parse_csi(struct chardisp_seq_parser *p, u8 byte,
					enum chardisp_seq_kind kind)
{
	switch (byte) {
	case '@' ... '~':
		return seq_end(p, kind);
	case '0' ... '9':
	case ':':	/* a digit worth ten, because lcd4linux spells column 10 as "0:" */
		if (p->index < CHARDISP_SEQ_PARAMS)
			p->param[p->index] = min_t(int, p->param[p->index] * 10 + byte - '0',
						   U8_MAX);
		return CHARDISP_SEQ_NONE;
	case ';':
		if (p->index < CHARDISP_SEQ_PARAMS)
			p->index++;
		return CHARDISP_SEQ_NONE;
	}

	if (byte == '?' && p->state == IN_CSI)
		return seq_go_on(p, IN_CSI_PRIVATE);

	return seq_go_on(p, IN_CSI_IGNORED);
}

/* A title or the like. If it has no end, it costs no more than the rest of its line. */
static enum chardisp_seq_kind parse_string(struct chardisp_seq_parser *p, u8 byte)
{
	if (byte == '\a')
		return seq_end(p, CHARDISP_SEQ_NONE);
	if (byte >= '\n' && byte <= '\r')
		return seq_end(p, CHARDISP_SEQ_CONTROL);

	/* The Linux console resets and sets its palette without a terminator */
	if (p->state == IN_OSC && byte == 'R')
		return seq_end(p, CHARDISP_SEQ_NONE);
	if (p->state == IN_OSC && byte == 'P')
		return seq_go_on(p, IN_PALETTE);

	return seq_go_on(p, IN_STRING);
}

enum chardisp_seq_kind chardisp_seq_parse(struct chardisp_seq_parser *p, u8 byte)
{
	if (byte == '\e') {
		memset(p, 0, sizeof(*p));
		return seq_go_on(p, IN_ESC);
	}
	if (byte == ASCII_CAN || byte == ASCII_SUB)
		return seq_end(p, CHARDISP_SEQ_NONE);
	if (p->state == IN_OSC || p->state == IN_STRING)
		return parse_string(p, byte);

	/* A control code acts even within a sequence, and a letter beyond ASCII ends that */
	if (byte < ' ')
		return CHARDISP_SEQ_CONTROL;
	if (p->state == IN_TEXT || byte > ASCII_DEL)
		return seq_end(p, CHARDISP_SEQ_TEXT);
	if (byte == ASCII_DEL)
		return CHARDISP_SEQ_NONE;

	switch (p->state) {
	case IN_ESC:
		return parse_esc(p, byte);
	case IN_G0:
		return parse_final(p, byte, CHARDISP_SEQ_G0);
	case IN_G1:
		return parse_final(p, byte, CHARDISP_SEQ_G1);
	case IN_ESC_IGNORED:
		return parse_final(p, byte, CHARDISP_SEQ_NONE);
	case IN_CSI:
		return parse_csi(p, byte, CHARDISP_SEQ_CSI);
	case IN_CSI_PRIVATE:
		return parse_csi(p, byte, CHARDISP_SEQ_CSI_PRIVATE);
	case IN_CSI_IGNORED:
		return parse_csi(p, byte, CHARDISP_SEQ_NONE);
	case IN_PALETTE:
		if (++p->index == PALETTE_DIGITS)
			p->state = IN_TEXT;
		break;
	}

	return CHARDISP_SEQ_NONE;
}
