# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# tree: pi-os
# dtoverlay=chardisp-spi
# dtoverlay=chardisp-spi,panel=1,cs=1,chip=nhd0420cw

. /guest.sh

wire spi0.0 ws0010 16x2 spi cs=8
wire spi0.1 us2066 20x4 spi cs=7
coldplug
hello spi0.0
exercise WS0010 spi0.0 'Raspberry Pi 3 B|0123456789abcdef'
exercise US2066 spi0.1 'one|two|three|0123456789abcdefghij'
conclude
