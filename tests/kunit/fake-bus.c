// SPDX-License-Identifier: GPL-2.0
/* A controller on a bus that writes down what it is sent */

#include <linux/string.h>

#include "fake-bus.h"

#define CGRAM	0x80

#define to_fake(_bus) container_of(_bus, struct fake_bus, bus)

static void fake_log(struct fake_bus *fake, u16 word)
{
	char text[8];

	if (word & CHARDISP_WORD_NIBBLE)
		snprintf(text, sizeof(text), "%x_", (u8)word >> 4);
	else
		snprintf(text, sizeof(text), "%s%02x%s", word & CHARDISP_WORD_RS ? "=" : "",
			 (u8)word, word & CHARDISP_WORD_URGENT ? "!" : "");

	if (*fake->log)
		strlcat(fake->log, " ", sizeof(fake->log));
	strlcat(fake->log, text, sizeof(fake->log));
}

static void fake_execute(struct fake_bus *fake, u16 word)
{
	u8 byte = word;

	if (word & CHARDISP_WORD_NIBBLE)
		return;

	if (word & CHARDISP_WORD_RS)
		fake->ram[fake->addr++] = byte;
	else if (byte & 0x80)
		fake->addr = byte & 0x7f;
	else if (byte & 0x40)
		fake->addr = CGRAM + (byte & 0x3f);
	else if (byte == 0x01 || byte == 0x02)
		fake->addr = 0;

	if (word == 0x01)
		memset(fake->ram, ' ', CGRAM);
}

static int fake_write(struct chardisp_bus *bus, const u16 *words, unsigned int count,
		      unsigned int gap_us)
{
	struct fake_bus *fake = to_fake(bus);
	unsigned int i;

	if (fake->error)
		return fake->error;

	for (i = 0; i < count; i++) {
		fake_log(fake, words[i]);
		fake_execute(fake, words[i]);
	}

	return count;
}

static int fake_read(struct chardisp_bus *bus, u16 word)
{
	struct fake_bus *fake = to_fake(bus);

	if (fake->error)
		return fake->error;
	if (word & CHARDISP_WORD_RS)
		return fake->ram[fake->addr++];

	fake->status_reads++;
	if (!fake->busy_reads)
		return fake->addr % CGRAM;

	if (fake->busy_reads != FAKE_ALWAYS)
		fake->busy_reads--;

	return 0x80 | fake->addr;
}

static const struct chardisp_bus_ops fake_ops = {
	.write = fake_write,
	.read = fake_read,
};

/* @chip is a compatible without its vendor, and @width 0 for a serial bus */
struct fake_bus *fake_bus_create(struct kunit *test, const char *chip, unsigned int width)
{
	struct fake_bus *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);
	struct chardisp_controller *c;
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, fake);
	fake->bus = (struct chardisp_bus){ .ops = &fake_ops, .width = width };
	fake->geo = (struct chardisp_geometry){ .cols = 16, .rows = 2, .stride = 40 };

	c = &fake->ctl;
	c->chip = chardisp_find_chip(chip);
	KUNIT_ASSERT_NOT_NULL(test, c->chip);
	c->geo = &fake->geo;
	c->link.bus = &fake->bus;
	c->link.times = c->chip->times;

	fake->frame.rows = 2;
	fake->frame.format.two_lines = true;
	fake->frame.control.display = true;
	fake->frame.cursor = CHARDISP_NO_CURSOR;
	memset(fake->frame.code, ' ', sizeof(fake->frame.code));
	for (i = 0; i < CHARDISP_PARAMS; i++)
		fake->frame.extras.param[i] = c->chip->params[i].preset;

	return fake;
}

/* Have it show its frame, and forget what that took */
void fake_bus_start(struct kunit *test, struct fake_bus *fake)
{
	chardisp_ctl_start(&fake->ctl, &fake->frame, CHARDISP_START_QUICK);
	KUNIT_ASSERT_EQ(test, chardisp_flush(&fake->ctl, &fake->frame, true), 0);
	fake->log[0] = '\0';
	fake->status_reads = 0;
}

/* What has been sent since the last call */
const char *fake_bus_sent(struct kunit *test, struct fake_bus *fake)
{
	char *copy = kunit_kzalloc(test, sizeof(fake->log), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, copy);
	strscpy(copy, fake->log, sizeof(fake->log));
	fake->log[0] = '\0';

	return copy;
}
