#!/usr/bin/env python3
"""Test educ on whole programs: tests/programs, the examples and those in the documents."""
import argparse
import os
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import documents, examples, programs, rules
from harness.case import Case, Test, Verdict
from harness.compiler import Compiler
from harness.project import ROOT

CONFIGURATIONS = ["--backend=c", "--backend=interp -O0", "--backend=interp -O2"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH",
                        help="run only the tests in these files or folders")
    parser.add_argument("--educ", type=Path, default=ROOT / "build" / "educ", metavar="PATH",
                        help="the compiler (default: build/educ)")
    parser.add_argument("--flags", action="append", metavar="'FLAGS'",
                        help="a configuration to run everything under; may be repeated "
                             f"(default: {', '.join(CONFIGURATIONS)})")
    parser.add_argument("--cache", type=Path, metavar="DIR",
                        help="educ's XDG_CACHE_HOME (default: a temporary folder)")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), metavar="N",
                        help="cases to run at once (default: one a processor)")
    parser.add_argument("--timeout", type=float, default=60, metavar="SECONDS",
                        help="the time allowed to each case (default: 60)")
    options = parser.parse_intermixed_args(join_flags(sys.argv[1:]))
    if not options.educ.is_file() or not os.access(options.educ, os.X_OK):
        parser.error(f"{options.educ} is not a program; run make first")
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    return options


def join_flags(words: list[str]) -> list[str]:
    """Rewrite `--flags -O0` as `--flags=-O0`, since argparse takes -O0 for an option."""
    rest = iter(words)
    return [f"--flags={next(rest, '')}" if word == "--flags" else word for word in rest]


def select(paths: list[Path], scratch: Path) -> list[Test]:
    tests = [*programs.collect(ROOT), *examples.collect(ROOT), *documents.collect(ROOT, scratch),
             *rules.collect(ROOT)]
    wanted = [path.resolve() for path in paths] or [ROOT]
    return [test for test in tests if any(test.origin.is_relative_to(path) for path in wanted)]


def verdicts(tests: list[Test], configurations: list[str], compiler: Compiler,
             jobs: int) -> Iterator[Verdict]:
    yield from (test for test in tests if isinstance(test, Verdict))
    # --check stops before the stages that configurations change, so once is enough.
    calls = [(test, configuration) for test in tests if isinstance(test, Case)
             for configuration in (configurations[:1] if test.only_checks else configurations)]
    with ThreadPoolExecutor(jobs) as pool:
        yield from pool.map(lambda call: compiler.test(*call), calls)


def main() -> int:
    options = parse_options()
    passed = failed = 0
    with tempfile.TemporaryDirectory(prefix="educ-tests-") as folder:
        scratch = Path(folder)
        cache = (options.cache or scratch / "cache").resolve()
        cache.mkdir(parents=True, exist_ok=True)
        compiler = Compiler(options.educ.resolve(), cache, options.timeout)
        tests = select(options.paths, scratch)
        for verdict in verdicts(tests, options.flags or CONFIGURATIONS, compiler, options.jobs):
            if verdict.problems:
                print(f"FAIL {verdict.name}", *verdict.problems, sep="\n    ", flush=True)
                failed += 1
            else:
                passed += 1
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
