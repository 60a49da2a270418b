#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# chardisp-plate, with the kernel's own drivers on a simulated MCP23017.

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/integration/packaging/host.sh
. "$TOP/tests/integration/packaging/host.sh"

need device-tree-compiler python3 i2c-tools
pi_overlays "$BUILD/plate"
pi_board "$BUILD/plate" plate
exec "$TOP/tests/rig/boot" --dtb "$BUILD/plate/pi.dtb" "$TOP/tests/integration/packaging/plate.sh"
