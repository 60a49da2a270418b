#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# usage: shutdown.sh PART WIRING. Leave text on a panel; the rig then powers off.

# shellcheck source=tests/kselftest/lib/driver.sh
. "$TOP/tests/kselftest/lib/driver.sh"

up "$1" "$2" 16x2 && lcd 'Still\nrunning' && shows 'Still|running'
