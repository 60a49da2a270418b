#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: hello.sh WIRING...
#
# What a user does after the reboot. Prints the device, whether the panel was read,
# and the glass; fails unless that says Hello.

# shellcheck source=tests/pi/guest.sh
. "$TOP/tests/pi/guest.sh"

wire_up "$@" || exit
if ! coldplug || [ ! -c /dev/lcd ]; then
	dmesg | tail -n 15
	exit 1
fi

echo Hello >/dev/lcd
sleep 1

device=$(readlink $PANEL/device)
sim_get status_reads ram_reads
sim_glass
echo "${device##*/} $([ "$VALUE" = '0 0' ] && echo write-only || echo read) $GLASS"
[ "${GLASS%%|*}" = Hello ]
