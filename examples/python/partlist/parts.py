import math
import re
import sys
from dataclasses import dataclass

# str.strip() would also take spaces outside ASCII.
SPACES = " \t\n\v\f\r"


@dataclass
class PartRef:
    prefix: str
    number: int = -1


def escape_name(name: str) -> str:
    return re.sub(r"(?<![$~])\{", "{brace}", name).replace("/", "{slash}")


def compare_refs(first: str, second: str) -> int:
    def key(text: str) -> list:
        # A number sorts among the other characters as its digits do.
        parts = re.findall(r"[0-9]+|.", text.upper(), re.DOTALL)
        return [("0", int(part)) if "0" <= part[0] <= "9" else (part, 0) for part in parts]

    return (key(first) > key(second)) - (key(first) < key(second))


def parse_ref(text: str) -> PartRef:
    prefix = text.rstrip("0123456789")
    digits = text[len(prefix) :]
    return PartRef(prefix, int(digits)) if 1 <= len(digits) <= 6 else PartRef(text)


def split_value(text: str) -> dict:
    digits, unit = re.match(r"([-+.0-9]*)(.*)", text.lstrip(SPACES).replace(",", ".", 1), re.DOTALL).groups()
    value = float(digits) if re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)", digits) else math.inf
    # wx refuses what is too large or too small for a double.
    if math.isinf(value) or (abs(value) < sys.float_info.min and re.search("[1-9]", digits)):
        return {"result": False, "after": (0, "")}
    return {"result": True, "after": (value, unit.strip(SPACES))}
