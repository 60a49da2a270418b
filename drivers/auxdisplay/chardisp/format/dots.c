// SPDX-License-Identifier: GPL-2.0
/*
 * Rows of five dots, as people and programs spell them. No language is parsed: the
 * rows are the words after the last "=", ":" or opening bracket, and whatever came
 * before that is the list's head.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "dots.h"

/* With the bytes of a byte-order mark, and of the no-break space of web pages */
#define BLANKS		" \t\r\n\xef\xbb\xbf\xc2\xa0"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define MARKS		BLANKS OPENERS CLOSERS "=:,;'\"\\"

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

/* A row that has a character for each dot */
static int row_drawn(const char *word, size_t len)
{
	static const char * const styles[] = { ".#", ".*", "01" };
	int row = -EINVAL;
	unsigned int i;

	if (len != CHARDISP_GLYPH_COLS)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(styles) && row < 0; i++)
		row = row_in(styles[i], word, len);

	return row;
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

	if (row >= 0)
		dots->drawn = true;
	else
		row = row_number(word, len);

	if (dots->closed || dots->count == wanted) {
		dots_refuse(dots, CHARDISP_DOTS_TOO_MANY, word, len);
	} else if (!dots->count && len == 2 * wanted && !hex2bin(dots->rows, word, wanted)) {
		for (; dots->count < wanted; dots->count++)
			if (dots->rows[dots->count] > CHARDISP_GLYPH_DOTS)
				dots_refuse(dots, "a row is above 1f: ", word, len);
	} else if (row >= 0) {
		dots->rows[dots->count++] = row;
	} else if (len <= 3 && !memcmp(word, "---", len)) {
		/* YAML's start of a document or an item */
		dots->head = true;
	} else {
		dots_refuse(dots, "not a row of five dots, like 14, 0x0e, 0b01110 or .###.: ",
			    word, len);
	}
}

static void dots_close(struct chardisp_dots *dots, char bracket, unsigned int wanted)
{
	unsigned int least = wanted;

	/* A glyph's eighth row is the cursor's, and many fonts leave it out */
	if (wanted == CHARDISP_GLYPH_ROWS)
		least--;

	/* C fills an array that is declared with its size, as in "up[8] = {4, 14}", with zeros */
	if (bracket == '}' && dots->sized)
		least = 1;
	if (bracket == ']' && dots->count == 1 && dots->rows[0] == wanted)
		dots->sized = true;

	if (dots->count < least)
		dots_refuse(dots, CHARDISP_DOTS_TOO_FEW, NULL, 0);
	if (!dots->why)
		dots->closed = true;
}

static void dots_mark(struct chardisp_dots *dots, const char *mark, unsigned int wanted)
{
	if (*mark == ',') {
		dots->comma = true;
	} else if (is_one_of(*mark, CLOSERS)) {
		dots_close(dots, *mark, wanted);
	} else if (is_one_of(*mark, OPENERS "=:") && dots->closed) {
		dots_refuse(dots, CHARDISP_DOTS_TOO_MANY, mark, 1);
	} else if (is_one_of(*mark, OPENERS "=:")) {
		*dots = (struct chardisp_dots){
			.head = true,
			.sized = dots->sized,
			.open = is_one_of(*mark, OPENERS),
		};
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
	bool comment = false;
	const char *next;

	for (; buf < end; buf = next) {
		next = buf + 1;
		if (starts(buf, end, comment ? "*/" : "/*")) {
			comment = !comment;
			next++;
			continue;
		}
		if (comment || starts(buf, end, "b'") || starts(buf, end, "b\""))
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

/**
 * chardisp_dots_parse - read a list of rows
 * @dots: Receives the rows, or the reason to refuse them.
 * @buf: The list.
 * @len: Its length.
 * @wanted: How many rows there have to be, at most 16.
 *
 * Return: what the list amounts to.
 */
enum chardisp_dots_result chardisp_dots_parse(struct chardisp_dots *dots, const char *buf,
					      size_t len, unsigned int wanted)
{
	size_t blanks = 0;

	memset(dots, 0, sizeof(*dots));
	while (blanks < len && is_one_of(buf[blanks], BLANKS))
		blanks++;
	if (blanks == len)
		return CHARDISP_DOTS_BLANK;

	if (memchr(buf, '\0', len))
		dots_refuse(dots, "NUL bytes, as in UTF-16 or a binary file", NULL, 0);
	else
		dots_scan(dots, buf, buf + len, wanted);

	if (dots->why)
		return CHARDISP_DOTS_BROKEN;
	if (dots->closed || dots->count == wanted)
		return CHARDISP_DOTS_WHOLE;

	return CHARDISP_DOTS_SHORT;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_dots_parse);
