// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold text: each row, and the whole screen */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "core.h"
#include "rom.h"
#include "sysfs.h"

/* sysfs cuts a longer write() into pages, which could not be refused whole */
#define TEXT_BYTES	4095

#define LINE_BYTES	(CHARDISP_ROW_BYTES + 1)

struct row_attribute {
	struct device_attribute attr;
	unsigned int y;
};

#define ROW_ATTR(_y)	{ __ATTR(row##_y, 0644, row_show, row_store), (_y) }
#define to_row(_attr)	container_of(_attr, struct row_attribute, attr)

/* The byte that gives @ch, or comes closest, in the raw encoding */
static u8 spell_raw(const struct chardisp_rom *rom, u16 ch)
{
	int code = chardisp_is_raw(ch) ? (u8)ch : chardisp_rom_find(rom, ch);

	if (code < 0 || code == '\e')
		return '?';

	/* A glyph's second code would be taken for a control character */
	return code < CHARDISP_FIRST_ROM_CODE ? code % CHARDISP_SLOTS : code;
}

/* The bytes that give @ch when written in the current encoding */
static size_t spell_cell(const struct chardisp *cd, u16 ch, u8 *out)
{
	const struct chardisp_rom *rom = cd->panel.chip->fonts[cd->screen.set.font].rom;
	u8 code = ch;

	if (cd->raw) {
		*out = spell_raw(rom, ch);
		return 1;
	}

	if (chardisp_is_raw(ch) && code < 0x7f && chardisp_rom_find(rom, code) == code)
		ch = code;

	return chardisp_utf8_encode(ch, out);
}

/* As it was written, or as much as fits if that was in the other encoding */
static size_t spell_long_row(const struct chardisp *cd, struct chardisp_text text, u8 *out)
{
	size_t len = 0;
	u16 ch;

	if (text.raw == cd->raw) {
		memcpy(out, text.bytes, text.len);
		return text.len;
	}

	while (len + CHARDISP_UTF8_MAX <= LINE_BYTES && chardisp_text_take_cell(&text, &ch))
		len += spell_cell(cd, ch, out + len);

	return len;
}

/* Row @y as a line of at most LINE_BYTES that can be written back */
static size_t spell_row(const struct chardisp *cd, unsigned int y, u8 *out)
{
	const struct chardisp_screen *s = &cd->screen;
	size_t len = 0;
	unsigned int x;

	if (chardisp_row_scrolls(&s->long_row[y]))
		len = spell_long_row(cd, s->long_row[y].text, out);
	else
		for (x = 0; x < s->geo.cols; x++)
			len += spell_cell(cd, s->cell[y * s->geo.cols + x].ch, out + len);

	while (len && out[len - 1] == ' ')
		len--;
	out[len++] = '\n';

	return len;
}

static int check_text(struct chardisp *cd, const struct chardisp_text *text)
{
	if (text->len > TEXT_BYTES)
		return -EMSGSIZE;

	if (chardisp_text_is_utf16(text)) {
		dev_notice_ratelimited(&cd->dev, "refused text that looks like UTF-16: use UTF-8\n");
		return -EILSEQ;
	}

	/* Right for ROM codes, but all that tells why a code page comes out wrong */
	if (!text->raw && !chardisp_text_is_utf8(*text))
		dev_info_once(&cd->dev, "showing bytes that are not UTF-8 as ROM codes\n");

	return 0;
}

static ssize_t row_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = to_chardisp(dev);
	size_t len;

	/* Not sysfs_emit(): in the raw encoding, glyph 0 is a NUL */
	mutex_lock(&cd->lock);
	len = spell_row(cd, to_row(attr)->y, buf);
	mutex_unlock(&cd->lock);

	return len;
}

static ssize_t row_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	unsigned int y = to_row(attr)->y;
	struct chardisp_text text = { buf, count };
	struct chardisp *cd = to_chardisp(dev);
	int ret;

	mutex_lock(&cd->lock);
	text.raw = cd->raw;
	ret = check_text(cd, &text) ?:
	      chardisp_screen_set_rows(&cd->screen, y, 1, text, ktime_get());
	if (ret) {
		mutex_unlock(&cd->lock);
		return ret;
	}

	chardisp_lcd_drop_greeting(cd, y, 1);

	return chardisp_commit(cd, count);
}

static struct row_attribute row_attrs[CHARDISP_MAX_ROWS] = {
	ROW_ATTR(0), ROW_ATTR(1), ROW_ATTR(2), ROW_ATTR(3),
};

static struct attribute *chardisp_row_attrs[] = {
	&row_attrs[0].attr.attr, &row_attrs[1].attr.attr,
	&row_attrs[2].attr.attr, &row_attrs[3].attr.attr,
	NULL
};

static umode_t row_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	return n < to_chardisp(kobj_to_dev(kobj))->panel.geo.rows ? attr->mode : 0;
}

const struct attribute_group chardisp_row_group = {
	.attrs = chardisp_row_attrs,
	.is_visible = row_is_visible,
};

static ssize_t text_read(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			 char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	unsigned int y;
	size_t len = 0;
	ssize_t ret;
	u8 *text;

	text = kmalloc_array(cd->panel.geo.rows, LINE_BYTES, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	mutex_lock(&cd->lock);
	for (y = 0; y < cd->panel.geo.rows; y++)
		len += spell_row(cd, y, text + len);
	mutex_unlock(&cd->lock);

	ret = memory_read_from_buffer(buf, count, &offset, text, len);
	kfree(text);

	return ret;
}

/* The row at which a write() of @lines goes on, or 0 if it starts a new screen */
static unsigned int stream_row(const struct chardisp *cd, const struct file *file,
			       loff_t offset, unsigned int lines)
{
	const struct chardisp_text_stream *stream = &cd->stream;
	unsigned int rows = cd->panel.geo.rows;

	if (file != stream->file || offset != stream->offset ||
	    ktime_ms_delta(ktime_get(), stream->written) > CHARDISP_LINE_GAP_MS)
		return 0;

	/* Whole screens may follow one another without a pause */
	if (stream->row == rows && lines >= max(rows, 2U))
		return 0;

	return stream->row;
}

/*
 * A binary attribute for the sake of @offset. bash, like all line-buffered
 * programs, writes a line at a time, and the last would replace the others.
 */
static ssize_t text_write(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	struct chardisp_text_stream *stream = &cd->stream;
	struct chardisp_text text = { buf, count };
	unsigned int rows = cd->panel.geo.rows;
	unsigned int lines = chardisp_text_lines(text), first;
	ssize_t ret;

	mutex_lock(&cd->lock);
	text.raw = cd->raw;
	first = stream_row(cd, file, offset, lines);
	ret = check_text(cd, &text) ?:
	      chardisp_screen_set_text(&cd->screen, first, text, ktime_get());
	if (ret) {
		mutex_unlock(&cd->lock);
		return ret;
	}

	chardisp_lcd_drop_greeting(cd, 0, rows);
	stream->file = chardisp_text_ends_line(text) ? file : NULL;
	stream->offset = offset + count;
	stream->row = min(first + lines, rows);

	ret = chardisp_commit(cd, count);

	/* Spare lines do not count, or a steady writer would never get a new screen */
	mutex_lock(&cd->lock);
	if (first < rows)
		stream->written = ktime_get();
	mutex_unlock(&cd->lock);

	return ret;
}
static BIN_ATTR_RW(text, 0);

int chardisp_add_text_file(struct chardisp *cd)
{
	return device_create_bin_file(&cd->dev, &bin_attr_text);
}
