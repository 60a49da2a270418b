# SPDX-License-Identifier: GPL-2.0
"""What a Raspberry Pi's firmware makes of an overlay's parameters, from the overlay's file."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from typing import NamedTuple

from pins import Signal, signals_of
from tree import Node, read_blob

# What stands for a node of the board until the overlay is applied
UNRESOLVED = 0xFFFFFFFF
TRUTH = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}

Parameters = dict[str, str]


class Target(NamedTuple):
    """One thing that a parameter changes. With no phandle, `prop` switches fragments."""
    phandle: int
    prop: str
    kind: str  # "?" for a flag, ":OFFSET" for a cell, or nothing for a string
    table: dict[str, str]  # the value to use for each one given, and under "" for any other


def number(text: str) -> int | None:
    """As the firmware reads one: a leading 0x makes it hexadecimal, and a leading 0 octal"""
    for pattern, base in (("0[xX][0-9a-fA-F]+", 16), ("0[0-7]*", 8), ("[1-9][0-9]*", 10)):
        if re.fullmatch(pattern, text):
            return int(text, base) & 0xFFFFFFFF
    return TRUTH.get(text or "true")


def parse_targets(data: bytes) -> Iterator[Target]:
    while data:
        phandle = int.from_bytes(data[:4], "big")
        raw, data = data[4:].split(b"\0", 1)
        text = raw.decode()
        # After a final "=" comes a cell, and in a table then the rest of the table
        while text.endswith("="):
            text += str(int.from_bytes(data[:4], "big"))
            data = data[4:]
            if "{" in text:
                raw, data = data.split(b"\0", 1)
                text += "," + raw.decode()

        match = re.fullmatch(r"([^?:={]+)(\?|:\d+|)(.*)", text)
        if not phandle or not match:
            yield Target(0, text, "", {})
            continue
        entries = [entry.partition("=") for entry in match[3].strip("{}").split(",") if entry]
        yield Target(phandle, match[1], match[2],
                     {key: value if equals else key for key, equals, value in entries})


def switch_fragments(root: Node, operations: str, truth: bool) -> None:
    for operation, fragment in re.findall(r"(\D)(\d+)", operations):
        awake = {"+": True, "-": False, "=": truth, "!": not truth}[operation]
        for body in root.children[f"fragment@{fragment}"].children.values():
            body.name = "__overlay__" if awake else "__dormant__"


def assign(node: Node, target: Target, given: str) -> None:
    value = target.table.get(given, target.table.get("", given))
    if target.prop == "name":
        node.name = value
    elif target.kind == "?" and not number(value):
        node.properties.pop(target.prop, None)
    elif target.kind.startswith(":"):
        offset = int(target.kind[1:])
        data = bytearray(node.properties.get(target.prop, b"").ljust(offset + 4, b"\0"))
        struct.pack_into(">I", data, offset, number(value) or 0)
        node.properties[target.prop] = bytes(data)


class Overlay:
    def __init__(self, path: str) -> None:
        self.path = path
        tables = read_blob(path).children
        self.labels = set(tables.get("__fixups__", Node("")).properties)
        self.overrides = tables.get("__overrides__", Node("")).properties

    def choices(self, name: str) -> list[str]:
        """The only values that a parameter takes, if it has such a list"""
        return next((list(target.table) for target in parse_targets(self.overrides[name])
                     if target.table and "" not in target.table), [])

    def kind(self, name: str) -> str:
        """What a parameter without choices takes: a "number", a "switch" or "text" """
        targets = [target for target in parse_targets(self.overrides[name]) if not target.table]
        if any(target.kind.startswith(":") for target in targets):
            return "number"
        if any(target.kind or not target.phandle for target in targets):
            return "switch"
        return "text"

    def panel(self, parameters: Parameters) -> Node:
        """The panel's node, with the cells that those valid parameters give it"""
        root = read_blob(self.path)
        nodes = root.by_phandle()
        panel = root.labelled("panel")
        if not panel:
            raise ValueError(f"{self.path} has no panel")

        for name, value in parameters.items():
            for target in parse_targets(self.overrides[name]):
                if target.phandle:
                    assign(nodes[target.phandle], target, value)
                else:
                    switch_fragments(root, target.prop, bool(number(value)))

        phandle = panel.cells("phandle")
        for fragment in root.children.values():
            for body in fragment.children.values():
                if body.name == "__overlay__" and fragment.cells("target") == phandle:
                    panel.properties.update((name, value) for name, value
                                            in body.properties.items() if name != "phandle")
        return panel

    def signals(self, parameters: Parameters) -> list[Signal]:
        """The Pi's own GPIOs that the panel then takes, apart from those of its SPI or I2C bus"""
        signals = signals_of(self.panel(parameters))
        for name, parameter in (("the dimmer", "pin_pwm"), ("the supply's switch", "pin_power")):
            if parameter in parameters:
                gpio = number(parameters[parameter]) or 0
                signals.append(Signal(name, parameter, UNRESOLVED, gpio, False))
        return [signal for signal in signals if signal.controller == UNRESOLVED]
