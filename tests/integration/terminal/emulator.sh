#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# In the test kernel: $1, built from compare.c, on panels of several sizes.

# shellcheck source=tests/integration/lib/terminal.sh
. "$TOP/tests/integration/lib/terminal.sh"

compare=$1 writes=$((SOAK ? 3000 : 100))

agrees()
{
	up "$part" "$wiring" "$size" &&
	output=$("$compare" "$seed" "$writes" "$code" 2>&1) && clean && return
	note "$output"
	return 1
}

seed=0
while read -r part wiring size code; do
	seed=$((seed + 1))
	check "$size shows what libvterm does, in $writes writes from seed $seed" agrees
done <<END
hd44780 6800-8 8x1 e1
hd44780 6800-8 16x2 e1
st7036 6800-8 16x3 84
hd44780 6800-8 20x4 e1
hd44780 6800-8 40x4 e1
END

finish
