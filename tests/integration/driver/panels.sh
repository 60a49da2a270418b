#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Several panels at once, and /dev/lcd in other hands.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# use PANEL NUMBER: act on that simulated panel and that chardispN
use()
{
	sim_use "$1"
	DEV=/sys/class/chardisp/chardisp$2
}

beside_hd44780()
{
	use 1 0 && sim_fit hd44780 6800-4 16x2 timing=fast &&
	modprobe hd44780 && sim_plug 'compatible = "hit,hd44780"' && [ -c /dev/lcd ] &&
	use 0 0 && dmesg -C && sim_fit ws0010 spi 16x2 && plug &&
	logged 1 '/dev/lcd belongs to another driver' && logged 2 chardisp-spi &&
	logged 1 'chardisp0 is a 16x2 ws0010, bus spi, write-only$' &&
	put text Ours && echo Theirs >/dev/lcd && shows 'Ours|' && use 1 0 && shows 'Theirs|'
}
check "beside the kernel's hd44780, ours works through sysfs and says why" beside_hd44780

before_hd44780()
{
	rmmod hd44780 && use 0 0 && unplug && dmesg -C && plug &&
	logged 1 '/dev/lcd belongs to another driver' && [ ! -e /dev/lcd ] &&
	modprobe hd44780 && echo Later >/dev/lcd && use 1 0 && shows 'Later|'
}
check "/dev/lcd is left to it even if it has yet to load" before_hd44780

use 1 0 && unplug && use 0 0 && unplug

four_panels()
{
	use 0 0 && up ws0010 6800-4-r 16x2 &&
	use 1 1 && sim_fit ws0010 spi-r 20x4 && plug &&
	use 2 2 && sim_fit st7032 i2c 8x2 && plug &&
	use 3 3 && sim_fit hd44780 6800-8 40x2 backlight && plug && state backlight 1 &&
	for n in 1 2 3; do
		use "$n" "$n" && put text "Panel $n" || return
	done &&
	use 1 1 && put font_table 2 && reads rows 4 &&
	use 0 0 && lcd 'Panel 0' && sleep 5 && shows 'Panel 0|' && state font_table 0 &&
	use 1 1 && shows 'Panel 1|||' && state font_table 2 &&
	use 2 2 && shows 'Panel 2|' && use 3 3 && shows 'Panel 3|' && clean
}
check "four panels have a folder each, and /dev/lcd drives the first" four_panels

first_leaves()
{
	use 0 0 && unplug && echo Nowhere >/dev/lcd && sleep 1 && use 1 1 && shows 'Panel 1|||' &&
	use 0 0 && plug && lcd Back && shows 'Back|'
}
check "the others keep their numbers when the first leaves" first_leaves

finish
