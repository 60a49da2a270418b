#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: luma.sh [PART [WIRING]]
#
# In the test kernel: print a line "chardisp luma-KIND pictures_per_s=N" for each kind of picture.
# Time is simulated there, so the figure is the bus's and the panel's, without Python's CPU time.
# needs: python3-pil python3-luma.core

set -e
# shellcheck source=tests/sim/board.sh
. "$TOP/tests/sim/board.sh"

sim_fit "${1:-weh001602}" "${2:-6800-4}" 16x2
modprobe -a chardisp-gpio chardisp-spi
sim_plug
echo 1 >/sys/class/chardisp/chardisp0/sync

PYTHONPATH="$TOP/tools/python" /usr/bin/python3 "$TOP/tests/bench/luma-pictures.py" "$SIM/dots"
