/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters of a view are drawn, and what the others lose, in one font table */

#ifndef _CHARDISP_PLAN_H
#define _CHARDISP_PLAN_H

#include <linux/types.h>

#include "../font/spelling.h"
#include "../screen/screen.h"

/* What a character costs that is drawn. One that is shown less well costs far more. */
#define CHARDISP_COST_DRAWN	1

/**
 * struct chardisp_plan - how a view's text is to be shown
 * @page: The text, the font table and the spelling.
 * @no_slot: The cells that ask for no slot, for @page; at first, those with a code.
 * @design: What to draw for each cell, or 0.
 * @num_designs: How many different ones that makes.
 */
struct chardisp_plan {
	struct chardisp_page page;
	DECLARE_BITMAP(no_slot, CHARDISP_MAX_CELLS);
	u16 design[CHARDISP_MAX_CELLS];
	unsigned int num_designs;
};

void chardisp_plan_init(struct chardisp_plan *plan, const struct chardisp_view *view,
			const struct chardisp_geometry *geo, const struct chardisp_rom *rom,
			unsigned int slots);
void chardisp_plan_make(struct chardisp_plan *plan, const u16 drawn[CHARDISP_SLOTS]);
u8 chardisp_plan_rom_code(const struct chardisp_plan *plan, unsigned int i);
unsigned int chardisp_font_cost(const struct chardisp_view *view,
				const struct chardisp_geometry *geo,
				const struct chardisp_rom *rom, unsigned int slots);

#endif /* _CHARDISP_PLAN_H */
