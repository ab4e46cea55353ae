#!/usr/bin/env python3
"""Shows that each harness can fail: it must pass with educ, and fail with each broken stand-in."""
import argparse
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from harness.project import ROOT

FAULTS = {
    "crashes": "kill -SEGV $$",
    "refuses": "echo 'program:1:1: error: no way to do it [cannot-translate]' >&2; exit 1",
    "prints nothing": "exit 0",
}
TWO_PROGRAMS = "examples/dl/hanoi.dl examples/nome/fibonacci.nome"


@dataclass(frozen=True)
class Harness:
    command: str  # A short run of it, with EDUC for the compiler.
    subjects: tuple[str, ...]  # Shell patterns for the calls that it exists to test.


QUICK = {
    "programs": Harness(f"tests/run.py --educ EDUC --flags=--backend=interp {TWO_PROGRAMS}",
                        ("*.nome",)),
    "cli": Harness("tests/cli/run.py --educ EDUC test_version_1_still_opens", ("*.ast",)),
    "tour": Harness("tests/cli/run.py --educ EDUC test_tour", ("*--emit=ir*",)),
    "round-trip": Harness(f"tests/round_trip.py --educ EDUC {TWO_PROGRAMS}",
                          ("*--emit=ast*", "*--backend=interp*", "*.nome")),
    "views": Harness(f"tests/check_views.py --educ EDUC {TWO_PROGRAMS}",
                     ("*--emit=cfg*", "*.nome")),
    "translate": Harness("tests/translate/measure.py --educ EDUC --coursework",
                         ("translate*", "*--to=nome*")),
    "mutation": Harness("tests/mutation/run.py --educ EDUC --lang=dl --count=8 examples",
                        ("fix*", "--check*", "--backend=interp*")),
    "random": Harness("tests/random/hunt.py --educ EDUC --mode=fast --count=2 --reduce=0",
                      ("*--cc=tcc*", "*.pyr")),
    "layout": Harness("tests/random/layout.py --educ EDUC --count=4",
                      ("fmt*", "--backend=interp*")),
    "forms": Harness("tests/fuzz/forms.py EDUC ir 40", ("*.ir",)),
}
# These build a plug-in, run a benchmark or start a browser.
SLOW = {
    "plugin": Harness("tests/plugin/follow_guide.py --educ EDUC", ("--plugin*",)),
    "bench-compiled": Harness("tests/bench/run.py --educ EDUC --repeats=1 compiled passes "
                              "--only=fibonacci", ("*--passes=*",)),
    "bench-interp": Harness("tests/bench/run.py --educ EDUC --repeats=1 interp --only=fibonacci",
                            ()),
    "bench-churn": Harness("tests/bench/run.py --educ EDUC --repeats=1 churn", ()),
    "bench-latency": Harness("tests/bench/run.py --educ EDUC --repeats=1 latency",
                             ("*/program.pyr",)),
    "bench-large": Harness("tests/bench/run.py --educ EDUC --repeats=1 large",
                           ("--check*", "--emit=c*")),
    "bench-growth": Harness("tests/bench/run.py --educ EDUC --repeats=1 growth", ()),
    "page": Harness("tests/page/run.js EDUC theme", ()),
}
HARNESSES = QUICK | SLOW


def run(harness: Harness, educ: Path, prelude: str) -> tuple[bool, str, int]:
    """Runs it on a script that does `prelude` and then is educ.

    Returns whether it passed, what it printed, and how many calls it made.
    """
    with tempfile.TemporaryDirectory(prefix="educ-stand-in-") as folder:
        stand_in, calls = Path(folder, "educ"), Path(folder, "calls")
        calls.touch()
        stand_in.write_text(f'#!/bin/sh\ncalls={shlex.quote(str(calls))}\necho >>"$calls"\n'
                            f'ulimit -c 0\n{prelude}\nexec {shlex.quote(str(educ))} "$@"\n')
        stand_in.chmod(0o755)
        words = [str(stand_in) if word == "EDUC" else word for word in harness.command.split()]
        interpreter = "node" if words[0].endswith(".js") else sys.executable
        done = subprocess.run([interpreter, *words], cwd=ROOT, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600,
                              env={**os.environ, "TMPDIR": folder})
        return done.returncode == 0, done.stdout.decode(errors="replace"), calls.stat().st_size


def broken_compilers(harness: Harness, calls: int) -> Iterator[tuple[str, str]]:
    """What is wrong with each, and the prelude that makes it so."""
    for fault, action in FAULTS.items():
        yield f"always {fault}", action
        for pattern in harness.subjects:
            yield f"{fault} on {pattern}", f'case "$*" in {pattern}) {action} ;; esac'
        if good := calls // 4:
            yield (f"{fault} after {good} calls of {calls}",
                   f'if [ "$(wc -l <"$calls")" -gt {good} ]; then {action}; fi')


def check(name: str, educ: Path) -> list[bool]:
    harness = HARNESSES[name]
    # Without this, a harness that cannot pass would look like one that can fail.
    passed, printed, calls = run(harness, educ, "")
    if not passed:
        print(f"FAIL {name} fails with a sound compiler:\n{printed}", flush=True)
        return [False]
    results = [True]
    for fault, prelude in broken_compilers(harness, calls):
        results.append(not run(harness, educ, prelude)[0])
        if not results[-1]:
            print(f"FAIL {name} passes a compiler that {fault}", flush=True)
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("names", nargs="*", metavar="HARNESS",
                        help=f"default: {', '.join(QUICK)}")
    parser.add_argument("--all", action="store_true", help=f"also {', '.join(SLOW)}")
    parser.add_argument("--educ", type=Path, default=ROOT / "build" / "educ", metavar="PATH")
    options = parser.parse_args()
    for name in options.names:
        if name not in HARNESSES:
            parser.error(f"no harness is called {name}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        checks = pool.map(lambda name: check(name, options.educ.resolve()),
                          HARNESSES if options.all else options.names or QUICK)
        results = [result for each in checks for result in each]
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
