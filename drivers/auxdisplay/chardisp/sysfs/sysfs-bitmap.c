// SPDX-License-Identifier: GPL-2.0
/* The attribute that holds the picture for graphic mode */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../format/pbm.h"
#include "sysfs.h"
#include "writers.h"

#define WRITERS	3

static ssize_t bitmap_file_read(struct file *file, struct kobject *kobj,
				chardisp_bin_attribute *attr, char *buf, loff_t offset,
				size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	ssize_t ret;

	ret = memory_read_from_buffer(buf, count, &offset, chardisp_lock(cd)->set.bitmap,
				      CHARDISP_BITMAP_SIZE);
	chardisp_unlock(cd);

	return ret;
}

static ssize_t bitmap_file_write(struct file *file, struct kobject *kobj,
				 chardisp_bin_attribute *attr, char *buf, loff_t offset,
				 size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	u8 *bitmap = chardisp_lock(cd)->set.bitmap;
	struct chardisp_writers *writers = attr->private;
	struct chardisp_pbm *pbm = chardisp_writer_begin(writers, file, offset, count);
	const char *why = NULL;
	ssize_t ret = 0;

	switch (chardisp_pbm_feed(pbm, buf, count, !offset)) {
	case CHARDISP_PBM_NONE:
		if (offset <= CHARDISP_BITMAP_SIZE && count <= CHARDISP_BITMAP_SIZE - offset) {
			memcpy(bitmap + offset, buf, count);
			break;
		}
		why = "not a PBM picture, and too much for a bare raster";
		ret = -EFBIG;
		break;
	case CHARDISP_PBM_UNFINISHED:
		chardisp_writer_await(writers, attr->attr.name);
		ret = count;
		break;
	case CHARDISP_PBM_WHOLE:
		memcpy(bitmap, pbm->raster, CHARDISP_BITMAP_SIZE);
		break;
	case CHARDISP_PBM_BROKEN:
		chardisp_writer_refuse(file, offset, count);
		why = pbm->why;
		ret = -EINVAL;
		break;
	}
	chardisp_unlock(cd);

	if (why)
		dev_notice_ratelimited(kobj_to_dev(kobj), "bitmap: refused: %s\n", why);

	return ret ?: chardisp_sync(cd) ?: count;
}

int devm_chardisp_add_bitmap(struct chardisp *cd)
{
	/* Without a size, or sysfs would hand us only the start of a file */
	static const BIN_ATTR(bitmap, 0644, bitmap_file_read, bitmap_file_write, 0);
	struct chardisp_writers *writers;

	if (!chardisp_has_picture(chardisp_info(cd)))
		return 0;

	writers = devm_chardisp_writers(cd, WRITERS, sizeof(struct chardisp_pbm));

	return writers ? devm_chardisp_add_file(cd, &bin_attr_bitmap, writers) : -ENOMEM;
}
