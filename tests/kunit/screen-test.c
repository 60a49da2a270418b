// SPDX-License-Identifier: GPL-2.0
/* The screen model: rows, scrolling, lingering cells and the display shift */

#include <kunit/test.h>
#include <linux/module.h>

#include "rows.h"

#include "sysfs/stream.c"
#include "screen/screen.c"
#include "format/text.c"
#include "format/utf16.c"
#include "font/unicode.c"

#define COLS	4
#define LINE	10	/* a short controller line, to keep the shifts small */

static const struct chardisp_geometry two_rows = { COLS, 2, LINE };
static const struct chardisp_geometry four_rows = { COLS, 4, COLS };

struct fixture {
	struct chardisp_screen screen;
	struct chardisp_stream stream;
	struct chardisp_view view;
	char glass[CHARDISP_MAX_CELLS];
};

static ktime_t at(unsigned int ms)
{
	return ms_to_ktime(MSEC_PER_SEC + ms);
}

static struct chardisp_text text_of(const char *string)
{
	return (struct chardisp_text){ string, strlen(string) };
}

static int set_text(struct chardisp_screen *s, unsigned int first, struct chardisp_text text,
		    ktime_t now)
{
	return stream_show(&container_of(s, struct fixture, screen)->stream, s, first, text, now);
}

static struct chardisp_screen *screen_with(struct kunit *test,
					   const struct chardisp_geometry *geo, const char *text)
{
	struct fixture *f = test->priv;

	chardisp_screen_init(&f->screen, geo, LINE);
	KUNIT_ASSERT_EQ(test, set_text(&f->screen, 0, text_of(text), at(0)), 0);

	return &f->screen;
}

/* The view at @ms, with '|' between its rows */
static const char *glass(struct kunit *test, unsigned int ms)
{
	struct fixture *f = test->priv;
	char *out = f->glass;
	unsigned int i;

	chardisp_screen_view(&f->screen, at(ms), &f->view);
	for (i = 0; i < chardisp_cells(&f->screen.geo); i++) {
		if (i && i % COLS == 0)
			*out++ = '|';
		*out++ = f->view.cell[i];
	}
	*out = '\0';

	return f->glass;
}

/* Scroll as the worker would, until @ms */
static void run_until(struct chardisp_screen *s, unsigned int ms)
{
	ktime_t now = 0;

	while ((now = chardisp_screen_next_change(s, now, true)) <= at(ms))
		chardisp_screen_scroll(s, now);
}

static const struct rows_case {
	const char *name;
	unsigned int first;
	unsigned int count;
	const char *text;
	const char *glass;
} rows_cases[] = {
	{ "all", 0, 2, "a\nb\n", "a   |b   " },
	{ "too few lines", 0, 2, "a\n", "a   |    " },
	{ "too many", 0, 2, "a\nb\nc\n", "a   |b   " },
	{ "none", 0, 2, "", "    |    " },
	{ "the first row", 0, 1, "a\nb", "a   |5678" },
	{ "the second", 1, 1, "a", "1234|a   " },
	{ "a long one starts at its start", 1, 1, "abcdef", "1234|abcd" },
};

NAMED_ROWS(rows);

static void rows_are_replaced(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "1234\n5678");
	const struct rows_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, chardisp_screen_set_rows(s, c->first, c->count, text_of(c->text),
						       at(0)), 0);
	KUNIT_EXPECT_STREQ(test, glass(test, 0), c->glass);
}

static void too_long_a_line_changes_nothing(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "1234\n5678");
	u8 *bytes = kunit_kmalloc(test, CHARDISP_ROW_BYTES + 3, GFP_KERNEL);
	struct chardisp_text text = { bytes, CHARDISP_ROW_BYTES + 3 };

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	memset(bytes, 'x', text.len);
	bytes[1] = '\n';
	KUNIT_EXPECT_EQ(test, set_text(s, 0, text, at(0)), -EMSGSIZE);
	KUNIT_EXPECT_STREQ(test, glass(test, 0), "1234|5678");

	text.len--;
	KUNIT_EXPECT_EQ(test, set_text(s, 0, text, at(0)), 0);
	KUNIT_EXPECT_STREQ(test, glass(test, 0), "x   |xxxx");
}

