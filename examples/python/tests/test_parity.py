"""Replays the cases that `wxstring test --update` has stored. It needs neither Node nor the C++."""

import dataclasses
import enum
import functools
import importlib
import importlib.util
import inspect
import json
import os
import re
import struct
import sys
import time
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

import pytest

# The folders that `cases` names in wxstring.toml.
CASES = ["../cases"]

ROOT = next(folder for folder in Path(__file__).resolve().parents if (folder / "wxstring.toml").exists())
MOST_SHOWN = 10
TAGS = {
    "hex": bytes.fromhex,
    "units": lambda units: struct.pack(f"<{len(units)}H", *units).decode("utf-16-le", "surrogatepass"),
    "code points": lambda codes: "".join(chr(code if code <= sys.maxunicode else 0xFFFD) for code in codes),
    "char": chr,
    "int": int,
    "float": float,
}
# These show a slip in the port, and never stand for an error of the C++.
BROKEN = re.compile(
    "(Name|UnboundLocal|Import|ModuleNotFound|NotImplemented)Error:|AttributeError: (?!'NoneType')"
    "|TypeError: .*(not callable|(positional|keyword) argument)"
)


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
            checks = {**dict.fromkeys(entry["checks"]), **checks, header["check"]: (entry["port"], header, lines)}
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
    function = functools.reduce(getattr, name.split("."), module)
    # Python 3.14 would evaluate the annotations, whose names may be imported only for a type checker.
    lazy = {"annotation_format": importlib.import_module("annotationlib").Format.STRING} if sys.version_info >= (3, 14) else {}
    try:
        kinds = [each.kind for each in inspect.signature(function, **lazy).parameters.values()]
    except ValueError:  # A built-in function may not say.
        kinds = [inspect.Parameter.VAR_POSITIONAL]
    # It need not take the last arguments, such as the C++'s out-parameters.
    most = None if inspect.Parameter.VAR_POSITIONAL in kinds else sum(kind < inspect.Parameter.VAR_POSITIONAL for kind in kinds)
    return lambda args: function(*args[:most])


def is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def is_same_number(expected: Any, actual: Any, header: dict) -> bool:
    """Only where the answers have `reals` is -0 another one than 0."""
    if isinstance(expected, float) and isinstance(actual, int) and abs(actual) <= sys.float_info.max:
        actual = float(actual)
    if expected == 0 == actual and header.get("reals", True):
        return repr(float(expected)) == repr(float(actual))
    return expected == actual or (expected != expected and actual != actual)  # NaN is NaN.


def is_same(expected: Any, actual: Any, header: dict) -> bool:
    if isinstance(actual, enum.Enum):
        actual = actual.value
    if isinstance(actual, os.PathLike):
        actual = os.fspath(actual)
    if is_number(expected):
        return is_number(actual) and is_same_number(expected, actual, header)
    if isinstance(expected, str) and isinstance(actual, str):
        # The earlier formats write two surrogates as the character of their pair, and on Windows they are that.
        joins = header["wxstring"] < 3 or header.get("buildInfo", {}).get("platform") == "win32"
        return expected == actual or (joins and json.dumps(expected) == json.dumps(actual))
    if isinstance(expected, dict):
        if dataclasses.is_dataclass(actual):
            actual = {field.name: getattr(actual, field.name) for field in dataclasses.fields(actual)}
        actual = actual._asdict() if hasattr(actual, "_asdict") else getattr(actual, "__dict__", None) or actual
        return isinstance(actual, Mapping) and all(is_same(expected.get(key), actual.get(key), header) for key in {*expected, *actual})
    if isinstance(expected, (list, bytes)):
        is_object = isinstance(actual, Mapping) and actual and all(isinstance(key, str) for key in actual)
        if not isinstance(actual, Iterable) or isinstance(actual, str) or is_object:
            return False
        items = actual.items() if isinstance(actual, Mapping) else actual
        items = sorted(items) if isinstance(actual, (set, frozenset)) else list(items)
        return len(expected) == len(items) and all(is_same(*pair, header) for pair in zip(expected, items))
    return expected is actual


def stands_for(error: Exception, case: dict) -> bool:
    """Whether a port may answer a case with this error."""
    if BROKEN.match(f"{type(error).__name__}: {error}"):
        return False
    offset, wanted = getattr(error, "offset", None), case.get("error", {}).get("offset")
    is_in_place = not isinstance(offset, int) or wanted is None or offset == wanted
    return "asserts" in case or ("error" in case and is_in_place)


def failure_of(case: dict, port: Callable, header: dict) -> str:
    """It is empty where the port agrees."""
    rule = case.get("compare", header.get("result"))
    args = [case["self"], *case["args"]] if "self" in case else case["args"]
    call = f"{case['call']}({', '.join(map(ascii, args))})"
    expected = case.get("result")
    if "after" in case:
        has_both = "cpp" in case or "result" in case
        expected = {"result": expected, "after": case["after"]} if has_both else case["after"]
    wanted = "raise an error of its own" if "error" in case else f"give {ascii(expected)}"
    try:
        actual = port(args)
        actual = list(actual) if inspect.isgenerator(actual) else actual
    except Exception as error:
        return "" if stands_for(error, case) else f"{call} must {wanted}, but raises {ascii(error)}"
    if rule == "sign" and is_number(expected) and is_number(actual):
        agrees = len({(each > 0, each < 0, each == 0) for each in (expected, actual)}) == 1
    elif rule == "ok" and isinstance(expected, dict) and expected.get("ok") is False:
        value = actual.get("value") if isinstance(actual, Mapping) else getattr(actual, "value", None)
        agrees = is_same({**expected, "value": value}, actual, header)
    else:
        agrees = is_same(expected, actual, header)
    return "" if agrees and "error" not in case else f"{call} must {wanted}, but gives {ascii(actual)}"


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
