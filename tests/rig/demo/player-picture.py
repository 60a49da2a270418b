# SPDX-License-Identifier: GPL-2.0
"""usage: player-picture.py PNG <FRAMES

Draw four 16x2 glasses. A frame is a caption, and then the simulator's file "pictures". Glyphs
have the simulator's dots. It has no font ROM, so ASCII takes its shapes from luma.core's LCD font.
"""

import sys

from luma.core.legacy.font import LCD_FONT
from PIL import Image, ImageDraw, ImageFont

PITCH, MARGIN, CAPTION = 4, 20, 30
WIDTH, HEIGHT = (16 * 6 + 5) * PITCH, (2 * 9 + 5) * PITCH
FULL_BLOCK = 0xff
FONT = ImageFont.truetype('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf', 14)


def is_lit(cell, x, y):
    if len(cell) > 2:
        return bytes.fromhex(cell)[y] >> (4 - x) & 1
    code = int(cell, 16)
    if code >= 0x7f and code != FULL_BLOCK:
        sys.exit(f'there is no shape for the code {cell}')
    return code == FULL_BLOCK or LCD_FONT[code][x] >> y & 1


def draw_frame(draw, left, top, caption, rows):
    draw.rounded_rectangle((left, top, left + WIDTH, top + HEIGHT), 6, fill='black', outline='#444')
    for row, line in enumerate(rows):
        for column, cell in enumerate(line.split()):
            for dot in range(5 * 8):
                y, x = divmod(dot, 5)
                across = left + (3 + 6 * column + x) * PITCH
                down = top + (3 + 9 * row + y) * PITCH
                draw.rectangle((across, down, across + PITCH - 2, down + PITCH - 2),
                               fill='#fd5' if is_lit(cell, x, y) else '#181818')
    draw.text((left + 4, top + HEIGHT + 8), caption, '#ccc', FONT)


lines = sys.stdin.read().splitlines()
picture = Image.new('RGB', (2 * WIDTH + 3 * MARGIN, 2 * (HEIGHT + CAPTION) + 3 * MARGIN), '#222')
for frame in range(4):
    caption, *rows = lines[3 * frame:3 * frame + 3]
    draw_frame(ImageDraw.Draw(picture), MARGIN + frame % 2 * (WIDTH + MARGIN),
               MARGIN + frame // 2 * (HEIGHT + CAPTION + MARGIN), caption, rows)
picture.save(sys.argv[1], optimize=True)
