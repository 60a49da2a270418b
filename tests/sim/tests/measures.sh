#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: it measures what an onlooker would see.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# after NAME VALUES KEY...: as "has", and then counts afresh
after()
{
	has "$@"
	sim_do restart-stats
}

lit hd44780 6800-4-r 16x2
sim_do restart-stats
data 41 20 42
instruct 80
data 41
fetch 0 2
instruct 80
fetch 1 2
trace bytes
expect "the trace of bytes" 'd 41|d 20|d 42|i 80|d 41|i 80' "$VALUE"
after "transfers and changes" '2 4 1 1 16 2' \
	instructions data_writes status_reads ram_reads strobes cell_changes

instruct 18
after "a shift" '3 0' cell_changes blanks
instruct 02 08 0c
after "display off and on" '7 1' cell_changes blanks
instruct 0e c3
after "the cursor is counted apart" '0 2 1 3' cell_changes cursor_changes cursor_row cursor_column
instruct 0c 01 01
after "Clear" '2 1 1' cell_changes blanks blank

instruct 48
data 00 00 00 00 00 00 00 00
instruct 80
data 01
instruct 48
data e4
instruct 80
data 09
trace changes
expect "a glyph changes with its dots, not with its code" '0 0 01 0400000000000000' "$VALUE"
sim_read codes
expect "codes" '09 20' "${VALUE%"${VALUE#?????}"}"
sim_do restart-stats

data 41 42
steps +50000000
data 43
sim_get first_change_ns last_change_ns longest_gap_ns now_ns
# shellcheck disable=SC2086 # a list
set -- $VALUE
expect "times, in ms" '64 57 7' \
	"$((($2 - $1) / 1000000)) $(($3 / 1000000)) $((($4 - $2) / 1000000))"

lit hd44780 6800-8 16x2 backlight
data 41 42
instruct 0e
sim_do restart-stats
instruct 0c 80
data 41
instruct 82 0e
sim_get longest_cursor_ns
expect "a cursor that is hidden while it moves" 28 $((VALUE / 1000000))
after "never strays" '0 0' cursor_strays longest_wrong_ns
instruct 80 82 40 82
after "one that is not does, in CGRAM too" 2 cursor_strays
instruct 80
data 43 44
instruct 81
data 42
sim_get longest_wrong_ns
expect "a cell that is still wrong" 28 $((VALUE / 1000000))
has "is counted" '1 0' wrong_cells right_at_ns
instruct 80
data 41
steps $BACKLIGHT=1 +3000000 $BACKLIGHT=0 +9000000
sim_get longest_wrong_ns backlight_ns wrong_cells right_at_ns last_change_ns
# shellcheck disable=SC2086 # a list
set -- $VALUE
expect "until it is right" "35 0 $5" "$(($1 / 1000000)) $3 $4"
expect "the backlight's time" 3000000 "$2"

lit ws0010 6800-4 16x2
after "no Function Set has reached a lit WS0010" '0 0' lit_function_sets lit_function_accidents
sim_reboot
instruct 28 08 28 0c
after "a reboot leaves it lit, and one does" '1 0' lit_function_sets lit_function_accidents
sim_do lose
instruct 82 80
after "one made of two bytes' nibbles" '0 1' lit_function_sets lit_function_accidents
nibbles 0 0 0 0 0 2
instruct 28
after "and one after the zeros" '1 0' lit_function_sets lit_function_accidents
sim_forgive

lit ws0010 6800-8 16x2
sim_do restart-stats
instruct 08 30 38 0c 01
sim_get longest_dark_ns
expect "the longest dark spell, in ms" 21 $((VALUE / 1000000))
after "what happened in it and after it" '2 1' line_count_changes clears

lit hd44780 6800-8 40x2
sim_do warm 1 8
instruct 38 0c
sim_do restart-stats
count=0
while [ $((count += 1)) -le 60 ]; do
	instruct 18
done
sim_get cell_changes changes_lost
expect "the trace is bounded" "4096 4096" "$(wc -l <"$SIM/changes") $((${VALUE% *} - ${VALUE#* }))"

sim_use 1
sim_fit hd44780 6800-8 8x1
sim_use 0
instruct 01
data 41
sim_use 1
has "panels are independent" '0 0' instructions strobes
sim_use 0

instruct a8
sim_fit hd44780 6800-8 16x2
expect "the total survives refitting" 1 "$(sim_violations)"
sim_forgive
expect "until it is forgiven" 0 "$(sim_violations)"

finish
