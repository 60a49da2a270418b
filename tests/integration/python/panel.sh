#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The Python package and its command, on the real driver and the simulated glass.
# run: boot
# needs: python3-pil python3-luma.core

# shellcheck source=tests/integration/python/env.sh
. "$TOP/tests/integration/python/env.sh"

install_command
python_tests test_panel test_command test_rplcd test_luma test_manual
