#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Faults heal on the other chips and sizes, and on every variant of the simulator.

# shellcheck source=tests/integration/lib/faults.sh
. "$TOP/tests/integration/lib/faults.sh"

heal_table 400 <<END
50 unasked hd44780 6800-4-r 16x2
40 unasked hd44780 6800-8-r 20x4 timing=fast clear_keeps=1 float_high=0
40 unasked hd44780 6800-4-r 40x2
40 unasked nt7605 6800-4-r 16x1
50 unasked st7032 6800-4-r 16x2
40 unasked st7032 6800-8-r 16x2 reset
40 unasked ws0010 6800-4-r 20x4 timing=fast clear_keeps=1 dcdc=0 float_high=0
40 unasked ws0010 6800-8-r 40x2 line_cells=40 dummy_read=1 cgram_bits=1
40 unasked ws0010 spi-r 16x2 spare_steps=1 burst=0 shared_ram=1 dcdc=0
END

finish
