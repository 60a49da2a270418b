// SPDX-License-Identifier: GPL-2.0
/* The ROM tables, the Unicode rules and the drawn glyphs */

#include <kunit/test.h>
#include <linux/string.h>

#include "font/glyphs.h"
#include "font/rom.h"
#include "font/similar.h"
#include "font/unicode.h"
#include "rows.h"

#define NONE		(-ENOENT)
#define LONGEST_CHAIN	8

static const struct rom_case {
	const char *name;
	const struct chardisp_rom *rom;
	u16 ch;
	int sure;
	int unsure;
} rom_cases[] = {
	{ "ASCII in place", &chardisp_rom_a00, 'A', 0x41, NONE },
	{ "the space is no blank cell", &chardisp_rom_a00, ' ', 0x20, NONE },
	{ "NUL", &chardisp_rom_a00, 0, NONE, NONE },
	{ "a control code", &chardisp_rom_a02, 0x10, NONE, NONE },
	{ "the yen is no backslash", &chardisp_rom_a00, '\\', NONE, NONE },
	{ "the arrow is no tilde", &chardisp_rom_ws0010_ft00, '~', NONE, NONE },
	{ "degree on the kana ring", &chardisp_rom_a00, 0x00b0, 0xdf, NONE },
	{ "sharp s on beta, Japanese", &chardisp_rom_ws0010_ft00, 0x00df, 0xe2, NONE },
	{ "sharp s on beta, European", &chardisp_rom_ws0010_ft11, 0x00df, NONE, 0xe0 },
	{ "a doubtful pound", &chardisp_rom_a00, 0x00a3, NONE, 0xed },
	{ "the last cell", &chardisp_rom_a00, 0x2588, 0xff, NONE },
	{ "the first cell", &chardisp_rom_ws0010_ft00, 0x05d0, 0x10, NONE },
	{ "the short g", &chardisp_rom_ws0010_ft00, 'g', 0x67, NONE },
	{ "a moved backslash", &chardisp_rom_ws0010_ft01, '\\', 0xda, NONE },
	{ "an accent for the tilde", &chardisp_rom_ws0010_ft01, '~', NONE, 0xd5 },
	{ "a capital for a small letter", &chardisp_rom_ws0010_ft01, 0x00fc, NONE, 0x83 },
	{ "a fraction cut off", &chardisp_rom_ws0010_ft01, 0x00be, NONE, 0xe5 },
	{ "Russian", &chardisp_rom_ws0010_ft10, 0x0416, 0xa3, NONE },
	{ "Greek on a Russian cell", &chardisp_rom_ws0010_ft10, 0x0393, 0xa1, NONE },
	{ "no degree sign", &chardisp_rom_ws0010_ft10, 0x00b0, NONE, NONE },
	{ "no full block", &chardisp_rom_a02, 0x2588, NONE, NONE },
	{ "Latin-1 in place", &chardisp_rom_a02, 0x00e9, 0xe9, NONE },
	{ "nothing below 0x10", &chardisp_rom_st7032_0d, 0x00a9, NONE, NONE },
	{ "the arrow above 0x10", &chardisp_rom_st7032_0d, 0x2190, 0x7f, NONE },
};

NAMED_ROWS(rom);

static void rom_finds_cell(struct kunit *test)
{
	const struct rom_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, chardisp_rom_find(c->rom, c->ch), c->sure);
	KUNIT_EXPECT_EQ(test, chardisp_rom_find_unsure(c->rom, c->ch), c->unsure);
}

static size_t wide_length(const u16 *s)
{
	size_t n = 0;

	while (s[n])
		n++;

	return n;
}

static bool in_rom(const struct chardisp_rom *rom, u16 ch)
{
	while (ch && chardisp_rom_find(rom, ch) < 0)
		ch = chardisp_uni_twin(ch);

	return ch;
}

static bool draw(u16 ch, u8 *rows)
{
	while (ch && !chardisp_glyph_draw(ch, rows))
		ch = chardisp_uni_twin(ch);

	return ch;
}

