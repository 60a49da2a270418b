// SPDX-License-Identifier: GPL-2.0
/* The driver's own 5x8 designs, for characters that a ROM lacks */

#include <linux/kernel.h>
#include <linux/types.h>

#include "../compat.h"
#include "glyphs.h"
#include "similar.h"
#include "unicode.h"

#include "glyph-designs.h"

#define GLYPH_LAST_ROW	(CHARDISP_GLYPH_ROWS - 1)

static bool glyph_find(const struct glyph_strip *strip, size_t count, u16 ch, u8 *rows)
{
	unsigned int i, row;

	for (; count; count--, strip++) {
		for (i = 0; strip->chars[i]; i++) {
			if (strip->chars[i] != ch)
				continue;

			for (row = 0; row < CHARDISP_GLYPH_ROWS; row++)
				rows[row] = strip->dots[row][i];
			return true;
		}
	}

	return false;
}

/* A form of @base that leaves free the last row, or else the first two */
static bool glyph_find_base(u16 base, bool accent_below, u8 *rows)
{
	for (; base; base = chardisp_uni_twin(base)) {
		if (!accent_below &&
		    glyph_find(glyph_low_forms, ARRAY_SIZE(glyph_low_forms), base, rows))
			return true;

		if (glyph_find(glyph_designs, ARRAY_SIZE(glyph_designs), base, rows))
			return accent_below ? !rows[GLYPH_LAST_ROW] : !rows[0] && !rows[1];
	}

	return false;
}

bool chardisp_glyph_draw(u16 ch, u8 rows[CHARDISP_GLYPH_ROWS])
{
	u8 accent[CHARDISP_GLYPH_ROWS], letter[CHARDISP_GLYPH_ROWS];
	unsigned int row;
	u16 base, mark;

	if (glyph_find(glyph_designs, ARRAY_SIZE(glyph_designs), ch, rows))
		return true;

	base = chardisp_uni_decompose(ch, &mark);
	if (!base ||
	    !glyph_find(glyph_accents, ARRAY_SIZE(glyph_accents), mark, accent) ||
	    !glyph_find_base(base, accent[GLYPH_LAST_ROW], letter))
		return false;

	for (row = 0; row < CHARDISP_GLYPH_ROWS; row++)
		rows[row] = letter[row] | accent[row];

	return true;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_glyph_draw);
