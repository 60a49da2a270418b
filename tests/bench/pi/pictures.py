# SPDX-License-Identifier: GPL-2.0
"""usage: count counting python3 pictures.py luma|chardisp

On the emulated Pi: what a picture costs a Python program, with either driver's luma device.
"""

import os
import random
import statistics
import sys
import time

from PIL import Image

COUNTER = 3
ROUNDS = 10
WINDOW_S = 0.3003


def instructions():
    return int.from_bytes(os.read(COUNTER, 8), "little")


def connect(driver):
    if driver == "chardisp":
        from chardisp.luma import Device
        return Device()

    from luma.core.interface.parallel import bitbang_6800
    from luma.oled.device import ws0010
    pins = bitbang_6800(RS=20, E=21, PINS=[6, 13, 19, 26])

    # This blanks the columns beyond the glass too, which the decoder shows
    ws0010(pins, width=100).persist = True
    return ws0010(pins, width=80)


def window(work):
    """The instructions in a fixed time that begins with the work, and how long that took"""
    count, start = instructions(), time.monotonic()
    work()
    took = time.monotonic() - start
    time.sleep(WINDOW_S - took)
    return instructions() - count, took


def main():
    device = connect(sys.argv[1])
    device.persist = True
    raster = random.Random(1).randbytes(160)
    images = [Image.frombytes("1", (80, 16), bytes(byte ^ mask for byte in raster))
              for mask in (0xff, 0)]
    device.display(images[1])

    busy = [window(lambda: device.display(images[n % 2])) for n in range(ROUNDS)]
    idle = [window(lambda: None) for _ in range(ROUNDS)]
    count = statistics.median(n for n, _ in busy) - statistics.median(n for n, _ in idle)
    print(f"instructions={count:.0f} ns={1e9 * statistics.mean(s for _, s in busy):.0f}")

    # The last picture, as the decoder writes a glass of 100 columns
    dots = "".join("#" if dot else "." for dot in images[1].getdata())
    with open("/tmp/dots", "w") as rows:
        rows.write("|".join(dots[at:at + 80].ljust(100, ".") for at in range(0, len(dots), 80)))


main()
