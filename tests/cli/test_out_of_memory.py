"""Each allocation fails in turn, and the call must end in the error for lack of memory."""
import itertools
import platform
import shutil
import subprocess
import unittest
from pathlib import Path

from cli.support import SANITIZED, EducTest, dl, meer

GROWING = meer("""
var names: string[]; var n: int; var s: string; input(n); input(s);
for (var i = 0, n) begin s = s + "ab"; names[i] = s; end
print(names[n - 1]); return 0;""")
SMALL = dl("int n; read(n); while (n > 0) { n -= 2; } print(n);")
BROKEN = dl("int n\nread(n); prnt(n;")
STDIN = "3 x\n"
# By exit status: educ's own error, a program's, and a program's in the table of `compare`.
ERRORS = {2: "not enough memory", 70: "[out-of-memory]", 1: "[out-of-memory]"}


@unittest.skipIf(SANITIZED, "a sanitizer has its own allocator")
@unittest.skipUnless(platform.libc_ver()[0] == "glibc", "the allocator is written for glibc")
class OutOfMemory(EducTest):
    def setUp(self):
        super().setUp()
        self.allocator = str(self.root / "allocator.so")
        subprocess.run(["cc", "-shared", "-fPIC", "-o", self.allocator,
                        Path(__file__).with_name("failing_allocator.c")], check=True)
        for name, text in ("growing.mr", GROWING), ("small.dl", SMALL), ("broken.dl", BROKEN):
            self.write(name, text)

    def assert_survives(self, *words, **options):
        """The C library does without some memory, such as a stream's buffer. Then all is well."""
        expected = self.educ(*words, stdin=STDIN, **options)
        self.assertTrue(expected.stdout or "broken.dl" in expected.stderr, expected)
        mark, refusals = self.root / "failed", 0
        for number in itertools.count(1):
            shutil.rmtree(self.cache, ignore_errors=True)
            env = {"LD_PRELOAD": self.allocator, "FAIL_ALLOCATION": str(number),
                   "FAILURE_MARK": str(mark)}
            result = self.educ(*words, stdin=STDIN, env=env, **options)
            if not mark.exists():
                break
            mark.unlink()
            if result != expected:
                refusals += 1
                self.assertIn(result.status, ERRORS, (number, result))
                self.assertIn(ERRORS[result.status], result.stdout + result.stderr, number)
        self.assertGreater(refusals, 0)
        self.assert_nothing_left()

    def test_the_interpreter(self):
        self.assert_survives("--backend=interp", "growing.mr")

    def test_the_way_through_c(self):
        self.assert_survives("--backend=c", "growing.mr")

    def test_a_compiled_program(self):
        self.output("growing.mr", "-o", "growing")
        self.assert_survives(program=str(self.folder / "growing"))

    def test_errors_and_repairs(self):
        self.assert_survives("--check", "broken.dl")
        self.assert_survives("--check", "--diagnostics=json", "broken.dl")
        self.assert_survives("fix", "broken.dl")

    def test_stored_trees_and_ir(self):
        self.assert_survives("--emit=ast", "--format=json", "small.dl")
        self.write("small.ast", self.output("--emit=ast", "--format=json", "small.dl"))
        self.write("small.ir", self.output("--emit=ir", "small.dl"))
        self.assert_survives("--backend=interp", "small.ast")
        self.assert_survives("--backend=interp", "small.ir")

    def test_the_other_commands(self):
        self.assert_survives("fmt", "small.dl")
        self.assert_survives("translate", "--to=meer", "--verify", "small.dl")
        self.assert_survives("trace", "small.dl")
        self.assert_survives("compare", "small.dl", "growing.mr")
