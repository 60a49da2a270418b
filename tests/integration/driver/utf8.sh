#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# UTF-8 and ROM codes side by side on /dev/lcd, and the "encoding" attribute.

# shellcheck source=tests/integration/lib/letters.sh
. "$TOP/tests/integration/lib/letters.sh"

ACUTE='\314\201'
FIFTEEN=0123456789abcde

# gives GLASS FORMAT...: after a write() each, and no sync
gives()
{
	local glass="$1" format

	shift
	lcd '\f' || return
	for format; do
		# shellcheck disable=SC2059 # it is one
		printf "$format" >/dev/lcd && sleep "$pause" || return
	done
	sleep 0.1
	spells "$glass"
}

# codes GLASS FORMAT: the same, for the codes themselves
codes()
{
	# shellcheck disable=SC2059 # it is one
	lcd '\f' && printf "$2" >/dev/lcd && sleep 0.1 && shows "$1"
}

split_leaves_no_trace()
{
	lcd '\fabcd\r' && sim_do restart-stats &&
	printf '\342' >/dev/lcd && sleep 0.01 && printf '\202' >/dev/lcd && sleep 0.01 &&
	lcd '\254' && spells '€bcd|' && state cell_changes 1
}

cursor_counts_cells()
{
	lcd "\\f\\033[LCö€e$ACUTE" && state "cursor_row cursor_column" "0 3" && lcd '\033[Lc'
}

pause=0.01
up ws0010 6800-4-r 16x2

check "a degree sign" codes '21.5\xdfC|' '21.5°C'
check "an umlaut" codes 'K\xefln|' 'Köln'
check "a backslash and a tilde are drawn" gives 'C:\~|' 'C:\\~'
check "typography turns into ASCII" gives "\"it's\" - 5 m|" '“it\342\200\231s” — 5\302\240m'
check "the unknown takes one cell" gives 'a?b?c|' 'a語b😀c'
check "the cursor counts cells" cursor_counts_cells
check "so does backspace" gives 'öx|' 'ö€\bx'
check "a whole row of three-byte characters" gives '€€€€€€€€€€€€€€€€|x' '€€€€€€€€€€€€€€€€€€\nx'

check "two bytes in the last column" gives "${FIFTEEN}ö|x" "${FIFTEEN}öz\\nx"
check "three" gives "$FIFTEEN€|x" "$FIFTEEN€z\\nx"
check "four" gives "$FIFTEEN?|x" "$FIFTEEN😀z\\nx"
check "three in the last but one" gives "${FIFTEEN%e}€z|" "${FIFTEEN%e}€z"
check "in the last cell of all" gives '|               €' '\033[Lx15y1;€'

check "a combining accent" gives 'café!|' "cafe$ACUTE!"
check "composed into a ROM's letter" codes 'K\xefln|' 'Ko\314\210ln'
check "in the last column" gives "${FIFTEEN}é|" "${FIFTEEN}e$ACUTE"
check "on a letter past the edge" gives "${FIFTEEN}e|" "${FIFTEEN}ea$ACUTE"
check "on nothing" gives 'e|x' "e\\n${ACUTE}x"
check "that makes no letter" gives 'qx|' "q${ACUTE}x"
check "a byte-order mark" gives 'Hi|' '\357\273\277Hi'
check "zero width leaves the next cells alone" gives 'abcd|' 'abcd\ra\342\200\213'
check "a variation selector" gives '♥!|' '❤\357\270\217!'

for pause in 0.01 1; do
	check "split, $pause s apart" gives 'Köln|' 'K\303' '\266ln'
	check "in three" gives 'a€cd|' 'abcd\ra\342' '\202' '\254'
	check "in the last column" gives "$FIFTEEN€|" "$FIFTEEN\\342" '\202' '\254'
	check "before and within an accent" gives 'éx|' e '\314' '\201x'
done
check "a quick split shows nothing in between" split_leaves_no_trace

check "a ROM code" codes '21\xdfC|' '21\337C'
check "as the last byte" codes '21\xdf|' '21\337'
check "in the last column" codes "$FIFTEEN\\xdf|" "$FIFTEEN\\337"
check "two that begin a character" codes '\xe2\x82|' '\342\202'
check "and are not continued" codes '\xe2\x82x|' '\342\202x'
check "before a character" codes '\xdf\xef|' '\337ö'
check "before a newline" codes '\xdf|\xb1' '\337\n\261'
check "before a move" codes '\xdf   \xb1|' '\337\033[Lx4;\261'
check "overlong and surrogate forms" codes '\xc0\xaf\xed\xa0\x80|' '\300\257\355\240\200'
check "a bar of full blocks" codes '\xff\xff\xff|' '\377\377\377'
check "below the space, and DEL" codes '\x10\x1f\x7f|' '\020\037\177'
check "named by U+E0xx" codes '\x5c~\x1b|' '\356\201\234\356\201\276\356\200\233'

check "the encoding starts as UTF-8" reads encoding utf-8
check "a bad one is refused" refuses EINVAL encoding latin1
lcd '\fö'
put encoding 'RAW\r\n'
check "raw" reads encoding raw
check "leaves the screen alone" shows '\xef|'
check "decodes nothing" codes '\xc3\xb6\xc3\xbd|' 'ö\303\275'
check "draws nothing" codes '\x5c~|' '\\~'
put row1 'ö'
check "in sysfs either" shows '\x5c~|\xc3\xb6'
lcd '\f\303' && put encoding utf_8
lcd '\266'
check "a raw byte does not join with a later one" shows '\xc3\xb6|'
check "UTF-8 again" codes '\xef|' 'ö'

finish
