# SPDX-License-Identifier: GPL-2.0
"""The lines of config.txt, as config_lines in boot-config.sh prints them."""

from __future__ import annotations

import os
from collections.abc import Iterable

from overlay import Overlay, Parameters
from values import plain

LINE_LIMIT = 98


class Setting:
    """A line. A dtoverlay line also holds the dtparam lines that are meant for its overlay."""

    def __init__(self, record: str) -> None:
        self.file, self.section, self.text = record.rstrip("\n").split("|", 2)
        self.key, _, self.value = "".join(self.text.split("#")[0].split()).partition("=")
        self.name = ""
        self.overlay: Overlay | None = None
        self.lines = [self.text]
        # Lines for what those dtparam lines say to the board itself
        self.for_board: list[str] = []

        words = self.value.split(",")
        if self.key == "dtoverlay":
            self.name, _, words[0] = words[0].partition(":")
        self.parameters: Parameters = {}
        for word in filter(None, words):
            name, _, value = word.partition("=")
            self.parameters[name] = value

    def take(self, dtparam: Setting) -> None:
        known = list(map(plain, self.overlay.overrides if self.overlay else ["panel"]))
        if not any(plain(name) in known for name in dtparam.parameters):
            return

        self.lines.append(dtparam.text)
        for name, value in dtparam.parameters.items():
            if plain(name) in known:
                self.parameters[name] = value
            else:
                self.for_board.append(f"dtparam={name}={value or 'on'}")

    def where(self) -> str:
        what = f"dtoverlay={self.name}" if self.name else self.text
        return f"{self.file} has {what}" + (f" under {self.section}" if self.section else "")

    def applies_with(self, other: Setting) -> bool:
        return not self.section or not other.section or self.section == other.section


def find_overlay(name: str, prefixes: list[str]) -> Overlay | None:
    for path in (f"{prefix}{name}.dtbo" for prefix in prefixes):
        try:
            if os.path.isfile(path):
                return Overlay(path)
        except (OSError, ValueError):
            continue
    return None


def read_settings(records: Iterable[str], prefixes: list[str]) -> list[Setting]:
    settings = []
    last = None
    for setting in map(Setting, records):
        settings.append(setting)
        if setting.key == "dtoverlay":
            setting.overlay = find_overlay(setting.name, prefixes)
            last = setting
        elif setting.key == "dtparam" and last and last.name.startswith("chardisp"):
            last.take(setting)
    return settings


def spell(name: str, parameters: Parameters) -> list[str]:
    """The lines for an overlay, none of them longer than the firmware reads"""
    lines = [f"dtoverlay={name}"]
    for parameter, value in parameters.items():
        word = f"{parameter}={value}" if value else parameter
        if len(f"{lines[-1]},{word}") <= LINE_LIMIT:
            lines[-1] += f",{word}"
        else:
            lines.append(f"dtparam={word}")
    return lines
