"""Serves one plain function or class as a port: serve.py FILE NAME. ../sides/server-lines.ts is the other end."""

import sys

# This folder must not hide the user's modules, and a check leaves nothing in the user's project.
if sys.path and not getattr(sys.flags, "safe_path", False):
    del sys.path[0]
sys.dont_write_bytecode = True

import dataclasses
import enum
import functools
import importlib
import importlib.util
import inspect
import io
import json
import math
import os
import re
import struct
import traceback
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable, Dict, Optional, Tuple

DEEPEST = 98
MOST_FRAMES = 12
# JSON would write these two as it does the character of their pair.
SURROGATES = re.compile("[\ud800-\udbff][\udc00-\udfff]")


class Problem(Exception):
    """The function cannot be called, or its result cannot be passed on. The text follows the port's name."""


class TooDeep(Exception):
    """No answer of the reference is nested as deep as this result."""


def module_at(path: Path) -> Any:
    """Imports a file under the name that its package gives it, so that its relative imports work."""
    here = Path.cwd()
    top = path.parent
    while (top / "__init__.py").exists() and top != top.parent:
        top = top.parent
    sys.path[:0] = [str(top), str(here)]
    if top == path.parent and here in top.parents:
        # A package needs no __init__.py.
        top = here / "src" if here / "src" in (top, *top.parents) else here
        sys.path.append(str(top))
    parts = path.with_suffix("").relative_to(top).parts
    name = ".".join(parts[:-1] if path.stem == "__init__" else parts)
    try:
        spec = importlib.util.find_spec(name)
    except ModuleNotFoundError:
        spec = None
    if spec and spec.origin and Path(spec.origin).resolve() == path.resolve():
        return importlib.import_module(name)
    # Another module has the name, as with a port in string.py.
    spec = importlib.util.spec_from_file_location("wxstring_port", path)
    module = sys.modules["wxstring_port"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def function_in(module: Any, name: str) -> Callable:
    try:
        found = functools.reduce(getattr, name.split("."), module)
    except AttributeError:
        import difflib

        names = [each for each, value in vars(module).items() if callable(value)]
        nearest = difflib.get_close_matches(name, names, 1, 0)
        raise Problem(f"has no function {name}" + (f"; the nearest is {nearest[0]}" if nearest else "")) from None
    if not callable(found):
        raise Problem(f"is a {type(found).__name__}, and not a function")
    return found


def counts_of(function: Callable) -> Tuple[int, Optional[int]]:
    """The fewest and the most arguments that it takes."""
    # Python 3.14 would evaluate the annotations, whose names may be imported only for a type checker.
    lazy = {"annotation_format": importlib.import_module("annotationlib").Format.STRING} if sys.version_info >= (3, 14) else {}
    try:
        parameters = inspect.signature(function, **lazy).parameters.values()
    except ValueError:
        return 0, None
    positional = [each for each in parameters if each.kind <= each.POSITIONAL_OR_KEYWORD]
    has_rest = any(each.kind == each.VAR_POSITIONAL for each in parameters)
    return sum(each.default is each.empty for each in positional), None if has_rest else len(positional)


TAGS: Dict[str, Callable] = {
    "hex": bytes.fromhex,
    "units": lambda units: struct.pack(f"<{len(units)}H", *units).decode("utf-16-le", "surrogatepass"),
    "char": chr,
    "int": int,
    "float": float,
}


def untagged(value: dict) -> Any:
    if len(value) == 1:
        [(key, content)] = value.items()
        if key in TAGS:
            return TAGS[key](content)
    return value


def number_in(digits: str) -> Any:
    """An integer that a double may not hold is tagged, so these digits are those of a real number."""
    return int(digits) if len(digits) < 16 or abs(int(digits)) < 2**53 else float(digits)


def tagged(value: Any, depth: int = 0) -> Any:
    if isinstance(value, str) and not value.isascii() and SURROGATES.search(value):
        return {"code points": [ord(each) for each in value]}
    if value is None or type(value) in (str, int, bool):
        return value
    if depth >= DEEPEST:
        raise TooDeep
    if isinstance(value, enum.Enum):
        return tagged(value.value, depth + 1)
    if isinstance(value, float):
        return value if math.isfinite(value) else {"float": str(float(value))}
    if isinstance(value, (str, int)):
        return value
    if isinstance(value, (bytes, bytearray, memoryview)):
        return {"hex": value.hex()}
    if isinstance(value, (io.BytesIO, io.StringIO)):
        return tagged(value.getvalue())
    if isinstance(value, os.PathLike):
        return tagged(os.fspath(value))
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return {**tagged(value._asdict(), depth), "(named tuple)": type(value).__name__}
    if isinstance(value, Mapping):
        if all(isinstance(key, str) for key in value):
            return {key: tagged(item, depth + 1) for key, item in value.items()}
        return tagged(list(value.items()), depth)
    if isinstance(value, (set, frozenset)):
        return tagged(sorted(value), depth)
    if dataclasses.is_dataclass(value):
        return tagged({each.name: getattr(value, each.name) for each in dataclasses.fields(value)}, depth)
    if isinstance(value, Iterable):
        return [tagged(item, depth + 1) for item in value]
    if getattr(value, "__dict__", None) and not callable(value):
        return tagged(vars(value), depth)
    raise Problem(f"returned a {type(value).__name__}; return text, numbers, lists, tuples, dicts or dataclasses")


tracebacks: Dict[tuple, str] = {}


def error_of(error: Exception) -> dict:
    # Formatting is slow, and a port may rightly raise on most inputs.
    frames = [each for each in traceback.walk_tb(error.__traceback__) if each[0].f_code.co_filename != __file__]
    key = tuple((frame.f_code, line) for frame, line in frames[-MOST_FRAMES:])
    if key not in tracebacks:
        tracebacks[key] = "".join(traceback.StackSummary.extract(frames[-MOST_FRAMES:]).format())
    described = {"code": type(error).__name__, "message": str(error), "traceback": tracebacks[key]}
    offset = getattr(error, "offset", None)
    return {**described, "offset": offset} if isinstance(offset, int) else described


def field_key(name: str) -> str:
    return re.sub("^m_|_", "", name).lower()


def classes_and_fields(error: Exception, wanted: list) -> dict:
    names = [name for name in dir(error) if field_key(name) in map(field_key, wanted) and not name.startswith("__")]
    fields = {name: tagged(getattr(error, name, None)) for name in names}
    return {"classes": [each.__name__ for each in type(error).__mro__], "fields": fields}


def attempt(question: dict, action: Callable[[], Any]) -> dict:
    try:
        return {"returned": tagged(action())}
    except Problem:
        raise
    except TooDeep:
        return {"returned": {"nested too deep": "or it contains itself"}}
    except Exception as error:
        more = classes_and_fields(error, question["errorFields"]) if "errorFields" in question else {}
        return {"error": {**error_of(error), **more}}


def is_own(cls: type, name: str) -> bool:
    """Every object seems to have the operators, but only `!=` follows from another."""
    return getattr(cls, name, cls) is not getattr(object, name, None) or (name == "__ne__" and is_own(cls, "__eq__"))


# For a class and the name of a C++ method: the port's name, and the most arguments that it takes.
members: Dict[tuple, Tuple[str, Optional[int]]] = {}


def is_setter(call: dict) -> bool:
    return call["call"].endswith("=") and not re.match(r"operator\b", call["call"])


def member_for(target: Any, call: dict) -> Optional[Tuple[str, Optional[int]]]:
    key = (type(target), call["call"])
    if key not in members:
        wanted = call.get("as", [call["call"][:-1] if is_setter(call) else re.sub(r"(?<!^operator)\(.*", "", call["call"])])
        names = sorted((name for name in dir(target) if is_own(type(target), name)), key=lambda name: not hasattr(type(target), name))
        alike = [name for each in wanted if each[:2] != "__" for name in names if name[0] != "_" and field_key(name) == field_key(each)]
        found = [each for each in wanted if each in names] + alike
        if not found:
            return None
        declared = getattr(type(target), found[0], None)
        is_method = callable(declared)
        if is_setter(call) and (is_method or (isinstance(declared, property) and not declared.fset)):
            return None
        members[key] = found[0], counts_of(getattr(target, found[0]))[1] if is_method else None
    return members[key]


def answers_of(make: Callable[[list], Any], question: dict) -> dict:
    objects: Dict[int, Any] = {}

    def outcome(call: dict) -> Any:
        args = [objects[each["the object"]] if type(each) is dict and "the object" in each else each for each in call.get("args", ())]
        if call["call"] == question["call"]:
            value = make(args)
        else:
            target = objects[call.get("on", 0)]
            name, most = member_for(target, call)
            if is_setter(call):
                return setattr(target, name, *args)
            value = getattr(target, name)
            value = value(*args[:most]) if callable(value) and not isinstance(value, type(target)) else value
            if value is target and "into" not in call:
                return None
        if "into" not in call:
            return value
        objects[call["into"]] = value

    made = attempt(question, lambda: outcome({"call": question["call"], "args": question["args"], "into": 0}))
    if "error" in made:
        return made
    answers = []
    for call in question["calls"]:
        if call["call"] != question["call"] and not member_for(objects[call.get("on", 0)], call):
            wanted = next(iter(call.get("as", [])), call["call"])
            answers.append({"error": {"code": "ERR_PORT_LACKS", "message": f"it has no {wanted}"}})
        else:
            answers.append({"returned": None} if "probe" in call else attempt(question, lambda: outcome(call)))
        if "into" in call and "error" in answers[-1]:
            break
    return {"answers": answers}


def answerer(file: str, name: str) -> Callable[[dict], dict]:
    try:
        function = function_in(module_at(Path(os.path.abspath(file))), name)
    except Exception as error:
        words = str(error)
        if not isinstance(error, Problem):
            traceback.print_exc()
            words = f"cannot be imported by {sys.executable}: {type(error).__name__}: {error}"
        return lambda _question: {"problem": words}
    fewest, most = counts_of(function)

    def answer(question: dict) -> dict:
        values = [question["self"], *question["args"]] if "self" in question else question["args"]
        if len(values) < fewest:
            return {"problem": f"needs {fewest} arguments, but {question['call']} has {len(values)}"}
        try:
            if "calls" in question:
                return answers_of(lambda args: function(*args[:most]), question)
            return attempt(question, lambda: function(*values[:most]))
        except Problem as problem:
            return {"problem": str(problem)}

    return answer


def main() -> None:
    # The port gets no input, and what it prints goes to standard error.
    questions, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    answers.write(b"wxstring-server 1\n")
    file, name = sys.argv[1:]
    sys.argv = [file]
    answer = answerer(file, name)
    for line in questions:
        asked = json.loads(line, object_hook=untagged, parse_int=number_in)
        reply = [answer(each) for each in asked] if isinstance(asked, list) else answer(asked)
        answers.write(b"wxstring-answer %s\n" % json.dumps(reply, separators=(",", ":")).encode())
        answers.flush()


if __name__ == "__main__":
    main()
