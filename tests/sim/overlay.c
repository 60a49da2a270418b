// SPDX-License-Identifier: GPL-2.0
/* Device-tree overlays at run time: "apply SLOT PATH" and "remove SLOT" */
#include <linux/kernel.h>
#include <linux/kernel_read_file.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "sim.h"

#define SLOTS	8

static DEFINE_MUTEX(overlay_lock);
static int overlays[SLOTS];

static int remove(int *id)
{
	return *id ? of_overlay_remove(id) : 0;
}

static int apply(int *id, const char *path)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	if (*id)
		return -EBUSY;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, id, NULL);
	if (ret)
		remove(id);
	vfree(blob);
	return ret;
}

int sim_overlay_command(char *text)
{
	const char *verb = sim_next_word(&text);
	const char *number = sim_next_word(&text);
	unsigned int slot;

	if (!number || kstrtouint(number, 10, &slot) || slot >= SLOTS)
		return -EINVAL;

	guard(mutex)(&overlay_lock);
	if (!strcmp(verb, "apply") && text)
		return apply(&overlays[slot], strim(text));
	if (!strcmp(verb, "remove"))
		return remove(&overlays[slot]);
	return -EINVAL;
}

void sim_overlay_exit(void)
{
	for (int slot = SLOTS - 1; slot >= 0; slot--)
		remove(&overlays[slot]);
}
