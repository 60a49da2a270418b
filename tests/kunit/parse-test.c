// SPDX-License-Identifier: GPL-2.0
/* Names, numbers and dot patterns as users write them */

#include <kunit/test.h>
#include <linux/module.h>

#include "parse.c"

#define BYTES(literal)	literal, sizeof(literal) - 1

struct parse_case {
	const char *name;
	const char *buf;
	size_t len;
	int result;
};

static void case_name(const struct parse_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

static const struct parse_case name_cases[] = {
	{ "plain", BYTES("english-russian"), true },
	{ "LF", BYTES("english-russian\n"), true },
	{ "CRLF", BYTES("english-russian\r\n"), true },
	{ "capitals and underscore", BYTES("English_RUSSIAN"), true },
	{ "byte-order mark and blanks", BYTES("\xef\xbb\xbf english-russian \n"), true },
	{ "a prefix", BYTES("english"), false },
	{ "more", BYTES("english-russian2"), false },
	{ "a NUL", BYTES("english-russian\0"), false },
	{ "nothing", BYTES("\n"), false },
};

KUNIT_ARRAY_PARAM(name, name_cases, case_name);

static void parse_name_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, (int)chardisp_parse_is(c->buf, c->len, "english-russian"), c->result);
}

static const struct parse_case number_cases[] = {
	{ "zero", BYTES("0"), 0 },
	{ "the largest, CRLF", BYTES("63\r\n"), 63 },
	{ "a leading zero is not octal", BYTES("010"), 10 },
	{ "too large", BYTES("64"), -EINVAL },
	{ "wraps to 1", BYTES("4294967297"), -EINVAL },
	{ "very long", BYTES("000000000000000000000000000000001"), -EINVAL },
	{ "negative", BYTES("-1"), -EINVAL },
	{ "two", BYTES("1 2"), -EINVAL },
	{ "a unit", BYTES("5s"), -EINVAL },
	{ "a NUL", BYTES("1\0"), -EINVAL },
	{ "nothing", BYTES("\n"), -EINVAL },
};

KUNIT_ARRAY_PARAM(number, number_cases, case_name);

static void parse_number_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;
	unsigned int value;

	KUNIT_EXPECT_EQ(test, chardisp_parse_uint(c->buf, c->len, 63, &value) ?: (int)value,
			c->result);
}

static const struct parse_case dots_cases[] = {
	{ "hex", BYTES("000a1f1e0e041000"), 1 },
	{ "capital hex, CRLF", BYTES("000A1F1E0E041000\r\n"), 1 },
	{ "0x", BYTES("0x00, 0x0a, 0x1F, 0X1e, 0xe, 0x04, 0x10, 0x0,\n"), 1 },
	{ "0b", BYTES("0b00000,0b01010,0b11111,0b11110,0b01110,0b100,0b10000,0b0"), 1 },
	{ "B", BYTES("B00000,\r\nB01010,\r\nB11111, B11110, B01110, B00100, B10000, B00000"), 1 },
	{ "decimal", BYTES("0 10 31 30 14 4 16 0"), 1 },
	{ "a list", BYTES("[0,10,31,30,14,4,16,0]"), 1 },
	{ "a declaration", BYTES("byte heart[8] = {\n\t0, 10, 31, 30, 14, 4, 16, 0\n};\n"), 1 },
	{ "a picture", BYTES(".....\n.#.#.\n#####\n####.\n.###.\n..#..\n#....\n.....\n"), 1 },
	{ "one line", BYTES("\xef\xbb\xbf..... .#.#. ##### ####. .###. ..#.. #.... ....."), 1 },
	{ "blank", BYTES("\r\n"), 0 },
	{ "15 digits", BYTES("000a1f1e0e04100"), -EINVAL },
	{ "18 digits", BYTES("000a1f1e0e04100000"), -EINVAL },
	{ "a sixth dot in hex", BYTES("200a1f1e0e041000"), -EINVAL },
	{ "a sixth dot in decimal", BYTES("0 10 32 30 14 4 16 0"), -EINVAL },
	{ "seven rows", BYTES("0 10 31 30 14 4 16"), -EINVAL },
	{ "nine rows", BYTES("0 10 31 30 14 4 16 0 0"), -EINVAL },
	{ "an unclear base", BYTES("00 10 11 10 14 04 16 00"), -EINVAL },
	{ "a bare prefix", BYTES("0b 10 31 30 14 4 16 0"), -EINVAL },
	{ "a narrow picture", BYTES(".... .#.#. ##### ####. .###. ..#.. #.... ....."), -EINVAL },
	{ "a stray letter", BYTES("..o.. .#.#. ##### ####. .###. ..#.. #.... ....."), -EINVAL },
	{ "a NUL", BYTES("0 10 31 30 14 4 16 0\0"), -EINVAL },
};

KUNIT_ARRAY_PARAM(dots, dots_cases, case_name);

static void parse_dots_test(struct kunit *test)
{
	static const u8 wanted[2][8] = { { }, { 0x00, 0x0a, 0x1f, 0x1e, 0x0e, 0x04, 0x10, 0x00 } };
	const struct parse_case *c = test->param_value;
	u8 rows[8];

	memset(rows, 0xff, sizeof(rows));
	KUNIT_ASSERT_EQ(test, chardisp_parse_dots(c->buf, c->len, rows, sizeof(rows)), c->result);
	if (c->result >= 0)
		KUNIT_EXPECT_MEMEQ(test, rows, wanted[c->result], sizeof(rows));
}

static const struct parse_case opening_cases[] = {
	{ "a picture's row", BYTES(".#.#.\r\n"), true },
	{ "a number and a comma", BYTES("  0x0a,\n"), true },
	{ "a declaration's head", BYTES("byte heart[8] = {\n"), true },
	{ "no line end", BYTES(".#.#."), false },
	{ "two lines", BYTES(".#.#.\n.#.#.\n"), false },
	{ "a lone number", BYTES("14\n"), false },
	{ "a lone comma", BYTES(",\n"), false },
	{ "two numbers", BYTES("14, 4,\n"), false },
	{ "a narrow row", BYTES(".#.\n"), false },
	{ "a NUL", BYTES("\0\n"), false },
	{ "blank", BYTES("\n"), false },
};

KUNIT_ARRAY_PARAM(opening, opening_cases, case_name);

static void parse_opening_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, (int)chardisp_parse_opens_list(c->buf, c->len), c->result);
}

static struct kunit_case parse_cases[] = {
	KUNIT_CASE_PARAM(parse_name_test, name_gen_params),
	KUNIT_CASE_PARAM(parse_number_test, number_gen_params),
	KUNIT_CASE_PARAM(parse_dots_test, dots_gen_params),
	KUNIT_CASE_PARAM(parse_opening_test, opening_gen_params),
	{ }
};

static struct kunit_suite parse_suite = {
	.name = "chardisp-parse",
	.test_cases = parse_cases,
};

kunit_test_suite(parse_suite);

MODULE_DESCRIPTION("Tests of chardisp's value parsers");
MODULE_LICENSE("GPL");
