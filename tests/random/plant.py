#!/usr/bin/env python3
"""Shows that the random programs can fail: plants one bug at a time in a scratch copy of educ,
and counts the programs that it takes to find each."""
import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from compare import BRACKETED, REFERENCE, ROOT, Failure, Runner
from generator import generate, language_for


class Bug(NamedTuple):
    file: str  # In core/opt.
    meaning: str
    right: str
    wrong: str


BUGS = [
    Bug("loops/range.c", "an index may equal the length",
        "range.interval.high < interval_of(", "range.interval.high <= interval_of("),
    Bug("loops/pretest.c", "a loop's last index is not tested",
        "if (can_peak(slope, true, is_last))", "if (can_peak(slope, true, is_last) && !is_last)"),
    Bug("gvn.c", "a call is thought to store in no array",
        "forget(n, effects->stores | ", "forget(n, 0 | "),
    Bug("simplify.c", "`not (a < b)` becomes `a >= b` for floats too",
        "!ir_is_comparison(a) || ir_is_float(a->args[0]->type)", "!ir_is_comparison(a)"),
    Bug("calls/copies.c", "a global array is not copied though the callee changes it",
        " && !global_set_has(&between.changes, global)", " && global"),
    Bug("loops/licm.c", "a global is read once though the loop sets it",
        "return !global_set_has(&effects->writes, instr->global);", "return true;"),
    Bug("loops/if_conversion.c", "a product that was run early is not tested for overflow",
        "ir_branch(c->func, c->block, test, c->original, safe);",
        "ir_branch(c->func, c->block, copy->op == OP_MUL ? ir_int(c->func->module, IR_BOOL, 0)"
        " : test, c->original, safe);"),
    Bug("loops/interval.c", "a remainder is thought never to be negative",
        "(Interval){-largest, largest}", "(Interval){0, largest}"),
]


def build(copy: Path) -> None:
    subprocess.run(["make", "-C", str(copy), "BUILD=build", "CFLAGS=-O0"], check=True,
                   stdout=subprocess.DEVNULL)


def programs_to_find(runner: Runner, most: int) -> int | None:
    for seed in range(most):
        program = generate(language_for(seed), seed, nests=True)
        if isinstance(runner.judge(program, [REFERENCE, BRACKETED]), Failure):
            return seed + 1
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--most", type=int, default=5000, help="programs to try for each bug")
    parser.add_argument("files", nargs="*", help="plant only the bugs of these, such as gvn.c")
    options = parser.parse_args()
    counts = []
    with tempfile.TemporaryDirectory(prefix="educ-plant-") as folder:
        copy = Path(folder) / "educ"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", ".git", "programs"))
        runner = Runner(copy / "build/educ", Path(folder))
        for bug in BUGS:
            if options.files and bug.file not in options.files:
                continue
            path = copy / "core/opt" / bug.file
            source = path.read_text(encoding="utf-8")
            if source.count(bug.right) != 1:
                sys.exit(f"{bug.file} should hold `{bug.right}` once: update {Path(__file__).name}")
            path.write_text(source.replace(bug.right, bug.wrong), encoding="utf-8")
            build(copy)
            counts.append(programs_to_find(runner, options.most))
            print(f"| `{bug.file}` | {bug.meaning} | {counts[-1] or 'not found'} |", flush=True)
            path.write_text(source, encoding="utf-8")
        # A find counts only if the same programs pass without the bug.
        build(copy)
        if spurious := programs_to_find(runner, max(filter(None, counts), default=0)):
            sys.exit(f"Seed {spurious - 1} fails with no bug planted.")
    return 0 if counts and all(counts) else 1


if __name__ == "__main__":
    sys.exit(main())
