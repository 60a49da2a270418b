#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The manual's wiring pictures and its lists of parameters agree with the overlays.

set -u
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

MANUAL=$TOP/Documentation/admin-guide/chardisp

need device-tree-compiler python3
work=$BUILD/wiring-manual
rm -rf "$work"
make -s -C "$TOP/dts" O="$work" && cd "$work" || exit

# current NAME
current()
{
	cmp -s "wiring-$1.svg" "$MANUAL/wiring-$1.svg" && return
	note "to draw it again: make overlays; $MANUAL/draw-wiring.py build/overlays $MANUAL"
	return 1
}

# The signals of a picture, each with its header pin
wires()
{
	sed -n 's|.*<title>\(.*\): .*header pin \(.*\)</title>.*|\1=\2|p' "wiring-$1.svg" | xargs
}

# The words in backquotes under the headings that match
# shellcheck disable=SC2016 # they are meant literally
quoted()
{
	awk -v wanted="^($1)\$" '/^=+$/ { on = last ~ wanted } { last = $0 } on' \
		"$MANUAL/overlays.rst" | grep -oE '`{2}[a-z0-9_-]+`{2}' | tr -d '`' | sort -u
}

check "the pictures are drawn" "$MANUAL/draw-wiring.py" . .
for name in gpio dac spi backpack; do
	check "$name: the picture is current" current $name
done
expect "gpio: the header pins" 'VSS=6 VDD=2 RS=38 R/W=14 E=40 D4=31 D5=33 D6=35 D7=37' "$(wires gpio)"
expect "spi: the header pins" 'VSS=6 VDD=2 SCL=23 SDI=19 /CS=24' "$(wires spi)"

for file in chardisp-*.dtbo; do
	name=${file%.dtbo}
	fdtget -p "$file" /__overrides__ | sort >parameters
	own=${name%-mainline}
	case $name in
	*-plate | *-pcf8574) shared='Every overlay' ;;
	*) shared='Every overlay|Optional pins' ;;
	esac
	expect "$name: the manual has each parameter" '' \
		"$(quoted "$own|$shared" | comm -23 parameters -)"
	expect "$name: it has each pin that the manual gives it" '' \
		"$(quoted "$own" | grep '^pin' | grep -v '^pinctrl' | comm -13 parameters -)"
done

sed 's/<&gpio 20 0>/<\&gpio 5 0>/' "$TOP/dts/chardisp-gpio-overlay.dts" >moved.dts
cp -r "$TOP/dts" dts && mv moved.dts dts/chardisp-gpio-overlay.dts
make -s -C dts O=.. ../chardisp-gpio.dtbo && "$MANUAL/draw-wiring.py" . .
expect "a pin that moves in the overlay moves in the picture" RS=29 "$(wires gpio | cut -d' ' -f3)"

finish
