/* SPDX-License-Identifier: GPL-2.0 */
/* A controller on a bus that writes down what it is sent */

#ifndef _CHARDISP_FAKE_BUS_H
#define _CHARDISP_FAKE_BUS_H

#include <kunit/test.h>

#include "update/controller.h"

#define FAKE_ALWAYS	UINT_MAX

/**
 * struct fake_bus - a 16x2 with just enough of a controller to be read
 * @bus: The driver's view of it.
 * @geo: Its size.
 * @ctl: The driver's state.
 * @frame: What is to be shown. At first it is lit and blank.
 * @log: The words sent, in hex: "38" is an instruction, "=41" data, "3_" a nibble.
 *	A "!" follows an urgent one.
 * @ram: DDRAM, then CGRAM.
 * @addr: The address counter, as an index into @ram.
 * @busy_reads: So many more status reads find the busy flag set.
 * @status_reads: How many there have been.
 * @error: What every transfer fails with, or 0.
 */
struct fake_bus {
	struct chardisp_bus bus;
	struct chardisp_geometry geo;
	struct chardisp_controller ctl;
	struct chardisp_frame frame;
	char log[1024];
	u8 ram[256];
	u8 addr;
	unsigned int busy_reads;
	unsigned int status_reads;
	int error;
};

struct fake_bus *fake_bus_create(struct kunit *test, const char *chip, unsigned int width);
void fake_bus_start(struct kunit *test, struct fake_bus *fake);
const char *fake_bus_sent(struct kunit *test, struct fake_bus *fake);

#endif /* _CHARDISP_FAKE_BUS_H */
