#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# chardisp-first-light --wires, in the test kernel on the Pi-like board.
# soak: yes

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/integration/packaging/host.sh
. "$TOP/tests/integration/packaging/host.sh"

need device-tree-compiler python3
work=$BUILD/first-light-wires
pi_overlays "$work"
pi_board "$work" gpio,pin_rw=16 spi,panel=1,pin_power=17 \
	gpio,panel=2,pin_wr=5,pin_rs=4,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25 backpack,panel=3
# As on a Pi. The simulated SPI host has lines of its own, beside these.
fdtput "$work/pi.dtb" /spi cs-gpios "$(fdtget "$work/pi.dtb" /gpio phandle)" 8 1
exec "$TOP/tests/rig/boot" --dtb "$work/pi.dtb" "$TOP/tests/integration/packaging/first-light-wires.sh"