static const struct scroll_case {
	const char *name;
	const char *text;
	unsigned int ms;
	const char *glass;
} scroll_cases[] = {
	{ "a row that fits stays", "abcd", 9000, "abcd|    " },
	{ "so does a padded one", "abcd    ", 2000, "abcd|    " },
	{ "the pause", "abcde", 1999, "abcd|    " },
	{ "the first step", "abcde", 2000, "bcde|    " },
	{ "just before the second", "abcde", 2499, "bcde|    " },
	{ "the second", "abcde", 2500, "cde |    " },
	{ "the gap", "abcde", 4000, "   a|    " },
	{ "once round", "abcde", 5500, "abcd|    " },
	{ "the pause again", "abcde", 7499, "abcd|    " },
	{ "and on", "abcde", 7500, "bcde|    " },
	{ "each row has its own length", "abcde\n123456", 5500, "abcd| 123" },
	{ "escapes take no step", "a\e[1mbcde", 2500, "cde |    " },
	{ "overstrikes take none", "a\bab\bbc\bcd\bd", 9000, "abcd|    " },
	{ "a character of two cells takes two", "abc℃", 2000, "bc\260C|    " },
};

NAMED_ROWS(scroll);

static void long_rows_scroll(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;

	run_until(screen_with(test, &two_rows, c->text), c->ms);
	KUNIT_EXPECT_STREQ(test, glass(test, c->ms), c->glass);
}

static const struct rewrite_case {
	const char *name;
	const char *text;
	const char *glass;
} rewrite_cases[] = {
	{ "the same goes on", "abcde", "cde |    " },
	{ "the same, spelt otherwise", "\e[1mabcde \r\n", "cde |    " },
	{ "a change out of sight starts again", "abcdX", "abcd|    " },
	{ "a short text stops it", "ab", "ab  |    " },
};

NAMED_ROWS(rewrite);

static void long_row_is_rewritten(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "abcde");
	const struct rewrite_case *c = test->param_value;

	run_until(s, 2400);
	KUNIT_EXPECT_EQ(test, chardisp_screen_set_rows(s, 0, 1, text_of(c->text), at(2400)), 0);
	run_until(s, 2500);
	KUNIT_EXPECT_STREQ(test, glass(test, 2500), c->glass);
}

static void scrolling_stops(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "abcde\n12345");

	run_until(s, 2000);
	KUNIT_EXPECT_EQ(test, chardisp_screen_next_change(s, at(2000), false), KTIME_MAX);

	chardisp_screen_put(s, 0, 'X');
	run_until(s, 2500);
	KUNIT_EXPECT_STREQ(test, glass(test, 2500), "Xcde|345 ");

	chardisp_screen_set_scroll(s, 0, at(2500));
	KUNIT_EXPECT_STREQ(test, glass(test, 2500), "Xcde|1234");
	KUNIT_EXPECT_EQ(test, chardisp_screen_next_change(s, at(2500), true), KTIME_MAX);
}

static void cleared_cells_linger(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "1234");

	chardisp_screen_clear(s, at(0));
	chardisp_screen_put(s, 1, 'X');
	KUNIT_EXPECT_STREQ(test, glass(test, 30), "1X34|    ");

	/* Clearing again and again must not keep the old text there */
	chardisp_screen_clear(s, at(30));
	KUNIT_EXPECT_EQ(test, chardisp_screen_next_change(s, at(30), true), at(35));
	KUNIT_EXPECT_STREQ(test, glass(test, 35), " X  |    ");

	chardisp_screen_settle(s);
	KUNIT_EXPECT_STREQ(test, glass(test, 35), "    |    ");
}

static const struct piece_case {
	const char *name;
	const char *first;	/* at 2100 ms */
	const char *second;	/* at 2110 ms, or NULL */
	const char *meanwhile;
	const char *later;	/* at 2500 ms */
} piece_cases[] = {
	{ "a row waits for its line", "x\n", "y\n", "x   |bcde", "x   |y   " },
	{ "and scrolls on if it is the same", "x\n", "abcde\n", "x   |bcde", "x   |cde " },
	{ "but not for ever", "x\n", NULL, "x   |bcde", "x   |    " },
	{ "nothing follows an open line", "x", NULL, "x   |    ", "x   |    " },
};

NAMED_ROWS(piece);

static void text_comes_in_pieces(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "1234\n");
	const struct piece_case *c = test->param_value;

	KUNIT_ASSERT_EQ(test, set_text(s, 1, text_of("abcde\n"), at(0)), 0);
	run_until(s, 2100);

	KUNIT_ASSERT_EQ(test, set_text(s, 0, text_of(c->first), at(2100)), 0);
	KUNIT_EXPECT_STREQ(test, glass(test, 2110), c->meanwhile);
	if (c->second)
		KUNIT_ASSERT_EQ(test, set_text(s, 1, text_of(c->second), at(2110)), 0);
	run_until(s, 2500);
	KUNIT_EXPECT_STREQ(test, glass(test, 2500), c->later);
}

static void whole_text_does_not_wait(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "1234\n5678\n");

	KUNIT_ASSERT_EQ(test, set_text(s, 0, text_of("x\n"), at(0)), 0);
	KUNIT_EXPECT_STREQ(test, glass(test, 0), "x   |    ");
}

