#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: font-tables.sh [TEXT]
#
# Show the text in each font table for three seconds, and print what the panel made of it.

cd /sys/class/chardisp/chardisp0 || exit
before=$(cat font_table) auto=$(cat font_table_auto 2>/dev/null)
trap 'echo "$before" >font_table; [ "$auto" != 1 ] || echo 1 >font_table_auto' EXIT
trap exit INT TERM

read -r tables <font_table_available
for table in $tables; do
	echo "$table" >font_table || continue
	printf '%s\n' "${1:-Åse Жук さくら}" "$table" >text
	printf '%-20s %s\n' "$table" "$(head -n 1 shown)"
	sleep 3
done
