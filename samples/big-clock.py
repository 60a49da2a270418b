#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A clock as high as the panel. On an OLED that stays on, use "chardisp saver" instead."""

import time

from chardisp import Panel

panel = Panel()
panel.clear()
try:
    while True:
        now = time.localtime(time.time())  # without an argument it can lag behind the second
        panel.big(time.strftime('%H:%M' if now.tm_sec % 2 == 0 else '%H %M', now))
        time.sleep(1 - time.time() % 1)
except KeyboardInterrupt:
    panel.clear()
