# SPDX-License-Identifier: GPL-2.0
"""A clock that moves, so that no dot of an OLED stays lit.

It is a pop-up: the screen beneath stays current, and comes back even if the saver is killed.
"""

import time
from collections import Counter
from typing import Optional

from .panel import Panel
from .text import width

LOOK_SECONDS = 0.25
GRACE_SECONDS = 2  # how long the clock outlasts a saver that was killed

_BLANK = '\u00a0'  # covers the screen, where an empty line would end the pop-up

Cells = list[tuple[int, int]]


def next_place(panel: Panel, length: int, last: Cells, wear: Counter[tuple[int, int]]) -> Cells:
    """The least worn run of cells that shares none with the last; empty if there is none."""
    places = [[(row, start + x) for x in range(length)]
              for start in range(panel.columns - length + 1) for row in range(panel.rows)]
    return min((place for place in places if not set(place) & set(last)),
               key=lambda place: sum(wear[cell] for cell in place), default=[])


def _clock(panel: Panel, time_format: str) -> str:
    text = panel.spell(time.strftime(time_format), 1)
    if not 0 < width(text) <= panel.columns:
        raise ValueError(f'the clock "{text}" must take 1 to {panel.columns} columns')
    return text


def run(panel: Panel, time_format: str, seconds: float) -> None:
    """Move the clock every so many seconds, until interrupted."""
    wear: Counter[tuple[int, int]] = Counter()
    place: Cells = []
    own: Optional[str] = None
    text, move_at = '', 0.0
    try:
        while True:
            previous, text = text, _clock(panel, time_format)
            moved = time.monotonic() >= move_at or width(text) != width(previous)
            if moved:
                place = next_place(panel, width(text), place, wear)
                wear.update(place)
                move_at = time.monotonic() + seconds
            # Another program's pop-up runs its time first
            showing = panel.get('popup')
            if not showing or (showing == own and (moved or text != previous)):
                screen = '\n' * place[0][0] + ' ' * place[0][1] + text if place else _BLANK
                panel.popup(screen, seconds + GRACE_SECONDS)
                own = panel.get('popup')
            time.sleep(min(LOOK_SECONDS, seconds))
    finally:
        if own is not None and panel.get('popup') == own:
            panel.popup('')
