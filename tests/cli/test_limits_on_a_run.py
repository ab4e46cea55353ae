"""What keeps a broken program from hanging a grader or losing output, on each backend."""
import os
import resource
import signal
import subprocess
import unittest
from typing import Any

from cli.support import SANITIZED, EducTest, Result, dl, meer

ENDLESS_LOOP = dl('print("before");\nwhile (true) { }')
ENDLESS_PRINTING = dl('while (true) { print("123456789"); }')
READ = dl('int n;\nprint("before");\nread(n);')
NEW_ARRAY = meer('var n: int;\ninput(n);\nprint("before");\nvar a: int[];\na[n] = 1;\n'
                 'print(a[n / 2]);\nreturn 0;')


def recursion(variables: int) -> str:
    """Recurses as deep as its input says, with this many values alive across each call."""
    numbers = range(variables)
    return ("def down(var n: int): int\nbegin\nif (n == 0)\nbegin\nreturn 0;\nend\n"
            + "".join(f"var v{i} = n / {i + 2};\n" for i in numbers)
            + "var sum = down(n - 1);\n"
            + "".join(f"sum = sum + v{i} - n / {i + 2};\n" for i in numbers)
            + "return sum + 1;\nend\n"
            + meer('var n: int;\ninput(n);\nprint("before");\nprint(down(n));\nreturn 0;'))


def limit_address_space() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (10 ** 9, 10 ** 9))


class Interpreted(EducTest):
    def launch(self, source: str, *flags: str, **options: Any) -> "subprocess.Popen[bytes]":
        return self.start("--backend=interp", *flags, self.save(source), **options)

    def save(self, source: str) -> str:
        return self.write("a.dl" if source.startswith("pgm") else "a.mr", source)

    def run_program(self, source: str, *flags: str, stdin: str = "", **options: Any) -> Result:
        return self.finish(self.launch(source, *flags, **options), stdin)

    def assert_stopped(self, result: Result, code: str, mention: str = "",
                       printed: str = "before\n") -> None:
        self.assertEqual((result.status, result.stdout), (70, printed), result.stderr)
        self.assertRegex(result.stderr,
                         rf"\Aa\.\w+:\d+:\d+: runtime error: .*{mention}.* \[{code}\]\n")

    def test_an_endless_loop(self) -> None:
        for level in "-O0", "-O2":
            result = self.run_program(ENDLESS_LOOP, level, "--time-limit=0.05")
            self.assert_stopped(result, "time-limit", r" 0\.05 s")

    def test_endless_calls_with_no_loop(self) -> None:
        source = ("def fan(var n: int): int\nbegin\nif (n == 0)\nbegin\nreturn 0;\nend\n"
                  "return fan(n - 1) - fan(n - 1);\nend\n"
                  + meer('print("before");\nreturn fan(90);'))
        self.assert_stopped(self.run_program(source, "--time-limit=0,05"), "time-limit")

    def test_the_clock_runs_though_the_parent_blocks_its_signal(self) -> None:
        result = self.run_program(
            ENDLESS_LOOP, "--time-limit=.05",
            preexec_fn=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM]))
        self.assert_stopped(result, "time-limit")

    def test_a_blocked_read(self) -> None:
        silent, held_open = os.pipe()
        self.addCleanup(os.close, silent)
        self.addCleanup(os.close, held_open)
        for source in READ, recursion(0).replace("input(n);", 'print("before");\ninput(n);'):
            result = self.finish(self.launch(source, "--time-limit=0.1", stdin=silent))
            self.assert_stopped(result, "time-limit")

    def test_a_blocked_write(self) -> None:
        unread, full = os.pipe()
        self.addCleanup(os.close, unread)
        self.addCleanup(os.close, full)
        result = self.run_program(ENDLESS_PRINTING, "--time-limit=0.05", stdout=full)
        self.assert_stopped(result, "time-limit", printed="")

    def test_a_program_within_its_limits_is_left_alone(self) -> None:
        result = self.run_program(NEW_ARRAY, "--time-limit=60", "--memory-limit=1",
                                  "--output-limit=9", stdin="1000")
        self.assertEqual(result, Result(0, "before\n0\n", ""))

    def test_the_output_is_kept_up_to_the_limit(self) -> None:
        for limit in 1, 25, 200_003:
            result = self.run_program(ENDLESS_PRINTING, f"--output-limit={limit}")
            self.assert_stopped(result, "output-limit", f" {limit} bytes",
                                ("123456789\n" * 20_001)[:limit])

    def test_one_byte_too_many(self) -> None:
        result = self.run_program(NEW_ARRAY, "--output-limit=8", stdin="1000")
        self.assert_stopped(result, "output-limit", printed="before\n0")

    def test_the_memory_limit(self) -> None:
        result = self.run_program(NEW_ARRAY, "--memory-limit=8", stdin="3000000")
        self.assert_stopped(result, "memory-limit", " 8 MiB")
        doubling = dl('string s = "x";\nprint("before");\nwhile (true) { s = s + s; }')
        self.assert_stopped(self.run_program(doubling, "--memory-limit=8"), "memory-limit")

    def test_an_absurd_length_needs_no_flag(self) -> None:
        for length in "2000000000", "2147483647":
            self.assert_stopped(self.run_program(NEW_ARRAY, stdin=length), "memory-limit", "2048")

    def test_endless_recursion_needs_no_flag(self) -> None:
        for level in "-O0", "-O2":
            result = self.run_program(recursion(0), level, stdin="-1")
            self.assert_stopped(result, "recursion-too-deep", "250000")

    def test_the_memory_limit_bounds_the_stack_too(self) -> None:
        result = self.run_program(recursion(100), "-O0", "--memory-limit=1", stdin="200000")
        self.assert_stopped(result, "recursion-too-deep", "filled the stack")
        result = self.run_program(recursion(0), "--memory-limit=1", stdin="200000")
        self.assertEqual(result, Result(0, "before\n200000\n", ""))

    def test_a_call_of_over_500_values_goes_as_deep_as_promised(self) -> None:
        """An eighth of the 100,000 calls of G11, on an eighth of the usual stack."""
        elements = ", ".join(f"n + {i}" for i in range(400))
        source = recursion(30).replace("return sum + 1;",
                                       f"var a = [{elements}];\nreturn sum + a[n / n] - n;")
        for level in "-O0", "-O2":
            result = self.run_program(source, level, "--memory-limit=128", stdin="12500")
            self.assertEqual(result, Result(0, "before\n12500\n", ""))

    def test_inlining_does_not_fill_the_stack(self) -> None:
        table = "var a = [n" + "".join(f", {i}" for i in range(1500)) + "];\nreturn a[n / n];"
        sums = "return n" + "".join(f" + n / {i}" for i in range(2, 20)) + ";"
        for body, calls in (table, 1), (sums, 70):
            source = (f"def other(var n: int): int\nbegin\n{body}\nend\n" + recursion(0).replace(
                "return sum + 1;", "".join(f"sum = sum + other(n + {i}) / 1000000;\n"
                                           for i in range(calls)) + "return sum + 1;"))
            result = self.run_program(source, "--memory-limit=128", stdin="12500")
            self.assertEqual(result, Result(0, "before\n12500\n", ""))

    def test_a_copy_that_a_pass_saves_does_not_count(self) -> None:
        source = ("pgm\nint v[200000];\nfunc int at(int w[], int i) { return w[i]; }\n"
                  'main { int i; read(i); v[i] = 7; print("before"); print(at(v, i)); }\nend_pgm')
        self.assert_stopped(self.run_program(source, "-O0", "--memory-limit=1", stdin="3"),
                            "memory-limit")
        self.assertEqual(self.run_program(source, "-O2", "--memory-limit=1", stdin="3"),
                         Result(0, "before\n7\n", ""))

    @unittest.skipIf(SANITIZED, "a sanitizer reserves terabytes")
    def test_under_a_judges_limit_on_address_space(self) -> None:
        options: dict[str, Any] = {"preexec_fn": limit_address_space}
        result = self.run_program(recursion(20), stdin="100000", env={"CC": None}, **options)
        self.assertEqual(result, Result(0, "before\n100000\n", ""))
        self.assert_stopped(self.run_program(recursion(20), stdin="-1", **options),
                            "recursion-too-deep")
        self.assert_stopped(self.run_program(recursion(600), "-O0", stdin="-1", **options),
                            "recursion-too-deep")
        self.assert_stopped(self.run_program(NEW_ARRAY, stdin="250000000", **options),
                            "out-of-memory")

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        closed, pipe = os.pipe()
        os.close(closed)
        self.addCleanup(os.close, pipe)
        self.assertEqual(self.run_program(ENDLESS_PRINTING, stdout=pipe), Result(0, "", ""))

    def test_a_full_disk_is_an_error(self) -> None:
        with open("/dev/full", "wb") as full:
            for source in ENDLESS_PRINTING, dl('print("little");'):
                self.assert_stopped(self.run_program(source, stdout=full), "output-failed",
                                    printed="")


