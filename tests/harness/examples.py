"""The programs of examples/: NAME.out is what each prints, given NAME.in if there is one."""
from collections.abc import Iterator
from pathlib import Path

from harness.case import Case, Expected, Test, Verdict
from harness.project import programs_under


def collect(root: Path) -> Iterator[Test]:
    for program in programs_under(root / "examples") + programs_under(root / "examples/pt"):
        name = str(program.relative_to(root))
        stdout = program.with_suffix(".out")
        if stdout.exists():
            yield case_of(program, name)
        else:
            yield Verdict(program, name, (f"{stdout.name} is missing",))


def case_of(program: Path, name: str) -> Case:
    stdin, stdout = program.with_suffix(".in"), program.with_suffix(".out")
    # Students copy the examples, so they use no nonstandard form and earn no warning.
    return Case(program, name, program, Expected(stdout=stdout.read_bytes(), silent=True),
                flags=("--strict",), stdin=stdin.read_bytes() if stdin.exists() else b"")
