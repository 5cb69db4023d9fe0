"""Replays the cases that `wxstring test --update` has stored. It needs neither Node nor the C++."""

import dataclasses
import enum
import functools
import importlib
import importlib.util
import inspect
import io
import itertools
import json
import math
import os
import re
import struct
import sys
import tempfile
import time
import warnings
import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

import pytest

# The folders that `cases` names in wxstring.toml.
CASES = ["../cases"]

ROOT = next(folder for folder in Path(__file__).resolve().parents if (folder / "wxstring.toml").exists())
MOST_SHOWN, LONGEST_SHOWN = 10, 300


def sample_in(named: dict) -> Any:
    path, advice = ROOT / named["path"], "If that is meant, run: wxstring test --update"
    if not path.is_file():
        pytest.fail(f"the sample {path} is missing. {advice}", pytrace=False)
    data = path.read_bytes()
    if zlib.crc32(data) != named["crc32"]:
        pytest.fail(f"the sample {path} has changed since it was stored (other line ends count as a change). {advice}", pytrace=False)
    return data.decode("utf-8-sig") if named["as"] == "text" else list(data) if named["as"] == "list" else data


TAGS = {
    "hex": bytes.fromhex,
    "units": lambda units: struct.pack(f"<{len(units)}H", *units).decode("utf-16-le", "surrogatepass"),
    "code points": lambda codes: "".join(chr(code if code <= sys.maxunicode else 0xFFFD) for code in codes),
    "char": chr,
    "int": int,
    "float": float,
    "sample file": sample_in,
}
# These show a slip in the port, and never stand for an error of the C++.
BROKEN = re.compile(
    "(Name|UnboundLocal|Import|ModuleNotFound|NotImplemented)Error:|AttributeError: (?!'NoneType')"
    "|TypeError: .*(not callable|(positional|keyword) argument)"
)

OPERATORS = dict(zip("== != < <= > >= [] () + - * / % & | ^ << >> ~".split(), "eq ne lt le gt ge getitem call add sub mul truediv mod and or xor lshift rshift invert".split()))
OPERATORS.update({" bool": "bool", " double": "float", " int": "int"})


def text_of(path: Path) -> str:
    data = path.read_bytes()
    return data.decode(json.detect_encoding(data))


def untagged(value: dict) -> Any:
    key = next(iter(value), None)
    return TAGS[key](value[key]) if len(value) == 1 and key in TAGS else value


def number_in(digits: str) -> Any:
    """An integer that a double may not hold is tagged, so these digits are those of a real number."""
    return int(digits) if abs(int(digits)) < 2**53 else float(digits)


def entry_in(header: dict, path: Path) -> dict:
    """What a header says of this project: the port, and the names of all checks with a port in Python."""
    if "projects" in header:
        return next((entry for key, entry in header["projects"].items() if (path.parent / key).resolve() == ROOT), {})
    # Formats 1 and 2 leave that to wxstring.toml. Before Python 3.11, pytest brings tomli.
    project = importlib.import_module("tomllib" if sys.version_info >= (3, 11) else "tomli").loads(text_of(ROOT / "wxstring.toml"))
    checks = [{**project, "name": own.get("function", own.get("call")), **own} for own in project["check"] if "command" not in own]
    ports = {each["name"]: each["port"] for each in checks if ".py:" in each.get("port", "")}
    return {"port": ports.get(header.get("check")), "checks": list(ports)}


def stored_checks() -> dict:
    """For the name of each check, its port, its header and the lines of its cases. Nothing for one that has no file."""
    checks: dict = {}
    for path in (path for folder in CASES for path in sorted((ROOT / folder).glob("*.jsonl"))):
        header, *lines = [line for line in text_of(path).split("\n") if line.strip()] or ["{}"]
        header = json.loads(header)
        assert header.get("wxstring", 1) <= 3, f"{path} has a later format; to renew this test, run: wxstring test --update"
        entry = entry_in(header, path)
        if entry.get("port"):
            checks = {**dict.fromkeys(entry["checks"]), **checks, header["check"]: (entry["port"], {**header, "names": entry.get("names", {})}, lines)}
    return checks


