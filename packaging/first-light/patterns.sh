# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are chardisp-first-light's
# Show test patterns, and ask whether each looks as it should.

# U+E000, which names glyph0
GLYPH0=$(printf '\356\200\200')
QUICK_US=50

# put ATTRIBUTE VALUE, if the panel has that attribute
put()
{
	[ -e "$panel/$1" ] || return 0
	printf '%s\n' "$2" 2>/dev/null >"$panel/$1" && return
	[ -z "$write_failed" ] || return 0
	write_failed=yes
	echo "Writing $1 failed; the panel's status is $(cat "$panel/status")."
	results="$results  writing $1: failed
"
	failed=1
}

# cut_to_width TEXT: TEXT is ASCII
cut_to_width()
{
	printf "%.${columns}s\n" "$1"
}

# agrees QUESTION: succeeds for a yes. Sets "answer" to yes or no, or to nothing once the
# input has ended.
agrees()
{
	while printf '%s [y/n] ' "$1" && read -r answer; do
		case $answer in
		[Yy]*) answer=yes; return 0 ;;
		[Nn]*) answer=no; return 1 ;;
		esac
	done
	echo
	answer=
	return 1
}

# ask NAME WHAT-TO-SEE WHAT-TO-TRY. With no more input, only pause.
ask()
{
	printf '\n%s\n' "$2"
	agrees 'Is that what you see?'
	case $answer in
	yes) result=right ;;
	no) result=wrong failed=1; printf '%s\n' "$3" ;;
	*) result='not answered'; sleep 4 ;;
	esac
	results="$results  $1: $result
"
}

show_letters()
{
	letters=$(for line in 0123456789012345678901234567890123456789 \
		ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMN \
		abcdefghijklmnopqrstuvwxyzabcdefghijklmn \
		9876543210987654321098765432109876543210; do
		cut_to_width $line
	done | head -n "$rows")
	put text "$letters"
	ask letters "The panel should be filled from edge to edge with:
$(echo "$letters" | sed 's/^/    /')" "$(letters_advice)"
}

# fill GLYPH: show it in every cell
fill()
{
	put glyph0 "$1"
	put text "$(echo "$letters" | sed "s/./$GLYPH0/g")"
}

show_dots()
{
	fill 1f1f1f1f1f1f1f1f
	ask blocks "Every cell should be a solid block, all equally strong." \
		"Faint blocks on an LCD want more contrast. A dot or line that stays out is a fault
of the panel."
	fill 150a150a150a150a
	ask checks "Every cell should hold a fine chequerboard, with its top left dot set." \
		"Solid blocks on an LCD want less contrast. Otherwise check the data lines."
}

show_font()
{
	put text "21°C äß€"
	# The driver needs free slots to draw what the font lacks
	for slot in 0 1 2 3 4 5 6 7; do
		put glyph$slot ''
	done
	ask font "The first row should read: 21°C äß€" \
		"The font table in use is $(cat "$panel/font_table"). The panel may have another:
try each of these in $panel/font_table:
$(cat "$panel/font_table_available")"
}

show_dark()
{
	put display 0
	ask dark "The panel should be blank." "Commands are not arriving: check RS."
	put display 1
	[ -e "$panel/backlight" ] || return 0
	put backlight 0
	ask backlight "The text should be back, with the backlight off." \
		"Check the backlight's pin, and the jumper on a backpack. If it has just come on,
the bl_active_low parameter has to change."
}

# Three data sheets ask for 600 us, but most WS0010 modules are far quicker
offer_speed()
{
	[ "$(cat "$panel/controller")" = ws0010 ] || return 0
	wait_us=$(cat "$panel/instruction_time_us" 2>/dev/null) || return 0
	[ "$wait_us" -gt $QUICK_US ] || return 0

	printf '\n%s\n' "The driver waits $wait_us us after each byte. Many of these OLEDs need far less."
	agrees "Try $QUICK_US us?" || return 0

	put backlight 1
	put instruction_time_us $QUICK_US
	fill 150a150a150a150a
	put text "$letters"
	echo "The panel should be filled with letters again, and none may be missing or wrong."
	if agrees 'Is that what you see?'; then
		echo "To keep $QUICK_US us, write this in place of the panel's line in config.txt, and reboot:"
		config add "${panel##*chardisp}" wait_us=$QUICK_US ||
			echo "    the same line, with wait_us=$QUICK_US"
	elif [ -n "$answer" ]; then
		echo "This panel needs its $wait_us us, then. Leave config.txt as it is."
	fi
	results="$results  right at $QUICK_US us: ${answer:-not answered}
"

	# Bytes that were lost may have left the panel in any state
	put instruction_time_us "$wait_us"
	put reset 1
}

show_patterns()
{
	[ -w "$panel/text" ] ||
		die "no permission to write to $panel: join group video, or use sudo"
	columns=$(cat "$panel/columns")
	rows=$(cat "$panel/rows")

	save
	put idle_timeout_s 0
	put encoding utf-8
	put display 1
	put mode text
	put backlight 1
	for cover in "$panel"/popup "$panel"/row?_left "$panel"/row?_right; do
		put "${cover##*/}" ''
	done

	show_letters
	show_dots
	show_font
	show_dark
	[ "$failed" = 1 ] || [ -z "$answer" ] || offer_speed
	restore
}
