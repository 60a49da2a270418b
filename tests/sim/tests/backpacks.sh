#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: its expanders, and the adapters that they are found on.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# board WIRING [OPTION...]: an HD44780 that has powered up, and its adapter
board()
{
	local wiring="$1"

	shift
	panel hd44780 "$wiring" 16x2 "$@" && sim_adapter && steps "adapter=${ADAPTER##*-}"
}

# The common board's bytes for the lone nibble 2, then 28 and 0c, then "A"
WAKE=fb082c282c288c880c08ccc8
LETTER=094d491d19

board backpack
steps get=27
has "a PCF8574 powers up all high, which lights its backlight" '1 1' backlight i2c_reads
steps i2c=27,fb
has "the first low E ends a read" '1 1 0' ram_reads address total
sim_do brownout
steps +50000000 i2c=27,00
counts "so 00 is no first byte" 'hold contention'
board backpack pins=0-245673
steps i2c=27,fb
has "with R/W grounded it ends a write" '1 0' data_writes total

board backpack
sim_do restart-stats
steps i2c=27,$WAKE i2c=27,$LETTER
shows "a stream at 100 kHz" ' A|'
has "its counts" "2 12 0 $((10000 * (2 * 11 + 17 * 9)))" i2c_writes longest_write i2c_others bus_ns
refused steps i2c=3f,00
has "another address" 1 i2c_others
sim_do cut 4
check "a message that is cut fails" refused steps i2c=27,$LETTER
has "half-way through a byte" '1 1' half failed_transfers
sim_do brownout panel
steps get=27
expect "the expander outlasts a brown-out of the panel alone" 49 "$SEEN"
sim_do pull low unpowered
check "pulled, it does not acknowledge" refused steps i2c=27,08
sim_do plug
steps get=27
expect "plugged back, it is all high" 0f "0${SEEN#?}"

board backpack hz=400000 undeclared address=0x3f
check "an adapter may not declare its clock" test ! -e "$ADAPTER/of_node/clock-frequency"
steps i2c=3f,$WAKE
counts "the same stream at 400 kHz is too fast" busy
check "a backpack answers at one address" refused steps i2c=27,00

board backpack pins=65401237 backlight_low=1
has "an active-low backlight powers up off" 0 backlight
steps i2c=27,ef00120212021808 i2c=27,10001c0c i2c=27,4054445141
shows "another pinout" ' A|'
has "and its backlight" 1 backlight

board mcp23008
has "an MCP23008 powers up as inputs" '255 0 0' iodir iocon backlight
steps i2c=20,0a800000000000200000
has "its pointer steps on, and wraps" '0 32 1' iodir iocon backlight
steps i2c=20,099490 i2c=20,099490c4c08480e4e0 i2c=20,0982a6a28e8a
shows "unless SEQOP stops it" 'A|'
steps i2c=20,0b00
counts "a register that it lacks" forbidden
sim_do brownout
has "a brown-out takes it too" '255 0' iodir iocon

ports=
board backpack
for seed in 1 2 3 4; do
	sim_do warm $seed
	steps get=27 i2c=27,fb +7000000
	ports="$ports $SEEN"
done
# shellcheck disable=SC2086 # a list
expect "a warm port holds anything" 4 "$(printf '%s\n' $ports | sort -u | wc -l)"
counts "and the host is not blamed for that" ''

# offers KIND ANSWERS: to plain I2C, then Byte, Byte Data, Word and I2C Block
offers()
{
	local step answers=

	board backpack adapter="$1"
	for step in i2c=27,fb smbus=27,1,fb smbus=27,2,fbfb smbus=27,3,fbfbfb smbus=27,8,fbfbfbfb; do
		steps $step 2>/dev/null && answers=${answers}y || answers=${answers}n
	done
	expect "adapter=$1" "$2" "$answers"
}
offers i2c yyyyy
offers byte nynnn
offers byte-data nyynn
offers word nyyyn
offers block nyyyy
steps smbus=27,8,$WAKE smbus=27,3,094d49 smbus=27,2,1d19
shows "the command byte reaches the pins, and a word's low byte is first" ' A|'
sim_do restart-stats
steps smbus=27,5,0101
has "an SMBus block has a count as well" 3 longest_write

board backpack max_write=4
check "max_write_len passes a message" steps i2c=27,fbfbfbfb
check "and refuses a longer one" refused steps i2c=27,fbfbfbfbfb

finish
