// SPDX-License-Identifier: GPL-2.0
/* Add the attributes to a panel */

#include "sysfs.h"

int devm_chardisp_add_settings(struct chardisp *cd)
{
	return device_add_group(&cd->dev, &chardisp_settings_group);
}

struct chardisp_file {
	struct device *dev;
	struct bin_attribute attr;
};

static void file_remove(struct device *parent, void *res)
{
	struct chardisp_file *file = res;

	device_remove_bin_file(file->dev, &file->attr);
}

/* Add a binary attribute like @model, with @state of its own as its private data */
int devm_chardisp_add_file(struct chardisp *cd, const struct bin_attribute *model, void *state)
{
	struct chardisp_file *file = devres_alloc(file_remove, sizeof(*file), GFP_KERNEL);
	struct device *dev = chardisp_info(cd)->dev;
	int ret;

	if (!file)
		return -ENOMEM;

	*file = (struct chardisp_file){ dev, *model };
	file->attr.private = state;
	sysfs_bin_attr_init(&file->attr);

	ret = device_create_bin_file(dev, &file->attr);
	if (ret)
		devres_free(file);
	else
		devres_add(dev->parent, file);

	return ret;
}
