// SPDX-License-Identifier: GPL-2.0
/* The attribute that holds the picture for graphic mode */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "core.h"
#include "sysfs.h"

static ssize_t bitmap_file_read(struct file *file, struct kobject *kobj,
				chardisp_bin_attribute *attr, char *buf, loff_t offset,
				size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	ssize_t ret;

	mutex_lock(&cd->lock);
	ret = memory_read_from_buffer(buf, count, &offset, cd->screen.set.bitmap,
				      CHARDISP_BITMAP_SIZE);
	mutex_unlock(&cd->lock);

	return ret;
}

static ssize_t bitmap_file_write(struct file *file, struct kobject *kobj,
				 chardisp_bin_attribute *attr, char *buf, loff_t offset,
				 size_t count)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));

	if (offset > CHARDISP_BITMAP_SIZE || count > CHARDISP_BITMAP_SIZE - offset)
		return -EFBIG;

	mutex_lock(&cd->lock);
	memcpy(cd->screen.set.bitmap + offset, buf, count);

	return chardisp_commit(cd, count);
}

/* Without a size, or sysfs would hand us the start of a picture that is too big */
static BIN_ATTR(bitmap, 0644, bitmap_file_read, bitmap_file_write, 0);

int chardisp_add_bitmap_file(struct chardisp *cd)
{
	return chardisp_has_picture(cd) ? device_create_bin_file(&cd->dev, &bin_attr_bitmap) : 0;
}
