/* SPDX-License-Identifier: GPL-2.0 */
/* How a screen's Cyrillic and Greek are spelt, so that the glyph slots suffice */

#ifndef _CHARDISP_SPELLING_H
#define _CHARDISP_SPELLING_H

#include <linux/types.h>

struct chardisp_rom;

/* From the best to the one that needs no slot */
enum chardisp_spelling {
	CHARDISP_AS_WRITTEN,
	CHARDISP_IN_CAPITALS,
	CHARDISP_IN_LATIN,
};

/**
 * struct chardisp_page - a screen of text, and the means to show it
 * @rom: The font table.
 * @cell: The characters, row by row.
 * @no_slot: A bit for each of them that asks for no glyph slot.
 * @cols: How many are in a row.
 * @cells: How many there are in all.
 * @slots: How many glyphs can be drawn.
 * @spelling: How its Cyrillic and Greek are spelt.
 */
struct chardisp_page {
	const struct chardisp_rom *rom;
	const u16 *cell;
	const unsigned long *no_slot;
	unsigned int cols;
	unsigned int cells;
	unsigned int slots;
	enum chardisp_spelling spelling;
};

/* The character to show in cell @i */
u16 chardisp_spell(const struct chardisp_page *page, unsigned int i);

/* Make the page's spelling plainer until its slots suffice */
void chardisp_spelling_fit(struct chardisp_page *page);

/* Whether all that the ROM lacks in the cells @before is still there, or has scrolled off */
bool chardisp_only_scrolled(const struct chardisp_page *page, const u16 *before);

#endif /* _CHARDISP_SPELLING_H */
