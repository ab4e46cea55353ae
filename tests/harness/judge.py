"""Comparing what a call of educ did with what was expected of it."""
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from harness.case import Expected, Lines
from harness.process import Outcome

DIAGNOSTIC = re.compile(r"^(\S[^:\n]*):(\d+):\d+: (error|warning|runtime error): (.*)$", re.M)
# A sanitizer exits with 1, as a compile error does, so the status alone would hide it.
SANITIZER_REPORT = re.compile(r"^(==\d+==ERROR|SUMMARY): \w+Sanitizer", re.M)


@dataclass(frozen=True)
class Diagnostic:
    file: str
    line: int
    kind: str
    message: str


def problems_with(outcome: Outcome, expected: Expected, file: str) -> Iterator[str]:
    """Yield each way in which running educ on `file` went wrong."""
    if outcome.stopped:
        yield outcome.stopped
        return
    if outcome.status != expected.status:
        got = f"signal {-outcome.status}" if outcome.status < 0 else f"status {outcome.status}"
        yield f"ended with {got}, expected status {expected.status}"
    if SANITIZER_REPORT.search(outcome.stderr):
        yield "a sanitizer reported an error"
    if expected.silent and outcome.stderr:
        yield "standard error is not empty"
    yield from _output_problems(outcome.stdout, expected)
    yield from _diagnostic_problems(outcome.stderr, expected, file)


def _output_problems(got: bytes, expected: Expected) -> Iterator[str]:
    want = expected.stdout
    if not expected.final_line_end_matters:
        got, want = got.removesuffix(b"\n"), want.removesuffix(b"\n")
    pairs = itertools.zip_longest(got.splitlines(True), want.splitlines(True))
    for number, (got_line, want_line) in enumerate(pairs, 1):
        if got_line != want_line:
            yield f"output line {number} is {_show(got_line)}, expected {_show(want_line)}"
            return


def _show(line: bytes | None) -> str:
    return "absent" if line is None else repr(line[:300].decode(errors="surrogateescape"))


def _diagnostic_problems(stderr: str, expected: Expected, file: str) -> Iterator[str]:
    found = [Diagnostic(name, int(line), kind, message)
             for name, line, kind, message in DIAGNOSTIC.findall(stderr)]

    def lines_of(kind: str) -> frozenset[int]:
        return frozenset(each.line for each in found if each.kind == kind)

    for other in sorted({each.file for each in found} - {file}):
        yield f"a diagnostic is about {other}, not {file}"
    yield from _line_problems("errors", lines_of("error"), expected.errors)
    yield from _line_problems("run-time errors", lines_of("runtime error"), expected.trap)
    if missing := expected.warnings - lines_of("warning"):
        yield f"no warning on lines {sorted(missing)}"
    for text in expected.mentions:
        if not any(text in each.message for each in found):
            yield f"no diagnostic mentions {text!r}"
    for code in expected.codes:
        if not any(each.message.endswith(f"[{code}]") for each in found):
            yield f"no diagnostic has the code {code}"


def _line_problems(what: str, got: frozenset[int], want: Lines) -> Iterator[str]:
    if want == "any":
        if not got:
            yield f"no {what}, expected at least one"
    elif got != want:
        yield f"{what} on lines {sorted(got)}, expected {sorted(want)}"
