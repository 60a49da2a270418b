// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold a setting */

#include <linux/device.h>
#include <linux/notifier.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "parse.h"
#include "sysfs.h"

#define SCROLL_MAX_MS	3600000

struct chardisp_settings_files {
	struct chardisp *cd;
	struct notifier_block watcher;
};

static const struct chardisp_info *info_of(struct device *dev)
{
	return chardisp_info(dev_get_drvdata(dev));
}

/**
 * struct number_attribute - an attribute that holds a number from 0 up
 * @attr: The attribute.
 * @min: The smallest value above 0.
 * @max: The largest.
 * @offset: Where the screen has it: in a byte if @max fits one, else in an int.
 * @set: Takes a valid one.
 */
struct number_attribute {
	struct device_attribute attr;
	unsigned int min;
	unsigned int max;
	size_t offset;
	int (*set)(struct chardisp *cd, struct chardisp_screen *s, unsigned int value);
};

static ssize_t number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct number_attribute *number = container_of(attr, struct number_attribute, attr);
	struct chardisp *cd = dev_get_drvdata(dev);
	unsigned int value;
	void *field;

	field = (void *)chardisp_lock(cd) + number->offset;
	value = number->max <= U8_MAX ? *(u8 *)field : *(unsigned int *)field;
	chardisp_unlock(cd);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t number_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct number_attribute *number = container_of(attr, struct number_attribute, attr);
	struct chardisp *cd = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (chardisp_parse_uint(buf, count, number->max, &value) ||
	    (value && value < number->min))
		return -EINVAL;

	ret = number->set(cd, chardisp_lock(cd), value);
	chardisp_unlock(cd);

	return ret ?: chardisp_sync(cd) ?: count;
}

#define NUMBER_ATTR(_name, _field, _min, _max)					\
	static struct number_attribute number_attr_##_name = {			\
		.attr = __ATTR(_name, 0644, number_show, number_store),		\
		.min = (_min),							\
		.max = (_max),							\
		.offset = offsetof(struct chardisp_screen, _field),		\
		.set = _name##_set,						\
	}

static int display_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	s->set.display = value;
	s->activity++;
	chardisp_announce(cd, CHARDISP_SET_DISPLAY);

	return 0;
}

NUMBER_ATTR(display, set.display, 1, 1);

static int backlight_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	s->set.backlight = value;
	chardisp_announce(cd, CHARDISP_SET_BACKLIGHT);

	return 0;
}

NUMBER_ATTR(backlight, set.backlight, 1, 1);

static int contrast_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	if (value > chardisp_info(cd)->chip->params[CHARDISP_CONTRAST].max)
		return -EINVAL;

	s->set.extras.param[CHARDISP_CONTRAST] = value;

	return 0;
}

NUMBER_ATTR(contrast, set.extras.param[CHARDISP_CONTRAST], 1, U8_MAX);

static int scroll_step_ms_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	chardisp_screen_set_scroll(s, value, ktime_get());

	return 0;
}

NUMBER_ATTR(scroll_step_ms, scroll_ms, 1, SCROLL_MAX_MS);

static int idle_timeout_s_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	s->idle_s = value;
	s->activity++;

	return 0;
}

NUMBER_ATTR(idle_timeout_s, idle_s, 1, CHARDISP_IDLE_MAX_S);

static int check_interval_ms_set(struct chardisp *cd, struct chardisp_screen *s, unsigned int value)
{
	s->check_ms = value;

	return 0;
}

NUMBER_ATTR(check_interval_ms, check_ms, CHARDISP_CHECK_MIN_MS, CHARDISP_CHECK_MAX_MS);

static int refresh_interval_ms_set(struct chardisp *cd, struct chardisp_screen *s,
				   unsigned int value)
{
	s->refresh_ms = value;

	return 0;
}

NUMBER_ATTR(refresh_interval_ms, refresh_ms, CHARDISP_CHECK_MIN_MS, CHARDISP_CHECK_MAX_MS);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", info_of(dev)->chip->params[CHARDISP_CONTRAST].max);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", info_of(dev)->chip->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", info_of(dev)->bus->name);
}
static DEVICE_ATTR_RO(bus);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", info_of(dev)->geo.cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", info_of(dev)->geo.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[CHARDISP_UNVERIFIED] = "unverified",
		[CHARDISP_OK] = "ok",
		[CHARDISP_NO_RESPONSE] = "no-response",
	};

	return sysfs_emit(buf, "%s\n", names[chardisp_status(dev_get_drvdata(dev))]);
}
static DEVICE_ATTR_RO(status);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", chardisp_repairs(dev_get_drvdata(dev)));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t font_table_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = dev_get_drvdata(dev);
	unsigned int font;

	font = chardisp_lock(cd)->set.font;
	chardisp_unlock(cd);

	return sysfs_emit(buf, "%s\n", info_of(dev)->chip->fonts[font].name);
}

static ssize_t font_table_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct chardisp *cd = dev_get_drvdata(dev);
	int font = chardisp_parse_font(info_of(dev)->chip, buf, count);

	if (font < 0)
		return font;

	chardisp_lock(cd)->set.font = font;
	chardisp_unlock(cd);

	return chardisp_sync(cd) ?: count;
}
static DEVICE_ATTR_RW(font_table);

static ssize_t font_table_available_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	const struct chardisp_chip *chip = info_of(dev)->chip;
	unsigned int i;
	int len = 0;

	for (i = 0; i < chip->num_fonts; i++)
		len += sysfs_emit_at(buf, len, "%s%c", chip->fonts[i].name,
				     i + 1 < chip->num_fonts ? ' ' : '\n');

	return len;
}
static DEVICE_ATTR_RO(font_table_available);

