#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The wait after each byte: what each WS0010 module starts with, and instruction_time_us.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# pace US: the gaps between the bytes of a row are that, and a few more for the strobes
pace()
{
	put text '' && put sync 1 && sim_do restart-stats && put text 0123456789abcdef &&
	same "$1" "$(awk '$2 == "d" && last { gap = ($1 - last) / 1000 } { last = $1 }
		END { print int(gap / 10) * 10 }' "$SIM/bytes")"
}

# starts_at US PART
starts_at()
{
	up "$2" 6800-4 16x2 && reads instruction_time_us "$1" && pace "$1" && clean
}
for part in weh001602 weh002004 weg010016 raystar; do
	check "$part waits 50 us" starts_at 50 $part
done
for part in ws0010 newhaven surenoo; do
	check "$part waits 600 us" starts_at 600 $part
done

check "the device tree gives the first value" eval \
	"unplug && plug 'instruction-time-us = <700>' && reads instruction_time_us 700 && pace 700"

too_short()
{
	up ws0010 6800-4 16x2 && put instruction_time_us 50 && pace 50 && sim_glass &&
	[ "$GLASS" != '0123456789abcdef|' ] &&
	put instruction_time_us 600 && sleep 10 && shows '0123456789abcdef|' && sim_forgive
}
check "a wait that is too short loses text, which is back once it is long enough" too_short

for value in 0 10001 -1 fast; do
	check "$value is refused" eval \
		"refuses EINVAL instruction_time_us $value && reads instruction_time_us 600"
done

finish
