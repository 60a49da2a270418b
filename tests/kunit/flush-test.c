// SPDX-License-Identifier: GPL-2.0
/* The flush sends the difference between two frames, and no more */

#include <linux/string.h>

#include "fake-bus.h"

static void expect_flush(struct kunit *test, struct fake_bus *fake, const char *sent)
{
	KUNIT_EXPECT_EQ(test, chardisp_flush(&fake->ctl, &fake->frame, false), 0);
	KUNIT_EXPECT_STREQ(test, fake_bus_sent(test, fake), sent);
}

/* Each follows these rows */
#define BEFORE	"12:59           Monday          "

static const struct text_case {
	const char *name;
	const char *cells;
	const char *sent;
} texts[] = {
	{ "the same", BEFORE, "" },
	{ "one cell", "12:58           Monday          ", "84 =38" },
	{ "two runs", "13:00           Monday          ", "81 =33 83 =30 =30" },
	{ "the second row", "12:59           Sunday          ", "c0 =53 =75" },
	{ "across the rows", "12:59          *monday          ", "8f =2a c0 =6d" },
	{ "a cell that goes", "12:5            Monday          ", "84 =20" },
};

static void text_case_name(const struct text_case *row, char *name)
{
	strscpy(name, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(text, texts, text_case_name);

static void sends_changed_cells(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	memcpy(fake->frame.code, BEFORE, 32);
	fake_bus_start(test, fake);
	memcpy(fake->frame.code, row->cells, 32);
	expect_flush(test, fake, row->sent);
}

/* An address left in CGRAM would show as a cursor on some chips, so a DDRAM one follows */
static void sends_changed_glyph_rows(struct kunit *test)
{
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	fake_bus_start(test, fake);
	fake->frame.slots = BIT(1);
	fake->frame.glyph[1][0] = 0x1f;
	fake->frame.code[0] = 1;
	expect_flush(test, fake, "48 =1f =00 =00 =00 =00 =00 =00 =00 80 =01");

	fake->frame.glyph[1][7] = 0x11;
	expect_flush(test, fake, "4f =11 a5");
}

static void cursor_comes_last_and_goes_first(struct kunit *test)
{
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	fake_bus_start(test, fake);
	fake->frame.code[0] = 'A';
	fake->frame.cursor = 17;
	fake->frame.control.cursor = true;
	expect_flush(test, fake, "80 =41 c1 0e");

	fake->frame.code[0] = 'B';
	fake->frame.cursor = CHARDISP_NO_CURSOR;
	fake->frame.control.cursor = false;
	expect_flush(test, fake, "0c 80 =42");
}

static void sends_changed_columns(struct kunit *test)
{
	struct fake_bus *fake = fake_bus_create(test, "weh001602", 4);

	fake->frame.format.graphic = true;
	fake_bus_start(test, fake);
	memset(&fake->frame.column[1][1], 0xff, 5);
	fake->frame.column[1][9] = 0x10;
	expect_flush(test, fake, "81 41 =ff =ff =ff =ff =ff 89 =10");

	/* Five zero nibbles would realign the bus */
	memset(&fake->frame.column[1][1], 0, 5);
	expect_flush(test, fake, "81 =00 =00 83 =00 =00 85 =00");
}

static void confirms_where_a_write_can_fail(struct kunit *test)
{
	struct fake_bus *fake = fake_bus_create(test, "aip31068", 0);

	fake_bus_start(test, fake);
	fake->error = -ENXIO;
	KUNIT_EXPECT_EQ(test, chardisp_flush(&fake->ctl, &fake->frame, true), 0);

	fake->bus.acknowledged = true;
	KUNIT_EXPECT_EQ(test, chardisp_flush(&fake->ctl, &fake->frame, false), 0);
	KUNIT_EXPECT_EQ(test, chardisp_flush(&fake->ctl, &fake->frame, true), -ENXIO);
}

static struct kunit_case flush_cases[] = {
	KUNIT_CASE_PARAM(sends_changed_cells, text_gen_params),
	KUNIT_CASE(sends_changed_glyph_rows),
	KUNIT_CASE(cursor_comes_last_and_goes_first),
	KUNIT_CASE(sends_changed_columns),
	KUNIT_CASE(confirms_where_a_write_can_fail),
	{ }
};

static struct kunit_suite flush_suite = {
	.name = "chardisp-flush",
	.test_cases = flush_cases,
};

kunit_test_suite(flush_suite);
