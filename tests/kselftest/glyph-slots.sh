#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Drawn letters share CGRAM with the user's glyphs.

# shellcheck source=tests/kselftest/lib/letters.sh
. "$TOP/tests/kselftest/lib/letters.sh"

BOX=1f1111111111111f

user_takes_a_drawn_slot()
{
	put text 'ąć' && shows '\g0\g1|' && put glyph0 "$BOX" && spells 'ąć|' &&
	put row1 '\0' && cell_has 1 0 "$BOX" && spells "ąć|$(printf '\356\200\200')"
}

all_slots_are_the_users()
{
	for slot in 0 1 2 3 4 5 6 7; do
		lcd '\033[LG%d%s;' "$slot" "$BOX" || return
	done
	put text 'żółć €\\ Ж' && shows 'zolc E/ Z|' && sim_read cgram &&
	same "$BOX|$BOX|$BOX|$BOX|$BOX|$BOX|$BOX|$BOX" "$VALUE"
}

freed_slot_is_used()
{
	put glyph6 '\n' && reads glyph6 '' && spells 'żolc E/ Z|'
}

# Eleven drawn letters pass by, up to nine at a time
scrolling_reuses_slots()
{
	put text 'ąćęłńóśźż       čř' && spells 'ąćęłńóśźz|' &&
	sleep 2.2 && spells 'ćęłńóśźż       c|' &&
	sleep 1 && spells 'łńóśźż       čř|'
}

up ws0010 6800-4-r 16x2
check "a drawn letter gives way to the user" user_takes_a_drawn_slot
check "with no slot left, letters are plain" all_slots_are_the_users
check "until one is freed" freed_slot_is_used

up ws0010 6800-4-r 16x2
check "scrolling reuses slots" scrolling_reuses_slots

up ws0010 spi 16x2 timing=fast
check "never a wrong glyph on an OLED" slot-churn 8 1 300
up hd44780 6800-8 16x2
check "nor on an LCD" slot-churn 8 2 300
up st7032 i2c 16x2 opr=2
check "nor on an ST7032 with six slots" slot-churn 6 3 300

finish
