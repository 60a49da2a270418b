#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The programs in samples/. The players follow Debian's MPD, which plays silence to nowhere.
# run: boot
# needs: mpd mpc python3-mpd iproute2

# shellcheck source=tests/integration/python/env.sh
. "$TOP/tests/integration/python/env.sh"
# shellcheck source=tests/integration/python/mpd.sh
. "$TOP/tests/integration/python/mpd.sh"

install_command
start_mpd && python_tests test_samples
