# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=bench
#
# On the emulated Pi: print a line "= DRIVER CASE KEY=VALUE..." for each case, and check
# that the glass is right after it.

set -e
. /guest.sh

ENABLE=$(($(cat /sys/devices/platform/soc/*.gpio/gpio/gpiochip*/base) + 21))

# record CASE COMMAND...
record()
{
	local name="$1" figures

	shift
	figures=$("$@")
	echo "= $driver $name $figures"
}

loads()
{
	# Until charlcd's flash of the backlight is over
	sleep 5
	record frame count cost frame
	glass "$driver: frame" small 'VWABCDEFGHIJKLMN|vwabcdefghijklmn'
	record digit count cost digit
	glass "$driver: digit" small 'Time    12:34:51|Mon   2026-01-05'
	record same count cost same

	# Only now, because timing the strobes costs instructions
	modprobe strobes line=$ENABLE
	for load in frame digit same; do
		record $load count strobes $load
	done
	glass "$driver: same" small 'Time    12:34:50|Mon   2026-01-05'
	busy
	rmmod strobes
}

# QEMU runs busy cores in turn, and one may wait a millisecond for its interrupt. So all
# is kept to one core, and that is kept busy.
busy()
{
	local workers=/sys/devices/virtual/workqueue/cpumask hog

	echo 1 >$workers
	taskset 1 count spin &
	hog=$!
	record busy taskset 1 count strobes frame
	kill $hog
	echo f >$workers
	glass "$driver: busy" small 'VWABCDEFGHIJKLMN|vwabcdefghijklmn'
}

wire small hd44780 16x2 gpio rs=20 e=21 data=6,13,19,26
wire large hd44780 20x4 gpio rs=16 e=17 data=22,23,24,25

driver=hd44780
modprobe hd44780
loads
rmmod hd44780

driver=chardisp
modprobe chardisp-gpio
loads

large=$(directory large)
# Nothing is dearer to refresh than eight glyphs and full rows
for slot in 0 1 2 3 4 5 6 7; do
	echo 0${slot}1f1f1f1f1f1f1f >"$large/glyph$slot"
done
printf '%020d\n' 1 2 3 4 >"$large/text"
sleep 1
record idle count idle
echo 5000 >"$large/refresh_interval_ms"
record refresh count idle
echo 0 >"$large/refresh_interval_ms"

record seq count run seq 100000 3>/dev/ttyLCD1
glass seq large '99997|99998|99999|100000'

conclude
