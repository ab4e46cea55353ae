"""Running one program in several ways, which must all give the same bytes."""
import os
import re
import resource
import signal
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from random import Random
from tempfile import TemporaryFile

from tree import Program

ROOT = Path(__file__).resolve().parents[2]
MOST_SECONDS = 20  # A program needs milliseconds, but the first also compiles the runtime.
MOST_BYTES = 32 << 20
RUN_TIME_ERROR = 70
OWN_STATUSES = (0, 3, 4)  # The low bytes of what a generated program returns.

PASSES = "sccp simplify gvn dce cfg copies inline promote globals licm range version select".split()


@dataclass(frozen=True)
class Way:
    backend: str
    level: str
    is_bracketed: bool = False  # Every operation is, so that a wrong precedence shows.


INTERPRETER = "--backend=interp"
REFERENCE = Way(INTERPRETER, "-O0")
OPTIMISED = Way(INTERPRETER, "-O2")
BRACKETED = Way(INTERPRETER, "-O2", is_bracketed=True)


def shuffled_passes(seed: int) -> list[Way]:
    passes = "--passes=" + ",".join(Random(seed).choices(PASSES, k=24))
    return [REFERENCE, BRACKETED, Way(INTERPRETER, passes),
            Way("--cc=tcc", ("-O2", "-O0", "-O2", "-O1")[seed // 5 % 4])]


def all_compilers(seed: int) -> list[Way]:
    # At -O2 a C compiler costs several times what it does at -O0, so each takes a turn.
    turn = seed // 5 % 10
    return [REFERENCE, OPTIMISED, BRACKETED, Way("--cc=tcc", "-O2"),
            Way("--cc=gcc", "-O2" if turn == 0 else "-O0"),
            Way("--cc=clang", "-O2" if turn == 5 else "-O0")]


def optimising_compiler(seed: int) -> list[Way]:
    return [REFERENCE, BRACKETED, Way("--cc=clang" if seed // 5 % 2 else "--cc=gcc", "-O2")]


def strict_compilers(seed: int) -> list[Way]:
    level, other = ("-O2", "-O0") if seed // 5 % 3 else ("-O0", "-O2")
    warnings = "-Wall -Wextra -Werror"
    sanitizers = "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
    return [REFERENCE, Way(f"--cc=gcc {warnings}", other), Way(f"--cc=clang {warnings}", level),
            Way(f"--cc=gcc {sanitizers}", level)]


MODES: dict[str, Callable[[int], list[Way]]] = {
    "fast": shuffled_passes,
    "full": all_compilers,
    "optimised": optimising_compiler,
    "strict": strict_compilers,
}


@dataclass(frozen=True)
class Outcome:
    status: int
    stdout: bytes
    stderr: bytes

    def fault(self) -> str | None:
        """What is wrong with it whatever the other runs did, in words that survive reduction."""
        if self.status < 0:
            return f"ended by {signal.Signals(-self.status).name}"
        error = re.search(rb"(?<!runtime )error: .*", self.stderr)
        if error:
            return re.sub(r"([ %]b?)\d+", r"\1N", error[0].decode(errors="replace"))
        if self.status not in (RUN_TIME_ERROR, *OWN_STATUSES):
            return f"ended with status {self.status}"
        if (self.status == RUN_TIME_ERROR) != (b"runtime error: " in self.stderr):
            return "the status and the messages disagree"
        return None

    def apart_from_brackets(self) -> "Outcome":
        """Brackets change the columns, the quoted lines and some warnings."""
        errors = re.findall(rb"^(.*?:\d+):\d+(: runtime error: .*)", self.stderr, re.MULTILINE)
        return replace(self, stderr=b"\n".join(map(b"".join, errors)))

    @property
    def is_mute(self) -> bool:
        """A generated program ends by printing its variables, unless an error stops it."""
        return not self.stdout and self.status != RUN_TIME_ERROR


@dataclass(frozen=True)
class Failure:
    kind: str
    ways: list[Way]  # Enough to show it again.
    outcomes: list[Outcome]


@dataclass(frozen=True)
class Runner:
    educ: Path
    folder: Path  # For the program, and educ's cache.

    @cached_property
    def environment(self) -> dict[str, str]:
        return os.environ | {"EDUC_VERIFY": "1", "XDG_CACHE_HOME": str(self.folder), "LC_ALL": "C"}

    def write(self, program: Program) -> None:
        name = "random" + program.extension
        (self.folder / name).write_text(program.text, encoding="utf-8")
        (self.folder / "bracketed").mkdir(exist_ok=True)
        (self.folder / "bracketed" / name).write_text(program.bracketed_text, encoding="utf-8")

    def run(self, program: Program, way: Way, seconds: int) -> Outcome:
        argv = [str(self.educ), "--strict", *program.flags, way.backend, way.level,
                "random" + program.extension]
        folder = self.folder / "bracketed" if way.is_bracketed else self.folder
        with (TemporaryFile(dir=folder) as stdout, TemporaryFile(dir=folder) as stderr,
              subprocess.Popen(argv, stdin=subprocess.PIPE, stdout=stdout, stderr=stderr,
                               cwd=folder, env=self.environment) as child):
            # Time is CPU time, so that a busy machine causes no failure.
            for limit, most in (resource.RLIMIT_CPU, seconds), (resource.RLIMIT_FSIZE, MOST_BYTES):
                resource.prlimit(child.pid, limit, (most, most))
            child.communicate(program.stdin.encode())
            stdout.seek(0)
            stderr.seek(0)
            return Outcome(child.returncode, stdout.read(), stderr.read())

    def judge(self, program: Program, ways: list[Way],
              seconds: int = MOST_SECONDS) -> Outcome | Failure:
        self.write(program)
        expected = self.run(program, ways[0], seconds)
        if fault := expected.fault():
            return Failure(fault, ways[:1], [expected])
        for way in ways[1:]:
            outcome = self.run(program, way, seconds)
            pair = [each.apart_from_brackets() if way.is_bracketed else each
                    for each in (expected, outcome)]
            if pair[0] != pair[1]:
                kind = outcome.fault()
                return Failure(kind or "the results differ", [ways[0], way],
                               [expected, outcome] if kind else pair)
        return expected
