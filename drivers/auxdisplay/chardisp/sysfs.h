/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's attributes */

#ifndef _CHARDISP_SYSFS_H
#define _CHARDISP_SYSFS_H

#include <linux/device.h>
#include <linux/types.h>

struct chardisp;

extern const struct attribute_group chardisp_group;
extern const struct attribute_group chardisp_row_group;

/*
 * The binary attributes, which go away with the device. They are in no group,
 * because the type of its bin_attrs varies by kernel.
 */
int chardisp_add_text_file(struct chardisp *cd);
int chardisp_add_glyph_files(struct chardisp *cd);
int chardisp_add_bitmap_file(struct chardisp *cd);

ssize_t chardisp_commit(struct chardisp *cd, size_t count);

#endif /* _CHARDISP_SYSFS_H */
