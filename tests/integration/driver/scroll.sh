#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Long rows scroll. Looks fall between the steps, which are 500 ms apart.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

LONG=0123456789

# after SECONDS GLASS
after()
{
	sleep "$1" && shows "$2"
}

# A row that has just taken its second step
under_way()
{
	put text '\n' && put text '%s\nstill' $LONG && after 2.75 '23456789|still'
}

others_stay()
{
	sim_do restart-stats && sleep 20 &&
	same 'rows 0' "rows $(cut -d' ' -f2 "$SIM/changes" | sort -u)"
}

# goes_on COMMAND...: it does not disturb the first row
goes_on()
{
	under_way && "$@" && after 0.5 '3456789|still'
}

from_bash()
{
	bash -c "printf 'still\\n$LONG\\n' >$DEV/text"
}

bash_rewrites()
{
	put text '\n' && from_bash && after 2.75 'still|23456789' &&
	from_bash && after 0.5 'still|3456789'
}

stops()
{
	under_way && "$@" && sim_do restart-stats && sleep 10 && state cell_changes 0
}

up hd44780 6800-8 8x2
check "the step starts as 500 ms" reads scroll_step_ms 500

put row1 still
put row0 '%s\n' $LONG
check "a long row shows its start" shows '01234567|still'
check "and pauses there" after 1.9 '01234567|still'
check "then steps" after 0.3 '12345678|still'
check "a cell at a time" after 0.5 '23456789|still'
check "its start follows after a gap" after 3 '89   012|still'
check "and pauses again" after 4 '01234567|still'
check "it reads as a whole" reads row0 $LONG
check "the other row is never touched" others_stay

check "the same text does not restart it" goes_on put row0 '%s\r\n' $LONG
check "nor through text" goes_on put text '%s\nstill\n' $LONG
check "nor a write to the other row" goes_on put row1 still
check "nor one from /dev/lcd" goes_on lcd '\033[Lx0y1;still'
check "nor a new font table" goes_on put font_table a02
check "nor the same step" goes_on put scroll_step_ms 500
check "nor bash, writing a line at a time" bash_rewrites
under_way && put row0 012345678X
check "another text does" after 1 '01234567|still'

check "a short text ends it" stops put row0 short
check "so does /dev/lcd, in that row" stops lcd '\033[HX'
check "which stays where it was" shows 'X3456789|still'
check "and a step of 0" stops put scroll_step_ms 0
check "which cuts the row off" shows '01234567|still'
check "but keeps its text" reads row0 $LONG

put scroll_step_ms 100
check "another step" after 0.55 '23456789|still'
for bad in -1 3600001 fast 1.5; do
	check "a step of $bad is refused" refuses EINVAL scroll_step_ms '%s' $bad
done
check "and changes nothing" reads scroll_step_ms 100

put row0 '%s' 'ääääääää'
check "cells count, not bytes" after 5 '\xe4\xe4\xe4\xe4\xe4\xe4\xe4\xe4|still'

finish
