"""Running commands for their time, peak memory and output."""
import contextlib
import hashlib
import os
import shlex
import signal
import subprocess
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

TIMEOUT_SECONDS = 300

Command = Sequence[str | Path]


class Failure(Exception):
    """A command failed or printed the wrong thing, so its time means nothing."""


@dataclass(frozen=True)
class Run:
    seconds: float
    digest: bytes  # Of its standard output, which may be large.
    size: int


@dataclass(frozen=True)
class Meter:
    scratch: Path
    repeats: int

    def run(self, command: Command, stdin: Path | None = None, *, expected: int = 0) -> Run:
        output, errors = self.scratch / "stdout", self.scratch / "stderr"
        with (open(stdin or os.devnull, "rb") as source, output.open("wb") as sink,
              errors.open("wb") as log):
            start = time.perf_counter()
            try:
                child = subprocess.Popen(command, stdin=source, stdout=sink, stderr=log,
                                         start_new_session=True)
            except OSError as error:
                raise Failure(f"cannot run {command[0]}: {error.strerror}") from error
            status = _wait(child)
            seconds = time.perf_counter() - start
        if status != expected:
            reason = errors.read_text(errors="replace").strip()[:500]
            raise Failure(f"{_show(command)} ended with status {status} "
                          f"after {seconds:.1f} s: {reason}")
        with output.open("rb") as printed:
            return Run(seconds, hashlib.file_digest(printed, "sha256").digest(), printed.tell())

    def race(self, commands: Sequence[Command], stdin: Path | None = None, *,
             same_output: bool = True, repeats: int | None = None) -> list[float]:
        """Return each command's best time. They take turns, so that noise falls on all alike."""
        rounds = [[self.run(command, stdin) for command in commands]
                  for _ in range(repeats or self.repeats)]
        if same_output and len({run.digest for runs in rounds for run in runs}) > 1:
            raise Failure("the outputs differ: " + " and ".join(map(_show, commands)))
        if same_output and not rounds[0][0].size:
            raise Failure("nothing was printed by " + " or ".join(map(_show, commands)))
        return [min(run.seconds for run in runs) for runs in zip(*rounds)]

    def peak_megabytes(self, command: Command, stdin: Path | None = None) -> float:
        # A child of this process would start out with Python's memory counted as its own.
        report = self.scratch / "peak"
        self.run(["time", "--format=%M", f"--output={report}", *command], stdin)
        return int(report.read_text()) / 1024


def _wait(child: subprocess.Popen[bytes]) -> int:
    def kill() -> None:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(child.pid, signal.SIGKILL)

    # wait(timeout) polls, which would blur runs of a millisecond.
    timer = threading.Timer(TIMEOUT_SECONDS, kill)
    timer.start()
    try:
        return child.wait()
    except KeyboardInterrupt:
        kill()
        raise
    finally:
        timer.cancel()


def _show(command: Command) -> str:
    return shlex.join(map(str, command))
