#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: the US2066, with its hidden tables.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# Back to a known state from any, with NW in the extended Function Set
recover()
{
	instruct 78 78 28 08 2a 71 && data 5c && instruct "${1:-08}" 06 72 && data 04 &&
	instruct 1d 80 79 81 7f d5 70 d9 78 da 10 db 20 dc 02 23 00 78 29 2a 1f 28 01 02 06 0c
}

hello()
{
	data 48 69 && instruct c0 && data 21
}

for wiring in i2c spi spi-gpio 6800-4 6800-8 8080-4 8080-8; do
	panel us2066 $wiring 16x2 gpio_ns=500
	recover && hello
	shows "$wiring" 'Hi|!'
done

all=
for awaiting in 0 1 2; do
	panel us2066 i2c 16x2 awaiting=$awaiting
	states='' glasses=''
	for seed in 1 2 3 4 5 6 7 8; do
		sim_do warm $((8 * awaiting + seed))
		sim_get re sd pending
		states="$states$VALUE,"
		recover && hello && sim_glass
		[ "$GLASS" = 'Hi|!' ] || glasses="$glasses $seed: $GLASS"
	done
	counted
	expect "back from warm states, awaiting=$awaiting" '' "$glasses$VALUE"
	all=$all$states
done
for state in '0 0 0' '1 0 11[34]' '1 1 [1-9]*'; do
	check "they include RE, SD and a pending value of $state" \
		grep -q "$state," <<-END
	$all
	END
done

# spoils NAME GLASS COMMANDS UNDO
spoils()
{
	local spoilt

	# shellcheck disable=SC2086 # lists
	instruct $3 && sim_glass && spoilt=$GLASS && instruct $4 && sim_glass
	counted
	expect "$1" "$2, then Hi|!" "$spoilt, then $GLASS$VALUE"
}

panel us2066 i2c 2x2
recover && hello
spoils "the wrong scan direction" '\!\!|\!' '2a 05' '06 28'
spoils "REV" '\!\!|\!\!' '2b' '2a 28'
spoils "six dots" '\!\!|\!' '2a 0c' '08 28'
spoils "a DDRAM address with RE=1 scrolls" '\!\!|\!' '2a 1c 85' '80 1d 28'
spoils "fading" '\!\!|\!' '2a 79 23 20' '23 00 78 28'
spoils "four lines have the second at 20" 'Hi|' '2a 09' '08 28'
spoils "double height" 'Hi|Hi' '2c' '28'
spoils "a shift" 'i|' '18' '02'
spoils "of one line" 'Hi|' '29 2a 12 28 18' '02 29 2a 1f 28'
spoils "and none in dot mode" 'Hi|!' '2a 1c 28 18' '2a 1d 28'
instruct 2a 79 da 00 78 28 80
data 48
shows "segment wiring acts on later writes" '\!i|!'
instruct 2a 71
data 00
shows "dark without its regulator" '|'
recover
instruct 18 01
has "Clear leaves a shift" 1 shift

instruct 02 2a 79 81 c8 78 72
data 0a
instruct 28
data 05 06
shows "six user glyphs" '\g5\x06|'
has "contrast and ROM" '200 2' contrast font_table
for bad in '2a 72 28' '2a 79 28 78 28' '29 40 28' '2a 02 28' '2a b1 80 28' '2a 79 db 50 78 28' \
	'a8'; do
	# shellcheck disable=SC2086 # a list
	instruct $bad
	counts "$bad" forbidden
done

panel us2066 i2c 20x4 direction=1 needs_gpio=1 rom_pins=2
recover 09
instruct 93
data 41 42
instruct 2a 05 79 dc 03 78 28 e0
data 43
shows "four lines, upside down, with its supply on the GPIO" '                   A|B||C'
has "pins may fix the ROM" 2 font_table

panel us2066 spi 16x2
recover
steps spi=3,1000000,fa8020 +100000 spi=3,100000,fa40208080f88030 +100000
shows "pairs follow a start byte, and five ones begin again" 'AB\x11|'
has "with a command" 65 address
steps spi=3,1000000,fa8120
counts "padding that is not zero" forbidden
steps spi=3,1100000,f80000
counts "over 1 MHz" cycle
steps spi=3,49000,f80000
counts "under 50 kHz" cycle

panel us2066 6800-4 16x2 reset
nibbles 3 3 3 2
has "3, 3, 3, 2 sets RE and leaves the width" '1 0 0' re eight_bit half
nibbles 3
steps $RESET=0 +3000 $RESET=1 +100000
has "the reset line ends half a byte" '0 0 0 0' re half executing total
steps $RESET=0 +2999 $RESET=1
counts "unless it is too short" pulse

finish