/* @first to @last are in the ROM, or else a voiced kana's base is */
static const struct script_case {
	const char *name;
	const struct chardisp_rom *rom;
	u16 first;
	u16 last;
} script_cases[] = {
	{ "ft00 katakana", &chardisp_rom_ws0010_ft00, 0x30a1, 0x30ed },
	{ "ft01 ASCII", &chardisp_rom_ws0010_ft01, '!', '}' },
	{ "ft10 Russian", &chardisp_rom_ws0010_ft10, 0x0410, 0x044f },
	{ "ft11 Greek capitals", &chardisp_rom_ws0010_ft11, 0x0391, 0x03a1 },
	{ "a00 katakana", &chardisp_rom_a00, 0x30a1, 0x30ed },
	{ "a02 wide ASCII", &chardisp_rom_a02, 0xff01, 0xff5e },
	{ "cyrillic Russian", &chardisp_rom_cyrillic, 0x0410, 0x044f },
	{ "us2066-a ASCII", &chardisp_rom_us2066_a, ' ', '_' },
	{ "us2066-b ASCII", &chardisp_rom_us2066_b, ' ', '~' },
	{ "us2066-c voiced kana", &chardisp_rom_us2066_c, 0x30cf, 0x30dd },
	{ "st7032 half-width kana", &chardisp_rom_st7032_0d, 0xff61, 0xff9f },
};

NAMED_ROWS(script);

static void rom_holds_script(struct kunit *test)
{
	const struct script_case *c = test->param_value;
	u16 ch, cells[CHARDISP_SPLIT_MAX];
	unsigned int i;

	for (ch = c->first; ch <= c->last; ch++)
		for (i = chardisp_uni_split(ch, cells); i--;)
			KUNIT_EXPECT_TRUE_MSG(test, in_rom(c->rom, cells[i]), "U+%04X", ch);
}

static const struct width_case {
	const char *name;
	u32 ch;
	bool zero;
} width_cases[] = {
	{ "letter", 'a', false },
	{ "no-break space", 0x00a0, false },
	{ "soft hyphen", 0x00ad, true },
	{ "before the accents", 0x02ff, false },
	{ "first accent", 0x0300, true },
	{ "last accent", 0x036f, true },
	{ "after the accents", 0x0370, false },
	{ "hair space", 0x200a, false },
	{ "zero-width space", 0x200b, true },
	{ "joiner", 0x200d, true },
	{ "right-to-left mark", 0x200f, true },
	{ "isolate", 0x2066, true },
	{ "combining voicing mark", 0x3099, false },
	{ "emoji selector", 0xfe0f, true },
	{ "byte-order mark", 0xfeff, true },
	{ "half-width voicing mark", 0xff9e, false },
	{ "an accent's low bits", 0x10301, false },
	{ "skin tone", 0x1f3fd, true },
	{ "emoji", 0x1f600, false },
	{ "tag", 0xe0067, true },
};

NAMED_ROWS(width);

static void uni_knows_width(struct kunit *test)
{
	const struct width_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, chardisp_uni_zero_width(c->ch), c->zero);
}

static const struct compose_case {
	const char *name;
	u16 base;
	u32 mark;
	u16 composed;
} compose_cases[] = {
	{ "German", 'o', 0x0308, 0x00f6 },
	{ "French", 'C', 0x0327, 0x00c7 },
	{ "Polish", 'e', 0x0328, 0x0119 },
	{ "Czech", 'r', 0x030c, 0x0159 },
	{ "Hungarian", 'u', 0x030b, 0x0171 },
	{ "Romanian", 't', 0x0326, 0x021b },
	{ "Vietnamese, second accent", 0x1eb9, 0x0302, 0x1ec7 },
	{ "Russian", 0x0438, 0x0306, 0x0439 },
	{ "Ukrainian", 0x0456, 0x0308, 0x0457 },
	{ "Greek", 0x03c9, 0x0301, 0x03ce },
	{ "Greek, second accent", 0x03ca, 0x0301, 0x0390 },
	{ "no such letter", 'q', 0x0301, 0 },
	{ "no base", 0, 0x0301, 0 },
	{ "no mark", 'e', 'e', 0 },
	{ "a mark's low bits", 'e', 0x10301, 0 },
};

NAMED_ROWS(compose);

