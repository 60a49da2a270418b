#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: the AiP31068, the ST7036, and panels of two controllers.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

HZ=/sys/module/chardisp_sim/parameters/i2c_hz

lit aip31068 i2c 16x2 leds=0x62
data 41
steps i2c=3e,c042c043 +7000000
shows "an AiP31068 at 400 kHz needs a transfer a byte" 'AB|' busy
echo 145000 >$HZ
steps i2c=3e,404445 +7000000
shows "it takes a stream at 145 kHz" 'ABDE|'
echo 150000 >$HZ
steps i2c=3e,404647 +7000000
shows "but not at 150" 'ABDEF|' busy
instruct 39 78
has "an ST7032's contrast is a CGRAM address to it" '1 56' target address
steps i2c=62,08ff i2c=62,82302010
has "its PCA9633 starts asleep" 0 colour
steps i2c=62,0000
has "and is woken" $((0x102030)) colour

for wiring in 6800-4 6800-8 spi i2c; do
	panel st7036 $wiring 16x3
	function=3
	[ $wiring != 6800-4 ] || { function=2 && nibbles 3 3 3 2; }
	instruct ${function}9 15 55 6e 72
	steps +200000000
	instruct ${function}8 0c 01 06 8f
	data 41 42
	instruct a0
	data 43
	shows "an ST7036 of three rows, $wiring" '               A|B|C'
done
instruct 3c
shows "its bottom row tall" '               A|B|B'
instruct 3e 18
shows "or its top row" '               A|               A|B'
instruct 39 14
shows "FX must suit the glass" '               \!|\!|\!'
for bad in 3b '39 17' '3a 40' '38 b0'; do
	# shellcheck disable=SC2086 # a list
	instruct $bad
	counts "$bad" forbidden
done
echo 400000 >$HZ
instruct 06
counts "400 kHz on 3 V" cycle
panel st7036 i2c 16x2 volts=5 address=0x3f
steps i2c=3f,0039 +7000000
counts "but not on 5 V" ''
steps i2c=3f,0055 +7000000
counts "where the booster must stay off" forbidden

lit hd44780 6800-8-r 40x4
data 41
instruct 0e
shows "of two controllers, each has its own E" 'A|||'
top=$E E=$E2
instruct 38 0e e7
data 42 43
shows "and its own address" 'A||C|                                       B'
has "and cursor" 2 cursors
E=$top
instruct 0c
has "until one is hidden" '1 2 1' cursors cursor_row cursor_column
steps $RS=1 d=44 +500 $E=1 $E2=1 +600 $E=0 $E2=0 +7000000
shows "a write may go to both" 'AD||CD|                                       B'
steps d=45 +500 $E=1 +600 $E=0 +500 $E2=1 +600 $E2=0 +7000000
counts "or to one while the other is busy" ''
steps d=z $RS=0 $RW=1 +500 $E=1 $E2=1 +600 $E=0 $E2=0 +500 $RW=0
counts "a read may not" contention
sim_do controller 1
sim_do ddram 0x67 0x20
sim_do stray
steps +7000000
sim_forgive
sim_glass
expect "faults go to the chosen one" 'ADE||CDE|' "$GLASS"
sim_do controller 0
has "and reports" 3 address
check "there is no third" refused sim_do controller 2

echo 100000 >$HZ
panel hd44780 backpack 40x4
steps i2c=27,f9 +7000000 i2c=27,082a282a288a880a08cac8 i2c=27,094b491b19
shows "on a backpack P1 is the bottom E, and both start high" '||\xffA|'

finish
