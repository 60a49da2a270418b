#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The last message of charlcd, or of its stand-in, reaches the glass before the kernel stops.

TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

OUT=$TOP/build/logs/shutdown

# last_words CHARLCD HOW PART WIRING [LAST-BYTES [ATTRIBUTE VALUE]]
last_words()
{
	charlcd=$1
	shift
	"$TOP/tests/rig/boot" --out "$OUT" --charlcd "$charlcd" "$TOP/tests/integration/guest/shutdown.sh" "$@" \
		>/dev/null && sed -n 's/\r//; s/.*panel0 at shutdown: //p' "$OUT/kernel.log"
}

for charlcd in yes no; do
	while read -r how part wiring glass; do
		expect "$how, charlcd $charlcd: $part $wiring" "$glass violations=0" \
			"$(last_words "$charlcd" "$how" "$part" "$wiring")"
	done <<-END
	poweroff ws0010 6800-4-r Power off.|
	poweroff ws0010 spi Power off.|
	poweroff st7032 i2c Power off.|
	halt hd44780 6800-4 System Halted.|
	reboot hd44780 6800-4 Reloading|System...
	END
done

for charlcd in yes no; do
	expect "after an unfinished escape, charlcd $charlcd" 'Power off.| violations=0' \
		"$(last_words "$charlcd" poweroff hd44780 6800-4 '\033[L-\033[1m')"
done

# backlight: its state at the last shutdown
backlight()
{
	sed -n 's/\r//; s/.*panel0 backlight at shutdown: //p' "$OUT/kernel.log"
}

expect "the message is lit" 1 "$(backlight)"

for charlcd in yes no; do
	expect "a panel that was turned off stays dark, charlcd $charlcd" '| violations=0 0' \
		"$(last_words "$charlcd" poweroff hd44780 6800-4 '\033[L-' display 0) $(backlight)"
	expect "and so does an idle one, charlcd $charlcd" '| violations=0 0' \
		"$(last_words "$charlcd" poweroff ws0010 6800-4 '' idle_timeout_s 1) $(backlight)"
done

# After us, the kernel's pcf857x raises all its lines at once: a read without set-up time
expect 'hd44780 pcf8574' 'Power off.| violations=1' "$(last_words yes poweroff hd44780 pcf8574)"
check "whose one violation is that" grep -aq 'setup: RS and R/W before strobe: 0 ns' "$OUT/kernel.log"

finish
