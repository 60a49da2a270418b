#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""usage: firmware.py OVERLAY-DIR BASE.dtb OUT.dtb LINE...

Apply the dtoverlay= and dtparam= lines of a config.txt to a device tree, as a Raspberry Pi's
firmware does. Unlike the firmware, stop at the first line that is wrong.
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Iterator

import fdt
from fdt import Node, cells, string, strings
from overrides import set_parameter

LINE_LIMIT = 98


def relocate(node: Node, fixups: Node, distance: int) -> None:
    for name, offsets in fixups.properties.items():
        for offset in cells(offsets):
            old = cells(node.properties[name][offset:offset + 4])[0]
            node.set_cell(name, offset, old + distance)
    for below in fixups.children:
        relocate(node.find(f"/{below.name}"), below, distance)


def resolve(base: Node, overlay: Node) -> None:
    """Fill in the base's labels, dormant uses too, and number our own nodes after its"""
    for label, uses in overlay.table("__fixups__").items():
        if label not in base.table("__symbols__"):
            raise LookupError(f"the base has no label {label}")
        target = base.find(strings(base.table("__symbols__")[label])[0])
        for use in strings(uses):
            path, name, offset = use.split(":")
            overlay.find(path).set_cell(name, int(offset), target.phandle)

    distance = max(base.by_phandle(), default=0)
    for phandle, node in overlay.by_phandle().items():
        node.set_cell("phandle", 0, phandle + distance)
    relocate(overlay, overlay.child("__local_fixups__") or Node(""), distance)


def merge(target: Node, source: Node, top: bool = True) -> None:
    for name, value in list(source.properties.items()):
        if name != "phandle" or not top:
            target.properties[name] = value
    for node in source.children:
        if not target.child(node.name):
            target.children.insert(0, Node(node.name))
        merge(target.find(f"/{node.name}"), node, top=False)


def target_of(fragment: Node, base: Node) -> Node:
    if "target-path" in fragment.properties:
        return base.find(strings(fragment.properties["target-path"])[0])
    return base.by_phandle()[cells(fragment.properties["target"])[0]]


def rebase(alias: bytes, base: Node, overlay: Node) -> bytes:
    """A path into one of the overlay's fragments, as it is once that has been merged"""
    fragment, _, rest = strings(alias)[0].partition("/__overlay__")
    target = target_of(overlay.find(fragment), base)
    path = next(path for path, node in base.walk() if node is target)
    return string(path.rstrip("/") + rest)


def awake(overlay: Node) -> Iterator[tuple[Node, Node]]:
    for fragment in overlay.children:
        if body := fragment.child("__overlay__"):
            yield fragment, body


def apply(base: Node, overlay: Node) -> None:
    """First the fragments that target the overlay's own nodes, then the others"""
    own = overlay.by_phandle()
    for fragment, body in awake(overlay):
        target = int.from_bytes(fragment.properties.get("target", b""), "big")
        if target in own:
            merge(own[target], body)
            body.name = "__dormant__"

    for fragment, body in awake(overlay):
        node = target_of(fragment, base)
        if node.name == "aliases":
            for name, alias in body.properties.items():
                body.properties[name] = rebase(alias, base, overlay)
        merge(node, body)


def configure(base: Node, folder: Path, lines: list[str]) -> None:
    # The firmware gives this label to a tree that lacks it
    labels = base.table("__symbols__")
    if "i2c1" in labels:
        labels.setdefault("i2c_arm", labels["i2c1"])

    overlays: list[list[str]] = []
    for line in lines:
        key, _, value = line[:LINE_LIMIT].partition("=")
        if key == "dtoverlay":
            overlays.append([])
        elif key != "dtparam" or not overlays:
            raise ValueError(f"not an overlay or its parameters: {line}")
        overlays[-1] += value.split(",")

    for name, *parameters in overlays:
        overlay = fdt.load(folder / f"{name}.dtbo").root
        resolve(base, overlay)
        for parameter in parameters:
            set_parameter(overlay, parameter)
        apply(base, overlay)


def main() -> None:
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    folder, base, out = map(Path, sys.argv[1:4])
    try:
        tree = fdt.load(base)
        configure(tree.root, folder, sys.argv[4:])
        fdt.save(tree, out)
    except (LookupError, OSError, ValueError) as error:
        sys.exit(f"firmware.py: {error}")


if __name__ == "__main__":
    main()
