"""The cases of tests/programs, whose README gives the format."""
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from harness.case import Case, Expected, Lines, Test, Verdict
from harness.project import programs_under

KEY_TYPES: dict[str, type | tuple[type, ...]] = {
    "rules": list, "stdin": str, "args": list, "flags": list, "stdout": str, "status": int,
    "errors": (list, str), "trap": (int, str), "nonstandard": list, "mentions": list, "codes": list,
}
COMPILE_ERROR = 1
RUNTIME_ERROR = 70


def collect(root: Path) -> Iterator[Test]:
    folder = root / "tests" / "programs"
    programs = programs_under(folder)
    described = {program.with_suffix(".json") for program in programs}
    for orphan in sorted(set(folder.rglob("*.json")) - described):
        yield Verdict(orphan, str(orphan.relative_to(root)), ("no program has this name",))
    for program in programs:
        name = str(program.relative_to(root))
        try:
            yield from cases_of(program, name)
        except (OSError, ValueError) as error:
            yield Verdict(program, name, (f"bad case description: {error}",))


def rules_tested(root: Path) -> set[str]:
    rules: set[str] = set()
    for program in programs_under(root / "tests" / "programs"):
        try:
            rules.update(_load(program)["rules"])
        except (OSError, ValueError):
            continue  # collect() reports it.
    return rules


def _load(program: Path) -> dict[str, Any]:
    fields = json.loads(program.with_suffix(".json").read_text(encoding="utf-8"))
    if not isinstance(fields, dict) or not fields.get("rules"):
        raise ValueError('it names no "rules"')
    for key, value in fields.items():
        # A misspelt key would otherwise be an expectation that is never checked.
        if key not in KEY_TYPES:
            raise ValueError(f'unknown key "{key}"')
        if not isinstance(value, KEY_TYPES[key]):
            raise ValueError(f'"{key}" has the wrong type')
    return fields


def cases_of(program: Path, name: str) -> list[Case]:
    """Its run, and then its check under --strict."""
    fields = _load(program)
    refused = "errors" in fields
    status = RUNTIME_ERROR if "trap" in fields else fields.get("status", 0)
    expected = Expected(
        status=COMPILE_ERROR if refused else status,
        stdout=_bytes(fields.get("stdout", "")),
        errors=_lines(fields.get("errors", [])),
        trap=_lines(fields.get("trap", [])),
        warnings=frozenset(fields.get("nonstandard", [])),
        mentions=tuple(fields.get("mentions", [])),
        codes=tuple(fields.get("codes", [])))
    strict = Expected(COMPILE_ERROR, errors="any") if refused or expected.warnings else Expected()
    flags = tuple(fields.get("flags", []))
    return [Case(program, name, program, expected, flags, tuple(fields.get("args", [])),
                 _bytes(fields.get("stdin", ""))),
            Case(program, name, program, strict, (*flags, "--check", "--strict"))]


def _bytes(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def _lines(value: int | str | list[int]) -> Lines:
    if isinstance(value, str):
        if value != "any":
            raise ValueError(f'"{value}" is neither a line nor "any"')
        return "any"
    return frozenset([value] if isinstance(value, int) else value)
