// SPDX-License-Identifier: GPL-2.0
/* The terminal: from its bytes to the screen */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "rows.h"
#include "tty/vt.h"

#define NOW		ms_to_ktime(MSEC_PER_SEC)
#define LINE		40

/* A text that may hold NULs */
#define BYTES(literal)	{ .bytes = (literal), .len = sizeof(literal) - 1 }

/* Fills 5x3, and leaves the cursor on the h */
#define FULL		"abcdefghijklmno\e[2;3H"

struct terminal {
	struct chardisp_vt vt;
	struct chardisp_screen screen;
	char text[CHARDISP_MAX_CELLS * CHARDISP_UTF8_MAX];
};

static struct terminal *terminal(struct kunit *test, u8 cols, u8 rows)
{
	struct terminal *t = kunit_kzalloc(test, sizeof(*t), GFP_KERNEL);
	struct chardisp_geometry geo = { .cols = cols, .rows = rows, .stride = cols };

	KUNIT_ASSERT_NOT_NULL(test, t);
	chardisp_screen_init(&t->screen, &geo, LINE);
	chardisp_vt_init(&t->vt, &geo);

	return t;
}

static bool feed(struct terminal *t, const u8 *bytes, size_t len)
{
	return chardisp_vt_write(&t->vt, &t->screen, bytes, len, NOW);
}

static bool say(struct terminal *t, const char *text)
{
	return feed(t, text, strlen(text));
}

/* The rows without the blanks at their ends, joined by '|' */
static const char *rows_at(struct terminal *t, ktime_t when)
{
	const struct chardisp_geometry *geo = &t->screen.geo;
	char *out = t->text;
	unsigned int i;

	for (i = 0; i < chardisp_cells(geo); i++) {
		const struct chardisp_cell *cell = &t->screen.cell[i];

		out += chardisp_utf8_encode(cell->linger > when ? cell->old : cell->ch, out);
		if ((i + 1) % geo->cols)
			continue;
		while (out > t->text && out[-1] == ' ')
			out--;
		*out++ = '|';
	}
	out[-1] = '\0';

	return t->text;
}

