/* SPDX-License-Identifier: GPL-2.0 */
/* The little that a character display needs to know of Unicode */

#ifndef _CHARDISP_UNICODE_H
#define _CHARDISP_UNICODE_H

#include <linux/types.h>

#define CHARDISP_SPLIT_MAX	3

/* True for what takes no cell: accents, joiners, byte-order marks */
bool chardisp_uni_zero_width(u32 ch);

/*
 * Fills @cells with what @ch takes on the glass, and returns their number, which
 * is at least 1. Each of them, split again, is itself, so cells can be read back
 * and written again. What no cell can hold becomes U+FFFD.
 */
unsigned int chardisp_uni_split(u32 ch, u16 cells[CHARDISP_SPLIT_MAX]);

/* The emoji that a private @cell stands for, or else @cell itself */
u32 chardisp_uni_public(u16 cell);

/* The character that @base followed by @mark stands for, or 0 */
u16 chardisp_uni_compose(u16 base, u32 mark);

/* The reverse: the base of @ch, with its accent in @mark, or 0 */
u16 chardisp_uni_decompose(u16 ch, u16 *mark);

#endif /* _CHARDISP_UNICODE_H */
