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

from harness.programs import COMPILE_ERROR  # noqa: E402
from harness.project import EXTENSION_OF, ROOT  # noqa: E402
from harness.recorded import cases_under  # noqa: E402
from mutation.mutants import KINDS, Mutant, Token, mutate  # noqa: E402

# Percentages, a little below what 1,000 mutants measure in the worst language.
THRESHOLDS = {"one error": 99, "placed": 97, "repaired": 95}
# Some mutants are still programs, and more of them where a `;` is optional.
LEAST_REFUSED = {"dl": 99, "pyragua": 68, "brl": 98, "meer": 89, "nome": 99}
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
            sys.exit(f"educ {' '.join(words)} crashed on:\n{text}")
        return (done.returncode, done.stdout.decode(errors="replace"),
                done.stderr.decode(errors="replace"))

    def error_lines(self, text: str, *flags: str) -> list[int]:
        status, _, report = self.call(text, "--check", "--diagnostics=json", *flags)
        diagnostics = [json.loads(line) for line in report.splitlines() if line.startswith("{")]
        lines = [each["line"] for each in diagnostics if each["severity"] == "error"]
        if status != (COMPILE_ERROR if lines else 0):
            sys.exit(f"educ --check ended with status {status} on:\n{text}\n{report}")
        return lines

    def behaviour(self, text: str, stdin: bytes) -> tuple[int, str]:
        return self.call(text, "--backend=interp", "--time-limit=5", stdin=stdin)[:2]


@dataclass(frozen=True)
class Program:
    path: Path
    text: str
    stdin: bytes
    behaviour: tuple[int, str]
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


def correct_programs(educ: Educ, folders: list[Path]) -> Iterator[Program]:
    """Those that are standard and run to their end unaided."""
    for case in cases_under(folder / educ.language for folder in folders):
        expected, text = case.expected, case.program.read_bytes().decode(errors="replace")
        if (expected.errors or expected.trap or expected.warnings or expected.mentions
                or expected.codes or case.args or set(case.flags) - {"--strict"}
                or any(mark in text for mark in "\ufffd\ufeff\r\0")):
            continue
        behaviour = expected.status, expected.stdout.decode(errors="replace")
        tokens = read_tokens(educ, text)
        if educ.behaviour(text, case.stdin) != behaviour or (expected.stdout and not tokens):
            sys.exit(f"{case.name} fails before it is mutated")
        yield Program(case.program, text, case.stdin, behaviour, tokens)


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
        educ.behaviour(fixed, program.stdin) == program.behaviour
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


def measure(educ: Educ, options: argparse.Namespace) -> Iterator[bool]:
    """Prints a language's figures, and yields whether each reaches its threshold."""
    chance = random.Random(f"{options.seed} {educ.language}")
    chosen = islice(mutants(list(correct_programs(educ, options.folders)), chance), options.count)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        trials = [trial for trial in pool.map(lambda pair: judge(educ, *pair), chosen) if trial]
    if not trials:
        sys.exit(f"no mutant in {educ.language} was refused")
    if options.show:
        show_misses(educ, trials)
    figures = {name: 100 * sum(trial.passed[name] for trial in trials) / len(trials)
               for name in trials[0].passed}
    figures["refused"] = 100 * len(trials) / options.count
    thresholds = THRESHOLDS | {"refused": LEAST_REFUSED[educ.language]}
    print(f"{educ.language:8}", *(f"  {name} {figure:5.1f}%" for name, figure in figures.items()),
          flush=True)
    for name, least in thresholds.items():
        if figures[name] < least:
            print(f"FAIL {educ.language}: {name} is below {least}%")
        yield figures[name] >= least


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, metavar="FOLDER",
                        default=[ROOT / "examples", ROOT / "tests" / "programs"],
                        help="each with a folder for each language")
    parser.add_argument("--educ", type=Path, default=ROOT / "build" / "educ")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=1000, help="mutants in each language")
    parser.add_argument("--lang", action="append", choices=EXTENSION_OF, help="default: all")
    parser.add_argument("--show", action="store_true", help="list the mutants that fall short")
    options = parser.parse_args()
    languages = options.lang or list(EXTENSION_OF)
    with TemporaryDirectory() as folder:
        checks = [met for language in languages
                  for met in measure(Educ(options.educ.resolve(), language, Path(folder)), options)]
    print(f"{checks.count(True)} passed, {checks.count(False)} failed")
    return 0 if all(checks) else 1


if __name__ == "__main__":
    sys.exit(main())
