#!/usr/bin/env python3
"""Measure educ beside C and Lua, and print each figure with its target."""
import argparse
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

# Modules are named from tests/, where the benchmarks share harness/ with the tests.
sys.path[0] = str(Path(__file__).resolve().parents[1])

from bench import browser, editing, latency, memory, scale, speed  # noqa: E402
from bench.measure import Failure, Meter  # noqa: E402
from bench.suite import Suite, all_kernels  # noqa: E402
from bench.table import Figure, print_summary  # noqa: E402
from harness.project import ROOT  # noqa: E402

SECTIONS: dict[str, Callable[[Suite], Iterator[Figure]]] = {
    "compiled": speed.compiled,
    "churn": memory.churn,
    "latency": latency.waiting,
    "editing": editing.editing,
    "interp": speed.interpreted,
    "large": scale.large,
    "growth": scale.growth,
    "passes": speed.passes,
    "opening": browser.opening,
    "browser": browser.kernels,
}


def parse_options() -> argparse.Namespace:
    listing = "".join(f"\n  {name:<10}{section.__doc__}" for name, section in SECTIONS.items())
    parser = argparse.ArgumentParser(description=__doc__, epilog=f"sections:{listing}",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help="default: all")
    parser.add_argument("--only", action="append", metavar="KERNEL",
                        choices=[kernel.name for kernel in all_kernels()],
                        help="run just this kernel; may be repeated")
    parser.add_argument("--educ", type=Path, default=ROOT / "build" / "educ", metavar="PATH",
                        help="the compiler (default: build/educ)")
    parser.add_argument("--repeats", type=int, default=5, metavar="N",
                        help="take the best of this many runs (default: 5)")
    options = parser.parse_intermixed_args()
    for name in options.sections:
        if name not in SECTIONS:
            parser.error(f"no section is called {name}; there are {', '.join(SECTIONS)}")
    if not options.educ.is_file():
        parser.error(f"{options.educ} does not exist; run make first")
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    return options


def main() -> int:
    options = parse_options()
    kernels = [each for each in all_kernels() if not options.only or each.name in options.only]
    figures: list[Figure] = []
    failures: list[str] = []
    with tempfile.TemporaryDirectory(prefix="educ-bench-") as scratch:
        os.environ.update(LC_ALL="C", XDG_CACHE_HOME=scratch)
        suite = Suite(options.educ.resolve(), kernels, Meter(Path(scratch), options.repeats))
        for name in dict.fromkeys(options.sections or SECTIONS):
            print(f"{name}: {SECTIONS[name].__doc__}")
            try:
                figures += SECTIONS[name](suite)
            except Failure as failure:
                print(f"FAIL {failure}")
                failures.append(name)
            print()
    print_summary(figures)
    if failures:
        print(f"\nsections that failed: {', '.join(failures)}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
