/* SPDX-License-Identifier: GPL-2.0 */
/* From a view to a frame */

#ifndef _CHARDISP_RENDER_H
#define _CHARDISP_RENDER_H

#include <linux/types.h>

#include "../chip/frame.h"
#include "../font/spelling.h"

struct chardisp_chip;

/**
 * struct chardisp_renderer - what is kept from one frame to the next
 * @chip: The controller.
 * @geo: The panel's size. The caller sets these two, and zeroes the rest.
 * @shown: The character that each cell of the last frame shows. User glyphs, and
 *	ROM cells without a name, are CHARDISP_RAW() codes. Under a picture all are blank.
 * @page: The text that it was made from.
 * @cell: A copy of its characters.
 * @shown_slots: The slots that its cells show.
 * @design: What was last drawn into each slot, or 0.
 */
struct chardisp_renderer {
	const struct chardisp_chip *chip;
	const struct chardisp_geometry *geo;
	u16 shown[CHARDISP_MAX_CELLS];
	struct chardisp_page page;
	u16 cell[CHARDISP_MAX_CELLS];
	u8 shown_slots;
	u16 design[CHARDISP_SLOTS];
};

void chardisp_render(struct chardisp_renderer *r, const struct chardisp_view *view,
		     struct chardisp_frame *frame);
u8 chardisp_best_font(const struct chardisp_chip *chip, const struct chardisp_geometry *geo,
		      const struct chardisp_view *view, bool four_bit);

#endif /* _CHARDISP_RENDER_H */
