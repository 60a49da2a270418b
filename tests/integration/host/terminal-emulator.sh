#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Seeded streams give the same screens on the terminal as on libvterm.
# soak: yes

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"

need gcc libvterm-dev
mkdir -p "$BUILD/terminal"
gcc -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -o "$BUILD/terminal/compare" \
	"$TOP/tests/integration/terminal/compare.c" "$TOP/tests/rig/tools/lib/guest.c" -lvterm
exec "$TOP/tests/rig/boot" "$TOP/tests/integration/terminal/emulator.sh" "$BUILD/terminal/compare"
