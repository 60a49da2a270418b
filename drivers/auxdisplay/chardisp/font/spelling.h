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
 * @lingering: A bit for each of them that is on its way out, and needs no slot.
 * @cols: How many are in a row.
 * @cells: How many there are in all.
 * @slots: How many glyphs can be drawn.
 * @spelling: How its Cyrillic and Greek are spelt.
 */
struct chardisp_page {
	const struct chardisp_rom *rom;
	const u16 *cell;
	const unsigned long *lingering;
	unsigned int cols;
	unsigned int cells;
	unsigned int slots;
	enum chardisp_spelling spelling;
};

/* The character to show in cell @i */
u16 chardisp_spell(const struct chardisp_page *page, unsigned int i);

/* Set the best spelling for which the slots suffice, given the @last page that was shown */
void chardisp_spelling_choose(struct chardisp_page *page, const struct chardisp_page *last);

#endif /* _CHARDISP_SPELLING_H */
