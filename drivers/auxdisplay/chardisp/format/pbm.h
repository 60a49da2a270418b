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

/**
 * struct chardisp_pbm - a picture, as far as it has been read. A file may be of any size.
 * @why: The reason to refuse it, or NULL.
 * @width: As its header says.
 * @height: Likewise.
 * @x: The column of the next dot.
 * @y: Its row.
 * @step: Which part of the file is next.
 * @last: The last byte outside a comment.
 * @plain: Each dot is a digit.
 * @comment: Within a comment.
 * @raster: Its top left corner, as the screen holds a picture.
 */
struct chardisp_pbm {
	const char *why;
	unsigned int width;
	unsigned int height;
	unsigned int x;
	unsigned int y;
	u8 step;
	u8 last;
	bool plain;
	bool comment;
	u8 raster[CHARDISP_BITMAP_SIZE];
};

enum chardisp_picture_kind chardisp_picture_kind(const u8 *buf, size_t len);
bool chardisp_pbm_parse(struct chardisp_pbm *pbm, const u8 *buf, size_t len);

#endif /* _CHARDISP_PBM_H */
