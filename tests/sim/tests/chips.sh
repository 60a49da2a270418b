#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: the data sheets' sequences work, and forbidden ones count.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# greets NAME: the rest of a start-up, then two rows of text
greets()
{
	instruct 01 02 06 0c
	data 48 69
	instruct c0
	data 21
	shows "$1" 'Hi|!'
}

for float in 0 1; do
	for start in cold 8 4 half; do
		for wiring in 6800-4 8080-4; do
			panel ws0010 $wiring 16x2 float_high=$float
			[ $start = cold ] || sim_do warm 1$float $start
			nibbles 0 0 0 0 0 2
			instruct 28 08 17
			greets "ws0010 $wiring from $start, lines floating to $float"
		done

		panel hd44780 6800-4 16x2 float_high=$float
		[ $start = cold ] || sim_do warm 2$float $start
		nibbles 3 3 3 2
		instruct 28 08
		greets "hd44780 from $start, lines floating to $float"

		panel st7032 6800-4 16x2 float_high=$float
		[ $start = cold ] || sim_do warm 3$float $start
		nibbles 3 3 3 2
		instruct 29 14 78 5e 6a
		steps +200000000
		greets "st7032 from $start, lines floating to $float"
	done
done

# spi-gpio first raises its clock to the idle level after it has selected the panel
panel ws0010 spi-gpio 16x2 gpio_ns=400
instruct 38 38
read -r _ first <"$SIM/bytes"
expect "spi-gpio's first word in mode 3 has a clock too many" 'i 1c' "$first"

for wiring in 6800-8 8080-8 spi spi-gpio; do
	panel ws0010 $wiring 16x2 gpio_ns=400
	instruct 38 08
	greets "ws0010 $wiring"
done

for wiring in 6800-8 spi spi-gpio i2c; do
	panel st7032 $wiring 16x2 gpio_ns=400
	instruct 38 39 1c 74 5e 6a
	steps +200000000
	greets "st7032 $wiring"
done
has "its voltage settings" '1 4 36 1 1 1 2' bias oscillator contrast icons booster follower ratio
instruct 40
data 00 11 00 00 00 00 00 00 00 00 00 00 00 00 00 ff
sim_read icons
expect "icons" 0011000000000000000000000000001f "$VALUE"
instruct 34
shows "double height" 'Hi|Hi'
instruct 3c
counts "double height with two lines" forbidden
instruct 3a
counts "the ST7032's test bit" forbidden
steps i2c=3e,0106 +7000000
counts "a bad I2C control byte" forbidden
instruct 39 62
shows "dark without the follower" '|'
instruct 6a 0c
counts "display on before the follower has settled" early

for wiring in spi-r spi-gpio-r; do
	lit ws0010 $wiring 16x2 gpio_ns=400
	data 41 42 43
	steps spi=3,1000000,400000
	expect "$wiring: status" 3 $((0x$SEEN >> 6 & 255))
	steps spi=3,1000000,0040 spi=3,1000000,400000 +7000000
	expect "$wiring: busy flag" 128 $((0x${SEEN#* } >> 6 & 128))
	data 44
	instruct 80
	steps spi=3,1000000,c00000 +7000000
	expect "$wiring: RAM" $((0x44)) $((0x$SEEN >> 6 & 255))
done
steps spi=3,1000000,01a410 +7000000
counts "data after an instruction in one select" "busy forbidden"

lit ws0010 8080-4-r 16x2 float_high=0
data 5a
instruct 80
fetch 1 2
expect "a 4-bit read" '50 a0' "$SEEN"
data 41
fetch 1 2
expect "a read straight after a write is stale" '40 10' "$SEEN"

lit ws0010 6800-8 16x2
instruct 08 3a 0c
has "a font table change with the display off" '2 0' font_table total
instruct 38
counts "with it on" forbidden
instruct 03
counts "Home with its test bit" forbidden
data 41
instruct c0
data 42
instruct 08 30 0c
shows "one-line mode" 'A|'
instruct 38
counts "two-line mode on a lit panel" forbidden
instruct 30
counts "one-line mode on a lit panel" forbidden
instruct 30
counts "a Function Set that changes nothing" ''
instruct 08 38 0c 1c
shows "shift right" ' A| B'
instruct 02 13
shows "converter off" '|'
instruct 1f 01 81 41
data 81
sim_read dots
blank=$(printf %0100d 0 | tr 0 .)
six="$blank|$blank|$blank|$blank|$blank|$blank"
expect "graphic mode" "$six|$blank|$blank|.#${blank#??}|$six|.#${blank#??}" "$VALUE"

lit hd44780 6800-8 8x1
instruct a8
counts "an address past the line" forbidden
instruct 34 50
data 01 02 03 04 05 06 07 08 09 0a 0b
instruct 80
data 0b
sim_read pictures
expect "a 5x10 glyph" 0102030405060708090a0b "${VALUE%% *}"
instruct 01 87 07
data 41 42
shows "entry mode with shift" '     AB'
instruct 01 81 04
data 41 42
shows "counting down" 'BA'

lit hd44780 6800-8 16x1-split
instruct 87
data 41 42
instruct c0
data 43
shows "16x1 as 8x2" '       AC'
lit hd44780 6800-8 16x1
instruct 30 87
data 41 42
shows "true 16x1" '       AB'

lit st7032 6800-8 16x2 reset
data 41
steps $RESET=0 +100000 $RESET=1 +40000000
has "the reset line" '0 0 0 32' lit two_lines follower contrast

lit hd44780 6800-8 16x2 backlight
steps $BACKLIGHT=1
has "the backlight line" '1 1' backlight backlight_changes
steps 20=1
lit hd44780 6800-8 16x2 vdd=20
steps 20=0
has "the supply line, off" '0 0' powered lit
steps 20=1
has "and on again" '1 0 1 1' powered display executing power_ons

finish
