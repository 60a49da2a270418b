# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2059 # text is a format
# The first panel's terminal. Brings letters.sh and driver.sh.

# shellcheck source=tests/integration/lib/letters.sh
. "$TOP/tests/integration/lib/letters.sh"

# term FORMAT [ARGUMENT...]: write to the terminal, and wait until it is shown
term()
{
	[ -c /dev/ttyLCD0 ] && printf -- "$@" >/dev/ttyLCD0 && put sync 1
}

# gives FORMAT ROWS: on a terminal that was reset
gives()
{
	term '\033c' && term "$1" && shows "$2"
}
