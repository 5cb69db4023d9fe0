import re
from dataclasses import dataclass
from pathlib import Path
from typing import Dict, List


@dataclass
class Part:
    group: str
    ref: str
    count: int
    value: str


class ListError(ValueError):
    def __init__(self, line_number: int) -> None:
        super().__init__(f"line {line_number} has no count")
        self.line_number = line_number


def read_parts(data: bytes) -> List[Part]:
    parts: Dict[str, Part] = {}
    group = ""
    # splitlines() would also split at a form feed.
    for number, line in enumerate((each.rstrip(" \r") for each in data.decode().split("\n")), 1):
        if line.startswith("[") and line.endswith("]"):
            group = line[1:-1]
        elif line and not line.startswith("#"):
            ref, count, value = (re.split(" +", line, maxsplit=2) + ["", ""])[:3]
            if not re.fullmatch("[0-9]{1,4}", count):
                raise ListError(number)
            parts.setdefault(ref, Part(group, ref, 0, value)).count += int(count)
    return list(parts.values())


def load_parts(path: str) -> List[Part]:
    return read_parts(Path(path).read_bytes())


def quoted(field: str) -> str:
    return '"' + field.replace('"', '""') + '"' if re.search('[,"]', field) else field


def export_csv(data: bytes, path: str) -> int:
    parts = read_parts(data)
    Path(path).write_bytes("".join(f"{quoted(part.ref)},{part.count},{quoted(part.value)}\r\n" for part in parts).encode())
    return len(parts)
