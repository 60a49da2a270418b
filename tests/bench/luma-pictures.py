# SPDX-License-Identifier: GPL-2.0
"""usage: luma-pictures.py DOTS

How many pictures a second chardisp.luma.Device shows. Each is compared with the simulator's
file DOTS. The driver sends only what changed, so each picture differs from the last everywhere.
"""

import random
import sys
import time
from pathlib import Path

from PIL import Image

from chardisp.luma import Device

PICTURES = 40

device = Device()
size = device.width * device.height // 8
noise = random.Random(1)


def show(raster):
    """The seconds from the call until the glass has the picture."""
    image = Image.frombytes('1', device.size, raster)
    start = time.monotonic()
    device.display(image)
    seconds = time.monotonic() - start
    glass = ''.join(line[:device.width] for line in Path(sys.argv[1]).read_text().split())
    if glass != ''.join('#' if dot else '.' for dot in image.getdata()):
        sys.exit('the glass does not show the picture')
    return seconds


for kind, make in (('blank', lambda: bytes(size)), ('full', lambda: b'\xff' * size),
                   ('noisy', lambda: noise.randbytes(size))):
    total = 0
    for _ in range(PICTURES):
        raster = make()
        show(bytes(byte ^ 0xff for byte in raster))
        total += show(raster)
    print(f'chardisp luma-{kind} pictures_per_s={PICTURES / total:.1f}')
