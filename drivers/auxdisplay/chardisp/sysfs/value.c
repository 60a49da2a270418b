// SPDX-License-Identifier: GPL-2.0
/*
 * Where one value ends and the next begins. bash writes a line at a time, unbuffered
 * programs a word or a colour at a time, and sysfs does not say when a file is closed.
 * So we have to guess, and every guess is in this file. The manual's "Values that come
 * in several writes" states them all.
 */

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "../format/utf16.h"
#include "value.h"

#define PAUSE_MS	200	/* after longer than this, a new value starts */
#define REST_MS		20	/* enough for that, if the last value is whole */

/* After so many spare writes without a rest, a rest is likelier the scheduler's doing */
#define STEADY_WRITES	64

/* Whatever copies a file in blocks uses a multiple of this, and so does sysfs */
#define BLOCK_BYTES	512

#define VALUE_MAX_BYTES	8192

static bool has_paused(const struct chardisp_value *v, ktime_t now)
{
	return !v->written || ktime_ms_delta(now, v->written) > PAUSE_MS;
}

static bool has_rested(const struct chardisp_value *v, ktime_t now)
{
	return ktime_ms_delta(now, v->written) >= REST_MS;
}

/* The time that a write spends waiting for the panel is no pause */
void chardisp_value_shown(struct chardisp_value *v, ktime_t now)
{
	v->written = now;
	v->shown = now;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_shown);

void chardisp_value_reset(struct chardisp_value *v)
{
	kfree(v->bytes);
	kfree(v->pbm);
	memset(v, 0, sizeof(*v));
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_reset);

static int value_append(struct chardisp_value *v, const u8 *bytes, size_t len)
{
	u8 *all;

	if (!len)
		return 0;
	if (v->len + len > VALUE_MAX_BYTES)
		return -EMSGSIZE;

	all = krealloc(v->bytes, v->len + len, GFP_KERNEL);
	if (!all)
		return -ENOMEM;

	memcpy(all + v->len, bytes, len);
	v->bytes = all;
	v->len += len;

	return 0;
}

static int value_refuse(struct chardisp_value *v, int error)
{
	v->refusals = v->error ? v->refusals + 1 : 1;
	v->error = error;
	v->unfinished = false;

	return error;
}

/* Text */

enum text_step { TEXT_IGNORE, TEXT_CONTINUE, TEXT_START };

static bool has(struct chardisp_text text, const char *string)
{
	return strnstr(text.bytes, string, text.len);
}

static bool goes_back(u8 byte)
{
	return byte == '\r' || byte == '\b';
}

static bool is_one_space(struct chardisp_text text)
{
	return text.len == 1 && text.bytes[0] == ' ';
}

/* As "Temp: " does. More spaces would be padding, in a line that the next is to replace. */
static bool ends_in_one_space(const struct chardisp_value *v)
{
	return v->len > 1 && v->bytes[v->len - 1] == ' ' && v->bytes[v->len - 2] != ' ';
}

/* Whether @piece, which shows nothing, is meant to blank the screen */
static bool text_clears(const struct chardisp_value *v, struct chardisp_text piece, ktime_t now)
{
	if (has(piece, "\f") || has(piece, "\ec") || has(piece, "[H") || has(piece, ";1H") ||
	    has(piece, "[2J"))
		return true;

	/* Straight after text, these only tidy up behind it */
	if (has(piece, "[K") || has(piece, "[2K") || has(piece, "[J"))
		return has_paused(v, now) || v->last_line == CHARDISP_LINE_RETURNED;

	return has(piece, "\n") && has_paused(v, now) && v->last_line == CHARDISP_LINE_ENDED;
}

