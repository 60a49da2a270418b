# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Fit the demonstration's panel, and load the driver for it as udev would.

# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

sim_fit ws0010 6800-4-r 16x2 timing=fast &&
sim_plug &&
modprobe "$(cat /sys/devices/platform/auxdisplay/modalias)" &&
cd /sys/class/chardisp/chardisp0 &&
echo 1 >sync || exit

echo "A simulated 16x2 WS0010 OLED on a 4-bit bus, driven by the real modules."
echo "Commands run in $PWD."