def port_of(port: str) -> Callable:
    file, name = port.rsplit(":", 1)
    path = Path(os.path.abspath(ROOT / file))
    top = next(folder for folder in path.parents if not (folder / "__init__.py").exists())
    sys.path[:0] = [str(top), str(ROOT)]
    if top == path.parent and ROOT in top.parents:  # A package needs no __init__.py.
        top = ROOT / "src" if ROOT / "src" in path.parents else ROOT
        sys.path.append(str(top))
    parts = path.with_suffix("").relative_to(top).parts
    try:
        spec = importlib.util.find_spec(".".join(parts[:-1] if path.stem == "__init__" else parts))
    except ModuleNotFoundError:
        spec = None
    if spec and spec.origin and Path(spec.origin).resolve() == path.resolve():
        module = importlib.import_module(spec.name)
    else:  # Another module has the name, as with a port in string.py.
        spec = importlib.util.spec_from_file_location("wxstring_port", path)
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    return calling(functools.reduce(getattr, name.split("."), module))


def calling(function: Callable) -> Callable:
    # Python 3.14 would evaluate the annotations, whose names may be imported only for a type checker.
    lazy = {"annotation_format": importlib.import_module("annotationlib").Format.STRING} if sys.version_info >= (3, 14) else {}
    try:
        kinds = [each.kind for each in inspect.signature(function, **lazy).parameters.values()]
    except ValueError:  # A built-in function may not say.
        kinds = [inspect.Parameter.VAR_POSITIONAL]
    # It need not take the last arguments, such as the C++'s out-parameters.
    most = None if inspect.Parameter.VAR_POSITIONAL in kinds else sum(kind < inspect.Parameter.VAR_POSITIONAL for kind in kinds)

    def call(args: list) -> Any:
        result = function(*args[:most])
        return list(result) if inspect.isgenerator(result) else result

    return call


def is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def is_same_number(expected: Any, actual: Any, header: dict) -> bool:
    """Only where the answers have `reals` is -0 another one than 0."""
    if isinstance(expected, float) and isinstance(actual, int) and abs(actual) <= sys.float_info.max:
        actual = float(actual)
    tolerance = header.get("tolerance")
    if tolerance is not None and isinstance(expected, float) and isinstance(actual, float) and expected == expected:
        return math.isclose(expected, actual, rel_tol=tolerance.get("relative", 0), abs_tol=tolerance.get("absolute", 0))
    if expected == 0 == actual and header.get("reals", True):
        return repr(float(expected)) == repr(float(actual))
    return expected == actual or (expected != expected and actual != actual)  # NaN is NaN.


def fields_of(value: Any) -> Any:
    """Those of an object, and else the value itself."""
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    return value._asdict() if hasattr(value, "_asdict") else getattr(value, "__dict__", None) or value


def items_of(value: Iterable) -> list:
    items = value.items() if isinstance(value, Mapping) else value
    return sorted(items) if isinstance(value, (set, frozenset)) else list(items)


def plain(value: Any, header: dict) -> Any:
    """Text and bytes lose the folder of the case's files, as the C++ had another."""
    value = value.getvalue() if isinstance(value, (io.BytesIO, io.StringIO)) else value
    value = value.value if isinstance(value, enum.Enum) else os.fspath(value) if isinstance(value, os.PathLike) else value
    folder = header.get("folder")
    if folder and isinstance(value, bytes):
        return os.fsencode(plain(os.fsdecode(value), header)) if os.fsencode(folder) in value else value
    return value.replace(folder + os.sep, "").replace(folder, "") if folder and isinstance(value, str) else value