static const struct stream_case {
	const char *name;
	struct chardisp_text bytes;
	const char *rows;
	u8 x, y;
	u8 cols, height;	/* if not 5x3 */
} stream_cases[] = {
	{ "text", BYTES("ab"), "ab||", 2, 0 },
	{ "a full row does not wrap yet", BYTES("abcde"), "abcde||", 4, 0 },
	{ "the next character does", BYTES("abcdef"), "abcde|f|", 1, 1 },
	{ "a colour in between", BYTES("abcde\e[mf"), "abcde|f|", 1, 1 },
	{ "a newline after a full row", BYTES("abcde\r\nf"), "abcde|f|", 1, 1 },
	{ "the last cell", BYTES("abcdefghijklmno"), "abcde|fghij|klmno", 4, 2 },
	{ "and one more", BYTES("abcdefghijklmnop"), "fghij|klmno|p", 1, 2 },
	{ "erasing after a full row", BYTES("abcde\e[K\e[J\e[X\e[P\e[@f"), "abcde|f|", 1, 1 },
	{ "a tab after a full row", BYTES("abcde\tf"), "abcde|f|", 1, 1 },
	{ "backspace after a full row", BYTES("abcde\bX"), "abcXe||", 4, 0 },
	{ "LF after a full row", BYTES("abcde\nX"), "abcde|    X|", 4, 1 },
	{ "no wrap", BYTES("\e[?7labcdefg"), "abcdg||", 4, 0 },
	{ "wrap again", BYTES("\e[?7l\e[?1;7habcdef"), "abcde|f|", 1, 1 },
	{ "CR", BYTES("10%\r2"), "20%||", 1, 0 },
	{ "LF and VT keep the column", BYTES("a\nb\vc"), "a| b|  c", 3, 2 },
	{ "IND and NEL", BYTES("a\eDb\eEc"), "a| b|c", 1, 2 },
	{ "backspace", BYTES("\bB\bBI\bI\b"), "BI||", 1, 0 },
	{ "tabs", BYTES("a\tb\tc\td"), "a       b       c  d", 19, 0, 20, 1 },
	{ "a form feed", BYTES(FULL "\fx"), "x||", 1, 0 },

	{ "a last newline waits", BYTES("a\r\nb\r\nc\r\n"), "a|b|c", 0, 2 },
	{ "through what shows nothing", BYTES("a\r\nb\r\nc\n\r\0\a\e[m\e[?25l\e7\t\b"),
	  "a|b|c", 3, 2 },
	{ "for text", BYTES("a\r\nb\r\nc\r\nd"), "b|c|d", 1, 2 },
	{ "for another", BYTES("a\r\nb\r\nc\r\n\n"), "b|c|", 0, 2 },
	{ "for a move", BYTES("a\r\nb\r\nc\r\n\e[Ax"), "b|x|", 1, 1 },
	{ "for an erase", BYTES("a\r\nb\r\nc\r\n\e[K"), "b|c|", 0, 2 },
	{ "for a new region", BYTES("a\r\nb\r\nc\r\n\e[1;2r"), "b|c|", 0, 0 },
	{ "on one row too", BYTES("one\r\nto\r\n"), "to", 0, 0, 8, 1 },
	{ "one row wraps onto itself", BYTES("12345678ab"), "ab", 2, 0, 8, 1 },

	{ "CUP", BYTES("\e[2;3Hx\e[Hy\e[3fz\e[;4Hw"), "y  w|  x|z", 4, 0 },
	{ "CUP to 0", BYTES("ab\e[0;0Hx"), "xb||", 1, 0 },
	{ "CUP too far", BYTES("\e[256;99999999999Hx"), "||    x", 4, 2 },
	{ "lcd4linux's column 10", BYTES("\e[01;0:Hx"), "         x", 10, 0, 20, 1 },
	{ "and 20", BYTES("\e[01;1:Hx"), "                   x", 19, 0, 20, 1 },
	{ "steps", BYTES("\e[2B\e[3Ca\e[A\e[2Db"), "|  b|   a", 3, 1 },
	{ "steps stop at the edges", BYTES("\e[9A\e[9Da\e[9B\e[9Cb"), "a||    b", 4, 2 },
	{ "CHA and VPA", BYTES("\e[3Ga\e[3db"), "  a||   b", 4, 2 },
	{ "CNL and CPL", BYTES("a\e[2Eb\e[Fc"), "a|c|b", 1, 1 },
	{ "save and restore", BYTES("a\e7\e[3;3Hb\e8c"), "ac||  b", 2, 0 },
	{ "as CSI", BYTES("a\e[s\e[3;3Hb\e[uc"), "ac||  b", 2, 0 },
	{ "after a full row", BYTES("abcde\e7\e[H\e8f"), "abcde|f|", 1, 1 },
	{ "restore alone goes home", BYTES("ab\e8c"), "cb||", 1, 0 },

	{ "ED to the end", BYTES(FULL "\e[J"), "abcde|fg|", 2, 1 },
	{ "ED from the start", BYTES(FULL "\e[1J"), "|   ij|klmno", 2, 1 },
	{ "ED all", BYTES(FULL "\e[2J"), "||", 2, 1 },
	{ "ED of the scrollback", BYTES(FULL "\e[3J"), "abcde|fghij|klmno", 2, 1 },
	{ "EL to the end", BYTES(FULL "\e[K"), "abcde|fg|klmno", 2, 1 },
	{ "EL from the start", BYTES(FULL "\e[1K"), "abcde|   ij|klmno", 2, 1 },
	{ "EL all", BYTES(FULL "\e[2K"), "abcde||klmno", 2, 1 },
	{ "ECH", BYTES(FULL "\e[2X"), "abcde|fg  j|klmno", 2, 1 },
	{ "ECH too many", BYTES(FULL "\e[9X"), "abcde|fg|klmno", 2, 1 },
	{ "ICH", BYTES(FULL "\e[@"), "abcde|fg hi|klmno", 2, 1 },
	{ "DCH", BYTES(FULL "\e[2P"), "abcde|fgj|klmno", 2, 1 },
	{ "IL", BYTES(FULL "\e[L"), "abcde||fghij", 2, 1 },
	{ "DL", BYTES(FULL "\e[M"), "abcde|klmno|", 2, 1 },
	{ "SU", BYTES(FULL "\e[2S"), "klmno||", 2, 1 },
	{ "SD", BYTES(FULL "\e[T"), "|abcde|fghij", 2, 1 },
	{ "REP", BYTES("é\e[5b"), "ééééé|é|", 1, 1 },
	{ "REP of nothing", BYTES("a\r\e[5b"), "a||", 0, 0 },
	{ "RI", BYTES(FULL "\eMx\eMy"), "   y|abxde|fghij", 4, 0 },

	{ "a region scrolls alone", BYTES(FULL "\e[1;2r\n\nx"), "fghij|x|klmno", 1, 1 },
	{ "and back", BYTES(FULL "\e[2r\n\eMx"), "abcde|x|fghij", 1, 1 },
	{ "of one row", BYTES("top\e[2;2r\none\r\nto\r\n"), "top|to", 0, 1, 8, 2 },
	{ "no scroll below it", BYTES(FULL "\e[1;2r\e[3H\n\e[Mx"), "abcde|fghij|xlmno", 1, 2 },
	{ "steps stay in it", BYTES("\e[2;2r\e[9Ba\e[9Ab"), "|ab|", 2, 1 },
	{ "one upside down is ignored", BYTES("a\e[3;2rb\e[4rc"), "abc||", 3, 0 },
	{ "one for 24 rows", BYTES(FULL "\e[1;24r\n\n\nx"), "fghij|klmno|x", 1, 2 },
	{ "RIS", BYTES(FULL "\e7\e[2;2r\e[?7l\ec\e8abcdefghijk"), "abcde|fghij|k", 1, 2 },

	{ "colours", BYTES("\e[1;38;5;196ma\e[38:2::1:2:3mb\e[m"), "ab||", 2, 0 },
	{ "many numbers", BYTES("\e[2;2;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;9Ha"), "| a|", 2, 1 },
	{ "other character sets", BYTES("\e(B\e)A\016a\017\e%G\e*0\e(%0b\e#8"), "ab||", 2, 0 },
	{ "modes", BYTES("a\e[?1h\e=\e[?1049h\e[4l\e>\e[7lbcdef"), "abcde|f|", 1, 1 },
	{ "questions", BYTES("\e[6n\e[c\e[>0c\eZa"), "a||", 1, 0 },
	{ "look-alikes of ours", BYTES("a\e[?2J\e[1 A\e[>1u\e[?1r\e[!p\e[=5Hb"), "ab||", 2, 0 },
	{ "titles", BYTES("\e]0;Köln\aa\e]2;x\e\\b\ekt\e\\c"), "abc||", 3, 0 },
	{ "a link", BYTES("\e]8;;file:///R\e\\a\e]8;;\e\\"), "a||", 1, 0 },
	{ "other strings", BYTES("\ePq#0\e\\a\e_G\e\\\e^p\e\\\eXs\e\\b"), "ab||", 2, 0 },
	{ "the console's palette", BYTES("\e]P1ff0000a\e]Rb"), "ab||", 2, 0 },
	{ "a title without an end", BYTES("\e]0;lost\r\na"), "|a|", 1, 1 },
	{ "CAN and SUB", BYTES("\e[2\030a\e]0;\032b"), "ab||", 2, 0 },
	{ "an ESC starts afresh", BYTES("\e[3\e[2Ga"), " a||", 2, 0 },
	{ "a control within a sequence", BYTES("ab\e[\r2\177Cc"), "abc||", 3, 0 },
	{ "a letter that no sequence has", BYTES("\e[1é\eü"), "éü||", 2, 0 },
	{ "padding", BYTES("\0a\e\0[\0C\xc3\0\xa9"), "a é||", 3, 0 },
	{ "other controls", BYTES("\1\a\020\037\177a"), "a||", 1, 0 },

	{ "a box in G0", BYTES("\e(0lqwqktqnqumqvqj"),
	  "┌─┬─┐|├─┼─┤|└─┴─┘", 4, 2 },
	{ "and in G1", BYTES("\e)0x\016x\017x"), "x│x||", 3, 0 },
	{ "a degree sign", BYTES("21\e(0f\e(Bf"), "21°f||", 4, 0 },
	{ "other signs", BYTES("\e(0`ag~_yz{|}"), "◆▒±·|≤≥π≠£|", 4, 1 },
	{ "the console's arrows", BYTES("\e(0+,-.0"), "→←↑↓█||", 4, 0 },
	{ "capitals and UTF-8 are not drawn", BYTES("\e(0A1ö"), "A1ö||", 3, 0 },
	{ "a line is repeated", BYTES("\e(0q\e[2b"), "───||", 3, 0 },
	{ "SO alone draws no lines", BYTES("\016q"), "q||", 1, 0 },
	{ "RIS ends line drawing", BYTES("\e(0\e)0\016\ecq\016q"), "qq||", 2, 0 },

	{ "UTF-8", BYTES("ö€я"), "ö€я||", 3, 0 },
	{ "an accent", BYTES("abcde\e[m\u0301"), "abcdé||", 4, 0 },
	{ "an accent on nothing", BYTES("\ufeffe\r\n\u0301"), "e||", 0, 1 },
	{ "two cells", BYTES("abcd℃"), "abcd°|C|", 1, 1 },
	{ "user glyphs", BYTES("\ue000\ue007"), "\ue000\ue007||", 2, 0 },
	{ "ROM codes", BYTES("\337C\xff\xb0"), "\ue0dfC\ue0ff\ue0b0||", 4, 0 },
	{ "a character cut off", BYTES("\xe2\x82\e[C\xc3ö"), "\ue0e2\ue082 \ue0c3ö||", 4, 0 },
};

