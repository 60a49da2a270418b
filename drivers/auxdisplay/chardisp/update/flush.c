// SPDX-License-Identifier: GPL-2.0
/* Send a controller the difference between a frame and what it holds */

#include <linux/string.h>

#include "../compat.h"
#include "controller.h"

static void flush_cell(struct chardisp_controller *c, unsigned int cell, u8 code)
{
	if (c->held.code[cell] == code)
		return;

	chardisp_ctl_put(c, CHARDISP_DDRAM, chardisp_ctl_addr(c, cell), code);
	c->held.code[cell] = code;
}

static u8 stale_slots(const struct chardisp_controller *c, const struct chardisp_frame *frame)
{
	u8 stale = ~c->held.slots;
	unsigned int slot;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (memcmp(c->held.glyph[slot], frame->glyph[slot], CHARDISP_GLYPH_ROWS))
			stale |= BIT(slot);

	return stale & frame->slots;
}

static void flush_glyph(struct chardisp_controller *c, unsigned int slot, const u8 *rows)
{
	unsigned int row;

	for (row = 0; row < CHARDISP_GLYPH_ROWS; row++)
		if (!(c->held.slots & BIT(slot)) || c->held.glyph[slot][row] != rows[row])
			chardisp_ctl_put(c, CHARDISP_CGRAM,
					 slot * CHARDISP_GLYPH_ROWS + row, rows[row]);

	memcpy(c->held.glyph[slot], rows, CHARDISP_GLYPH_ROWS);
	c->held.slots |= BIT(slot);
}

static void flush_glyphs(struct chardisp_controller *c, const struct chardisp_frame *frame,
			 u8 slots)
{
	unsigned int slot;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (slots & BIT(slot))
			flush_glyph(c, slot, frame->glyph[slot]);
}

static void flush_text(struct chardisp_controller *c, const struct chardisp_frame *frame)
{
	unsigned int cells = chardisp_ctl_cells(c), i;
	u8 stale = stale_slots(c, frame), shown = 0, reused;

	/* First the slots that no cell shows, so that cells can move to them at once */
	for (i = 0; stale && i < cells; i++)
		shown |= chardisp_chip_slots_of(c->chip, frame, c->held.code[i]);
	flush_glyphs(c, frame, stale & ~shown);
	stale &= shown;
	reused = stale & (c->held.drawn | frame->drawn);

	/*
	 * Cells follow a user's glyph when it is redefined. But a slot that is to
	 * mean another character has to leave the glass first.
	 */
	for (i = 0; reused && i < cells; i++) {
		u8 code = frame->code[i];

		if (chardisp_chip_slots_of(c->chip, frame, c->held.code[i]) & reused)
			flush_cell(c, i, chardisp_chip_slots_of(c->chip, frame, code) & stale ?
				   ' ' : code);
	}

	flush_glyphs(c, frame, stale);
	c->held.drawn = frame->drawn;

	for (i = 0; i < cells; i++)
		flush_cell(c, i, frame->code[i]);
}

static void flush_picture(struct chardisp_controller *c, const struct chardisp_frame *frame)
{
	unsigned int band, x;

	for (band = 0; band < CHARDISP_BANDS; band++)
		for (x = 0; x < CHARDISP_BITMAP_WIDTH; x++)
			if (c->held.column[band][x] != frame->column[band][x])
				chardisp_ctl_put(c, CHARDISP_GDRAM,
						 band * CHARDISP_BAND_ADDRS + x,
						 frame->column[band][x]);

	memcpy(c->held.column, frame->column, sizeof(frame->column));
}

static bool holds(const struct chardisp_controller *c, const struct chardisp_frame *frame)
{
	const struct chardisp_frame *held = &c->held;

	if (held->cursor != frame->cursor || held->format.font != frame->format.font ||
	    memcmp(&held->control, &frame->control, sizeof(held->control)) ||
	    memcmp(&held->extras, &frame->extras, sizeof(held->extras)))
		return false;

	if (frame->format.graphic)
		return !memcmp(held->column, frame->column, sizeof(held->column));

	return held->drawn == frame->drawn && !stale_slots(c, frame) &&
	       !memcmp(held->code, frame->code, chardisp_ctl_cells(c));
}

/**
 * chardisp_flush - make a started panel show a frame
 * @c: The controller.
 * @frame: The frame, in the format that the controller was started with. Its font
 *	table may differ if the chip can set that alone.
 * @confirm: Spend a transfer, if need be, to see that the panel is there.
 *
 * Return: 0 once the controller has it all, or an errno, after which
 * the panel has to be started again.
 */
int chardisp_flush(struct chardisp_controller *c, const struct chardisp_frame *frame, bool confirm)
{
	struct chardisp_control both = c->held.control;
	bool new_font = c->held.format.font != frame->format.font;
	bool readable = c->link.bus->readable;

	if (holds(c, frame)) {
		if (!confirm)
			return c->link.error;
		if (c->link.bus->acknowledged)
			chardisp_chip_entry_mode(&c->link);
	}

	chardisp_check_address(c);

	/* What goes out does so before the drawing, what comes on after it */
	both.display &= frame->control.display && !new_font;
	both.cursor &= frame->control.cursor;
	both.blink &= frame->control.blink;
	chardisp_ctl_control(c, both);

	if (new_font) {
		c->chip->ops->set_font(&c->link, frame);
		c->held.format.font = frame->format.font;
		c->ram = CHARDISP_RAM_UNKNOWN;
	}

	c->held.cursor = frame->cursor;
	if (memcmp(&c->held.extras, &frame->extras, sizeof(frame->extras))) {
		c->chip->ops->set_extras(&c->link, frame);
		c->held.extras = frame->extras;
		c->ram = CHARDISP_RAM_UNKNOWN;
		chardisp_ctl_park(c);
	}

	if (frame->format.graphic)
		flush_picture(c, frame);
	else
		flush_text(c, frame);

	if (frame->cursor != CHARDISP_NO_CURSOR || c->ram == CHARDISP_CGRAM ||
	    (readable && frame->format.graphic) ||
	    (readable && confirm && c->ram == CHARDISP_RAM_UNKNOWN))
		chardisp_ctl_park(c);
	chardisp_ctl_control(c, frame->control);

	chardisp_link_send(&c->link);
	if (readable)
		chardisp_link_wait(&c->link);
	chardisp_check_address(c);

	return c->link.error;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_flush);
