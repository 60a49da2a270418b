// SPDX-License-Identifier: GPL-2.0
/* Character OLED and LCD panels: a panel's life from probe to shutdown */

#include <linux/chardisp.h>
#include <linux/gpio/consumer.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "core.h"
#include "sysfs.h"

static DEFINE_IDA(chardisp_ida);

static const struct attribute_group *chardisp_groups[] = {
	&chardisp_group,
	&chardisp_row_group,
	NULL
};

static struct class chardisp_class = {
	.name = "chardisp",
	.dev_groups = chardisp_groups,
};

/* For the worker, or while it is stopped */
void chardisp_set_backlight(struct chardisp *cd, bool on)
{
	if (on != cd->backlight_on)
		gpiod_set_value_cansleep(cd->backlight, on);
	cd->backlight_on = on;
}

/* With the lock held, or before the panel is registered */
void chardisp_set_font(struct chardisp *cd, unsigned int font)
{
	const struct chardisp_font *table = &cd->panel.chip->fonts[font];

	cd->screen.set.font = font;
	if (table->needs_8bit && cd->panel.link.bus->width == 4 && !cd->font_warned) {
		dev_notice(cd->dev.parent, "some panels refuse font table %s on a 4-bit bus\n",
			   table->name);
		cd->font_warned = true;
	}
}

/* With the lock held */
const char *chardisp_status(const struct chardisp *cd)
{
	if (cd->worker.dead)
		return "no-response";

	return cd->worker.answered && cd->panel.link.bus->readable ? "ok" : "unverified";
}

static int chardisp_power_on(struct chardisp *cd)
{
	int ret = cd->vdd ? regulator_enable(cd->vdd) : 0;

	if (ret)
		return ret;

	cd->powered = true;
	chardisp_worker_start(cd);

	return 0;
}

static void chardisp_power_off(void *data)
{
	struct chardisp *cd = data;

	if (!cd->powered)
		return;

	chardisp_worker_stop(cd);
	if (cd->worker.answered)
		chardisp_panel_sleep(&cd->panel);
	chardisp_set_backlight(cd, false);
	if (cd->vdd)
		regulator_disable(cd->vdd);
	cd->powered = false;
}

static int chardisp_suspend(struct device *dev)
{
	chardisp_power_off(dev_get_drvdata(dev));

	return 0;
}

static int chardisp_resume(struct device *dev)
{
	return chardisp_power_on(dev_get_drvdata(dev));
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(chardisp_pm_ops, chardisp_suspend, chardisp_resume);

/**
 * chardisp_shutdown - show charlcd's last message, and leave the bus alone
 * @dev: The device given to devm_chardisp_register().
 */
void chardisp_shutdown(struct device *dev)
{
	struct chardisp *cd = dev_get_drvdata(dev);

	mutex_lock(&cd->lock);
	chardisp_screen_settle(&cd->screen);
	mutex_unlock(&cd->lock);

	chardisp_worker_sync(cd);
	chardisp_worker_stop(cd);
}
EXPORT_SYMBOL_GPL(chardisp_shutdown);

static int chardisp_get_resources(struct chardisp *cd, struct device *dev)
{
	cd->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(cd->backlight))
		return dev_err_probe(dev, PTR_ERR(cd->backlight), "cannot get backlight-gpios\n");

	cd->panel.reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(cd->panel.reset))
		return dev_err_probe(dev, PTR_ERR(cd->panel.reset), "cannot get reset-gpios\n");

	cd->vdd = devm_regulator_get_optional(dev, "vdd");
	if (cd->vdd == ERR_PTR(-ENODEV) && !device_property_present(dev, "vdd-supply"))
		cd->vdd = NULL;
	if (IS_ERR(cd->vdd))
		return dev_err_probe(dev, PTR_ERR(cd->vdd), "cannot get vdd-supply\n");

	return 0;
}

static void chardisp_free_id(void *data)
{
	struct chardisp *cd = data;

	ida_free(&chardisp_ida, cd->dev.id);
}