#define PAUSE	"(a second passes)"
#define OTHER	"(the other writer's turn)"

static const struct write_case {
	const char *name;
	const char *writes[10];
	const char *text;	/* the glass after them, if they went to "text" */
	const char *row;	/* if to row 0 */
} write_cases[] = {
	{ "a line end by itself", { "a", "\n" }, "a   |    ", "a   |5678" },
	{ "CRLF by itself", { "a", "\r\n", "b", "\r\n" }, "a   |b   ", "b   |5678" },
	{ "CRLF in two", { "a\r", "\n", "b\r", "\n" }, "a   |b   ", "b   |5678" },
	{ "a late line end", { "a", PAUSE, "\n" }, "a   |    ", "a   |5678" },
	{ "an empty line first", { "\n", "b\n" }, "    |b   ", "b   |5678" },
	{ "empty lines last", { "a\n", "\n", "\n" }, "a   |    ", "a   |5678" },
	{ "one after a pause clears", { "a\n", PAUSE, "\n" }, "    |    ", "    |5678" },
	{ "words", { "a", " ", "1", "\n", "b", " ", "2" }, "a 1 |b 2 ", "b 2 |5678" },
	{ "a space after a pause", { "*", PAUSE, " " }, "    |    ", "    |5678" },
	{ "padding is text", { "a", "    " }, "    |    ", "    |5678" },
	{ "text replaces an open line", { "a", "b\n" }, "b   |    ", "b   |5678" },
	{ "colours", { "\e[32m", "OK\n", "\e(B\e[m" }, "OK  |    ", "OK  |5678" },
	{ "within a line", { "a ", "\e[1m", "OK", "\e[m", "\n" }, "a OK|    ", "a OK|5678" },
	{ "a late colour", { "a\n", PAUSE, "\e[m" }, "a   |    ", "a   |5678" },
	{ "is no line", { "a\n", PAUSE, "\e[1m", "b\n" }, "b   |    ", "b   |5678" },
	{ "nothing but a colour", { "\e[m" }, "1234|5678", "1234|5678" },
	{ "or a byte-order mark", { "\xef\xbb\xbf" }, "1234|5678", "1234|5678" },
	{ "clear", { "a\n", "\e[H\e[2J\e[3J" }, "    |    ", "    |5678" },
	{ "starts a screen", { "a\n", "\f", "b\n" }, "b   |    ", "b   |5678" },
	{ "erasing behind text", { "a", "\e[K", "\n", "\e[J" }, "a   |    ", "a   |5678" },
	{ "erasing all of it", { "a", "\r\e[K" }, "    |    ", "    |5678" },
	{ "progress", { "1%\r2%\r3%\n" }, "1%  |2%  ", "3%  |5678" },
	{ "in pieces", { "1%", "\r", "2%", "\r", "\n" }, "2%  |    ", "2%  |5678" },
	{ "and in colour", { "\r1%", "\e[m", "\r2%", "\e[m" }, "2%  |    ", "2%  |5678" },
	{ "a spinner", { "|", "\b", "/", "\b-" }, "-   |    ", "-   |5678" },
	{ "two writers", { "A1\n", OTHER, "B1\n", OTHER, "A2\n", OTHER, "B2\n" },
	  "B1  |B2  ", "B2  |5678" },
	{ "the first is the slower", { "A1\n", OTHER, "B1\n", "B2\n", OTHER, "A2\n" },
	  "B1  |B2  ", "A2  |5678" },
	{ "and gets its next screen", { "A1\n", OTHER, "B1\n", OTHER, "A2\n", PAUSE, "A3\n" },
	  "A3  |    ", "A3  |5678" },
	{ "their words do not mix", { "A", OTHER, "B", " ", OTHER, " ", "1", OTHER, "2" },
	  "B 2 |    ", "B 2 |5678" },
};

NAMED_ROWS(write);

/* As the attribute does; returns the time afterwards */
static unsigned int send(struct kunit *test, const char * const *writes, unsigned int ms)
{
	struct chardisp_stream_place places[2] = { };
	struct fixture *f = test->priv;
	unsigned int who = 0;
	int ret;

	for (; *writes; writes++, ms++) {
		if (!strcmp(*writes, PAUSE)) {
			ms += MSEC_PER_SEC;
		} else if (!strcmp(*writes, OTHER)) {
			who = !who;
		} else {
			ret = chardisp_stream_write(&f->stream, &places[who], &f->screen,
						    text_of(*writes), at(ms));
			KUNIT_EXPECT_GE(test, ret, 0);
			if (ret)
				places[who].written = at(ms);
		}
	}

	return ms;
}

static void writes_make_a_screen(struct kunit *test)
{
	const struct write_case *c = test->param_value;

	screen_with(test, &two_rows, "1234\n5678");
	KUNIT_EXPECT_STREQ(test, glass(test, send(test, c->writes, 0) + 200), c->text);
}

