# SPDX-License-Identifier: GPL-2.0
"""How many cells the driver gives to a piece of text."""

import re
import unicodedata

FIRST_CODE = 0xe000  # the driver shows this plus N as glyph N, or as ROM code N
SLOTS = 8

_GLYPHS = {slot: FIRST_CODE + slot for slot in range(SLOTS)}
_ESCAPE = re.compile(r'\x1b(\][^\x07\x1b]*\x07?|\[[ -?]*[@-~]?|[ -/]*[0-~]?)')
_NO_CELL = re.compile('[\x0b\x0c\x0e\x0f\U0001f3fb-\U0001f3ff]')
_SPELT_OUT = '℃℉㍱㎎㎏㎐㎑㎒㎜㎝㎞㎾㏈ﬀﬁﬂﬃﬄ⁈⁉'
_POWERS = {'㎡': 'm²', '㎥': 'm³'}
_SOUND_MARKS = '\u3099\u309a'


def name_glyphs(text: str) -> str:
    """Spell the characters 0 to 7 in a way that the driver cannot take for UTF-16."""
    if not isinstance(text, str):
        raise TypeError(f'text must be a str, not {type(text).__name__}')
    return text.translate(_GLYPHS)


def cells(text: str) -> list[str]:
    """Split a line into one character for each cell."""
    result: list[str] = []
    for char in unicodedata.normalize('NFC', _NO_CELL.sub('', _ESCAPE.sub('', text))):
        parts = unicodedata.normalize('NFD', char)
        if parts[-1] in _SOUND_MARKS:
            result += parts
        elif char in _SPELT_OUT:
            result += unicodedata.normalize('NFKC', char)
        elif unicodedata.category(char) not in ('Mn', 'Me', 'Cf'):
            result += _POWERS.get(char, char)
    return result


def width(text: str) -> int:
    """The number of cells that a line takes."""
    return len(cells(text))


def center(text: str, columns: int) -> str:
    """Indent each line of the text to the middle of so many columns."""
    return '\n'.join(' ' * ((columns - width(line)) // 2) + line for line in lines(text))


def lines(text: str) -> list[str]:
    """Split text at LF, CRLF or CR. The last line needs no end."""
    return re.split(r'\r\n?|\n', re.sub(r'(\r\n?|\n)\Z', '', text))
