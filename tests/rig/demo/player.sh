#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Make the README's picture, from the simulated glass while samples/player.sh follows MPD:
#
#   tests/rig/boot --out build/player tests/rig/demo/player.sh
#   cp build/player/demo.png Documentation/admin-guide/chardisp
#
# needs: mpd mpc python3-luma.core fonts-dejavu-core

set -e
# shellcheck source=tests/rig/demo/panel.sh
. "$TOP/tests/rig/demo/panel.sh"
# shellcheck source=tests/integration/python/env.sh
. "$TOP/tests/integration/python/env.sh"
# shellcheck source=tests/integration/python/mpd.sh
. "$TOP/tests/integration/python/mpd.sh"

# snap SECONDS CAPTION
snap()
{
	sleep "$1"
	echo "$2" | cat - "$SIM/pictures" >>frames
}

cd "$TMPDIR"
install_command
start_mpd
mpc -q volume 80
mpc -q play
mpc -q seek 41
"$TOP/samples/player.sh" &

snap 1.5 'An icon, the title, the time and a bar'
snap 4 'The title scrolls between the ends'
mpc -q volume 64
snap 1.2 'A pop-up covers both rows'
mpc -q pause
snap 2 'What comes back is current'
kill $!

/usr/bin/python3 "$TOP/tests/rig/demo/player-picture.py" "$OUT/demo.png" <frames
