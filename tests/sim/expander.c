// SPDX-License-Identifier: GPL-2.0
/* The backpacks' port expanders: the PCF8574 and the MCP23008, or else one MCP23017 */
#include <linux/module.h>
#include <linux/string.h>

#include "mcp23017.h"
#include "sim.h"

#define IOCON_SEQOP	BIT(5)

static unsigned short backpacks[SIM_BACKPACKS] = { 0x27, 0x26 };
module_param_array(backpacks, ushort, NULL, 0644);
MODULE_PARM_DESC(backpacks, "I2C addresses of the expanders with lines p0-7 and q0-7");

int sim_backpack_of(const struct sim_panel *p)
{
	int line = p->config.line[PIN_E];

	return line >= LINE_BACKPACK0 ? (line - LINE_BACKPACK0) / 8 : -1;
}

static struct sim_panel *panel_on(int backpack)
{
	for (struct sim_panel *p = NULL; (p = sim_next_fitted(p));)
		if (sim_backpack_of(p) == backpack)
			return p;
	return NULL;
}

/* A PCF8574 answers even without a panel, for the board's gpio-pcf857x nodes. */
int sim_backpack_at(u16 address)
{
	/* An MCP23017 goes by the port that has the panel's E */
	if (sim_mcp23017_address())
		return address == sim_mcp23017_address() ? !!panel_on(1) : -1;

	for (int i = 0; i < SIM_BACKPACKS; i++) {
		const struct sim_panel *p = panel_on(i);

		if (address == (p && p->config.address ? p->config.address : backpacks[i]))
			return i;
	}
	return -1;
}

static struct sim_mcp23008 *mcp23008_of(int backpack)
{
	struct sim_panel *p = panel_on(backpack);

	return p && p->config.expander == EXPANDER_MCP23008 ? &p->mcp23008 : NULL;
}

static u8 *lines_of(int backpack)
{
	return &sim_lines[LINE_BACKPACK0 + 8 * backpack];
}

static void pcf8574_drive(int backpack, u8 port)
{
	for (unsigned int bit = 0; bit < 8; bit++)
		lines_of(backpack)[bit] = port & BIT(bit) ? DRIVE_WEAK : DRIVE_LOW;
}

static void mcp23008_drive(int backpack, const struct sim_mcp23008 *mcp)
{
	for (unsigned int bit = 0; bit < 8; bit++) {
		u8 *line = &lines_of(backpack)[bit];

		if (mcp->reg[MCP_IODIR] & BIT(bit))
			*line = mcp->reg[MCP_GPPU] & BIT(bit) ? DRIVE_WEAK : DRIVE_OPEN;
		else
			*line = mcp->reg[MCP_OLAT] & BIT(bit) ? DRIVE_HIGH : DRIVE_LOW;
	}
}

/* The register that a byte is for */
static unsigned int mcp23008_next(struct sim_mcp23008 *mcp)
{
	unsigned int reg = mcp->pointer;

	if (!(mcp->reg[MCP_IOCON] & IOCON_SEQOP))
		mcp->pointer = reg >= MCP_OLAT ? 0 : reg + 1;
	return reg;
}

void sim_expander_start(int backpack)
{
	struct sim_mcp23008 *mcp = mcp23008_of(backpack);

	if (sim_mcp23017_address())
		sim_mcp23017_start();
	else if (mcp)
		mcp->pointer_due = true;
}

void sim_expander_write(int backpack, u8 value)
{
	struct sim_mcp23008 *mcp = mcp23008_of(backpack);
	unsigned int reg;

	if (sim_mcp23017_address()) {
		sim_mcp23017_write(value);
	} else if (!mcp) {
		pcf8574_drive(backpack, value);
	} else if (mcp->pointer_due) {
		mcp->pointer_due = false;
		mcp->pointer = value;
		if (value > MCP_OLAT)
			sim_violation(panel_on(backpack), BAD_FORBIDDEN, "MCP23008 register %02x",
				      value);
	} else {
		reg = mcp23008_next(mcp);
		if (reg <= MCP_OLAT)
			mcp->reg[reg == MCP_GPIO ? MCP_OLAT : reg] = value;
		mcp23008_drive(backpack, mcp);
	}
	sim_lines_changed();
}

u8 sim_expander_read(int backpack)
{
	struct sim_mcp23008 *mcp = mcp23008_of(backpack);
	unsigned int reg = mcp ? mcp23008_next(mcp) : MCP_GPIO;
	u8 port = 0;

	if (sim_mcp23017_address())
		return sim_mcp23017_read();
	if (reg != MCP_GPIO)
		return reg <= MCP_OLAT ? mcp->reg[reg] : 0;

	for (unsigned int bit = 0; bit < 8; bit++)
		port |= sim_line_sample(LINE_BACKPACK0 + 8 * backpack + bit) << bit;
	return port;
}

/* This and the next leave it to sim_reconnect() to tell the panel. */
void sim_expander_power_on(struct sim_panel *p)
{
	int backpack = sim_backpack_of(p);

	if (p->config.expander == EXPANDER_MCP23008) {
		p->mcp23008 = (struct sim_mcp23008) { .reg[MCP_IODIR] = 0xff };
		mcp23008_drive(backpack, &p->mcp23008);
	} else if (backpack >= 0 && !sim_mcp23017_address()) {
		pcf8574_drive(backpack, 0xff);
	}
}

/* As other software may have left it */
void sim_expander_scramble(struct sim_panel *p)
{
	struct sim_mcp23008 *mcp = &p->mcp23008;

	if (p->config.expander == EXPANDER_PCF8574) {
		pcf8574_drive(sim_backpack_of(p), sim_roll(p, 256));
	} else if (p->config.expander == EXPANDER_MCP23008) {
		mcp->reg[MCP_IODIR] = sim_roll(p, 2) ? 0xff : 0;
		mcp->reg[MCP_IOCON] = sim_roll(p, 2) ? IOCON_SEQOP : 0;
		mcp->reg[MCP_OLAT] = sim_roll(p, 256);
		mcp23008_drive(sim_backpack_of(p), mcp);
	}
}

void sim_expanders_init(void)
{
	for (int i = 0; i < SIM_BACKPACKS; i++)
		pcf8574_drive(i, 0xff);
}
