// SPDX-License-Identifier: GPL-2.0
/*
 * Making sure, unseen, that a panel still holds what it was sent. What can be read
 * is compared, and a difference is an error of the link. The rest is sent again.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "panel.h"

#define ADDRESS_LAG_US	50	/* the address steps after the busy flag falls */
#define SLICE		8	/* bytes in a step, to hold up no frame for long */

enum { STEP_MODES, STEP_ORIGIN, STEP_SLICES };

/*
 * Known bytes with which to try reading. Beyond most glass, where they stay, so
 * that a blank screen differs from a chip that has lost its power.
 */
#define MARK_ADDR	0x24
static const u8 mark[] = { 0x4a, 0xb5, 0x63 };

/**
 * struct chardisp_read_method - one reading of the data sheets
 * @dummy: The first read after setting an address is void.
 * @single: A read leaves the address anywhere, as spare serial clocks might.
 */
struct chardisp_read_method {
	bool dummy;
	bool single;
};

static const struct chardisp_read_method read_methods[] = {
	{ .dummy = false, .single = false },
	{ .dummy = true, .single = false },
	{ .dummy = false, .single = true },
	{ .dummy = true, .single = true },
};

static bool status_is(struct chardisp_panel *p, u8 status)
{
	if (chardisp_link_status(&p->link) == status)
		return true;

	chardisp_link_pause(&p->link, max_t(unsigned int, ADDRESS_LAG_US,
					    p->link.pace_ns / NSEC_PER_USEC));

	return chardisp_link_status(&p->link) == status;
}

static void expect(struct chardisp_panel *p, bool as_expected)
{
	if (!as_expected)
		chardisp_link_fail(&p->link, -EIO);
}

/*
 * Check the address counter, if we know where it is. This costs no write, and
 * shows a lost byte, a slipped nibble and most pulled cables.
 */
void chardisp_check_address(struct chardisp_panel *p)
{
	if (!p->link.bus->readable)
		return;

	if (p->area == CHARDISP_AREA_PICTURE)
		expect(p, status_is(p, p->readback.picture_status));
	else if (p->area == CHARDISP_AREA_TEXT && p->readback.counts)
		expect(p, status_is(p, p->addr));
}

/* Any working controller gives back these addresses, which differ in every bit */
static void check_answers(struct chardisp_panel *p)
{
	static const u8 addrs[] = { 0x1a, 0x25 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addrs); i++) {
		chardisp_panel_seek(p, CHARDISP_AREA_TEXT, addrs[i]);
		expect(p, status_is(p, addrs[i]));
	}
}

static bool reads_back(struct chardisp_panel *p, const struct chardisp_read_method *method,
		       enum chardisp_area area, unsigned int addr, const u8 *bytes,
		       unsigned int count)
{
	u8 mask = area == CHARDISP_AREA_GLYPHS ? CHARDISP_GLYPH_DOTS : 0xff;
	unsigned int i;

	p->area = CHARDISP_AREA_UNKNOWN;
	for (i = 0; i < count; i++) {
		if (!i || method->single) {
			chardisp_chip_seek(p->chip, &p->link, area, addr + i);
			if (method->dummy)
				chardisp_link_read(&p->link);
		}
		if ((chardisp_link_read(&p->link) ^ bytes[i]) & mask)
			return false;
	}

	return true;
}

static void put_bytes(struct chardisp_panel *p, enum chardisp_area area, unsigned int addr,
		      const u8 *bytes, unsigned int count)
{
	while (count--)
		chardisp_panel_put(p, area, addr++, *bytes++);
}

static bool mark_is_hidden(const struct chardisp_panel *p)
{
	unsigned int i;

	for (i = 0; i < chardisp_panel_cells(p); i++)
		if (chardisp_panel_addr(p, i) == MARK_ADDR)
			return false;

	return true;
}