static void uni_composes(struct kunit *test)
{
	const struct compose_case *c = test->param_value;
	u16 mark = 0;

	KUNIT_EXPECT_EQ(test, chardisp_uni_compose(c->base, c->mark), c->composed);
	KUNIT_EXPECT_EQ(test, chardisp_uni_decompose(c->composed, &mark),
			c->composed ? c->base : 0);
	KUNIT_EXPECT_EQ(test, mark, c->composed ? c->mark : 0);
}

static const struct split_case {
	const char *name;
	u32 ch;
	const u16 *cells;
} split_cases[] = {
	{ "ASCII", 'a', L"a" },
	{ "an accent stays on", 0x00e9, L"é" },
	{ "voiced katakana", 0x30d0, L"ハﾞ" },
	{ "half-voiced katakana", 0x30d1, L"ハﾟ" },
	{ "voiced hiragana", 0x304c, L"かﾞ" },
	{ "voiced u", 0x30f4, L"ウﾞ" },
	{ "combining voicing mark", 0x3099, L"ﾞ" },
	{ "combining half-voicing mark", 0x309a, L"ﾟ" },
	{ "Celsius", 0x2103, L"°C" },
	{ "hectopascal", 0x3371, L"hPa" },
	{ "ligature", 0xfb01, L"fi" },
	{ "an emoji with a namesake", 0x1f3b5, L"♪" },
	{ "new moon", 0x1f311, L"\xe108" },
	{ "waning crescent", 0x1f318, L"\xe10f" },
	{ "an emoji's low bits", 0xf3b5, L"\xf3b5" },
	{ "the same in another plane", 0x2f3b5, L"\xfffd" },
	{ "another emoji", 0x1f600, L"\xfffd" },
	{ "a kana's low bits", 0x130d1, L"\xfffd" },
};

NAMED_ROWS(split);

static void uni_splits(struct kunit *test)
{
	const struct split_case *c = test->param_value;
	unsigned int i, count = wide_length(c->cells);
	u16 cells[CHARDISP_SPLIT_MAX];

	KUNIT_ASSERT_EQ(test, chardisp_uni_split(c->ch, cells), count);
	for (i = 0; i < count; i++)
		KUNIT_EXPECT_EQ(test, cells[i], c->cells[i]);
}

/* So that what is read back can be written again */
static void uni_cells_split_no_further(struct kunit *test)
{
	u16 cells[CHARDISP_SPLIT_MAX], again[CHARDISP_SPLIT_MAX];
	unsigned int ch, i, count;

	for (ch = 0; ch < 0x20000; ch++) {
		count = chardisp_uni_split(ch, cells);
		for (i = 0; cells[0] != ch && i < count; i++)
			if (chardisp_uni_split(cells[i], again) != 1 || again[0] != cells[i] ||
			    chardisp_uni_zero_width(cells[i]))
				KUNIT_FAIL(test, "U+%04X", ch);
	}
}

static const struct chain_case {
	const char *name;
	u16 (*next)(u16 ch);
	u16 chain[LONGEST_CHAIN];
} chain_cases[] = {
	{ "ASCII has no twin", chardisp_uni_twin, { 'A' } },
	{ "an accent matters", chardisp_uni_twin, { 0x00e9 } },
	{ "apostrophe", chardisp_uni_twin, { 0x2019, '\'' } },
	{ "low quote", chardisp_uni_twin, { 0x201e, '"' } },
	{ "em dash", chardisp_uni_twin, { 0x2014, '-' } },
	{ "minus", chardisp_uni_twin, { 0x2212, '-' } },
	{ "narrow space", chardisp_uni_twin, { 0x202f, ' ' } },
	{ "wide tilde", chardisp_uni_twin, { 0xff5e, '~' } },
	{ "Cyrillic er", chardisp_uni_twin, { 0x0420, 'P' } },
	{ "Cyrillic pe", chardisp_uni_twin, { 0x041f, 0x03a0 } },
	{ "micro", chardisp_uni_twin, { 0x00b5, 0x03bc } },
	{ "ohm", chardisp_uni_twin, { 0x2126, 0x03a9 } },
	{ "kelvin", chardisp_uni_twin, { 0x212a, 'K' } },
	{ "katakana", chardisp_uni_twin, { 0x30ab, 0xff76 } },
	{ "a letter is plain", chardisp_uni_plainer, { 'a' } },
	{ "backslash", chardisp_uni_plainer, { '\\', '/' } },
	{ "umlaut", chardisp_uni_plainer, { 0x00d6, 'O' } },
	{ "stroke", chardisp_uni_plainer, { 0x0142, 'l' } },
	{ "two accents", chardisp_uni_plainer, { 0x1ec7, 0x1eb9, 'e' } },
	{ "short i", chardisp_uni_plainer, { 0x0439, 'j' } },
	{ "tonos", chardisp_uni_plainer, { 0x03ac, 'a' } },
	{ "euro", chardisp_uni_plainer, { 0x20ac, 'E' } },
	{ "tall bar", chardisp_uni_plainer, { 0x2587, 0x2588, '#' } },
	{ "hiragana", chardisp_uni_plainer, { 0x304b, 0x30ab, 0xff76 } },
	{ "kanji", chardisp_uni_plainer, { 0x6f22 } },
};

