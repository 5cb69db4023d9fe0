"""A first try at KiCad's UnescapeString, for: wxstring check --root kicad UnescapeString -- python3 unescape.py"""

import json
import re
import sys

NAMES = {"slash": "/", "backslash": "\\", "colon": ":", "space": " ", "lt": "<", "gt": ">"}


def unescape(text: str) -> str:
    return re.sub(r"\{(\w+)\}", lambda found: NAMES.get(found[1], found[0]), text)


for line in sys.stdin.buffer:
    print(json.dumps({"result": unescape(*json.loads(line)["args"])}), flush=True)