/* Whether the lines in @piece, which follow an ended line without a pause, are a new screen */
static bool text_starts_screen(const struct chardisp_value *v, struct chardisp_text piece,
			       ktime_t now, unsigned int rows)
{
	unsigned int height = v->short_screens ? rows - 1 : rows;

	if (v->lines >= height && has_rested(v, now) && v->spare < STEADY_WRITES)
		return true;
	if (v->lines < rows)
		return false;
	if (chardisp_text_lines(piece) >= max(rows, 2U))
		return true;

	/* A writer that never rests gets through at times, at a line that is for the top row */
	if (v->lines % rows)
		return false;

	return has_rested(v, now) || ktime_ms_delta(now, v->shown) > PAUSE_MS;
}

/* What @piece does to a value of @rows rows, or of a single line if @rows is 0 */
static enum text_step text_step(const struct chardisp_value *v, struct chardisp_text piece,
				bool shows, ktime_t now, unsigned int rows)
{
	if (shows ? has_paused(v, now) : text_clears(v, piece, now))
		return TEXT_START;
	if (!shows && !has(piece, "\n"))
		return TEXT_IGNORE;

	switch (v->last_line) {
	case CHARDISP_LINE_ENDED:
		if (!v->lines && shows)
			return TEXT_START;
		if (!rows)
			return TEXT_IGNORE;
		return text_starts_screen(v, piece, now, rows) ? TEXT_START : TEXT_CONTINUE;
	case CHARDISP_LINE_OPEN:
		if (ends_in_one_space(v) && chardisp_text_ends_line(piece))
			return TEXT_CONTINUE;
		return shows && !is_one_space(piece) ? TEXT_START : TEXT_CONTINUE;
	case CHARDISP_LINE_JOINED:
		return TEXT_CONTINUE;
	default:
		return shows ? TEXT_START : TEXT_CONTINUE;
	}
}

static void text_start(struct chardisp_value *v, ktime_t now)
{
	if (has_paused(v, now))
		chardisp_value_reset(v);
	else if (has_rested(v, now) && v->spare < STEADY_WRITES)
		v->spare = 0;

	v->len = 0;
	v->lines = 0;
	v->rest_at = 0;
	v->last_line = CHARDISP_LINE_ENDED;
}

/*
 * A loop's screens may be a line short, so that the next one begins in the bottom row.
 * If it then runs over, it is known to have begun there.
 */
static void text_follow_short_screens(struct chardisp_value *v, ktime_t now, unsigned int rows)
{
	if (rows < 3 || v->last_line != CHARDISP_LINE_ENDED || v->spare >= STEADY_WRITES)
		return;

	if (v->lines == rows - 1 && has_rested(v, now)) {
		v->rest_at = v->len;
	} else if (v->lines == rows && v->rest_at) {
		v->len -= v->rest_at;
		memmove(v->bytes, v->bytes + v->rest_at, v->len);
		v->lines = 1;
		v->rest_at = 0;
		v->short_screens = true;
	}
}

static enum chardisp_last_line text_last_line(struct chardisp_text piece)
{
	if (!piece.len || chardisp_text_ends_line(piece))
		return CHARDISP_LINE_ENDED;
	if (goes_back(piece.bytes[piece.len - 1]))
		return CHARDISP_LINE_RETURNED;

	return is_one_space(piece) ? CHARDISP_LINE_JOINED : CHARDISP_LINE_OPEN;
}

/* Add @piece to the value, and give all its @lines; or leave it as it was */
static int text_append(struct chardisp_value *v, struct chardisp_text piece, unsigned int rows,
		       struct chardisp_lines *lines)
{
	struct chardisp_text all = { .raw = piece.raw };
	unsigned int y;
	int ret;

	ret = value_append(v, piece.bytes, piece.len);
	if (ret)
		return ret;

	all.bytes = v->bytes;
	all.len = v->len;
	memset(lines, 0, sizeof(*lines));
	if (!rows)
		lines->line[lines->count++] = chardisp_text_for_row(all);
	while (lines->count < rows && all.len)
		lines->line[lines->count++] = chardisp_text_take_line(&all);

	for (y = 0; y < lines->count; y++) {
		if (lines->line[y].len > CHARDISP_LINE_BYTES) {
			v->len -= piece.len;
			return -EMSGSIZE;
		}
	}