NAMED_ROWS(stream);

static void draw_in_steps(struct kunit *test, const struct stream_case *c, size_t step)
{
	struct terminal *t = terminal(test, c->cols ?: 5, c->height ?: 3);
	size_t i;

	for (i = 0; i < c->bytes.len; i += step)
		feed(t, c->bytes.bytes + i, step);

	KUNIT_EXPECT_STREQ(test, rows_at(t, KTIME_MAX), c->rows);
	KUNIT_EXPECT_EQ(test, t->screen.cursor_x, c->x);
	KUNIT_EXPECT_EQ(test, t->screen.cursor_y, c->y);
}

static void draws_whole_and_byte_by_byte(struct kunit *test)
{
	const struct stream_case *c = test->param_value;

	draw_in_steps(test, c, c->bytes.len);
	draw_in_steps(test, c, 1);
}

/* After "one" and "two", each with its newline */
static const struct linger_case {
	const char *name;
	const char *bytes;
	const char *at_once;
	const char *later;
} linger_cases[] = {
	{ "a form feed", "\f", "one|two", "|" },
	{ "clear", "\e[H\e[J", "one|two", "|" },
	{ "clear and redraw", "\e[H\e[2Jon\r\nT", "one|Two", "on|T" },
	{ "home", "\e[H", "one|two", "two|" },
	{ "a scroll by text", "3", "two|3", "two|3" },
	{ "a scroll by a newline", "\n", "two|", "two|" },
};

