#!/usr/bin/env python3
"""Breaks correct programs in one place, and measures how well educ explains and repairs them."""
import argparse
import json
import os
import random
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from harness.project import EXTENSION_OF, ROOT, programs_under  # noqa: E402
from mutation.mutants import KINDS, Mutant, Token, mutate  # noqa: E402

THRESHOLDS = {"one error": 90, "placed": 95, "repaired": 75}
TIMEOUT = 20


@dataclass(frozen=True)
class Educ:
    path: Path
    language: str
    folder: Path

    def call(self, text: str, *words: str, stdin: bytes = b"") -> tuple[int, str, str]:
        with TemporaryDirectory(dir=self.folder) as folder:
            Path(folder, "program").write_text(text, encoding="utf-8")
            done = subprocess.run([self.path, *words, f"--lang={self.language}", "program"],
                                  cwd=folder, input=stdin, capture_output=True, timeout=TIMEOUT,
                                  env={**os.environ, "LC_ALL": "C"}, check=False)
        if done.returncode < 0:
            raise RuntimeError(f"educ {' '.join(words)} crashed on:\n{text}")
        return (done.returncode, done.stdout.decode(errors="replace"),
                done.stderr.decode(errors="replace"))

    def error_lines(self, text: str, *flags: str) -> list[int]:
        report = self.call(text, "--check", "--diagnostics=json", *flags)[2]
        diagnostics = [json.loads(line) for line in report.splitlines()]
        return [each["line"] for each in diagnostics if each["severity"] == "error"]

    def behaviour(self, text: str, stdin: bytes) -> tuple[int, str]:
        return self.call(text, "--backend=interp", "--time-limit=5", stdin=stdin)[:2]


@dataclass(frozen=True)
class Program:
    path: Path
    text: str
    stdin: bytes
    tokens: list[Token]


@dataclass(frozen=True)
class Trial:
    program: Program
    mutant: Mutant
    passed: dict[str, bool]


def read_tokens(educ: Educ, text: str) -> list[Token]:
    starts = [0, *(at + 1 for at, character in enumerate(text) if character == "\n")]
    tokens = []
    for row in educ.call(text, "--emit=tokens")[1].splitlines()[:-1]:
        place, kind, spelling = row.split(maxsplit=2)
        line, column = map(int, place.split(":"))
        tokens.append(Token(starts[line - 1] + column - 1, spelling, kind == "NAME"))
    return tokens


def correct_programs(educ: Educ) -> Iterator[Program]:
    """The examples, and the test programs that are standard and run to their end unaided."""
    for path in programs_under(ROOT / "examples" / educ.language):
        text, given = path.read_text(encoding="utf-8"), path.with_suffix(".in")
        yield Program(path, text, given.read_bytes() if given.exists() else b"",
                      read_tokens(educ, text))
    for path in programs_under(ROOT / "tests" / "programs" / educ.language):
        case = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
        text = path.read_bytes().decode(errors="replace")
        is_plain = not any(mark in text for mark in "\ufffd\ufeff\r\0")
        if case.keys() - {"rules", "stdin", "stdout", "status"} or not is_plain:
            continue
        yield Program(path, text, case.get("stdin", "").encode(errors="surrogateescape"),
                      read_tokens(educ, text))


def mutants(programs: list[Program], chance: random.Random) -> Iterator[tuple[Program, Mutant]]:
    """The kinds are equally likely, and so is each token of a kind within a program."""
    weights = [len(program.tokens) for program in programs]
    while True:
        program = chance.choices(programs, weights)[0]
        mutant = mutate(program.text, program.tokens, chance.choice(KINDS), chance)
        if mutant:
            yield program, mutant


def judge(educ: Educ, program: Program, mutant: Mutant) -> Trial | None:
    """Returns None if the mutant still compiles."""
    lines = educ.error_lines(mutant.text)
    if not lines:
        return None
    fixed = educ.call(mutant.text, "fix")[1]
    repaired = fixed == program.text or (
        educ.behaviour(fixed, program.stdin) == educ.behaviour(program.text, program.stdin)
        and not educ.error_lines(fixed))
    return Trial(program, mutant, {
        "one error": len(lines) == 1,
        "placed": lines[0] in (mutant.first_line, mutant.line, mutant.line + 1),
        "repaired": repaired,
        "placed strictly": lines[0] in (mutant.line, mutant.line + 1)})


def show_misses(educ: Educ, trials: list[Trial]) -> None:
    for trial in trials:
        missed = [name for name in THRESHOLDS if not trial.passed[name]]
        if missed:
            mutant = trial.mutant
            print(f"{trial.program.path.name}:{mutant.line}: {mutant.kind}, not",
                  ", ".join(missed) + ":", mutant.text.split("\n")[mutant.line - 1].strip())
            for line in educ.call(mutant.text, "--check")[2].splitlines():
                if ": error: " in line:
                    print("   ", line)


def measure(educ: Educ, options: argparse.Namespace) -> int:
    """Prints a language's figures, and returns how many are below their thresholds."""
    chance = random.Random(f"{options.seed} {educ.language}")
    chosen = islice(mutants(list(correct_programs(educ)), chance), options.count)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        trials = [trial for trial in pool.map(lambda pair: judge(educ, *pair), chosen) if trial]
    if not trials:
        sys.exit(f"no mutant in {educ.language} was refused")
    if options.show:
        show_misses(educ, trials)
    figures = {name: 100 * sum(trial.passed[name] for trial in trials) / len(trials)
               for name in trials[0].passed}
    print(f"{educ.language:8} {len(trials):5} refused",
          *(f"  {name} {figure:5.1f}%" for name, figure in figures.items()), flush=True)
    return sum(figures[name] < least for name, least in THRESHOLDS.items())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--educ", type=Path, default=ROOT / "build" / "educ")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=1000, help="mutants in each language")
    parser.add_argument("--lang", action="append", choices=EXTENSION_OF, help="default: all")
    parser.add_argument("--show", action="store_true", help="list the mutants that fall short")
    options = parser.parse_args()
    languages = options.lang or list(EXTENSION_OF)
    with TemporaryDirectory() as folder:
        failed = sum(measure(Educ(options.educ.resolve(), language, Path(folder)), options)
                     for language in languages)
    print(f"{len(languages) * len(THRESHOLDS) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
