"""Running a command that may never end, or never stop printing."""
import contextlib
import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

OUTPUT_LIMIT = 16 << 20


@dataclass(frozen=True)
class Outcome:
    status: int
    stdout: bytes
    stderr: str
    stopped: str | None  # Why the command had to be killed, if it had.


def run(argv: Sequence[str], stdin: bytes, cwd: Path, env: Mapping[str, str],
        timeout: float) -> Outcome:
    reasons: list[str] = []
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as errors:
        source.write(stdin)
        source.seek(0)
        # Its own process group, so that the C compiler and the program are stopped with educ.
        with subprocess.Popen(argv, stdin=source, stdout=subprocess.PIPE, stderr=errors, cwd=cwd,
                              env=env, start_new_session=True) as child:

            def stop(reason: str) -> None:
                reasons.append(reason)
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(child.pid, signal.SIGKILL)

            timer = threading.Timer(timeout, stop, [f"no answer in {timeout:g} s"])
            timer.start()
            assert child.stdout is not None
            stdout = child.stdout.read(OUTPUT_LIMIT)
            if len(stdout) == OUTPUT_LIMIT:
                stop(f"printed {OUTPUT_LIMIT >> 20} MB and went on")
            status = child.wait()
            timer.cancel()
        errors.seek(0)
        stderr = errors.read(OUTPUT_LIMIT).decode(errors="replace")
    return Outcome(status, stdout, stderr, reasons[0] if reasons else None)