/* The number that an alias gives, or the lowest that none can claim */
static int chardisp_get_id(struct chardisp *cd, struct device *dev)
{
	int id = of_alias_get_id(dev_of_node(dev), "chardisp");

	if (id >= 0)
		id = ida_alloc_range(&chardisp_ida, id, id, GFP_KERNEL);
	else
		id = ida_alloc_min(&chardisp_ida, max(of_alias_get_highest_id("chardisp") + 1, 0),
				   GFP_KERNEL);
	if (id < 0)
		return dev_err_probe(dev, id, "cannot number the panel\n");

	cd->dev.id = id;

	return devm_add_action_or_reset(dev, chardisp_free_id, cd);
}

static void chardisp_release(struct device *dev)
{
	struct chardisp *cd = to_chardisp(dev);

	chardisp_screen_release(&cd->screen);
	mutex_destroy(&cd->lock);
	kfree(cd);
}

static void chardisp_put(void *data)
{
	put_device(data);
}

static void chardisp_del(void *data)
{
	device_del(data);
}

static int chardisp_add(struct chardisp *cd, struct device *dev)
{
	int ret;

	ret = dev_set_name(&cd->dev, "chardisp%u", cd->dev.id);
	if (ret)
		return ret;

	ret = device_add(&cd->dev);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, chardisp_del, &cd->dev);
	if (ret)
		return ret;

	return chardisp_add_text_file(cd) ?: chardisp_add_glyph_files(cd) ?:
	       chardisp_add_bitmap_file(cd);
}

/**
 * devm_chardisp_register - drive a panel until its device is unbound
 * @dev: The device, whose properties describe the panel. Its drvdata is ours.
 * @bus: The wiring, ready for use.
 * @chip: The controller.
 *
 * Returns at once; the panel is set up in the background, and need not be there.
 *
 * Return: 0 or a negative errno, which has been logged.
 */
int devm_chardisp_register(struct device *dev, struct chardisp_bus *bus,
			   const struct chardisp_chip *chip)
{
	struct chardisp *cd;
	int ret;

	if (bus->type == CHARDISP_BUS_8080 && !(chip->features & CHARDISP_HAS_8080))
		return dev_err_probe(dev, -EINVAL, "wr-gpios: the %s has no 8080 bus\n",
				     chip->name);

	cd = kzalloc(sizeof(*cd), GFP_KERNEL);
	if (!cd)
		return -ENOMEM;

	mutex_init(&cd->lock);
	chardisp_worker_init(cd);
	cd->panel.chip = chip;
	cd->panel.link.bus = bus;
	cd->renderer.chip = chip;

	device_initialize(&cd->dev);
	device_set_pm_not_required(&cd->dev);
	cd->dev.class = &chardisp_class;
	cd->dev.parent = dev;
	cd->dev.release = chardisp_release;
	dev_set_drvdata(dev, cd);
	ret = devm_add_action_or_reset(dev, chardisp_put, &cd->dev);
	if (ret)
		return ret;

	ret = chardisp_read_properties(cd, dev);
	if (ret)
		return ret;

	ret = chardisp_get_resources(cd, dev);
	if (ret)
		return ret;

	ret = chardisp_get_id(cd, dev);
	if (ret)
		return ret;

	/* Tell user space only once the attributes are all there and can be written */
	dev_set_uevent_suppress(&cd->dev, true);
	ret = chardisp_add(cd, dev);
	if (ret)
		return ret;

	if (cd->dev.id == 0) {
		ret = devm_chardisp_lcd_attach(dev, cd);
		if (ret)
			return ret;
	}

	ret = chardisp_power_on(cd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	ret = devm_add_action_or_reset(dev, chardisp_power_off, cd);
	if (ret)
		return ret;

	dev_set_uevent_suppress(&cd->dev, false);
	kobject_uevent(&cd->dev.kobj, KOBJ_ADD);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_chardisp_register);

static int __init chardisp_init(void)
{
	int ret;

	ret = chardisp_worker_create_queue();
	if (ret)
		return ret;

	ret = class_register(&chardisp_class);
	if (ret)
		chardisp_worker_destroy_queue();

	return ret;
}
subsys_initcall(chardisp_init);

static void __exit chardisp_exit(void)
{
	class_unregister(&chardisp_class);
	chardisp_worker_destroy_queue();
	ida_destroy(&chardisp_ida);
}
module_exit(chardisp_exit);

MODULE_DESCRIPTION("Character OLED and LCD panel core");
MODULE_LICENSE("GPL");
