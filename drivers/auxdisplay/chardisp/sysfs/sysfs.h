/* SPDX-License-Identifier: GPL-2.0 */
/* What the attributes have in common; Documentation/ABI describes them all */

#ifndef _CHARDISP_SYSFS_H
#define _CHARDISP_SYSFS_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../update/display.h"

static inline struct chardisp *kobj_to_chardisp(struct kobject *kobj)
{
	return dev_get_drvdata(kobj_to_dev(kobj));
}

extern const struct attribute_group chardisp_settings_group;

int devm_chardisp_add_settings(struct chardisp *cd);
int devm_chardisp_add_text(struct chardisp *cd);
int devm_chardisp_add_glyphs(struct chardisp *cd);
int devm_chardisp_add_bitmap(struct chardisp *cd);
int devm_chardisp_add_file(struct chardisp *cd, const struct bin_attribute *model, void *state);

#endif /* _CHARDISP_SYSFS_H */
