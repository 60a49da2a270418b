// SPDX-License-Identifier: GPL-2.0
/*
 * Where one screen ends and the next begins. bash writes a line at a time, and
 * unbuffered programs a word, a colour or a line end; the last would replace the rest.
 */

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../format/utf16.h"
#include "stream.h"

static bool has(struct chardisp_text text, const char *string)
{
	return strnstr(text.bytes, string, text.len);
}

static bool goes_back(u8 byte)
{
	return byte == '\r' || byte == '\b';
}

/*
 * Show @text from row @first on, and blank the rest. A writer that sent its last
 * screen in pieces will do so again: the rows below then wait for their lines, or
 * they would blink with every new screen.
 */
static int stream_show(struct chardisp_stream *stream, struct chardisp_screen *s,
		       unsigned int first, struct chardisp_text text, ktime_t now)
{
	unsigned int end = s->geo.rows, y;
	int ret;

	if (stream->one_row)
		return chardisp_screen_set_rows(s, stream->y, 1, chardisp_text_for_row(text), now);

	if (chardisp_text_ends_line(text) ? first || stream->piecemeal : stream->loose)
		end = min(end, first + chardisp_text_lines(text));

	ret = chardisp_screen_set_rows(s, first, end - first, text, now);
	if (ret)
		return ret;

	for (y = end; y < s->geo.rows; y++)
		chardisp_screen_clear_row(s, y, now, CHARDISP_LINE_GAP_MS);
	stream->piecemeal = first;
	s->shift = 0;

	return 0;
}

/* Show @text after the open line, if @joined, and keep the line that it leaves open */
static int stream_add(struct chardisp_stream *stream, struct chardisp_screen *s,
		      unsigned int first, struct chardisp_text text, bool joined, ktime_t now)
{
	size_t old = joined ? stream->open.len : 0, len = old + text.len, start = len;
	u8 *all = kmalloc(len, GFP_KERNEL), *open;
	int ret = -ENOMEM;

	if (!all)
		return ret;

	memcpy(all, stream->open.bytes, old);
	memcpy(all + old, text.bytes, text.len);
	while (start && all[start - 1] != '\n' && all[start - 1] != '\r')
		start--;

	/* A longer one is refused, or is a spare one */
	open = kmemdup(all + start, min_t(size_t, len - start, CHARDISP_ROW_BYTES), GFP_KERNEL);
	if (open)
		ret = stream_show(stream, s, first, (struct chardisp_text){ all, len, text.raw },
				  now);
	if (!ret) {
		kfree(stream->open.bytes);
		stream->open.bytes = open;
		stream->open.len = min_t(size_t, len - start, CHARDISP_ROW_BYTES);
	} else {
		kfree(open);
	}
	kfree(all);

	return ret;
}

/* Whether @text, which shows something, replaces the screen */
static bool starts_screen(const struct chardisp_stream_place *place, struct chardisp_text text,
			  unsigned int rows)
{
	switch (place->line) {
	case CHARDISP_LINE_NONE:
		/* Whole screens may follow one another without a pause */
		return !place->row ||
		       (place->row == rows && chardisp_text_lines(text) >= max(rows, 2U));
	case CHARDISP_LINE_OPEN:
		return text.len > 1 || text.bytes[0] != ' ';
	default:
		return place->line == CHARDISP_LINE_LEFT;
	}
}

/* Whether @text, which shows nothing, is meant to blank the screen */
static bool clears_screen(const struct chardisp_stream_place *place, struct chardisp_text text,
			  bool paused)
{
	if (has(text, "\f") || has(text, "\ec") || has(text, "[H") || has(text, ";1H") ||
	    has(text, "[2J"))
		return true;

	/* Straight after text, these only tidy up behind it */
	if (has(text, "[K") || has(text, "[2K") || has(text, "[J"))
		return paused || place->line == CHARDISP_LINE_LEFT;

	return paused && place->line == CHARDISP_LINE_NONE && has(text, "\n");
}

