# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the scripts that run on the emulated Pi. decode.py acts on the lines that start
# with "@", at their place among the recorded transfers.

# shellcheck source=tests/kselftest/lib/ktap.sh
. /ktap.sh

# tell LINE: return once it has left the serial port, or later transfers would overtake it
tell()
{
	printf '@%s\n' "$1"
	stty opost <&1
}

# wire PANEL CHIP SIZE BUS [KEY=VALUE...]: before any traffic; see wiring.py
wire()
{
	tell "wire $*"
}

# glass NAME PANEL ROW|ROW...
glass()
{
	ktap_count=$((ktap_count + 1))
	tell "$(printf 'glass %s\t%d %s\t%s' "$2" $ktap_count "$1" "$3")"
}

# As at boot: udev loads every module, by the devices' modaliases
coldplug()
{
	printf '%s\n' root:x:0: tty:x:5: dialout:x:20: video:x:44: nogroup:x:65534: >/etc/group
	printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:44::/:/bin/sh \
		other:x:1001:65534::/:/bin/sh >/etc/passwd
	# The other rules are for devices that are not here
	mv /usr/lib/udev/rules.d/50-udev-default.rules /usr/lib/udev/rules.d/80-drivers.rules \
		/etc/udev/rules.d
	rm -r /usr/lib/udev/rules.d
	SYSTEMD_LOG_LEVEL=crit /usr/lib/systemd/systemd-udevd --daemon
	udevadm trigger --action=add --subsystem-match=platform
	settle
}

settle()
{
	udevadm settle --timeout=600
}

# directory DEVICE: that of the panel on it
directory()
{
	echo /sys/bus/*/devices/"$1"/chardisp/chardisp*
}

# as USER COMMAND
as()
{
	su "$1" -c "$2"
}

# shows NAME PANEL ROWS, once the driver says that all is sent
shows()
{
	echo 1 >"$(directory "$2")/sync" || fail "$1: sync"
	glass "$@"
}

# hello PANEL: what the README tells a newcomer to do, on the first panel
hello()
{
	dir=$(directory "$1")
	expect "udev has loaded the driver, and $1 is the first panel" chardisp0 "${dir##*/}"
	check "/dev/lcd is a device" test -c /dev/lcd

	as member 'echo Hello >/dev/lcd'
	sleep 2
	glass "a member of video writes to /dev/lcd" "$1" 'Hello|'
	as member "echo world >$dir/row1"
	shows "and to an attribute" "$1" 'Hello|world'
	as member "{ printf '\\f'; seq 3; } >/dev/ttyLCD0"
	shows "and to the terminal" "$1" '2|3'

	for file in /dev/lcd /dev/ttyLCD0 "$dir/text"; do
		check "others may not write to ${file##*/}" refused other "$file"
	done
}

# refused USER FILE
refused()
{
	[ -e "$2" ] && ! as "$1" "true >$2" 2>/dev/null
}

# exercise NAME PANEL ROWS: a text on each row, a glyph, and a repair
exercise()
{
	dir=$(directory "$2")
	printf '\f%s\n' "$3" | tr '|' '\n' >"/dev/ttyLCD${dir##*chardisp}"
	shows "$1: text" "$2" "$3"

	echo 000a1f1f0e040000 >"$dir/glyph1"
	printf 'I \001 Pi\n' >"$dir/row0"
	rows="I {000a1f1f0e040000} Pi|${3#*|}"
	shows "$1: a glyph" "$2" "$rows"

	tell "brown-out $2"
	echo 1 >"$dir/reset"
	shows "$1: reset repairs a brown-out" "$2" "$rows"
}

# heals NAME PANEL: after "exercise", within two of the default intervals
heals()
{
	tell "brown-out $2"
	sleep 10
	glass "$1: the refresh repairs a brown-out" "$2" "$rows"
}

# selftest PANEL: chardisp-selftest passes on it, and only its failures are shown
selftest()
{
	dir=$(directory "$1")
	/selftests/chardisp-selftest "${dir##*/}" >/tmp/selftest 2>&1 && return
	note "$(grep -v '^ *ok ' /tmp/selftest)"
	return 1
}

# Out-of-tree and unsigned modules set 12288
conclude()
{
	expect "the kernel has not warned" 0 $(($(cat /proc/sys/kernel/tainted) & ~12288))
	expect "the driver has logged no error" '' "$(dmesg -r | grep '^<[0-4]>.*chardisp' |
		grep -v taint)"
	finish
}
