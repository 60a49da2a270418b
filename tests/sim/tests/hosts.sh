#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: its hosts and wires have the flaws of real ones.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# hears NAME BYTES STEP...
hears()
{
	local name="$1" wanted="$2" bytes

	shift 2
	sim_do restart-stats
	steps "$@" +7000000
	trace bytes
	bytes=$VALUE
	counted
	expect "$name" "$wanted" "$bytes${VALUE:+ [$VALUE]}"
}

SPI=spi=3,1000000

panel ws0010 spi 16x2 neighbour=1
hears "after a mode 0 neighbour, 84 arrives as 42" 'i 42' $SPI,2100
hears "unless a transfer with the select off comes first" 'i 84' $SPI,00/o,2100
hears "which sends nothing to the panel" '' $SPI,2100/o
hears "cs_change parts words, and a delay paces them" 'i 84|d 41' $SPI,00/o,2100/xw,9040
hears "without the delay" 'i 84|d 41 dropped [busy]' $SPI,00/o,2100/x,9040
hears "without cs_change, two transfers are one frame" 'i 84' $SPI,00/o,21,00

panel ws0010 spi-gpio 16x2 gpio_ns=400
steps $SPI,0000
hears "spi-gpio alone" 'i 84' $SPI,2100
sim_do neighbour
hears "and after a neighbour" 'i 42' $SPI,2100

# times_out PART WIRING STEP TENTHS-OF-A-SECOND LOG-LINES
times_out()
{
	local before error

	lit "$1" "$2" 16x2
	sim_do fail 1 timeout
	dmesg -C
	sim_get now_ns
	before=$VALUE
	error=$(echo "$3" | store $WRITER)
	sim_get now_ns
	expect "$2: a timeout" "ETIMEDOUT $4 $5" \
		"$error $(((VALUE - before) / 100000000)) $(dmesg | wc -l)"
}
times_out ws0010 spi $SPI,9040 2 3
times_out st7032 i2c i2c=3e,4041 10 0
sim_do fail 1 nak
expect "a weak acknowledge" EREMOTEIO "$(echo i2c=3e,4041 | store $WRITER)"

panel hd44780 6800-8-r 16x2 rise_ns=2000
hears "a slow level shifter swallows a 500 ns strobe" ' [pulse]' d=06 +5000 $E=1 +500 $E=0
hears "shortens a longer one" 'i 06 [pulse]' $E=1 +2449 $E=0
hears "and passes one that allows for it" 'i 06' $E=1 +2450 $E=0
hears "RS rises late too" 'd 06 [setup]' $RS=1 +59 $E=1 +5000 $E=0
steps d=z $RS=0 $RW=1 +5000 $E=1 +4359 '?d' $E=0 +5000
counts "a read is late both ways" access
steps $E=1 +4360 '?d' $E=0 +5000 $RW=0
counts "and good after that" ''

panel hd44780 6800-8 16x2 gpio_ns=100
hears "the lines can be driven from a timer's interrupt" 'i 06' "@d=06,+500,$E=1,+600,$E=0"

finish
