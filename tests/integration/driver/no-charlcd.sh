#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Built for a kernel without charlcd, the driver makes /dev/lcd by itself.
# charlcd: no

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# As root may have done before the driver was there
echo early >/dev/lcd

sim_fit ws0010 6800-4-r 16x2 && plug
check "the boot text shows" shows "Linux-$(uname -r)|"
check "charlcd was not loaded" test ! -e /sys/module/charlcd
check "a plain file stays in the device's way" test -f /dev/lcd

remedy()
{
	rm /dev/lcd && mknod -m 660 /dev/lcd c 10 156 && lcd 'Hello\nagain' && shows 'Hello|again'
}
check "until it is replaced as the manual says" remedy

finish
