#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# chardisp-first-light, in the test kernel on the Pi-like board.

set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/pi/host.sh
. "$TOP/tests/pi/host.sh"

pi_board "$BUILD/first-light"
dtb=$BUILD/first-light/pi.dtb
gpio=$(fdtget "$dtb" /gpio phandle)
fdtput "$dtb" /auxdisplay rw-gpios "$gpio" 16 0
fdtput "$dtb" /auxdisplay backlight-gpios "$gpio" 12 0
exec "$TOP/tests/rig/boot" --dtb "$dtb" "$TOP/tests/pi/first-light.sh"
