# SPDX-License-Identifier: GPL-2.0
"""Read and write flattened device trees."""

from __future__ import annotations

import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROPERTY, NOP, END = 1, 2, 3, 4, 9
HEADER = struct.Struct(">10I")


def cell(value: int) -> bytes:
    return struct.pack(">I", value & 0xFFFFFFFF)


def cells(data: bytes) -> list[int]:
    return [value for (value,) in struct.iter_unpack(">I", data)]


def string(text: str) -> bytes:
    return text.encode() + b"\0"


def strings(data: bytes) -> list[str]:
    return data.decode().split("\0")[:-1]


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def child(self, name: str) -> Node | None:
        return next((node for node in self.children if node.name == name), None)

    def table(self, name: str) -> dict[str, bytes]:
        """The properties of a child, which need not exist"""
        node = self.child(name)
        return node.properties if node else {}

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path or "/", self
        for node in self.children:
            yield from node.walk(f"{path}/{node.name}")

    def find(self, path: str) -> Node:
        """The node at a path, which may start with an alias"""
        first, *rest = path.split("/")
        node = self
        if first:
            if first not in self.table("aliases"):
                raise LookupError(f"no alias {first}")
            node = self.find(strings(self.table("aliases")[first])[0])
        for name in filter(None, rest):
            below = node.child(name)
            if not below:
                raise LookupError(f"no node {path}")
            node = below
        return node

    @property
    def phandle(self) -> int:
        return int.from_bytes(self.properties.get("phandle", b""), "big")

    def by_phandle(self) -> dict[int, Node]:
        return {node.phandle: node for _, node in self.walk() if node.phandle}

    def set_cell(self, name: str, offset: int, value: int) -> None:
        """Creates or extends the property if need be"""
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = old[:offset] + cell(value) + old[offset + 4:]


@dataclass
class Tree:
    root: Node
    reserved: bytes


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def load(path: Path) -> Tree:
    blob = path.read_bytes()
    magic, _, at, names, reserved = HEADER.unpack_from(blob)[:5]
    if magic != MAGIC:
        raise ValueError(f"{path} is no device tree")

    end = reserved
    while any(blob[end:end + 16]):
        end += 16

    stack = [Node("")]
    while (token := struct.unpack_from(">I", blob, at)[0]) != END:
        at += 4
        if token == BEGIN_NODE:
            name = blob[at:blob.index(0, at)]
            at += len(name) + 1
            stack[-1].children.append(Node(name.decode()))
            stack.append(stack[-1].children[-1])
        elif token == END_NODE:
            stack.pop()
        elif token == PROPERTY:
            size, offset = struct.unpack_from(">II", blob, at)
            name = blob[names + offset:blob.index(0, names + offset)]
            stack[-1].properties[name.decode()] = blob[at + 8:at + 8 + size]
            at += 8 + size
        at += -at % 4
    return Tree(stack[0].children[0], blob[reserved:end])


def save(tree: Tree, path: Path) -> None:
    names = bytearray()

    def flatten(node: Node) -> bytes:
        out = cell(BEGIN_NODE) + padded(string(node.name))
        for name, value in node.properties.items():
            if string(name) not in names:
                names.extend(string(name))
            out += cell(PROPERTY) + cell(len(value)) + cell(names.index(string(name)))
            out += padded(value)
        return out + b"".join(map(flatten, node.children)) + cell(END_NODE)

    body = flatten(tree.root) + cell(END)
    reserved = tree.reserved + bytes(16)
    body_at = HEADER.size + len(reserved)
    names_at = body_at + len(body)
    header = HEADER.pack(MAGIC, names_at + len(names), body_at, names_at, HEADER.size,
                         17, 16, 0, len(names), len(body))
    path.write_bytes(header + reserved + body + names)
