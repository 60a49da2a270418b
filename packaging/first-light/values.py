# SPDX-License-Identifier: GPL-2.0
"""Find the parameters that the firmware refuses or misreads, and what was meant by them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from overlay import Overlay, Parameters, number
from pins import HEADER_PIN

# Where the expanders, and the controllers that have I2C, can answer
ADDRESSES = {*range(0x20, 0x28), *range(0x38, 0x40)}


def plain(text: str) -> str:
    return re.sub("[-_\"']", "", text.lower())


def meant_name(given: str, names: Iterable[str]) -> str | None:
    """Only a sure guess: pin_rw is as near to pin_rs as a slip of the finger"""
    longer = [name for name in names if plain(name).startswith(plain(given))]
    shortest = min(longer, key=len, default="")
    if longer and all(plain(name).startswith(plain(shortest)) for name in longer):
        return shortest
    return None


def meant_choice(given: str, choices: list[str]) -> str | None:
    """A module's full order number starts with our name for it"""
    starts = [choice for choice in choices if not choice.isdigit()
              and plain(given).startswith(plain(choice))]
    return max(starts, key=len) if starts else None


def check_address(given: str) -> tuple[str, str | None]:
    read = number(given)
    digits = re.fullmatch("(?:0?x)?([0-9a-f]+)h?", plain(given))
    meant = int(digits[1], 16) if digits else 0
    if read in ADDRESSES:
        return "", given
    if read is None:
        return "is not a number to the firmware", hex(meant) if meant in ADDRESSES else None
    if meant in ADDRESSES:
        return f"is read as {hex(read)}, because it lacks the 0x", hex(meant)
    if read % 2 == 0 and read // 2 in ADDRESSES:
        return "counts the read bit, which Linux leaves out", hex(read // 2)
    return "", given


def check_number(given: str) -> tuple[str, str | None]:
    read = number(given)
    digits = re.fullmatch("(?:gpio|bcm)?([0-9]+)", plain(given))
    meant = str(int(digits[1])) if digits else None
    if read is None or not given[:1].isdigit():
        return "is not a number to the firmware", meant
    if meant and meant != str(read):
        return f"is read as {read}, because a leading 0 means octal", meant
    return "", given


def check_pin(given: str) -> tuple[str, str | None]:
    fault, value = check_number(given)
    if fault or number(given) in HEADER_PIN:
        return fault, value
    for gpio, header_pin in HEADER_PIN.items():
        if header_pin == number(given):
            return f"is no GPIO on the header; header pin {header_pin} is GPIO {gpio}", str(gpio)
    return "is no GPIO on the header, which has 0 to 27", None


def check_value(overlay: Overlay, name: str, given: str) -> tuple[str, str | None]:
    """What is wrong with a value, if anything, and the right one, if it can be told"""
    if choices := overlay.choices(name):
        if given in choices:
            return "", given
        if meant := meant_choice(given, choices):
            return f"is refused: the overlay knows it as {meant}", meant
        return f"is refused: the values are {', '.join(choices)}", None
    if name == "addr":
        return check_address(given)
    if name.startswith("pin_"):
        return check_pin(given)
    if overlay.kind(name) == "number":
        return check_number(given)
    if overlay.kind(name) == "switch" and number(given) is None:
        return "is neither on nor off to the firmware", (
            None if number(plain(given)) is None else plain(given))
    return "", given


def mend_values(overlay: Overlay, parameters: Parameters, remarks: list[str]) -> Parameters:
    mended = {}
    for written, given in parameters.items():
        name = meant_name(written, overlay.overrides)
        if not name:
            remarks.append(f"The overlay has no parameter {written}. It is left out below.")
            continue
        if name != written:
            remarks.append(f"The parameter {written} is spelt {name}.")

        fault, value = check_value(overlay, name, given)
        if value is not None:
            mended[name] = value
        if fault:
            remarks.append(f"{name}={given} {fault}." +
                           (" It is left out below." if value is None else ""))
    return mended
