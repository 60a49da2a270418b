# SPDX-License-Identifier: GPL-2.0
"""usage: config_lines | config.py check PREFIX...
       config_lines | config.py add PANEL NAME=VALUE PREFIX...

Say what is wrong in config.txt, with the corrected lines; or print the lines of that panel
number with one more parameter. An overlay's file is a PREFIX, its name and ".dtbo".
"""

from __future__ import annotations

import re
import sys
import textwrap
from collections.abc import Iterable

from clashes import Claims, config_claims, live_claims, mend_pins
from overlay import Parameters
from settings import LINE_LIMIT, Setting, find_overlay, read_settings, spell
from tree import read_folder
from values import mend_values

# Our overlay in place of each stock one, and what it has to be told
STOCK: dict[str, tuple[str, Parameters]] = {
    "hd44780-lcd": ("chardisp-gpio", {"chip": "hd44780"}),
    "hd44780-i2c-lcd": ("chardisp-backpack", {}),
}
# Their panels are all one node, unless they are numbered
AT_ROOT = ("chardisp-gpio", "chardisp-pcf8574", "chardisp-plate")


def print_lines(name: str, parameters: Parameters, for_board: Iterable[str] = ()) -> None:
    for line in (*spell(name, parameters), *for_board):
        print(f"    {line}")


def check_spelling(setting: Setting, remarks: list[str]) -> None:
    for line in setting.lines:
        if re.search(r"[\s#]", line):
            remarks.append("The firmware expects no spaces in the line, and no comment after it.")
        elif len(line) > LINE_LIMIT:
            remarks.append(f"A line has {len(line)} characters. The firmware reads {LINE_LIMIT}, "
                           f'and loses "{line[LINE_LIMIT:]}".')


class Checker:
    def __init__(self, settings: list[Setting], prefixes: list[str]) -> None:
        self.settings = settings
        self.prefixes = prefixes
        self.tree = read_folder()
        self.ours = [setting for setting in settings if setting.name.startswith("chardisp")]
        # The panels so far, with their parameters as corrected
        self.earlier: list[tuple[Setting, Parameters]] = []

    def check_stock(self, setting: Setting) -> None:
        print(f"{setting.where()}, the stock overlay.")
        if any(setting.applies_with(ours) for ours in self.ours):
            print("It takes the panel or /dev/lcd from chardisp: remove it, and reboot.\n")
            return

        name, parameters = STOCK[setting.name]
        parameters = {**parameters, **setting.parameters}
        # On a backpack we hold R/W low without being told of it
        parameters.pop("pin_rw", None)
        if overlay := find_overlay(name, self.prefixes):
            parameters = mend_values(overlay, parameters, [])
        print("To use chardisp, write this in its place, and reboot:")
        print_lines(name, parameters)
        print()

    def claims(self, setting: Setting) -> Claims:
        claims = live_claims(self.tree)
        claims.update(config_claims([other for other in self.settings
                                     if other.applies_with(setting)]))
        for other, parameters in self.earlier:
            if other.overlay and other.applies_with(setting):
                claims.update((signal.gpio, f"is {signal.name} of an earlier panel")
                              for signal in other.overlay.signals(parameters))
        return claims

    def merges(self, setting: Setting, parameters: Parameters) -> bool:
        return setting.name in AT_ROOT and any(
            other.name in AT_ROOT and other.applies_with(setting) and
            others.get("panel") == parameters.get("panel") for other, others in self.earlier)

    def check_ours(self, setting: Setting) -> None:
        name, parameters = setting.name, setting.parameters
        where = setting.where()
        remarks: list[str] = []

        if setting.overlay:
            parameters = mend_values(setting.overlay, parameters, remarks)
            parameters = mend_pins(setting.overlay, parameters, self.claims(setting), remarks)
        else:
            remarks.append(f"There is no usable {name}.dtbo where the firmware looks for it. "
                           "Check the name, or install chardisp again.")
        check_spelling(setting, remarks)

        if name == "chardisp-spi" and self.tree.labelled("spi") and not self.tree.labelled("spi0"):
            where += ", which does not fit the device tree of this kernel"
            name += "-mainline"
            remarks.append(f"Write {name}.")
        if self.merges(setting, parameters):
            where += ", which merges with an earlier line"
            used = [others.parameters.get("panel") for others in self.ours]
            used += [others.get("panel") for _, others in self.earlier]
            parameters = {**parameters, "panel": next((n for n in "123" if n not in used), "3")}
            remarks.append("Remove one of them, or give a further panel a number.")
        self.earlier.append((setting, parameters))

        if not remarks:
            return
        print(f"{where}.")
        for remark in dict.fromkeys(remarks):
            print(textwrap.fill(remark, 80, initial_indent="- ", subsequent_indent="  ",
                                break_long_words=False, break_on_hyphens=False))
        if spell(name, parameters) + setting.for_board != setting.lines:
            what = "that line" if len(setting.lines) == 1 else "that line and its dtparam lines"
            print(f"Write this in place of {what}, and reboot:")
            print_lines(name, parameters, setting.for_board)
        print()

    def check(self) -> None:
        for setting in self.settings:
            if setting.name in STOCK:
                self.check_stock(setting)
            elif setting in self.ours:
                self.check_ours(setting)


def add(settings: list[Setting], panel: str, word: str) -> bool:
    found = [setting for setting in settings if setting.name.startswith("chardisp")
             and setting.parameters.get("panel", "0") == panel]
    if len(found) != 1:
        return False

    name, _, value = word.partition("=")
    print_lines(found[0].name, {**found[0].parameters, name: value}, found[0].for_board)
    return True


def main() -> None:
    records = sys.stdin.buffer.read().decode("ascii", "backslashreplace").split("\n")[:-1]
    if sys.argv[1:2] == ["check"]:
        Checker(read_settings(records, sys.argv[2:]), sys.argv[2:]).check()
    elif sys.argv[1:2] == ["add"] and len(sys.argv) >= 4:
        sys.exit(not add(read_settings(records, sys.argv[4:]), sys.argv[2], sys.argv[3]))
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main()
