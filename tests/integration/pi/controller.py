# SPDX-License-Identifier: GPL-2.0
"""The controllers' instructions, from their data sheets, as far as the glass shows them.

There is no time here, and nothing is read: the simulator checks those.
"""


class Hd44780:
    """Also the NT7605 and the AiP31068."""

    def __init__(self):
        self.power_on()

    def power_on(self):
        self.text = [0x20] * 128
        self.dots = [0x15] * 64
        self.address = 0
        self.in_dots = False
        self.step = 1
        self.shift = 0
        self.lit = False
        self.two_lines = False
        self.wide = True
        self.high = None

    def nibble(self, rs, value):
        if self.wide:
            self.byte(rs, value << 4)
        else:
            self.pair(rs, value)

    def pair(self, rs, value):
        if self.high is None:
            self.high = value
        else:
            value, self.high = self.high << 4 | value, None
            self.byte(rs, value)

    def byte(self, rs, value):
        if rs:
            self.data(value)
        else:
            self.instruction(value)

    def data(self, value):
        if self.in_dots:
            self.dots[self.address % 64] = value & 0x1f
        else:
            self.text[self.address] = value
        self.move(self.step)

    def move(self, step):
        self.address = (self.address + step) % 128
        starts, length = self.lines()
        if not self.in_dots and self.address - length in starts:
            self.address = starts[(starts.index(self.address - length) + 1) % len(starts)]

    def instruction(self, value):
        kind = value.bit_length()
        if kind == 8:
            self.address, self.in_dots = value & 0x7f, False
        elif kind == 7:
            self.address, self.in_dots = value & 0x3f, True
        elif kind == 6:
            self.function(value)
        elif kind == 5 and value & 8:
            self.shift += -1 if value & 4 else 1
        elif kind == 5:
            self.move(1 if value & 4 else -1)
        elif kind == 4:
            self.lit = bool(value & 4)
        elif kind == 3:
            self.step = 1 if value & 2 else -1
        elif kind:
            self.address, self.in_dots, self.shift = 0, False, 0
            if kind == 1:
                self.text, self.step = [0x20] * 128, 1

    def function(self, value):
        self.wide = bool(value & 0x10)
        self.two_lines = bool(value & 8)

    def lines(self):
        """Where each line starts, and their length."""
        return ([0, 0x40], 40) if self.two_lines else ([0], 80)

    def visible(self):
        return self.lit

    def picture(self, code):
        if code < 16:
            return '{%s}' % bytes(self.dots[code % 8 * 8:][:8]).hex()
        return chr(code) if 0x20 <= code < 0x7e else '<%02x>' % code

    def glass(self, columns, rows):
        if not self.visible():
            return ['(dark)'] * rows
        starts, length = self.lines()
        if rows > 1 and len(starts) == 1:
            return ['(one line)'] * rows

        # Rows beyond the controller's lines continue them
        return [''.join(self.picture(self.text[starts[row % len(starts)] +
                                               (row // len(starts) * columns + column +
                                                self.shift) % length])
                        for column in range(columns)).rstrip()
                for row in range(rows)]


class Ws0010(Hd44780):
    WIDTH = 100

    def power_on(self):
        super().power_on()
        self.step = -1
        self.powered = False
        self.graphic = False
        self.zeros = 0
        self.tall = False
        self.font_table = 0
        self.bands = [[0x15] * 128, [0x15] * 128]
        self.band = self.x = 0

    def nibble(self, rs, value):
        """The nibble after four zeros is a high one."""
        if self.zeros == 4:
            self.high = None
        self.zeros = 0 if rs or value else self.zeros + 1
        super().nibble(rs, value)

    def data(self, value):
        if self.graphic:
            self.bands[self.band][self.x] = value
            self.x = (self.x + self.step) % 128
        else:
            super().data(value)

    def instruction(self, value):
        if value & 0xf3 == 0x13:
            self.graphic, self.powered = bool(value & 8), bool(value & 4)
        elif self.graphic and value & 0x80:
            self.x = value & 0x7f
        elif self.graphic and value & 0x40:
            self.band = value & 1
        else:
            if self.graphic and value == 1:
                self.bands = [[0] * 128, [0] * 128]
            if self.graphic and value in (1, 2):
                self.band = self.x = 0
            super().instruction(value)

    def function(self, value):
        """The data sheet wants the display off, so a lit one takes only the bus width."""
        if self.lit:
            self.wide = bool(value & 0x10)
        else:
            super().function(value)
            self.tall, self.font_table = bool(value & 4), value & 3

    def visible(self):
        return self.lit and self.powered

    def picture(self, code):
        return '<%02x of table %d>' % (code, self.font_table) if code >= 0x7e else \
            super().picture(code)

    def glass(self, columns, rows):
        """In graphic mode, a row for each row of dots."""
        if self.visible() and self.tall:
            return ['(tall font)'] * rows
        if not (self.visible() and self.graphic and self.two_lines):
            return super().glass(columns, rows)
        return [''.join('.#'[column >> bit & 1] for column in band[:self.WIDTH])
                for band in self.bands for bit in range(8)]


class St7032(Hd44780):
    TABLE_BITS = 1

    def power_on(self):
        super().power_on()
        self.table = 0
        self.follower = False
        self.in_icons = False

    def data(self, value):
        if not self.in_icons:
            super().data(value)

    def function(self, value):
        super().function(value)
        self.table = value & self.TABLE_BITS

    def instruction(self, value):
        if not self.table or value >> 4 not in (1, 4, 5, 6, 7):
            super().instruction(value)
            self.in_icons &= 4 <= value < 0x40
        elif self.table == 1 and value >> 4 == 4:
            self.in_icons = True
        elif self.table == 1 and value >> 4 == 6:
            self.follower = bool(value & 8)

    def visible(self):
        return self.lit and self.follower


class St7036(St7032):
    TABLE_BITS = 3


class St7036ThreeRows(St7036):
    """With its N3 pin high."""

    def lines(self):
        return ([0, 0x10, 0x20], 16) if self.two_lines else super().lines()


class Us2066(Hd44780):
    def power_on(self):
        super().power_on()
        self.extended = self.special = self.oled = self.more_lines = False
        self.awaits = None

    def nibble(self, rs, value):
        self.pair(rs, value)

    def data(self, value):
        if self.awaits != 'data':
            super().data(value)
        self.awaits = None

    def function(self, value):
        self.two_lines, self.extended = bool(value & 8), bool(value & 2)
        if not self.extended:
            self.special = bool(value & 1)

    def instruction(self, value):
        awaited, self.awaits = self.awaits, None
        if awaited == 'command':
            pass
        elif self.extended and value in (0x78, 0x79):
            self.oled = value == 0x79
        elif self.oled:
            if value in (0x23, 0x81, 0xd5, 0xd9, 0xda, 0xdb, 0xdc):
                self.awaits = 'command'
        elif value == 1 or value >> 5 == 1:
            super().instruction(value)
        elif not self.extended:
            if not self.special or value >> 4 not in (1, 4, 5, 6, 7):
                super().instruction(value)
        elif value in (0x71, 0x72):
            self.awaits = 'data'
        elif value >> 3 == 1:
            self.more_lines = bool(value & 1)

    def lines(self):
        if self.more_lines:
            return [0, 0x20, 0x40, 0x60][:3 + self.two_lines], 20
        return super().lines()


CHIPS = {
    'hd44780': Hd44780,
    'aip31068': Hd44780,
    'ws0010': Ws0010,
    'st7032': St7032,
    'st7036': St7036,
    'st7036-3': St7036ThreeRows,
    'us2066': Us2066,
}
