#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# A panel and the modules come and go while the terminal is in use.

# shellcheck source=tests/integration/lib/terminal.sh
. "$TOP/tests/integration/lib/terminal.sh"

up hd44780 6800-4-r 16x2
device=$(basename "$(realpath "$DEV/device")")
driver=$(realpath "$DEV/device/driver")

unbind()
{
	echo "$device" >"$driver/unbind"
}

bind()
{
	echo "$device" >"$driver/bind"
}

gone()
{
	[ ! -e /dev/ttyLCD0 ]
}

hung_up()
{
	! printf stale >&3 2>/dev/null && ! drain >&3 2>/dev/null
}

# outlives GO COME: file 3 is hung up, and has nothing to do with the next panel
outlives()
{
	{
		printf '\033[2;2r\033[?7l\033]half a title' >&3 && $1 && gone && hung_up &&
		$2 && hung_up && term 'a new terminal, wrapping' && shows 'a new terminal,|wrapping'
	} 3>/dev/ttyLCD0 && term '\fclosed' && shows 'closed|'
}
check "unbinding hangs up" outlives unbind bind
check "as does removing the node" outlives sim_unplug sim_plug
check "and unloading the bus" outlives 'rmmod chardisp-gpio' 'modprobe chardisp-gpio'

# Each ends by itself, at its first error
busy()
{
	while printf '%5000s\n' text && sleep 0.003; do :; done >/dev/ttyLCD0 2>/dev/null &
	while printf '\f%s' "$((n += 1))" && drain && sleep 0.001; do
		:
	done >/dev/ttyLCD0 2>/dev/null &
	cat /dev/ttyLCD0 >/dev/null 2>&1 &
	sleep "$1" && unbind && wait && bind && term '\fagain' && shows 'again|' && clean
}
for moment in 0.001 0.004 0.011; do
	check "unbinding ends a flood, a tcdrain and a read, after $moment s" busy $moment
done

starting()
{
	unbind && bind || return
	{ echo early && drain; } >/dev/ttyLCD0 2>/dev/null &
	sleep 0.01 && unbind && wait && bind
}
check "and a tcdrain that waits for the panel to start" starting

early()
{
	unbind && bind && { echo early && drain; } >/dev/ttyLCD0 && shows 'early|'
}
check "text written before the panel has started is shown" early

dead()
{
	term '\f' && sim_do pull high &&
	{ seq 3000 && drain; } >/dev/ttyLCD0 && reads status no-response && sim_do plug &&
	sleep 5 &&
	shows '2999|3000'
}
check "a dead panel holds no writer up, and gets the text when it is back" dead

pinned()
{
	{
		rmmod chardisp-gpio chardisp-spi chardisp-i2c && ! rmmod chardisp 2>/dev/null
	} 3>/dev/ttyLCD0 && sleep 0.1 && rmmod chardisp && ! grep -q ttyLCD /proc/devices &&
	load_drivers && term back && shows 'back|'
}
check "the core module stays until the last file is closed" pinned

finish
