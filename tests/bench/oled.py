# SPDX-License-Identifier: GPL-2.0
"""usage: oled.py luma|chardisp

In the test kernel: how long a picture of 100x16 takes from the call to its last dot.
"""

import ctypes
import random
import sys
import time

from PIL import Image

import luma_pins

ROUNDS = 20
PR_SET_TIMERSLACK = 29


def to_bitmap(image):
    with open("/sys/class/chardisp/chardisp0/bitmap", "wb", buffering=0) as bitmap:
        bitmap.write(image.tobytes())


def measure(name, show, make):
    total = 0
    for _ in range(ROUNDS):
        raster = make()
        # Both drivers send only what has changed, so change every dot
        show(Image.frombytes("1", (100, 16), bytes(byte ^ 0xff for byte in raster)))
        time.sleep(0.1)

        image = Image.frombytes("1", (100, 16), raster)
        start = luma_pins.sim_value("now_ns")
        show(image)
        time.sleep(0.1)
        if not luma_pins.shows(image):
            sys.exit(f"{name}: the glass does not show the picture")
        total += luma_pins.sim_value("last_change_ns") - start
    print(f"{sys.argv[1]} {name} glass_ns={total // ROUNDS}")


def main():
    show = luma_pins.connect(4).display if sys.argv[1] == "luma" else to_bitmap
    noise = random.Random(1)
    measure("picture", show, lambda: noise.randbytes(208))
    measure("blank", show, lambda: bytes(208))

    # By default the kernel lets each of a program's sleeps run 50 us over
    ctypes.CDLL(None).prctl(PR_SET_TIMERSLACK, 1, 0, 0, 0)
    measure("picture-exact", show, lambda: noise.randbytes(208))
    measure("blank-exact", show, lambda: bytes(208))


main()