def spelled(value: Any, keys: list, header: dict) -> str:
    """The text of whose checksum a large answer is stored. `keys` are those of the objects in that."""
    value = plain(value, header)
    if isinstance(value, str):
        return f"{len(value.encode(errors='replace'))}:{value}"
    if value is None or isinstance(value, bool):
        return f"{json.dumps(value)};"
    if isinstance(value, float) and repr(value) == "-0.0" and header.get("reals", True):
        return "-0;"
    if is_number(value):
        return "nan;" if value != value else f"{int(value)};" if value % 1 == 0 else f"#{struct.pack('>d', value).hex()};"
    is_object = any(name in keys for name in value._fields) if hasattr(value, "_fields") else dataclasses.is_dataclass(value) or not isinstance(value, Iterable)
    value = fields_of(value) if is_object else value
    if isinstance(value, Mapping) and all(isinstance(key, str) for key in value):
        value = [each for key in sorted(value) if value[key] is not None for each in (key, value[key])]
    return f"[{''.join(spelled(item, keys, header) for item in items_of(value))}]" if isinstance(value, Iterable) else "?"


def is_same(expected: Any, actual: Any, header: dict) -> bool:
    actual = plain(actual, header)
    if isinstance(expected, dict) and "large answer" in expected:
        digest = expected["large answer"]
        return zlib.crc32(spelled(actual, digest["keys"], header).encode(errors="replace")) == digest["crc32"]
    if is_number(expected):
        return is_number(actual) and is_same_number(expected, actual, header)
    if isinstance(expected, str) and isinstance(actual, str):
        # The earlier formats write two surrogates as the character of their pair, and on Windows they are that.
        joins = header["wxstring"] < 3 or header.get("buildInfo", {}).get("platform") == "win32"
        return expected == actual or (joins and json.dumps(expected) == json.dumps(actual))
    if isinstance(expected, dict):
        actual = fields_of(actual)
        return isinstance(actual, Mapping) and all(is_same(expected.get(key), actual.get(key), header) for key in {*expected, *actual})
    if isinstance(expected, (list, bytes)):
        is_object = isinstance(actual, Mapping) and actual and all(isinstance(key, str) for key in actual)
        if not isinstance(actual, Iterable) or isinstance(actual, str) or is_object:
            return False
        items = items_of(actual)
        return len(expected) == len(items) and all(is_same(*pair, header) for pair in zip(expected, items))
    return expected is actual


def is_of_class(error: Exception, thrown: dict, header: dict) -> bool:
    """Whether it is what `errors` in wxstring.toml wants for the C++'s exception."""
    wanted = header.get("errors", {}).get(thrown.get("class"), {})
    key_of = functools.partial(re.sub, "^m_|_", "")
    own = sorted((name for name in dir(error) if not name.startswith("__")), key=lambda name: name.startswith("_"))
    names = {key_of(name).lower(): name for name in reversed(own)}
    fields = [(value, field if field in own else names.get(key_of(field).lower(), field)) for field, value in thrown.get("fields", {}).items() if field in wanted.get("fields", [])]
    has_name = "port" not in wanted or any(each.__name__ == wanted["port"] for each in type(error).__mro__)
    return has_name and all(is_same(value, getattr(error, name, None), header) for value, name in fields)


def with_files(case: dict, args: list, port: Callable, folder: str, written: list) -> Any:
    """Calls the port with paths in the places of the files. What it has written is a part of its answer, or of its error."""
    reads, writes = case.get("reads", {}), case.get("writes", {})
    paths = {at: Path(folder, f"file{at}{extension}") for at, extension in {**writes, **reads}.items()}
    for at in reads:
        paths[at].write_bytes(args[int(at)])
    try:
        result = port([str(paths[str(at)]) if str(at) in paths else args[at] for at in range(max(len(args), 1 + max(map(int, paths))))])
    finally:
        written += [paths[at].read_bytes() if paths[at].is_file() else None for at in writes]
    return {"result": result, "written": written} if written else result


def shown(value: Any) -> str:
    text = ascii(value)
    return text if len(text) <= LONGEST_SHOWN else f"{text[:LONGEST_SHOWN]}... (wxstring test shows where it differs)"


