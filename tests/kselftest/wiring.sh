#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Keep the bus busy. Where the panel can be read, the driver's checks compare it with what was
# sent, so a bad wire shows as a repair or in the status.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

# A check starts every 100 ms, and takes up to 200 ms on a slow OLED
TWO_CHECKS=0.5

# sound COMMAND...: it succeeds, and the driver finds no fault meanwhile
sound()
{
	get repairs && repairs=$VALUE && "$@" || return
	[ "$well" != ok ] || sleep "$TWO_CHECKS"
	put sync 1 && reads status "$well" && get repairs && same "$repairs repairs" "$VALUE repairs"
}

# rom_code CODE: prints the format of the character that names it, U+E000 + CODE
rom_code()
{
	printf '\\356\\%o\\%o' $((0x80 | $1 >> 6)) $((0x80 | $1 & 0x3f))
}

# fill FORMAT: each row, with a pair of characters
fill()
{
	repeat $((COLS / 2)) "$1" && repeat "$ROWS" "$VALUE\\n" && put text "$VALUE"
}

# line BIT: by turns the only low line and the only high one. Codes below 0x10 are glyphs, so
# D0 to D3 are high together with the line that carries them on a 4-bit bus.
line()
{
	fill "$(rom_code $((0xff ^ 1 << $1)) && rom_code $((1 << $1 | 16 << $1 & 0xff)))"
}

glyphs()
{
	for slot in 0 1 2 3 4 5 6 7; do
		put "glyph$slot" '%02x' 1 2 4 8 16 21 10 $((slot + $1)) || return
	done
}

# under_load COMMAND: run it a few times, while another process keeps rewriting the screen
under_load()
{
	for round in 1 2 3 4 5 6 7 8; do
		fill '\000\007' && fill "ä$round" || exit
	done &
	$1 1 && $1 2 && $1 3
	result=$?
	wait $! && return "$result"
}

fonts()
{
	get font_table_available
	for font in $VALUE; do
		put font_table "$font" || return
	done
}

picture()
{
	put mode graphic && repeat 104 '\125\252' && put bitmap "$VALUE"
}

if has refresh_interval_ms; then
	well=unverified
	skip "the data lines" "the panel cannot be read, so only your eyes can check them"
else
	well=ok
	put check_interval_ms 100
	for bit in 0 1 2 3 4 5 6 7; do
		check "bit $bit of each byte reads back" sound line $bit
	done
fi

check "glyphs change under load" sound under_load glyphs
check "fonts change under load" sound under_load fonts
check "all eight glyphs show" sound put text '\000\001\002\003\004\005\006\007\n'
if needs mode; then
	check "a picture shows" sound picture
fi

finish
