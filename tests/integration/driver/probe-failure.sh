#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Each step of probing can fail, and leaves nothing behind.
# cmdline: kmemleak=on

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

DEBUG=/sys/kernel/debug

# The lines that are taken, the supply's users, and the modules' users
resources()
{
	cat "$DEBUG/gpio" /sys/class/regulator/*/num_users /sys/module/chardisp_sim/refcnt |
		sed 's/) .*//'
}

# An object is reported once it is 5 s old and two scans have found it unchanged.
# The second sleep lets RCU free what the first one's process has left.
scan()
{
	sleep 6 && sleep 1 && echo scan >"$DEBUG/kmemleak" && echo scan >"$DEBUG/kmemleak"
}

no_leak()
{
	scan && same '' "$(cat "$DEBUG/kmemleak")"
}

# allocations BUS DRIVER DEVICE
allocations()
{
	local driver="/sys/bus/$1/drivers/$2" before failed

	[ ! -e "$DEV" ] || echo "$3" >"$driver/unbind"
	before=$(resources)
	failed=$(starve "$driver" "$3") && note "$failed binds failed" && [ "$failed" -ge 20 ] &&
	same "$before" "$(resources)" &&
	echo "$3" >"$driver/bind" && lcd '\fafter' && shows 'after|'
}

# refused PROPERTY: a node with that is not bound, and the log names the property
refused()
{
	local before

	unplug
	before=$(resources)
	dmesg -C
	sim_plug "$1" && [ ! -e "$DEV" ] && dmesg | grep -q -e "chardisp-gpio.*${1%% *}" &&
	same "$before" "$(resources)"
}

echo scan=off >"$DEBUG/kmemleak"
# What the kernel leaked before the driver was loaded is its own
scan && echo clear >"$DEBUG/kmemleak"
echo N >"$DEBUG/failslab/ignore-gfp-wait"
echo 0 >"$DEBUG/failslab/verbose"

# Not bound yet, so that the first round has to create /dev/lcd as well
load_drivers
sim_fit hd44780 6800-4-r 16x2 backlight vdd
echo 0 >/sys/bus/platform/drivers_autoprobe
sim_plug
echo 1 >/sys/bus/platform/drivers_autoprobe
check "every allocation, with /dev/lcd yet to be made" \
	allocations platform chardisp-gpio auxdisplay

up ws0010 8080-8-r 16x2 timing=fast vdd
check "every allocation, on GPIO" allocations platform chardisp-gpio auxdisplay

up st7032 spi 16x2 reset
check "every allocation, on SPI" \
	allocations spi chardisp-spi "$(basename "$(realpath "$DEV/device")")"

up st7032 i2c 16x2 backlight
check "every allocation, on I2C" \
	allocations i2c chardisp-i2c "$(basename "$(realpath "$DEV/device")")"

# In the order of probing. Line 15 is the regulator's, and so is taken.
unplug
sim_fit st7032 6800-4-r 16x2 backlight reset vdd
while read -r property; do
	check "$property" refused "$property"
done <<'END'
enable-gpios = <&gpio 15 0>
rw-gpios = <&gpio 15 0>
rs-gpios = <&gpio 15 0>
data-gpios = <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 15 0>
display-width-chars = <0>
font-table = "none"
backlight-gpios = <&gpio 15 0>
reset-gpios = <&gpio 15 0>
vdd-supply = <0x7777>
END

check "a good node works after those" eval "up hd44780 6800-4-r 16x2 && lcd ok && shows 'ok|'"
unplug
check "kmemleak finds nothing" no_leak

finish
