// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold a setting; see Documentation/ABI for all of them */

#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "core.h"
#include "parse.h"
#include "sysfs.h"

#define SCROLL_MAX_MS	3600000

/* End a store: drop the lock, and wait until the panel shows the change */
ssize_t chardisp_commit(struct chardisp *cd, size_t count)
{
	mutex_unlock(&cd->lock);

	return chardisp_worker_sync(cd) ?: count;
}

/**
 * struct number_attribute - an attribute that holds a number from 0 up
 * @attr: The attribute.
 * @min: The smallest value above 0.
 * @max: The largest.
 * @get: Gives the value, with the lock held.
 * @set: Takes a valid one, likewise.
 */
struct number_attribute {
	struct device_attribute attr;
	unsigned int min;
	unsigned int max;
	unsigned int (*get)(struct chardisp *cd);
	void (*set)(struct chardisp *cd, unsigned int value);
};

static ssize_t number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct number_attribute *number = container_of(attr, struct number_attribute, attr);
	struct chardisp *cd = to_chardisp(dev);
	unsigned int value;

	mutex_lock(&cd->lock);
	value = number->get(cd);
	mutex_unlock(&cd->lock);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t number_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct number_attribute *number = container_of(attr, struct number_attribute, attr);
	struct chardisp *cd = to_chardisp(dev);
	unsigned int value;

	if (chardisp_parse_uint(buf, count, number->max, &value) ||
	    (value && value < number->min))
		return -EINVAL;

	mutex_lock(&cd->lock);
	number->set(cd, value);

	return chardisp_commit(cd, count);
}

#define NUMBER_ATTR(_name, _min, _max)					\
	struct number_attribute number_attr_##_name = {			\
		.attr = __ATTR(_name, 0644, number_show, number_store),	\
		.min = (_min),						\
		.max = (_max),						\
		.get = _name##_get,					\
		.set = _name##_set,					\
	}

static unsigned int display_get(struct chardisp *cd)
{
	return cd->screen.set.display;
}

static void display_set(struct chardisp *cd, unsigned int value)
{
	cd->screen.set.display = value;
	cd->worker.changed = ktime_get();
}
static NUMBER_ATTR(display, 1, 1);

static unsigned int backlight_get(struct chardisp *cd)
{
	return cd->screen.set.backlight;
}

static void backlight_set(struct chardisp *cd, unsigned int value)
{
	cd->screen.set.backlight = value;
	cd->lcd.backlight_taken = true;
}
static NUMBER_ATTR(backlight, 1, 1);

static unsigned int contrast_get(struct chardisp *cd)
{
	return cd->screen.set.extras.contrast;
}

static void contrast_set(struct chardisp *cd, unsigned int value)
{
	cd->screen.set.extras.contrast = value;
}
static NUMBER_ATTR(contrast, 1, CHARDISP_CONTRAST_MAX);

static unsigned int scroll_step_ms_get(struct chardisp *cd)
{
	return cd->screen.scroll_ms;
}

static void scroll_step_ms_set(struct chardisp *cd, unsigned int value)
{
	chardisp_screen_set_scroll(&cd->screen, value, ktime_get());
}
static NUMBER_ATTR(scroll_step_ms, 1, SCROLL_MAX_MS);

static unsigned int idle_timeout_s_get(struct chardisp *cd)
{
	return cd->worker.idle_s;
}

static void idle_timeout_s_set(struct chardisp *cd, unsigned int value)
{
	cd->worker.idle_s = value;
	cd->worker.changed = ktime_get();
}
static NUMBER_ATTR(idle_timeout_s, 1, CHARDISP_IDLE_MAX_S);

static unsigned int check_interval_ms_get(struct chardisp *cd)
{
	return cd->worker.check_ms;
}

static void check_interval_ms_set(struct chardisp *cd, unsigned int value)
{
	chardisp_worker_set_check(cd, value);
}
static NUMBER_ATTR(check_interval_ms, CHARDISP_CHECK_MIN_MS, CHARDISP_CHECK_MAX_MS);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_chardisp(dev)->panel.chip->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[CHARDISP_BUS_6800] = "6800",
		[CHARDISP_BUS_8080] = "8080",
		[CHARDISP_BUS_SPI] = "spi",
		[CHARDISP_BUS_I2C] = "i2c",
	};
	const struct chardisp_bus *bus = to_chardisp(dev)->panel.link.bus;

	if (bus->width)
		return sysfs_emit(buf, "%s-%ubit\n", names[bus->type], bus->width);

	return sysfs_emit(buf, "%s\n", names[bus->type]);
}
static DEVICE_ATTR_RO(bus);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_chardisp(dev)->panel.geo.cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_chardisp(dev)->panel.geo.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = to_chardisp(dev);
	const char *status;

	mutex_lock(&cd->lock);
	status = chardisp_status(cd);
	mutex_unlock(&cd->lock);

	return sysfs_emit(buf, "%s\n", status);
}
static DEVICE_ATTR_RO(status);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_chardisp(dev)->worker.repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t font_table_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = to_chardisp(dev);

	return sysfs_emit(buf, "%s\n", cd->panel.chip->fonts[READ_ONCE(cd->screen.set.font)].name);
}

