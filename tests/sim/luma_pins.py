# SPDX-License-Identifier: GPL-2.0
"""luma.oled's WS0010 driver on the simulated panel 0, through the GPIO character device"""

import fcntl
import glob
import os
import struct

from luma.core.interface.parallel import bitbang_6800
from luma.oled.device import ws0010

GET_CHIP_INFO, GET_LINE, SET_VALUES = 0x8044b401, 0xc250b407, 0xc010b40f
FLAG_OUTPUT = 1 << 3
SIM = "/sys/kernel/debug/chardisp-sim/panel0/"


class Pins:
    """As much of RPi.GPIO as luma uses"""

    LOW, HIGH, OUT = 0, 1, 0

    def __init__(self):
        self.lines = {}
        for path in glob.glob("/dev/gpiochip*"):
            chip = os.open(path, os.O_RDWR)
            if b"chardisp-sim" in fcntl.ioctl(chip, GET_CHIP_INFO, bytes(68)):
                self.chip = chip

    def setwarnings(self, on):
        pass

    def setup(self, pin, mode):
        request = bytearray(592)
        struct.pack_into("I", request, 0, pin)
        struct.pack_into("Q", request, 288, FLAG_OUTPUT)
        struct.pack_into("I", request, 560, 1)
        fcntl.ioctl(self.chip, GET_LINE, request)
        self.lines[pin], = struct.unpack_from("i", request, 588)

    def output(self, pin, value):
        fcntl.ioctl(self.lines[pin], SET_VALUES, struct.pack("QQ", value, 1))


PINS = Pins()


def connect(width):
    """A device on the lines that sim_fit gives a 6800 bus of that width"""
    for line in PINS.lines.values():
        os.close(line)
    PINS.lines.clear()
    device = ws0010(bitbang_6800(gpio=PINS, RS=8, E=10, PINS=list(range(8 - width, 8))))
    device.persist = True
    return device


def sim_do(command):
    with open(SIM + "control", "w") as control:
        control.write(command)


def sim_value(key):
    with open(SIM + "value/" + key) as value:
        return int(value.read())


def shows(image):
    with open(SIM + "dots") as dots:
        lit = [dot == "#" for dot in dots.read() if dot != "\n"]
    return lit == [bool(dot) for dot in image.getdata()]