/*
 * Try reading on a blank, dark panel. The sheets leave much open, and a wrong
 * guess would have a healthy panel repaired for ever, so use only what is seen
 * to work. Once it has, though, its failing is a fault.
 */
void chardisp_check_learn(struct chardisp_panel *p)
{
	struct chardisp_readback *known = &p->readback;
	struct chardisp_readback seen = { .picture = known->picture };
	unsigned int i;

	check_answers(p);

	put_bytes(p, CHARDISP_AREA_TEXT, MARK_ADDR, mark, sizeof(mark));
	seen.counts = status_is(p, p->addr);

	for (i = 0; i < ARRAY_SIZE(read_methods) && !seen.method; i++)
		if (reads_back(p, &read_methods[i], CHARDISP_AREA_TEXT, MARK_ADDR,
			       mark, sizeof(mark)))
			seen.method = &read_methods[i];

	if (seen.method) {
		put_bytes(p, CHARDISP_AREA_GLYPHS, 0, mark, sizeof(mark));
		seen.glyphs = reads_back(p, seen.method, CHARDISP_AREA_GLYPHS, 0,
					 mark, sizeof(mark));
	}

	for (i = 0; !mark_is_hidden(p) && i < sizeof(mark); i++)
		chardisp_panel_put(p, CHARDISP_AREA_TEXT, MARK_ADDR + i, ' ');

	check_answers(p);
	expect(p, seen.counts || !known->counts);
	expect(p, seen.method || !known->method);
	expect(p, seen.glyphs || !known->glyphs);
	if (!p->link.error)
		*known = seen;
}

/* The same on entering graphic mode, of which no sheet says what reading gives */
void chardisp_check_learn_picture(struct chardisp_panel *p)
{
	unsigned int last = CHARDISP_BAND_ADDRS + CHARDISP_BITMAP_WIDTH - sizeof(mark);
	struct chardisp_readback *known = &p->readback;
	bool seen;

	put_bytes(p, CHARDISP_AREA_PICTURE, 0, mark, sizeof(mark));
	put_bytes(p, CHARDISP_AREA_PICTURE, last, mark, sizeof(mark));
	seen = known->method &&
	       reads_back(p, known->method, CHARDISP_AREA_PICTURE, 0, mark, sizeof(mark)) &&
	       reads_back(p, known->method, CHARDISP_AREA_PICTURE, last, mark, sizeof(mark));
	expect(p, seen || !known->picture);

	/* Whatever the status holds, it should stay the same */
	chardisp_panel_park(p);
	chardisp_link_wait(&p->link);
	chardisp_link_pause(&p->link, p->link.times.exec_us);
	known->picture_status = chardisp_link_status(&p->link);

	if (!p->link.error)
		known->picture = seen;
}

/* Compare what can be read; write again what cannot, which is as invisible */
static void check_bytes(struct chardisp_panel *p, enum chardisp_area area, unsigned int addr,
			const u8 *bytes, unsigned int count)
{
	const struct chardisp_read_method *method = p->readback.method;

	if ((area == CHARDISP_AREA_TEXT && method) ||
	    (area == CHARDISP_AREA_GLYPHS && p->readback.glyphs) ||
	    (area == CHARDISP_AREA_PICTURE && p->readback.picture))
		expect(p, reads_back(p, method, area, addr, bytes, count));
	else
		put_bytes(p, area, addr, bytes, count);
}

/* No register can be read, so send them again */
static void check_modes(struct chardisp_panel *p)
{
	struct chardisp_link *link = &p->link;

	chardisp_link_reset_bus(link);
	if (!link->bus->readable && p->chip->ops->realign)
		p->chip->ops->realign(link, &p->held);
	p->chip->ops->refresh(link, &p->held);
	chardisp_chip_count_up(link);
	chardisp_chip_control(link, p->held.control);
	p->area = CHARDISP_AREA_UNKNOWN;
}

