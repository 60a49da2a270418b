#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# What real hosts and wires do to a panel: neighbours, level shifters and reboots.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# beside_mode_0 PART WIRING [OPTION...]
beside_mode_0()
{
	local part="$1" wiring="$2" word

	shift 2
	up "$part" "$wiring" 16x2 "$@" || return
	for word in one two three; do
		sim_do neighbour && put row1 "    $word" && shows "|    $word" || return
	done
	sleep 7 && shows '|    three' && reads repairs 0 && clean
}
for part in ws0010 st7032 us2066; do
	check "$part: spi-gpio, after a mode 0 device" beside_mode_0 $part spi-gpio
	check "$part: a host that leaves the clock low" beside_mode_0 $part spi neighbour=1
done
check "reading there" beside_mode_0 ws0010 spi-r neighbour=1

# shifted WIRING [PROPERTY]
shifted()
{
	unplug && sim_fit hd44780 "$1" 16x2 rise_ns=2000 && sim_plug ${2:+"$2"} &&
	put text 'Slow\nlines' 2>/dev/null && shows 'Slow|lines' && clean
}

too_slow()
{
	! shifted "$1" >/dev/null && unplug && sim_forgive
}
for wiring in 6800-4 6800-8-r; do
	check "$wiring: a slow level shifter swallows the strobes" too_slow $wiring
	check "$wiring: unless they are lengthened" shifted $wiring 'strobe-time-ns = <5000>'
done

reboots()
{
	up ws0010 "$1" 16x2 && put text Before && sim_reboot && state lit 1 &&
	sim_do restart-stats && plug 'font-table = "2"' && put text After && shows 'After|' &&
	state 'lit_function_sets lit_function_accidents font_table' '0 0 2' && clean
}
for wiring in 6800-4 6800-8 6800-8-r 8080-4 spi spi-gpio pcf8574 backpack; do
	check "$wiring: a WS0010 that a reboot left lit is dark for Function Set" reboots $wiring
done

finish
