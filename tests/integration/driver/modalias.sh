#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Loading by the device's modalias, as udev does, brings up everything.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

loads()
{
	local module="$3" alias

	sim_fit "$1" "$2" 16x2 && sim_plug && [ ! -e "$DEV" ] || return
	case $module in
	gpio) read -r alias </sys/devices/platform/auxdisplay/modalias ;;
	spi) read -r alias </sys/bus/spi/devices/"$(ls /sys/bus/spi/devices)"/modalias ;;
	i2c) alias=$(cat /sys/bus/i2c/devices/*-003e/modalias) ;;
	esac
	modprobe "$alias" && lcd '\fHello' && shows 'Hello|'
}

while read -r module wiring parts; do
	for part in $parts; do
		check "$part on $wiring" loads "$part" "$wiring" "$module"
		unplug
		for loaded in /sys/module/chardisp_[gsi][p2]* /sys/module/chardisp; do
			rmmod "${loaded##*/}"
		done
	done
done <<END
spi spi ws0010 newhaven surenoo raystar st7032
i2c i2c st7032
gpio 6800-4 ws0010 newhaven surenoo raystar hd44780 nt7605 dm-cog1602 st7032
END

finish