class Compiled(Interpreted):
    def launch(self, source: str, *flags: str, **options: Any) -> "subprocess.Popen[bytes]":
        return self.start("--backend=c", *flags, self.save(source), **options)


class StandingAlone(Interpreted):
    """An executable carries the limits that it was built with."""

    def launch(self, source: str, *flags: str, **options: Any) -> "subprocess.Popen[bytes]":
        self.output(*flags, self.save(source), "-o", "alone", env=options.get("env"))
        return self.start(program=str(self.folder / "alone"), **options)


class TheFlags(EducTest):
    def test_a_wrong_value(self) -> None:
        self.write("a.dl", READ)
        for flag in "--time-limit", "--memory-limit", "--output-limit":
            for value in "0", "-1", "2s", "1e3", "inf", ".", "0.0001", "9" * 30:
                self.assert_refused(self.educ("a.dl", f"{flag}={value}"), flag, f"`{value}`")
        self.assert_refused(self.educ("a.dl", "--memory-limit=1.5"), "whole number")
        self.assert_refused(self.educ("a.dl", "--time-limit"), "SECONDS")

    def test_the_largest_values(self) -> None:
        self.assertEqual(self.output(self.write("a.dl", READ), "--time-limit=1000000",
                                     "--memory-limit=1000000", "--output-limit=1000000000000",
                                     stdin="1"), "before\n")
        self.assert_refused(self.educ("a.dl", "--time-limit=1000000.001"), "to 1000000,")
