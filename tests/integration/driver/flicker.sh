#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Only what has changed is sent, the glass never blanks between two frames, and an
# idle panel costs nothing. How fast all this is, "make bench" says.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# load NAME: sets FIGURES to what "measure" found
load()
{
	FIGURES=" $(measure "$1")"
}

# is KEY TEST NUMBER: one of those figures passes that test
is()
{
	local value="${FIGURES##* "$1"=}"

	test "${value%% *}" "$2" "$3" && return
	note "wanted $1 $2 $3 in$FIGURES"
	return 1
}

one_digit()
{
	load digit && is transfers -le 2 && is changes = 1 && is lost = 0
}

unchanged()
{
	load same && is transfers = 0 && is reads = 0 && is lost = 0
}

late_redraw()
{
	load gap && is blanks = 0 && is changes = 1 && is lost = 0
}

lone_clear()
{
	lcd '\fgoing' && printf '\f' >/dev/lcd && sleep 0.1 && shows '|'
}

shorter_redraw()
{
	lcd '\fa long line' && sim_do restart-stats && printf '\fa long' >/dev/lcd &&
	sleep 0.1 && shows 'a long|' && state "cell_changes blanks" "4 0"
}

same_through_sysfs()
{
	put text 'one\ntwo' && sim_do restart-stats && put text 'one\ntwo' && put row1 two &&
	state "data_writes cell_changes" "0 0"
}

# The writer goes on for 100 ms, and no cell may have to wait for it to stop
flood()
{
	load flood && is glass_ns -lt 60000000 && is blanks = 0 && is lost = 0 && is grown -le 0
}

no_timer()
{
	load idle && is timers = 0 && is transfers = 0 && is reads = 0
}

timer_while_checking()
{
	put check_interval_ms 2000 && load idle && is timers = 1 && put check_interval_ms 0
}

timer_while_scrolling()
{
	put row0 'a row that is too long to fit' && grep -qF '[chardisp]' /proc/timer_list &&
	put row0 short && ! grep -qF '[chardisp]' /proc/timer_list
}

while read -r part wiring options; do
	# shellcheck disable=SC2086 # a list
	up "$part" "$wiring" 16x2 $options && put check_interval_ms 0
	# A refresh darkens an OLED for a moment
	[ ! -e "$DEV/refresh_interval_ms" ] || put refresh_interval_ms 0
	on="$part $wiring"

	check "$on: one digit takes two transfers and changes one cell" one_digit
	check "$on: an unchanged frame takes none" unchanged
	check "$on: text 30 ms after a clear never blanks the glass" late_redraw
	check "$on: a clear alone does" lone_clear
	check "$on: and so does a shorter text, where it ends" shorter_redraw
	check "$on: the same text through sysfs writes no cell" same_through_sysfs
	check "$on: no timer runs when idle" no_timer
done <<END
st7032 i2c
ws0010 spi-r
newhaven 6800-8
hd44780 6800-4-r
END

check "one does for checks" timer_while_checking
check "and while a row scrolls" timer_while_scrolling
check "a writer that never pauses is shown, in fixed memory" flood

finish
