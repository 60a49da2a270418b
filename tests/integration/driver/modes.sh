#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# A panel starts lit and plain, and an escape always does what it says.
# charlcd: both

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

MODES='lit backlight cursor blink two_lines tall_font'

# First, because charlcd flashes the backlight when it registers
stays_lit()
{
	sim_fit hd44780 "$@" && plug && state backlight 1 && sim_do restart-stats && sleep 6 &&
	lcd 'Hello\n' && shows 'Hello|' && state 'backlight backlight_changes' '1 0'
}
check "a backlight is lit from the start, and stays so" stays_lit pcf8574 16x2

escapes()
{
	lcd '\033[L-' && state backlight 0 && lcd '\033[L*' && state backlight 1 &&
	sleep 5 && state backlight 0 && lcd '\033[L+\033[L*' && sleep 5 && state backlight 1
}
check "the first escape may be the one that turns it off" escapes

# undoes ATTRIBUTE KEY ON OFF
undoes()
{
	put "$1" 0 && lcd "\\033[L$3" && state "$2" 1 && lcd "\\033[L$4" &&
	put "$1" 1 && lcd "\\033[L$4" && state "$2" 0 && put "$1" 1
}
check "escapes undo what was written to backlight" undoes backlight backlight + -
check "and to display" undoes display lit D d

undoes_terminal()
{
	printf '\033[?25h' >/dev/ttyLCD0 && sleep 0.1 && state cursor 1 &&
	lcd '\033[Lc' && state cursor 0
}
check "and a cursor that the terminal turned on" undoes_terminal

outlasts_flash()
{
	lcd '\033[L-\033[L*' && put backlight 1 && sleep 5 && state backlight 1
}
check "the end of a flash does not undo it" outlasts_flash

after_cut_flash()
{
	lcd '\033[L-\033[L*' && put backlight 0 && lcd '\033[L+' && state backlight 1 &&
	sleep 5 && state backlight 1
}
check "and a flash that was cut short swallows no escape" after_cut_flash

# starts_anew ESCAPES
starts_anew()
{
	lcd "$1" && unplug && sim_fit hd44780 6800-4 16x2 backlight && plug && sleep 5 &&
	state "$MODES" '1 1 0 0 1 0' && lcd "$1" && state "$MODES" "$2"
}
check "a new panel inherits no cursor, and can be given one" \
	starts_anew '\033[LC\033[LB\033[L-' '1 0 1 1 1 0'
check "nor a dark display, one line or a flash" \
	starts_anew '\033[Lc\033[Lb\033[Ld\033[Ln\033[LF\033[L-\033[L*' '0 1 0 0 0 1'

finish
