// SPDX-License-Identifier: GPL-2.0
/* Names, numbers and dot patterns as users write them */

#include <kunit/test.h>
#include <linux/module.h>

#include "sysfs/parse.c"
#include "format/dots.c"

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

static const struct parse_case dots_cases[] = {
	CASE("hex", "000a1f1e0e041000", 1),
	CASE("capital hex, CRLF", "000A1F1E0E041000\r\n", 1),
	CASE("0x", "0x00, 0x0a, 0x1F, 0X1e, 0xe, 0x04, 0x10, 0x0,\n", 1),
	CASE("0b", "0b00000,0b01010,0b11111,0b11110,0b01110,0b100,0b10000,0b0", 1),
	CASE("B", "B00000,\r\nB01010,\r\nB11111, B11110, B01110, B00100, B10000, B00000", 1),
	CASE("decimal", "0 10 31 30 14 4 16 0", 1),
	CASE("a list", "[0,10,31,30,14,4,16,0]", 1),
	CASE("a declaration", "byte heart[8] = {\n\t0, 10, 31, 30, 14, 4, 16, 0\n};\n", 1),
	CASE("a picture", ".....\n.#.#.\n#####\n####.\n.###.\n..#..\n#....\n.....\n", 1),
	CASE("one line", "\xef\xbb\xbf..... .#.#. ##### ####. .###. ..#.. #.... .....", 1),
	CASE("seven rows in braces", "{0x0,0xa,0x1f,0x1e,0xe,0x4,0x10}", 1),
	CASE("Python", "heart = [0,10,31,30,14,4,16,0]\n", 1),
	CASE("a tuple", "heart = (0, 10, 31, 30, 14, 4, 16)  # no cursor row\n", 1),
	CASE("bytearray", "lcd.custom_char(0, bytearray([0,10,31,30,14,4,16,0]))", 1),
	CASE("bytes", "bytearray(b'\\x00\\x0a\\x1f\\x1e\\x0e\\x04\\x10\\x00')", 1),
	CASE("YAML", "---\n- position: 0\n  data: [0, 10, 31, 30, 14, 4, 16, 0]\n", 1),
	CASE("YAML's items", "data:\n- 0\n- 10\n- 31\n- 30\n- 14\n- 4\n- 16\n- 0\n", 1),
	CASE("JSON", "{\"rows\": [0, 10, 31, 30, 14, 4, 16, 0]}", 1),
	CASE("a comment after it", "byte h[8] = {0,10,31,30,14,4,16,0}; // {1} = 2\n", 1),
	CASE("comments within", "/* 1, {2} */ {0,/*3*/10, // 4\r31,30,14,4,16,0/**/}", 1),
	CASE("a brace below", "const uint8_t h[8] PROGMEM =\n{\n0,10,31,30,14,4,16,0\n};", 1),
	CASE("a macro", "#define HEART { 0, 10, 31, 30, 14, 4, 16, 0 }\n", 1),
	CASE("no-break spaces", "{\u00a00,\u00a010,31,30,14,4,16,0}", 1),
	CASE("a picture with comments",
	     "#heart\n..... # top\n.#.#. ##### ####. .###. ..#.. #.... .....", 1),
	CASE("six rows in braces", "{0,10,31,30,14,4}", -EINVAL),
	CASE("nine", "{0,10,31,30,14,4,16,0,0}", -EINVAL),
	CASE("seven and no closing one", "{0,10,31,30,14,4,16\n", -EINVAL),
	CASE("an empty list", "[]\n", -EINVAL),
	CASE("two lists", "a = {0,10,31,30,14,4,16,0};\nb = {0,10,31,30,14,4,16,0};", -EINVAL),
	CASE("a bad row in a list", "h = [0,10,31,32,14,4,16,0]", -EINVAL),
	CASE("a negative one", "[0,10,31,-30,14,4,16,0]", -EINVAL),
	CASE("only a comment", "# heart\n", -EINVAL),
	CASE("blank", "\r\n", 0),
	CASE("15 digits", "000a1f1e0e04100", -EINVAL),
	CASE("18 digits", "000a1f1e0e04100000", -EINVAL),
	CASE("a sixth dot in hex", "200a1f1e0e041000", -EINVAL),
	CASE("a sixth dot in decimal", "0 10 32 30 14 4 16 0", -EINVAL),
	CASE("seven rows", "0 10 31 30 14 4 16", -EINVAL),
	CASE("nine rows", "0 10 31 30 14 4 16 0 0", -EINVAL),
	CASE("an unclear base", "00 10 11 10 14 04 16 00", -EINVAL),
	CASE("a bare prefix", "0b 10 31 30 14 4 16 0", -EINVAL),
	CASE("a narrow picture", ".... .#.#. ##### ####. .###. ..#.. #.... .....", -EINVAL),
	CASE("a stray letter", "..o.. .#.#. ##### ####. .###. ..#.. #.... .....", -EINVAL),
	CASE("a NUL", "0 10 31 30 14 4 16 0\0", -EINVAL),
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
	CASE("a picture's row", ".#.#.\r\n", true),
	CASE("a number and a comma", "  0x0a,\n", true),
	CASE("a declaration's head", "byte heart[8] = {\n", true),
	CASE("a head without its brace", "byte heart[8] =\n", true),
	CASE("a bracket and some rows", "[0, 10, 31,\n", true),
	CASE("a comment", "// heart\n", true),
	CASE("a head and bare rows", "heart = 1, 2, 3\n", false),
	CASE("no line end", ".#.#.", false),
	CASE("two lines", ".#.#.\n.#.#.\n", false),
	CASE("a lone number", "14\n", false),
	CASE("a lone comma", ",\n", false),
	CASE("two numbers", "14, 4,\n", false),
	CASE("a narrow row", ".#.\n", false),
	CASE("a NUL", "\0\n", false),
	CASE("blank", "\n", false),
};

