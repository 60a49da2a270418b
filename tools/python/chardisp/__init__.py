# SPDX-License-Identifier: GPL-2.0
"""Status displays on character OLEDs and LCDs, through the chardisp Linux driver."""

from .errors import MissingPackage, NoPanel, NoPermission, NoResponse, PanelError
from .panel import Panel, Row
from .shapes import bar
from .text import center

__all__ = ['MissingPackage', 'NoPanel', 'NoPermission', 'NoResponse', 'Panel', 'PanelError',
           'Row', 'bar', 'center']
