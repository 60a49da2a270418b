// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold text: each row, and the whole screen */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../font/rom.h"
#include "stream.h"
#include "sysfs.h"
#include "writers.h"

#define LINE_BYTES	(CHARDISP_ROW_BYTES + 1)
#define WRITERS		16

struct text_file {
	struct chardisp_writers *writers;
	struct chardisp_stream stream;
};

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
static size_t spell_cell(const struct chardisp_rom *rom, bool raw, u16 ch, u8 *out)
{
	u8 code = ch;

	if (raw) {
		*out = spell_raw(rom, ch);
		return 1;
	}

	if (chardisp_is_raw(ch) && code < 0x7f && chardisp_rom_find(rom, code) == code)
		ch = code;

	return chardisp_utf8_encode(ch, out);
}

/* As it was written, or as much as fits if that was in the other encoding */
static size_t spell_long_row(const struct chardisp_rom *rom, bool raw, struct chardisp_text text,
			     u8 *out)
{
	unsigned int width = chardisp_text_width(text), x;
	u16 cells[32];
	size_t len = 0;

	if (text.raw == raw) {
		memcpy(out, text.bytes, text.len);
		return text.len;
	}

	for (x = 0; x < width && len + CHARDISP_UTF8_MAX <= LINE_BYTES; x++) {
		if (x % ARRAY_SIZE(cells) == 0)
			chardisp_text_cells(text, x, cells, ARRAY_SIZE(cells));
		len += spell_cell(rom, raw, cells[x % ARRAY_SIZE(cells)], out + len);
	}

	return len;
}

/* Row @y as a line of at most LINE_BYTES that can be written back */
static size_t spell_row(const struct chardisp *cd, const struct chardisp_screen *s,
			unsigned int y, u8 *out)
{
	const struct chardisp_rom *rom = chardisp_info(cd)->chip->fonts[s->set.font].rom;
	size_t len = 0;
	unsigned int x;

	if (chardisp_row_scrolls(&s->long_row[y]))
		len = spell_long_row(rom, s->raw, s->long_row[y].text, out);
	else
		for (x = 0; x < s->geo.cols; x++)
			len += spell_cell(rom, s->raw, s->cell[y * s->geo.cols + x].ch, out + len);

	while (len && out[len - 1] == ' ')
		len--;
	out[len++] = '\n';

	return len;
}

static ssize_t text_read(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			 char *buf, loff_t offset, size_t count)
{
	const struct chardisp_stream *stream = &((struct text_file *)attr->private)->stream;
	struct chardisp *cd = kobj_to_chardisp(kobj);
	unsigned int rows = stream->one_row ? 1 : chardisp_info(cd)->geo.rows, i;
	struct chardisp_screen *s;
	size_t len = 0;
	ssize_t ret;
	u8 *text;

	text = kmalloc_array(rows, LINE_BYTES, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	s = chardisp_lock(cd);
	for (i = 0; i < rows; i++)
		len += spell_row(cd, s, stream->y + i, text + len);
	chardisp_unlock(cd);

	ret = memory_read_from_buffer(buf, count, &offset, text, len);
	kfree(text);

	return ret;
}

static ssize_t text_write(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	struct chardisp_text text = { buf, count };
	struct device *dev = kobj_to_dev(kobj);
	struct text_file *own = attr->private;
	struct chardisp_stream_place *place;
	struct chardisp_screen *s;
	int shown, ret;

	s = chardisp_lock(cd);
	text.raw = s->raw;
	place = chardisp_writer_begin(own->writers, file, offset, count);
	shown = chardisp_stream_write(&own->stream, place, s, text, ktime_get());
	if (shown < 0)
		chardisp_writer_refuse(file, offset, count);
	chardisp_unlock(cd);

	if (shown == -EILSEQ)
		dev_notice_ratelimited(dev, "%s: refused what looks like UTF-16: use UTF-8\n",
				       attr->attr.name);
	if (shown == -EMSGSIZE)
		dev_notice_ratelimited(dev, "%s: refused more than %u bytes, or %u in a row\n",
				       attr->attr.name, CHARDISP_TEXT_BYTES, CHARDISP_ROW_BYTES);
	if (shown < 0)
		return shown;

	/* Right for ROM codes, but all that tells why a code page comes out wrong */
	if (!text.raw && !chardisp_text_is_utf8(text))
		dev_info_once(dev, "showing bytes that are not UTF-8 as ROM codes\n");

	ret = chardisp_sync(cd);

	/* Spare lines do not count, or a steady writer would never get a new screen */
	chardisp_lock(cd);
	if (shown)
		place->written = ktime_get();
	chardisp_unlock(cd);

	return ret ?: count;
}

static void text_release(void *stream)
{
	chardisp_stream_release(stream);
}

int devm_chardisp_add_text(struct chardisp *cd)
{
	static const char names[][sizeof("text")] = { "text", "row0", "row1", "row2", "row3" };
	struct bin_attribute attr = __BIN_ATTR(text, 0644, text_read, text_write, 0);
	const struct chardisp_info *info = chardisp_info(cd);
	struct chardisp_writers *writers;
	struct text_file *files;
	unsigned int i;
	int ret = 0;

	files = devm_kcalloc(info->dev->parent, 1 + info->geo.rows, sizeof(*files), GFP_KERNEL);
	writers = devm_chardisp_writers(cd, WRITERS, sizeof(struct chardisp_stream_place));
	if (!files || !writers)
		return -ENOMEM;

	for (i = 0; !ret && i <= info->geo.rows; i++) {
		files[i] = (struct text_file){ writers, { .one_row = i, .y = i ? i - 1 : 0 } };
		attr.attr.name = names[i];
		ret = devm_add_action(info->dev->parent, text_release, &files[i].stream) ?:
		      devm_chardisp_add_file(cd, &attr, &files[i]);
	}

	return ret;
}
