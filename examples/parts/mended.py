"""A port of parts.cpp that passes."""

import math
import re

from serve import serve

SPACES = " \t\n\v\f\r"


def compare_refs(first: str, second: str) -> int:
    def key(text: str) -> list:
        # A number sorts among the other characters as its digits do. In the "C" locale only ASCII has a case.
        parts = re.findall(r"[0-9]+|.", text, re.DOTALL)
        return [("0", int(part)) if "0" <= part[0] <= "9" else (part.upper() if part.isascii() else part, 0) for part in parts]

    return (key(first) > key(second)) - (key(first) < key(second))


def escape_name(name: str) -> str:
    return re.sub(r"(?<![$~])\{", "{brace}", name).replace("/", "{slash}")


def split_value(text: str, *_outputs: object) -> dict:
    digits, unit = re.match(r"([-+.0-9]*)(.*)", text.lstrip(SPACES).replace(",", ".", 1), re.DOTALL).groups()
    value = float(digits) if re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)", digits) else math.inf
    # wx refuses what is too large or too small for a double.
    if math.isinf(value) or (abs(value) < 2.0**-1022 and re.search("[1-9]", digits)):
        return {"result": False, "after": [0, ""]}
    return {"result": True, "after": [value, unit.strip(SPACES)]}


serve({"CompareRefs": compare_refs, "EscapeName": escape_name, "SplitValue": split_value})
