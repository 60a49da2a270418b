/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd, for the first panel */

#ifndef _CHARDISP_LCD_H
#define _CHARDISP_LCD_H

#include "../update/display.h"

#if IS_REACHABLE(CONFIG_CHARDISP_LCD)
int devm_chardisp_add_lcd(struct chardisp *cd);
#else
static inline int devm_chardisp_add_lcd(struct chardisp *cd)
{
	return 0;
}
#endif

#endif /* _CHARDISP_LCD_H */
