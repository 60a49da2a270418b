// SPDX-License-Identifier: GPL-2.0
/* Map characters to ROM codes and glyph slots, and find the font table that suits them */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "../chip/chip.h"
#include "../compat.h"
#include "../font/choice.h"
#include "../font/glyphs.h"
#include "../font/rom.h"
#include "../font/similar.h"
#include "plan.h"
#include "render.h"

static struct chardisp_format format_for(const struct chardisp_chip *chip,
					 const struct chardisp_geometry *geo,
					 const struct chardisp_settings *set)
{
	struct chardisp_format format = { .graphic = set->graphic };
	bool may_use_one_line = chip->features & CHARDISP_HAS_ONE_LINE;

	if (chardisp_is_split(geo))
		may_use_one_line = false;
	if (geo->rows > 1 && (chip->features & CHARDISP_KEEPS_TWO_LINES))
		may_use_one_line = false;

	format.two_lines = !set->one_line || !may_use_one_line;
	if (chip->features & (CHARDISP_HAS_5X10 | CHARDISP_HAS_DOUBLE_HEIGHT))
		format.tall = set->tall && !format.two_lines;
	if (chip->features & CHARDISP_HAS_FONT_SELECT)
		format.font = set->font;

	return format;
}

/* A slot is free unless a cell names it. Some programs do so before they define it. */
static u8 find_free_slots(const struct chardisp_chip *chip, const struct chardisp_geometry *geo,
			  const struct chardisp_view *view, const struct chardisp_frame *frame)
{
	u8 named = 0, free = 0;
	unsigned int i;

	for (i = 0; i < chardisp_cells(geo); i++)
		if (chardisp_is_raw(view->cell[i]) && !test_bit(i, view->lingering))
			named |= chardisp_chip_slots_of(chip, frame, view->cell[i]);

	for (i = 0; i < chip->sure_slots; i++) {
		u8 slots = chardisp_chip_slots_of(chip, frame, i);

		/* A 5x10 glyph goes by the first of its two slots */
		if (i == __ffs(slots) && !(slots & named))
			free |= BIT(i);
	}

	return free;
}

/* The slots that hold a user's glyph, unless they are lent */
static u8 find_user_slots(const struct chardisp_renderer *r, const struct chardisp_view *view,
			  const struct chardisp_frame *frame)
{
	unsigned int slot;
	u8 slots = 0;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (view->set.user_slots & BIT(slot))
			slots |= chardisp_chip_slots_of(r->chip, frame, slot);

	return slots;
}

static void forget_designs(struct chardisp_renderer *r, u8 slots)
{
	unsigned int slot;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (slots & BIT(slot))
			r->design[slot] = 0;
}

static void draw_slot(const struct chardisp_renderer *r, struct chardisp_frame *frame,
		      unsigned int slot)
{
	u8 slots = chardisp_chip_slots_of(r->chip, frame, slot);

	if (frame->drawn & slots)
		return;

	frame->drawn |= slots;
	memset(frame->glyph[__fls(slots)], 0, CHARDISP_GLYPH_ROWS);
	chardisp_glyph_draw(r->design[slot], frame->glyph[slot]);
}

/* Keep @design in the slot that it has from an earlier cell or frame. Returns that or -ENOENT. */
static int keep_slot(const struct chardisp_renderer *r, struct chardisp_frame *frame, u16 design)
{
	unsigned int slot;

	for (slot = 0; design && slot < CHARDISP_SLOTS; slot++) {
		if (r->design[slot] == design) {
			draw_slot(r, frame, slot);
			return slot;
		}
	}

	return -ENOENT;
}

/* Those of @slots that are also @better, if there are any */
static u8 prefer(u8 slots, u8 better)
{
	return slots & better ? slots & better : slots;
}

/* Draw @design into the free slot that is missed least. The plan has left one. */
static void take_slot(struct chardisp_renderer *r, struct chardisp_frame *frame, u16 design,
		      u8 user_slots)
{
	u8 free = r->free_slots & ~frame->drawn;
	unsigned int slot;
	u8 empty = 0;

	for (slot = 0; slot < CHARDISP_SLOTS; slot++)
		if (!r->design[slot])
			empty |= BIT(slot);

	free = prefer(free, ~user_slots);
	/* To reuse a slot that is on the glass, its cells have to blink out first */
	free = prefer(free, ~r->shown_slots);
	free = prefer(free, empty);

	/* Animations count upwards, and would chase a borrower from slot to slot */
	slot = free & user_slots ? __fls(free) : __ffs(free);
	r->design[slot] = design;
	draw_slot(r, frame, slot);
}

