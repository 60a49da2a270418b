// SPDX-License-Identifier: GPL-2.0
/* The firmware properties that do not depend on the bus */

#include <linux/property.h>
#include <linux/string.h>

#include "core.h"

#define INSTRUCTION_MAX_US	10000
#define DEFAULT_CONTRAST	32	/* the ST7032's reset value */
#define DEFAULT_FOLLOWER_RATIO	4	/* a gain of 2, as on most modules */
#define FOLLOWER_RATIO_MAX	7

/* Leaves @value alone if the property is absent */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is not one number\n", name);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, not %u to %u\n",
				     name, *value, min, max);

	return 0;
}

static int read_size(struct device *dev, const struct chardisp_chip *chip, const char *name,
		     u32 max, u32 *value)
{
	int ret;

	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);

	ret = read_number(dev, name, 0, U32_MAX, value);
	if (ret)
		return ret;

	if (!*value || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but the %s drives 1 to %u\n",
				     name, *value, chip->name, max);

	return 0;
}

static int read_geometry(struct device *dev, const struct chardisp_chip *chip,
			 struct chardisp_geometry *geo)
{
	u32 cols, rows, stride;
	int ret;

	ret = read_size(dev, chip, "display-width-chars", chip->max_cols, &cols);
	if (ret)
		return ret;

	ret = read_size(dev, chip, "display-height-chars", chip->max_rows, &rows);
	if (ret)
		return ret;

	if (rows == 3)
		return dev_err_probe(dev, -EINVAL, "display-height-chars is 3, not 1, 2 or 4\n");
	if (cols * rows > CHARDISP_MAX_CELLS)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is %u, but the %s drives at most %u in %u rows\n",
				     cols, chip->name, CHARDISP_MAX_CELLS / rows, rows);

	stride = rows > 2 ? cols : CHARDISP_LINE_CELLS;
	ret = read_number(dev, "internal-buffer-width", 1,
			  CHARDISP_LINE_CELLS - (rows > 2 ? cols : 0), &stride);
	if (ret)
		return ret;

	if (stride < cols && (rows > 1 || stride * 2 != cols))
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width is less than the width, and not half of a single row\n");

	*geo = (struct chardisp_geometry){ .cols = cols, .rows = rows, .stride = stride };

	return 0;
}

static int read_font(struct chardisp *cd, struct device *dev)
{
	const char *name;
	int font;

	if (!device_property_present(dev, "font-table"))
		return 0;

	if (device_property_read_string(dev, "font-table", &name))
		return dev_err_probe(dev, -EINVAL, "font-table is not a string\n");

	font = chardisp_chip_find_font(cd->panel.chip, name, strlen(name));
	if (font < 0)
		return dev_err_probe(dev, font, "font-table: this panel has no \"%s\"\n", name);

	chardisp_set_font(cd, font);

	return 0;
}

static int read_times(struct chardisp *cd, struct device *dev)
{
	const struct chardisp_times *worst = &cd->panel.chip->times;
	struct chardisp_link *link = &cd->panel.link;
	struct chardisp_worker *w = &cd->worker;
	u32 exec_us = worst->exec_us;
	int ret;

	ret = read_number(dev, "instruction-time-us", 1, INSTRUCTION_MAX_US, &exec_us);
	if (ret)
		return ret;

	link->times = *worst;
	if (exec_us > worst->exec_us || !link->bus->readable)
		link->times.exec_us = exec_us;
	if (exec_us > worst->exec_us) {
		/* A slower clock slows every instruction */
		link->times.clear_us = worst->clear_us * exec_us / worst->exec_us;
		link->times.home_us = worst->home_us * exec_us / worst->exec_us;
	}

	w->check_ms = link->bus->readable ? CHARDISP_CHECK_DEFAULT_MS : 0;
	ret = read_number(dev, "check-interval-ms", 0, CHARDISP_CHECK_MAX_MS, &w->check_ms);
	if (ret)
		return ret;

	if (w->check_ms && w->check_ms < CHARDISP_CHECK_MIN_MS)
		return dev_err_probe(dev, -EINVAL,
				     "check-interval-ms is %u, not 0 or at least %u\n",
				     w->check_ms, CHARDISP_CHECK_MIN_MS);

	return read_number(dev, "idle-timeout-s", 0, CHARDISP_IDLE_MAX_S, &w->idle_s);
}

static int read_extras(struct chardisp *cd, struct device *dev)
{
	static const char * const names[] = {
		"sitronix,contrast", "sitronix,follower-ratio", "sitronix,booster",
	};
	u32 contrast = DEFAULT_CONTRAST, ratio = DEFAULT_FOLLOWER_RATIO;
	struct chardisp_extras *extras = &cd->screen.set.extras;
	unsigned int i;
	int ret;

	if (!chardisp_has(cd, CHARDISP_HAS_EXTRAS)) {
		for (i = 0; i < ARRAY_SIZE(names); i++)
			if (device_property_present(dev, names[i]))
				return dev_err_probe(dev, -EINVAL, "%s is not for the %s\n",
						     names[i], cd->panel.chip->name);
		return 0;
	}

	ret = read_number(dev, "sitronix,contrast", 0, CHARDISP_CONTRAST_MAX, &contrast);
	if (ret)
		return ret;

	ret = read_number(dev, "sitronix,follower-ratio", 0, FOLLOWER_RATIO_MAX, &ratio);
	if (ret)
		return ret;

	extras->contrast = contrast;
	extras->follower_ratio = ratio;
	extras->booster = device_property_read_bool(dev, "sitronix,booster");

	return 0;
}

/* Set up the screen and the start values; an error names the property */
int chardisp_read_properties(struct chardisp *cd, struct device *dev)
{
	const struct chardisp_chip *chip = cd->panel.chip;
	int ret;

	ret = read_geometry(dev, chip, &cd->panel.geo);
	if (ret)
		return ret;

	cd->renderer.geo = cd->panel.geo;
	chardisp_screen_init(&cd->screen, &cd->panel.geo, chip->line_cells);

	ret = read_times(cd, dev);
	if (ret)
		return ret;

	ret = read_extras(cd, dev);
	if (ret)
		return ret;

	return read_font(cd, dev);
}
