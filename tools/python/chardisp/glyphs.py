# SPDX-License-Identifier: GPL-2.0
"""Glyphs from the files that people have: which there are, and the one that is meant."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from . import glyph_lists
from .glyph_lists import Found

if TYPE_CHECKING:
    from PIL.Image import Image

Rows = tuple[int, ...]

# Netpbm, XBM and XPM pictures are text; the other formats have a NUL near their start
_PICTURE = re.compile(rb'\AP[1-6]\s|\A/\* XPM|\A\s*#define \S*_width |\A[^\0]{0,64}\0')
_UTF16 = codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE
_DEFINITION = re.compile(r'(?i)(?:create_?char|custom_?char)\w*\s*\(([^;\n]*)')


def _decode(data: bytes) -> str:
    # Only names and comments can be outside ASCII, so another code page does no harm
    text = data.decode('utf-16' if data.startswith(_UTF16) else 'utf-8-sig', errors='replace')
    return re.sub(r'\r\n?', '\n', text)


def find(text: str) -> dict[str, Found]:
    """Every glyph by its name, also the faulty ones. A name used twice gets @ and its line."""
    found = list(dict.fromkeys(glyph_lists.find(text)))
    shapes = Counter(name for name, _ in {(glyph.name, glyph.words) for glyph in found})
    result = {}
    for number, glyph in enumerate(found):
        name = glyph.name if shapes[glyph.name] == 1 else f'{glyph.name}@{glyph.line}'
        result[name or str(number)] = glyph
    return result


def _likely(glyphs: dict[str, Found], text: str) -> list[str]:
    """The names, without the lists of plain numbers that a sketch uses for something else."""
    used = set(re.findall(r'\w+', ' '.join(_DEFINITION.findall(text))))
    defined = [name for name in glyphs if re.split('[.@]', name)[0] in used]
    return [name for name, glyph in glyphs.items()
            if name in defined or not glyph.decimal or not (defined or glyph.implausible)]


def from_text(text: str, name: str | None = None) -> Rows:
    """The glyph of that name, or the only one."""
    glyphs = find(text)
    names = _likely(glyphs, text)
    if name is None and len(names) == 1:
        name = names[0]
    matches = [name] if name in glyphs else [
        known for known in glyphs if name and known.lower() == name.lower()]
    if name is not None and len(matches) == 1:
        return glyphs[matches[0]].rows()
    if not names:
        raise ValueError('no glyph was found: one is eight rows, each like 0b01110, 0x0e or .###.')
    if name is None:
        raise ValueError(f'there are {len(names)} glyphs, so name one: {", ".join(names)}')
    raise ValueError(f'no glyph is named {name}: choose from {", ".join(names)}')


def from_file(data: bytes, name: str | None = None, invert: bool = False) -> Rows:
    """The same from a file's bytes, which may also be a picture."""
    if not data.startswith(_UTF16) and _PICTURE.search(data):
        from . import pictures

        if name is not None:
            raise ValueError(f'a picture is one glyph, and has none named {name}')
        return pictures.glyph_rows(next(pictures.frames(data))[0], invert)
    return tuple(row ^ 0x1f if invert else row for row in from_text(_decode(data), name))


def _spell(row: object) -> str:
    # In hex if it is large, or 11111 would pass for five dots
    return hex(row) if isinstance(row, int) and row >= 10000 else str(row)


def to_rows(dots: Sequence[int] | str | Image) -> Rows:
    """The eight rows of a glyph that a program gives as numbers, text or an image."""
    if isinstance(dots, str):
        return from_text(dots)
    if isinstance(dots, Iterable):
        return Found('', 0, tuple(map(_spell, dots)), least=7).rows()
    from . import pictures

    return pictures.glyph_rows(dots)