	return 0;
}

static int text_take(struct chardisp_value *v, struct chardisp_target *target,
		     struct chardisp_text piece, bool shows, ktime_t now, unsigned int rows,
		     struct chardisp_lines *lines)
{
	bool only_ends_line, has_row, defer;
	enum text_step step;
	int ret;

	if (v->last_line != CHARDISP_LINE_ENDED && goes_back(piece.bytes[0]))
		v->last_line = CHARDISP_LINE_RETURNED;

	step = text_step(v, piece, shows, now, rows);

	/* An empty line after a rest may begin the next screen, or merely follow the last */
	defer = step == TEXT_START && !shows && !text_clears(v, piece, now) &&
		chardisp_text_lines(piece) < rows;
	if (step == TEXT_START)
		text_start(v, now);

	if (piece.len > CHARDISP_TEXT_BYTES)
		return -EMSGSIZE;
	if (chardisp_is_utf16(piece))
		return -EILSEQ;

	if (step == TEXT_IGNORE) {
		if (v->last_line == CHARDISP_LINE_OPEN)
			v->last_line = CHARDISP_LINE_JOINED;
		return 0;
	}

	/* Of a piece that shows nothing, only its line ends matter from here on */
	while (!shows && piece.len && !chardisp_text_ends_line(piece))
		piece.len--;
	only_ends_line = !shows && v->last_line != CHARDISP_LINE_ENDED &&
			 (!rows || chardisp_text_lines(piece) == 1);

	if (step == TEXT_CONTINUE)
		text_follow_short_screens(v, now, rows);

	has_row = !rows || v->lines < rows;
	if (has_row) {
		ret = text_append(v, piece, rows, lines);
		if (ret)
			return ret;
	} else {
		v->spare++;
	}

	if (step == TEXT_START) {
		target->latest = v;
		target->last_pieces = target->pieces;
		target->pieces = CHARDISP_ONE_PIECE;
	} else if (only_ends_line) {
		target->pieces = CHARDISP_BY_WORD;
	} else if (has_row && v->lines && target->pieces == CHARDISP_ONE_PIECE) {
		target->pieces = CHARDISP_BY_LINE;
	}

	v->last_line = text_last_line(piece);
	if (rows)
		v->lines += chardisp_text_lines(piece) - (v->last_line != CHARDISP_LINE_ENDED);

	if (only_ends_line)
		return 0;

	v->written = now;
	if (has_row)
		v->shown = now;

	/* If another writer has started a value since, that has replaced all of this one */
	return has_row && !defer && target->latest == v;
}

static int text_add(struct chardisp_value *v, struct chardisp_target *target,
		    struct chardisp_text piece, bool shows, ktime_t now, unsigned int rows,
		    struct chardisp_lines *lines)
{
	bool cut = v->last_line == CHARDISP_LINE_CUT;
	int ret;

	/* What is left of a refused line would blank the row, or take its place */
	if (v->error && !has_paused(v, now) && (cut || !chardisp_text_shows(piece))) {
		ret = v->error;
	} else {
		v->error = 0;
		ret = text_take(v, target, piece, shows, now, rows, lines);
		if (ret >= 0)
			return ret;

		v->written = now;
		cut = piece.len > CHARDISP_TEXT_BYTES;
	}

	if (chardisp_text_ends_line(piece))
		v->last_line = CHARDISP_LINE_ENDED;
	else
		v->last_line = cut ? CHARDISP_LINE_CUT : CHARDISP_LINE_RETURNED;

	return value_refuse(v, ret);
}

/* For "text" and "popup". The @lines point into @v. Refuses with -EMSGSIZE or -EILSEQ. */
int chardisp_value_add_screen(struct chardisp_value *v, struct chardisp_target *target,
			      struct chardisp_text piece, ktime_t now, unsigned int rows,
			      struct chardisp_lines *lines)
{
	enum chardisp_pieces needed;
	int ret;

	ret = text_add(v, target, piece, chardisp_text_shows(piece), now, rows, lines);
	if (ret <= 0)
		return ret;

