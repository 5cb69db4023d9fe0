"""Answers the questions of `wxstring check`, one line of JSON for each."""

import json
import struct
import sys


def untagged(value: dict) -> object:
    """The tags of docs/cases.md that these functions can get."""
    if "units" in value:
        return struct.pack(f"<{len(value['units'])}H", *value["units"]).decode("utf-16-le", "surrogatepass")
    return float(value["float"]) if "float" in value else value


def serve(functions: dict) -> None:
    for line in sys.stdin.buffer:
        question = json.loads(line, object_hook=untagged)
        try:
            result = functions[question["call"]](*question["args"])
            answer = json.dumps(result if isinstance(result, dict) else {"result": result}, allow_nan=False)
        except ValueError as error:
            answer = json.dumps({"error": str(error)})
        print(answer, flush=True)
