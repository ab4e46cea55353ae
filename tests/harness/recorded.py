"""Programs with the results that are recorded beside them.

A harness that only compares educ with itself passes a compiler that always fails in the same way.
So each one learns from here whether a program compiles, and what it prints.
"""
import sys
from collections.abc import Iterable
from pathlib import Path

from harness import examples, programs
from harness.case import Case
from harness.project import programs_under


def case_of(program: Path) -> Case:
    if program.with_suffix(".json").exists():
        return programs.cases_of(program, str(program))[0]
    if program.with_suffix(".out").exists():
        return examples.case_of(program, str(program))
    sys.exit(f"{program} has no .json or .out beside it to say what it should do")


def cases_under(paths: Iterable[Path]) -> list[Case]:
    """Each path is a program, or a folder that has some."""
    cases = []
    for path in paths:
        found = [path] if path.is_file() else programs_under(path)
        if not found:
            sys.exit(f"{path} has no programs")
        cases += [case_of(program) for program in found]
    return cases