KUNIT_ARRAY_PARAM(opening, opening_cases, case_name);

static void parse_opening_test(struct kunit *test)
{
	const struct parse_case *c = test->param_value;
	struct chardisp_dots dots = { };
	int opens = chardisp_dots_feed(&dots, c->buf, c->len, 8) == CHARDISP_DOTS_UNFINISHED;

	KUNIT_EXPECT_EQ(test, opens, c->result);
}

/* As bash would send it */
static void parse_by_line_test(struct kunit *test)
{
	static const u8 wanted[] = { 0x00, 0x0a, 0x1f, 0x1e, 0x0e, 0x04, 0x10, 0x00 };
	const struct parse_case *c = test->param_value;
	const char *line, *next, *end = c->buf + c->len;
	struct chardisp_dots dots = { };
	int got = 0;

	for (line = c->buf; line < end && got >= 0; line = next) {
		next = (memchr(line, '\n', end - line) ?: end - 1) + 1;
		got = chardisp_dots_feed(&dots, line, next - line, sizeof(wanted));
	}

	KUNIT_ASSERT_EQ(test, got < 0 ? got : got == CHARDISP_DOTS_WHOLE, c->result);
	if (c->result > 0)
		KUNIT_EXPECT_MEMEQ(test, dots.rows, wanted, sizeof(wanted));
}

static const struct parse_case line_cases[] = {
	CASE("seven rows", "byte h[] = {\n0,\n10,\n31,\n30,\n14,\n4,\n16\n};\n", 1),
	CASE("four a line", "h = (\n0, 10, 31, 30,\n14, 4, 16, 0,\n)\n\n", 1),
	CASE("a long comment", "/*\n * 1, 2\n\n */\nbyte h[8] =\n{0,10,31,30,14,4,16,0};\n", 1),
	CASE("YAML", "- position: 0\n  data:\n- 0\n- 10\n- 31\n- 30\n- 14\n- 4\n- 16\n- 0\n", 1),
	CASE("empty lines around it", "\n\n000a1f1e0e041000\n\r\n# end\n", 1),
	CASE("one glyph after another", "1111111111111111\n{0,10,31,30,14,4,16}\n", 1),
	CASE("six rows", "{\n0,\n10,\n31,\n30,\n14,\n4\n}\n", -EINVAL),
	CASE("nine", "{\n0,\n10,\n31,\n30,\n14,\n4,\n16,\n0,\n0\n}\n", -EINVAL),
	CASE("nine bare ones", "0,\n10,\n31,\n30,\n14,\n4,\n16,\n0,\n0,\n", -EINVAL),
	CASE("seven bare ones are not all", "0,\n10,\n31,\n30,\n14,\n4,\n16,\n", 0),
	CASE("too few after a comment", "# heart\n0, 10, 31\n", -EINVAL),
	CASE("a slip among drawn rows", ".....\n##x#.\n", -EINVAL),
};

KUNIT_ARRAY_PARAM(line, line_cases, case_name);

static struct kunit_case parse_cases[] = {
	KUNIT_CASE_PARAM(parse_name_test, name_gen_params),
	KUNIT_CASE_PARAM(parse_number_test, number_gen_params),
	KUNIT_CASE_PARAM(parse_dots_test, dots_gen_params),
	KUNIT_CASE_PARAM(parse_opening_test, opening_gen_params),
	KUNIT_CASE_PARAM(parse_by_line_test, line_gen_params),
	{ }
};

static struct kunit_suite parse_suite = {
	.name = "chardisp-parse",
	.test_cases = parse_cases,
};

kunit_test_suite(parse_suite);

MODULE_DESCRIPTION("Tests of chardisp's value parsers");
MODULE_LICENSE("GPL");
