#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# What existing programs write to /dev/lcd: their control bytes in their order,
# with our own text. Like them, this keeps the file open and never syncs.
# charlcd: both

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# writes FORMAT...: a write() each, and time for the panel
writes()
{
	for format; do
		# shellcheck disable=SC2059 # it is one
		printf "$format" >&3 || return
	done
	sleep 0.25
}

# victronenergy/dbus-characterdisplay
victron_frame()
{
	writes '\033[Lx0y0;' 'Store:       81%%' '\033[Lx0y1;' '120W       12.9V' "$@" &&
	shows 'Store:       81%|120W       12.9V'
}

victron()
{
	writes '\033[H' '\033[L+' '\033[Lx0y0;' '  Acme Power    ' \
		'\033[Lx0y1;' '    Model 7     ' &&
	shows '  Acme Power|    Model 7' && state "cursor blink backlight" "0 0 1" &&
	victron_frame '\033[H' '\033[L+' &&
	sim_do restart-stats && victron_frame '\033[H' '\033[L+' && state cell_changes 0 &&
	victron_frame '\033[L-' && victron_frame '\033[L-' && state backlight 0 &&
	writes '\f' && shows '|'
}

# gagath/charlcd, the Rust library
rust_size()
{
	local node=/sys/devices/platform/auxdisplay/of_node

	same ' 00 00 00 14 00 00 00 04' \
		"$(cat "$node/display-width-chars" "$node/display-height-chars" | od -An -tx1)"
}

rust_glyphs()
{
	local glyphs='\033[LG0000e11111f1b1f00;\033[LG100040e1f0e040000;'

	writes "$glyphs"'\f\000 Door shut\n\001 Fan on\033[Lx15y3;09:41' &&
	shows '\g0 Door shut|\g1 Fan on||               09:41' &&
	cell_has 0 0 000e11111f1b1f00 && cell_has 1 0 00040e1f0e040000
}

rust_all_methods()
{
	while read -r code glass; do
		writes "\\fab${code}cd" && sim_glass &&
		same "$code: $glass" "$code: ${GLASS%%|*}" || return
	done <<-'END'
	\b acd
	\033[Ld
	\033[LD abcd
	\033[LC abcd
	\033[Lc abcd
	\033[LB abcd
	\033[Lb abcd
	\033[L+ abcd
	\033[L- abcd
	\033[LF abcd
	\033[Lf abcd
	\033[Ln abcd
	\033[LN abcd
	\033[Ll acd
	\033[Lr ab cd
	\033[LL bcd
	\033[Lk abcd
	\033[Lx1; acd
	\033[LI cd
	END
}

# LCDproc's linux_devlcd, as first proposed
lcdproc_frames()
{
	local frame='\033[H## Test box ########\nUsers: 2            \n'

	frame=$frame'Jobs: 14            \n                    \n'
	writes '\033[LI\033[L+' "$frame" '\033[L+' "$frame" &&
	shows '## Test box ########|Users: 2|Jobs: 14|' &&
	state "cursor blink cursor_row cursor_column backlight" "1 1 0 0 1"
}

# A later version, which defines its glyphs after it has printed them
lcdproc_changes()
{
	local title='\g0\g0 Test box \g0\g0\g0\g0\g0\g0\g0\g7'

	writes '\033[LI\033[Lc\033[Lb\033[2J\033[H\033[LD\033[L+' \
		'\033[Lx0y0;\000\000 Test box \000\000\000\000\000\000\000\007' \
		'\033[Lx0y1;Users: 2            ' '\033[Lx0y2;Jobs: 14            ' \
		'\033[Lx0y3;                    ' &&
	writes '\033[LG01f1f1f1f1f1f1f00;' '\033[LG7000a1f1f0e040000;' &&
	shows "$title|Users: 2|Jobs: 14|" && state "cursor blink backlight" "0 0 1" &&
	cell_has 0 0 1f1f1f1f1f1f1f00 && cell_has 0 19 000a1f1f0e040000 &&
	writes '\033[Lx6y2;207' '\033[LG700000a0e04000000;' &&
	shows "$title|Users: 2|Jobs: 207|" && cell_has 0 19 00000a0e04000000 &&
	writes '\033[Lx0y3;\032' && cell_has 3 0 1a
}

# start PART WIRING SIZE
start()
{
	exec 3>&-
	unplug
	sim_fit "$@" backlight && plug && sleep 5 && exec 3>/dev/lcd
}

# This one first: it counts on the modes of a fresh boot
for panel in 'ws0010 6800-4' 'hd44780 pcf8574'; do
	# shellcheck disable=SC2086 # two words
	start $panel 16x2
	check "$panel: dbus-characterdisplay" victron
done

for panel in 'ws0010 6800-4' 'hd44780 6800-8'; do
	# shellcheck disable=SC2086 # two words
	start $panel 20x4
	check "$panel: the Rust library finds the size" rust_size
	check "$panel: its glyph example" rust_glyphs
	check "$panel: its other methods" rust_all_methods
	writes '\f'
	check "$panel: LCDproc, whole frames" lcdproc_frames
	check "$panel: LCDproc, changes and glyphs" lcdproc_changes
done

finish
