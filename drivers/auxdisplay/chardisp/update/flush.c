// SPDX-License-Identifier: GPL-2.0
/* Send a controller the difference between a frame and what it holds */

#include <linux/string.h>

#include "panel.h"

static void flush_cell(struct chardisp_panel *p, unsigned int cell, u8 code)
{
	if (p->held.code[cell] == code)
		return;

	chardisp_panel_put(p, CHARDISP_AREA_TEXT, chardisp_panel_addr(p, cell), code);
	p->held.code[cell] = code;
}

static u8 stale_slots(const struct chardisp_panel *p, const struct chardisp_frame *frame)
{
	u8 stale = ~p->held.slots;
	unsigned int slot;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (memcmp(p->held.glyph[slot], frame->glyph[slot], CHARDISP_GLYPH_ROWS))
			stale |= BIT(slot);

	return stale & frame->slots;
}

static void flush_glyph(struct chardisp_panel *p, unsigned int slot, const u8 *rows)
{
	unsigned int row;

	for (row = 0; row < CHARDISP_GLYPH_ROWS; row++)
		if (!(p->held.slots & BIT(slot)) || p->held.glyph[slot][row] != rows[row])
			chardisp_panel_put(p, CHARDISP_AREA_GLYPHS,
					   slot * CHARDISP_GLYPH_ROWS + row, rows[row]);

	memcpy(p->held.glyph[slot], rows, CHARDISP_GLYPH_ROWS);
	p->held.slots |= BIT(slot);
}

static void flush_glyphs(struct chardisp_panel *p, const struct chardisp_frame *frame, u8 slots)
{
	unsigned int slot;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (slots & BIT(slot))
			flush_glyph(p, slot, frame->glyph[slot]);
}

static void flush_text(struct chardisp_panel *p, const struct chardisp_frame *frame)
{
	unsigned int cells = chardisp_panel_cells(p), i;
	u8 stale = stale_slots(p, frame), shown = 0, reused;

	/* First the slots that no cell shows, so that cells can move to them at once */
	for (i = 0; stale && i < cells; i++)
		shown |= chardisp_chip_slots_of(p->chip, frame, p->held.code[i]);
	flush_glyphs(p, frame, stale & ~shown);
	stale &= shown;
	reused = stale & (p->held.drawn | frame->drawn);

	/*
	 * Cells follow a user's glyph when it is redefined. But a slot that is to
	 * mean another character has to leave the glass first.
	 */
	for (i = 0; reused && i < cells; i++) {
		u8 code = frame->code[i];

		if (chardisp_chip_slots_of(p->chip, frame, p->held.code[i]) & reused)
			flush_cell(p, i, chardisp_chip_slots_of(p->chip, frame, code) & stale ?
					 ' ' : code);
	}

	flush_glyphs(p, frame, stale);
	p->held.drawn = frame->drawn;

	for (i = 0; i < cells; i++)
		flush_cell(p, i, frame->code[i]);
}

static void flush_picture(struct chardisp_panel *p, const struct chardisp_frame *frame)
{
	unsigned int band, x;

	for (band = 0; band < CHARDISP_BANDS; band++)
		for (x = 0; x < CHARDISP_BITMAP_WIDTH; x++)
			if (p->held.column[band][x] != frame->column[band][x])
				chardisp_panel_put(p, CHARDISP_AREA_PICTURE,
						   band * CHARDISP_BAND_ADDRS + x,
						   frame->column[band][x]);

	memcpy(p->held.column, frame->column, sizeof(frame->column));
}

static bool holds(const struct chardisp_panel *p, const struct chardisp_frame *frame)
{
	const struct chardisp_frame *held = &p->held;

	if (held->cursor != frame->cursor ||
	    memcmp(&held->control, &frame->control, sizeof(held->control)) ||
	    memcmp(&held->extras, &frame->extras, sizeof(held->extras)))
		return false;

	if (frame->format.graphic)
		return !memcmp(held->column, frame->column, sizeof(held->column));

	return held->drawn == frame->drawn && !stale_slots(p, frame) &&
	       !memcmp(held->code, frame->code, chardisp_panel_cells(p));
}

/**
 * chardisp_flush - make a started panel show a frame
 * @p: The panel.
 * @frame: The frame, in the format that the panel was started with.
 * @confirm: Spend a transfer, if need be, to see that the panel is there.
 *
 * Return: 0 once the controller has it all, or an errno, after which
 * the panel has to be started again.
 */
int chardisp_flush(struct chardisp_panel *p, const struct chardisp_frame *frame, bool confirm)
{
	struct chardisp_control both = p->held.control;
	bool readable = p->link.bus->readable;

	if (!confirm && holds(p, frame))
		return p->link.error;

	chardisp_check_address(p);

	/* What goes out does so before the drawing, what comes on after it */
	both.display &= frame->control.display;
	both.cursor &= frame->control.cursor;
	both.blink &= frame->control.blink;
	chardisp_panel_control(p, both);

	p->held.cursor = frame->cursor;
	if (memcmp(&p->held.extras, &frame->extras, sizeof(frame->extras))) {
		p->chip->ops->set_extras(&p->link, frame);
		p->held.extras = frame->extras;
		p->area = CHARDISP_AREA_UNKNOWN;
		chardisp_panel_park(p);
	}

	if (frame->format.graphic)
		flush_picture(p, frame);
	else
		flush_text(p, frame);

	if (frame->cursor != CHARDISP_NO_CURSOR || p->area == CHARDISP_AREA_GLYPHS ||
	    (readable && frame->format.graphic) ||
	    (readable && confirm && p->area == CHARDISP_AREA_UNKNOWN))
		chardisp_panel_park(p);
	chardisp_panel_control(p, frame->control);

	chardisp_link_send(&p->link);
	if (readable)
		chardisp_link_wait(&p->link);
	chardisp_check_address(p);

	return p->link.error;
}
