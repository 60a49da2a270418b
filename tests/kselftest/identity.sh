#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The attributes that describe the panel, and those that only trigger something.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

# one_of ATTRIBUTE VALUE...
one_of()
{
	get "$1" && shift || return
	case " $* " in
	*" $VALUE "*) ;;
	*) same "one of $*" "$VALUE" ;;
	esac
}

# between ATTRIBUTE MIN MAX
between()
{
	get "$1" && [ "$VALUE" -ge "$2" ] && [ "$VALUE" -le "$3" ] && return
	same "$2 to $3" "$VALUE"
}

check "controller: is one that the driver has" one_of controller \
	aip31068 hd44780u nt7605 ssd1311 st7032 st7036 us2066 ws0010
check "bus: is one that the driver has" one_of bus \
	6800-4bit 6800-8bit 8080-4bit 8080-8bit spi i2c pcf8574 mcp23008 virtual
check "columns: is 1 to 80" between columns 1 80
expect "rows: there is a file for each" "$ROWS" "$(echo "$ROW_NAMES" | wc -w)"
check "repairs: is a count" between repairs 0 4294967295

if has refresh_interval_ms; then
	check "status: is unverified, since the panel cannot be read" reads status unverified
else
	check "status: is ok" reads status ok
fi

if needs max_contrast; then
	check "max_contrast: is 63 or 255" one_of max_contrast 63 255
fi

for name in controller bus columns rows repairs status max_contrast font_table_available shown; do
	! has $name || check "$name: refuses a write" fails EACCES $name 1
done

resets()
{
	stores text 'reset' && get status && before=$VALUE &&
	put reset '1\n' && reads text reset && reads status "$before"
}

check "sync: takes 1 or an empty line" eval "put sync '1\\n' && put sync '\\n'"
check "reset: keeps the text and the status" resets
for name in sync reset; do
	check "$name: refuses 0 and words" eval "fails EINVAL $name 0 && fails EINVAL $name now"
done

finish
