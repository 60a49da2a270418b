// SPDX-License-Identifier: GPL-2.0
/*
 * Rows of five dots, as people and programs spell them. No language is parsed: the
 * rows are the words after the last "=", ":" or opening bracket, and whatever came
 * before that is the list's head.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "../compat.h"
#include "dots.h"

/* With the bytes of a byte-order mark, and of the no-break space of web pages */
#define BLANKS		" \t\r\n\xef\xbb\xbf\xc2\xa0"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define MARKS		BLANKS OPENERS CLOSERS "=:,;'\"\\"

static const char too_few[] = "too few rows";
static const char too_many[] = "more after the last row: ";

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

static bool starts(const char *buf, const char *end, const char *two)
{
	return end - buf >= 2 && !memcmp(buf, two, 2);
}

static void dots_refuse(struct chardisp_dots *dots, const char *why, const char *word, size_t len)
{
	if (dots->why)
		return;

	dots->why = why;
	dots->word = word;
	dots->word_len = len;
}

/* The row that @word spells with those @digits, or -EINVAL */
static int row_in(const char *digits, const char *word, size_t len)
{
	int row = 0;

	if (!len)
		return -EINVAL;

	for (; len--; word++) {
		if (!is_one_of(tolower(*word), digits))
			return -EINVAL;
		row = row * strlen(digits) + (strchr(digits, tolower(*word)) - digits);
		if (row > CHARDISP_GLYPH_DOTS)
			return -EINVAL;
	}

	return row;
}

static int row_drawn(const char *word, size_t len)
{
	return len == CHARDISP_GLYPH_COLS ? row_in(".#", word, len) : -EINVAL;
}

static int row_number(const char *word, size_t len)
{
	bool zero = word[0] == '0' && len > 1;

	if (tolower(word[zero]) == 'b')
		return row_in("01", word + zero + 1, len - zero - 1);
	if (tolower(word[zero]) == 'x')
		return row_in("0123456789abcdef", word + zero + 1, len - zero - 1);

	/* 010 might be meant as binary, octal, decimal or hexadecimal */
	return zero ? -EINVAL : row_in("0123456789", word, len);
}

static void dots_word(struct chardisp_dots *dots, const char *word, size_t len,
		      unsigned int wanted)
{
	int row = row_drawn(word, len);

	dots->drawn |= row >= 0;
	if (row < 0)
		row = row_number(word, len);

	if (dots->whole || dots->count == wanted) {
		dots_refuse(dots, too_many, word, len);
	} else if (!dots->count && len == 2 * wanted && !hex2bin(dots->rows, word, wanted)) {
		for (; dots->count < wanted; dots->count++)
			if (dots->rows[dots->count] > CHARDISP_GLYPH_DOTS)
				dots_refuse(dots, "a row is above 1f: ", word, len);
	} else if (row >= 0) {
		dots->rows[dots->count++] = row;
	} else if (len <= 3 && !memcmp(word, "---", len)) {
		/* YAML's start of a document or an item */
		dots->named = true;
	} else {
		dots_refuse(dots, "not a row of five dots, like 14, 0x0e, 0b01110 or .###.: ",
			    word, len);
	}
}

static void dots_mark(struct chardisp_dots *dots, const char *mark, unsigned int wanted)
{
	/* A glyph's eighth row is the cursor's, and many fonts leave it out */
	unsigned int least = wanted == CHARDISP_GLYPH_ROWS ? wanted - 1 : wanted;

	if (*mark == ',') {
		dots->comma = true;
	} else if (is_one_of(*mark, OPENERS "=:") && dots->whole) {
		dots_refuse(dots, too_many, mark, 1);
	} else if (is_one_of(*mark, OPENERS "=:")) {
		*dots = (struct chardisp_dots){
			.begun = dots->begun,
			.listing = dots->listing,
			.named = true,
			.open = is_one_of(*mark, OPENERS),
		};
	} else if (is_one_of(*mark, CLOSERS)) {
		if (dots->count < least)
			dots_refuse(dots, too_few, NULL, 0);
		dots->whole |= !dots->why;
	}
}

