/* SPDX-License-Identifier: GPL-2.0 */
/* How one character is shown with a given ROM */

#ifndef _CHARDISP_CHOICE_H
#define _CHARDISP_CHOICE_H

#include <linux/types.h>

struct chardisp_rom;

/* What a character loses if it is not drawn */
enum chardisp_loss {
	CHARDISP_LOSS_NONE,
	CHARDISP_LOSS_ACCENT,	/* e for é */
	CHARDISP_LOSS_SHAPE,	/* = for ▄ */
	CHARDISP_LOSS_ALL,	/* a question mark */
};

/* The code of the cell that is known to show @ch or a twin of it, or -ENOENT */
int chardisp_choose_cell(const struct chardisp_rom *rom, u16 ch);

/* The character whose design should be drawn for @ch, or 0 if none should or can */
u16 chardisp_choose_design(const struct chardisp_rom *rom, u16 ch);

/* The best that the ROM alone can do for @ch, between the cells @left and @right */
u8 chardisp_choose_code(const struct chardisp_rom *rom, u16 left, u16 ch, u16 right);

enum chardisp_loss chardisp_choose_loss(const struct chardisp_rom *rom, u16 ch);

#endif /* _CHARDISP_CHOICE_H */
