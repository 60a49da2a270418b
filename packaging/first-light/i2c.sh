# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Why a panel or a backpack on I2C does not answer.

# scan BUS: the addresses of expanders that answer a read, which changes none of their pins
scan()
{
	for range in '0x20 0x27' '0x38 0x3f'; do
		# shellcheck disable=SC2086 # two words
		table=$(i2cdetect -y -r "$1" $range 2>/dev/null) || return
		echo "$table" | sed 1d | cut -c4- | grep -oE '[23][0-9a-f]' | sed 's/^/0x/'
	done
}

# diagnose_backpack CLIENT: that I2C device, such as 1-0027, does not answer
diagnose_backpack()
{
	bus=${1%-*}
	echo "No backpack answers at 0x${1#*-00} on I2C bus $bus."
	[ -e "/dev/i2c-$bus" ] || modprobe -q i2c-dev 2>/dev/null
	if ! found=$(scan "$bus"); then
		echo "To look for it at other addresses, install i2c-tools and run this with sudo."
	elif [ -z "$found" ]; then
		echo "Nor does one at any other address: check its supply, ground, SDA and SCL."
	fi
	for address in $found; do
		echo "Something answers at $address. If that is the backpack, use addr=$address."
	done
}

# Every I2C device of ours that has no working panel
diagnose_i2c()
{
	for client in /sys/bus/i2c/devices/*-00??; do
		node=$client/of_node
		if [ "$(cat "$client"/chardisp/*/status 2>/dev/null)" = no-response ]; then
			if [ "$(cat "$client"/chardisp/*/bus)" != i2c ]; then
				diagnose_backpack "${client##*/}"
				continue
			fi
			echo "The panel at 0x${client##*-00} does not acknowledge. Check addr, the wires and the"
			echo "reset pin. An ST7032 or US2066 can be too weak for the Pi's pull-ups: see"
			echo "troubleshooting.rst."
		elif [ ! -e "$client/driver" ] && grep -qs '^nxp,pcf8574' "$node/compatible"; then
			diagnose_backpack "${client##*/}"
		fi
	done
}
