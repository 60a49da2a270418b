#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Documentation/ABI and sysfs agree on the attributes, and on who may read and write.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

ABI=$TOP/Documentation/ABI/testing/sysfs-class-chardisp

documented()
{
	awk -F/ '/^What:/ { name = $NF }
		 name && match($0, /\((RW|RO|WO)\)/) {
			print name, substr($0, RSTART + 1, 2)
			name = ""
		 }' "$ABI" | sort
}

# The attributes of a panel of that kind
found()
{
	up "$@" && find "$DEV/" -maxdepth 1 -type f ! -name uevent -printf '%f %m\n' |
		sed 's/^\([a-z]*\)[0-9]/\1<M>/; s/644$/RW/; s/444$/RO/; s/200$/WO/'
}

agree()
{
	found ws0010 spi 20x4 backlight >all && found st7032 i2c 16x2 >>all &&
	sort -u all >found && [ -s found ] && documented | diff - found
}
check "every attribute is described, and every description has an attribute" agree

finish
