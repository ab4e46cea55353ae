#!/usr/bin/env python3
"""Translates programs into every other language, and checks what docs/translation.md promises."""
import argparse
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(TESTS), str(TESTS / "random")]

from generator import generate  # noqa: E402
from harness.project import EXTENSION_OF, LANGUAGE_OF, ROOT, programs_under  # noqa: E402
from harness.recorded import cases_under  # noqa: E402
from translate import tangled  # noqa: E402

LANGUAGES = list(EXTENSION_OF)
COMMENT = re.compile(r"(?m)^[^\"'\n]*?(?://|#)(.*)$")
NOTE = re.compile(r"(?m)^.*\[translation-differs\]$")
LARGEST_SIZE = 8  # Of each number that a kernel reads.
FAULTS = ("crashed", "does not compile", "differs silently", "loses a comment",
          "prints nothing", "wrongly verified")
SAME = ("exact", "noted, same")
TRANSLATED = (*SAME, "noted, differs")
# A refusal or a note excuses one translation, so these keep them from excusing all. They are the
# least percentages of each group's translations that are made, that agree, and that are exact.
FLOORS = {"coursework": (83, 80, 45), "exercises": (80, 68, 22), "folders": (80, 54, 40),
          "random": (55, 40, 0), "tangled": (97, 96, 88)}


@dataclass(frozen=True)
class Case:
    name: str
    language: str
    text: bytes
    stdin: bytes
    flags: tuple[str, ...] = ()
    stdout: bytes | None = None  # What it prints, if that is recorded.
    targets: tuple[str, ...] = tuple(LANGUAGES)
    excuse: str = "[translation-differs]"  # What a note must say to allow a difference.


@dataclass(frozen=True)
class Result:
    source: str
    target: str
    outcome: str
    warnings: int


def recorded(paths: Iterable[Path]) -> Iterator[Case]:
    for case in cases_under(paths):
        if case.compiles:
            # A translation is given no flags or arguments, on which the record may depend.
            is_plain = set(case.flags) <= {"--strict"} and not case.args
            yield Case(case.name, LANGUAGE_OF[case.program.suffix], case.program.read_bytes(),
                       case.stdin, stdout=case.expected.stdout if is_plain else None)


def coursework() -> Iterator[Case]:
    yield from recorded([ROOT / "examples"])
    for path in programs_under(ROOT / "tests/bench/kernels"):
        sizes = path.with_name("small.txt").read_text(encoding="utf-8").split()
        stdin = " ".join(str(min(int(size), LARGEST_SIZE)) for size in sizes)
        yield Case(str(path), LANGUAGE_OF[path.suffix], path.read_bytes(), stdin.encode())


def random_programs(count: int) -> Iterator[Case]:
    for seed in range(count):
        program = generate(LANGUAGES[seed % len(LANGUAGES)], seed, comments=True)
        yield Case(f"seed {seed}", program.language, program.text.encode(), program.stdin.encode(),
                   tuple(program.flags))


def tangled_programs(count: int) -> Iterator[Case]:
    for seed in range(count):
        language = tangled.LANGUAGES[seed % len(tangled.LANGUAGES)]
        text, stdin = tangled.generate(language, seed)
        yield Case(f"tangled seed {seed}", language, text.encode(), stdin.encode(),
                   targets=tangled.LANGUAGES, excuse="in two ways")


def comments(text: bytes) -> set[str]:
    program = text.decode(errors="replace").replace("\r", "\n").partition("end_pgm")[0]
    return {found.strip() for found in COMMENT.findall(program) if found.isascii()}


def output_of(educ: str, program: bytes, language: str, stdin: bytes) -> bytes:
    with tempfile.NamedTemporaryFile() as file:
        file.write(program)
        file.flush()
        return subprocess.run([educ, "--strict", "--backend=interp", f"--lang={language}",
                               file.name], input=stdin, capture_output=True, timeout=60).stdout