NAMED_ROWS(linger);

static void what_may_be_redrawn_lingers(struct kunit *test)
{
	const struct linger_case *c = test->param_value;
	struct terminal *t = terminal(test, 8, 2);
	const char *byte;

	say(t, "one\r\ntwo\r\n");
	for (byte = c->bytes; *byte; byte++)
		feed(t, byte, 1);

	KUNIT_EXPECT_STREQ(test, rows_at(t, NOW), c->at_once);
	KUNIT_EXPECT_STREQ(test, rows_at(t, ktime_add_ms(NOW, CHARDISP_LINGER_MS)), c->later);
}

static const struct cursor_case {
	const char *name;
	bool before;
	const char *bytes;
	bool told;
	bool after;
} cursor_cases[] = {
	{ "look-alikes", false, "a\e[25h\e[?12h\e[?25s", false, false },
	{ "shown", false, "\e[?12;25h", true, true },
	{ "hidden", true, "\e[?25l", true, false },
	{ "a clear leaves it", true, "\f", false, true },
	{ "a reset hides it", true, "\ec", true, false },
};

NAMED_ROWS(cursor);

static void tells_of_the_cursor(struct kunit *test)
{
	const struct cursor_case *c = test->param_value;
	struct terminal *t = terminal(test, 8, 2);

	say(t, c->before ? "\e[?25h" : "\e[?25l");
	KUNIT_EXPECT_EQ(test, say(t, c->bytes), c->told);
	KUNIT_EXPECT_EQ(test, t->screen.set.cursor, c->after);
}

