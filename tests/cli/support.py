"""A folder, a home and a cache for each test, and ways to call educ in them."""
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

EDUC = os.environ["EDUC_TEST_PROGRAM"]
SCRATCH = Path(os.environ["EDUC_TEST_SCRATCH"])
TIMEOUT = 60
SANITIZED = b"__asan_init" in Path(EDUC).read_bytes()
# tcc builds the runtime in a moment, which suits the many tests that start with an empty cache.
QUICK_CC = shutil.which("tcc") or shutil.which("cc") or "cc"

HELLO = 'prt("hello\\n");\n'
NONSTANDARD = 'prt(\u201chello\\n\u201d);\n'


def dl(body: str) -> str:
    return f"pgm\nmain {{\n{body}\n}}\nend_pgm\n"


def meer(body: str) -> str:
    return f"def init(var args: string[]): int\nbegin\n{body}\nend\n"


@dataclass(frozen=True)
class Result:
    status: int
    stdout: str
    stderr: str


class EducTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp(dir=SCRATCH))
        self.addCleanup(shutil.rmtree, self.root, ignore_errors=True)
        self.folder, self.home, self.tmp = (self.root / name for name in ("work", "home", "tmp"))
        for folder in self.folder, self.home, self.tmp:
            folder.mkdir()
        self.cache = self.home / ".cache" / "educ"
        self.env = {name: value for name, value in os.environ.items()
                    if name == "PATH" or name.endswith("SAN_OPTIONS")}
        self.env.update(HOME=str(self.home), TMPDIR=str(self.tmp), LC_ALL="C", CC=QUICK_CC)

    def write(self, name: str, content: str | bytes) -> str:
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def script(self, name: str, body: str) -> str:
        """Writes a shell script, such as a stand-in for the C compiler, and returns its path."""
        path = self.root / name
        path.write_text(f"#!/bin/sh\n{body}\n", encoding="utf-8")
        path.chmod(0o755)
        return str(path)

    def start(self, *words: str, env: Mapping[str, str | None] | None = None,
              program: str = EDUC, **options: Any) -> "subprocess.Popen[bytes]":
        """Starts educ. A variable that `env` sets to None is removed."""
        merged = dict([*self.env.items(), *(env or {}).items()])
        variables = {name: value for name, value in merged.items() if value is not None}
        pipes: dict[str, Any] = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        child = subprocess.Popen([program, *words], cwd=self.folder, env=variables,
                                 **{**pipes, **options})
        self.addCleanup(child.__exit__, None, None, None)
        self.addCleanup(child.kill)
        return child

    def finish(self, child: "subprocess.Popen[bytes]", stdin: str = "") -> Result:
        stdout, stderr = child.communicate(stdin.encode() if child.stdin else None, TIMEOUT)
        return Result(child.returncode, (stdout or b"").decode(errors="replace"),
                      (stderr or b"").decode(errors="replace"))

    def educ(self, *words: str, stdin: str = "", **options: Any) -> Result:
        return self.finish(self.start(*words, **options), stdin)

    def output(self, *words: str, **options: Any) -> str:
        """What a call prints, given that it succeeds."""
        result = self.educ(*words, **options)
        self.assertEqual(result.status, 0, result.stderr)
        return result.stdout

    def assert_refused(self, result: Result, *mentions: str) -> None:
        """One line on standard error and status 2."""
        self.assertEqual((result.status, result.stdout), (2, ""), result.stderr)
        self.assertRegex(result.stderr, r"\Aeduc: error?: .+\n\Z")
        for text in mentions:
            self.assertIn(text, result.stderr)

    def assert_nothing_left(self) -> None:
        self.assertEqual([*self.tmp.iterdir(), *self.root.rglob("educ-work-*"),
                          *self.root.rglob(".educ-*")], [])

    def wait_until(self, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited too long")
            time.sleep(0.005)
