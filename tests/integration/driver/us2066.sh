#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The US2066 and the SSD1311, on each of their buses.
# soak: yes
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

while read -r panel; do
	check "$panel" works $panel
	check "$panel: from any state" starts_warm $panel
	check "$panel: refreshed unseen" refreshes_unseen 0 $panel

	# Only the reset line, which blanks the glass, restores the order of nibbles
	case $panel in
	*-4*) kinds='ddram cgram brownout' ;;
	*) kinds='stray lose ddram cgram brownout warm' ;;
	esac
	check "$panel: and healed" heals_unasked "$kinds" $panel
done <<'END'
us2066 i2c 20x4
ssd1311 i2c 16x2 address=0x3d hz=100000 awaiting=1
us2066 spi 20x2 awaiting=2 neighbour=1
us2066 6800-8 16x3
us2066 6800-4 16x2 reset
us2066 8080-8 8x1
ssd1311 8080-4 20x4 reset
END
check "on spi-gpio" works us2066 spi-gpio 16x2

never_read()
{
	up us2066 6800-8-r 16x2 && put text Hello && sleep 10 && reads status unverified &&
	state "status_reads ram_reads" "0 0" && clean
}
check "it is not read, even with R/W" never_read

fast_spi()
{
	unplug && sim_fit us2066 spi 16x2 && plug 'spi-max-frequency = <10000000>' &&
	put text Hello && shows 'Hello|' && clean
}
check "SPI is held to 1 MHz" fast_spi

REGISTERS='contrast direction segments gpio_vsl deselect font_table'

defaults()
{
	up us2066 i2c 16x2 && reads controller us2066 && state "$REGISTERS" "127 2 16 0 64 1" &&
	reads contrast 127 && reads max_contrast 255 && reads font_table us2066-b
}
check "the defaults" defaults

contrast()
{
	scene && put contrast 255 && state contrast 255 && put contrast 0 && state contrast 0 &&
	refuses EINVAL contrast 256 && refuses EINVAL contrast -1 && reads contrast 0 &&
	put contrast 120 && state "contrast re sd pending cell_changes" "120 0 0 0 0" &&
	scene_stands && sim_do brownout && sleep 10 && state contrast 120 && sim_forgive
}
check "contrast, which outlasts a brown-out" contrast

# The ROMs have these in different places, or not at all
rom()
{
	put font_table "$1" && state font_table "$2" && spells '$@[\]_{}~|Köln é ♥' && clean
}
up us2066 i2c 16x2
put text '$@[\\]_{}~\nKöln é ♥'
check "ROM A" rom us2066-a 0
check "ROM C" rom us2066-c 2
check "ROM B" rom us2066-b 1

all_of_ascii()
{
	up us2066 i2c 20x4 && put text '!"#$%%&'\''()*+,-./:;<=>\n?@[\\]^_`{|}~' &&
	shows '!"#$%&'\''()*+,-./:;<=>|?@[\x5c]^_`{|}~||'
}
check "the default ROM has all of ASCII" all_of_ascii

# module "OPTION..." "REGISTER-VALUE..." PROPERTY...
module()
{
	local registers="$2"

	unplug && sim_fit us2066 i2c 16x2 $1 && sim_do warm 5 && shift 2 && plug "$@" &&
	put text 'Hello\nworld' && shows 'Hello|world' && state "$REGISTERS" "$registers" &&
	sleep 6 && state "$REGISTERS" "$registers" && clean
}
check "mounted upside down" module direction=1 '127 1 16 0 64 1' 'rotation = <180>'
check "with other glass" module 'direction=1 segments=0' '200 1 0 0 48 2' \
	'wisechip,scan-direction = <1>' 'wisechip,segment-pins = <0>' 'wisechip,contrast = <200>' \
	'wisechip,deselect-level = <0x30>' 'font-table = "us2066-c"'
check "that glass upside down" module direction=2 '127 2 16 0 64 1' \
	'wisechip,scan-direction = <1>' 'rotation = <180>'
check "with its supply on the chip's GPIO" module needs_gpio=1 '127 2 16 3 64 1' \
	'wisechip,gpio-vsl = <3>'

shifts()
{
	up us2066 i2c "$1" && lcd 'Hello\nworld\033[LL' && shows "$2" &&
	lcd '\033[LR\033[LR' && shows "$3" && lcd '\fHi' && shows "$4" && clean
}
check "the display shifts" shifts 16x2 'ello|orld' ' Hello| world' 'Hi|'

refusal_table <<'END'
us2066 i2c 16x2;display-width-chars;display-width-chars = <21>
us2066 i2c 16x2;display-height-chars;display-height-chars = <5>
us2066 6800-4 16x2;reset-gpios
us2066 8080-4 16x2;reset-gpios
us2066 spi 16x2;rs-gpios;rs-gpios = <&gpio 8 0>
us2066 spi 16x2;winstar,sdo-connected;winstar,sdo-connected
us2066 6800-8 20x4;two enable lines;enable-gpios = <&gpio 10 0>, <&gpio 17 0>
us2066 i2c 16x2;font-table;font-table = "a00"
us2066 i2c 16x2;rotation;rotation = <90>
us2066 i2c 16x2;wisechip,contrast;wisechip,contrast = <256>
us2066 i2c 16x2;wisechip,scan-direction;wisechip,scan-direction = <4>
us2066 i2c 16x2;wisechip,segment-pins;wisechip,segment-pins = <0x100>
us2066 i2c 16x2;wisechip,gpio-vsl;wisechip,gpio-vsl = <0x100>
us2066 i2c 16x2;wisechip,deselect-level;wisechip,deselect-level = <0x50>
us2066 i2c 16x2;sitronix,contrast;sitronix,contrast = <10>
hd44780 6800-4 16x2;rotation;rotation = <180>
st7032 i2c 16x2;wisechip,contrast;wisechip,contrast = <10>
END

finish
