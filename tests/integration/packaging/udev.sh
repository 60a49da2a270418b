#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: udev.sh UDEVADM
#
# The test kernel has no netlink for udevd to listen on. "udevadm test" applies the
# rules to one device instead, but only lists the programs that they would run.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"
# shellcheck source=tests/integration/packaging/guest.sh
. "$TOP/tests/integration/packaging/guest.sh"

udevadm=$1
video=$(getent group video | cut -d: -f3)

# as_user GROUP COMMAND
as_user()
{
	setpriv --reuid=65534 --regid=65534 --groups="$1" dash -c "$2" 2>/dev/null
}

# writable GROUP: the panel's files that a member can open for writing
writable()
{
	as_user "$1" "cd $PANEL; for file in *; do [ -f \$file ] && true >\$file && echo \$file; done" |
		xargs
}

add_device()
{
	"$udevadm" test --action=add "$1" >udev.log 2>&1 || note "$(tail udev.log)"
	sed -n "s/^run: '\(.*\)'$/\1/p" udev.log | while read -r command; do
		# shellcheck disable=SC2086 # udev splits it into words
		env -i $command
	done
}

sim_use 1
wire_up aip31068 i2c 16x2 leds=0x62
sim_use 0
wire_up gpio
coldplug
mount -t tmpfs tmpfs /run
for dir in /etc/udev/rules.d /usr/lib/udev/rules.d; do
	[ ! -d $dir ] || mount -t tmpfs tmpfs $dir
done
# Stands for the stock rule, which gives every such terminal to another group
mkdir -p /run/udev/rules.d
echo 'KERNEL=="tty[A-Z]*[0-9]", GROUP="dialout"' >/run/udev/rules.d/50-default.rules
install -m644 -t /run/udev/rules.d "$TOP/packaging/60-chardisp.rules"

expect "before: group video can write no attribute" '' "$(writable "$video")"
expect "before: nor /dev/lcd" 'root 600' "$(stat -c '%G %a' /dev/lcd)"
settable=$(cd "$PANEL" && find . -maxdepth 1 -type f -perm -200 ! -name uevent -printf '%f\n' |
	sort | xargs)

add_device "$PANEL"
add_device /sys/class/misc/lcd

expect "/dev/lcd belongs to group video" 'video 660' "$(stat -c '%G %a' /dev/lcd)"
expect "it can write what root can, but for uevent" "$settable" "$(writable "$video")"
expect "others still cannot" '' "$(writable 65534)"
as_user "$video" "printf '\\fHello' >/dev/lcd; echo 1 >$PANEL/sync; echo world >$PANEL/row1"
sim_glass
expect "a member's text reaches the glass" 'Hello|world' "$GLASS"

add_device /sys/class/tty/ttyLCD1
expect "a terminal belongs to group video" 'video 660' "$(stat -c '%G %a' /dev/ttyLCD1)"
check "ModemManager is told to ignore it" grep -qx ' *ID_MM_DEVICE_IGNORE=1' udev.log
as_user "$video" 'echo Hello >/dev/ttyLCD1'
sleep 1
sim_use 1
sim_glass
expect "a member's text reaches its glass" 'Hello|' "$GLASS"

for light in backlight/chardisp-pwm12 leds/pca963x:chardisp:red:backlight; do
	add_device /sys/class/$light
	as_user "$video" "echo 0 >/sys/class/$light/brightness"
	expect "a member can dim $light" 0 "$(cat /sys/class/$light/brightness)"
done

finish
