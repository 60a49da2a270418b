#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: the kernel's own hd44780 driver works on it.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"
# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

# start PART WIRING SIZE [OPTION...]
start()
{
	sim_unplug
	sim_fit "$@"
	# That driver waits only 20 ms for the panel to power up
	sleep 0.05
	sim_plug 'compatible = "hit,hd44780"'
}

# shows NAME TEXT GLASS
shows()
{
	printf '\f%b' "$2" >/dev/lcd
	sim_glass
	expect "$1" "$3, 0 violations" "$GLASS, $(sim_violations) violations"
}

sim_load
modprobe hd44780

for wiring in 6800-4 6800-4-r 6800-8 6800-8-r pcf8574; do
	start hd44780 $wiring 16x2
	shows "$wiring" 'Hello,\nworld \0337' 'Hello,|world \xdf'
done

sim_do restart-stats
printf x >/dev/lcd
sim_get data_writes i2c_writes
expect "a character through the backpack is six I2C writes" "1 6" "$VALUE"

start nt7605 6800-4 20x4
shows "20x4" 'one\ntwo\nthree\nfour' 'one|two|three|four'
start hd44780 6800-8 16x4
shows "16x4" 'one\ntwo\nthree\n0123456789abcdef' 'one|two|three|0123456789abcdef'
start st7032 6800-8 8x1 ext=1
shows "8x1 on an ST7032 with EXT high" 'eight!!!' 'eight!!!'

start hd44780 6800-4 16x2
shows "a glyph" '\033[LG3000a1f1f0e040000;<\03>' '<\g3>|'
sim_read pictures
expect "its dots" "3c 000a1f1f0e040000 3e" "${VALUE%% 20*}"

start hd44780 6800-4 16x2 instruction_us=600
sim_do restart-stats
printf '\fHello, world' >/dev/lcd
sim_glass
sim_get dropped
note "the glass shows $GLASS"
check "a 600 us panel loses characters" test "$GLASS" != 'Hello, world|'
check "and they are counted" test "$VALUE" -gt 0 -a "$(sim_violations)" -ge "$VALUE"
sim_unplug
sim_forgive

finish
