/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's attributes */

#ifndef _CHARDISP_SYSFS_H
#define _CHARDISP_SYSFS_H

#include <linux/device.h>
#include <linux/types.h>

struct chardisp;

/* One of a numbered series that shares its show and store functions */
struct chardisp_indexed_attribute {
	struct device_attribute attr;
	unsigned int index;
};

#define CHARDISP_INDEXED_ATTR(_name, _index) \
	{ __ATTR(_name##_index, 0644, _name##_show, _name##_store), (_index) }

#define to_chardisp_indexed(_attr) \
	container_of(_attr, struct chardisp_indexed_attribute, attr)

extern const struct attribute_group chardisp_group;
extern const struct attribute_group chardisp_row_group;

int chardisp_add_files(struct chardisp *cd);
int chardisp_add_glyph_files(struct chardisp *cd);
ssize_t chardisp_commit(struct chardisp *cd, size_t count);

#endif /* _CHARDISP_SYSFS_H */
