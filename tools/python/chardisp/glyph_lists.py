# SPDX-License-Identifier: GPL-2.0
"""Find lists of rows in source code, JSON, YAML, and Klipper's and lcd4linux's configurations."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

ROWS = 8
FEWEST_ROWS = 5  # a shorter list is taken for something else

_DRAWN = r'[.#*_Xx01█-]{5}'
_NUMBER = r'0?[bB][01]+|(?:0[xX]|\\x|\$)[0-9a-fA-F]+|[0-9]+'
_ROW = re.compile(f'{_DRAWN}|{_NUMBER}')
_PACKED = re.compile(r'(?:[01][0-9a-fA-F]){8}|(?:\\x[0-9a-fA-F]{2}){7,}')

_STRING = r'"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\''
_COMMENT = re.compile(_STRING + r'|(/\*[\s\S]*?\*/|//.*|#(?!\s*define\b).*)')
_TOKEN = re.compile(_STRING + r'|[][(){}]')
_WIDGET = re.compile(r'(?ims)^[ \t]*Widget\s+(\S+?)\s*\{(.*?)(?=^[ \t]*Widget\s|\Z)')

# What stands before a list and names it, in the order in which they are tried
_LABELS = [re.compile(pattern + r'\Z') for pattern in (
    r'(?i)(?:create|custom)_?char\w*\s*\(\s*(\w+)\s*,\s*\w*',
    r'#\s*define\s+(\w+)[\s\\]+',
    r'["\']([^"\'\n]+)["\']\]?\s*[:=]\s*\w*',
    r'(\w+)\s*(?:\[[^][]*\]\s*)*(?:PROGMEM\s*|:[^=\n]*)?=\s*[][\w.&! ]*\s*',
    r'(\w+)\s*(?:\[[^][]*\]\s*)+(?:PROGMEM\s*)?',
    r'(\w+)\s*:\s*',
)]
_NAME_INSIDE = re.compile(r'\A\s*["\']([^"\'\n]+)["\']\s*,|\bname["\']?\s*[:=]\s*["\']([^"\'\n]+)')
_NO_NAMES = {'data', 'hd44780_data', 'hd44780_slot', 'rows', 'bitmap', 'pattern', 'pixels', 'bytes'}


@dataclass(frozen=True)
class Found:
    """A list that looks like a glyph. It may have as few as "least" rows."""

    name: str
    line: int
    words: tuple[str, ...]
    least: int = ROWS

    @property
    def decimal(self) -> bool:
        """Whether it has only plain numbers, as a list of pins or notes also has."""
        return all(re.fullmatch('0|[1-9][0-9]{0,3}', word) or not _ROW.fullmatch(word)
                   for word in self.words)

    @property
    def implausible(self) -> bool:
        """Whether its length, or most of its values, speak against a glyph."""
        small = sum(word.isdecimal() and int(word) < 32 for word in self.words)
        return not self.least <= len(self.words) <= ROWS or 2 * small <= len(self.words)

    def rows(self) -> tuple[int, ...]:
        """Its eight rows, or a ValueError that says what is wrong."""
        where = f'line {self.line}: ' if self.line else ''
        where += self.name or 'the glyph'
        values = [_value(word) for word in self.words]
        for word, value in zip(self.words, values):
            if value not in range(32):
                raise ValueError(f'{where} has the row {word}, which is not five dots '
                                 'like 14, 0x0e, 0b01110 or .###.')
        if not self.least <= len(values) <= ROWS:
            raise ValueError(f'{where} has {len(values)} rows, and a glyph has {ROWS}')
        return tuple(values + [0] * (ROWS - len(values)))


def _value(word: str) -> int:
    """A row's dots; -1 if it is none, or like 010 has no clear base."""
    if re.fullmatch(_DRAWN, word):
        return int(''.join('0' if dot in '._0-' else '1' for dot in word), 2)
    if not re.fullmatch(_NUMBER, word) or re.fullmatch('0+[1-9][0-9]+|0+[89]', word):
        return -1
    if word.isdecimal():
        return int(word)
    return int(re.sub(r'^(\\x|\$)', '0x', re.sub('^[bB]', '0b', word)), 0)


def _words(text: str) -> list[str]:
    words = []
    for word in re.findall(r'[^\s,;"\']+', re.sub(r'\bb(?=["\'])', '', text)):
        if _PACKED.fullmatch(word):
            words += ['0x' + byte for byte in re.findall('..', word.replace('\\x', ''))]
        elif word != '-':
            # JSON may write 14.0, and C 14u
            words.append(re.sub(rf'\A({_NUMBER})(?:\.0|[uU])\Z', r'\1', word))
    # A row may also be given dot by dot
    return [''.join(words)] if len(words) == 5 and set(words) <= {'0', '1'} else words


