// SPDX-License-Identifier: GPL-2.0
/* Names, numbers and dot patterns as users write them */

#include <kunit/test.h>

#include "format/dots.h"
#include "sysfs/parse.h"

#define CASE(name, literal, result)	{ name, literal, sizeof(literal) - 1, result }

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
	CASE("plain", "english-russian", true),
	CASE("LF", "english-russian\n", true),
	CASE("CRLF", "english-russian\r\n", true),
	CASE("capitals and underscore", "English_RUSSIAN", true),
	CASE("byte-order mark and blanks", "\xef\xbb\xbf english-russian\t", true),
	CASE("a prefix", "english", false),
	CASE("more", "english-russian2", false),
	CASE("a NUL", "english-russian\0", false),
	CASE("nothing", "\n", false),
};

KUNIT_ARRAY_PARAM(name, name_cases, case_name);

static void parse_name_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, (int)chardisp_parse_is(c->buf, c->len, "english-russian"), c->result);
}

static const struct parse_case number_cases[] = {
	CASE("zero", "0", 0),
	CASE("the largest, CRLF", "63\r\n", 63),
	CASE("a leading zero is not octal", "010", 10),
	CASE("too large", "64", -EINVAL),
	CASE("wraps to 1", "4294967297", -EINVAL),
	CASE("very long", "000000000000000000000000000000001", -EINVAL),
	CASE("negative", "-1", -EINVAL),
	CASE("two", "1 2", -EINVAL),
	CASE("a unit", "5s", -EINVAL),
	CASE("a NUL", "1\0", -EINVAL),
	CASE("nothing", "\n", -EINVAL),
};

KUNIT_ARRAY_PARAM(number, number_cases, case_name);

static void parse_number_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;
	unsigned int value;

	KUNIT_EXPECT_EQ(test, chardisp_parse_uint(c->buf, c->len, 63, &value) ?: (int)value,
			c->result);
}

#define BLANK	CHARDISP_DOTS_BLANK
#define SHORT	CHARDISP_DOTS_SHORT
#define WHOLE	CHARDISP_DOTS_WHOLE
#define BROKEN	CHARDISP_DOTS_BROKEN

