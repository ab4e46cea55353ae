#!/usr/bin/env python3
"""Stores the IR and the tree of each program, reads them back, and runs them."""
import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.case import Case
from harness.programs import COMPILE_ERROR
from harness.recorded import cases_under

FORMS = (("ir", "--emit=ir", "-O0"), ("ir", "--emit=ir", "-O2"),
         ("ast", "--emit=ast", "--format=json"))
ERROR = re.compile(rb"(?m):(\d+:\d+): [^:]*error.*(\[.*\])$")


def problems(educ: str, case: Case, scratch: Path) -> Iterator[str]:
    def call(*words: str | Path) -> "subprocess.CompletedProcess[bytes]":
        return subprocess.run([educ, *case.flags, *words], input=case.stdin, capture_output=True,
                              timeout=60)

    def behaviour(path: Path) -> tuple[int, bytes, list[bytes]]:
        run = call("--backend=interp", path, "--", *case.args)
        return run.returncode, run.stdout, ERROR.findall(run.stderr)

    if not case.compiles:
        text = call("--emit=ir", case.program)
        if text.returncode != COMPILE_ERROR or text.stdout or not ERROR.search(text.stderr):
            yield f"it has errors, but --emit=ir did not refuse it: status {text.returncode}"
        return
    original = behaviour(case.program)
    if not case.ended_well(*original[:2]):
        yield f"it does not run as recorded: status {original[0]}"
    for form, *flags in FORMS:
        text = call(*flags, case.program)
        if text.returncode != 0 or not text.stdout:
            yield f"{flags}: not printed: status {text.returncode}"
            continue
        stored = scratch / f"stored.{form}"
        stored.write_bytes(text.stdout)
        again = call(*flags, "-O0", stored)
        if (again.returncode, again.stdout) != (0, text.stdout):
            yield f"{flags}: prints differently"
        if behaviour(stored) != original:
            yield f"{flags}: runs differently"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="programs or folders")
    parser.add_argument("--educ", default="build/educ", metavar="PATH")
    options = parser.parse_args()

    def passes(case: Case) -> bool:
        with tempfile.TemporaryDirectory() as scratch:
            found = list(problems(options.educ, case, Path(scratch)))
        if found:
            print("\n    ".join([f"FAIL {case.name}", *found]), flush=True)
        return not found

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, cases_under(options.paths)))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