NAMED_ROWS(chain);

static void uni_follows_chain(struct kunit *test)
{
	const struct chain_case *c = test->param_value;
	const u16 *ch;

	for (ch = c->chain; *ch; ch++)
		KUNIT_EXPECT_EQ(test, c->next(ch[0]), ch[1]);
}

/* The last link of the chain from @ch, or -ELOOP */
static int chain_end(u16 (*next)(u16 ch), u16 ch)
{
	unsigned int i;

	for (i = 0; i < LONGEST_CHAIN; i++) {
		u16 following = next(ch);

		if (!following)
			return ch;
		ch = following;
	}

	return -ELOOP;
}

static void uni_chains_end(struct kunit *test)
{
	unsigned int ch;

	for (ch = 0; ch <= U16_MAX; ch++) {
		KUNIT_ASSERT_GE_MSG(test, chain_end(chardisp_uni_twin, ch), 0, "U+%04X", ch);
		KUNIT_ASSERT_GE_MSG(test, chain_end(chardisp_uni_plainer, ch), 0, "U+%04X", ch);
	}
}

/* No dots mean no design */
static const struct glyph_case {
	const char *name;
	u16 ch;
	u8 rows[CHARDISP_GLYPH_ROWS];
} glyph_cases[] = {
	{ "backslash", '\\', { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 } },
	{ "accent above", 0x00e9, { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 } },
	{ "over a capital", 0x00c9, { 0x02, 0x04, 0x1f, 0x10, 0x1e, 0x10, 0x1f, 0x00 } },
	{ "under a capital", 0x0118, { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x1f, 0x03 } },
	{ "i loses its dot", 0x00ef, { 0x0a, 0x00, 0x00, 0x0c, 0x04, 0x04, 0x0e, 0x00 } },
	{ "the base's twin", 0x0451, { 0x0a, 0x00, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 } },
	{ "a design of its own", 0x0165, { 0x09, 0x09, 0x1c, 0x08, 0x08, 0x09, 0x06, 0x00 } },
	{ "three eighths high", 0x2583, { 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f, 0x1f } },
	{ "one eighth wide", 0x258f, { 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10 } },
	{ "NUL", 0 },
	{ "no room for the accent", 0x0403 },
	{ "two accents", 0x1ebf },
	{ "voiced kana", 0x30ac },
};

NAMED_ROWS(glyph);

static void glyph_has_dots(struct kunit *test)
{
	const struct glyph_case *c = test->param_value;
	u8 rows[CHARDISP_GLYPH_ROWS] = { };
	unsigned int i;

	KUNIT_EXPECT_EQ(test, chardisp_glyph_draw(c->ch, rows),
			!!memchr_inv(c->rows, 0, sizeof(c->rows)));
	for (i = 0; i < CHARDISP_GLYPH_ROWS; i++)
		KUNIT_EXPECT_EQ(test, rows[i], c->rows[i]);
}

