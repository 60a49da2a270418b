#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The same screen checks on every valid pair of chip and bus, on every size, and
# on every variant that the sources disagree on.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

ON_6800='6800-4 6800-4-r 6800-8 6800-8-r'
ON_8080='8080-4 8080-4-r 8080-8 8080-8-r'
ON_SPI='spi spi-r spi-gpio spi-gpio-r'
MAIN='6800-4 6800-4-r 6800-8 6800-8-r spi spi-r'
SMALL='8x1 8x2 16x1 16x1-split 12x2 16x2'
ALL="$SMALL 20x2 40x2 16x4 20x4"

# PARTS; WIRINGS; SIZES; OPTIONS. Each line stands for all its combinations.
TABLE="
ws0010 newhaven surenoo raystar; $ON_6800 $ON_8080 $ON_SPI pcf8574; 16x2;
hd44780 nt7605 dm-cog1602 st7032; $ON_6800 pcf8574; 16x2;
st7032; spi spi-gpio i2c; 16x2;
st7032; 6800-4-r spi i2c; 16x2; reset opr=2
ws0010 hd44780; 6800-4-r 6800-8; $ALL;
nt7605; 6800-4-r; $SMALL 20x2;
st7032; i2c; $SMALL;
ws0010; $MAIN; 16x2; timing=fast gpio_ns=0
ws0010; $MAIN; 16x2; clear_keeps=1 dcdc=0 burst=0
ws0010; $MAIN; 16x2; zero_sync=0 float_high=0
ws0010; $MAIN; 40x2; line_cells=40 dummy_read=1 spare_steps=1 cgram_bits=1
hd44780 nt7605 st7032; $ON_6800; 16x2; timing=fast gpio_ns=0 clear_keeps=1 float_high=0
ws0010; $ON_6800 8080-4 8080-8-r; 16x2; posted=1
"

LETTERS='ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-=:,.!?#@'
LETTERS=$LETTERS'<>()$&;_'

# Sets FULL to a different letter in every cell, and BLANK, as sim_glass gives them
screens()
{
	local rest="$LETTERS" cut='' i

	i=0
	while [ $((i += 1)) -le "$cols" ]; do
		cut="$cut?"
	done
	FULL='' BLANK='' TEXT='' i=0
	while [ $((i += 1)) -le "$rows" ]; do
		# shellcheck disable=SC2295 # a pattern
		LAST=${rest%"${rest#$cut}"} rest=${rest#$cut}
		FULL=${FULL:+$FULL|}$LAST TEXT="$TEXT$LAST\\n"
		[ "$i" = 1 ] || BLANK="$BLANK|"
	done
}

screen_checks()
{
	local status=unverified blinks=0

	# A write-only OLED's refresh has a dark spell, which refresh.sh looks at
	case $part:$wiring in
	*-r) status=ok ;;
	ws0010:* | newhaven:* | surenoo:* | raystar:*) blinks=1 ;;
	esac
	cols=${size%x*} rows=${size#*x}
	rows=${rows%-split}
	screens

	up "$part" "$wiring" "$size" "$@" && shows "$BLANK" &&
	reads columns "$cols" && reads rows "$rows" &&
	echo Hello >/dev/lcd && sleep 0.1 && shows "Hello$BLANK" &&
	lcd "\\f$TEXT" && shows "$FULL" && reads text "$FULL" &&

	# One cell, in the last place, with a glyph; and the cursor
	put glyph3 0102040810000a15 &&
	lcd '\033[Lx%dy%d;\003' $((cols - 1)) $((rows - 1)) &&
	cell_has $((rows - 1)) $((cols - 1)) 0102040810000a15 &&
	lcd '\033[Lx5y%d;\033[LC' $((rows - 1)) &&
	state "cursor cursor_row cursor_column" "1 $((rows - 1)) 5" &&

	# Left alone, a healthy panel stays as it is through a check or a refresh
	sim_do restart-stats && sleep 7 &&
	state "blanks cell_changes" "$blinks $((2 * blinks * cols * rows))" &&
	state "cursor cursor_row cursor_column" "1 $((rows - 1)) 5" &&
	lcd '\033[Lc' && put display 0 && shows "$BLANK" && put display 1 &&
	put text "$TEXT" && shows "$FULL" &&

	# A warm start, from what a crashed program might leave
	unplug && sim_do warm $((seed += 1)) && plug && put text "$TEXT" && shows "$FULL" &&
	reads status "$status" && reads repairs 0 && clean
}

seed=0
while IFS=';' read -r parts wirings sizes options; do
	for part in $parts; do
		for wiring in $wirings; do
			for size in $sizes; do
				# shellcheck disable=SC2086 # a list
				check "$part $wiring $size$options" screen_checks $options
			done
		done
	done
done <<END
$TABLE
END

finish
