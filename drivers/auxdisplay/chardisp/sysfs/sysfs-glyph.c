// SPDX-License-Identifier: GPL-2.0
/* The attributes glyph0 to glyph7 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../format/dots.h"
#include "stream.h"
#include "sysfs.h"
#include "writers.h"

struct glyph_file {
	struct chardisp_writers *writers;
	unsigned int slot;
};

struct glyph_draft {
	struct chardisp_dots dots;
	ktime_t written;
};

static ssize_t glyph_read(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	const struct glyph_file *own = attr->private;
	char line[2 * CHARDISP_GLYPH_ROWS + 1], *end = line;
	struct chardisp_settings *set;

	set = &chardisp_lock(cd)->set;
	if (set->user_slots & BIT(own->slot))
		end = bin2hex(line, set->glyph[own->slot], CHARDISP_GLYPH_ROWS);
	chardisp_unlock(cd);
	*end++ = '\n';

	return memory_read_from_buffer(buf, count, &offset, line, end - line);
}

static void glyph_set(struct chardisp_settings *set, unsigned int slot, const u8 *rows,
		      bool defined)
{
	memcpy(set->glyph[slot], rows, CHARDISP_GLYPH_ROWS);
	if (defined)
		set->user_slots |= BIT(slot);
	else
		set->user_slots &= ~BIT(slot);
}

static ssize_t glyph_write(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	struct chardisp_screen *s = chardisp_lock(cd);
	struct glyph_file *own = attr->private;
	struct chardisp_dots *dots;
	struct glyph_draft *draft;
	bool explained;
	int got, ret;

	draft = chardisp_writer_begin(own->writers, file, offset, count);
	dots = &draft->dots;
	if ((dots->whole || dots->why) &&
	    ktime_ms_delta(ktime_get(), draft->written) > CHARDISP_LINE_GAP_MS)
		memset(dots, 0, sizeof(*dots));
	explained = dots->why;

	got = chardisp_dots_feed(dots, buf, count, CHARDISP_GLYPH_ROWS);
	if (got == CHARDISP_DOTS_UNFINISHED)
		chardisp_writer_await(own->writers, attr->attr.name);
	else if (got < 0)
		chardisp_writer_refuse(file, offset, count);
	else
		glyph_set(&s->set, own->slot, dots->rows, got == CHARDISP_DOTS_WHOLE);

	/* bash goes on after an error, and its later lines would give false reasons */
	if (got < 0 && !explained)
		dev_notice_ratelimited(kobj_to_dev(kobj), "%s: refused: %s%*pE\n", attr->attr.name,
				       dots->why, min(dots->word_len, 32), dots->word ?: "");
	chardisp_unlock(cd);

	ret = got < 0 ? got : got == CHARDISP_DOTS_UNFINISHED ? 0 : chardisp_sync(cd);

	chardisp_lock(cd);
	draft->written = ktime_get();
	chardisp_unlock(cd);

	return ret ?: count;
}

int devm_chardisp_add_glyphs(struct chardisp *cd)
{
	static const char names[CHARDISP_SLOTS][sizeof("glyph0")] = {
		"glyph0", "glyph1", "glyph2", "glyph3", "glyph4", "glyph5", "glyph6", "glyph7",
	};
	struct bin_attribute attr = __BIN_ATTR(glyph, 0644, glyph_read, glyph_write, 0);
	struct chardisp_writers *writers;
	struct glyph_file *files;
	unsigned int slot;
	int ret = 0;

	files = devm_kcalloc(chardisp_info(cd)->dev->parent, CHARDISP_SLOTS, sizeof(*files),
			     GFP_KERNEL);
	writers = devm_chardisp_writers(cd, CHARDISP_SLOTS, sizeof(struct glyph_draft));
	if (!files || !writers)
		return -ENOMEM;

	for (slot = 0; !ret && slot < CHARDISP_SLOTS; slot++) {
		files[slot] = (struct glyph_file){ writers, slot };
		attr.attr.name = names[slot];
		ret = devm_chardisp_add_file(cd, &attr, &files[slot]);
	}

	return ret;
}
