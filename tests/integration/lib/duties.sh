# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2086 # a panel is a list of words
# What every panel must do, whatever its controller and its wiring. Brings letters.sh.
# A PANEL is the arguments of sim_fit.

# shellcheck source=tests/integration/lib/letters.sh
. "$TOP/tests/integration/lib/letters.sh"

GLYPH=0102040810000a15

# No user writes in the kernel's first instant, when its timers are still coarse
sleep 1

# at_most LIMIT KEY: a statistic is no more than that
at_most()
{
	sim_get "$2" && { [ "$VALUE" -le "$1" ] || same "$2 up to $1" "$VALUE"; }
}

# full_screen MARK: sets FULL to rows that fill the glass, as "shows" takes them, LINES to
# the same as a format, and LAST to the last row's number
full_screen()
{
	local columns rows row cells=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN

	sim_get columns rows
	columns=${VALUE% *} rows=${VALUE#* } FULL='' LINES='' LAST=-1
	while [ ${#cells} -gt $((columns - 2)) ]; do
		cells=${cells%?}
	done
	while [ $((LAST + 1)) -lt "$rows" ]; do
		LAST=$((LAST + 1))
		row=$LAST$cells$1
		FULL=$FULL${FULL:+|}$row LINES=$LINES${LINES:+\\n}$row
	done
}

every_front_end()
{
	full_screen 1 && lcd "\\f$LINES" && shows "$FULL" &&
	full_screen 2 && put text "$LINES" && shows "$FULL" || return

	[ -c /dev/ttyLCD0 ] || return 0
	# shellcheck disable=SC2059 # a format
	full_screen 3 && printf "\\f$LINES" >/dev/ttyLCD0 && put sync 1 && shows "$FULL"
}

# A letter that most ROMs have, one that none has, and a glyph of the user's
letters_and_glyphs()
{
	local blanks

	full_screen 1
	blanks=$(printf %s "$FULL" | tr -cd '|')
	put text '\n' && put "row$LAST" 'Köln ť' && spells "${blanks}Köln ť" &&
	put glyph2 $GLYPH && put row0 '\2' && put "row$LAST" '\2\2' &&
	cell_has 0 0 $GLYPH && cell_has "$LAST" 1 $GLYPH
}

one_cursor()
{
	lcd '\033[LC\033[Lx1y0;' && state "cursors cursor_row cursor_column" "1 0 1" &&
	lcd '\033[Lx3y%d;' "$LAST" && state "cursors cursor_row cursor_column" "1 $LAST 3" &&
	lcd '\033[Lc' && state cursors 0
}

# works PANEL: text, letters, a glyph, the cursor and the dark, and nothing left lit
works()
{
	up "$@" && every_front_end && letters_and_glyphs && one_cursor &&
	put display 0 && state lit 0 && put display 1 && cell_has 0 0 $GLYPH &&
	unplug && state lit 0 && clean
}

# A full glass with a glyph and the cursor, from which the statistics count
scene()
{
	full_screen 1 && put glyph2 $GLYPH &&
	lcd "\\f$LINES\\033[Lx1y$LAST;\\002\\033[LC" && cell_has "$LAST" 1 $GLYPH &&
	state cursors 1 && sim_do restart-stats
}

# A refresh hides the cursor while it lasts, so one that is under way may end first
scene_stands()
{
	sim_get cursors && { [ "$VALUE" != 0 ] || sleep 0.2; } &&
	state "wrong_cells cursors cursor_row cursor_column" "0 1 $LAST 2"
}

SEED=0

# starts_warm PANEL: from any state, at probe, and on "reset". There the driver has no
# way to know that the panel changed under it, so only the result is judged.
starts_warm()
{
	local left=$((SOAK ? 50 : 3))

	unplug && sim_fit "$@" || return
	while [ $((left -= 1)) -ge 0 ]; do
		SEED=$((SEED + 2))
		sim_do warm $SEED && plug && full_screen 1 && put text "$LINES" && shows "$FULL" &&
		scene && clean && sim_do warm $((SEED + 1)) && put reset 1 && sim_forgive &&
		scene_stands && unplug && continue
		note "from the warm state $SEED or the next"
		return 1
	done
}

# refreshes_unseen NS PANEL: by default, and no cell is wrong for longer than that
refreshes_unseen()
{
	local limit="$1"

	shift
	up "$@" && reads refresh_interval_ms 5000 && scene && sleep 11 && scene_stands &&
	at_most "$limit" longest_wrong_ns && state "cursor_strays backlight_changes" "0 0" &&
	{ [ "$limit" != 0 ] || state cell_changes 0; } &&
	sim_get data_writes && [ "$VALUE" -gt ${#FULL} ] && clean
}

# roll SIDES: sets ROLL
roll()
{
	SEED=$(((SEED * 1103515245 + 12345) % 2147483648))
	ROLL=$(((SEED >> 8) % $1))
}

# inject KIND: a fault of that kind, which is over on return
inject()
{
	roll 200
	case $1 in
	ddram) FAULT="ddram $((ROLL % 8)) ^$((1 + ROLL))" ;;
	cgram) FAULT="cgram $((16 + ROLL % 8)) ^$((1 + ROLL % 31))" ;;
	stray | lose | cut) FAULT="$1 $((1 + ROLL))" ;;
	warm) FAULT="warm $((SEED % 1000000))" ;;
	*) FAULT=$1 ;;
	esac
	sim_do "$FAULT" || return

	while sim_get stray_in lost_in cut_in && [ "$VALUE" != '0 0 0' ]; do
		[ $((ROLL -= 1)) -gt -20 ] || same "a refresh to meet the fault" none || return
		sleep 5
	done
}

# heals_unasked "KIND..." PANEL: within two intervals of each. A broken panel cannot keep
# the rules, so what it counted is forgiven.
heals_unasked()
{
	local kinds="$1" left=$((SOAK ? 30 : 1)) kind halves=1

	shift
	up "$@" && scene || return
	! sim_do controller 1 2>/dev/null || halves=2
	while [ $((left -= 1)) -ge 0 ]; do
		for kind in $kinds; do
			roll $halves && sim_do controller $ROLL && inject "$kind" && sleep 10 &&
			sim_forgive && scene_stands && continue
			sim_glass
			note "after \"$FAULT\": $GLASS"
			return 1
		done
	done
}

# Reads lines of PANEL;MESSAGE;PROPERTY[;PROPERTY] that are refused, with that in the log
refusal_table()
{
	local panel message first second

	load_drivers
	while IFS=';' read -r panel message first second; do
		check "refused: $panel: $first $second" \
			refused_by_name "$panel" "$message" ${first:+"$first"} ${second:+"$second"}
	done
}

refused_by_name()
{
	local message="$2"

	unplug
	sim_fit $1 && shift 2 && dmesg -C && sim_plug "$@" &&
	logged 1 "error -[0-9A-Z]*: .*$message" && [ ! -e "$DEV" ] &&
	state "strobes i2c_writes" "0 0" && clean
}
