#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# With default settings, a write-only WS0010 on SPI or behind a backpack heals within two
# refreshes, whichever way the data sheets' open questions are answered.
# soak: yes

# shellcheck source=tests/integration/lib/faults.sh
. "$TOP/tests/integration/lib/faults.sh"

COUNT=$((SOAK ? 1000 : 10))

heal_table 900 <<END
$COUNT unasked weh001602 pcf8574 16x2
$COUNT unasked weh001602 spi 16x2 lit_ignores=1 burst=0
$COUNT unasked weh001602 backpack 16x2 lit_ignores=1 zeros_widen=1
$COUNT unasked weh001602 mcp23008 16x2 float_high=0
$COUNT unasked weh001602 spi-gpio 16x2
END

finish
