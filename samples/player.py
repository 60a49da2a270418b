#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""What MPD is playing, on two rows. Needs python3-mpd, and finds MPD by MPD_HOST and MPD_PORT."""

import os
import time

from mpd import MPDClient

from chardisp import Panel, bar

ICONS = {'play': '⏵ ', 'pause': '⏸ ', 'stop': '⏹ '}

panel = Panel()
mpd = MPDClient()
mpd.connect(os.environ.get('MPD_HOST', 'localhost'), os.environ.get('MPD_PORT', 6600))
volume = mpd.status().get('volume')

try:
    while True:
        status = mpd.status()
        song = mpd.currentsong() if status['state'] != 'stop' else {}
        title = song.get('title') or song.get('name') or song.get('file', '')
        elapsed = float(status.get('elapsed', 0))
        duration = float(status.get('duration', 0))  # a radio stream has none

        panel[0].left = ICONS[status['state']]
        panel[0].text = title if isinstance(title, str) else ', '.join(title)
        panel[0].right = f' {elapsed // 60:.0f}:{int(elapsed % 60):02}'
        panel[-1].bar(elapsed / duration if duration else 0)

        if status.get('volume', volume) != volume:
            volume = status['volume']
            panel.popup(f'Volume {volume}%\n' + bar(int(volume) / 100, panel.columns))
        time.sleep(0.25)
except KeyboardInterrupt:
    pass
finally:
    panel.clear()
