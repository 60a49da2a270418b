#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# An outside witness: luma.oled works on real WS0010s, so its pictures have to show on ours.
# needs: python3-luma.oled

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"
# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

# PANEL|WRONG PICTURES|VIOLATIONS
{
	for sync in zero_sync=0 data_zeros=0 'data_zeros=0 zeros_widen=1'; do
		for other in float_high=1 float_high=0 lit_ignores=1; do
			echo "4 $sync $other||"
		done
	done
	echo '4 data_zeros=0 instruction_us=40 shared_ram=1 dcdc=0 clear_keeps=1 line_cells=40||'

	# On 8 bits it sends Home with the test bit, which the data sheet forbids
	echo '8 instruction_us=40 lit_ignores=1 dcdc=0||forbidden'

	# With all three it is left with one line, so the panels that it runs on are not like that
	echo '4 data_zeros=0 zeros_widen=1 lit_ignores=1 float_high=0|noise text dot|'

	# It has no guard against blank columns. Users report other modules that lose their
	# phase at those, which is why the default panel does.
	echo '4 data_zeros=1|text dot blank|phase zero_run'
} >wanted

sim_load
cut -d '|' -f 1 wanted |
	PYTHONPATH=$TOP/tests/sim /usr/bin/python3 -B "$TOP/tests/sim/tests/luma_witness.py" >got
sim_forgive

while read -r line; do
	expect "${line%%|*}" "$line" "$(grep -F "${line%%|*}|" got)"
done <wanted

finish
