#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The attributes that hold a number or a name.

lib=$(dirname "$0")/lib
# shellcheck source=tests/kselftest/lib/panel.sh
. "$lib/panel.sh"

# takes ATTRIBUTE VALUE...
takes()
{
	attribute=$1
	shift
	for value; do
		stores "$attribute" "$value" || return
	done
}

# number ATTRIBUTE 'GOOD...' 'BAD...': the last good value stays for the later tests
number()
{
	needs "$1" || return 0
	# shellcheck disable=SC2086 # lists
	check "$1: takes $2" takes "$1" $2
	# shellcheck disable=SC2086 # lists
	check "$1: refuses $3 -1 1x" refuses EINVAL "$1" $3 -1 1x
}

number display '0 1' 2
number backlight '0 1' 2
number scroll_step_ms '0 3600000 500' 3600001
number popup_ms '0 3600000 2000' 3600001
number idle_timeout_s '86400 1 0' 86401
number check_interval_ms '100 3600000 0' '99 3600001'
number refresh_interval_ms '100 3600000 0' '99 3600001'

# Only longer waits, since a shorter one may garble the panel
if needs instruction_time_us; then
	get instruction_time_us
	number instruction_time_us "10000 $VALUE" '0 10001'
fi

if needs contrast; then
	get max_contrast
	number contrast "0 $VALUE $((VALUE / 2))" $((VALUE + 1))
fi

check "scroll_step_ms: takes a CRLF or no line end" eval \
	"stores scroll_step_ms '300\\r' 300 && put scroll_step_ms 400 && reads scroll_step_ms 400"

check "encoding: takes raw and utf-8" takes encoding raw utf-8
check "encoding: takes any letter case, and _ for -" eval \
	"stores encoding RAW raw && stores encoding UTF_8 utf-8"
check "encoding: refuses another" refuses EINVAL encoding latin-1 '\n'

finish