def _glyphs(name: str, line: int, words: Sequence[str], least: int = ROWS) -> Iterator[Found]:
    """The glyph in a list, or the numbered glyphs in a long one."""
    rows = sum(bool(_ROW.fullmatch(word)) for word in words)
    if len(words) < min(least, FEWEST_ROWS) or 2 * rows <= len(words):
        return
    if len(words) == ROWS or len(words) % ROWS:
        yield Found(name, line, tuple(words), least)
        return
    for number in range(len(words) // ROWS):
        yield Found(_join(name, number), line, tuple(words[number * ROWS:][:ROWS]))


def _join(name: str, number: int) -> str:
    return f'{name}.{number}' if name else str(number)


@dataclass
class _Group:
    """A pair of brackets, or a string that holds a whole glyph."""

    start: int
    end: int
    children: list[_Group] = field(default_factory=list)


def _groups(text: str) -> _Group:
    stack = [_Group(0, len(text))]
    for token in _TOKEN.finditer(text):
        if token[0] in '[({':
            stack.append(_Group(token.start(), len(text)))
            stack[-2].children.append(stack[-1])
        elif token[0] in '])}':
            if len(stack) > 1:
                stack.pop().end = token.end()
        elif _PACKED.fullmatch(token[0][1:-1]):
            stack[-1].children.append(_Group(*token.span()))
    return stack[0]


def _in_group(text: str, group: _Group) -> list[Found]:
    """The glyphs in these brackets, each with the innermost name that says something."""
    inside = text[group.start + 1:group.end - 1]
    before = text[max(group.start - 120, 0):group.start]
    line = text.count('\n', 0, group.start) + 1
    parts = [_words(text[child.start + 1:child.end - 1]) for child in group.children]

    if len(parts) >= 7 and all(len(row) == 1 and re.fullmatch(_DRAWN, row[0]) for row in parts):
        found = list(_glyphs('', line, [row[0] for row in parts], least=7))
    elif group.children:
        found = _in_children(text, group)
        name = _NAME_INSIDE.search(inside)
        if name and len(found) == 1:
            return [replace(found[0], name=name[1] or name[2])]
    elif text[group.start] == '(' and re.search(r'\w *\Z', before):
        return []  # the arguments of a call, such as a list of pins
    elif text[group.end - 1] not in '])}"\'':
        found = list(_glyphs('', line, _words(text[group.start + 1:])))
    else:
        # C fills up an array of a declared size with zeros
        declared = re.search(r'\[\s*8\s*\][\w\s]*=?\s*\Z', before)
        found = list(_glyphs('', line, _words(inside), least=1 if declared else 7))

    if not found:
        return []
    label = next(filter(None, (pattern.search(before) for pattern in _LABELS)), None)
    if not label or label[1].lower() in _NO_NAMES:
        return found
    return [replace(glyph, name=f'{label[1]}.{glyph.name}'.rstrip('.'))
            if re.fullmatch('[0-9.]*', glyph.name) else glyph for glyph in found]


def _in_children(text: str, group: _Group) -> list[Found]:
    """The glyphs in the inner brackets. Of several, those without a name get their index."""
    lists = [found for found in (_in_group(text, child) for child in group.children) if found]
    if len(lists) == 1:
        return lists[0]
    return [replace(glyph, name=f'{index}.{glyph.name}'.rstrip('.'))
            if not glyph.name or (len(found) > 1 and glyph.name.isdecimal()) else glyph
            for index, found in enumerate(lists) for glyph in found]


def _in_brackets(text: str) -> list[Found]:
    text = _COMMENT.sub(lambda match: re.sub('.', ' ', match[0]) if match[1] else match[0], text)
    try:
        return _in_children(text, _groups(text))
    except RecursionError:
        raise ValueError('the brackets are nested too deeply') from None


def _in_lines(text: str) -> Iterator[Found]:
    """Rows without brackets, under a heading such as "heart:" or "[display_glyph heart]"."""
    name, start = '', 0
    run: list[str] = []
    for number, line in enumerate(text.split('\n'), 1):
        # A # that begins a drawn row is no comment
        line = re.sub(rf'//.*|(?<!\S)(?!{_DRAWN}(?![^\s,;]))#.*', '', line)
        section = re.match(r'\s*\[(?:display_glyph\s+)?(.*?)\s*\]', line)
        setting = re.match(r'[\s-]*([^\s:=]+)\s*[:=](.*)', line)
        words = _words(setting[2] if setting else line)

        if section:
            heading, words = section[1], []
        elif setting and setting[1].lower() in ('name', 'position'):
            heading, words = '_'.join(words), []
        elif setting:
            heading = name if setting[1].lower() in _NO_NAMES else setting[1]
        elif words and not _ROW.fullmatch(words[0]) and len(run) % ROWS == 0:
            heading, words = words[0], words[1:] if _ROW.fullmatch(words[-1]) else []
        else:
            start = start if run else number
            run += words
            continue
        yield from _glyphs(name, start, run)
        name, start, run = heading, number, words
    yield from _glyphs(name, start, run)


def _in_widgets(text: str) -> Iterator[Found]:
    """lcd4linux's icons. Only * is lit, a row that is left out is dark, and | parts frames."""
    for widget in _WIDGET.finditer(text):
        rows = {int(number): dots.rstrip('|').split('|') for number, dots in
                re.findall(r'(?im)^[^#\n]*?\bRow([1-8])\s+["\']([^"\'\n]*)', widget[2])}
        count = max(map(len, rows.values()), default=0)
        for frame in range(count):
            drawn = (''.join(rows.get(row + 1, [])[frame:frame + 1]) for row in range(ROWS))
            yield Found(_join(widget[1], frame) if count > 1 else widget[1],
                        text.count('\n', 0, widget.start()) + 1,
                        tuple(re.sub('[^*]', '.', dots).rjust(5, '.') for dots in drawn))


def find(text: str) -> list[Found]:
    """Everything in the text that looks like a glyph, in order."""
    if re.search(r'(?m)^\s*\[display_glyph\s', text):
        return [glyph for glyph in _in_lines(text) if not glyph.decimal]
    return list(_in_widgets(text)) or _in_brackets(text) or list(_in_lines(text))
