# SPDX-License-Identifier: GPL-2.0
"""Play QEMU's trace of a Pi's registers to the panels, and print its console.

The console is in the same trace, so these lines of it act at the right moment:

@wire PANEL ...                    Connect a panel; see wiring.py
@brown-out PANEL                   Put its controllers into their power-on state
@glass PANEL<tab>TEST<tab>ROWS     Becomes "ok TEST" if it shows these rows
"""

import re
import sys

from wiring import wire

WRITE = re.compile(r'memory_region_ops_write .* addr (\w+) value (\w+) ')
I2C = re.compile(r'i2c_\w+ (\w+)\(addr:(\w+)\)(?: data:(\w+))?')

# BCM2835 ARM Peripherals
GPFSEL0, GPSET0, GPCLR0 = 0x3f200000, 0x3f20001c, 0x3f200028
UART_DR, SPI_FIFO = 0x3f201000, 0x3f204004
OUTPUT, ALT0 = 1, 4
I2C_PINS, SPI_PINS = (2, 3), (10, 11)
HEADER_PINS = range(28)


class Pi:
    def __init__(self):
        self.panels = {}
        self.selects = [0, 0, 0]
        self.latch = 0
        self.console = bytearray()
        self.message = []

    def function(self, pin):
        return self.selects[pin // 10] >> pin % 10 * 3 & 7

    def routed(self, pins):
        """The panels, if the bus is switched through to the header."""
        return self.panels.values() if all(self.function(pin) == ALT0 for pin in pins) else ()

    def drive(self):
        levels = {pin: self.latch >> pin & 1 for pin in HEADER_PINS
                  if self.function(pin) == OUTPUT}
        for panel in self.panels.values():
            panel.pi_pins(levels)

    def write(self, address, value):
        if address in range(GPFSEL0, GPFSEL0 + 12):
            self.selects[(address - GPFSEL0) // 4] = value
            self.drive()
        elif address in (GPSET0, GPCLR0):
            self.latch = self.latch | value if address == GPSET0 else self.latch & ~value
            self.drive()
        elif address == SPI_FIFO:
            for panel in self.routed(SPI_PINS):
                panel.spi_byte(value & 0xff)
        elif address == UART_DR and value & 0xff == ord('\n'):
            self.line(self.console.decode(errors='replace').rstrip('\r'))
            self.console.clear()
        elif address == UART_DR:
            self.console.append(value & 0xff)

    def i2c(self, event, address, value):
        if event == 'send':
            self.message.append(int(value, 16))
            return
        for panel in self.routed(I2C_PINS):
            panel.i2c_message(int(address, 16), self.message)
        self.message = []

    def line(self, text):
        command, _, rest = text.partition(' ')
        if command == '@wire':
            name, *words = rest.split()
            self.panels[name] = wire(*words)
        elif command == '@brown-out':
            self.panels[rest].brown_out()
        elif command == '@glass':
            name, test, wanted = rest.split('\t')
            got = self.panels[name].glass()
            print('ok' if got == wanted else f'# wanted: {wanted}\n# got:    {got}\nnot ok', test)
        else:
            print(text)


def main():
    pi = Pi()
    for line in sys.stdin:
        if match := WRITE.search(line):
            pi.write(int(match[1], 16), int(match[2], 16))
        elif match := I2C.search(line):
            pi.i2c(*match.groups())


main()
