"""What every source of tests produces: programs with expectations, or ready verdicts."""
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Lines = frozenset[int] | Literal["any"]


@dataclass(frozen=True)
class Expected:
    """The outcome that one call of educ must have."""

    status: int = 0
    stdout: bytes = b""
    final_line_end_matters: bool = True
    errors: Lines = frozenset()
    trap: Lines = frozenset()
    warnings: frozenset[int] = frozenset()
    mentions: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()
    silent: bool = False


@dataclass(frozen=True)
class Case:
    """One call of educ on one program."""

    origin: Path  # The file that holds the case; path filters select by it.
    name: str
    program: Path
    expected: Expected
    flags: tuple[str, ...] = ()
    args: tuple[str, ...] = ()
    stdin: bytes = b""

    @property
    def only_checks(self) -> bool:
        return "--check" in self.flags

    @property
    def compiles(self) -> bool:
        return not self.expected.errors

    def ended_well(self, status: int, stdout: bytes) -> bool:
        return (status, stdout) == (self.expected.status, self.expected.stdout)


@dataclass(frozen=True)
class Verdict:
    """A finished test, which passed if it has no problems."""

    origin: Path
    name: str
    problems: tuple[str, ...] = ()


Test = Case | Verdict
