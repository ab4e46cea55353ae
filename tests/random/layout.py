#!/usr/bin/env python3
"""Formats programs, and checks that only their blanks change, once, and not what they do."""
import argparse
import re
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path
from random import Random

from compare import REFERENCE, ROOT, RUN_TIME_ERROR
from dialects import DIALECTS
from generator import generate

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


def fault(educ: Path, path: Path, stdin: bytes, flags: list[str]) -> str | None:
    """Formats the file in place. The result is "" if all is well, and None if it does not parse."""
    def call(*words: str) -> tuple[int, bytes]:
        done = subprocess.run([educ, *words, path], input=stdin, capture_output=True, timeout=60)
        return done.returncode, done.stdout

    before, behaviour = path.read_bytes(), call(*REFERENCE, *LIMITS, *flags)
    if call("fmt", "--write")[0] != 0:
        if behaviour[0] in (0, RUN_TIME_ERROR):
            return "it runs, but was refused"
        return None if path.read_bytes() == before else "it was refused, but changed"
    if visible(path.read_bytes()) != visible(before):
        return "more than blanks changed"
    if call("fmt", "--check")[0] != 0:
        return "it would change again"
    return "" if call(*REFERENCE, *LIMITS, *flags) == behaviour else "it behaves differently"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="also format copies of these")
    parser.add_argument("--educ", type=Path, default=ROOT / "build/educ")
    parser.add_argument("--count", type=int, default=2000, help="how many random programs")
    options = parser.parse_args()
    results: list[str | None] = []

    def check(name: str, suffix: str, text: bytes, stdin: bytes, flags: list[str]) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "program" + suffix)
            path.write_bytes(text)
            results.append(fault(options.educ.resolve(), path, stdin, flags))
        if results[-1]:
            print(f"{name}: {results[-1]}", flush=True)

    for folder in options.folders:
        for path in sorted(each for each in folder.rglob("*") if each.suffix in MARKS):
            given = path.with_suffix(".in")
            check(str(path), path.suffix, path.read_bytes(),
                  given.read_bytes() if given.exists() else b"", [])
    languages = sorted(DIALECTS)
    for seed in range(options.count):
        program = generate(languages[seed % len(languages)], seed, comments=True)
        suffix = "." + program.extension.lstrip(".")
        text = program.text.encode()
        check(f"seed {seed}", suffix, disarranged(text, MARKS[suffix], seed) if seed % 2 else text,
              program.stdin.encode(), program.flags)
    failures = sum(map(bool, results))
    print(f"{results.count('')} formatted, {results.count(None)} do not parse, {failures} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