/* Among drawn rows, "##x#." is a slip; and "#define" is a head */
static bool is_hash_comment(const struct chardisp_dots *dots, const char *word, size_t len)
{
	if (*word != '#' || row_drawn(word, len) >= 0 || strnstr(word, "#define", len))
		return false;

	return len == 1 || !dots->drawn;
}

static void dots_scan(struct chardisp_dots *dots, const char *buf, const char *end,
		      unsigned int wanted)
{
	const char *next;

	for (; buf < end; buf = next) {
		next = buf + 1;
		if (starts(buf, end, dots->comment ? "*/" : "/*")) {
			dots->comment = !dots->comment;
			next++;
			continue;
		}
		if (dots->comment || starts(buf, end, "b'") || starts(buf, end, "b\""))
			continue;
		if (is_one_of(*buf, MARKS)) {
			dots_mark(dots, buf, wanted);
			continue;
		}

		while (next < end && !is_one_of(*next, MARKS "/"))
			next++;

		if (starts(buf, end, "//") || is_hash_comment(dots, buf, next - buf)) {
			while (next < end && !is_one_of(*next, "\r\n"))
				next++;
		} else {
			dots_word(dots, buf, next - buf, wanted);
		}
	}
}

/*
 * Whether this is how a list begins that comes in several pieces. If none follows
 * there can be no error, so what is likelier to be all that there is gets one now.
 */
static bool dots_may_go_on(const struct chardisp_dots *dots, const char *buf, size_t len)
{
	if (buf[len - 1] != '\n')
		return false;

	return dots->open || (!dots->count && !dots->comma) ||
	       (dots->count == 1 && (dots->drawn || dots->comma || dots->named));
}

static int dots_take(struct chardisp_dots *dots, const char *buf, size_t len, unsigned int wanted)
{
	size_t blanks = 0;

	while (blanks < len && is_one_of(buf[blanks], BLANKS))
		blanks++;
	if (blanks == len && !dots->begun)
		return CHARDISP_DOTS_BLANK;

	if (memchr(buf, '\0', len))
		dots_refuse(dots, "NUL bytes, as in UTF-16 or a binary file", NULL, 0);
	else
		dots_scan(dots, buf, buf + len, wanted);

	/* Line by line, wait for the bracket: a ninth row may come first */
	if (dots->count == wanted && !(dots->open && dots->listing))
		dots->whole = true;
	if (!dots->whole && !dots->listing && !dots_may_go_on(dots, buf, len))
		dots_refuse(dots, too_few, NULL, 0);

	dots->begun = true;
	dots->listing = dots->count || dots->open;
	if (dots->why)
		return -EINVAL;

	return dots->whole ? CHARDISP_DOTS_WHOLE : CHARDISP_DOTS_UNFINISHED;
}

/**
 * chardisp_dots_feed - parse a list of rows, or its next piece
 * @dots: What came before.
 * @buf: The piece. It ends its last word, and any comment but C's.
 * @len: Its length.
 * @wanted: How many rows there have to be, at most 16.
 *
 * A list that is whole or refused may be followed by another.
 *
 * Return: one of CHARDISP_DOTS_*, or -EINVAL with the reason in @dots.
 */
int chardisp_dots_feed(struct chardisp_dots *dots, const char *buf, size_t len,
		       unsigned int wanted)
{
	bool after = dots->whole || dots->why;
	int ret = dots->why ? -EINVAL : dots_take(dots, buf, len, wanted);

	if (ret >= 0 || !after)
		return ret;

	memset(dots, 0, sizeof(*dots));
	ret = dots_take(dots, buf, len, wanted);

	/* That is more likely the rest of the last list than the start of the next */
	if (ret != CHARDISP_DOTS_WHOLE && !dots->named) {
		dots->why = NULL;
		dots_refuse(dots, too_many, buf, len);
	}

	return dots->why ? -EINVAL : ret;
}
