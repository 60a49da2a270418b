# SPDX-License-Identifier: GPL-2.0
"""Find the GPIOs of a panel that something else takes too, and free ones to move to.

The Pi's pin controllers let two drivers have one pin, so such a clash raises no error.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from overlay import Overlay, Parameters, number
from pins import HEADER_PIN, on_header
from settings import Setting
from tree import Node

# Who takes each GPIO
Claims = dict[int, str]

I2S = ("I2S", range(18, 22))
SPI = ("SPI", range(7, 12))
I2C = ("I2C", range(2, 4))
UART = ("the UART", range(14, 16))

INTERFACES = {"i2s": I2S, "spi": SPI, "i2c": I2C, "i2c1": I2C, "i2c_arm": I2C, "uart0": UART}

# Overlays that switch an interface on, by their names
BUS_USERS = {
    "(hifiberry|iqaudio|allo|justboom|audioinjector|googlevoicehat|i-sabre|i2s|max98357).*": I2S,
    "rpi-(dac|digi|codec|cirrus|proto).*": I2S,
    "chardisp-spi.*|spi0-2cs": SPI,
    "spi0-1cs": ("SPI", range(8, 12)),
    "spi1-1cs": ("SPI1", range(18, 22)),
    "spi1-2cs": ("SPI1", range(17, 22)),
    "spi1-3cs": ("SPI1", range(16, 22)),
    "chardisp-(i2c|backpack|pcf8574|plate)|i2c-(rtc|sensor)": I2C,
    "uart0(-pi5)?": UART,
    "uart3": ("UART3", range(4, 6)),
    "uart4": ("UART4", range(8, 10)),
    "uart5": ("UART5", range(12, 14)),
}

# Overlays that take single pins, with the parameter that moves each and its default
PIN_USERS = {
    "w1-gpio(-pullup)?(-pi5)?": ("1-Wire", {"gpiopin": 4}),
    "i2c-gpio": ("I2C", {"i2c_gpio_sda": 23, "i2c_gpio_scl": 24}),
    "gpio-ir(-tx)?": ("infrared", {"gpio_pin": 18}),
    "gpio-fan": ("a fan", {"gpiopin": 12}),
    "gpio-poweroff": ("switching off", {"gpiopin": 26}),
    "gpio-shutdown": ("a button", {"gpio_pin": 3}),
}

BUS_PINS = ("pin_rs", "pin_en", "pin_wr", "pin_d4", "pin_d5", "pin_d6", "pin_d7")
# Those of no interface first, and last those that DAC HATs use for clocks and muting
SPARE = (23, 24, 25, 27, 17, 16, 12, 26, 13, 22, 6, 5, 4)


def uses(setting: Setting) -> Iterator[tuple[str, Iterable[int]]]:
    if setting.key == "enable_uart" and number(setting.value):
        yield UART
    if setting.key == "dtparam":
        yield from (INTERFACES[name] for name, value in setting.parameters.items()
                    if name in INTERFACES and number(value))

    if setting.overlay and any(label.startswith("i2s") for label in setting.overlay.labels):
        yield I2S
    for pattern, use in BUS_USERS.items():
        if re.fullmatch(pattern, setting.name) and "i2c-path" not in setting.parameters:
            yield use
    for pattern, (purpose, defaults) in PIN_USERS.items():
        if re.fullmatch(pattern, setting.name):
            yield purpose, [number(setting.parameters.get(name, str(gpio))) or 0
                            for name, gpio in defaults.items()]


def switches_off(later: Setting, use: tuple[str, Iterable[int]]) -> bool:
    if later.key == "enable_uart":
        return use == UART and not number(later.value)
    return later.key == "dtparam" and any(INTERFACES.get(name) == use and not number(value)
                                          for name, value in later.parameters.items())


def config_claims(settings: list[Setting]) -> Claims:
    claims = {}
    for index, setting in enumerate(settings):
        for use in uses(setting):
            if not any(switches_off(later, use) for later in settings[index + 1:]):
                claims.update(dict.fromkeys(use[1], f"{setting.text} takes for {use[0]}"))
    return claims


def enabled(node: Node) -> Iterator[Node]:
    """The nodes in use, other than our own"""
    if node.name.startswith(("auxdisplay", "chardisp")):
        return
    if node.strings("status") in ([], ["okay"], ["ok"]):
        yield node
        for child in node.children.values():
            yield from enabled(child)


def group_pins(group: Node) -> Iterator[int]:
    for node in group.walk():
        yield from node.cells("brcm,pins")
        yield from (int(pin[4:]) for pin in node.strings("pins") if re.fullmatch(r"gpio\d+", pin))


def live_claims(root: Node) -> Claims:
    """This finds a HAT too, whose overlay comes from its EEPROM and not from config.txt"""
    header = root.labelled("gpio")
    if not header:
        return {}

    claims = {}
    groups = header.by_phandle()
    for node in enabled(root):
        gpios = [gpio for phandle in node.cells("pinctrl-0")
                 if phandle in groups and node is not header
                 for gpio in group_pins(groups[phandle])]
        for name in node.properties:
            if name == "gpio-hog" and node.parent is header:
                gpios += node.cells("gpios")[0::2]
            elif re.fullmatch("(.*[-,])?gpios?", name) and "gpio-hog" not in node.properties:
                cells = node.cells(name)
                gpios += [gpio for controller, gpio in zip(cells[0::3], cells[1::3])
                          if groups.get(controller) is header]
        claims.update(dict.fromkeys(gpios, f"{node.path} takes in the running system"))
    return claims


def find_clashes(overlay: Overlay, parameters: Parameters, claims: Claims) -> dict[str, str]:
    """A sentence for each parameter whose pin is taken"""
    taken = dict(claims)
    clashes = {}
    for signal in overlay.signals(parameters):
        if signal.gpio in taken:
            clashes[signal.parameter] = (f"It puts {signal.name} on GPIO {signal.gpio}, "
                                         f"which {taken[signal.gpio]}.")
        taken.setdefault(signal.gpio, f"is also {signal.name}")
    return clashes


def move_pins(overlay: Overlay, parameters: Parameters, claims: Claims) -> Parameters | None:
    """Parameters without a clash, unless too few GPIOs are free"""
    if "pins" in overlay.overrides and not any(name in BUS_PINS for name in parameters):
        for_dac = {**parameters, "pins": "dac"}
        if not find_clashes(overlay, for_dac, claims):
            return for_dac

    moved = dict(parameters)
    for parameter in find_clashes(overlay, parameters, claims):
        taken = {*claims, *(signal.gpio for signal in overlay.signals(moved))}
        free = [gpio for gpio in map(int, overlay.choices(parameter) or SPARE) if gpio not in taken]
        if not free:
            return None
        moved.pop(parameter, None)
        moved[parameter] = str(free[0])
    return moved


def mend_pins(overlay: Overlay, parameters: Parameters, claims: Claims,
              remarks: list[str]) -> Parameters:
    if "pins" in parameters:
        ordered = {"pins": parameters["pins"], **parameters}
        if overlay.signals(ordered) != overlay.signals(parameters):
            remarks.append("The parameter pins undoes the single pins before it.")
            parameters = ordered

    signals = overlay.signals(parameters)
    for signal in signals:
        for gpio, pin in HEADER_PIN.items():
            if signal.gpio == pin and pin not in HEADER_PIN:
                remarks.append(f"GPIO {pin} is not on the header. Parameters count GPIOs, "
                               f"and header pin {pin} is GPIO {gpio}.")

    clashes = find_clashes(overlay, parameters, claims)
    if not clashes:
        return parameters

    remarks += clashes.values()
    moved = move_pins(overlay, parameters, claims)
    if not moved:
        remarks.append("Too few GPIOs are free: switch something off, or use SPI or a backpack.")
        return parameters

    remarks.append("If you do not need the other use of a pin, switch that off. Otherwise:")
    remarks += [f"Move the wire of {old.name} to {on_header(new.gpio)}."
                for old, new in zip(signals, overlay.signals(moved)) if old.gpio != new.gpio]
    return moved
