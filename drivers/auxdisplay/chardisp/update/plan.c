// SPDX-License-Identifier: GPL-2.0
/* Which characters of a view are drawn, and what the others lose, in one font table */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../font/choice.h"
#include "../font/map.h"
#include "../font/similar.h"
#include "plan.h"

/* What a character loses if the ROM has to stand in for it */
enum loss {
	LOSS_NONE,
	LOSS_ACCENT,	/* e for é */
	LOSS_SHAPE,	/* = for ▄ */
	LOSS_ALL,	/* a question mark */
};

/* Any loss outweighs eight drawn glyphs, and a question mark a whole row of accents */
static const unsigned int loss_cost[] = {
	[LOSS_ACCENT] = 10 * CHARDISP_COST_DRAWN,
	[LOSS_SHAPE] = 50 * CHARDISP_COST_DRAWN,
	[LOSS_ALL] = 500 * CHARDISP_COST_DRAWN,
};

/* A cell's claim to a slot. Of two with the same loss, one that has a slot keeps it. */
#define CLAIM(loss, is_drawn)	(2 * (loss) + (is_drawn))

/* Begin with the text as it is written, for a table with @slots free glyph slots */
void chardisp_plan_init(struct chardisp_plan *plan, const struct chardisp_view *view,
			const struct chardisp_geometry *geo, const struct chardisp_rom *rom,
			unsigned int slots)
{
	unsigned int i;

	memset(plan, 0, sizeof(*plan));
	plan->page.rom = rom;
	plan->page.cell = view->cell;
	plan->page.no_slot = plan->no_slot;
	plan->page.cols = geo->cols;
	plan->page.cells = chardisp_cells(geo);
	plan->page.slots = slots;
	plan->page.spelling = CHARDISP_AS_WRITTEN;

	for (i = 0; i < plan->page.cells; i++)
		if (chardisp_is_raw(view->cell[i]))
			__set_bit(i, plan->no_slot);
}

/* The best that the ROM alone can do for cell @i */
u8 chardisp_plan_rom_code(const struct chardisp_plan *plan, unsigned int i)
{
	const struct chardisp_page *page = &plan->page;
	unsigned int x = i % page->cols;
	u16 left = x > 0 ? page->cell[i - 1] : 0;
	u16 right = x + 1 < page->cols ? page->cell[i + 1] : 0;

	return chardisp_choose_code(page->rom, left, chardisp_spell(page, i), right);
}

static enum loss loss_without_slot(const struct chardisp_plan *plan, unsigned int i)
{
	u16 ch = chardisp_spell(&plan->page, i);

	if (chardisp_choose_cell(plan->page.rom, ch) >= 0)
		return LOSS_NONE;
	if (chardisp_plan_rom_code(plan, i) == '?')
		return LOSS_ALL;

	return chardisp_uni_is_accented(ch) ? LOSS_ACCENT : LOSS_SHAPE;
}

static enum loss loss_by_spelling(const struct chardisp_page *page, unsigned int i)
{
	if (chardisp_spell(page, i) == page->cell[i])
		return LOSS_NONE;

	return page->spelling == CHARDISP_IN_CAPITALS ? LOSS_ACCENT : LOSS_SHAPE;
}

/**
 * chardisp_plan_make - choose the spelling, and the characters that are drawn
 * @plan: The plan. Its spelling is the best that may be chosen.
 * @drawn: The designs that are in the slots already.
 *
 * The slots go first to the characters whose stand-ins are worst.
 */
void chardisp_plan_make(struct chardisp_plan *plan, const u16 drawn[CHARDISP_SLOTS])
{
	struct chardisp_page *page = &plan->page;
	u8 claim[CHARDISP_MAX_CELLS] = { };
	u16 *design = plan->design;
	u16 chosen[CHARDISP_SLOTS];
	unsigned int i, count = 0;
	u8 level, highest = 0;

	chardisp_spelling_fit(page);

	for (i = 0; i < page->cells; i++) {
		if (test_bit(i, plan->no_slot))
			continue;

		design[i] = chardisp_choose_design(page->rom, chardisp_spell(page, i));
		if (!design[i])
			continue;

		claim[i] = CLAIM(loss_without_slot(plan, i),
				 uni_is_among(drawn, CHARDISP_SLOTS, design[i]));
		highest = max(highest, claim[i]);
	}

	for (level = highest; level > 0; level--) {
		for (i = 0; i < page->cells; i++) {
			if (claim[i] != level || uni_is_among(chosen, count, design[i]))
				continue;

			if (count < page->slots)
				chosen[count++] = design[i];
			else
				design[i] = 0;
		}
	}

	plan->num_designs = count;
}

/*
 * How far @rom, with @slots glyph slots, falls short of holding all the text of @view.
 * Cells that linger count too, or the best table would change during each redraw.
 */
unsigned int chardisp_font_cost(const struct chardisp_view *view,
				const struct chardisp_geometry *geo,
				const struct chardisp_rom *rom, unsigned int slots)
{
	static const u16 none_drawn[CHARDISP_SLOTS];
	struct chardisp_plan plan;
	unsigned int i, cost;

	chardisp_plan_init(&plan, view, geo, rom, slots);
	chardisp_plan_make(&plan, none_drawn);
	cost = plan.num_designs * CHARDISP_COST_DRAWN;

	for (i = 0; i < plan.page.cells; i++) {
		if (test_bit(i, plan.no_slot))
			continue;

		cost += loss_cost[loss_by_spelling(&plan.page, i)];
		if (!plan.design[i])
			cost += loss_cost[loss_without_slot(&plan, i)];
	}

	return cost;
}
