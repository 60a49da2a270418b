/* SPDX-License-Identifier: GPL-2.0 */
/* Tell text from control codes and escape sequences, a byte at a time */

#ifndef _CHARDISP_SEQUENCE_H
#define _CHARDISP_SEQUENCE_H

#include <linux/types.h>

#define CHARDISP_SEQ_PARAMS	16

/* What a byte is, or is the last of */
enum chardisp_seq_kind {
	CHARDISP_SEQ_NONE,
	CHARDISP_SEQ_TEXT,
	CHARDISP_SEQ_CONTROL,
	CHARDISP_SEQ_ESC,		/* ESC, and this byte */
	CHARDISP_SEQ_G0,		/* ESC ( */
	CHARDISP_SEQ_G1,		/* ESC ) */
	CHARDISP_SEQ_CSI,		/* ESC [ and numbers */
	CHARDISP_SEQ_CSI_PRIVATE,	/* ESC [ ? and numbers */
};

/**
 * struct chardisp_seq_parser - how far a sequence has come. It starts as zeros.
 * @state: Which part of it is being read.
 * @index: Which of @param is being read.
 * @param: Its numbers; 0 if left out.
 */
struct chardisp_seq_parser {
	u8 state;
	u8 index;
	u8 param[CHARDISP_SEQ_PARAMS];
};

enum chardisp_seq_kind chardisp_seq_parse(struct chardisp_seq_parser *p, u8 byte);

#endif /* _CHARDISP_SEQUENCE_H */
