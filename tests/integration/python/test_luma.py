# SPDX-License-Identifier: GPL-2.0
"""chardisp.luma.Device, under luma.core's own classes"""

import atexit
from unittest import mock

from luma.core.legacy import show_message
from luma.core.render import canvas
from luma.core.virtual import viewport
from PIL import Image

from chardisp.luma import Device
from glass import OnPanel, fit, lit, rectangle, state


def device(**options):
    with mock.patch.object(atexit, 'register'):
        return Device(**options)


class Luma(OnPanel):
    def test_luma_canvas_lights_what_is_white(self):
        for mode in '1', 'RGB':
            with canvas(device(mode=mode)) as draw:
                draw.rectangle((70, 3, 79, 15), fill='white')
            self.assertEqual(lit(), rectangle(70, 3, 80, 16))

    def test_luma_rotation(self):
        turned = device(rotate=1)
        self.assertEqual(turned.size, (16, 80))
        with canvas(turned) as draw:
            draw.point((0, 0), fill='white')
        self.assertEqual(lit(), {(79, 0)})

    def test_luma_viewport(self):
        view = viewport(device(), 200, 16)
        with canvas(view) as draw:
            draw.line((150, 0, 150, 15), fill='white')
        view.set_position((100, 0))
        self.assertEqual(lit(), rectangle(50, 0, 51, 16))

    def test_luma_scrolling_text(self):
        seen = []
        with mock.patch('luma.core.legacy.framerate_regulator') as regulator:
            regulator().__exit__.side_effect = lambda *_: seen.append(lit())
            show_message(device(), 'I', fill='white', font={ord('I'): [0xff]})
        self.assertEqual([dots for dots in seen if dots],
                         [rectangle(x, 0, x + 1, 8) for x in reversed(range(80))])

    def test_luma_gives_the_panel_back(self):
        self.panel.text = 'text'
        oled = device()
        oled.display(Image.new('1', oled.size, 1))
        oled.hide()
        self.assertEqual(state('lit'), (0,))
        oled.persist = True
        oled.cleanup()
        self.assertEqual(state('lit', 'graphic'), (0, 1))
        oled.persist = False
        oled.cleanup()
        self.shows('text|')
        with self.assertRaisesRegex(ValueError, 'the image is 128x64, and the device is 80x16'):
            oled.display(Image.new('1', (128, 64)))

    def test_luma_on_a_wider_glass(self):
        fit('ws0010 6800-4-r 20x2 timing=fast')
        oled = device()
        oled.display(Image.new('1', oled.size, 1))
        self.assertEqual(lit(), rectangle(0, 0, 100, 16))
