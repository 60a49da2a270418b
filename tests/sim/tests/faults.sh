#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: each fault does what it says.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

lit hd44780 6800-8-r 16x2
data 41
sim_do stray
steps +7000000
shows "a stray strobe now" 'AA|'
sim_do stray 2
data 42 43 44
shows "one after two more" 'AABCCD|'
sim_do lose 2
data 45 46 47
shows "the second from now lost" 'AABCCDEG|'
sim_do ddram 0 0x5a
sim_do ddram 1 ^0x20
shows "changed DDRAM" 'ZaBCCDEG|'
instruct 40
data 01 02 03 04 05 06 07 08
sim_do cgram 1 0x1f
sim_read cgram
expect "changed CGRAM" 011f030405060708 "${VALUE%%|*}"
sim_do brownout
has "a brown-out" '0 0 1' lit two_lines executing

lit hd44780 6800-4 16x2
sim_do lose
nibbles 0 8 5 8
has "a lost nibble puts what follows out of phase" '5 1' address half

lit ws0010 spi 16x2
sim_do lose 10
data 41
sim_do stray 10
data 42
shows "a lost clock spoils a serial word; a stray one in the padding does not" '@B|'

lit st7032 i2c 16x2
sim_do lose 2
data 41 42
shows "a lost I2C byte" 'B|'

lit hd44780 6800-8-r 16x2
sim_do stuck high
data 41
fetch 0
expect "busy flag stuck high" 81 "$SEEN"
sim_do stuck hung
data 42
shows "a hung panel refuses writes" 'A|' busy
sim_do stuck low
PAUSE=0
instruct 02
fetch 0
expect "busy flag stuck low" 00 "$SEEN"
sim_do stuck no
fetch 0
expect "and lifted" 80 "$SEEN"

lit hd44780 6800-8-r 16x2
data 41
sim_do pull high
data 42
fetch 0
expect "a pulled cable reading high" ff "$SEEN"
sim_do pull low
fetch 0
expect "or low" 00 "$SEEN"
sim_do plug
data 43
shows "plugged back, only the writes between are lost" 'AC|'
sim_do pull low unpowered
shows "pulled with its power" '|'
sim_do plug
has "plugged back, it starts cold" '1 0 1' powered display executing

lit hd44780 6800-8-r 16x2 absent=1
has "absent from the start" '0 0' powered instructions
sim_do lift
steps +40000000
instruct 0c
data 41
shows "and then present" 'A|'

for part in ws0010:spi st7032:i2c; do
	lit "${part%:*}" "${part#*:}" 16x2
	sim_do fail 2
	check "$part: the first transfer fails" refused data 41
	check "$part: the second" refused data 42
	data 43
	sim_do fail all
	refused data 44
	refused data 45
	refused data 46
	sim_do fail 0
	data 47
	shows "$part: the others arrive" 'CG|'
	has "$part: failures are counted" 5 failed_transfers
done
sim_do pull high
check "a pulled ST7032 does not acknowledge" refused data 41

sim_fit hd44780 pcf8574 16x2
check "a backpack acknowledges" steps i2c=27,ff
sim_do pull high unpowered
check "but not when pulled" refused steps i2c=27,ff

lit hd44780 6800-8 16x2
data 41
for bad in 'lose 0' 'ddram 128 0' 'cgram 64 0' 'ddram 0 256' 'stuck' 'pull up' \
	'brownout now' 'warm x' 'warm 1 5' 'melt'; do
	check "refused: $bad" refused sim_do "$bad"
done
data 42
shows "and they changed nothing" 'AB|'

finish
