// SPDX-License-Identifier: GPL-2.0
/* An MCP23017 in place of both backpacks: port A is lines p0-7, and port B q0-7 */
#include <linux/module.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "mcp23017.h"
#include "sim.h"

#define PORTS		2
#define PINS		(8 * PORTS)
#define BANK_STRIDE	0x10

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

static struct {
	u16 address;
	u8 reg[PORTS][REGISTERS];
	u8 pointer;
	bool pointer_due;
} mcp;

static unsigned short grounded;
module_param_named(mcp23017_grounded, grounded, ushort, 0644);
MODULE_PARM_DESC(mcp23017_grounded, "The MCP23017's pins that a button holds low, a bit each");

u16 sim_mcp23017_address(void)
{
	return mcp.address;
}

static void drive_pins(void)
{
	for (unsigned int pin = 0; pin < PINS; pin++) {
		const u8 *reg = mcp.reg[pin / 8];
		u8 *line = &sim_lines[LINE_BACKPACK0 + pin];

		if (reg[IODIR] & BIT(pin % 8))
			*line = reg[GPPU] & BIT(pin % 8) ? DRIVE_WEAK : DRIVE_OPEN;
		else
			*line = reg[OLAT] & BIT(pin % 8) ? DRIVE_HIGH : DRIVE_LOW;
	}
	sim_lines_changed();
}

/* Find the register that a byte is for, if there is one, and step the pointer */
static bool next_register(unsigned int *port, unsigned int *reg)
{
	bool banked = mcp.reg[0][IOCON] & IOCON_BANK;
	unsigned int last = banked ? BANK_STRIDE + OLAT : PORTS * REGISTERS - 1;

	*port = banked ? mcp.pointer / BANK_STRIDE : mcp.pointer % PORTS;
	*reg = banked ? mcp.pointer % BANK_STRIDE : mcp.pointer / PORTS;

	if (!(mcp.reg[0][IOCON] & IOCON_SEQOP))
		mcp.pointer = mcp.pointer >= last ? 0 : mcp.pointer + 1;
	else if (!banked)
		mcp.pointer ^= 1;

	return *port < PORTS && *reg < REGISTERS;
}

void sim_mcp23017_start(void)
{
	mcp.pointer_due = true;
}

void sim_mcp23017_write(u8 value)
{
	unsigned int port, reg;

	if (mcp.pointer_due) {
		mcp.pointer_due = false;
		mcp.pointer = value;
		return;
	}

	if (!next_register(&port, &reg) || reg == INTF || reg == INTCAP)
		return;

	mcp.reg[port][reg == GPIO ? OLAT : reg] = value;
	/* One register at two addresses */
	if (reg == IOCON)
		mcp.reg[!port][IOCON] = value;
	drive_pins();
}

u8 sim_mcp23017_read(void)
{
	unsigned int port, reg;
	u8 levels = 0;

	if (!next_register(&port, &reg))
		return 0;
	if (reg != GPIO)
		return mcp.reg[port][reg];

	for (unsigned int bit = 0; bit < 8; bit++)
		levels |= sim_line_sample(LINE_BACKPACK0 + 8 * port + bit) << bit;
	levels &= ~(grounded >> 8 * port);
	return levels ^ (mcp.reg[port][IPOL] & mcp.reg[port][IODIR]);
}

static int power_on(const char *text, const struct kernel_param *kp)
{
	u16 address;

	if (kstrtou16(text, 0, &address) || address < 0x20 || address > 0x27)
		return -EINVAL;

	guard(sim)();
	memset(&mcp, 0, sizeof(mcp));
	mcp.address = address;
	for (unsigned int port = 0; port < PORTS; port++)
		mcp.reg[port][IODIR] = 0xff;
	drive_pins();
	return 0;
}

static int show_pins(char *buffer, const struct kernel_param *kp)
{
	static const char signs[] = {
		[DRIVE_OPEN] = '-', [DRIVE_LOW] = '0', [DRIVE_HIGH] = '1', [DRIVE_WEAK] = '^',
	};
	char pins[PINS];

	guard(sim)();
	for (unsigned int pin = 0; pin < PINS; pin++)
		pins[pin] = signs[sim_lines[LINE_BACKPACK0 + pin]];
	return sysfs_emit(buffer, "%.8s %.8s\n", pins, pins + 8);
}

static const struct kernel_param_ops mcp23017_ops = { .set = power_on, .get = show_pins };
module_param_cb(mcp23017, &mcp23017_ops, NULL, 0644);
MODULE_PARM_DESC(mcp23017, "Write an address to power an MCP23017 up; read its pins");
