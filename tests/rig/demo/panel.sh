# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Fit the demonstration's panel, a $CHIP of $SIZE, and load the driver for it as udev would.

# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

: "${CHIP:=ws0010}" "${SIZE:=16x2}"

refuse()
{
	echo "$*" >&2
	exit 2
}

option=
case $CHIP in
ws0010) wiring=6800-4-r kind='WS0010 OLED on a 4-bit bus' option=timing=fast ;;
hd44780 | nt7605) wiring=6800-4-r kind='LCD on a 4-bit bus' ;;
us2066 | ssd1311) wiring=i2c kind='OLED on I2C' ;;
st7032 | st7036 | aip31068) wiring=i2c kind='LCD on I2C' ;;
*) refuse "CHIP is ws0010, hd44780, nt7605, us2066, ssd1311, st7032, st7036 or aip31068." ;;
esac
[ "$CHIP" = ws0010 ] || kind="$(echo "$CHIP" | tr '[:lower:]' '[:upper:]') $kind"

case $SIZE in
[1-9]x[1-4] | [1-9][0-9]x[1-4]) ;;
*) refuse "SIZE is columns and rows, such as 20x4." ;;
esac

sim_fit "$CHIP" $wiring "$SIZE" $option 2>/dev/null && sim_plug &&
	cat /sys/devices/platform/auxdisplay/modalias /sys/bus/i2c/devices/*-003?/modalias \
		2>/dev/null | xargs modprobe -qa
cd /sys/class/chardisp/chardisp0 2>/dev/null || refuse "There is no $CHIP of $SIZE."
echo 1 >sync || exit

echo "A simulated $SIZE $kind, driven by the real modules."
echo "Commands run in $PWD."
