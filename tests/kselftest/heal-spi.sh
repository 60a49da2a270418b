#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# On a readable SPI bus every fault heals, unasked, within two check intervals.

# shellcheck source=tests/kselftest/lib/faults.sh
. "$TOP/tests/kselftest/lib/faults.sh"

heal_table 300 <<END
1000 unasked ws0010 spi-r 16x2
30 unasked raystar spi-gpio-r 16x2
END

finish
