/* SPDX-License-Identifier: GPL-2.0 */
/* What /dev/lcd does to the screen */

#ifndef _CHARDISP_LCD_H
#define _CHARDISP_LCD_H

#include <linux/types.h>

#include "screen.h"

struct chardisp;
struct device;

/**
 * struct chardisp_pen - where the next character goes
 * @x: The column. Not always charlcd's: see lcd_put().
 * @y: The row.
 * @last: The cell that an accent would go on, or -1.
 */
struct chardisp_pen {
	unsigned long x;
	unsigned long y;
	int last;
};

/**
 * struct chardisp_partial - the first bytes of what may become a UTF-8 character
 * @len: How many have come.
 * @bytes: The bytes. For the time being they are on the screen as ROM codes.
 * @index: The cell that each went to, or -1.
 * @under: What was there.
 * @pen: The pen before the first.
 * @column: charlcd's column then.
 */
struct chardisp_partial {
	unsigned int len;
	u8 bytes[CHARDISP_UTF8_MAX];
	int index[CHARDISP_UTF8_MAX];
	struct chardisp_cell under[CHARDISP_UTF8_MAX];
	struct chardisp_pen pen;
	unsigned long column;
};

/**
 * struct chardisp_lcd - the state of /dev/lcd on a panel
 * @pen: The position.
 * @partial: An unfinished character.
 * @greeting: The screen still holds charlcd's boot text.
 * @backlight_taken: sysfs has set the backlight since charlcd last did.
 */
struct chardisp_lcd {
	struct chardisp_pen pen;
	struct chardisp_partial partial;
	bool greeting;
	bool backlight_taken;
};

int devm_chardisp_lcd_attach(struct device *dev, struct chardisp *cd);
void chardisp_lcd_drop_greeting(struct chardisp *cd, unsigned int first, unsigned int count);

#endif /* _CHARDISP_LCD_H */