static const struct parse_case dots_cases[] = {
	CASE("hex", "000a1f1e0e041000", WHOLE),
	CASE("capital hex, CRLF", "000A1F1E0E041000\r\n", WHOLE),
	CASE("0x", "0x00, 0x0a, 0x1F, 0X1e, 0xe, 0x04, 0x10, 0x0,\n", WHOLE),
	CASE("0b", "0b00000,0b01010,0b11111,0b11110,0b01110,0b100,0b10000,0b0", WHOLE),
	CASE("B", "B00000,\r\nB01010,\r\nB11111, B11110, B01110, B00100, B10000, B00000", WHOLE),
	CASE("decimal", "0 10 31 30 14 4 16 0", WHOLE),
	CASE("a list", "[0,10,31,30,14,4,16,0]", WHOLE),
	CASE("a declaration", "byte heart[8] = {\n\t0, 10, 31, 30, 14, 4, 16, 0\n};\n", WHOLE),
	CASE("a picture", ".....\n.#.#.\n#####\n####.\n.###.\n..#..\n#....\n.....\n", WHOLE),
	CASE("one line", "\xef\xbb\xbf..... .#.#. ##### ####. .###. ..#.. #.... .....", WHOLE),
	CASE("seven rows in braces", "{0x0,0xa,0x1f,0x1e,0xe,0x4,0x10}", WHOLE),
	CASE("Python", "heart = [0,10,31,30,14,4,16,0]\n", WHOLE),
	CASE("a tuple", "heart = (0, 10, 31, 30, 14, 4, 16)  # no cursor row\n", WHOLE),
	CASE("bytearray", "lcd.custom_char(0, bytearray([0,10,31,30,14,4,16,0]))", WHOLE),
	CASE("bytes", "bytearray(b'\\x00\\x0a\\x1f\\x1e\\x0e\\x04\\x10\\x00')", WHOLE),
	CASE("YAML", "---\n- position: 0\n  data: [0, 10, 31, 30, 14, 4, 16, 0]\n", WHOLE),
	CASE("YAML's items", "data:\n- 0\n- 10\n- 31\n- 30\n- 14\n- 4\n- 16\n- 0\n", WHOLE),
	CASE("JSON", "{\"rows\": [0, 10, 31, 30, 14, 4, 16, 0]}", WHOLE),
	CASE("a comment after it", "byte h[8] = {0,10,31,30,14,4,16,0}; // {1} = 2\n", WHOLE),
	CASE("comments within", "/* 1, {2} */ {0,/*3*/10, // 4\r31,30,14,4,16,0/**/}", WHOLE),
	CASE("a brace below", "const uint8_t h[8] PROGMEM =\n{\n0,10,31,30,14,4,16,0\n};", WHOLE),
	CASE("a macro", "#define HEART { 0, 10, 31, 30, 14, 4, 16, 0 }\n", WHOLE),
	CASE("no-break spaces", "{\u00a00,\u00a010,31,30,14,4,16,0}", WHOLE),
	CASE("a picture with comments",
	     "#heart\n..... # top\n.#.#. ##### ####. .###. ..#.. #.... .....", WHOLE),
	CASE("stars", "..... .*.*. ***** ****. .***. ..*.. *.... .....", WHOLE),
	CASE("bits in strings",
	     "[\"00000\",\"01010\",\"11111\",\"11110\",\"01110\",\"00100\",\"10000\",\"00000\"]",
	     WHOLE),
	CASE("four bits", "0000 1010 1111 1110 1110 0100 0000 0000", BROKEN),
	CASE("stars and hashes in one row", "..... .*.#. ***** ****. .***. ..*.. *....", BROKEN),
	CASE("six rows in an array of six", "byte h[6] = {0,10,31,30,14,4};", BROKEN),
	CASE("six rows in Python", "glyphs[8] = [0,10,31,30,14,4]", BROKEN),
	CASE("no rows in an array of eight", "byte h[8] = {};", BROKEN),
	CASE("six rows in braces", "{0,10,31,30,14,4}", BROKEN),
	CASE("nine", "{0,10,31,30,14,4,16,0,0}", BROKEN),
	CASE("seven and no closing one", "{0,10,31,30,14,4,16\n", SHORT),
	CASE("an empty list", "[]\n", BROKEN),
	CASE("two lists", "a = {0,10,31,30,14,4,16,0};\nb = {0,10,31,30,14,4,16,0};", BROKEN),
	CASE("a bad row in a list", "h = [0,10,31,32,14,4,16,0]", BROKEN),
	CASE("a negative one", "[0,10,31,-30,14,4,16,0]", BROKEN),
	CASE("only a comment", "# heart\n", SHORT),
	CASE("blank", "\r\n", BLANK),
	CASE("15 digits", "000a1f1e0e04100", BROKEN),
	CASE("18 digits", "000a1f1e0e04100000", BROKEN),
	CASE("a sixth dot in hex", "200a1f1e0e041000", BROKEN),
	CASE("a sixth dot in decimal", "0 10 32 30 14 4 16 0", BROKEN),
	CASE("seven rows", "0 10 31 30 14 4 16", SHORT),
	CASE("nine rows", "0 10 31 30 14 4 16 0 0", BROKEN),
	CASE("an unclear base", "00 10 11 10 14 04 16 00", BROKEN),
	CASE("a bare prefix", "0b 10 31 30 14 4 16 0", BROKEN),
	CASE("a narrow picture", ".... .#.#. ##### ####. .###. ..#.. #.... .....", BROKEN),
	CASE("a stray letter", "..o.. .#.#. ##### ####. .###. ..#.. #.... .....", BROKEN),
	CASE("a NUL", "0 10 31 30 14 4 16 0\0", BROKEN),
};

KUNIT_ARRAY_PARAM(dots, dots_cases, case_name);

static void parse_dots_test(struct kunit *test)
{
	static const u8 wanted[2][8] = { { }, { 0x00, 0x0a, 0x1f, 0x1e, 0x0e, 0x04, 0x10, 0x00 } };
	const struct parse_case *c = test->param_value;
	struct chardisp_dots dots;

	KUNIT_ASSERT_EQ(test, (int)chardisp_dots_parse(&dots, c->buf, c->len, 8), c->result);
	if (c->result == BLANK || c->result == WHOLE)
		KUNIT_EXPECT_MEMEQ(test, dots.rows, wanted[c->result == WHOLE], 8);
}

static void parse_short_array_test(struct kunit *test)
{
	static const u8 wanted[] = { 4, 14, 31, 4, 4, 4, 0, 0 };
	static const char list[] = "byte up[8] = {4,14,31,4,4,4};";
	struct chardisp_dots dots;

	KUNIT_ASSERT_EQ(test, chardisp_dots_parse(&dots, list, strlen(list), 8), WHOLE);
	KUNIT_EXPECT_MEMEQ(test, dots.rows, wanted, sizeof(wanted));
}

static struct kunit_case parse_cases[] = {
	KUNIT_CASE_PARAM(parse_name_test, name_gen_params),
	KUNIT_CASE_PARAM(parse_number_test, number_gen_params),
	KUNIT_CASE_PARAM(parse_dots_test, dots_gen_params),
	KUNIT_CASE(parse_short_array_test),
	{ }
};

static struct kunit_suite parse_suite = {
	.name = "chardisp-parse",
	.test_cases = parse_cases,
};

kunit_test_suite(parse_suite);
