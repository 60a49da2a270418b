# SPDX-License-Identifier: GPL-2.0
"""A luma.core device, for luma's canvas, viewport and scrolling text."""

from __future__ import annotations

from .errors import MissingPackage
from .panel import Panel

try:
    from luma.core.device import device
    from luma.core.interface.serial import noop
    from PIL.Image import Image
except ImportError as error:
    raise MissingPackage('luma.core', 'python3-luma.core') from error


class Device(device):  # type: ignore[misc]
    """The glass of a WS0010 OLED, 80x16 dots on a 16x2. White is lit.

    The panel shows its text again when the program ends, unless "persist" is set.
    """

    def __init__(self, panel: Panel | int | str | None = None, rotate: int = 0,
                 mode: str = '1') -> None:
        self.panel = panel if isinstance(panel, Panel) else Panel(panel)
        self.capabilities(*self.panel.size, rotate, mode)
        self._hidden = False
        super().__init__(serial_interface=noop())

    def display(self, image: Image) -> None:
        """Show an image of the device's size, and return once it is on the glass."""
        if image.size != self.size:
            raise ValueError(f'the image is {image.width}x{image.height}, '
                             f'and the device is {self.width}x{self.height}')
        self.panel.picture(self.preprocess(image).convert('1'))

    def show(self) -> None:
        """Light the glass."""
        self.panel.set('display', 1)
        self._hidden = False

    def hide(self) -> None:
        """Darken the glass, and keep the picture."""
        self.panel.set('display', 0)
        self._hidden = True

    def contrast(self, level: int) -> None:
        """Do nothing, since a WS0010 cannot be dimmed."""
        if not 0 <= level <= 255:
            raise ValueError(f'the contrast is 0 to 255, not {level}')

    def cleanup(self) -> None:
        """Give the panel back. luma's own devices go dark, which would hide others' text."""
        if self.persist:
            return
        self.panel.end_picture()
        if self._hidden:
            self.show()
