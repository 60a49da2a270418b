// SPDX-License-Identifier: GPL-2.0
/* PBM files, whole and in pieces */

#include <kunit/test.h>
#include <linux/module.h>

#include "rows.h"

#include "format/pbm.c"

#define BYTES(literal)	{ .bytes = (literal), .len = sizeof(literal) - 1 }

/* Every whole picture here is this one, of 10x2 dots, and starts with an LF if binary */
#define PLAIN	"0000101011\n0010001101\n"
#define BINARY	"\n\xc0#\x40"

static const struct file_case {
	const char *name;
	struct {
		const char *bytes;
		size_t len;
	};
	enum chardisp_pbm_result result;
} file_cases[] = {
	{ "binary", BYTES("P4\n10 2\n" BINARY), CHARDISP_PBM_WHOLE },
	{ "with dots in its padding", BYTES("P4 10 2\t\n\xff#\x7f"), CHARDISP_PBM_WHOLE },
	{ "with comments", BYTES("P4# 1\n# 2 3\n10 # 4\n2#5\n" BINARY), CHARDISP_PBM_WHOLE },
	{ "with CRLF", BYTES("P4\r\n10 2\r\n" BINARY "\r\n"), CHARDISP_PBM_WHOLE },
	{ "plain", BYTES("P1\n10 2\n" PLAIN), CHARDISP_PBM_WHOLE },
	{ "spaced", BYTES("P1 010 2 0 0 0 0 1 0 1 0 1 1 # 1\r00100 01101"), CHARDISP_PBM_WHOLE },
	{ "from an editor", BYTES("\xef\xbb\xbf\r\nP1\n10 2\n\n" PLAIN "\n"), CHARDISP_PBM_WHOLE },
	{ "the last of two", BYTES("P1 1 1 1\nP4 10 2\n" BINARY), CHARDISP_PBM_WHOLE },
	{ "only the magic number", BYTES("P1"), CHARDISP_PBM_UNFINISHED },
	{ "only the header", BYTES("P4\n10 2\n"), CHARDISP_PBM_UNFINISHED },
	{ "cut off", BYTES("P4\n10 3\n" BINARY), CHARDISP_PBM_BROKEN },
	{ "plain and cut off", BYTES("P1\n10 3\n" PLAIN), CHARDISP_PBM_BROKEN },
	{ "too long", BYTES("P4\n10 2\n" BINARY "\0"), CHARDISP_PBM_BROKEN },
	{ "plain and too long", BYTES("P1\n9 2\n" PLAIN), CHARDISP_PBM_BROKEN },
	{ "a grey dot", BYTES("P1\n2 1\n1 2\n"), CHARDISP_PBM_BROKEN },
	{ "no width", BYTES("P1\n0 2\n"), CHARDISP_PBM_BROKEN },
	{ "a negative one", BYTES("P1\n-1 1\n1"), CHARDISP_PBM_BROKEN },
	{ "one that wraps to 1", BYTES("P1\n4294967297 1\n1"), CHARDISP_PBM_BROKEN },
	{ "PGM", BYTES("P5\n1 1\n255\n\xff"), CHARDISP_PBM_BROKEN },
	{ "PNG", BYTES("\x89PNG\r\n"), CHARDISP_PBM_BROKEN },
	{ "UTF-16", BYTES("\xff\xfeP\0001\0"), CHARDISP_PBM_BROKEN },
	{ "a bare raster", BYTES("P4x"), CHARDISP_PBM_NONE },
	{ "of blanks", BYTES("\n  "), CHARDISP_PBM_NONE },
};

NAMED_ROWS(file);

static void file_is_parsed(struct kunit *test)
{
	static const u8 wanted[CHARDISP_BITMAP_SIZE] = {
		0x0a, 0xc0, [CHARDISP_BITMAP_PITCH] = 0x23, 0x40
	};
	const struct file_case *c = test->param_value;
	enum chardisp_pbm_result result;
	struct chardisp_pbm pbm = { };
	size_t at;

	KUNIT_ASSERT_EQ(test, chardisp_pbm_feed(&pbm, c->bytes, c->len, true), c->result);
	if (c->result != CHARDISP_PBM_WHOLE)
		return;
	KUNIT_EXPECT_MEMEQ(test, pbm.raster, wanted, sizeof(wanted));

	/* The same again, a byte at a time after the magic number */
	at = strchr(c->bytes, 'P') + 2 - c->bytes;
	memset(&pbm, 0, sizeof(pbm));
	for (result = chardisp_pbm_feed(&pbm, c->bytes, at, true); at < c->len; at++)
		result = chardisp_pbm_feed(&pbm, c->bytes + at, 1, false);
	KUNIT_EXPECT_EQ(test, result, CHARDISP_PBM_WHOLE);
	KUNIT_EXPECT_MEMEQ(test, pbm.raster, wanted, sizeof(wanted));
}

static void raster_may_start_like_a_file(struct kunit *test)
{
	u8 raster[CHARDISP_BITMAP_SIZE] = "P4\n", cut[CHARDISP_BITMAP_SIZE] = "P4\n100 16\n";
	struct chardisp_pbm pbm = { };

	KUNIT_EXPECT_EQ(test, chardisp_pbm_feed(&pbm, raster, sizeof(raster), true),
			CHARDISP_PBM_NONE);
	KUNIT_EXPECT_EQ(test, chardisp_pbm_feed(&pbm, cut, sizeof(cut), true), CHARDISP_PBM_BROKEN);
}

static struct kunit_case pbm_cases[] = {
	KUNIT_CASE_PARAM(file_is_parsed, file_cases_gen_params),
	KUNIT_CASE(raster_may_start_like_a_file),
	{ }
};

static struct kunit_suite pbm_suite = {
	.name = "chardisp-pbm",
	.test_cases = pbm_cases,
};

kunit_test_suite(pbm_suite);

MODULE_DESCRIPTION("KUnit tests for chardisp's PBM parser");
MODULE_LICENSE("GPL");