/* An attribute that names the two states of the screen's flag at @offset */
struct choice_attribute {
	struct device_attribute attr;
	size_t offset;
	const char *names[2];
};

static ssize_t choice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct choice_attribute *choice = container_of(attr, struct choice_attribute, attr);
	struct chardisp *cd = dev_get_drvdata(dev);
	bool *flag = (void *)chardisp_lock(cd) + choice->offset;
	int len = sysfs_emit(buf, "%s\n", choice->names[*flag]);

	chardisp_unlock(cd);

	return len;
}

static ssize_t choice_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct choice_attribute *choice = container_of(attr, struct choice_attribute, attr);
	bool second = chardisp_parse_is(buf, count, choice->names[1]), *flag;
	struct chardisp *cd = dev_get_drvdata(dev);

	if (!second && !chardisp_parse_is(buf, count, choice->names[0]))
		return -EINVAL;

	flag = (void *)chardisp_lock(cd) + choice->offset;
	*flag = second;
	chardisp_unlock(cd);

	return chardisp_sync(cd) ?: count;
}

#define CHOICE_ATTR(_name, _field, _off, _on)				\
	struct choice_attribute choice_attr_##_name = {			\
		__ATTR(_name, 0644, choice_show, choice_store),		\
		offsetof(struct chardisp_screen, _field), { _off, _on }	\
	}

static CHOICE_ATTR(encoding, raw, "utf-8", "raw");
static CHOICE_ATTR(mode, set.graphic, "text", "graphic");

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct chardisp *cd = dev_get_drvdata(dev);
	int len;

	len = sysfs_emit(buf, "%*phN\n", CHARDISP_ICON_BYTES, chardisp_lock(cd)->set.extras.icons);
	chardisp_unlock(cd);

	return len;
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct chardisp *cd = dev_get_drvdata(dev);
	u8 icons[CHARDISP_ICON_BYTES];

	if (chardisp_parse_dots(buf, count, icons, sizeof(icons)) < 0)
		return -EINVAL;

	memcpy(chardisp_lock(cd)->set.extras.icons, icons, sizeof(icons));
	chardisp_unlock(cd);

	return chardisp_sync(cd) ?: count;
}
static DEVICE_ATTR_RW(icons);

static ssize_t trigger_store(struct chardisp *cd, const char *buf, size_t count, bool reset)
{
	if (!chardisp_parse_is(buf, count, "1") && !chardisp_parse_is(buf, count, ""))
		return -EINVAL;

	chardisp_screen_settle(chardisp_lock(cd));
	if (reset)
		chardisp_ask_reset(cd);
	chardisp_unlock(cd);

	return chardisp_sync(cd) ?: count;
}

static ssize_t sync_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	return trigger_store(dev_get_drvdata(dev), buf, count, false);
}
static DEVICE_ATTR_WO(sync);

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	return trigger_store(dev_get_drvdata(dev), buf, count, true);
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
	&choice_attr_encoding.attr.attr,
	&choice_attr_mode.attr.attr,
	&dev_attr_icons.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_sync.attr,
	&dev_attr_reset.attr,
	&number_attr_display.attr.attr,
	&number_attr_backlight.attr.attr,
	&number_attr_contrast.attr.attr,
	&number_attr_scroll_step_ms.attr.attr,
	&number_attr_idle_timeout_s.attr.attr,
	&number_attr_check_interval_ms.attr.attr,
	&number_attr_refresh_interval_ms.attr.attr,
	NULL
};

static umode_t chardisp_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct chardisp_info *info = info_of(kobj_to_dev(kobj));
	bool visible = true;

	if (attr == &number_attr_backlight.attr.attr)
		visible = info->has_backlight;
	else if (attr == &choice_attr_mode.attr.attr)
		visible = chardisp_has_picture(info);
	else if (attr == &number_attr_refresh_interval_ms.attr.attr)
		visible = !info->bus->readable;
	else if (attr == &number_attr_contrast.attr.attr || attr == &dev_attr_max_contrast.attr)
		visible = info->chip->params[CHARDISP_CONTRAST].name;
	else if (attr == &dev_attr_icons.attr)
		visible = info->chip->features & CHARDISP_HAS_ICONS;

	return visible ? attr->mode : 0;
}

static const struct attribute_group chardisp_group = {
	.attrs = chardisp_attrs,
	.is_visible = chardisp_attr_is_visible,
};

static int settings_event(struct notifier_block *watcher, unsigned long event, void *screen)
{
	struct chardisp_settings_files *files = container_of(watcher, typeof(*files), watcher);

	if (event == CHARDISP_STATUS_CHANGED)
		sysfs_notify(&chardisp_info(files->cd)->dev->kobj, NULL, "status");

	return NOTIFY_OK;
}

static void settings_remove(void *data)
{
	struct chardisp_settings_files *files = data;

	chardisp_unwatch(files->cd, &files->watcher);
}

int devm_chardisp_add_settings(struct chardisp *cd)
{
	struct device *dev = chardisp_info(cd)->dev;
	struct chardisp_settings_files *files;

	files = devm_kzalloc(dev->parent, sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	files->cd = cd;
	files->watcher.notifier_call = settings_event;
	chardisp_watch(cd, &files->watcher);

	return devm_add_action_or_reset(dev->parent, settings_remove, files) ?:
	       device_add_group(dev, &chardisp_group);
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
