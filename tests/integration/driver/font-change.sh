#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# What a change of a WS0010's font table sends.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# sent BYTES: since restart-stats, each with "i" for an instruction or "d" for data
sent()
{
	same "$1" "$(awk '{ print $2 $3 }' "$SIM/bytes" | xargs)"
}

# changes FUNCTION-SET PART WIRING [OPTION...]
changes()
{
	local function="$1" part="$2" wiring="$3"

	shift 3
	up "$part" "$wiring" 16x2 "$@" && put check_interval_ms 0 && put text 'Plain\ntext' &&
	sim_do restart-stats && put font_table english-russian && shows 'Plain|text' &&
	state "font_table data_writes clears" "2 0 0" && clean || return
	[ -z "${wiring%%*-r}" ] || sent "i08 i$function i0c"
}
check "under ASCII text it is a Function Set in the dark" changes 2a weh001602 6800-4
check "also where one is ignored while lit" changes 2a ws0010 6800-4 lit_ignores=1
check "on 8 bits" changes 3a ws0010 8080-8
check "on SPI" changes 3a ws0010 spi
check "behind a backpack" changes 2a ws0010 backpack
check "on a panel that is read" changes 2a ws0010 6800-4-r

# Б is drawn into slot 0 under the first table, and is code a0 in the Russian one
one_cell()
{
	up weh001602 6800-4 16x2 && put text '1Б' && sim_do restart-stats &&
	put font_table english-russian && sent 'i08 i2a i81 da0 i0c' && clean
}
check "only the cells whose codes change follow, still in the dark" one_cell

finish