def stands_for(error: Exception, case: dict, header: dict) -> bool:
    """Whether a port may answer a case with this error."""
    if BROKEN.match(f"{type(error).__name__}: {error}"):
        return False
    offset, wanted = getattr(error, "offset", None), case.get("error", {}).get("offset")
    is_in_place = not isinstance(offset, int) or wanted is None or offset == wanted
    left = case.get("error", {}).get("written")
    has_left_same = left is None or is_same(left, header["written"], header)
    return "asserts" in case or ("error" in case and is_in_place and has_left_same and is_of_class(error, case["error"], header))


def without_unwritten(expected: Any, unwritten: list) -> Iterable:
    """The answer without each choice of the references that the C++ has not changed."""
    for choice in (choice for count in range(len(unwritten)) for choice in itertools.combinations(unwritten, count + 1)):
        rest = {**expected, "after": [each for at, each in enumerate(expected["after"]) if at not in choice] or None}
        yield rest if rest["after"] or "self" in rest else rest.get("result")


def is_setter(call: dict) -> bool:
    return call["call"].endswith("=") and not re.match(r"operator\b", call["call"])


def member_name(target: Any, call: dict, names: dict) -> Any:
    """What the port calls a method of the C++. None where it lacks that."""
    name = call["call"][:-1] if is_setter(call) else re.sub(r"(?<!^operator)\(.*", "", call["call"])
    sign = re.sub(r"^operator\b", "", name)
    unary = None if call.get("args") else {"-": "neg", "+": "pos"}.get(sign)
    special = "str" if re.match(" .*(wxString|string|char)", sign) else unary or OPERATORS.get(sign) or f"i{OPERATORS.get(sign[:-1])}"
    given = names.get(call["call"], names.get(name))
    wanted = [given] if given else [name] if sign == name else [f"__{special}__", *["equals"] * (sign == "==")]
    cls, key_of = type(target), lambda each: re.sub("^m_|_", "", each).lower()
    is_own = lambda each: getattr(cls, each, cls) is not getattr(object, each, None) or (each == "__ne__" and is_own("__eq__"))
    own = sorted(filter(is_own, dir(target)), key=lambda each: not hasattr(cls, each))
    alike = [other for each in wanted if each[:2] != "__" for other in own if other[0] != "_" and key_of(other) == key_of(each)]
    return next(iter([each for each in wanted if each in own] + alike), None)


def failure_of_calls(case: dict, make: Callable, header: dict) -> str:
    """The same as `failure_of`, for a case of a class."""
    objects: dict = {}
    made = []
    first = {"call": case["call"], "args": case["args"], "into": 0}
    for call, answer in zip([first, *case["calls"]], [{key: case[key] for key in ("error", "asserts") if key in case}, *case.get("answers", [])]):
        target = objects.get(call.get("on", 0))
        name = None if call["call"] == case["call"] else member_name(target, call, header["names"])
        returned = []

        def run(given: list) -> Any:
            args = [objects[each["the object"]] if isinstance(each, dict) and "the object" in each else each for each in given]
            if is_setter(call):
                return returned.append(setattr(target, name, *args))
            value = getattr(target, name) if name else None
            value = make(args) if not name else calling(value)(args) if callable(value) and not isinstance(value, type(target)) else value
            returned.append(value)
            objects.update({call["into"]: value} if "into" in call else {})
            return None if "into" in call or value is target else value

        if name is None and call["call"] != case["call"]:
            failure = "" if "optional" in answer else f"the port lacks {call['call']}"
        else:
            failure = failure_of({"cpp": True, "call": call["call"], "args": call.get("args", []), **answer}, run, header)
        if failure:
            return f"after {'; '.join(made)}: {failure}" if made else failure
        # Where the port has failed at an assertion and the C++ has not, the two objects part ways.
        if not returned and (("asserts" in answer and "error" not in answer) or "into" in call):
            break
        made.append(f"{call['call']}({', '.join(map(shown, call.get('args', [])))})" + (f" on object {call['on']}" if "on" in call else ""))
    return ""


