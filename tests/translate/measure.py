#!/usr/bin/env python3
"""Translates programs into every other language, and checks what docs/translation.md promises."""
import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests" / "random"))
from generator import generate  # noqa: E402

LANGUAGES = {".dl": "dl", ".pyr": "pyragua", ".brl": "brl", ".mr": "meer", ".nome": "nome"}
COMMENT = re.compile(r"(?m)^[^\"'\n]*?(?://|#)(.*)$")
LARGEST_SIZE = 8  # Of each number that a kernel reads.
FAULTS = ("crashed", "does not compile", "differs silently", "loses a comment")


@dataclass(frozen=True)
class Case:
    name: str
    language: str
    text: bytes
    stdin: str = ""
    flags: tuple[str, ...] = ()


def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.exists() else ""


def sources(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in LANGUAGES)


def coursework() -> Iterator[Case]:
    for path in sources(ROOT / "examples") + sources(ROOT / "tests/bench/kernels"):
        sizes = text_of(path.with_name("small.txt")).split()
        stdin = text_of(path.with_suffix(".in")) or " ".join(
            str(min(int(size), LARGEST_SIZE)) for size in sizes)
        yield Case(str(path.relative_to(ROOT)), LANGUAGES[path.suffix], path.read_bytes(), stdin)


def recorded(folder: Path) -> Iterator[Case]:
    for path in sources(folder):
        expected = json.loads(text_of(path.with_suffix(".json")) or "{}")
        if "errors" not in expected:
            yield Case(str(path), LANGUAGES[path.suffix], path.read_bytes(),
                       expected.get("stdin", ""))


def random_programs(count: int) -> Iterator[Case]:
    languages = list(LANGUAGES.values())
    for seed in range(count):
        program = generate(languages[seed % len(languages)], seed, comments=True)
        yield Case(f"seed {seed}", program.language, program.text.encode(), program.stdin,
                   tuple(program.flags))


def comments(text: bytes) -> set[str]:
    program = text.decode(errors="replace").replace("\r", "\n").partition("end_pgm")[0]
    return {found.strip() for found in COMMENT.findall(program) if found.isascii()}


def judge(educ: str, case: Case, target: str) -> tuple[str, str]:
    """The outcome, and what educ said. educ itself checks its result under --strict."""
    with tempfile.NamedTemporaryFile() as stdin:
        stdin.write(case.stdin.encode(errors="surrogateescape"))
        stdin.flush()
        command = [educ, "translate", "-O0", "--locale=en", f"--lang={case.language}",
                   f"--to={target}", "--verify", f"--stdin={stdin.name}", "--memory-limit=256",
                   *case.flags, "-"]
        try:
            done = subprocess.run(command, input=case.text, capture_output=True, timeout=10)
        except subprocess.TimeoutExpired:
            return "unfinished", ""
    said = done.stderr.decode(errors="replace")
    if done.returncode not in (0, 1):
        return "crashed", said
    if "found no way" in said:
        return "does not compile", said.partition("\n")[0]
    if "[cannot-translate]" in said:
        return "refused", said.partition("\n")[0]
    if "not verified" in said:
        return "unfinished", said
    printed = done.stdout.decode(errors="replace")
    lost = [comment for comment in comments(case.text) if comment not in printed]
    if lost:
        return "loses a comment", lost[0]
    noted = "[translation-differs]" in said
    if done.returncode == 0:
        return "noted, same" if noted else "exact", ""
    return "noted, differs" if noted else "differs silently", said.splitlines()[-1]


def print_table(counts: Counter[tuple[str, str, str]]) -> None:
    def cell(rows: list[str], target: str) -> str:
        found = Counter[str]()
        for (source, to, outcome), count in counts.items():
            found[outcome] += count * (source in rows and to == target)
        same = found["exact"] + found["noted, same"]
        translated = same + found["noted, differs"] + found["unfinished"]
        return f"{same} / {translated} / {found.total()}" if found.total() else ""

    names = list(LANGUAGES.values())
    print("| From | " + " | ".join(names) + " |\n" + "|---" * (len(names) + 1) + "|")
    for title, rows in [*((name, [name]) for name in names), ("all", names)]:
        print(f"| {title} | " + " | ".join(cell(rows, target) for target in names) + " |")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="of programs with .json results")
    parser.add_argument("--educ", default="build/educ")
    parser.add_argument("--coursework", action="store_true", help="the examples and the kernels")
    parser.add_argument("--random", type=int, default=0, metavar="COUNT")
    parser.add_argument("--verbose", action="store_true", help="list refusals and differences too")
    options = parser.parse_args()
    cases = [*(coursework() if options.coursework else ()), *random_programs(options.random),
             *(case for folder in options.folders for case in recorded(folder))]
    jobs = [(case, to) for case in cases for to in LANGUAGES.values() if to != case.language]
    counts = Counter[tuple[str, str, str]]()
    totals = Counter[str]()
    with ThreadPoolExecutor(3) as pool:
        results = pool.map(lambda job: judge(options.educ, *job), jobs)
        for (case, target), (outcome, said) in zip(jobs, results):
            counts[case.language, target, outcome] += 1
            totals[outcome] += 1
            if outcome in FAULTS or (options.verbose and said):
                print(f"{case.name} ({case.language} to {target}) {outcome}: {said}", flush=True)
    print_table(counts)
    print(", ".join(f"{outcome}: {count}" for outcome, count in sorted(totals.items())))
    failed = sum(totals[fault] for fault in FAULTS)
    print(f"{len(jobs) - failed} passed, {failed} failed")
    return int(failed > 0 or not jobs)


if __name__ == "__main__":
    sys.exit(main())
