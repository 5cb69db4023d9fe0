"""Replays the cases that `wxstring test --update` has stored. It needs neither Node nor the C++."""

import dataclasses
import enum
import functools
import importlib
import importlib.util
import inspect
import json
import os
import struct
import sys
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

import pytest

try:
    import tomllib
except ImportError:  # Before Python 3.11, pytest brings this one.
    import tomli as tomllib

ROOT = next(folder for folder in Path(__file__).resolve().parents if (folder / "wxstring.toml").exists())
MOST_SHOWN = 10
TAGS = {
    "hex": bytes.fromhex,
    "units": lambda units: struct.pack(f"<{len(units)}H", *units).decode("utf-16-le", "surrogatepass"),
    "char": chr,
    "int": int,
    "float": float,
}


def text_of(path: Path) -> str:
    data = path.read_bytes()
    return data.decode(json.detect_encoding(data))


def untagged(value: dict) -> Any:
    key = next(iter(value), None)
    return TAGS[key](value[key]) if len(value) == 1 and key in TAGS else value


def cases_of(check: dict) -> tuple:
    """The header and the cases of the check's file."""
    for path in sorted((ROOT / check.get("cases", "parity")).glob("*.jsonl")):
        lines = [line for line in text_of(path).split("\n") if line.strip()]
        header = json.loads(lines[0]) if lines else {}
        if header.get("check") == check["name"] and len(lines) > 1:
            assert header["wxstring"] in (1, 2), f"{path} has a later format; delete this test, and run: wxstring init"
            return header, [json.loads(line, object_hook=untagged) for line in lines[1:]]
    pytest.fail(f"{check['name']} has no stored cases; run: wxstring test --update", pytrace=False)


def port_of(check: dict) -> Callable:
    file, name = check["port"].rsplit(":", 1)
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
    # It need not take the last arguments, such as the C++'s out-parameters.
    kinds = [each.kind for each in inspect.signature(function).parameters.values()]
    most = None if inspect.Parameter.VAR_POSITIONAL in kinds else sum(kind < inspect.Parameter.VAR_POSITIONAL for kind in kinds)
    return lambda args: function(*args[:most])


def is_same(expected: Any, actual: Any, reals: bool) -> bool:
    """Only with `reals` is -0 another answer than 0."""
    if isinstance(actual, enum.Enum):
        actual = actual.value
    if isinstance(actual, os.PathLike):
        actual = os.fspath(actual)
    if isinstance(expected, dict):
        if dataclasses.is_dataclass(actual):
            actual = {field.name: getattr(actual, field.name) for field in dataclasses.fields(actual)}
        actual = actual._asdict() if hasattr(actual, "_asdict") else getattr(actual, "__dict__", None) or actual
        return isinstance(actual, Mapping) and all(is_same(expected.get(key), actual.get(key), reals) for key in {*expected, *actual})
    if isinstance(expected, (list, bytes)):
        if not isinstance(actual, Iterable) or isinstance(actual, str):
            return False
        items = actual.items() if isinstance(actual, Mapping) else actual
        items = sorted(items) if isinstance(actual, (set, frozenset)) else list(items)
        return len(expected) == len(items) and all(is_same(*pair, reals) for pair in zip(expected, items))
    if isinstance(expected, float) and isinstance(actual, (int, float)) and not isinstance(actual, bool):
        return repr(expected) == repr(float(actual))  # This tells -0 from 0, and takes NaN for NaN.
    if isinstance(expected, int) and isinstance(actual, float) and not isinstance(expected, bool):
        return repr(float(expected)) == repr(actual if reals else actual + 0.0)
    return expected == actual and isinstance(expected, bool) == isinstance(actual, bool)


def failure_of(case: dict, port: Callable, header: dict) -> str:
    """It is empty where the port agrees."""
    rule, reals = header.get("result"), header.get("reals", True)
    args = [case["self"], *case["args"]] if "self" in case else case["args"]
    call = f"{case['call']}({', '.join(map(ascii, args))})"
    expected = case.get("result")
    if "after" in case:
        has_both = "cpp" in case or "result" in case
        expected = {"result": expected, "after": case["after"]} if has_both else case["after"]
    try:
        actual = port(args)
        actual = list(actual) if inspect.isgenerator(actual) else actual
    except Exception as error:
        return "" if "error" in case else f"{call} must give {ascii(expected)}, but raises {ascii(error)}"
    if "error" in case:
        return f"{call} must raise, but gives {ascii(actual)}"
    if case.get("compare", rule) == "sign" and all(type(each) in (int, float) for each in (expected, actual)):
        agrees = (expected > 0, expected < 0) == (actual > 0, actual < 0)
    elif rule == "ok" and isinstance(expected, dict) and expected.get("ok") is False:
        value = actual.get("value") if isinstance(actual, Mapping) else getattr(actual, "value", None)
        agrees = is_same({**expected, "value": value}, actual, reals)
    else:
        agrees = is_same(expected, actual, reals)
    return "" if agrees else f"{call} must give {ascii(expected)}, but gives {ascii(actual)}"


def checks_in(project: dict) -> list:
    checks = []
    for own in project.get("check", []):
        check = {**project, "name": own.get("function", own.get("call")), **own}
        check["port"] = "" if "command" in own else check.get("port", "")
        check["reasons"] = [each["why"] for each in [*project.get("accept", []), *own.get("accept", [])]]
        checks.append(check)
    return checks


CHECKS = checks_in(tomllib.loads(text_of(ROOT / "wxstring.toml")))


def test_a_check_has_a_python_port() -> None:
    assert any(".py:" in each["port"] for each in CHECKS)


@pytest.mark.parametrize("check", CHECKS, ids=lambda each: each["name"])
def test_stored_cases(check: dict, monkeypatch: pytest.MonkeyPatch) -> None:
    if ".py:" not in check["port"]:
        pytest.skip("its port is not a Python function; run: wxstring test --stored")
    monkeypatch.chdir(ROOT)
    header, cases = cases_of(check)
    port = port_of(check)
    failures, accepted = [], 0
    for case in cases:
        failure = failure_of(case, port, header)
        if failure and isinstance(case.get("id"), dict) and case["id"].get("accepted") in check["reasons"]:
            accepted += 1
        elif failure:
            failures.append(failure)
    if failures:
        heading = f"{check['name']}: {len(failures)} of {len(cases)} cases differ. The shortest:"
        pytest.fail("\n".join([heading, *sorted(failures, key=len)[:MOST_SHOWN]]), pytrace=False)
    assert accepted < 0.9 * len(cases), "nearly every case differs and is accepted"
    if accepted:
        warnings.warn(f"{check['name']}: {accepted} of {len(cases)} cases differ, and are accepted")
