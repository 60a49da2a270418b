#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: hello.sh PANEL...
#
# What a user does after the reboot. A PANEL is the arguments of wire_up, and perhaps "?" and
# keys of the simulator's state. Prints for each its device, whether it was read, the glass
# and that state; fails unless the first says Hello.

# shellcheck source=tests/integration/packaging/guest.sh
. "$TOP/tests/integration/packaging/guest.sh"

number=0
for panel; do
	sim_use $number
	# shellcheck disable=SC2086 # a list
	wire_up ${panel%\?*} || exit
	number=$((number + 1))
done
if ! coldplug || [ ! -c /dev/lcd ]; then
	dmesg | tail -n 15
	exit 1
fi

# A PCF8574 powers up in the middle of a read
while [ $number != 0 ]; do
	number=$((number - 1))
	sim_use $number
	sim_do restart-stats
done

echo Hello >/dev/lcd
for further in "${PANEL%0}"[1-3]; do
	[ -d "$further" ] || continue
	echo "${further##*/}" >"$further/row$(($(cat "$further/rows") - 1))"
done
sleep 1

for panel; do
	sim_use $number
	device=$(readlink "${PANEL%0}$number/device")
	sim_get status_reads ram_reads
	[ "$VALUE" = '0 0' ] && reads=write-only || reads='read'
	VALUE=
	# shellcheck disable=SC2086 # a list
	[ "${panel#*\?}" = "$panel" ] || sim_get ${panel#*\?}
	sim_glass
	result=${result:+$result; }"${device##*/} $reads $GLASS${VALUE:+ $VALUE}"
	number=$((number + 1))
done
echo "$result"
sim_use 0
sim_glass
[ "${GLASS%%|*}" = Hello ]
