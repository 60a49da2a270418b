// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes glyph0 to glyph7.
 *
 * They are binary for the sake of the offset. bash writes a line at a time, so a
 * glyph of eight lines has to be collected from as many write()s.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "core.h"
#include "parse.h"
#include "sysfs.h"

static ssize_t glyph_read(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	struct chardisp_settings *set = &cd->screen.set;
	unsigned int slot = (uintptr_t)attr->private;
	char line[2 * CHARDISP_GLYPH_ROWS + 1], *end = line;

	mutex_lock(&cd->lock);
	if (set->user_slots & BIT(slot))
		end = bin2hex(line, set->glyph[slot], CHARDISP_GLYPH_ROWS);
	mutex_unlock(&cd->lock);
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

/* With the lock held */
static int glyph_take(struct chardisp *cd, unsigned int slot, const char *buf, loff_t offset,
		      size_t count)
{
	struct chardisp_glyph_draft *draft = &cd->draft[slot];
	int ret;

	if (!offset || offset != draft->offset) {
		draft->offset = 0;
		draft->count = 0;

		if (!chardisp_parse_opens_list(buf, count)) {
			ret = chardisp_parse_dots(buf, count, draft->rows, CHARDISP_GLYPH_ROWS);
			if (ret < 0)
				return ret;

			glyph_set(&cd->screen.set, slot, draft->rows, ret);
			return 0;
		}
	}

	ret = chardisp_parse_list(buf, count, draft->rows + draft->count,
				  CHARDISP_GLYPH_ROWS - draft->count);
	if (ret < 0) {
		draft->offset = 0;
		return ret;
	}

	draft->offset = offset + count;
	draft->count += ret;
	if (ret && draft->count == CHARDISP_GLYPH_ROWS)
		glyph_set(&cd->screen.set, slot, draft->rows, true);

	return 0;
}

static ssize_t glyph_write(struct file *file, struct kobject *kobj, chardisp_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	int ret;

	mutex_lock(&cd->lock);
	ret = glyph_take(cd, (uintptr_t)attr->private, buf, offset, count);
	if (ret) {
		mutex_unlock(&cd->lock);
		return ret;
	}

	return chardisp_commit(cd, count);
}

#define GLYPH_ATTR(_slot) {					\
	.attr = { .name = "glyph" #_slot, .mode = 0644 },	\
	.private = (void *)(_slot),				\
	.read = glyph_read,					\
	.write = glyph_write,					\
}

static struct bin_attribute glyph_attrs[CHARDISP_SLOTS] = {
	GLYPH_ATTR(0), GLYPH_ATTR(1), GLYPH_ATTR(2), GLYPH_ATTR(3),
	GLYPH_ATTR(4), GLYPH_ATTR(5), GLYPH_ATTR(6), GLYPH_ATTR(7),
};

int chardisp_add_glyph_files(struct chardisp *cd)
{
	unsigned int slot;
	int ret = 0;

	for (slot = 0; !ret && slot < CHARDISP_SLOTS; slot++)
		ret = device_create_bin_file(&cd->dev, &glyph_attrs[slot]);

	return ret;
}
