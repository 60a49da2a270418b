// SPDX-License-Identifier: GPL-2.0
/* Waiting for the busy flag */

#include <linux/ktime.h>

#include "fake-bus.h"

/* An HD44780 whose flag has been seen to work, and that has just been sent an "A" */
static struct fake_bus *busy_for(struct kunit *test, unsigned int reads)
{
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	fake->bus.readable = true;
	fake->ctl.link.polled = true;
	chardisp_link_write(&fake->ctl.link, 'A');
	fake->busy_reads = reads;

	return fake;
}

static void ready_at_once(struct kunit *test)
{
	struct fake_bus *fake = busy_for(test, 0);

	chardisp_link_write(&fake->ctl.link, 'B');
	KUNIT_EXPECT_EQ(test, fake->ctl.link.error, 0);
	KUNIT_EXPECT_EQ(test, fake->status_reads, 1);
	KUNIT_EXPECT_STREQ(test, fake_bus_sent(test, fake), "=41 =42");
}

static void ready_late(struct kunit *test)
{
	struct fake_bus *fake = busy_for(test, 2);

	/* So that a test machine that is held up does not make it a timeout */
	fake->ctl.link.busy_us = 200000;
	chardisp_link_write(&fake->ctl.link, 'B');
	KUNIT_EXPECT_EQ(test, fake->ctl.link.error, 0);
	KUNIT_EXPECT_EQ(test, fake->status_reads, 3);
	KUNIT_EXPECT_STREQ(test, fake_bus_sent(test, fake), "=41 =42");
}

static void never_ready(struct kunit *test)
{
	ktime_t start = ktime_get();
	struct fake_bus *fake = busy_for(test, FAKE_ALWAYS);
	unsigned int reads;

	chardisp_link_write(&fake->ctl.link, 'B');
	KUNIT_EXPECT_EQ(test, fake->ctl.link.error, -ETIMEDOUT);
	KUNIT_EXPECT_FALSE(test, fake->ctl.link.bus_failed);

	/* It has outwaited even a Clear at the slowest clock */
	KUNIT_EXPECT_GT(test, ktime_us_delta(ktime_get(), start), 2160);

	reads = fake->status_reads;
	chardisp_link_write(&fake->ctl.link, 'C');
	KUNIT_EXPECT_EQ(test, fake->status_reads, reads);
	KUNIT_EXPECT_STREQ(test, fake_bus_sent(test, fake), "=41");
}

static void bus_fails(struct kunit *test)
{
	struct fake_bus *fake = busy_for(test, FAKE_ALWAYS);

	fake->error = -EIO;
	chardisp_link_write(&fake->ctl.link, 'B');
	KUNIT_EXPECT_EQ(test, fake->ctl.link.error, -EIO);
	KUNIT_EXPECT_TRUE(test, fake->ctl.link.bus_failed);

	/* The error sticks, though the bus works again */
	fake->error = 0;
	fake->busy_reads = 0;
	chardisp_link_write(&fake->ctl.link, 'C');
	KUNIT_EXPECT_STREQ(test, fake_bus_sent(test, fake), "=41");
}

static void nobody_answers(struct kunit *test)
{
	struct fake_bus *fake = busy_for(test, 0);

	fake->error = -ENXIO;
	chardisp_link_write(&fake->ctl.link, 'B');
	KUNIT_EXPECT_EQ(test, fake->ctl.link.error, -ENXIO);
	KUNIT_EXPECT_FALSE(test, fake->ctl.link.bus_failed);
}

/* A flag that is clear straight after a Clear may be stuck */
static void flag_is_trusted_once_seen(struct kunit *test)
{
	struct fake_bus *fake = fake_bus_create(test, "hd44780u", 8);

	fake->bus.readable = true;
	fake_bus_start(test, fake);
	KUNIT_EXPECT_FALSE(test, fake->ctl.link.polled);

	fake->busy_reads = 1;
	fake_bus_start(test, fake);
	KUNIT_EXPECT_TRUE(test, fake->ctl.link.polled);
}

static struct kunit_case link_cases[] = {
	KUNIT_CASE(ready_at_once),
	KUNIT_CASE(ready_late),
	KUNIT_CASE(never_ready),
	KUNIT_CASE(bus_fails),
	KUNIT_CASE(nobody_answers),
	KUNIT_CASE(flag_is_trusted_once_seen),
	{ }
};

static struct kunit_suite link_suite = {
	.name = "chardisp-link",
	.test_cases = link_cases,
};

kunit_test_suite(link_suite);
