# SPDX-License-Identifier: GPL-2.0
"""Read a device tree: a compiled overlay, or the tree that the kernel runs on."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator

LIVE = "/sys/firmware/devicetree/base"
MAGIC = b"\xd0\x0d\xfe\xed"
BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9


class Node:
    def __init__(self, name: str, parent: Node | None = None) -> None:
        self.name = name
        self.parent = parent
        self.properties: dict[str, bytes] = {}
        self.children: dict[str, Node] = {}
        if parent:
            parent.children[name] = self

    @property
    def path(self) -> str:
        return f"{self.parent.path}/{self.name}" if self.parent else ""

    def cells(self, name: str) -> list[int]:
        data = self.properties.get(name, b"")
        return list(struct.unpack_from(f">{len(data) // 4}I", data))

    def strings(self, name: str) -> list[str]:
        return self.properties.get(name, b"").decode(errors="replace").split("\0")[:-1]

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children.values():
            yield from child.walk()

    def find(self, path: str) -> Node | None:
        return next((node for node in self.walk() if node.path == path), None)

    def labelled(self, label: str) -> Node | None:
        symbols = self.children.get("__symbols__")
        paths = symbols.strings(label) if symbols else []
        return self.find(paths[0]) if paths else None

    def by_phandle(self) -> dict[int, Node]:
        return {phandle: node for node in self.walk() for phandle in node.cells("phandle")}


def read_folder(folder: str = LIVE, name: str = "", parent: Node | None = None) -> Node:
    """The kernel's tree, which is empty on a machine that has none"""
    node = Node(name, parent)
    for entry in os.scandir(folder) if os.path.isdir(folder) else ():
        if entry.is_dir():
            read_folder(entry.path, entry.name, node)
        elif os.access(entry.path, os.R_OK):
            with open(entry.path, "rb") as file:
                node.properties[entry.name] = file.read()
    return node


def read_blob(path: str) -> Node:
    """Raises ValueError for a damaged file"""
    with open(path, "rb") as file:
        blob = file.read()

    def word(offset: int) -> int:
        if offset + 4 > len(blob):
            raise ValueError(f"{path} is cut short")
        return int.from_bytes(blob[offset:offset + 4], "big")

    def text(offset: int) -> str:
        return blob[offset:blob.index(0, offset)].decode()

    if not blob.startswith(MAGIC):
        raise ValueError(f"{path} is not a device tree")

    root = node = Node("")
    offset, names = word(8), word(12)
    while (token := word(offset)) != END:
        length = 0
        if token == BEGIN_NODE:
            name = text(offset + 4)
            node = Node(name, node) if name else root
            length = len(name) + 1
        elif token == END_NODE:
            node = node.parent or root
        elif token == PROPERTY:
            length = 8 + word(offset + 4)
            node.properties[text(names + word(offset + 8))] = blob[offset + 12:offset + 4 + length]
        offset += 4 + length + -length % 4
    return root
