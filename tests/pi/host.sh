# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh

# pi_board DIR [OVERLAY.dtbo]: leave in DIR/pi.dtb the board with that overlay, or
# chardisp-gpio, applied
pi_board()
{
	need device-tree-compiler
	mkdir -p "$1"
	[ $# = 2 ] || make -s -C "$TOP/dts" O="$1" || return
	dtc -q -@ -o "$1/bare.dtb" "$TOP/tests/pi/board.dts" &&
		fdtoverlay -i "$1/bare.dtb" -o "$1/pi.dtb" "${2:-$1/chardisp-gpio.dtbo}"
}