static const struct range_case {
	const char *name;
	u16 first;
	u16 last;
} range_cases[] = {
	{ "braces to tilde", '{', '~' },
	{ "Latin-1", 0x00a0, 0x00ff },
	{ "Latin Extended-A", 0x0100, 0x017f },
	{ "Romanian", 0x0218, 0x021b },
	{ "Greek capitals with tonos", 0x0386, 0x038a },
	{ "Greek to rho", 0x038e, 0x03a1 },
	{ "Greek from sigma", 0x03a3, 0x03ce },
	{ "Russian", 0x0410, 0x044f },
	{ "Ukrainian capitals", 0x0404, 0x0407 },
	{ "Ukrainian small letters", 0x0453, 0x0458 },
	{ "Ukrainian ghe", 0x0490, 0x0491 },
	{ "euro", 0x20ac, 0x20ac },
	{ "arrows", 0x2190, 0x2199 },
	{ "player keys", 0x23f4, 0x23fb },
	{ "light, heavy and dashed lines", 0x2500, 0x250c },
	{ "double and rounded boxes", 0x2550, 0x2573 },
	{ "blocks", 0x2580, 0x2595 },
};

NAMED_ROWS(range);

/* Every ROM has the ASCII up to z, bar the backslash: all else needs a design */
static void glyphs_cover_range(struct kunit *test)
{
	const struct range_case *c = test->param_value;
	u8 rows[CHARDISP_GLYPH_ROWS];
	u16 ch;

	for (ch = c->first; ch <= c->last; ch++)
		if (!chardisp_uni_zero_width(ch) && chain_end(chardisp_uni_twin, ch) > 'z')
			KUNIT_EXPECT_TRUE_MSG(test, draw(ch, rows), "U+%04X", ch);
}

static const struct alphabet_case {
	const char *name;
	const u16 *letters;
} alphabet_cases[] = {
	{ "German", L"ÄÖÜäöüßẞ" },
	{ "French", L"ÀÂÆÇÈÉÊËÎÏÔŒÙÛÜŸàâæçèéêëîïôœùûüÿ" },
	{ "Spanish and Portuguese",
	  L"ÁÀÂÃÇÉÊÍÑÓÔÕÚÜáàâãçéêíñóôõúü¡¿" },
	{ "Nordic", L"ÁÄÅÆÐÓÖØÞáäåæðóöøþ" },
	{ "Polish", L"ĄĆĘŁŃÓŚŹŻąćęłńóśźż" },
	{ "Czech and Slovak",
	  L"ÁČĎÉĚÍĹĽŇÓŔŘŠŤÚŮÝŽáčďéěíĺľňóŕřšťúůýž" },
	{ "Hungarian", L"ÁÉÍÓÖŐÚÜŰáéíóöőúüű" },
	{ "Romanian and Turkish", L"ĂÂÇĞÎİŞȘŢȚIăâçğîışșţți" },
	{ "Baltic", L"ĀĄĒĖĘĢĪĮĶĻŅŪŲāąēėęģīįķļņūų" },
	{ "Cyrillic capitals", L"БГҐДЕЁЄЖЗИІЇЙЛПУЎФЦЧШЩЪЫЬЭЮЯ" },
	{ "small Cyrillic",
	  L"бвгґдеёєжзиіїйклмнптуўфцчшщъыьэюя" },
	{ "Greek capitals", L"ΆΈΉΊΌΎΏΪΫΓΔΘΛΞΠΣΦΨΩ" },
	{ "small Greek",
	  L"άέήίόύώϊϋΐΰαβγδεζηθικλμνξοπρςστυφχψω" },
	{ "players", L"♪♫⏵⏴⏸⏹⏺⏯⏩⏪⏭⏮⏏↻\xe100\xe101\xe102" },
	{ "status", L"✓✗■□●○◆◇★☆⚠⚡⌂⌛⌚✉⍾⏻☺☹" },
	{ "weather", L"☀☁⛅⛆☂❄⚡☾≡≋\xe106\xe107" },
	{ "moon phases", L"\xe108\xe109\xe10a\xe10b\xe10c\xe10d\xe10e\xe10f" },
	{ "boxes", L"┌┐└┘├┤┬┴┼" },
	{ "bars", L"▁▂▃▄▅▆▇█▏▍▌▊░▒▓" },
};

NAMED_ROWS(alphabet);

