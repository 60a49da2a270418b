#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The ST7036, with one, two and three rows, on each of its buses.
# soak: yes
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

while read -r panel; do
	check "$panel" works st7036 $panel
	check "$panel: from any state" starts_warm st7036 $panel
	case $panel in
	*-r*) continue ;;
	esac
	check "$panel: refreshed unseen" refreshes_unseen 2000000 st7036 $panel
	check "$panel: and healed" heals_unasked 'stray lose ddram cgram brownout' st7036 $panel
done <<'END'
spi 16x3
spi 8x1 reset
i2c 20x2
i2c 16x3 address=0x3f hz=400000 volts=5
6800-4 16x3
6800-4-r 16x3
6800-8 16x2
END

SUPPLY='contrast ratio booster follower bias three_line_bias table'

defaults()
{
	up st7036 spi 16x3 && reads controller st7036 && state "$SUPPLY" "40 3 0 1 1 1 0" &&
	reads contrast 40 && reads max_contrast 63
}
check "without the booster the bias is 1/4" defaults

# The EA DOGM162 on 3.3 V
from_tree()
{
	unplug && sim_fit st7036 spi 16x2 &&
	plug 'sitronix,contrast = <24>' 'sitronix,follower-ratio = <5>' sitronix,booster &&
	state "$SUPPLY" "24 5 1 1 0 0 0"
}
check "with it, 1/5" from_tree

contrast()
{
	scene && put contrast 63 && state "$SUPPLY" "63 5 1 1 0 0 0" &&
	refuses EINVAL contrast 64 && state cell_changes 0 && scene_stands && clean
}
check "contrast" contrast

read_and_repaired()
{
	up st7036 6800-4-r 16x3 && reads status ok && scene && sleep 10 && reads repairs 0 &&
	sim_do ddram 0x2f 0x41 && sleep 5 && scene_stands && reads repairs 1 && clean
}
check "with R/W, the third row is checked too" read_and_repaired

# N=0 is not for three-line glass
lines_stay()
{
	up st7036 spi 16x3 && lcd 'one\ntwo\nthree\033[Ln\033[LF' && sim_glass &&
	same "${GLASS##*\\!}" "$GLASS" && lcd '\033[Lf\033[LN' && shows 'one|two|three' && clean
}
check "charlcd's one-line mode does not spoil three rows" lines_stay

st7032_too()
{
	up st7032 i2c 16x2 && reads max_contrast 63
}
check "the ST7032 has max_contrast too" st7032_too

refusal_table <<'END'
st7036 spi 16x3;display-width-chars;display-width-chars = <17>
st7036 spi 16x2;display-width-chars;display-width-chars = <21>
st7036 spi 16x2;display-height-chars;display-height-chars = <4>
st7036 spi 16x2;rs-gpios;-rs-gpios
st7036 spi 16x2;sitronix,contrast;sitronix,contrast = <64>
st7036 spi 16x2;wisechip,contrast;wisechip,contrast = <10>
ws0010 8080-8 16x2;wr-gpios;compatible = "sitronix,st7036"
st7032 i2c 16x2;display-height-chars;display-height-chars = <3>
END

finish
