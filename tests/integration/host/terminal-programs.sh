#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's own programs on the terminal, set up as the manual says.

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"

need procps iproute2 libncurses6 dialog python3
root=$CACHE/lcd-daemons

download()
{
	# shellcheck disable=SC2046 # a list
	apt-get -qq download lcdproc lcd4linux $(apt-get -s install --no-install-recommends \
		lcd4linux | awk '$1 == "Inst" && $2 ~ /^lib/ { print $2 }')
}

# Installing them would start their daemons here
if [ ! -d "$root" ]; then
	say "Unpacking lcdproc and lcd4linux into $root"
	cd "$(mktemp -d "$root.XXXXXX")"
	download 2>/dev/null || { as_root apt-get -qq update && download; } >&2
	for deb in *.deb; do
		dpkg-deb -x "$deb" .
	done
	rm ./*.deb
	chmod 755 .
	mv -T "$PWD" "$root"
fi

exec "$TOP/tests/rig/boot" "$TOP/tests/integration/terminal/programs.sh" "$root"
