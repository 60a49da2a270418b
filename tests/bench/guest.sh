#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: guest.sh hd44780|chardisp
#
# In the test kernel: print a line "DRIVER CASE KEY=VALUE..." for each case.

set -e
# shellcheck source=tests/kselftest/lib/board.sh
. "$TOP/tests/kselftest/lib/board.sh"

DEV=/sys/class/chardisp/chardisp0
driver=$1

# panel PART WIRING [OPTION...]
panel()
{
	local part="$1" wiring="$2"

	shift 2
	sim_unplug
	sim_fit "$part" "$wiring" 16x2 "$@"
	sleep 1
	if [ "$driver" = chardisp ]; then
		sim_plug 'check-interval-ms = <0>'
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
	printf '\033[LC' >/dev/lcd
	run "cursor-$1" idle
	printf '\033[Lc' >/dev/lcd
}

# The largest panel: full of text, and with the longest rows that can scroll
memory()
{
	local bus=/sys/bus/platform/drivers/chardisp-gpio before full row

	sim_unplug
	sim_fit ws0010 6800-4-r 20x4
	sim_plug
	echo auxdisplay >$bus/unbind
	before=$(measure slab)
	echo auxdisplay >$bus/bind
	printf '%020d\n' 0 1 2 3 >$DEV/text
	full=$(measure slab)
	for row in 0 1 2 3; do
		printf '%01024d' $row >$DEV/row$row
	done
	echo "$driver panel bytes=$((full - before)) scrolling=$(($(measure slab) - full))"
}

sim_load
if [ "$driver" = chardisp ]; then
	modprobe chardisp-gpio
else
	modprobe hd44780
fi

panel hd44780 6800-4-r timing=sheet instruction_us=41
run lcd frame
for load in digit same gap flood idle; do
	run $load $load
done
if [ "$driver" = chardisp ]; then
	checks lcd
fi

panel hd44780 6800-4 timing=slowest
run blind frame

panel ws0010 6800-4-r timing=fast
run fast frame

panel newhaven 6800-4-r
run slow frame

if [ "$driver" = chardisp ]; then
	checks slow
	memory
else
	# It is too fast for the last panel, which shows as characters lost
	sim_unplug
	sim_forgive
fi
