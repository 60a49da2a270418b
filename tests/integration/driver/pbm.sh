#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# PBM files written to "bitmap". Netpbm makes them, and says what they should look like.
# needs: netpbm
# shellcheck disable=SC2016 # commands for bash

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

cp "$TOP/tests/rig/demo/picture.pbm" plain.pbm
raster <plain.pbm >plain.raw
pbmmake -gray 100 16 | tail -c 208 >old.raw
pamcut -width 80 plain.pbm >narrow.pbm
pbmtext Hello >text.pbm
pbmnoise -randomseed 1 333 201 >big.pbm
pamtopnm -plain big.pbm >big-plain.pbm
{ printf '\357\273\277' && sed 's/$/\r\n\r/' plain.pbm; } >windows.pbm

# expect_from FILE: its top left corner, with unlit dots where it ends
expect_from()
{
	pnmpad -white -right 100 -bottom 16 "$1" | pamcut 0 0 100 16 | tail -c 208 >wanted.raw
}

# send COMMANDS: from bash, over another picture
send()
{
	cat old.raw >"$DEV/bitmap" && bash -c "{ $1; } >$DEV/bitmap"
}

gives()
{
	send "$1" && cmp wanted.raw "$DEV/bitmap"
}

# keeps REASON COMMANDS
keeps()
{
	sleep 5 && dmesg -C || return
	send "$2" 2>/dev/null
	STATUS=$?
	sleep 3 && cmp old.raw "$DEV/bitmap" && dmesg | grep -q "bitmap: .*$1"
}

fails()
{
	keeps "$@" && [ "$STATUS" != 0 ]
}

on_the_glass()
{
	put mode graphic && send 'cat plain.pbm' &&
	tail -n 16 plain.pbm | tr 01 '.#' | diff - "$SIM/dots" && put mode text
}

two_writers()
{
	{ printf 'P1 8 1\n' >&3 && printf 'P1 8 1\n' >&4 && printf 1111 >&3 && printf 0000 >&4 &&
	  printf 1111 >&3 && printf 0001 >&4; } 3>"$DEV/bitmap" 4>"$DEV/bitmap" &&
	{ printf '\001' && head -c 207 /dev/zero; } | cmp - "$DEV/bitmap"
}

# Each sends its header before any sends its dots
many_writers()
{
	cat old.raw >"$DEV/bitmap" && bash -c 'for fd in {10..39}; do
		eval "exec $fd>$0" && echo P1 8 1 >&$fd || exit
	done
	for fd in {10..39}; do
		printf 00000001 >&$fd && cmp <(printf "\1"; head -c 207 /dev/zero) $0 || exit
	done' "$DEV/bitmap"
}

# Long after the driver has logged that the rest has not come
slow_among_others()
{
	cat old.raw >"$DEV/bitmap" && {
		printf 'P4 8 1\n' && sleep 3 && bash -c 'for fd in {10..59}; do
			eval "exec $fd>$0" && echo $fd >&$fd && read -r <$0 || exit
		done' "$DEV/row0" && printf '\001'
	} >"$DEV/bitmap" && { printf '\001' && head -c 207 /dev/zero; } | cmp - "$DEV/bitmap"
}

up ws0010 6800-8 16x2
check "a plain file reaches the glass" on_the_glass

cp plain.raw wanted.raw
check "from bash, a line at a time" gives 'echo "$(<plain.pbm)"'
check "after an empty line" gives 'echo; cat plain.pbm'
check "as Windows saves it" gives 'cat windows.pbm'
check "without its last newline" gives 'printf %s "$(<plain.pbm)"'
check "a header, then a raster" \
	gives 'printf "P4\n# 1 2\n100 16\n"; dd if=plain.raw bs=13 status=none'
check "a bare raster still works" gives 'cat plain.raw'
check "a byte at a time" gives 'dd if=plain.raw bs=1 status=none'
check "in pieces too" gives 'dd if=plain.raw bs=13 status=none'

expect_from narrow.pbm
check "80x16 is padded" gives 'cat narrow.pbm'
check "a byte at a time" gives 'dd if=narrow.pbm bs=1 status=none'
check "the last of several pictures stays" gives 'cat text.pbm narrow.pbm'
expect_from text.pbm
check "what pbmtext writes is padded and cropped" gives 'pbmtext Hello'
expect_from big.pbm
check "a file of several pages" gives 'cat big.pbm'
check "a plain one, through a pipe" gives 'cat big-plain.pbm | cat'
check "in blocks" gives 'dd if=big.pbm status=none'
check "two writers' pieces do not mix" two_writers
check "nor do thirty" many_writers
check "a slow writer outlasts programs that write and read text" slow_among_others

check "a file that is cut off" fails 'fewer dots' 'head -c 100 narrow.pbm'
check "after its first pages" fails 'fewer dots' 'head -c 8000 big.pbm'
check "one that is too long" fails 'more dots' 'sed "s/^100 16/100 15/" plain.pbm'
check "a bad dot on a later page" fails 'neither 0 nor 1' 'sed "900s/0/x/" big-plain.pbm'
check "lines after a bad one are no raster" fails 'width' 'echo P1; echo 8x1; echo 10101010'
check "a grey picture" fails 'P1 or P4' 'pgmmake 0.5 8 8 | cat'
check "a PNG" fails 'P1 or P4' 'pnmtopng narrow.pbm | cat'
check "a small BMP" fails 'P1 or P4' 'pbmmake -gray 16 16 | ppmtobmp -quiet | cat'
check "an XBM" fails 'P1 or P4' 'pbmmake -gray 8 8 | pbmtoxbm | cat'
check "a line at a time" fails 'P1 or P4' 'printf "%s\n" "$(pbmmake -gray 8 8 | pbmtoxbm)"'
check "a TIFF" fails 'P1 or P4' 'pbmmake -gray 8 8 | pamtotiff >small.tif && head -c 200 small.tif'
check "a file's name" fails 'P1 or P4' 'echo logo.pbm'
check "a file's first byte is logged" keeps unchanged 'head -c 1 narrow.pbm'
check "lines that just stop are logged" keeps unchanged 'printf "P1\n8 2\n10101010\n"'

finish