/* Mostly the bytes that sequences are made of, or few would ever be whole */
static u8 random_byte(struct rnd_state *rnd)
{
	static const char likely[] = "\e\e\e\e[[[[[;;?012345789:\n\n\r\b\tABCDEFGHJKLMPSTX@bdhlrsu";
	u32 n = prandom_u32_state(rnd);

	return n & 0x300 ? likely[(n >> 10) % (sizeof(likely) - 1)] : n;
}

static const struct size_case {
	const char *name;
	u8 cols, rows;
} size_cases[] = {
	{ "1x1", 1, 1 },
	{ "8x1", 8, 1 },
	{ "16x2", 16, 2 },
	{ "16x3", 16, 3 },
	{ "the most cells", CHARDISP_MAX_CELLS / CHARDISP_MAX_ROWS, CHARDISP_MAX_ROWS },
};

NAMED_ROWS(size);

static void random_bytes_do_no_harm(struct kunit *test)
{
	const struct size_case *c = test->param_value;
	struct terminal *whole = terminal(test, c->cols, c->rows);
	struct terminal *split = terminal(test, c->cols, c->rows);
	unsigned int cells = c->cols * c->rows, round, i, cut;
	struct rnd_state rnd;
	u8 bytes[64];

	prandom_seed_state(&rnd, cells);
	for (round = 0; round < 2000; round++) {
		for (i = 0; i < sizeof(bytes); i++)
			bytes[i] = random_byte(&rnd);
		cut = prandom_u32_state(&rnd) % sizeof(bytes);
		whole->screen.raw = round % 8 == 7;
		split->screen.raw = whole->screen.raw;

		feed(whole, bytes, sizeof(bytes));
		feed(split, bytes, cut);
		feed(split, bytes + cut, sizeof(bytes) - cut);

		KUNIT_ASSERT_STREQ(test, rows_at(whole, KTIME_MAX), rows_at(split, KTIME_MAX));
		KUNIT_ASSERT_LT(test, whole->screen.cursor_x, c->cols);
		KUNIT_ASSERT_LT(test, whole->screen.cursor_y, c->rows);

		/* KASAN cannot see from one member of a struct to the next */
		KUNIT_ASSERT_PTR_EQ(test, whole->vt.screen, &whole->screen);
		KUNIT_ASSERT_NULL(test, memchr_inv(whole->vt.cell + cells, 0,
						   sizeof(u16) * (CHARDISP_MAX_CELLS - cells)));
		KUNIT_ASSERT_NULL(test, memchr_inv(whole->vt.change + cells, 0,
						   CHARDISP_MAX_CELLS - cells));
	}

	whole->screen.raw = false;
	say(whole, "\ecx");
	KUNIT_EXPECT_EQ(test, rows_at(whole, KTIME_MAX)[0], 'x');
	KUNIT_EXPECT_EQ(test, strlen(whole->text), c->rows);
}

static struct kunit_case vt_cases[] = {
	KUNIT_CASE_PARAM(draws_whole_and_byte_by_byte, stream_cases_gen_params),
	KUNIT_CASE_PARAM(what_may_be_redrawn_lingers, linger_cases_gen_params),
	KUNIT_CASE_PARAM(tells_of_the_cursor, cursor_cases_gen_params),
	KUNIT_CASE_PARAM(random_bytes_do_no_harm, size_cases_gen_params),
	{ }
};

static struct kunit_suite vt_suite = {
	.name = "chardisp-vt",
	.test_cases = vt_cases,
};

kunit_test_suite(vt_suite);