/* Only Home undoes a shift. It is slow, and so has a step to itself. */
static void check_origin(struct chardisp_panel *p)
{
	if (p->held.format.graphic)
		return;

	chardisp_chip_home(&p->link);
	p->area = CHARDISP_AREA_UNKNOWN;
	if (!p->link.bus->readable)
		return;

	check_answers(p);
	if (mark_is_hidden(p))
		check_bytes(p, CHARDISP_AREA_TEXT, MARK_ADDR, mark, sizeof(mark));
}

/**
 * struct slice - bytes at consecutive addresses
 * @area: Their memory.
 * @addr: The address of the first.
 * @bytes: What they should be.
 * @count: How many.
 */
struct slice {
	enum chardisp_area area;
	unsigned int addr;
	const u8 *bytes;
	unsigned int count;
};

/* Narrow @run to its slice number @n, or else take its slices off @n */
static bool pick_slice(struct slice *run, unsigned int *n)
{
	unsigned int skip = *n * SLICE;

	if (skip >= run->count) {
		*n -= DIV_ROUND_UP(run->count, SLICE);
		return false;
	}

	run->addr += skip;
	run->bytes += skip;
	run->count = min_t(unsigned int, run->count - skip, SLICE);

	return true;
}

/* Find slice number @n of all that the panel is known to hold */
static bool find_slice(const struct chardisp_panel *p, unsigned int n, struct slice *slice)
{
	unsigned int run = min(p->geo->cols, p->geo->stride), i;
	const struct chardisp_frame *held = &p->held;

	if (held->format.graphic) {
		for (i = 0; i < CHARDISP_BANDS; i++) {
			*slice = (struct slice){ CHARDISP_AREA_PICTURE, i * CHARDISP_BAND_ADDRS,
						 held->column[i], CHARDISP_BITMAP_WIDTH };
			if (pick_slice(slice, &n))
				return true;
		}
		return false;
	}

	for (i = 0; i < chardisp_panel_cells(p); i += run) {
		*slice = (struct slice){ CHARDISP_AREA_TEXT, chardisp_panel_addr(p, i),
					 &held->code[i], run };
		if ((held->format.two_lines || slice->addr < CHARDISP_SECOND_LINE) &&
		    pick_slice(slice, &n))
			return true;
	}

	for (i = 0; i < CHARDISP_SLOTS; i++) {
		*slice = (struct slice){ CHARDISP_AREA_GLYPHS, i * CHARDISP_GLYPH_ROWS,
					 held->glyph[i], CHARDISP_GLYPH_ROWS };
		if ((held->slots & BIT(i)) && pick_slice(slice, &n))
			return true;
	}

	return false;
}

/**
 * chardisp_check_step - check the next small part of a panel
 * @p: The panel. Its check_step is 0 again once all parts have had their turn.
 *
 * Return: 0, or an errno, after which the panel has to be started again.
 */
int chardisp_check_step(struct chardisp_panel *p)
{
	struct chardisp_control control = p->held.control;
	struct slice slice;

	chardisp_check_address(p);

	/* The cursor is the address counter, and would be seen to wander */
	chardisp_panel_control(p, (struct chardisp_control){ .display = control.display });

	if (p->check_step == STEP_MODES)
		check_modes(p);
	else if (p->check_step == STEP_ORIGIN)
		check_origin(p);
	else if (find_slice(p, p->check_step - STEP_SLICES, &slice))
		check_bytes(p, slice.area, slice.addr, slice.bytes, slice.count);

	if (p->link.bus->readable || p->held.cursor != CHARDISP_NO_CURSOR)
		chardisp_panel_park(p);
	chardisp_panel_control(p, control);
	chardisp_link_send(&p->link);
	chardisp_check_address(p);

	if (++p->check_step >= STEP_SLICES && !find_slice(p, p->check_step - STEP_SLICES, &slice))
		p->check_step = 0;

	return p->link.error;
}