static void make_plan(struct chardisp_renderer *r, const struct chardisp_view *view,
		      const struct chardisp_frame *frame, struct chardisp_plan *plan)
{
	const struct chardisp_rom *rom = r->chip->fonts[view->set.font].rom;
	u8 free = find_free_slots(r->chip, r->geo, view, frame);

	chardisp_plan_init(plan, view, r->geo, rom, hweight8(free));
	bitmap_or(plan->no_slot, plan->no_slot, view->lingering, CHARDISP_MAX_CELLS);

	/* Text that only scrolls keeps its spelling, or that would flip back and forth */
	if (r->spelling != CHARDISP_AS_WRITTEN && rom == r->rom &&
	    hweight8(free) <= hweight8(r->free_slots) &&
	    chardisp_only_scrolled(&plan->page, r->cell))
		plan->page.spelling = r->spelling;

	forget_designs(r, ~free);
	chardisp_plan_make(plan, r->design);

	memcpy(r->cell, view->cell, sizeof(r->cell));
	r->rom = rom;
	r->spelling = plan->page.spelling;
	r->free_slots = free;
}

static void set_cell(struct chardisp_renderer *r, struct chardisp_frame *frame, unsigned int i,
		     u8 code, u16 shown)
{
	frame->code[i] = code < CHARDISP_SLOTS ? r->chip->first_glyph_code + code : code;
	r->shown[i] = shown;
}

/* Cell @i holds a ROM code, or that of a user glyph */
static void render_code(struct chardisp_renderer *r, struct chardisp_frame *frame, unsigned int i)
{
	u8 code = r->cell[i];
	u8 slots = chardisp_chip_slots_of(r->chip, frame, code);

	/* It lingers, and new text has taken its slot */
	if (slots & frame->drawn) {
		set_cell(r, frame, i, ' ', ' ');
		return;
	}

	frame->slots |= slots;
	set_cell(r, frame, i, code, chardisp_rom_char(r->rom, code) ?: r->cell[i]);
}

/* A letter that is shown by a twin from another alphabet is still that letter */
static u16 shown_as(u16 ch, u16 twin)
{
	if (chardisp_uni_is_accented(ch) || chardisp_uni_is_cyrillic(ch) ||
	    chardisp_uni_is_greek(ch))
		return ch;

	return twin;
}

static void render_char(struct chardisp_renderer *r, struct chardisp_frame *frame,
			const struct chardisp_plan *plan, unsigned int i)
{
	bool was_drawn = frame->code[i] < CHARDISP_FIRST_ROM_CODE || frame->code[i] == ' ';
	bool lingers = test_bit(i, plan->no_slot);
	u16 ch = chardisp_spell(&plan->page, i);
	u16 design;
	int code;

	code = chardisp_rom_find(r->rom, ch);
	if (code >= 0) {
		set_cell(r, frame, i, code, ch);
		return;
	}

	code = chardisp_choose_cell(r->rom, ch);
	if (code >= 0) {
		set_cell(r, frame, i, code, shown_as(ch, chardisp_rom_char(r->rom, code)));
		return;
	}

	design = lingers ? chardisp_choose_design(r->rom, ch) : plan->design[i];
	code = keep_slot(r, frame, design);
	if (code >= 0) {
		set_cell(r, frame, i, code, shown_as(ch, design));
	} else if (design && was_drawn) {
		/* It lingers, and new text has taken its slot */
		set_cell(r, frame, i, ' ', ' ');
	} else {
		code = chardisp_plan_rom_code(plan, i);
		set_cell(r, frame, i, code, chardisp_rom_char(r->rom, code) ?: ch);
	}
}

static void render_text(struct chardisp_renderer *r, const struct chardisp_view *view,
			struct chardisp_frame *frame)
{
	u8 user_slots = find_user_slots(r, view, frame);
	unsigned int cells = chardisp_cells(r->geo);
	struct chardisp_plan plan;
	unsigned int i;

	memcpy(frame->glyph, view->set.glyph, sizeof(frame->glyph));
	make_plan(r, view, frame, &plan);

	/* First what is drawn already, so that it stays put; then what is new */
	for (i = 0; i < cells; i++)
		keep_slot(r, frame, plan.design[i]);
	for (i = 0; i < cells; i++)
		if (plan.design[i] && keep_slot(r, frame, plan.design[i]) < 0)
			take_slot(r, frame, plan.design[i], user_slots);

