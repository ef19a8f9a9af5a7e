"""Colours, fonts and shapes, from the way a program gives them to the way a canvas takes them."""
import math

from _colour_names import NAMES


class TurtleGraphicsError(Exception):
    __module__ = "turtle"


# Tk has four shades of many colours, as in "red3".
SHADES = {"1": 1, "2": 0.932, "3": 0.804, "4": 0.548}
TK_ONLY = {"navyblue": (0, 0, 128), "lightgoldenrod": (238, 221, 130), "violetred": (208, 32, 144)}


def as_hex(parts):
    return "#" + "".join([f"{round(part):02x}" for part in parts])


def named_colour(given):
    name = given.lower().replace(" ", "")
    digits = name[1:]
    if name[0:1] == "#" and len(digits) in (3, 6) and not digits.strip("0123456789abcdef"):
        return name if len(digits) == 6 else "#" + "".join([digit * 2 for digit in digits])
    stem = name.rstrip("0123456789")
    number = name[len(stem) :]
    parts = NAMES.get(stem) or TK_ONLY.get(stem)
    if stem in ("gray", "grey") and number and int(number) <= 100:
        return as_hex([int(number) * 2.55] * 3)
    if not parts or (number and number not in SHADES):
        raise TurtleGraphicsError(f"bad color string: {given}")
    return as_hex([part * SHADES.get(number, 1) for part in parts])


def colour_of(given, mode):
    if isinstance(given, str):
        return given and named_colour(given)
    try:
        red, green, blue = given
        parts = [round(part * 255 / mode) for part in (red, green, blue)]
    except (TypeError, ValueError):
        raise TurtleGraphicsError(f"bad color arguments: {given}") from None
    if min(parts) < 0 or max(parts) > 255:
        raise TurtleGraphicsError(f"bad color sequence: {given}")
    return as_hex(parts)


def font_of(font):
    """As CSS has it, and its size."""
    parts = font.split() if isinstance(font, str) else list(font)
    family, size, *styles = parts + [10] if len(parts) == 1 else parts
    size = abs(int(size))
    style = " ".join([word for word in ("italic", "bold") if word in " ".join(styles)])
    generic = {"courier": "monospace", "times": "serif"}.get(family.lower().split(" ")[0])
    return f'{style} {size}pt "{family}", {generic or "sans-serif"}', size


def mirrored(half):
    return half + [(-x, y) for x, y in reversed(half) if x]


# Each points up the y axis, as a program's own shapes do.
TURTLE_HEAD = [(0, 15), (2.5, 13), (2, 8)]
TURTLE_LEGS = [(5, 6), (9, 9), (10, 6), (7, 3), (7, -3), (9, -7), (7, -9), (4.5, -6)]
POLYGONS = {
    "arrow": mirrored([(0, 10), (10, 0)]),
    "blank": [],
    "circle": [(10 * math.cos(i * math.pi / 12), 10 * math.sin(i * math.pi / 12)) for i in range(24)],
    "classic": mirrored([(0, 0), (5, -9), (0, -7)]),
    "square": mirrored([(10, 10), (10, -10)]),
    "triangle": mirrored([(0, 11.5), (10, -5.8)]),
    "turtle": mirrored(TURTLE_HEAD + TURTLE_LEGS + [(1, -8), (0, -11)]),
}


class Shape:
    def __init__(self, type_, data=None):
        if type_ not in ("polygon", "image", "compound"):
            raise TurtleGraphicsError(f"There is no shape type {type_}")
        self.picture = data if type_ == "image" else ""
        # A part with no colours of its own takes the turtle's.
        self.parts = [(list(data), None, None)] if type_ == "polygon" else []

    def addcomponent(self, poly, fill, outline=None):
        self.parts.append((list(poly), fill, outline or fill))
