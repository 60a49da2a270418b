# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Debian's Python, luma.oled and RPi.GPIO for the emulated Pi. Sourced after machine.sh.

PI_PYTHON=$PI/python

fetch_python()
{
	[ ! -e "$PI_PYTHON.done" ] || return 0

	say "Fetching Python and luma.oled for arm64"
	rm -rf "$PI_PYTHON"
	mkdir -p "$PI_PYTHON/usr/bin" "$PI_PYTHON/usr/lib"
	ln -s usr/lib usr/bin "$PI_PYTHON"
	update_lists
	# shellcheck disable=SC2046 # a list
	unpack "$PI_PYTHON" $(private apt-cache depends --recurse --important \
		-o APT::Cache::ShowOnlyFirstOr=1 python3-luma.oled python3-rpi.gpio |
		grep -E '^(z?lib|python3)[^:]*$')
	rm -rf "$MATRIX"
	touch "$PI_PYTHON.done"
}

# add_python ROOT
add_python()
{
	{
		flock 9
		fetch_python
	} 9>"$CACHE/pi.lock"
	rsync -a "$PI_PYTHON/usr" "$1"
	rsync -r --exclude=__pycache__ "$TOP/tools/python/chardisp" "$1/usr/lib/python3/dist-packages"
}
