#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: shutdown.sh poweroff|halt|reboot PART WIRING [LAST-BYTES [ATTRIBUTE VALUE]]
# Leave text on a panel and stop the kernel; tests/integration/host/shutdown.sh reads the log.
# cmdline: noreboot

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

up "$2" "$3" 16x2 backlight && lcd "Still\\nrunning${4:-}" && shows 'Still|running' || exit
[ $# -lt 6 ] || { put "$5" "$6" && sleep 2; } || exit

# reboot(2)'s commands. Process 1 powers off when this script ends.
case $1 in
poweroff) exit ;;
halt) command=0xcdef0123 ;;
reboot) command=0x01234567 ;;
esac
echo 0 >"$OUT/status"
perl -e "syscall(169, 0xfee1dead, 0x28121969, $command, 0)"
exit 1