def judge(educ: str, case: Case, target: str) -> tuple[str, str]:
    """The outcome, and what educ said. educ itself checks its result under --strict."""
    with tempfile.NamedTemporaryFile() as stdin:
        stdin.write(case.stdin)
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
    if not done.stdout and case.text.strip():
        return "prints nothing", said.partition("\n")[0]
    printed = done.stdout.decode(errors="replace")
    lost = [comment for comment in comments(case.text) if comment not in printed]
    if lost:
        return "loses a comment", lost[0]
    notes = "\n".join(NOTE.findall(said))
    if done.returncode == 0:
        if "both programs print the same bytes" not in said or (
                case.stdout is not None
                and output_of(educ, done.stdout, target, case.stdin) != case.stdout):
            return "wrongly verified", said.partition("\n")[0]
        return "noted, same" if notes else "exact", notes
    difference = said.strip().rpartition("\n")[2]
    outcome = "noted, differs" if case.excuse in notes else "differs silently"
    return outcome, f"{difference}\n{notes}".strip()


def translate_all(educ: str, cases: Iterable[Case], verbose: bool) -> Iterator[Result]:
    jobs = [(case, target) for case in cases for target in case.targets
            if target != case.language]
    with ThreadPoolExecutor(3) as pool:
        verdicts = pool.map(lambda job: judge(educ, *job), jobs)
        for (case, target), (outcome, said) in zip(jobs, verdicts):
            if outcome in FAULTS or (verbose and said):
                print(f"{case.name} ({case.language} to {target}) {outcome}: {said}", flush=True)
            yield Result(case.language, target, outcome, len(NOTE.findall(said)))


def count(results: list[Result], *outcomes: str) -> int:
    return sum(result.outcome in outcomes for result in results)


def floors_met(group: str, results: list[Result]) -> Iterator[bool]:
    figures = {"translated": TRANSLATED, "same": SAME, "exact": ("exact",)}
    for (name, outcomes), floor in zip(figures.items(), FLOORS[group]):
        if floor:
            share = 100 * count(results, *outcomes) / len(results)
            print(f"{group}: {share:.1f}% {name}, {'at least' if share >= floor else 'BELOW'}",
                  f"{floor}%")
            yield share >= floor


def print_table(results: list[Result]) -> None:
    def cell(sources: list[str], target: str) -> str:
        found = [each for each in results if each.source in sources and each.target == target]
        translated = count(found, *TRANSLATED, "unfinished")
        return f"{count(found, *SAME)} / {translated} / {len(found)}" if found else ""

    print("| From | " + " | ".join(LANGUAGES) + " |\n" + "|---" * (len(LANGUAGES) + 1) + "|")
    for title, sources in [*((name, [name]) for name in LANGUAGES), ("all", LANGUAGES)]:
        print(f"| {title} | " + " | ".join(cell(sources, target) for target in LANGUAGES) + " |")


def print_summary(results: list[Result]) -> None:
    with_arrays = [each for each in results if each.target != "nome"]
    made = [each for each in results if each.outcome in TRANSLATED]
    if made and with_arrays:
        print(f"NOME aside, {count(with_arrays, *TRANSLATED) / len(with_arrays):.1%} translate.",
              f"Of all {len(made)} translations, {count(made, 'exact') / len(made):.1%} have no",
              f"note, and they average {sum(each.warnings for each in made) / len(made):.2f}.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="of programs with recorded results")
    parser.add_argument("--educ", default="build/educ")
    parser.add_argument("--coursework", action="store_true", help="the examples and the kernels")
    parser.add_argument("--exercises", action="store_true", help="the folder of that name")
    parser.add_argument("--random", type=int, default=0, metavar="COUNT")
    parser.add_argument("--tangled", type=int, default=0, metavar="COUNT",
                        help="random programs that should need no note")
    parser.add_argument("--verbose", action="store_true", help="list refusals and notes too")
    options = parser.parse_args()
    groups = {"coursework": coursework() if options.coursework else (),
              "exercises": recorded([TESTS / "translate/exercises"]) if options.exercises else (),
              "folders": recorded(options.folders), "random": random_programs(options.random),
              "tangled": tangled_programs(options.tangled)}
    results: list[Result] = []
    checks: list[bool] = []
    for group, cases in groups.items():
        if found := list(translate_all(options.educ, cases, options.verbose)):
            results += found
            checks += floors_met(group, found)
    print_table(results)
    totals = Counter(result.outcome for result in results)
    print(", ".join(f"{outcome}: {total}" for outcome, total in sorted(totals.items())))
    print_summary(results)
    checks += [result.outcome not in FAULTS for result in results]
    print(f"{checks.count(True)} passed, {checks.count(False)} failed")
    return 0 if checks and all(checks) else 1


if __name__ == "__main__":
    sys.exit(main())
