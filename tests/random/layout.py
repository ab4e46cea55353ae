#!/usr/bin/env python3
"""Formats programs, and checks that only their blanks change, once, and not what they do."""
import argparse
import re
import subprocess
import sys
import tempfile
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from random import Random

from compare import OWN_STATUSES, REFERENCE, ROOT, RUN_TIME_ERROR
from dialects import DIALECTS
from generator import generate

sys.path.append(str(ROOT / "tests"))

from harness.case import Case  # noqa: E402
from harness.programs import COMPILE_ERROR  # noqa: E402
from harness.recorded import cases_under  # noqa: E402

MARKS = {".dl": b"//", ".mr": b"//", ".pyr": b"#", ".brl": b"#", ".nome": b"#"}
PIECE = re.compile(rb"""(?://|#).*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\s+|.""")
LIMITS = ("--time-limit=5", "--memory-limit=256", "--output-limit=1000000")


def disarranged(text: bytes, mark: bytes, seed: int) -> bytes:
    """The same program with odd blanks and more comments between its tokens."""
    random = Random(seed)

    def change(match: "re.Match[bytes]") -> bytes:
        piece = match[0]
        if not piece.isspace() and piece not in (b"(", b")", b",", b";", b"["):
            return piece
        extra = [b"  ", b"\t", b"\n", b"\n\n\n", b" " + mark + b" beside\n",
                 b"\n" + mark + b"alone \n"]
        return piece + (random.choice(extra) if random.random() < 0.1 else b"")

    return PIECE.sub(change, text)


def visible(text: bytes) -> str:
    """Without blanks, which include the unseen characters that come with pasted text."""
    is_utf16 = text[:2] in (b"\xff\xfe", b"\xfe\xff")
    characters = text.decode("utf-16" if is_utf16 else "utf-8", "replace")
    return "".join(each for each in characters
                   if not each.isspace() and unicodedata.category(each) != "Cf")


@dataclass(frozen=True)
class Sample:
    name: str
    suffix: str
    text: bytes
    stdin: bytes
    flags: Sequence[str]
    record: Case | None = None  # A random program has none.
    is_untidy: bool = False

    def ran_well(self, status: int, stdout: bytes) -> bool:
        if self.record:
            return self.record.ended_well(status, stdout)
        return status == RUN_TIME_ERROR or (status in OWN_STATUSES and bool(stdout))


def recorded_samples(folders: list[Path]) -> Iterator[Sample]:
    for case in cases_under(folders):
        yield Sample(case.name, case.program.suffix, case.program.read_bytes(), case.stdin,
                     [*case.flags, "--", *case.args] if case.args else case.flags, case)


def random_samples(count: int) -> Iterator[Sample]:
    languages = sorted(DIALECTS)
    for seed in range(count):
        program = generate(languages[seed % len(languages)], seed, comments=True)
        suffix, is_untidy = "." + program.extension.lstrip("."), seed % 2 == 1
        text = program.text.encode()
        yield Sample(f"seed {seed}", suffix,
                     disarranged(text, MARKS[suffix], seed) if is_untidy else text,
                     program.stdin.encode(), program.flags, is_untidy=is_untidy)


def fault(educ: Path, sample: Sample, path: Path) -> str | None:
    """Formats it at `path`. The result is "" if all is well, and None if it does not parse."""
    def call(*words: str) -> tuple[int, bytes]:
        done = subprocess.run([educ, *words], input=sample.stdin, capture_output=True, timeout=60)
        return done.returncode, done.stdout

    def behaviour() -> tuple[int, bytes]:
        return call(REFERENCE.backend, REFERENCE.level, *LIMITS, str(path), *sample.flags)

    path.write_bytes(sample.text)
    before = behaviour()
    if not sample.ran_well(*before):
        return f"it fails before it is formatted: status {before[0]}"
    status, after = call("fmt", "--write", str(path))[0], path.read_bytes()
    if status != 0:
        if status != COMPILE_ERROR or not sample.record or sample.record.compiles:
            return f"fmt ended with status {status}"
        return None if after == sample.text else "it was refused, but changed"
    if sample.is_untidy and after == sample.text:
        return "it was left untidy"
    if visible(after) != visible(sample.text):
        return "more than blanks changed"
    if call("fmt", "--check", str(path))[0] != 0:
        return "it would change again"
    return "" if behaviour() == before else "it behaves differently"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="also format copies of these")
    parser.add_argument("--educ", type=Path, default=ROOT / "build/educ")
    parser.add_argument("--count", type=int, default=2000, help="how many random programs")
    options = parser.parse_args()
    results: list[str | None] = []
    for sample in chain(recorded_samples(options.folders), random_samples(options.count)):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "program" + sample.suffix)
            results.append(fault(options.educ.resolve(), sample, path))
        if results[-1]:
            print(f"FAIL {sample.name}: {results[-1]}", flush=True)
    failures = sum(map(bool, results))
    print(f"{results.count('')} formatted, {results.count(None)} do not parse, {failures} failed")
    return 1 if failures or "" not in results else 0


if __name__ == "__main__":
    sys.exit(main())
