#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The tracepoints.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

TRACING=/sys/kernel/tracing
mount -t tracefs tracefs "$TRACING"

# record COMMAND...: leaves the events in the file "events", without their common fields
record()
{
	: >"$TRACING/trace" && echo 1 >"$TRACING/events/chardisp/enable" && "$@" &&
	echo 0 >"$TRACING/events/chardisp/enable" &&
	sed -n 's/.*: chardisp_//p' "$TRACING/trace" >events
}

text()
{
	up weh001602 6800-4 16x2 && record put text 'Hi\n there' && same "instruction: panel=0 controller=0 code=80
data: panel=0 controller=0 bytes=48 69
instruction: panel=0 controller=0 code=c1
data: panel=0 controller=0 bytes=74 68 65 72 65" "$(cat events)"
}
check "each instruction and each run of data is an event" text

whole()
{
	up "$@" && put text 'Köln\n€' && sim_do restart-stats && record put reset 1 &&
	same "$(awk '{ printf "%s", $3 }' "$SIM/bytes")" \
		"$(sed -n 's/.*\(code=\|bytes=\|nibble=0\)//p' events | tr -d ' \n')"
}
check "they are all that the panel received, on 4 bits" whole ws0010 6800-4 16x2
check "and on SPI" whole ws0010 spi 16x2

second()
{
	up hd44780 6800-4 40x4 && record put row3 x &&
	grep -qx 'data: panel=0 controller=1 bytes=78' events
}
check "they name the controller of a 40x4" second

# The panel takes 130 us, which every wait has to bracket, and some closely
busy_time()
{
	up ws0010 6800-4-r 16x2 instruction_us=130 && record put text '%016d\n%016d' 1 2 &&
	same '34 waits, 0 wrong, close' "$(awk -F '[= ]' '/^busy_wait/ {
			waits++
			wrong += $5 > 130000 || $7 < 127000 || $9
			close_by += $5 > 110000 && $7 < 150000
		}
		END { print waits " waits, " wrong " wrong,", close_by ? "close" : "far" }' events)"
}
check "the waits for the busy flag give the controller's time" busy_time

repairs()
{
	up ws0010 6800-4-r 16x2 && put text Hello && sim_do ddram 0 0x4a && record sleep 3 &&
	same 'repair: panel=0 cause=-5 result=0' "$(grep ^repair events)" &&
	sim_do stuck high && record refuses EIO text Stuck &&
	grep -q '^busy_wait: .* error=-110' events &&
	grep -qx 'repair: panel=0 cause=-[0-9]* result=-110' events && sim_forgive
}
check "a repair gives its cause and its result" repairs

silent()
{
	up weh001602 6800-4 16x2 && : >"$TRACING/trace" && put text Quiet &&
	! grep -q chardisp_ "$TRACING/trace"
}
check "nothing is recorded unasked" silent

finish
