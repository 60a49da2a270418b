# SPDX-License-Identifier: GPL-2.0
"""Have luma.oled draw on each panel of the input: WIDTH OPTION...

Prints the line, the pictures that came out wrong and the kinds of violation, joined by "|".
"""

import random
import sys
import time

from PIL import Image, ImageDraw

import luma_pins


def pictures():
    noise = Image.frombytes("1", (100, 16), random.Random(1).randbytes(208))
    text = Image.new("1", (100, 16))
    ImageDraw.Draw(text).text((2, 3), "luma 21.5", fill=1)
    corner = text.copy()
    corner.putpixel((99, 15), 1)
    return {"noise": noise, "text": text, "dot": corner, "blank": Image.new("1", (100, 16))}


for line in sys.stdin:
    width, *options = line.split()
    data = " ".join(f"d{bit}={bit}" for bit in range(8 - int(width), 8))
    luma_pins.sim_do(f"fit ws0010 6800 16x2 {data} rs=8 e=10 timing=sheet {' '.join(options)}")
    time.sleep(0.01)
    device = luma_pins.connect(int(width))
    wrong = []
    for name, image in pictures().items():
        device.display(image)
        if not luma_pins.shows(image):
            wrong.append(name)
    with open(luma_pins.SIM + "violations") as counts:
        kinds = [text.split("=")[0] for text in counts.read().split() if not text.endswith("=0")]
    print(line.strip(), " ".join(wrong), " ".join(kinds[:-1]), sep="|")
