"""A port of two wxString members, for: wxstring check wxString.Left wxString.Upper -- python3 port.py"""

import json
import sys


def left(self: str, count: int) -> str:
    return self if count < 0 else self[:count]


def upper(self: str) -> str:
    return self.upper()  # Wrong: in the "C" locale wx changes only ASCII.


CALLS = {"wxString.Left": left, "wxString.Upper": upper}

for line in sys.stdin.buffer:
    question = json.loads(line)
    result = CALLS[question["call"]](question["self"], *question["args"])
    print(json.dumps({"result": result}), flush=True)
