# SPDX-License-Identifier: GPL-2.0
"""Bars and big digits, as lines of the block characters that the driver draws."""

import math
from collections.abc import Sequence

from .text import cells

CELL_WIDTH = 5
CELL_HEIGHT = 8

_ACROSS = ' ▏▍▌▊█'
_UP = ' ▁▂▃▄▅▆▇█'

# Digits of two rows need two shapes that Unicode lacks. These characters stand for them.
_TOP, _BOTH = '\uf8f0', '\uf8f1'
STROKES: dict[str, tuple[int, ...]] = {
    _TOP: (31, 31, 0, 0, 0, 0, 0, 0),
    _BOTH: (31, 31, 0, 0, 0, 0, 31, 31),
}

# The top stroke, the upper sides, the middle stroke, the lower sides and the bottom stroke
_DIGITS = {
    '0': '### #.# #.# #.# ###',
    '1': '##. .#. .#. .#. ###',
    '2': '### ..# ### #.. ###',
    '3': '### ..# .## ..# ###',
    '4': '#.# #.# ### ..# ..#',
    '5': '### #.. ### ..# ###',
    '6': '### #.. ### #.# ###',
    '7': '### ..# ..# ..# ..#',
    '8': '### #.# ### #.# ###',
    '9': '### #.# ### ..# ###',
    '-': '.. .. ## .. ..',
}

# One column each, from the top, for two rows and for four
_SIGNS = {
    ':': {2: '··', 4: ' ▀▀ '},
    '.': {2: ' ▂', 4: '   ▀'},
    '°': {2: '° ', 4: '°   '},
}


def _fill(fraction: float, length: int, steps: str) -> str:
    if math.isnan(fraction):
        raise ValueError('the length of a bar is not a number')
    per_cell = len(steps) - 1
    dots = int(min(max(fraction, 0), 1) * length * per_cell + 0.5)
    return ''.join(steps[min(max(dots - cell * per_cell, 0), per_cell)] for cell in range(length))


def bar(fraction: float, columns: int) -> str:
    """A bar of so many cells, filled from the left to the nearest dot. 1 is full."""
    return _fill(fraction, columns, _ACROSS)


def vertical_bars(fractions: Sequence[float], rows: int) -> list[str]:
    """The lines of a chart with a column for each value, filled from the bottom."""
    columns = [_fill(fraction, rows, _UP) for fraction in fractions]
    return [''.join(column[row] for column in columns) for row in reversed(range(rows))]


def _digit_column(dots: Sequence[str], rows: int) -> str:
    top, upper, middle, lower, bottom = (dot == '#' for dot in dots)
    if rows == 2:
        first = '█' if upper else (' ', _TOP, '▂', _BOTH)[top + 2 * middle]
        second = '█' if lower else ' ▂'[bottom]
        return first + second
    halves = (top, upper), (upper, middle), (lower, lower), (bottom, False)
    return ''.join(' ▀▄█'[above + 2 * below] for above, below in halves)


def big(text: str, rows: int) -> list[str]:
    """The lines of big digits. Other characters keep their size, on the bottom row."""
    if rows not in (2, 4):
        raise ValueError(f'big digits are 2 or 4 rows high, not {rows}')
    columns = []
    previous = ''
    for char in cells(text):
        if char in _DIGITS:
            if previous in _DIGITS:
                columns.append(' ' * rows)
            columns += [_digit_column(dots, rows) for dots in zip(*_DIGITS[char].split())]
        else:
            columns.append(_SIGNS[char][rows] if char in _SIGNS else char.rjust(rows))
        previous = char
    return [''.join(column[row] for column in columns) for row in range(rows)]
