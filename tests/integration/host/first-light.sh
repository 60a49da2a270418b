#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# chardisp-first-light, in the test kernel on the Pi-like board.

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/integration/packaging/host.sh
. "$TOP/tests/integration/packaging/host.sh"

need device-tree-compiler python3 i2c-tools
pi_overlays "$BUILD/first-light"
pi_board "$BUILD/first-light" gpio,pin_rw=16,pin_bl=12 backpack,panel=1 pcf8574,panel=2,addr=0x26
dtb=$BUILD/first-light/pi.dtb
exec "$TOP/tests/rig/boot" --dtb "$dtb" "$TOP/tests/integration/packaging/first-light.sh" \
	"$BUILD/first-light"
