#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: sim.sh hd44780|chardisp
#
# In the test kernel: print a line "DRIVER CASE KEY=VALUE..." for each case.

set -e
# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

DEV=/sys/class/chardisp/chardisp0
driver=$1

# panel PART WIRING SIZE [OPTION...]
panel()
{
	sim_unplug
	sim_fit "$@"
	sleep 1
	if [ "$driver" = chardisp ]; then
		sim_plug 'check-interval-ms = <0>' 'refresh-interval-ms = <0>'
	else
		sim_plug 'compatible = "hit,hd44780"'
	fi

	# Until charlcd's flash of the backlight is over
	sleep 5
}

# run CASE LOAD
run()
{
	figures=$(measure "$2")
	echo "$driver $1 $figures"
}

# checks CASE
checks()
{
	echo 2000 >$DEV/check_interval_ms
	run "checked-$1" idle
	cursor "$1"
}

# cursor CASE
cursor()
{
	printf '\033[LC' >/dev/lcd
	run "cursor-$1" idle
	printf '\033[Lc' >/dev/lcd
}

# refreshed CASE PART
refreshed()
{
	panel "$2" 6800-4 16x2
	echo 5000 >$DEV/refresh_interval_ms
	cursor "$1"
}

# refresh CASE WIRING: its cost on a 20x4 with eight glyphs and full rows
refresh()
{
	local slot

	panel hd44780 "$2" 20x4
	for slot in 0 1 2 3 4 5 6 7; do
		echo 0${slot}1f1f1f1f1f1f1f >$DEV/glyph$slot
	done
	printf '%020d\n' 1 2 3 4 >$DEV/text
	echo 5000 >$DEV/refresh_interval_ms
	sleep 7
	sim_do restart-stats
	sleep 20
	sim_get bus_ns
	figures=$(hold-up)
	echo "$driver refresh-$1 bus_ns=$VALUE ns=20000000000 $figures"
}

# The tty core's buffers have their full size after the first 2 KiB
terminal()
{
	local before grown=

	exec 3>/dev/ttyLCD0
	seq 10000 >&3
	before=$(measure memory)
	# Even an idle kernel reads 512 bytes more at times. What the driver kept would be in all.
	for _ in 1 2 3; do
		seq 100000 >&3
		grown="$grown $(($(measure memory) - before))"
	done
	# shellcheck disable=SC2086 # a list
	echo "$driver seq grown=$(printf '%s\n' $grown | sort -n | head -n 1)"
	exec 3>&-
}

sim_load
if [ "$driver" = chardisp ]; then
	modprobe -a chardisp-gpio chardisp-i2c
else
	modprobe hd44780
fi

panel hd44780 6800-4-r 16x2 timing=sheet instruction_us=41
run lcd frame
for load in digit same gap flood idle; do
	run $load $load
done
if [ "$driver" = chardisp ]; then
	checks lcd
fi

panel hd44780 6800-4 16x2 timing=slowest
run blind frame

panel weh001602 6800-4 16x2
run winstar frame

echo 100000 >/sys/module/chardisp_sim/parameters/i2c_hz
panel hd44780 pcf8574 16x2
run expander frame
if [ "$driver" = chardisp ]; then
	panel hd44780 backpack 16x2
	run backpack frame
fi

panel ws0010 6800-4-r 16x2 timing=fast
run fast frame

panel newhaven 6800-4-r 16x2
run slow frame

if [ "$driver" = chardisp ]; then
	checks slow
	echo 0 >$DEV/check_interval_ms
	terminal
	refreshed blind hd44780
	refreshed blind-winstar weh001602
	refreshed blind-slow newhaven
	refresh gpio 6800-4
	refresh backpack backpack
else
	# It is too fast for the last panel, which shows as characters lost
	sim_unplug
	sim_forgive
fi
