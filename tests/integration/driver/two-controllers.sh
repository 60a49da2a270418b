#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# A 40x4 is two controllers, and to the user one panel.
# soak: yes
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

# First, while the port is all high, as gpio-pcf857x takes it to be
check "hd44780 pcf8574 40x4" works hd44780 pcf8574 40x4

while read -r panel; do
	check "$panel" works $panel
	check "$panel: from any state" starts_warm $panel
	case $panel in
	*-r*) ;;
	ws0010*)
		check "$panel: refreshed unseen" refreshes_unseen 1500000 $panel
		check "$panel: and healed" heals_unasked 'stray lose ddram cgram brownout' $panel
		;;
	*)
		check "$panel: refreshed unseen" refreshes_unseen 2000000 $panel
		check "$panel: and healed" heals_unasked 'stray lose ddram cgram brownout' $panel
		;;
	esac
done <<'END'
hd44780 6800-4 40x4
hd44780 6800-8-r 40x4
hd44780 backpack 40x4
ws0010 6800-4 40x4
END
for panel in '6800-4-r 27x4' '6800-8 20x4 two' 'backpack 40x4 pins=02145673' \
	'mcp23008 40x4 pins=10234567 hz=400000'; do
	check "hd44780 $panel" works hd44780 $panel
done

one_panel()
{
	up hd44780 6800-4 40x4 && reads columns 40 && reads rows 4 &&
	[ ! -e /sys/class/chardisp/chardisp1 ] &&
	lcd 'one\ntwo\nthree\nfour\nfive' && shows 'five|two|three|four'
}
check "lines run from one half into the other" one_panel

# The old cursor must go before the new one comes
crosses()
{
	lcd '\033[LC\033[LB\033[Lx5y1;' && sim_do restart-stats && lcd '\033[Lx5y2;' &&
	state "cursors cursor_row cursor_strays" "1 2 1" &&
	put row0 top && put row3 bottom && state "cursors cursor_row cursor_column" "1 2 5" &&
	lcd '\033[Lc\033[Lb' && clean
}
check "there is one cursor, also while it crosses" crosses

# Eight slots for the whole panel, the same in both halves
drawn()
{
	local top

	put text 'ť č\n\n\nř š ť' && sim_read cgram && spells 'ť č|||ř š ť' &&
	sim_read pictures && top=${VALUE%% *} && cell_has 3 4 "$top" && clean
}
check "drawn letters in both halves" drawn

scrolls()
{
	put text '\n' && put row3 '%s' 0123456789abcdefghijklmnopqrstuvwxyzABCDEFGH &&
	shows '|||0123456789abcdefghijklmnopqrstuvwxyzABCD' && sleep 3 && sim_glass &&
	[ "${GLASS#|||[1-4]}" != "$GLASS" ] && clean
}
check "a long row scrolls in the bottom half" scrolls

# checked HALF FAULT
checked()
{
	sim_do controller "$1" && sim_do "$2" && sleep 5 && sim_forgive && scene_stands
}
up hd44780 6800-4-r 40x4
scene
for half in 0 1; do
	for fault in 'ddram 0x67 0x2a' 'cgram 17 ^1' stray; do
		check "with R/W, controller $half is repaired after $fault" checked $half "$fault"
	done
done

refusal_table <<'END'
hd44780 6800-4 40x4;display-width-chars;enable-gpios = <&gpio 10 0>
hd44780 6800-4 40x4;display-width-chars;display-width-chars = <41>
hd44780 6800-4 40x4;\(display-height-chars\|enable-gpios\);display-height-chars = <2>
hd44780 6800-4 40x4;enable-gpios;enable-gpios = <&gpio 10 0>, <&gpio 17 0>, <&gpio 18 0>
hd44780 6800-4 40x4;enable-gpios;enable-gpios = <&gpio 10 0>, <&gpio 10 0>
hd44780 6800-4 40x4;st7032;compatible = "sitronix,st7032"
hd44780 6800-4 40x4;nt7605;compatible = "novatek,nt7605"
hd44780 backpack 40x4;display-width-chars;backpack-enable-pins = <2>
hd44780 backpack 40x4;backpack-enable-pins;backpack-enable-pins = <2 2>
END

finish
