#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Fonts, glyphs, icons and pictures.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

HEART=000a1f1f0e040000

get font_table && font=$VALUE
get font_table_available && fonts=$VALUE
check "font_table_available: lists the one in use" eval \
	"case ' $fonts ' in *' $font '*) ;; *) false ;; esac"

put text 'ä°Ж\n'
for font in $fonts; do
	check "font_table: takes $font, and the text keeps its meaning" eval \
		"stores font_table $font && reads text ä°Ж"
done
check "font_table: refuses a name that is not listed" refuses EINVAL font_table klingon 9

# No chip has Cyrillic in its first table, and each has it in another
picks_cyrillic()
{
	put font_table "${fonts%% *}" && stores font_table_auto 1 && put text 'БГДЖЗИЛП\n' &&
	get font_table && [ "$VALUE" != "${fonts%% *}" ] && reads shown БГДЖЗИЛП
}

if needs font_table_auto; then
	check "font_table_auto: finds the table for Cyrillic" picks_cyrillic
	check "font_table_auto: refuses 2 and words" refuses EINVAL font_table_auto 2 auto
	check "font_table_auto: a write to font_table ends it" eval \
		"put font_table $font && reads font_table_auto 0"
fi

for slot in 0 1 2 3 4 5 6 7; do
	check "glyph$slot: takes 16 hex digits" stores glyph$slot "0${slot}0a1f1f0e04001$slot"
done
check "glyph0: takes dots" stores glyph0 '..... .#.#. ##### ##### .###. ..#.. ..... .....' $HEART
check "glyph1: takes an array in C" stores glyph1 \
	'byte heart[8] = { 0, 0x0a, 0b11111, B11111, 14, 4, 0, 0 };' $HEART
check "glyph0: byte 0 names it" stores row0 'I\000' "I$(printf '\356\200\200')"
check "glyph0: refuses a sixth dot, and words" refuses EINVAL glyph0 '0 0 0 0x20 0 0 0 0\n' 'junk\n'
check "glyph0: an empty line removes it" stores glyph0 ''

if needs icons; then
	check "icons: takes 32 hex digits" stores icons 1f000102040810000000000000000015
	check "icons: refuses a sixth bit, and too few" refuses EINVAL icons '20%030d\n' '1f\n'
	check "icons: an empty line turns all off" stores icons '' "$(printf %032d 0)"
fi

# raster_starts HEX: and the rest of the 208 bytes is dark
raster_starts()
{
	same "$1$(printf "%0$((416 - ${#1}))d" 0)" "$(od -An -v -tx1 "$PANEL/bitmap" | tr -d ' \n')"
}

if needs mode; then
	check "bitmap: takes a plain PBM file, and pads it" eval \
		"put bitmap 'P1\\n4 1\\n1 0 1 1\\n' && raster_starts b0"
	check "mode: takes graphic" stores mode graphic
	check "bitmap: takes a binary one while it is shown" eval \
		"put bitmap 'P4\\n16 1\\n\\125\\252' && raster_starts 55aa"
	check "bitmap: refuses a broken file" eval \
		"fails EINVAL bitmap 'P1\\n2 1\\n1 x\\n' && raster_starts 55aa"
	check "bitmap: refuses a raster that is too long" eval \
		"fails EFBIG bitmap '%0209d' && raster_starts 55aa"
	check "mode: refuses another" refuses EINVAL mode colour 2
	check "mode: the text is kept meanwhile" eval \
		"stores text kept && stores mode text && reads text kept && raster_starts 55aa"
fi

finish
