#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# On a readable SPI bus every fault heals, unasked, within two check intervals.
# soak: yes

# shellcheck source=tests/integration/lib/faults.sh
. "$TOP/tests/integration/lib/faults.sh"

heal_table 300 <<END
$((SOAK ? 1000 : 50)) unasked ws0010 spi-r 16x2
$((SOAK ? 30 : 10)) unasked raystar spi-gpio-r 16x2
END

finish
