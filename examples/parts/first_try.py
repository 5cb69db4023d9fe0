"""A first try at porting parts.cpp. Each function is subtly wrong."""

import re

from serve import serve


def compare_refs(first: str, second: str) -> int:
    def key(text: str) -> list:
        return [int(part) if part.isdigit() else part for part in re.split(r"(\d+)", text.upper())]

    return (key(first) > key(second)) - (key(first) < key(second))


def escape_name(name: str) -> str:
    return re.sub(r"(?<![$~])\{", "{brace}", name.replace("/", "{slash}"))


def split_value(text: str, *_outputs: object) -> dict:
    found = re.match(r"\s*([-+]?\d*[.,]?\d+)(.*)", text, re.DOTALL)
    if not found:
        return {"result": False, "after": [0, ""]}
    return {"result": True, "after": [float(found[1].replace(",", ".")), found[2].strip()]}


serve({"CompareRefs": compare_refs, "EscapeName": escape_name, "SplitValue": split_value})
