# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For scripts that run in the test kernel on tests/integration/packaging/board.dts.

# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

PANEL=/sys/class/chardisp/chardisp0

GPIO_PINS='d4=6 d5=13 d6=19 d7=26 rs=20'
BACKPACK_PINS='rs=p0 e=p2 backlight=p3 d4=p4 d5=p5 d6=p6 d7=p7'

# wire_up OVERLAY [OPTION...]: a panel on that overlay's default pins.
# Or: wire_up CHIP BUS SIZE PIN=LINE...
wire_up()
{
	local first="$1"

	shift
	case $first in
	gpio) first="ws0010 6800 16x2 $GPIO_PINS e=21" ;;
	spi) first='ws0010 spi 16x2 scl=sck sdi=mosi cs=cs0' ;;
	i2c) first='st7032 i2c 16x2' ;;
	pcf8574) first="hd44780 6800 16x2 $BACKPACK_PINS rw=p1" ;;
	backpack) first="hd44780 6800 16x2 $BACKPACK_PINS rw=p1 expander=pcf8574" ;;
	esac
	# pwm-gpio refuses to start until a first tick has made the timers precise
	sleep 0.1
	sim_load && sim_do fit "$first" "$@"
}

# Load drivers as udev does, by each device's modalias alone, and wait for the panel
coldplug()
{
	# shellcheck disable=SC2046 # a list
	modprobe -qa $(sed -n 's/^MODALIAS=//p' /sys/bus/platform/devices/*/uevent \
		/sys/bus/spi/devices/*/uevent /sys/bus/i2c/devices/*/uevent 2>/dev/null | tr ' ' _)
	sleep 2
	[ -d $PANEL ]
}