static void glyphs_are_distinct(struct kunit *test)
{
	const struct alphabet_case *c = test->param_value;
	u8 rows[CHARDISP_GLYPH_ROWS], others[CHARDISP_GLYPH_ROWS];
	const u16 *ch, *other;

	for (ch = c->letters; *ch; ch++) {
		KUNIT_ASSERT_TRUE_MSG(test, draw(*ch, rows), "U+%04X", *ch);
		for (other = c->letters; other < ch; other++) {
			draw(*other, others);
			KUNIT_EXPECT_NE_MSG(test, memcmp(rows, others, sizeof(rows)), 0,
					    "U+%04X and U+%04X", *other, *ch);
		}
	}
}

/* With the slots used up, a drawn letter still has a cell in every ROM */
static void letters_fall_back_to_ascii(struct kunit *test)
{
	u8 rows[CHARDISP_GLYPH_ROWS];
	unsigned int ch;
	int end;

	for (ch = 0x00c0; ch < 0x2000; ch++) {
		if (!draw(ch, rows))
			continue;
		if (ch == L'Θ' || ch == L'θ' || ch == L'ϴ' || ch == L'Ψ' || ch == L'ψ')
			continue;

		end = chain_end(chardisp_uni_plainer, ch);
		KUNIT_EXPECT_TRUE_MSG(test, end > ' ' && end <= 'z' && end != '\\', "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, memchr_inv(rows, 0, sizeof(rows)), "U+%04X", ch);
	}
}

static void emoji_cells_are_drawn(struct kunit *test)
{
	u16 cells[CHARDISP_SPLIT_MAX];
	u8 rows[CHARDISP_GLYPH_ROWS];
	unsigned int ch, known = 0;

	for (ch = 0x10000; ch < 0x20000; ch++) {
		chardisp_uni_split(ch, cells);
		if (cells[0] == 0xfffd)
			continue;

		KUNIT_EXPECT_TRUE_MSG(test, draw(cells[0], rows), "U+%04X", ch);
		known++;
	}

	KUNIT_EXPECT_GT(test, known, 0);
}

static const struct capital_case {
	const char *name;
	u16 small;
	u16 capital;
} capital_cases[] = {
	{ "the first Russian letter", L'а', L'А' },
	{ "the last", L'я', L'Я' },
	{ "io", L'ё', L'Ё' },
	{ "Ukrainian ie", L'є', L'Є' },
	{ "Ukrainian i", L'і', L'І' },
	{ "yi", L'ї', L'Ї' },
	{ "ghe with upturn", L'ґ', L'Ґ' },
	{ "short u", L'ў', L'Ў' },
	{ "a Russian capital", L'Ж', L'Ж' },
	{ "alpha", L'α', L'Α' },
	{ "omega", L'ω', L'Ω' },
	{ "final sigma", L'ς', L'Σ' },
	{ "an accent goes", L'ά', L'Α' },
	{ "two accents go", L'ΰ', L'Υ' },
	{ "a capital's accent goes", L'Ώ', L'Ω' },
	{ "a Greek capital", L'Σ', L'Σ' },
	{ "Latin is left alone", 'a', 0 },
};

NAMED_ROWS(capital);

static void letters_have_capitals(struct kunit *test)
{
	const struct capital_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, chardisp_uni_capital(c->small), c->capital);
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE_PARAM(rom_finds_cell, rom_cases_gen_params),
	KUNIT_CASE_PARAM(rom_holds_script, script_cases_gen_params),
	KUNIT_CASE_PARAM(uni_knows_width, width_cases_gen_params),
	KUNIT_CASE_PARAM(uni_composes, compose_cases_gen_params),
	KUNIT_CASE_PARAM(uni_splits, split_cases_gen_params),
	KUNIT_CASE(uni_cells_split_no_further),
	KUNIT_CASE_PARAM(uni_follows_chain, chain_cases_gen_params),
	KUNIT_CASE(uni_chains_end),
	KUNIT_CASE_PARAM(glyph_has_dots, glyph_cases_gen_params),
	KUNIT_CASE_PARAM(glyphs_cover_range, range_cases_gen_params),
	KUNIT_CASE_PARAM(glyphs_are_distinct, alphabet_cases_gen_params),
	KUNIT_CASE(letters_fall_back_to_ascii),
	KUNIT_CASE(emoji_cells_are_drawn),
	KUNIT_CASE_PARAM(letters_have_capitals, capital_cases_gen_params),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "chardisp-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
