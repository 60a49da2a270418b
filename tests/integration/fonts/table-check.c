// SPDX-License-Identifier: GPL-2.0
/*
 * Prints each slip in the writing of the driver's character tables: strings that do
 * not pair up, an entry that hides behind an earlier one, ranges out of order.
 * The tables are private to their files, which are therefore included.
 */

#include <stdio.h>

#include "rom.c"
#include "similar.c"
#include "unicode.c"

static const struct chardisp_rom * const roms[] = {
	&chardisp_rom_ws0010_ft00, &chardisp_rom_ws0010_ft01, &chardisp_rom_ws0010_ft10,
	&chardisp_rom_ws0010_ft11, &chardisp_rom_a00, &chardisp_rom_a02, &chardisp_rom_cyrillic,
	&chardisp_rom_st7032_0d, &chardisp_rom_us2066_a, &chardisp_rom_us2066_b,
	&chardisp_rom_us2066_c,
};

static int slips;

static void expect(bool good, const char *slip, unsigned int where)
{
	if (good)
		return;

	printf("%s: %04X\n", slip, where);
	slips++;
}

static size_t length(const u16 *s)
{
	size_t n = 0;

	while (s[n])
		n++;

	return n;
}

static void check_maps(const struct uni_map *maps, size_t count)
{
	for (const struct uni_map *map = maps; map < maps + count; map++) {
		expect(length(map->from) == length(map->to), "unpaired strings", map->from[0]);
		for (size_t i = 0; map->from[i] && map->to[i]; i++)
			expect(uni_look_up(maps, count, map->from[i]) == map->to[i],
			       "hidden by an earlier entry", map->from[i]);
	}
}

static void check_ranges(const struct uni_range *range, size_t count)
{
	for (u32 before = 0; count--; before = range++->last)
		expect(before < range->first && range->first <= range->last, "range out of order",
		       range->first);
}

int main(void)
{
	size_t i;

	check_ranges(uni_zero_widths, ARRAY_SIZE(uni_zero_widths));
	check_maps(uni_emoji, ARRAY_SIZE(uni_emoji));
	check_maps(uni_latins, ARRAY_SIZE(uni_latins));
	check_maps(uni_twins, ARRAY_SIZE(uni_twins));
	check_maps(uni_plainers, ARRAY_SIZE(uni_plainers));

	for (i = 0; i < ARRAY_SIZE(uni_accents); i++) {
		check_maps(&uni_accents[i].letters, 1);
		expect(chardisp_uni_zero_width(uni_accents[i].mark), "an accent that takes a cell",
		       uni_accents[i].mark);
	}
	for (i = 0; i < ARRAY_SIZE(uni_compounds); i++)
		expect(length(uni_compounds[i]) <= 1 + CHARDISP_SPLIT_MAX, "too many cells",
		       uni_compounds[i][0]);
	for (i = 0; i < ARRAY_SIZE(uni_voiced_kana); i++)
		check_maps(&uni_voiced_kana[i].letters, 1);
	for (i = 0; i < ARRAY_SIZE(roms); i++)
		expect(length(roms[i]->chart) == 240, "a chart of the wrong length", i);

	return slips > 0;
}