static ssize_t font_table_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct chardisp *cd = to_chardisp(dev);
	int font = chardisp_chip_find_font(cd->panel.chip, buf, count);

	if (font < 0)
		return font;

	mutex_lock(&cd->lock);
	chardisp_set_font(cd, font);

	return chardisp_commit(cd, count);
}
static DEVICE_ATTR_RW(font_table);

static ssize_t font_table_available_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	const struct chardisp_chip *chip = to_chardisp(dev)->panel.chip;
	unsigned int i;
	int len = 0;

	for (i = 0; i < chip->num_fonts; i++)
		len += sysfs_emit_at(buf, len, "%s%c", chip->fonts[i].name,
				     i + 1 < chip->num_fonts ? ' ' : '\n');

	return len;
}
static DEVICE_ATTR_RO(font_table_available);

static const char * const encoding_names[] = { "utf-8", "raw" };
static const char * const mode_names[] = { "text", "graphic" };

/* Set @flag if @buf is the second of two names, clear it if the first */
static ssize_t choice_store(struct chardisp *cd, const char *buf, size_t count,
			    const char * const names[2], bool *flag)
{
	bool second = chardisp_parse_is(buf, count, names[1]);

	if (!second && !chardisp_parse_is(buf, count, names[0]))
		return -EINVAL;

	mutex_lock(&cd->lock);
	*flag = second;

	return chardisp_commit(cd, count);
}

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", encoding_names[READ_ONCE(to_chardisp(dev)->raw)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct chardisp *cd = to_chardisp(dev);

	return choice_store(cd, buf, count, encoding_names, &cd->raw);
}
static DEVICE_ATTR_RW(encoding);

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = to_chardisp(dev);

	return sysfs_emit(buf, "%s\n", mode_names[READ_ONCE(cd->screen.set.graphic)]);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct chardisp *cd = to_chardisp(dev);

	return choice_store(cd, buf, count, mode_names, &cd->screen.set.graphic);
}
static DEVICE_ATTR_RW(mode);

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = to_chardisp(dev);
	int len;

	mutex_lock(&cd->lock);
	len = sysfs_emit(buf, "%*phN\n", CHARDISP_ICON_BYTES, cd->screen.set.extras.icons);
	mutex_unlock(&cd->lock);

	return len;
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct chardisp *cd = to_chardisp(dev);
	u8 icons[CHARDISP_ICON_BYTES];

	if (chardisp_parse_dots(buf, count, icons, sizeof(icons)) < 0)
		return -EINVAL;

	mutex_lock(&cd->lock);
	memcpy(cd->screen.set.extras.icons, icons, sizeof(icons));

	return chardisp_commit(cd, count);
}
static DEVICE_ATTR_RW(icons);

static ssize_t trigger_store(struct chardisp *cd, const char *buf, size_t count,
			     enum chardisp_start how)
{
	if (!chardisp_parse_is(buf, count, "1") && !chardisp_parse_is(buf, count, ""))
		return -EINVAL;

	mutex_lock(&cd->lock);
	chardisp_screen_settle(&cd->screen);
	chardisp_worker_restart(cd, how);

	return chardisp_commit(cd, count);
}

static ssize_t sync_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	return trigger_store(to_chardisp(dev), buf, count, CHARDISP_START_NONE);
}
static DEVICE_ATTR_WO(sync);

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	return trigger_store(to_chardisp(dev), buf, count, CHARDISP_START_WARM);
}
static DEVICE_ATTR_WO(reset);

static struct attribute *chardisp_attrs[] = {
	&dev_attr_controller.attr,
	&dev_attr_bus.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_status.attr,
	&dev_attr_repairs.attr,
	&dev_attr_font_table.attr,
	&dev_attr_font_table_available.attr,
	&dev_attr_encoding.attr,
	&dev_attr_mode.attr,
	&dev_attr_icons.attr,
	&dev_attr_sync.attr,
	&dev_attr_reset.attr,
	&number_attr_display.attr.attr,
	&number_attr_backlight.attr.attr,
	&number_attr_contrast.attr.attr,
	&number_attr_scroll_step_ms.attr.attr,
	&number_attr_idle_timeout_s.attr.attr,
	&number_attr_check_interval_ms.attr.attr,
	NULL
};

static umode_t chardisp_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct chardisp *cd = to_chardisp(kobj_to_dev(kobj));
	bool visible = true;

	if (attr == &number_attr_backlight.attr.attr)
		visible = cd->backlight;
	else if (attr == &dev_attr_mode.attr)
		visible = chardisp_has_picture(cd);
	else if (attr == &number_attr_contrast.attr.attr || attr == &dev_attr_icons.attr)
		visible = chardisp_has(cd, CHARDISP_HAS_EXTRAS);

	return visible ? attr->mode : 0;
}

const struct attribute_group chardisp_group = {
	.attrs = chardisp_attrs,
	.is_visible = chardisp_attr_is_visible,
};
