// SPDX-License-Identifier: GPL-2.0
/* Keeping track of a controller's address counter */

#include <linux/string.h>

#include "panel.h"

/*
 * Where the address counter rests if no cursor needs it. Valid in every mode,
 * and unlike what a fresh chip, a floating bus or swapped nibbles would give.
 */
#define PARKING_ADDR	0x25

static unsigned int row_pitch(const struct chardisp_controller *c)
{
	return chardisp_ctl_rows(c) > 2 ? c->chip->row_pitch : 0;
}

unsigned int chardisp_ctl_addr(const struct chardisp_controller *c, unsigned int cell)
{
	unsigned int x = cell % c->geo->cols, y = cell / c->geo->cols;

	if (row_pitch(c))
		return y * row_pitch(c) + x;
	if (x >= c->geo->stride)
		return CHARDISP_SECOND_LINE + x - c->geo->stride;

	return y % 2 * CHARDISP_SECOND_LINE + chardisp_row_offset(c->geo, y) + x;
}

void chardisp_ctl_seek(struct chardisp_controller *c, enum chardisp_ram ram, unsigned int addr)
{
	if (c->ram == ram && c->addr == addr)
		return;

	chardisp_chip_seek(c->chip, &c->link, ram, addr);
	c->ram = ram;
	c->addr = addr;
}

void chardisp_ctl_put(struct chardisp_controller *c, enum chardisp_ram ram, unsigned int addr,
		      u8 value)
{
	if (ram == CHARDISP_CGRAM)
		value |= c->chip->glyph_padding;

	chardisp_ctl_seek(c, ram, addr);
	chardisp_link_write(&c->link, value);
	c->addr++;

	/* Variants differ in where a line ends */
	if (ram == CHARDISP_DDRAM &&
	    (row_pitch(c) ? c->addr % row_pitch(c) == 0 :
	     c->addr % CHARDISP_SECOND_LINE == CHARDISP_LINE_CELLS))
		c->ram = CHARDISP_RAM_UNKNOWN;

	/* An address after each blank column keeps runs of zero nibbles short */
	if (ram == CHARDISP_GDRAM && !value && c->link.bus->width == 4)
		c->ram = CHARDISP_RAM_UNKNOWN;
}

void chardisp_ctl_control(struct chardisp_controller *c, struct chardisp_control control)
{
	if (!memcmp(&control, &c->held.control, sizeof(control)))
		return;

	chardisp_chip_display_control(&c->link, control);
	c->held.control = control;
}

/* Put the address counter at the cursor, or else at a place that can be checked */
void chardisp_ctl_park(struct chardisp_controller *c)
{
	if (c->held.format.graphic)
		chardisp_ctl_seek(c, CHARDISP_GDRAM, PARKING_ADDR);
	else if (c->held.cursor == CHARDISP_NO_CURSOR)
		chardisp_ctl_seek(c, CHARDISP_DDRAM, PARKING_ADDR);
	else
		chardisp_ctl_seek(c, CHARDISP_DDRAM, chardisp_ctl_addr(c, c->held.cursor));
}
