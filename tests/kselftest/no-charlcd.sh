#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Built for a kernel without charlcd, the driver works through sysfs and says so.
# charlcd: no

# shellcheck source=tests/kselftest/lib/driver.sh
. "$TOP/tests/kselftest/lib/driver.sh"

works()
{
	sim_fit ws0010 6800-4-r 16x2 && dmesg -C && plug && put text 'Hello\nagain' &&
	shows 'Hello|again' && clean
}
check "text shows" works
check "one line says why there is no /dev/lcd" logged 1 'no /dev/lcd: .*without charlcd'
check "and there is none" test ! -e /dev/lcd
check "charlcd was not loaded" test ! -e /sys/module/charlcd

finish
