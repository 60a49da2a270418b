/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' character ROMs hold */

#ifndef _CHARDISP_ROM_H
#define _CHARDISP_ROM_H

#include <linux/types.h>

struct chardisp_rom;

extern const struct chardisp_rom chardisp_rom_ws0010_ft00;
extern const struct chardisp_rom chardisp_rom_ws0010_ft01;
extern const struct chardisp_rom chardisp_rom_ws0010_ft10;
extern const struct chardisp_rom chardisp_rom_ws0010_ft11;
extern const struct chardisp_rom chardisp_rom_a00;
extern const struct chardisp_rom chardisp_rom_a02;
extern const struct chardisp_rom chardisp_rom_cyrillic;
extern const struct chardisp_rom chardisp_rom_st7032_0d;
extern const struct chardisp_rom chardisp_rom_us2066_a;
extern const struct chardisp_rom chardisp_rom_us2066_b;
extern const struct chardisp_rom chardisp_rom_us2066_c;

/* The code, 0x10 or above, of the cell that is known to show @ch, or -ENOENT */
int chardisp_rom_find(const struct chardisp_rom *rom, u16 ch);

/* The same among the cells whose reading is open to doubt */
int chardisp_rom_find_unsure(const struct chardisp_rom *rom, u16 ch);

/* The character at @code, or 0 if the chart has no name for that cell */
u16 chardisp_rom_char(const struct chardisp_rom *rom, u8 code);

#endif /* _CHARDISP_ROM_H */
