#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The WS0010's graphic mode.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

PICTURE=$TOP/tests/rig/demo/picture.pbm
raster <"$PICTURE" >picture.raw
tail -n 16 "$PICTURE" | tr 01 '.#' >picture.dots
head -c 208 /dev/zero >black.raw
tr '\0' '\377' <black.raw >white.raw
tr '#' . <picture.dots >black.dots
tr . '#' <picture.dots >white.dots

draws()
{
	same ok "$(store "$DEV/bitmap" <"$1.raw")" && diff "$1.dots" "$SIM/dots"
}

round_trip()
{
	up "$@" && put font_table 2 && put glyph1 0102040810000a15 && lcd 'Text \1\n€' &&
	put mode 'Graphic\r\n' && reads mode graphic && diff black.dots "$SIM/dots" &&
	draws picture && cmp picture.raw "$DEV/bitmap" && draws white && draws black &&
	draws picture &&

	# Checks leave it alone; a restart and text written meanwhile do too
	{ [ ! -e "$DEV/refresh_interval_ms" ] || put refresh_interval_ms 0; } &&
	sim_do restart-stats && sleep 7 && lcd ' 5' && state dot_changes 0 &&
	put reset 1 && diff picture.dots "$SIM/dots" &&

	put mode text && shows 'Text \g1|\g0 5' && cell_has 0 5 0102040810000a15 &&
	state "font_table graphic" "2 0" &&
	put mode graphic && diff picture.dots "$SIM/dots" && reads repairs 0 && clean
}

for wiring in 6800-4 6800-4-r 6800-8-r 8080-4-r spi spi-r; do
	check "$wiring: a picture, and the text again" round_trip ws0010 $wiring 16x2 shared_ram=1
done
check "with separate RAM" round_trip ws0010 6800-4-r 16x2 timing=fast
check "on the Raystar module" round_trip raystar 6800-4 16x2

# longest_zeros: the most zero nibbles in a row that the panel has been sent
longest_zeros()
{
	awk '{ printf "%s", $3 }' "$SIM/bytes" | grep -o '00*' | awk '
		length > most { most = length }
		END { print most }'
}

# Pictures with a few dots at random, and then a blank picture after a white one
guards_zeros()
{
	local seed

	up weh001602 6800-4 16x2 && put refresh_interval_ms 0 && put mode graphic &&
	sim_do restart-stats || return
	for seed in 1 2 3 4 5 6; do
		awk -v seed="$seed" 'BEGIN { srand(seed); print "P1 100 16"
			for (i = 0; i < 1600; i++) print rand() < 0.04 * seed }' >sparse.pbm
		tail -n +2 sparse.pbm | tr -d '\n' | tr 01 '.#' | fold -w 100 >sparse.dots
		echo >>sparse.dots
		raster <sparse.pbm >sparse.raw && draws sparse || return
	done
	same 4 "$(longest_zeros)" && draws white && sim_do restart-stats && draws black &&
	same 4 "$(longest_zeros)" && state "data_writes instructions" "200 $((2 * (2 + 50)))" && clean
}
check "runs of zero nibbles stay short, at one instruction for two blank columns" guards_zeros

up ws0010 6800-8 16x2 && put mode graphic && draws picture

same_again()
{
	sim_do restart-stats && draws picture && state "instructions data_writes" "0 0"
}
check "the same picture costs nothing" same_again

# Columns 96 and 99 of the last row; its other four bits are padding
two_dots()
{
	sim_do restart-stats &&
	printf '\237' | dd of="$DEV/bitmap" bs=1 seek=207 conv=notrunc status=none &&
	state "data_writes dot_changes" "2 2" && same '#..#' "$(tail -c 5 "$SIM/dots")"
}
check "two changed columns cost two bytes" two_dots

too_big()
{
	draws picture && cat white.raw white.raw >twice.raw &&
	same EFBIG "$(store "$DEV/bitmap" <twice.raw)" && cmp picture.raw "$DEV/bitmap" &&
	diff picture.dots "$SIM/dots"
}
check "too much is refused whole" too_big

one_row()
{
	up ws0010 spi 16x1 && [ ! -e "$DEV/mode" ] && [ ! -e "$DEV/bitmap" ]
}
check "a panel of one row has no graphic mode" one_row

finish
