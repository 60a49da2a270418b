#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The udev rule, read by udev itself in the test kernel.

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/integration/packaging/host.sh
. "$TOP/tests/integration/packaging/host.sh"

find_udevadm()
{
	command -v udevadm || find "$CACHE/udev" -path "*/bin/udevadm" -type f 2>/dev/null | grep .
}

# Installing udev where there is none, as in a container, would change how it starts
if ! find_udevadm >/dev/null; then
	say "Unpacking udev into $CACHE"
	mkdir -p "$CACHE/udev"
	cd "$CACHE/udev"
	apt-get -qq download udev 2>/dev/null ||
		{ as_root apt-get -qq update && apt-get -qq download udev; } >&2
	dpkg-deb -x udev_*.deb .
	rm udev_*.deb
fi

need device-tree-compiler python3 libkmod2 libblkid1 libcap2
pi_overlays "$BUILD/udev"
pi_board "$BUILD/udev" gpio,pin_pwm=12 i2c,panel=1,chip=grove_rgb
exec "$TOP/tests/rig/boot" --dtb "$BUILD/udev/pi.dtb" "$TOP/tests/integration/packaging/udev.sh" "$(find_udevadm)"
