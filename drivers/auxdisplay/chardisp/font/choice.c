// SPDX-License-Identifier: GPL-2.0
/* How one character is shown with a given ROM */

#include <linux/errno.h>
#include <linux/types.h>

#include "choice.h"
#include "glyphs.h"
#include "rom.h"
#include "similar.h"

static int find_in_rom(const struct chardisp_rom *rom, u16 ch,
		       int (*find)(const struct chardisp_rom *rom, u16 ch))
{
	while (ch) {
		int code = find(rom, ch);

		if (code >= 0)
			return code;
		ch = chardisp_uni_twin(ch);
	}

	return -ENOENT;
}

int chardisp_choose_cell(const struct chardisp_rom *rom, u16 ch)
{
	return find_in_rom(rom, ch, chardisp_rom_find);
}

u16 chardisp_choose_design(const struct chardisp_rom *rom, u16 ch)
{
	u8 rows[CHARDISP_GLYPH_ROWS];

	if (chardisp_choose_cell(rom, ch) >= 0)
		return 0;

	while (ch && !chardisp_glyph_draw(ch, rows))
		ch = chardisp_uni_twin(ch);

	return ch;
}

static bool is_digit(u16 ch)
{
	return ch >= '0' && ch <= '9';
}

static bool is_any_digit(u16 ch)
{
	return is_digit(chardisp_uni_plainer(ch) ?: ch);
}

u8 chardisp_choose_code(const struct chardisp_rom *rom, u16 left, u16 ch, u16 right)
{
	while (ch) {
		int code = chardisp_choose_cell(rom, ch);

		if (code < 0)
			code = find_in_rom(rom, ch, chardisp_rom_find_unsure);
		if (code >= 0)
			return code;

		/* m² may be m2, but 10² is not 102, 2·3 not 2.3, and ~5 not -5 */
		ch = chardisp_uni_plainer(ch);
		if ((is_digit(ch) || ch == '.' || ch == ',' || ch == '-') &&
		    (is_any_digit(left) || is_any_digit(right)))
			break;
	}

	/* Every ROM has it where ASCII does, and the space too */
	return '?';
}

enum chardisp_loss chardisp_choose_loss(const struct chardisp_rom *rom, u16 ch)
{
	if (chardisp_choose_cell(rom, ch) >= 0)
		return CHARDISP_LOSS_NONE;
	if (chardisp_choose_code(rom, 0, ch, 0) == '?')
		return CHARDISP_LOSS_ALL;

	return chardisp_uni_is_accented(ch) ? CHARDISP_LOSS_ACCENT : CHARDISP_LOSS_SHAPE;
}
