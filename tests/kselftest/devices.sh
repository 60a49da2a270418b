#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# /dev/lcd and the panel's terminal.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

TERMINAL=/dev/ttyLCD${PANEL##*chardisp}

# gives DEVICE FORMAT ATTRIBUTE VALUE
gives()
{
	# shellcheck disable=SC2059 # it is a format
	printf "$2" >"$1" && put sync 1 && reads "$3" "$4"
}

# The kernel's own driver for these panels may have taken /dev/lcd first
lcd_is_ours()
{
	set -- /sys/bus/platform/drivers/hd44780/*/driver
	[ "${PANEL##*/}" = chardisp0 ] && [ -c /dev/lcd ] && [ ! -e "$1" ]
}

if lcd_is_ours; then
	save display glyph3
	check "/dev/lcd shows text" gives /dev/lcd '\fHello' text Hello
	check "/dev/lcd decodes UTF-8" gives /dev/lcd '\f21°C' text '21°C'
	check "/dev/lcd goes to a cell" gives /dev/lcd "\\f\\033[Lx2y$((ROWS - 1));X" \
		row$((ROWS - 1)) '  X'
	check "/dev/lcd blanks the rest of a row" gives /dev/lcd '\fabcd\b\b\033[Lk' text ab
	check "/dev/lcd defines a glyph" gives /dev/lcd '\033[LG3000a1f1f0e040000;' \
		glyph3 000a1f1f0e040000
	check "/dev/lcd turns the display off" gives /dev/lcd '\033[Ld' display 0
	check "/dev/lcd turns it on" gives /dev/lcd '\033[LD' display 1
else
	skip /dev/lcd "it does not lead to this panel"
fi

if [ -c "$TERMINAL" ]; then
	CLEAR='\033[H\033[2J'
	expect "the terminal has the panel's size" "$ROWS $COLS" "$(stty size <"$TERMINAL")"
	check "the terminal drops colours" gives "$TERMINAL" "$CLEAR\\033[32mOK\\033[0m" text OK
	check "the terminal goes to a cell" gives "$TERMINAL" "$CLEAR\\033[$ROWS;3HX" \
		row$((ROWS - 1)) '  X'
	check "the terminal scrolls" gives "$TERMINAL" "${CLEAR}1\\n2\\n3\\n4\\n5" row0 $((6 - ROWS))
	check "the terminal clears" gives "$TERMINAL" "$CLEAR" text ''
else
	skip "the terminal" "the driver is built without it"
fi

finish