	/*
	 * Screens that have come in pieces will do so again. The rows below then wait for
	 * their lines, or they would blink with every new screen.
	 */
	needed = chardisp_text_ends_line(piece) ? CHARDISP_BY_LINE : CHARDISP_BY_WORD;
	if (lines->count && (target->pieces >= needed || target->last_pieces >= needed))
		lines->linger_ms = PAUSE_MS;
	else
		lines->count = rows;

	return 1;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_add_screen);

/* The same for one row, to which a line of blanks is empty, or with @keep_blanks its end */
int chardisp_value_add_line(struct chardisp_value *v, struct chardisp_target *target,
			    struct chardisp_text piece, ktime_t now, bool keep_blanks,
			    struct chardisp_text *line)
{
	bool shows = chardisp_text_shows(piece);
	struct chardisp_lines lines;
	int ret;

	if (!keep_blanks && v->last_line == CHARDISP_LINE_ENDED && chardisp_text_ends_line(piece))
		shows = chardisp_text_width(piece);

	ret = text_add(v, target, piece, shows, now, 0, &lines);
	if (ret > 0)
		*line = lines.line[0];

	return ret;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_add_line);

/* Glyphs */

/*
 * Whether this is how a list begins that comes in several pieces. If none follows
 * there can be no error, so what is likelier to be all that there is gets one now.
 */
static bool glyph_may_go_on(const struct chardisp_dots *dots, struct chardisp_text piece)
{
	if (!chardisp_text_ends_line(piece))
		return false;
	if (dots->open)
		return true;
	if (!dots->count)
		return !dots->comma;

	return dots->count == 1 && (dots->drawn || dots->comma || dots->head);
}

static int glyph_append(struct chardisp_value *v, struct chardisp_text piece,
			struct chardisp_dots *dots)
{
	int ret;

	/* A write ends its last word and its comment */
	ret = value_append(v, piece.bytes, piece.len);
	if (!ret && !chardisp_text_ends_line(piece))
		ret = value_append(v, "\n", 1);
	if (ret) {
		*dots = (struct chardisp_dots){ .why = "too long" };
		return ret;
	}

	switch (chardisp_dots_parse(dots, v->bytes, v->len, CHARDISP_GLYPH_ROWS)) {
	case CHARDISP_DOTS_BLANK:
		v->len = 0;
		return 1;
	case CHARDISP_DOTS_WHOLE:
		/* Line by line, wait for the bracket: a ninth row may come first */
		return !(v->in_pieces && dots->open && !dots->closed);
	case CHARDISP_DOTS_SHORT:
		if (!v->in_pieces && !glyph_may_go_on(dots, piece)) {
			dots->why = CHARDISP_DOTS_TOO_FEW;
			return -EINVAL;
		}
		v->in_pieces = dots->count || dots->open;
		return 0;
	default:
		return -EINVAL;
	}
}

/* @piece follows a glyph that was whole or refused, and is not just a comment on it */
static int glyph_start_next(struct chardisp_value *v, struct chardisp_text piece, bool rested,
			    struct chardisp_dots *dots)
{
	int ret;

	v->len = 0;
	v->in_pieces = false;
	ret = glyph_append(v, piece, dots);
	if (dots->head || (ret > 0 && dots->count) || (rested && !v->error))
		return ret;

	/* It is more likely the rest of the last list than the start of the next */
	dots->why = CHARDISP_DOTS_TOO_MANY;
	dots->word = piece.bytes;
	dots->word_len = piece.len;

	return -EINVAL;
}

/* A blank value has no rows in @dots. Refuses with the reason in @dots. */
int chardisp_value_add_glyph(struct chardisp_value *v, struct chardisp_text piece, ktime_t now,
			     struct chardisp_dots *dots)
{
	bool after_whole;
	int ret = 0;

	if (!v->unfinished && has_paused(v, now))
		chardisp_value_reset(v);

