# SPDX-License-Identifier: GPL-2.0
"""From the Pi's pins and buses to a panel's controllers.

A panel is described by "CHIP COLUMNSxROWS BUS KEY=VALUE...", a value being a list of
numbers with commas:

gpio               rs, e (one for each controller) or wr, data (4 or 8), perhaps light
pcf8574, mcp23008  address, and the same as the expander's pins
i2c                address
spi                cs, and rs for a chip that has that pin
"""

from controller import CHIPS


class Panel:
    def __init__(self, chip, size, pins):
        self.columns, self.rows = map(int, size.split('x'))
        self.pins = pins
        self.chips = [CHIPS[chip]() for _ in pins.get('e', [None])]
        self.levels = {}

    def level(self, name):
        return self.levels.get(self.pins[name][0])

    def set_pins(self, levels):
        self.levels = {**self.levels, **levels}

    def pi_pins(self, levels):
        """The Pi's outputs have changed."""
        self.set_pins(levels)

    def spi_byte(self, value):
        pass

    def i2c_message(self, address, values):
        pass

    def brown_out(self):
        for chip in self.chips:
            chip.power_on()

    def glass(self):
        if 'light' in self.pins and not self.level('light'):
            return '(no backlight)'
        return '|'.join(row for chip in self.chips
                        for row in chip.glass(self.columns, self.rows // len(self.chips)))


class Parallel(Panel):
    def set_pins(self, levels):
        """What counts is how the lines stood until the strobe ended."""
        strobes, active = (self.pins['e'], 1) if 'e' in self.pins else (self.pins['wr'], 0)
        for chip, strobe in zip(self.chips, strobes):
            if self.levels.get(strobe) == active and levels.get(strobe) == 1 - active:
                self.strobe(chip)
        super().set_pins(levels)

    def strobe(self, chip):
        if 'rw' in self.pins and self.level('rw'):
            return
        data = self.pins['data']
        value = sum(self.levels.get(pin, 0) << bit for bit, pin in enumerate(data))
        (chip.nibble if len(data) == 4 else chip.byte)(self.level('rs'), value)


class Expander(Parallel):
    def pi_pins(self, levels):
        pass

    def port(self, value, driven=0xff):
        self.set_pins({pin: value >> pin & 1 for pin in range(8) if driven >> pin & 1})


class Pcf8574(Expander):
    def __init__(self, *args):
        super().__init__(*args)
        self.port(0xff)

    def i2c_message(self, address, values):
        if [address] == self.pins['address']:
            for value in values:
                self.port(value)


class Mcp23008(Expander):
    IODIR, IOCON, GPIO, OLAT = 0, 5, 9, 10
    SEQOP = 0x20

    def __init__(self, *args):
        super().__init__(*args)
        self.registers = [0xff] + [0] * self.OLAT

    def i2c_message(self, address, values):
        if [address] != self.pins['address'] or not values:
            return
        pointer = values[0]
        for value in values[1:]:
            self.registers[self.OLAT if pointer == self.GPIO else pointer] = value
            self.port(self.registers[self.OLAT], ~self.registers[self.IODIR])
            if not self.registers[self.IOCON] & self.SEQOP:
                pointer = (pointer + 1) % len(self.registers)


class I2c(Panel):
    def i2c_message(self, address, values):
        """A control byte governs one byte if its top bit is set, else all that follow."""
        while [address] == self.pins['address'] and values:
            end = 2 if values[0] & 0x80 else len(values)
            for value in values[1:end]:
                self.chips[0].byte(values[0] & 0x40, value)
            values = values[end:]


class Spi(Panel):
    def __init__(self, chip, *args):
        super().__init__(chip, *args)
        self.take = {'ws0010': self.take_words, 'us2066': self.take_nibbles}.get(chip)
        self.bits = ''

    def set_pins(self, levels):
        super().set_pins(levels)
        if self.level('cs') and self.bits:
            self.take(self.bits)
            self.bits = ''

    def spi_byte(self, value):
        if self.level('cs') != 0:
            return
        if self.take:
            self.bits += format(value, '08b')
        else:
            self.chips[0].byte(self.level('rs'), value)

    def take_words(self, bits):
        """RS and R/W come before each instruction, and once before data."""
        while len(bits) >= 10 and bits[1] == '0':
            self.chips[0].byte(bits[0] == '1', int(bits[2:10], 2))
            bits = ('10' if bits[0] == '1' else '') + bits[10:]

    def take_nibbles(self, bits):
        """Five ones, R/W and RS; then each nibble, bottom bit first, and four zeros."""
        rs = None
        while len(bits) >= 16:
            if bits.startswith('111110'):
                rs, bits = bits[6] == '1', bits[8:]
                continue
            if rs is not None:
                self.chips[0].byte(rs, int((bits[:4] + bits[8:12])[::-1], 2))
            bits = bits[16:]


BUSES = {'gpio': Parallel, 'pcf8574': Pcf8574, 'mcp23008': Mcp23008, 'i2c': I2c, 'spi': Spi}


def wire(chip, size, bus, *words):
    pins = {key: [int(number, 0) for number in value.split(',')]
            for key, value in (word.split('=') for word in words)}
    return BUSES[bus](chip, size, pins)