static void writes_make_a_row(struct kunit *test)
{
	const struct write_case *c = test->param_value;
	struct fixture *f = test->priv;

	screen_with(test, &two_rows, "1234\n5678");
	f->stream.one_row = true;
	KUNIT_EXPECT_STREQ(test, glass(test, send(test, c->writes, 0)), c->row);
}

static void rows_wait_for_an_unbuffered_writer(struct kunit *test)
{
	static const char * const whole[] = { "a", "\n", "b", "\n", NULL };
	static const char * const half[] = { "c", NULL };

	screen_with(test, &two_rows, "");
	send(test, whole, 0);
	KUNIT_EXPECT_STREQ(test, glass(test, send(test, half, 1000)), "c   |b   ");
	KUNIT_EXPECT_STREQ(test, glass(test, 1200), "c   |    ");
}

static const struct shift_case {
	const char *name;
	const struct chardisp_geometry *geo;
	int left;
	bool one_line;
	const char *glass;
	int cursor;	/* which starts on the 'b' */
} shift_cases[] = {
	{ "none", &two_rows, 0, false, "abcd|efgh", 1 },
	{ "left", &two_rows, 1, false, "bcd |fgh ", 0 },
	{ "the cursor leaves", &two_rows, 2, false, "cd  |gh  ", CHARDISP_NO_CURSOR },
	{ "right", &two_rows, -1, false, " abc| efg", 2 },
	{ "in again at the right", &two_rows, LINE - 2, false, "  ab|  ef", 3 },
	{ "once round", &two_rows, LINE, false, "abcd|efgh", 1 },
	{ "rows 2 and 3 follow 0 and 1", &four_rows, 1, false, "bcdi|fghm|jkl |nop ", 0 },
	{ "and take from them", &four_rows, -3, false, "l  a|p  e|bcdi|fghm", 8 },
	{ "one line", &two_rows, 0, true, "abcd|    ", 1 },
	{ "one line is twice as long", &two_rows, LINE, true, "    |    ", CHARDISP_NO_CURSOR },
	{ "one line, once round", &two_rows, 2 * LINE, true, "abcd|    ", 1 },
};

NAMED_ROWS(shift);

static void display_shifts(struct kunit *test)
{
	const struct shift_case *c = test->param_value;
	struct chardisp_screen *s = screen_with(test, c->geo, "abcd\nefgh\nijkl\nmnop");
	struct fixture *f = test->priv;
	int i;

	s->set.one_line = c->one_line;
	s->set.cursor = true;
	s->cursor_x = 1;
	for (i = 0; i < abs(c->left); i++)
		chardisp_screen_shift(s, c->left > 0);

	KUNIT_EXPECT_STREQ(test, glass(test, 0), c->glass);
	KUNIT_EXPECT_EQ(test, f->view.cursor, c->cursor);
}

static void shifted_text_does_not_jump_back(struct kunit *test)
{
	struct chardisp_screen *s = screen_with(test, &two_rows, "abcd");

	chardisp_screen_shift(s, true);
	chardisp_screen_clear(s, at(0));
	chardisp_screen_put(s, 0, 'X');
	KUNIT_EXPECT_STREQ(test, glass(test, 0), "X   |    ");
}

static int screen_test_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct fixture), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static void screen_test_exit(struct kunit *test)
{
	struct fixture *f = test->priv;

	if (!f)
		return;

	chardisp_stream_release(&f->stream);
	chardisp_screen_release(&f->screen);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE_PARAM(rows_are_replaced, rows_cases_gen_params),
	KUNIT_CASE(too_long_a_line_changes_nothing),
	KUNIT_CASE_PARAM(long_rows_scroll, scroll_cases_gen_params),
	KUNIT_CASE_PARAM(long_row_is_rewritten, rewrite_cases_gen_params),
	KUNIT_CASE(scrolling_stops),
	KUNIT_CASE(cleared_cells_linger),
	KUNIT_CASE_PARAM(text_comes_in_pieces, piece_cases_gen_params),
	KUNIT_CASE(whole_text_does_not_wait),
	KUNIT_CASE_PARAM(writes_make_a_screen, write_cases_gen_params),
	KUNIT_CASE_PARAM(writes_make_a_row, write_cases_gen_params),
	KUNIT_CASE(rows_wait_for_an_unbuffered_writer),
	KUNIT_CASE_PARAM(display_shifts, shift_cases_gen_params),
	KUNIT_CASE(shifted_text_does_not_jump_back),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "chardisp-screen",
	.init = screen_test_init,
	.exit = screen_test_exit,
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);

MODULE_DESCRIPTION("KUnit tests for chardisp's screen model");
MODULE_LICENSE("GPL");
