// SPDX-License-Identifier: GPL-2.0
/* Random faults for the simulated panel 0 */

#include <stdarg.h>
#include <stdio.h>

#include "fault.h"
#include "guest.h"

static struct fault fault(enum fault_span span, const char *format, ...)
{
	struct fault made = { .span = span };
	va_list args;

	va_start(args, format);
	vsnprintf(made.command, sizeof(made.command), format, args);
	va_end(args);

	return made;
}

struct fault fault_pick(void)
{
	static const char * const flags[] = { "high", "low", "hung" };
	bool spi = guest_value("spi_messages"), i2c = guest_value("i2c_writes");
	/* Far enough ahead to reach every part of a frame or a check */
	unsigned int strobe = 1 + guest_roll((spi ? 16 : 2) << guest_roll(9));
	unsigned int bits = 1 + guest_roll(255), any = guest_roll(1 << 20);
	unsigned int kind = guest_roll(spi || i2c ? 13 : 12);
	bool graphic = guest_value("graphic");

	/* Reading cannot see all that a stray clock does to a picture: see healing.rst */
	if (kind == 1 && spi && graphic && guest_value("status_reads"))
		kind = 2;

	switch (kind) {
	case 0:
		return fault(FAULT_ARMED, "stray");
	case 1:
		return fault(FAULT_ARMED, "stray %u", strobe);
	case 2:
	case 3:
		return fault(FAULT_ARMED, "lose %u", strobe);
	case 4:
		return fault(FAULT_INSTANT, "ddram %u ^%u", any % 16 + (any & 0x40), bits);
	case 5:
		if (graphic)
			return fault(FAULT_INSTANT, "dots %u ^%u", any % 200, bits);
		return fault(FAULT_INSTANT, "cgram %u ^%u", any % 64, bits);
	case 6:
		return fault(FAULT_INSTANT, "brownout");
	case 7:
		return fault(FAULT_INSTANT, "warm %u", any);
	case 8:
	case 9:
		return fault(FAULT_LASTING, "stuck %s", flags[any % 3]);
	case 10:
	case 11:
		return fault(FAULT_LASTING, "pull %s%s", flags[any & 1],
			     any & 2 ? " unpowered" : "");
	default:
		if (any & 1)
			return fault(FAULT_LASTING, "fail all");
		return fault(FAULT_LASTING, "fail %u", 1 + bits % 4);
	}
}
