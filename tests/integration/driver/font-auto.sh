#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# With font_table_auto, the driver picks the font table that shows the screen best.

# shellcheck source=tests/integration/lib/terminal.sh
. "$TOP/tests/integration/lib/terminal.sh"

# picks TEXT TABLE GLASS: the glass is read by the table that the panel itself is in
picks()
{
	put text "$1\\n" && reads font_table "$2" && spells "$3" && clean
}

off_at_first()
{
	reads font_table_auto 0 && put text 'Жизнь\n' && reads font_table english-japanese
}

acts_at_once()
{
	put font_table_auto 1 && reads font_table english-russian && spells 'Жизнь|'
}

other_front_ends()
{
	lcd '\fさくら' && reads font_table english-japanese && spells 'ｻｸﾗ|' &&
	term '\033cЖизнь' && reads font_table english-russian && spells 'Жизнь|'
}

stays_lit()
{
	put text 'Жизнь\n' && sim_do restart-stats && put row1 '21°C\n' && put row1 '22°C\n' &&
	reads font_table english-russian && state blanks 0
}

# For a moment the screen has only Russian, and the Japanese lingers
redraw_stays_lit()
{
	lcd '\fЖизнь\nさくら' && sim_do restart-stats && printf '\fЖизнь\n' >/dev/lcd &&
	sleep 0.02 && lcd 'さくら' && reads font_table english-japanese && state blanks 0
}

# The byte 0xdf is a ROM code, whose look a change of table would alter
rom_code_holds()
{
	put text 'Жизнь\n' && put row1 '\337\n' && put row0 'さくら\n' &&
	reads font_table english-russian &&
	put row1 '\n' && reads font_table english-japanese
}

# hidden_code_holds ROW1 ATTRIBUTE
hidden_code_holds()
{
	put text 'Жизнь\n' && put row1 "$1\\n" && put "$2" 'さくら\n' &&
	reads font_table english-russian && sleep 2.1
}

follows_popup()
{
	put text 'Жизнь\n' && put popup 'さくら\n' && spells 'ｻｸﾗ|' &&
	sleep 2.1 && reads font_table english-russian && spells 'Жизнь|'
}

glyph_is_no_rom_code()
{
	put glyph0 000a1f1f0e040000 && picks '\0さくら' english-japanese '♥ｻｸﾗ|'
}

choosing_ends_it()
{
	refuses EINVAL font_table klingon && reads font_table_auto 1 &&
	put font_table english-russian && reads font_table_auto 0 &&
	picks さくら english-russian '???|'
}

off_keeps_the_table()
{
	put font_table_auto 1 && reads font_table english-japanese &&
	put font_table_auto 0 && picks 'Жизнь' english-japanese 'Жизнь|'
}

up ws0010 6800-8-r 16x2
check "it is off at first" off_at_first
check "turned on, it acts on the text that is there" acts_at_once
check "Japanese" picks さくら english-japanese 'ｻｸﾗ|'
check "Russian" picks Кино english-russian 'Kинo|'
check "ASCII changes nothing" picks Hello english-russian 'Hello|'
check "Greek" picks 'Ψυχή και ζωή' western-european-2 'Ψυχή και ζωή|'
check "through /dev/lcd and the terminal" other_front_ends
check "a table that is as good stays, and the panel does not blink" stays_lit
check "nor does it in a slow redraw" redraw_stays_lit
check "no change while a ROM code is on the screen" rom_code_holds
check "nor while it is under a pop-up" hidden_code_holds '\337' popup
check "nor while it is scrolled out" hidden_code_holds '0123456789abcdef\337' row0
check "a pop-up has its own table" follows_popup
check "a user glyph is no ROM code" glyph_is_no_rom_code
check "only 0 and 1 are taken" refuses EINVAL font_table_auto 2
check "writing font_table turns it off" choosing_ends_it
check "turned off, it leaves the table as it is" off_keeps_the_table

four_wires()
{
	put text 'Καλημέρα κόσμε\n' && get font_table &&
	same "$VALUE" "${VALUE#western}" && logged 0 'refuse font table'
}

up ws0010 6800-4 16x2 && put font_table_auto 1 && dmesg -C
check "four wires: Russian" picks Кино english-russian 'Kинo|'
check "but no Western table, even for Greek" four_wires

up us2066 i2c 16x2 && put font_table_auto 1
check "a US2066: Japanese" picks さくら us2066-c 'ｻｸﾗ|'
check "and Russian" picks ЖЮРИ us2066-b 'ЖЮРИ|'

# Its font_table says which ROM it has
lcd_has_no_choice()
{
	[ ! -e "$DEV/font_table_auto" ] && put text 'Жизнь\n' && reads font_table a00
}

up hd44780 6800-8 16x2
check "an LCD keeps its one ROM" lcd_has_no_choice

finish
