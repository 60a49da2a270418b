// SPDX-License-Identifier: GPL-2.0
/* The wires between the board's lines and each panel's pins, supply and reset included */
#include <linux/string.h>

#include "sim.h"

#define RESET_PULSE_NS	100000

/* Left open, these pins rest at their idle level, which is high. */
#define IDLE_HIGH	(BIT(PIN_WR) | BIT(PIN_RD) | BIT(PIN_CS) | BIT(PIN_RESET))
#define POWER_PINS	(BIT(PIN_RESET) | BIT(PIN_VDD) | BIT(PIN_BACKLIGHT))

u8 sim_lines[SIM_LINES];

bool sim_pin_high(const struct sim_panel *p, enum sim_pin pin)
{
	if (p->pin[pin] != DRIVE_OPEN)
		return p->pin[pin] != DRIVE_LOW;
	if (pin <= PIN_D7)
		return p->config.float_high;
	return IDLE_HIGH & BIT(pin);
}

bool sim_pin_driven(const struct sim_panel *p, enum sim_pin pin)
{
	return p->pin[pin] == DRIVE_LOW || p->pin[pin] == DRIVE_HIGH;
}

bool sim_listening(const struct sim_panel *p)
{
	return p->powered && !p->in_reset && !p->faults.pulled;
}

static unsigned long read_pins(const struct sim_panel *p, u8 *next)
{
	unsigned long changed = 0;

	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		int line = p->config.line[pin];

		next[pin] = line == LINE_NONE ? DRIVE_OPEN : sim_lines[line];
		if (next[pin] != p->pin[pin])
			changed |= BIT(pin);
	}
	return changed;
}

static void follow_power(struct sim_panel *p)
{
	bool powered = !p->faults.unpowered &&
		       (p->config.line[PIN_VDD] == LINE_NONE || sim_pin_high(p, PIN_VDD));
	bool in_reset = !sim_pin_high(p, PIN_RESET);

	if (powered && !p->powered)
		sim_power_on(p);
	if (in_reset && !p->in_reset)
		p->reset_at = sim_now();
	if (powered && p->in_reset && !in_reset) {
		sim_too_soon(p, BAD_PULSE, "reset low", p->reset_at, RESET_PULSE_NS);
		sim_reset(p);
	}

	p->powered = powered;
	p->in_reset = in_reset;
	sim_glass_update(p);
}

/* Take the lines as they are, seeing no edge: a strobe or frame under way is missed. */
void sim_reconnect(struct sim_panel *p)
{
	u8 next[SIM_PINS];

	read_pins(p, next);
	memcpy(p->pin, next, SIM_PINS);
	p->parallel.active = false;
	p->serial.selected = false;
	follow_power(p);
}

/* Lines that the caller changed since the last call change at the same instant. */
void sim_lines_changed(void)
{
	for (struct sim_panel *p = NULL; (p = sim_next_fitted(p));) {
		u8 next[SIM_PINS];
		unsigned long changed = read_pins(p, next);

		if (!changed || p->faults.pulled)
			continue;

		if (sim_listening(p) && p->config.bus == BUS_SPI)
			sim_serial_edges(p, next, changed);
		else if (sim_listening(p) && p->config.bus != BUS_I2C)
			sim_parallel_edges(p, next, changed);

		memcpy(p->pin, next, SIM_PINS);
		if (changed & POWER_PINS)
			follow_power(p);
	}
}

static int pin_output(struct sim_panel *p, enum sim_pin pin)
{
	if (!sim_listening(p))
		return -1;
	if (p->config.bus == BUS_SPI)
		return pin == PIN_SDO ? sim_serial_output(p) : -1;
	return pin <= PIN_D7 ? sim_parallel_output(p, pin) : -1;
}

bool sim_line_sample(int line)
{
	bool floats_high = false;

	if (sim_lines[line] == DRIVE_LOW || sim_lines[line] == DRIVE_HIGH)
		return sim_lines[line] == DRIVE_HIGH;

	for (struct sim_panel *p = NULL; (p = sim_next_fitted(p));) {
		for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
			int level;

			if (p->config.line[pin] != line)
				continue;

			level = pin_output(p, pin);
			if (level >= 0)
				return level;
			floats_high = p->faults.pulled ? p->faults.pulled_high :
							 p->config.float_high;
		}
	}
	return floats_high || sim_lines[line] == DRIVE_WEAK;
}
