#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# With default settings, an LCD that cannot be read heals within two refreshes.
# soak: yes

# shellcheck source=tests/integration/lib/faults.sh
. "$TOP/tests/integration/lib/faults.sh"

heal_table 700 <<END
$((SOAK ? 1000 : 30)) unasked hd44780 6800-4 16x2
$((SOAK ? 1000 : 30)) unasked hd44780 backpack 16x2
$((SOAK ? 200 : 10)) unasked hd44780 6800-8 20x4
$((SOAK ? 200 : 10)) unasked hd44780 6800-4 16x2 float_high=0
$((SOAK ? 200 : 10)) unasked hd44780 mcp23008 16x2
$((SOAK ? 200 : 10)) unasked st7032 6800-4 16x2
$((SOAK ? 200 : 10)) unasked st7032 i2c 16x2
END

finish
