#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Random bytes into /dev/lcd and every attribute end with the glass equal to the
# model: from one writer, and from several while faults are injected.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

survives()
{
	# shellcheck disable=SC2086 # a list
	up "$part" "$wiring" "$size" $options && result=$(fuzz "$seed" "$rounds" "$how" 2>&1)
	status=$?
	note "$result"
	clean && [ "$status" = 0 ]
}

seed=0
while read -r how rounds part wiring size options; do
	seed=$((seed + 1))
	check "$how, seed $seed: $part $wiring $size" survives
done <<END
alone 30 ws0010 6800-4-r 16x2 timing=fast
alone 20 ws0010 spi 20x4 shared_ram=1
alone 30 hd44780 6800-8-r 20x4 backlight
alone 20 hd44780 6800-4 16x1-split
alone 20 nt7605 6800-4 16x1
alone 20 st7032 i2c 16x2
crowd 15 ws0010 6800-4-r 16x2
crowd 10 ws0010 spi-r 20x2 timing=fast
crowd 15 hd44780 6800-8-r 20x4 backlight
crowd 15 st7032 6800-4-r 16x2
crowd 10 st7032 i2c 16x2
END

finish
