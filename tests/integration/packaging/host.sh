# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh

# pi_overlays DIR: build the overlays in DIR, with the two trees that they apply to
pi_overlays()
{
	need device-tree-compiler python3
	make -s -C "$TOP/dts" O="$1" &&
		dtc -q -@ -o "$1/board.dtb" "$TOP/tests/integration/packaging/board.dts" &&
		dtc -q -@ -o "$1/mainline.dtb" "$TOP/tests/integration/packaging/mainline.dts"
}

# pi_board DIR LINE...: leave in DIR/pi.dtb the board as those lines of config.txt make it,
# each without its "dtoverlay=chardisp-". DIR is as pi_overlays leaves it.
pi_board()
{
	pi_dir=$1
	shift
	for pi_line; do
		shift
		set -- "$@" "dtoverlay=chardisp-$pi_line"
	done
	"$TOP/tests/integration/packaging/firmware.py" "$pi_dir" "$pi_dir/board.dtb" \
		"$pi_dir/pi.dtb" "$@" || return

	# The simulated GPIO controller has no pin functions, for which a dimmer would wait
	for pi_node in $(fdtget -l "$pi_dir/pi.dtb" / | grep '^chardisp-pwm'); do
		fdtput -d "$pi_dir/pi.dtb" "/$pi_node" pinctrl-0 pinctrl-names || return
	done
}
