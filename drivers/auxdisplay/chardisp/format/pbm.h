/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures in Netpbm's PBM formats, plain (P1) and binary (P4) */

#ifndef _CHARDISP_PBM_H
#define _CHARDISP_PBM_H

#include "geometry.h"

enum chardisp_pbm_result {
	CHARDISP_PBM_NONE,	/* not a picture file at all */
	CHARDISP_PBM_UNFINISHED,
	CHARDISP_PBM_WHOLE,
	CHARDISP_PBM_BROKEN,
};

/**
 * struct chardisp_pbm - a picture, as far as it has come. Starts as zeros.
 * @why: The reason to refuse it, or NULL.
 * @width: As its header says.
 * @height: Likewise.
 * @x: The column of the next dot.
 * @y: Its row.
 * @step: Which part of the file is next.
 * @last: The last byte outside a comment.
 * @plain: Each dot is a digit.
 * @comment: Within a comment.
 * @piecemeal: The first piece had no dots in it.
 * @empty: Only empty lines have come, so a picture may yet start.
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
	bool piecemeal;
	bool empty;
	u8 raster[CHARDISP_BITMAP_SIZE];
};

enum chardisp_pbm_result chardisp_pbm_feed(struct chardisp_pbm *pbm, const u8 *buf, size_t len,
					   bool first);

#endif /* _CHARDISP_PBM_H */
