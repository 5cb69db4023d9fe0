"""First tries at four ports. Each is subtly wrong."""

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


def load_parts(path: str) -> list:
    """LoadParts, of partlist/files.cpp."""
    parts, group = [], ""
    with open(path, "rb") as file:
        for line in (each.decode().rstrip(" \r\n") for each in file):
            if line.startswith("[") and line.endswith("]"):
                group = line[1:-1]
            elif line and not line.startswith("#"):
                ref, count, value = re.fullmatch(r"(?s)([^ ]*) +([0-9]{1,4})(?: +|$)(.*)", line).groups()
                parts.append({"group": group, "ref": ref, "count": int(count), "value": value})
    return parts


class Recent:
    def __init__(self, most):
        if most == 0:
            raise ValueError("there must be room for a name")
        self.most, self.names = most, []

    def add(self, name):
        if name not in self.names:
            self.names = [name, *self.names][: self.most]

    def remove(self, name):
        count = len(self.names)
        self.names = [each for each in self.names if each != name]
        return len(self.names) < count

    def get_count(self):
        return len(self.names)

    def get_oldest(self):
        return self.names[-1] if self.names else ""