/* Take from @text, which shows nothing, what is for the open line. True if lines are left. */
static bool stream_skip(struct chardisp_stream *stream, struct chardisp_stream_place *place,
			struct chardisp_text *text, unsigned int rows)
{
	const u8 *end = memchr(text->bytes, '\n', text->len);

	if (!end && place->line == CHARDISP_LINE_OPEN)
		place->line = CHARDISP_LINE_JOINED;

	if (end && place->line != CHARDISP_LINE_NONE) {
		text->len -= end + 1 - text->bytes;
		text->bytes = end + 1;
		place->line = CHARDISP_LINE_NONE;
		place->row = min(place->row + !stream->one_row, rows);
		stream->loose = 2;
	}

	return !stream->one_row && has(*text, "\n");
}

static int stream_take(struct chardisp_stream *stream, struct chardisp_stream_place *place,
		       struct chardisp_screen *s, struct chardisp_text text, bool paused,
		       ktime_t now)
{
	bool shows = chardisp_text_shows(text), starts;
	unsigned int rows = s->geo.rows, first;
	int ret;

	if (place->line != CHARDISP_LINE_NONE && goes_back(text.bytes[0]))
		place->line = CHARDISP_LINE_LEFT;

	/* To a row, a line of blanks is an empty one */
	if (stream->one_row && place->line == CHARDISP_LINE_NONE && chardisp_text_ends_line(text))
		shows = chardisp_text_width(text);

	starts = shows ? paused || starts_screen(place, text, rows) :
			 clears_screen(place, text, paused);
	if (!shows && !starts && !stream_skip(stream, place, &text, rows))
		return 0;

	if (starts) {
		place->row = 0;
		stream->loose /= 2;
	}

	first = place->row;
	if (text.len > CHARDISP_TEXT_BYTES)
		return -EMSGSIZE;
	if (chardisp_is_utf16(text))
		return -EILSEQ;

	/* If another has started a screen since, it has replaced all of this one */
	if (starts || (stream->owner == place && first < rows)) {
		ret = stream_add(stream, s, first, text,
				 !starts && place->line != CHARDISP_LINE_NONE, now);
		if (ret)
			return ret;
		stream->owner = place;
	}

	if (chardisp_text_ends_line(text))
		place->line = CHARDISP_LINE_NONE;
	else if (goes_back(text.bytes[text.len - 1]))
		place->line = CHARDISP_LINE_LEFT;
	else if (text.len == 1 && text.bytes[0] == ' ')
		place->line = CHARDISP_LINE_JOINED;
	else
		place->line = CHARDISP_LINE_OPEN;

	if (!stream->one_row)
		place->row = min(first + chardisp_text_lines(text) -
				 !chardisp_text_ends_line(text), rows);

	return first < rows;
}

/**
 * chardisp_stream_write - replace the screen or the row by a text, or go on with one
 * @stream: What came before, from anyone.
 * @place: What came before from this writer.
 * @s: The screen.
 * @text: At least one byte.
 * @now: The time.
 *
 * Return: 1 if it was for a row, 0 if for none, or with nothing changed -EMSGSIZE,
 * -EILSEQ for UTF-16, or -ENOMEM.
 */
int chardisp_stream_write(struct chardisp_stream *stream, struct chardisp_stream_place *place,
			  struct chardisp_screen *s, struct chardisp_text text, ktime_t now)
{
	bool paused = ktime_ms_delta(now, place->written) > CHARDISP_LINE_GAP_MS;
	bool ends = chardisp_text_ends_line(text);
	int ret;

	/* What is left of a refused line would blank the row, or take its place */
	if (place->error && !paused && (place->cut || !chardisp_text_shows(text))) {
		place->cut &= !ends;
		return place->error;
	}

	ret = stream_take(stream, place, s, text, paused, now);
	place->error = min(ret, 0);
	if (place->error) {
		place->written = now;
		place->cut = !ends && text.len > CHARDISP_TEXT_BYTES;
		place->line = ends ? CHARDISP_LINE_NONE : CHARDISP_LINE_LEFT;
	}

	return ret;
}

void chardisp_stream_release(struct chardisp_stream *stream)
{
	kfree(stream->open.bytes);
}
