# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-i2c
# dtoverlay=chardisp-i2c,panel=1,chip=us2066
# dtoverlay=chardisp-i2c,panel=2,chip=st7036,addr=0x3d

. /guest.sh

wire 1-003e st7032 16x2 i2c address=0x3e
wire 1-003c us2066 16x2 i2c address=0x3c
wire 1-003d st7036 16x2 i2c address=0x3d
coldplug
hello 1-003e
exercise ST7032 1-003e 'ST7032|0123456789abcdef'
exercise US2066 1-003c 'US2066|123456789abcdef0'
exercise ST7036 1-003d 'ST7036|23456789abcdef01'
conclude
