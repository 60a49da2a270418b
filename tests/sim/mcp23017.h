/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_MCP23017_H
#define SIM_MCP23017_H

#include <linux/types.h>

/* Its I2C address, or 0 while the backpacks have their lines */
u16 sim_mcp23017_address(void);
void sim_mcp23017_start(void);
void sim_mcp23017_write(u8 value);
u8 sim_mcp23017_read(void);

#endif
