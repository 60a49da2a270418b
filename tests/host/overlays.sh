#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The Raspberry Pi overlays: each boots and shows text, and its parameters are sound.

set -u
TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

MANUAL=$TOP/Documentation/admin-guide/chardisp/overlays.rst

need device-tree-compiler
work=$BUILD/overlays-test
rm -rf "$work"
mkdir -p "$work"
cd "$work" || exit

expect "the overlays build without a word from dtc" '' "$(make -s -C "$TOP/dts" O="$work" 2>&1)"
dtc -q -@ -o board.dtb "$TOP/tests/pi/board.dts"

parameters()
{
	fdtget -p "chardisp-$1.dtbo" /__overrides__ | sort | xargs
}

# The first column of the manual's tables for every overlay and for this one
documented()
{
	awk -F'`' -v own="chardisp-$1" '/^=+$/ { section = last } { last = $0 }
		(section == own || section == "Every overlay") && /^``/ { print $3 }' "$MANUAL" |
		sort | xargs
}

# lacking OVERLAY PARAMETER...
lacking()
{
	have=" $(parameters "$1") "
	shift
	for parameter; do
		[ -z "${have##* "$parameter" *}" ] || echo "$parameter"
	done
}

# The properties that parameters set and the binding does not know
unknown_properties()
{
	tr -c 'a-z0-9,:?{-' '\n' <"chardisp-$1.dtbo" | sed -nE 's/^([a-z,-]{3,})(:[0-9]+|\?)$/\1/p' |
		sort -u | grep -vxE 'target|spi-max-frequency' | while read -r property; do
			grep -q "^  $property:" "$TOP"/Documentation/devicetree/bindings/auxdisplay/* ||
				echo "$property"
		done
}

while read -r name device; do
	check "$name: applies" fdtoverlay -i board.dtb -o "$name.dtb" "chardisp-$name.dtbo"
	expect "$name: echo Hello >/dev/lcd, without reading the panel" "$device write-only Hello|" \
		"$("$TOP/tests/rig/boot" --dtb "$name.dtb" "$TOP/tests/pi/hello.sh" "$name" </dev/null ||
			echo failed)"
	expect "$name: the manual lists its parameters" "$(parameters "$name")" "$(documented "$name")"
	expect "$name: they set properties of the binding" '' "$(unknown_properties "$name")"
done <<END
gpio auxdisplay
spi spi0.0
i2c 0-003e
pcf8574 auxdisplay
END

expect "spi: takes chip select 0 from spidev, and leaves it 1" 'disabled okay' \
	"$(fdtget -d okay spi.dtb /spi/spidev@0 status /spi/spidev@1 status | xargs)"

set -- pin_d4 pin_d5 pin_d6 pin_d7 pin_en pin_rs pin_bl display_width display_height
expect "gpio: has the parameters of hd44780-lcd" '' "$(lacking gpio "$@")"
expect "pcf8574: has those of hd44780-i2c-lcd" '' "$(lacking pcf8574 "$@" pin_rw addr i2c-path)"

expect "no example is cut off by the firmware" '' "$(grep -E '^ *dt(overlay|param)=' "$MANUAL" |
	awk 'length($1) > 98')"

finish
