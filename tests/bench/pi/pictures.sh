# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-gpio,chip=weh001602,refresh_ms=0
# dtoverlay=revision
# cmdline: iomem=relaxed
#
# On the emulated Pi: print what a picture costs, as times.sh prints times. RPi.GPIO
# writes to the pins' registers through /dev/mem, which is luma.oled's fastest way.

set -e
. /guest.sh

wire panel ws0010 16x2 gpio rs=20 e=21 data=6,13,19,26

for driver in luma chardisp; do
	[ $driver = luma ] || modprobe chardisp-gpio
	figures=$(count counting python3 /pictures.py $driver)
	echo "= $driver picture $figures"
	glass "$driver: the picture" panel "$(cat /tmp/dots)"
done

conclude
