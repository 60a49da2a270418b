/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd, as something that a panel can be plugged into and out of */

#ifndef _CHARDISP_LCD_PORT_H
#define _CHARDISP_LCD_PORT_H

#include <linux/types.h>

#include "charlcd.h"

enum chardisp_lcd_op {
	/* Modes: arg is 0 or 1 */
	CHARDISP_LCD_DISPLAY,
	CHARDISP_LCD_CURSOR,
	CHARDISP_LCD_BLINK,
	CHARDISP_LCD_TALL,
	CHARDISP_LCD_TWO_LINES,
	CHARDISP_LCD_BACKLIGHT,

	CHARDISP_LCD_PRINT,		/* arg is a byte */
	CHARDISP_LCD_MOVED,		/* to lcd->addr */
	CHARDISP_LCD_SHIFT_CURSOR,	/* arg is 1 for left */
	CHARDISP_LCD_SHIFT_DISPLAY,	/* likewise */
	CHARDISP_LCD_CLEAR,
	CHARDISP_LCD_INIT,
	CHARDISP_LCD_GLYPH,		/* arg is the slot; hex has two digits a row */
	CHARDISP_LCD_GREETED,		/* the screen holds the boot text */
};

/*
 * Takes one call from charlcd, and finds its data in lcd->drvdata. Returns whether
 * charlcd should move its position after a PRINT or SHIFT_CURSOR.
 */
typedef bool (*chardisp_lcd_handler_t)(struct charlcd *lcd, enum chardisp_lcd_op op,
				       unsigned int arg, const char *hex);

int chardisp_lcd_port_attach(chardisp_lcd_handler_t handler, void *data,
			     unsigned int width, unsigned int height);
void chardisp_lcd_port_detach(void);
void chardisp_lcd_port_set_modes(bool display, bool cursor, bool backlight);
void chardisp_lcd_port_end_flash(void);

#endif /* _CHARDISP_LCD_PORT_H */