	for (i = 0; i < cells; i++) {
		if (chardisp_is_raw(view->cell[i]))
			render_code(r, frame, i);
		else
			render_char(r, frame, &plan, i);
	}

	r->shown_slots = frame->slots | frame->drawn;
	frame->slots = r->shown_slots | user_slots;

	/* A user's glyph is back as soon as nothing borrows its slot */
	forget_designs(r, frame->slots & ~frame->drawn);
}

static void render_picture(const u8 *bitmap, struct chardisp_frame *frame)
{
	unsigned int x, y;

	memset(frame->column, 0, sizeof(frame->column));
	for (y = 0; y < CHARDISP_BITMAP_HEIGHT; y++, bitmap += CHARDISP_BITMAP_PITCH) {
		u8 *band = frame->column[y / CHARDISP_BAND_HEIGHT];

		for (x = 0; x < CHARDISP_BITMAP_WIDTH; x++)
			if (bitmap[x / 8] & (0x80 >> x % 8))
				band[x] |= BIT(y % CHARDISP_BAND_HEIGHT);
	}
}

/**
 * chardisp_render - work out what the controller has to hold to show a view
 * @r: The panel's renderer. Its @shown then says how the view comes out.
 * @view: What is wanted.
 * @frame: The last frame, or zeros; is replaced by the new one.
 */
void chardisp_render(struct chardisp_renderer *r, const struct chardisp_view *view,
		     struct chardisp_frame *frame)
{
	const struct chardisp_settings *set = &view->set;

	frame->format = format_for(r->chip, r->geo, set);
	frame->extras = set->extras;
	frame->cursor = set->graphic ? CHARDISP_NO_CURSOR : view->cursor;
	frame->control.display = set->display;
	frame->control.cursor = set->cursor && frame->cursor != CHARDISP_NO_CURSOR;
	frame->control.blink = set->blink && frame->cursor != CHARDISP_NO_CURSOR;
	frame->slots = 0;
	frame->drawn = 0;

	if (set->graphic) {
		render_picture(set->bitmap, frame);
		memset16(r->shown, ' ', CHARDISP_MAX_CELLS);
	} else {
		render_text(r, view, frame);
	}
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_render);

/* In the screen, or lingering on the glass */
static bool has_rom_codes(const struct chardisp_view *view)
{
	unsigned int i;

	for_each_set_bit(i, view->lingering, CHARDISP_MAX_CELLS)
		if (chardisp_is_rom_code(view->cell[i]))
			return true;

	return view->rom_codes;
}

static unsigned int count_free_slots(const struct chardisp_chip *chip,
				     const struct chardisp_geometry *geo,
				     const struct chardisp_view *view)
{
	struct chardisp_frame frame = { .format = format_for(chip, geo, &view->set) };

	return hweight8(find_free_slots(chip, geo, view, &frame));
}

/**
 * chardisp_best_font - find the font table that shows a view best
 * @chip: The controller.
 * @geo: The panel's size.
 * @view: What is wanted, with the table that is in use.
 * @four_bit: The bus has four data lines, on which not every table is safe.
 *
 * Return: the table's number. It is the one in use unless another is better, and
 * always while there are ROM codes, which would change their looks, or a picture.
 */
u8 chardisp_best_font(const struct chardisp_chip *chip, const struct chardisp_geometry *geo,
		      const struct chardisp_view *view, bool four_bit)
{
	unsigned int slots, font, cost, best_cost;
	u8 best = view->set.font;

	if (!(chip->features & CHARDISP_HAS_FONT_SELECT))
		return best;
	if (view->set.graphic || has_rom_codes(view))
		return best;

	slots = count_free_slots(chip, geo, view);
	cost = chardisp_font_cost(view, geo, chip->fonts[best].rom, slots);

	/* The panel blinks when its table changes, which one glyph less to draw is not worth */
	if (cost <= CHARDISP_COST_DRAWN)
		return best;
	best_cost = cost - CHARDISP_COST_DRAWN;

	for (font = 0; font < chip->num_fonts; font++) {
		if (four_bit && chip->fonts[font].needs_8bit)
			continue;

		cost = chardisp_font_cost(view, geo, chip->fonts[font].rom, slots);
		if (cost < best_cost) {
			best = font;
			best_cost = cost;
		}
	}

	return best;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_best_font);
