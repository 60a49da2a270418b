#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# charlcd's last message reaches the glass before the kernel stops.

TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

OUT=$TOP/build/logs/shutdown

last_words()
{
	"$TOP/tests/rig/boot" --out "$OUT" "$TOP/tests/guest/shutdown.sh" "$@" >/dev/null &&
	sed -n 's/\r//; s/.*panel0 at shutdown: //p' "$OUT/kernel.log"
}

for panel in 'ws0010 6800-4-r' 'ws0010 spi' 'st7032 i2c'; do
	# shellcheck disable=SC2086 # a list
	expect "$panel" 'Power off.| violations=0' "$(last_words $panel)"
done

# After us, the kernel's pcf857x raises all its lines at once: a read without set-up time
expect 'hd44780 pcf8574' 'Power off.| violations=1' "$(last_words hd44780 pcf8574)"
check "whose one violation is that" grep -aq 'setup: RS and R/W before strobe: 0 ns' "$OUT/kernel.log"

finish