	after_whole = v->len && !v->unfinished;
	if (!v->error)
		ret = glyph_append(v, piece, dots);
	if (v->error || (after_whole && ret <= 0))
		ret = glyph_start_next(v, piece, has_rested(v, now), dots);

	v->written = now;
	if (ret < 0)
		return value_refuse(v, ret);

	v->error = 0;
	v->unfinished = !ret;

	return ret;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_add_glyph);

/* Pictures */

static int picture_put_raster(const u8 *bytes, size_t len, loff_t offset, u8 *bitmap)
{
	if (offset > CHARDISP_BITMAP_SIZE || len > CHARDISP_BITMAP_SIZE - offset)
		return -EFBIG;

	memcpy(bitmap + offset, bytes, len);

	return 1;
}

/* @v->pbm has just read a write of @len bytes */
static int picture_judge_pbm(struct chardisp_value *v, bool whole, size_t len, u8 *bitmap)
{
	/* Who sends header and dots together is copying a file, and only its last block is short */
	if (!whole && !v->pbm->why && !v->in_pieces && len % BLOCK_BYTES)
		v->pbm->why = "fewer dots than the header says";
	if (v->pbm->why)
		return value_refuse(v, -EINVAL);

	v->unfinished = !whole;
	if (whole)
		memcpy(bitmap, v->pbm->raster, CHARDISP_BITMAP_SIZE);

	return whole;
}

/* Gather the start of a file until its kind is known */
static int picture_begin(struct chardisp_value *v, struct chardisp_text piece, u8 *bitmap)
{
	bool whole;
	int ret;

	ret = value_append(v, piece.bytes, piece.len);
	if (ret)
		return ret;

	switch (chardisp_picture_kind(v->bytes, v->len)) {
	case CHARDISP_PICTURE_UNKNOWN:
		v->unfinished = true;
		return 0;
	case CHARDISP_PICTURE_BLANK:
		ret = picture_put_raster(v->bytes, v->len, 0, bitmap);
		if (ret < 0)
			v->len -= piece.len;
		return ret;
	case CHARDISP_PICTURE_RASTER:
		ret = picture_put_raster(v->bytes, v->len, 0, bitmap);
		chardisp_value_reset(v);
		return ret;
	case CHARDISP_PICTURE_OTHER:
		return value_refuse(v, -EINVAL);
	case CHARDISP_PICTURE_PBM:
		break;
	}

	v->pbm = kzalloc(sizeof(*v->pbm), GFP_KERNEL);
	if (!v->pbm)
		return value_refuse(v, -ENOMEM);

	whole = chardisp_pbm_parse(v->pbm, v->bytes, v->len);
	v->in_pieces = v->unfinished || (!v->pbm->x && !v->pbm->y);
	kfree(v->bytes);
	v->bytes = NULL;
	v->len = 0;

	return picture_judge_pbm(v, whole, piece.len, bitmap);
}

/* Refuses too much raster with -EFBIG, and else with -EINVAL and any reason in @v->pbm */
int chardisp_value_add_picture(struct chardisp_value *v, struct chardisp_text piece, loff_t offset,
			       u8 *bitmap)
{
	bool ended = v->error || (v->pbm && !v->unfinished);
	bool is_raster = !offset && piece.len == CHARDISP_BITMAP_SIZE;
	bool whole;

	if (ended &&
	    (is_raster || chardisp_picture_kind(piece.bytes, piece.len) == CHARDISP_PICTURE_PBM)) {
		chardisp_value_reset(v);
		return picture_begin(v, piece, bitmap);
	}

	/* The rest of a refused file must not be taken for dots */
	if (v->error)
		return value_refuse(v, v->error);

	if (v->pbm) {
		whole = chardisp_pbm_parse(v->pbm, piece.bytes, piece.len);
		return picture_judge_pbm(v, whole, piece.len, bitmap);
	}

	if (!offset || v->len)
		return picture_begin(v, piece, bitmap);

	return picture_put_raster(piece.bytes, piece.len, offset, bitmap);
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_value_add_picture);
