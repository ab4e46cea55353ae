#!/usr/bin/env python3
"""Runs random programs in several ways, and reports any on which the ways disagree."""
import argparse
import difflib
import itertools
import os
import shlex
import sys
import tempfile
import time
from pathlib import Path

from compare import MODES, ROOT, RUN_TIME_ERROR, Failure, Runner
from dialects import DIALECTS
from generator import generate, language_for
from reducer import reduce
from tree import Program
from variants import vary

ENOUGH_TO_JUDGE = 100


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--educ", type=Path, default=ROOT / "build/educ")
    add("--mode", choices=MODES, default="full",
        help="full (the default): every backend; fast: no gcc or clang, but shuffled passes; "
             "optimised: gcc or clang at -O2; strict: C warnings and sanitizers")
    add("--seed", type=int, default=0, help="the first seed (default 0)")
    add("--count", type=int, help="stop after this many programs")
    add("--seconds", type=float, help="stop after this long")
    add("--failures", type=int, default=5, help="stop after this many failures (default 5)")
    add("--reduce", type=float, default=60, metavar="SECONDS",
        help="the most time spent reducing a failure (default 60)")
    add("--lang", choices=DIALECTS, help="by default, the seed chooses")
    add("--flags", type=shlex.split, default=[], help="further flags for educ")
    add("--comments", action="store_true", help="put comments in the programs")
    add("--vary", type=int, default=0, metavar="N",
        help="change the language's rules, through --with, for one seed in N")
    add("--show", action="store_true", help="print the first program, and run nothing")
    return parser.parse_args()


def program_for(seed: int, options: argparse.Namespace) -> Program:
    language = options.lang or language_for(seed)
    is_varied = options.vary and seed // len(DIALECTS) % options.vary == 0
    dialect, changes = vary(DIALECTS[language], seed) if is_varied else (DIALECTS[language], [])
    return generate(dialect, seed, comments=options.comments, nests=True,
                    flags=[*changes, *options.flags])


def report(program: Program, failure: Failure) -> None:
    print(f"{program.text}input: {' '.join(program.stdin.split())}")
    names = [shlex.join([*program.flags, way.backend, way.level]) +
             ", with every bracket" * way.is_bracketed for way in failure.ways]
    texts = [f"{(o.stdout + o.stderr).decode(errors='replace')}\nstatus {o.status}".splitlines()
             for o in failure.outcomes]
    lines = ([names[0], *texts[0]] if len(texts) == 1 else
             list(difflib.unified_diff(texts[0], texts[1], names[0], names[1], lineterm="")))
    print(*lines[:40], "", sep="\n", flush=True)


def main() -> int:
    options = parse_arguments()
    if options.show:
        print(program_for(options.seed, options).text, end="")
        return 0
    passed = failed = trapped = 0
    started = time.monotonic()

    def progress() -> None:
        print(f"{passed + failed} programs from seed {options.seed}: {failed} failures, {trapped} "
              f"ended in a run-time error, {sum(os.times()[:4]):.0f} s of CPU", flush=True)

    with tempfile.TemporaryDirectory(prefix="educ-random-") as folder:
        runner = Runner(options.educ.resolve(), Path(folder))
        try:
            for seed in itertools.islice(itertools.count(options.seed), options.count):
                program = program_for(seed, options)
                verdict = runner.judge(program, MODES[options.mode](seed))
                if isinstance(verdict, Failure):
                    failed += 1
                    print(f"FAIL seed {seed} ({program.language}): {verdict.kind}", flush=True)
                    report(program, reduce(runner, program, verdict, options.reduce))
                elif verdict.is_mute:
                    failed += 1
                    print(f"FAIL seed {seed} ({program.language}): it printed nothing", flush=True)
                else:
                    passed += 1
                    trapped += verdict.status == RUN_TIME_ERROR
                is_late = options.seconds and time.monotonic() - started > options.seconds
                if is_late or failed >= options.failures or passed + failed == options.count:
                    break
                if (passed + failed) % 500 == 0:
                    progress()
        except KeyboardInterrupt:
            print()
    progress()
    if passed >= ENOUGH_TO_JUDGE and trapped > passed / 2:
        print("FAIL most programs ended in a run-time error, and about a third should")
        failed += 1
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
