#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The attributes that hold text.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

UTF16='\377\376H\000i\000'
LONG_LINE='%01025d'

# The screen with a letter in each row, as it is written and as it reads
written='' screen=''
for row in $ROW_NAMES; do
	written="$written${written:+\\n}r${row#row}" screen="$screen${screen:+|}r${row#row}"
done

check "text: fills every row" stores text "$written" "$screen"
check "text: ignores lines beyond the last row" stores text "$written\\nspare" "$screen"
check "text: blanks the rows that it has no line for" stores text 'one'
check "text: reads UTF-8 as it was written" stores text 'ä°Ж'
check "text: drops colours and CRLF" stores text '\033[1;32mOK\033[0m\r' OK
check "text: refuses too much" refuses EMSGSIZE text "$LONG_LINE" '%04096d'
check "text: refuses UTF-16" refuses EILSEQ text "$UTF16"
check "text: an empty line clears it" stores text ''

for row in $ROW_NAMES; do
	check "$row: takes a line" stores "$row" "r${row#row}"
done
check "row0: leaves the other rows alone" eval "stores row0 r0 && reads text '$screen'"
check "row0: a CR starts it again" stores row0 '10%%\r20%%' '20%'
check "row0: refuses too much" refuses EMSGSIZE row0 "$LONG_LINE"
check "row0: refuses UTF-16" refuses EILSEQ row0 "$UTF16"

repeat "$COLS" ab
check "row0: keeps all of a line that is too long" stores row0 "$VALUE"

raw_bytes()
{
	put encoding raw && put row0 '\303\244\n' && put encoding utf-8 &&
	reads row0 "$(printf '\356\203\203\356\202\244')"
}
check "encoding: with raw, the two bytes of an ä are two ROM codes" raw_bytes

finish
