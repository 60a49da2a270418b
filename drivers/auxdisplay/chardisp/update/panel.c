// SPDX-License-Identifier: GPL-2.0
/* Keeping track of a controller's address counter */

#include <linux/string.h>

#include "panel.h"

/*
 * Where the address counter rests if no cursor needs it. Valid in every mode,
 * and unlike what a fresh chip, a floating bus or swapped nibbles would give.
 */
#define PARKING_ADDR	0x25

static unsigned int row_pitch(const struct chardisp_panel *p)
{
	return chardisp_panel_rows(p) > 2 ? p->chip->row_pitch : 0;
}

unsigned int chardisp_panel_addr(const struct chardisp_panel *p, unsigned int cell)
{
	unsigned int x = cell % p->geo->cols, y = cell / p->geo->cols;

	if (row_pitch(p))
		return y * row_pitch(p) + x;
	if (x >= p->geo->stride)
		return CHARDISP_SECOND_LINE + x - p->geo->stride;

	return y % 2 * CHARDISP_SECOND_LINE + chardisp_row_offset(p->geo, y) + x;
}

void chardisp_panel_seek(struct chardisp_panel *p, enum chardisp_area area, unsigned int addr)
{
	if (p->area == area && p->addr == addr)
		return;

	chardisp_chip_seek(p->chip, &p->link, area, addr);
	p->area = area;
	p->addr = addr;
}

void chardisp_panel_put(struct chardisp_panel *p, enum chardisp_area area, unsigned int addr,
			u8 value)
{
	if (area == CHARDISP_AREA_GLYPHS)
		value |= p->chip->glyph_padding;

	chardisp_panel_seek(p, area, addr);
	chardisp_link_write(&p->link, value);
	p->addr++;

	/* Variants differ in where a line ends */
	if (area == CHARDISP_AREA_TEXT &&
	    (row_pitch(p) ? p->addr % row_pitch(p) == 0 :
			    p->addr % CHARDISP_SECOND_LINE == CHARDISP_LINE_CELLS))
		p->area = CHARDISP_AREA_UNKNOWN;

	/* An address after each blank column keeps runs of zero nibbles short */
	if (area == CHARDISP_AREA_PICTURE && !value && p->link.bus->width == 4)
		p->area = CHARDISP_AREA_UNKNOWN;
}

void chardisp_panel_control(struct chardisp_panel *p, struct chardisp_control control)
{
	if (!memcmp(&control, &p->held.control, sizeof(control)))
		return;

	chardisp_chip_control(&p->link, control);
	p->held.control = control;
}

/* Put the address counter at the cursor, or else at a place that can be checked */
void chardisp_panel_park(struct chardisp_panel *p)
{
	if (p->held.format.graphic)
		chardisp_panel_seek(p, CHARDISP_AREA_PICTURE, PARKING_ADDR);
	else if (p->held.cursor == CHARDISP_NO_CURSOR)
		chardisp_panel_seek(p, CHARDISP_AREA_TEXT, PARKING_ADDR);
	else
		chardisp_panel_seek(p, CHARDISP_AREA_TEXT, chardisp_panel_addr(p, p->held.cursor));
}
