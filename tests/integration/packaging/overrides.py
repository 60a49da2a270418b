# SPDX-License-Identifier: GPL-2.0
"""An overlay's parameters, as the Raspberry Pi's documentation describes __overrides__.

Only the forms that our overlays use: any other is an error.
"""

from __future__ import annotations

import re

from fdt import Node, cells, string

TRUTH = {"true": 1, "on": 1, "yes": 1, "y": 1, "false": 0, "off": 0, "no": 0, "n": 0}
TARGET = re.compile(r"([-\w,#]+)(\?|:\d+)?(?:([={])(.*))?")


def number(text: str) -> int:
    return TRUTH[text] if text in TRUTH else int(text, 0)


class Reader:
    """A property that is a mix of cells and strings"""

    def __init__(self, data: bytes) -> None:
        self.data = data

    def cell(self) -> int:
        value, self.data = self.data[:4], self.data[4:]
        return cells(value)[0]

    def string(self) -> str:
        text, self.data = self.data.split(b"\0", 1)
        return text.decode()


def look_up(table: str, rest: Reader, key: str) -> str:
    # A string that ends in "=" is followed by a cell, and then by more of the table
    while table.endswith("="):
        table += f"{rest.cell()},{rest.string()}"
    results = {}
    for entry in filter(None, table.removesuffix("}").split(",")):
        name, equals, result = entry.partition("=")
        results[name] = result if equals else name
    if key not in results and "" not in results:
        raise LookupError(f"{key} is not one of {', '.join(results)}")
    return results[key if key in results else ""]


def switch_fragments(overlay: Node, operations: str, value: str) -> None:
    # Most versions of the loader want a number here even if they make no use of it
    truth = bool(number(value))
    for operation, fragment in re.findall(r"(\D)(\d+)", operations):
        awake = {"+": True, "-": False, "=": truth, "!": not truth}[operation]
        overlay.find(f"/fragment@{fragment}").children[0].name = (
            "__overlay__" if awake else "__dormant__")


def assign(node: Node, name: str, kind: str | None, value: str) -> None:
    if kind == "?":
        node.properties.pop(name, None)
        if number(value):
            node.properties[name] = b""
    elif kind:
        # Where a node has no "reg", that name only stands for its unit address
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = string(value)


def set_parameter(overlay: Node, parameter: str) -> None:
    """Apply NAME or NAME=VALUE to an overlay whose references have been resolved"""
    name, equals, given = parameter.partition("=")
    if name not in overlay.table("__overrides__"):
        raise LookupError(f"no parameter {name}")

    nodes = overlay.by_phandle()
    targets = Reader(overlay.table("__overrides__")[name])
    while targets.data:
        phandle, target = targets.cell(), targets.string()
        value = given if equals else "true"
        if not phandle:
            switch_fragments(overlay, target, value)
            continue

        match = TARGET.fullmatch(target)
        if not match:
            raise ValueError(f"{name}: cannot parse {target}")
        prop, kind, bracket, text = match.groups()
        if bracket == "{":
            value = look_up(text, targets, value)
        elif bracket:
            value = text or str(targets.cell())
        assign(nodes[phandle], prop, kind, value)
