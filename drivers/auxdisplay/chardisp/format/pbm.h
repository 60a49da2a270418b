/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures in Netpbm's PBM formats, plain (P1) and binary (P4) */

#ifndef _CHARDISP_PBM_H
#define _CHARDISP_PBM_H

#include "geometry.h"

#define CHARDISP_NOT_PBM	"not a black and white PBM picture (P1 or P4)"

enum chardisp_picture_kind {
	CHARDISP_PICTURE_RASTER,	/* bare dots */
	CHARDISP_PICTURE_BLANK,		/* white space: dots, unless a PBM follows */
	CHARDISP_PICTURE_UNKNOWN,	/* no more than a PBM's magic number */
	CHARDISP_PICTURE_PBM,
	CHARDISP_PICTURE_OTHER,		/* text, or a file in another format */
};

/* A picture, as far as it has been read. Its file may be of any size. */
struct chardisp_pbm {
	const char *why;			/* the reason to refuse it, or NULL */
	unsigned int width, height;		/* as its header says */
	unsigned int x, y;			/* of the next dot */
	u8 step;				/* which part of the file is next */
	u8 last;				/* the last byte outside a comment */
	bool plain;				/* each dot is a digit */
	bool comment;				/* within a comment */
	u8 raster[CHARDISP_BITMAP_SIZE];	/* its top left corner */
};

enum chardisp_picture_kind chardisp_picture_kind(const u8 *buf, size_t len);
bool chardisp_pbm_parse(struct chardisp_pbm *pbm, const u8 *buf, size_t len);

#endif /* _CHARDISP_PBM_H */
