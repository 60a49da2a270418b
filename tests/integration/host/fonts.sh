#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The driver's ROM tables agree with those in tests/integration/fonts, in both directions.

TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

out=$BUILD/fonts

# The cells that are read with confidence, but that eight rows cut off badly
cut_off()
{
	case $1 in
	ws0010-ft01) echo 0xE4 0xE5 0xE8 0xEB 0xF8 0xFD ;;
	ws0010-ft11) echo 0x1B 0xE4 0xEC 0xF2 ;;
	esac
}

# differences TABLE: a line for each
differences()
{
	"$out/rom-dump" "$1" | awk -F '\t' -v cut="$(cut_off "$1")" '
	NR == FNR {
		if ($1 !~ /^0x[1-9A-F]/ || length($2) != 6)
			next
		trusted[$1] = $5 == "y" && !index(cut, $1)
		if (trusted[$1] && !($2 in home))
			home[$2] = $1
		n = split($2 ($4 == "-" ? "" : " " $4), chars, " ")
		for (i = 1; i <= n; i++)
			shows[$1, chars[i]] = listed[chars[i]] = 1
		next
	}
	{ found[$1] = 1 }
	$3 != "twin" && !(($2, $1) in shows) { print $2, "does not show", $1 }
	$3 == "sure" && !trusted[$2] { print $2, "is not to be trusted" }
	$3 == "sure" { sure[$1] = $2 }
	END {
		if (!("U+0041" in home))
			print "the table was not read"
		for (ch in listed)
			if (!(ch in found))
				print ch, "is not found"
		for (ch in home)
			if (sure[ch] != home[ch])
				print ch, "should be at", home[ch]
	}' "$TOP/tests/integration/fonts/$1.tsv" - 2>&1
}

need gcc libc6-dev make
check "the tables build in user space" \
	make -s -C "$TOP/tests/integration/fonts" O="$out" "$out/rom-dump" "$out/glyph-sheet" \
	"$out/table-check"
check "their strings pair up, and no entry hides another" "$out/table-check"

for table in "$TOP"/tests/integration/fonts/*.tsv; do
	table=$(basename "$table" .tsv)
	expect "$table agrees with the driver" "" "$(differences "$table")"
done

finish
