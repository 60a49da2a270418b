/* SPDX-License-Identifier: GPL-2.0 */
/* A bound panel, with all its layers */

#ifndef _CHARDISP_CORE_H
#define _CHARDISP_CORE_H

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "lcd.h"
#include "worker.h"

struct file;
struct gpio_desc;
struct regulator;

#define CHARDISP_CONTRAST_MAX	63

/**
 * struct chardisp_text_stream - a screen that comes to "text" a line a write()
 * @file: The writer. Only ever compared.
 * @offset: Where its next line would be written.
 * @row: Where that would go.
 * @written: When its last line was shown.
 */
struct chardisp_text_stream {
	const struct file *file;
	loff_t offset;
	unsigned int row;
	ktime_t written;
};

/**
 * struct chardisp_glyph_draft - a glyph that comes a line a write()
 * @offset: Where its next line would be written, or 0.
 * @rows: The rows so far.
 * @count: How many.
 */
struct chardisp_glyph_draft {
	loff_t offset;
	u8 rows[CHARDISP_GLYPH_ROWS];
	unsigned int count;
};

/**
 * struct chardisp - a bound panel
 * @dev: Its class device, whose id is its number.
 * @backlight: Its backlight line, if any.
 * @vdd: Its supply, if any.
 * @powered: We have enabled @vdd.
 * @lock: Guards from here to @worker. Never held across a transfer.
 * @screen: What is wanted.
 * @raw: Bytes are ROM codes, not UTF-8.
 * @font_warned: We have said that the font table may not work on this bus.
 * @lcd: The state of /dev/lcd.
 * @stream: The state of the "text" attribute.
 * @draft: That of each glyph attribute.
 * @worker: The schedule. What follows belongs to the worker while it runs, save
 *	for the fields of @panel that never change.
 * @view: The screen as of the last pass.
 * @renderer: Turns that into @frame.
 * @frame: What @panel should hold.
 * @panel: The hardware.
 * @backlight_on: The state of @backlight.
 */
struct chardisp {
	struct device dev;
	struct gpio_desc *backlight;
	struct regulator *vdd;
	bool powered;

	struct mutex lock;	/* see above */
	struct chardisp_screen screen;
	bool raw;
	bool font_warned;
	struct chardisp_lcd lcd;
	struct chardisp_text_stream stream;
	struct chardisp_glyph_draft draft[CHARDISP_SLOTS];
	struct chardisp_worker worker;

	struct chardisp_view view;
	struct chardisp_renderer renderer;
	struct chardisp_frame frame;
	struct chardisp_panel panel;
	bool backlight_on;
};

static inline struct chardisp *to_chardisp(struct device *dev)
{
	return container_of(dev, struct chardisp, dev);
}

static inline bool chardisp_has(const struct chardisp *cd, unsigned int feature)
{
	return cd->panel.chip->features & feature;
}

/* Graphic mode takes both lines */
static inline bool chardisp_has_picture(const struct chardisp *cd)
{
	return chardisp_has(cd, CHARDISP_HAS_GRAPHIC) && cd->panel.geo.rows > 1;
}

/* core.c */
void chardisp_set_backlight(struct chardisp *cd, bool on);
void chardisp_set_font(struct chardisp *cd, unsigned int font);
const char *chardisp_status(const struct chardisp *cd);

/* properties.c */
int chardisp_read_properties(struct chardisp *cd, struct device *dev);

#endif /* _CHARDISP_CORE_H */
