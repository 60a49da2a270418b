// SPDX-License-Identifier: GPL-2.0
/* The check finds what has changed in a controller; where it cannot read, it writes */

#include <linux/string.h>

#include "fake-bus.h"

static struct fake_bus *showing_text(struct kunit *test, bool readable)
{
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	fake->bus.readable = readable;
	memcpy(fake->frame.code, "The first row...and the second..", 32);
	memset(fake->frame.glyph[2], 0x15, CHARDISP_GLYPH_ROWS);
	fake->frame.slots = BIT(2);
	fake_bus_start(test, fake);

	return fake;
}

static int check_all(struct fake_bus *fake)
{
	int ret;

	do {
		ret = chardisp_check_step(&fake->ctl);
	} while (!ret && fake->ctl.check_step);

	return ret;
}

/* CGRAM follows DDRAM from 0x80 on */
static const struct fault_case {
	const char *name;
	u8 addr;
	u8 bits;
	int result;
} faults[] = {
	{ "nothing", 0x00, 0x00, 0 },
	{ "the first cell", 0x00, 0x01, -EIO },
	{ "the last cell", 0x4f, 0x80, -EIO },
	{ "a cell beyond the glass", 0x10, 0xff, 0 },
	{ "the bytes that tell of a lost supply", 0x24, 0xff, -EIO },
	{ "a glyph in use", 0x80 + 2 * 8 + 7, 0x10, -EIO },
	{ "its bits that are no dots", 0x80 + 2 * 8, 0xe0, 0 },
	{ "a glyph not in use", 0x80 + 5 * 8, 0x1f, 0 },
};

static void fault_case_name(const struct fault_case *row, char *name)
{
	strscpy(name, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(fault, faults, fault_case_name);

static void finds_changed_ram(struct kunit *test)
{
	const struct fault_case *row = test->param_value;
	struct fake_bus *fake = showing_text(test, true);

	fake->ram[row->addr] ^= row->bits;
	KUNIT_EXPECT_EQ(test, check_all(fake), row->result);
	KUNIT_EXPECT_NULL(test, strchr(fake_bus_sent(test, fake), '='));
}

static void finds_a_moved_address(struct kunit *test)
{
	struct fake_bus *fake = showing_text(test, true);

	fake->addr++;
	KUNIT_EXPECT_EQ(test, chardisp_check_step(&fake->ctl), -EIO);
}

static void rewrites_what_it_cannot_read(struct kunit *test)
{
	struct fake_bus *fake = showing_text(test, false);

	memset(fake->ram, 0, sizeof(fake->ram));
	KUNIT_EXPECT_EQ(test, check_all(fake), 0);
	KUNIT_EXPECT_MEMEQ(test, fake->ram, "The first row...", 16);
	KUNIT_EXPECT_MEMEQ(test, fake->ram + 0x40, "and the second..", 16);
	KUNIT_EXPECT_NULL(test, memchr_inv(fake->ram + 0x80 + 2 * 8, 0x15, 8));
	KUNIT_EXPECT_EQ(test, fake->status_reads, 0);
}

static struct kunit_case check_cases[] = {
	KUNIT_CASE_PARAM(finds_changed_ram, fault_gen_params),
	KUNIT_CASE(finds_a_moved_address),
	KUNIT_CASE(rewrites_what_it_cannot_read),
	{ }
};

static struct kunit_suite check_suite = {
	.name = "chardisp-check",
	.test_cases = check_cases,
};

kunit_test_suite(check_suite);