def failure_of(case: dict, port: Callable, header: dict) -> str:
    """It is empty where the port agrees."""
    if "calls" in case:
        return failure_of_calls(case, port, header)
    if ("reads" in case or "writes" in case) and "folder" not in header:
        with tempfile.TemporaryDirectory() as folder:
            written: list = []
            return failure_of(case, lambda args: with_files(case, args, port, folder, written), {**header, "folder": folder, "written": written})
    rule = case.get("compare", header.get("result"))
    args = [case["self"], *case["args"]] if "self" in case else case["args"]
    call = f"{case['call']}({', '.join(map(shown, args))})"
    expected = case.get("result")
    if "after" in case:
        has_both = "cpp" in case or "result" in case
        expected = {"result": expected, "after": case["after"]} if has_both else case["after"]
    thrown = case.get("error", {})
    error_words = f"the error for {thrown['class']} {thrown.get('fields', '')}".rstrip() if "class" in thrown else "an error of its own"
    error_words += f" and leave {shown(thrown['written'])} in its files" if "written" in thrown else ""
    wanted = f"raise {error_words}" if "error" in case else f"give {shown(expected)}"
    try:
        actual = port(args)
    except Exception as error:
        return "" if stands_for(error, case, header) else f"{call} must {wanted}, but raises {shown(error)}"
    if rule == "sign" and is_number(expected) and is_number(actual):
        agrees = len({(each > 0, each < 0, each == 0) for each in (expected, actual)}) == 1
    elif rule == "ok" and isinstance(expected, dict) and expected.get("ok") is False:
        value = actual.get("value") if isinstance(actual, Mapping) else getattr(actual, "value", None)
        agrees = is_same({**expected, "value": value}, actual, header)
    else:
        agrees = any(is_same(each, actual, header) for each in [expected, *without_unwritten(expected, case.get("unwritten", []))])
    return "" if agrees and "error" not in case else f"{call} must {wanted}, but gives {shown(actual)}"


CHECKS = stored_checks()


@pytest.fixture
def header(name: str, monkeypatch: pytest.MonkeyPatch) -> Any:
    """That of the check's file. Its test runs in the project's folder, and in the zone of its cases."""
    if not CHECKS[name]:
        pytest.fail(f"{name} has no stored cases; run: wxstring test --update", pytrace=False)
    set_zone = getattr(time, "tzset", lambda: None)  # Windows has none.
    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("TZ", CHECKS[name][1].get("timezone", "UTC"))
    set_zone()
    yield CHECKS[name][1]
    monkeypatch.undo()
    set_zone()


def test_there_are_stored_cases() -> None:
    assert CHECKS, f"{' and '.join(CASES)} has no cases for a port in Python; run: wxstring test --update"


@pytest.mark.parametrize("name", CHECKS)
def test_stored_cases(name: str, header: dict) -> None:
    port, _, lines = CHECKS[name]
    if not lines and header.get("unportable"):
        pytest.skip("all its answers rest on the machine, so only wxstring test can check it")
    assert lines, f"{name} has no stored cases; run: wxstring test --update"
    function = port_of(port)
    failures, accepted = [], 0
    for line in lines:
        case = json.loads(line, object_hook=untagged, parse_int=number_in)
        failure = failure_of(case, function, header)
        if failure and isinstance(case.get("id"), dict) and "accepted" in case["id"]:
            accepted += 1
        elif failure:
            failures.append(failure)
    if failures:
        heading = f"{name}: {len(failures)} of {len(lines)} cases differ. The shortest:"
        pytest.fail("\n".join([heading, *sorted(failures, key=len)[:MOST_SHOWN]]), pytrace=False)
    assert accepted < 0.9 * len(lines), "nearly every case differs and is accepted"
    if accepted:
        warnings.warn(f"{name}: {accepted} of {len(lines)} cases differ, and are accepted")
