// SPDX-License-Identifier: GPL-2.0
/*
 * Prints "CHARACTER CODE HOW" for all that the driver finds in a ROM. HOW is
 * "sure", "unsure", or "twin" for a character that is found through its twins.
 */

#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "rom.h"
#include "similar.h"

static const struct {
	const char *name;
	const struct chardisp_rom *rom;
} roms[] = {
	{ "hd44780-a00", &chardisp_rom_a00 },
	{ "hd44780-a02", &chardisp_rom_a02 },
	{ "hd44780-cyrillic", &chardisp_rom_cyrillic },
	{ "st7032-0d", &chardisp_rom_st7032_0d },
	{ "us2066-a", &chardisp_rom_us2066_a },
	{ "us2066-b", &chardisp_rom_us2066_b },
	{ "us2066-c", &chardisp_rom_us2066_c },
	{ "ws0010-ft00", &chardisp_rom_ws0010_ft00 },
	{ "ws0010-ft01", &chardisp_rom_ws0010_ft01 },
	{ "ws0010-ft10", &chardisp_rom_ws0010_ft10 },
	{ "ws0010-ft11", &chardisp_rom_ws0010_ft11 },
};

static void print(u16 ch, int code, const char *how)
{
	if (code >= 0)
		printf("U+%04X\t0x%02X\t%s\n", ch, code, how);
}

static void dump(const struct chardisp_rom *rom)
{
	unsigned int ch;
	u16 twin;

	for (ch = 0; ch <= 0xffff; ch++) {
		print(ch, chardisp_rom_find(rom, ch), "sure");
		print(ch, chardisp_rom_find_unsure(rom, ch), "unsure");
		for (twin = chardisp_uni_twin(ch); twin; twin = chardisp_uni_twin(twin))
			print(ch, chardisp_rom_find(rom, twin), "twin");
	}
}

int main(int argc, char **argv)
{
	size_t i;

	for (i = 0; argc == 2 && i < ARRAY_SIZE(roms); i++) {
		if (!strcmp(argv[1], roms[i].name)) {
			dump(roms[i].rom);
			return 0;
		}
	}

	fprintf(stderr, "usage: rom-dump TABLE, which is a .tsv file's name less the suffix\n");
	return 2;
}
