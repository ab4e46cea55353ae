"""Does what docs/tour.md says: runs its commands, and makes each of its changes to a copy of educ.

A `dl` block is saved under the name that the text before it gives. A `console` block is a shell
command and what it prints, where `...` stands for any lines. A `diff` block replaces one piece of a
file, and the console block after it shows the changed compiler.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from harness import markdown
from harness.project import ROOT

TOUR = (ROOT / "docs/tour.md").read_text(encoding="utf-8")


class Change(NamedTuple):
    path: str
    old: str
    new: str


class Step(NamedTuple):
    command: str
    shown: str
    change: Change | None


def save_programs(folder: Path) -> None:
    names = re.findall(r"Save this as\s+`(.+?)`", TOUR)
    programs = [fence.text for fence in markdown.fences(TOUR) if fence.tag == "dl"]
    for name, program in zip(names, programs, strict=True):
        (folder / name).write_text(program, encoding="utf-8")


def steps() -> Iterator[Step]:
    change = None
    for fence in markdown.fences(TOUR):
        if fence.tag == "diff":
            heading, old, new = fence.text.splitlines()
            change = Change(heading.removeprefix("--- "), old[1:], new[1:])
        elif fence.tag == "console":
            command, shown = fence.text.removeprefix("$ ").split("\n", 1)
            yield Step(command, shown, change)
            change = None


def mismatch(step: Step, educ: Path, folder: Path) -> str | None:
    """What the command printed, if that is not what the tour shows."""
    env = os.environ | {"PATH": f"{educ.parent}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C",
                        "XDG_CACHE_HOME": str(folder / "cache")}
    printed = subprocess.run(["sh", "-c", step.command], cwd=folder, env=env, timeout=60,
                             stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT, check=False).stdout.decode(errors="replace")
    pattern = "".join(r"(?:.*\n)+?" if line == "...\n" else re.escape(line)
                      for line in step.shown.splitlines(keepends=True))
    return None if re.fullmatch(pattern, printed) else f"$ {step.command}\n{printed}"


def try_change(step: Step, change: Change, copy: Path, folder: Path) -> str | None:
    source = copy / change.path
    original = source.read_text(encoding="utf-8")
    source.write_text(original.replace(change.old, change.new), encoding="utf-8")
    subprocess.run(["make", "-s", "-C", copy, "BUILD=build", "CFLAGS=-O0", "build/educ"],
                   stdout=subprocess.DEVNULL, check=True)
    source.write_text(original, encoding="utf-8")
    return mismatch(step, copy / "build/educ", folder)


def main() -> int:
    with tempfile.TemporaryDirectory(prefix="tour-") as scratch:
        folder, copy = Path(scratch), Path(scratch, "educ")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "node_modules"))
        save_programs(folder)
        results = [try_change(step, step.change, copy, folder) for step in steps() if step.change]
    failures = [result for result in results if result]
    for failure in failures:
        print(f"FAIL {failure}")
    print(f"{len(results) - len(failures)} passed, {len(failures)} failed")
    return 1 if failures or not results else 0


if __name__ == "__main__":
    sys.exit(main())
