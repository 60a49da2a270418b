/* SPDX-License-Identifier: GPL-2.0 */
/* The sysfs front end. Documentation/ABI describes its attributes. */

#ifndef _CHARDISP_SYSFS_H
#define _CHARDISP_SYSFS_H

#include <linux/sysfs.h>

#include "../update/display.h"

static inline struct chardisp *kobj_to_chardisp(struct kobject *kobj)
{
	return to_chardisp(kobj_to_dev(kobj));
}

extern const struct attribute_group chardisp_settings_group;
extern const struct attribute_group chardisp_text_group;
extern const struct attribute_group chardisp_graphics_group;

/* The groups need this before their device is added */
int devm_chardisp_sysfs_create(struct chardisp *cd);

#endif /* _CHARDISP_SYSFS_H */
