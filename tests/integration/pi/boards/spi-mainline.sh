# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-spi-mainline
# dtoverlay=chardisp-spi-mainline,panel=1,cs=1,chip=dogm163_3v3

. /guest.sh

wire spi0.0 ws0010 16x2 spi cs=8
wire spi0.1 st7036-3 16x3 spi cs=7 rs=20
coldplug
hello spi0.0
exercise ST7036 spi0.1 'one|two|0123456789abcdef'
conclude
