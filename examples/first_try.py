"""First tries at three ports. Each is subtly wrong."""

import re


def escape_name(name: str) -> str:
    """EscapeName, of partlist/parts.cpp."""
    return re.sub(r"(?<![$~])\{", "{brace}", name.replace("/", "{slash}"))


def upper(text: str) -> str:
    """wxString::Upper."""
    return text.upper()


def unescape(text: str) -> str:
    """KiCad's UnescapeString."""
    names = {"slash": "/", "backslash": "\\", "colon": ":", "space": " ", "lt": "<", "gt": ">"}
    return re.sub(r"\{(\w+)\}", lambda found: names.get(found[1], found[0]), text)
