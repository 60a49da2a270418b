#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The periodic check: when it runs, and that a healthy panel shows nothing of it.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

unseen()
{
	sim_do restart-stats && sleep 7 && sim_get status_reads && [ "$VALUE" -gt 0 ] &&
	state "cell_changes dot_changes icon_changes backlight_changes" "0 0 0 0" &&
	reads repairs 0 && clean
}

# It goes out while the address is elsewhere, and never shows in another cell
cursor_stays()
{
	lcd '\033[Lx3y0;\033[LC' && put check_interval_ms 0 && sleep 1 && sim_do restart-stats &&
	put check_interval_ms 2000 && sleep 5 && put check_interval_ms 0 && sleep 1 &&
	state "cell_changes cursor_changes" "0 $((2 * $(grep -c ' i 0e' "$SIM/bytes")))" &&
	put check_interval_ms 2000
}

picture_unseen()
{
	[ ! -e "$DEV/mode" ] || { put bitmap '%0208d' 5 && put mode graphic && unseen; }
}

healthy()
{
	up "$@" && put glyph0 0102040810000a15 && lcd '\033[Lca\000 \305\221\nsecond' &&
	unseen && state cursor_changes 0 && cursor_stays && picture_unseen
}

while read -r panel; do
	# shellcheck disable=SC2086 # a list
	check "nothing shows: $panel" healthy $panel
done <<END
ws0010 6800-4-r 16x2
ws0010 8080-8-r 40x2 line_cells=40 dummy_read=1 cgram_bits=1
ws0010 6800-4-r 20x4 timing=fast zero_sync=0 clear_keeps=1 shared_ram=1
raystar spi-r 16x2 spare_steps=1 burst=0
hd44780 6800-4-r 20x4 backlight
nt7605 6800-8-r 16x1-split
st7032 6800-4-r 16x2 opr=2
END

# spoilt SECONDS ROWS: so long after a cell has changed, the glass is that
spoilt()
{
	lcd '\fgood' && sim_do ddram 0 0x46 && sleep "$1" && shows "$2"
}

up ws0010 6800-4-r 16x2
check "a readable panel is checked every 2 s" reads check_interval_ms 2000
check "a repair is counted" eval "spoilt 4 'good|' && reads repairs 1"
check "a shorter interval heals sooner" eval "put check_interval_ms 250 && spoilt 0.5 'good|'"
check "0 turns the check off" eval "put check_interval_ms 0 && spoilt 60 'Food|'"
check "ESC[LI checks even then" eval \
	"printf '\\033[LI\\033[Hgood' >/dev/lcd && sleep 0.5 && shows 'good|'"

up ws0010 6800-4 16x2
check "a write-only panel is not restarted" eval \
	"reads check_interval_ms 0 && put refresh_interval_ms 0 && spoilt 60 'Food|'"

# No reading shows a WS0010's font, so the check itself must not put it at risk
font_survives()
{
	local clock=0

	up ws0010 spi-r 16x2 timing=fast && put check_interval_ms 0 || return
	while [ $((clock += 1)) -le 160 ]; do
		sim_do "$1" "$clock" && lcd '\033[LI' && sleep 0.2 && put sync 1 &&
		state "font_table two_lines tall_font" "0 1 0" || return
	done
	sim_forgive
}
check "a clock lost on SPI as the modes are sent again leaves the font" font_survives lose
check "and so does a stray one" font_survives stray

# Slipped, column 67's address selects 8 bits, and column 34's selects 4 again with another
# font. The nibbles are then in step, and only the dots that were lost meanwhile tell of it.
slip_is_seen()
{
	local strobe=0

	up ws0010 8080-4-r 16x2 timing=sheet zero_sync=0 && put mode graphic || return
	while [ $((strobe += 1)) -le 16 ]; do
		put check_interval_ms 0 && put bitmap 'P1 1 1 0' && sim_do stray "$strobe" &&
		put bitmap 'P1 68 9 %068d%0476d%035d%033d' 1 0 1 0 && put check_interval_ms 2000 &&
		sleep 4 && state "font_table two_lines tall_font" "0 1 0" || return
	done
	sim_forgive
}
check "a slip that ends by itself in a picture is repaired" slip_is_seen

# The blind spot that the manual admits to: a band's address becomes a Function Set
picture_needs_reset()
{
	local clock=0

	up ws0010 spi-r 16x2 timing=fast && put mode graphic && put check_interval_ms 0 || return
	while state two_lines 1 >/dev/null && [ $((clock += 1)) -le 300 ]; do
		sim_do stray "$clock" && put bitmap %0105d $((clock % 2)) && put sync 1 || return
	done
	sim_forgive
	state two_lines 0 && put reset 1 && state "two_lines graphic" "1 1"
}
check "what a stray clock can do unseen to a picture on SPI, reset repairs" picture_needs_reset

finish
