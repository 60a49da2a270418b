#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# On a readable 8-bit bus every fault heals, unasked, within two check intervals.
# soak: yes

# shellcheck source=tests/integration/lib/faults.sh
. "$TOP/tests/integration/lib/faults.sh"

heal_table 200 <<END
$((SOAK ? 1000 : 50)) unasked ws0010 6800-8-r 16x2 timing=sheet
$((SOAK ? 1000 : 50)) unasked newhaven 8080-8-r 16x2
END

finish
