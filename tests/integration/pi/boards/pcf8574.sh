# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-pcf8574

. /guest.sh

wire auxdisplay hd44780 16x2 pcf8574 address=0x27 rs=0 rw=1 e=2 light=3 data=4,5,6,7
coldplug
hello auxdisplay
exercise HD44780 auxdisplay 'Raspberry Pi 3 B|0123456789abcdef'
conclude
