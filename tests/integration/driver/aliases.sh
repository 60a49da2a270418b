#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Aliases fix the numbering, whatever the order of probing.
# board: tests/integration/driver/aliases.dts

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

fit()
{
	sim_use "$1" && sim_fit ws0010 "$2" 16x2
}

numbered()
{
	fit 0 spi && fit 1 spi && fit 2 6800-4 && modprobe chardisp-gpio && sim_plug &&
	modprobe chardisp-spi && lcd Zero && echo One >"${DEV%0}1/text" &&
	echo Two >"${DEV%0}2/text" &&
	sim_use 1 && shows 'Zero|' && sim_use 0 && shows 'One|' && sim_use 2 && shows 'Two|'
}
check "the panel without an alias, though first, takes no aliased number" numbered

finish
