"""What a student meets at the terminal: input, run-time errors, the desk check and the help."""
import csv
import io
import json
import os
import pty
import signal
import subprocess
import time
from pathlib import Path

from cli.support import EducTest, dl, meer

BACKENDS = "--backend=c", "--backend=interp"
DOUBLE = dl('int n;\nwhile (true) {\nread(n);\nprint(n * 2);\n}')
ASK = 'int a; int b;\nprt("a? "); scn(a);\nprt("b? "); scn(b);\nprt("%d\\n", a + b);\n'


class Values(EducTest):
    def test_no_price_loses_a_cent_of_its_change(self):
        self.write("a.dl", dl("real paid;\nwhile (true) { read(paid); print(%.2f(50 - paid)); }"))
        prices = [f"{cents // 100}.{cents % 100:02}" for cents in range(1, 5000)]
        for flag in *BACKENDS, "--with=float=64":
            change = self.output(flag, "--end-of-input=stop", "a.dl", stdin=" ".join(prices))
            self.assertEqual(change.split(), prices[::-1], flag)

    def test_a_typed_real_is_still_cut(self):
        self.write("a.dl", dl("print(50 - 49.90); print(49.90 - 50); print(0.999999);\n"
                              "print(9.99999); print(2.0 / 3.0); print(%.0f(0.999));"))
        for level in "-O0", "-O2":
            self.assertEqual(self.output(level, "a.dl").split(),
                             ["0.1", "-0.1", "0.99", "9.99", "0.66", "0"])

    def test_a_comma_is_decimal_unless_the_format_has_one(self):
        for form, text, values in (("%f %f", "2,5 1.5", "2.5 1.5"), ("%f,%f", "2,5", "2.0 5.0"),
                                   ("%f;%f", "2,5;3,25", "2.5 3.25"),
                                   ("%f:%f,", "1:2,5", "1.0 2.0")):
            self.write("a.mr", meer(f'var x: float, y: float;\ninput("{form}", x, y);\n'
                                    'print(x, y);\nreturn 0;'))
            for backend in BACKENDS:
                self.assertEqual(self.output(backend, "a.mr", stdin=text).split(), values.split())

    def test_the_desk_check_shows_what_is_stored(self):
        table = self.output("trace", self.write("a.dl", dl("real x = 0.004;\nprint(x);")))
        self.assertRegex(table, r'x = 0\.004\n.*"0\.0\\n"')


class Errors(EducTest):
    def test_a_zero_divisor_shows_the_dividend(self):
        self.write("a.dl", dl("int a, b;\nread(a, b);\nprint(a mod b);\nprint(7 div b);"))
        for backend in BACKENDS:
            self.assertIn("division by zero: -17 mod 0 [",
                          self.educ(backend, "a.dl", stdin="-17 0").stderr)

    def test_the_dividend_costs_no_second_check(self):
        self.write("a.dl", dl("int a, b;\nread(a, b);\nprint(a mod b);\nprint(7 div b);"))
        self.assertEqual(self.output("--emit=ir", "a.dl").count("check_divisor"), 1)

    def test_stored_ir_may_leave_the_dividend_out(self):
        self.write("a.dl", dl("int b;\nread(b);\nprint(7 div b);"))
        text = self.output("--emit=ir", "a.dl")
        self.write("a.ir", text.replace(", 7  at", "  at"))
        for backend in BACKENDS:
            self.assertIn("division by zero [", self.educ(backend, "a.ir", stdin="0").stderr)
        self.write("a.ir", text.replace(", 7  at", ", 7, 7  at"))
        self.assertEqual(self.educ("a.ir").status, 1)

    def test_a_note_shows_the_line_that_a_string_took(self):
        self.write("a.dl", dl("string name; int age, mark;\nread(name);\nread(age, mark);"))
        for backend in BACKENDS:
            for text in "Ana 20\nBia 30\n", "Ana 20\n":
                self.assertRegex(self.educ(backend, "a.dl", stdin=text).stderr,
                                 r'= the string read at line 4 took .*"Ana 20"')
            for text in "Ana\nvinte\n", "Ana Maria\n20 dez\n":
                self.assertNotIn("took", self.educ(backend, "a.dl", stdin=text).stderr)
        report = json.loads(self.educ("--diagnostics=json", "a.dl", stdin="Ana 20").stderr)
        self.assertIn('"Ana 20"', report["notes"][0]["message"])


class OwnLine(EducTest):
    def test_an_error_starts_a_line_where_the_streams_meet(self):
        for ending in "", "\\n":
            self.write("a.nome", f'int n;\nprt("n? {ending}");\nscn(n);')
            for backend in BACKENDS:
                self.assertRegex(self.educ(backend, "a.nome", stderr=subprocess.STDOUT).stdout,
                                 r"\An\? \na\.nome:3:")
                apart = self.educ(backend, "a.nome")
                self.assertEqual((apart.stdout, apart.stderr[:7]),
                                 ("n? \n" if ending else "n? ", "a.nome:"))

    def test_typing_ends_the_line_and_is_not_echoed_again(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.start("--echo-input", "--color=never", self.write("a.nome", ASK),
                   stdin=terminal, stdout=terminal, stderr=terminal)
        os.close(terminal)
        self.assertEqual(os.read(keyboard, 3), b"a? ")
        os.write(keyboard, b"x\n")
        shown = b""
        while b"a.nome" not in shown:
            shown += os.read(keyboard, 100)
        self.assertRegex(shown, rb"\Ax\r\na\.nome")


class Interrupts(EducTest):
    """Each program prints a prompt and reads, so that the test knows when it is under way."""

    def interrupt(self, functions, body, *flags, typed=b"1\n"):
        source = f'pgm\n{functions}\nmain {{ int n; print("?"); read(n);\n{body}\n}}\nend_pgm\n'
        child = self.start(*flags, self.write("a.dl", source), env={"CC": "cc"},
                           preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        assert child.stdin and child.stdout
        self.assertEqual(os.read(child.stdout.fileno(), 2), b"?\n")
        os.write(child.stdin.fileno(), typed)
        time.sleep(0.3)
        child.send_signal(signal.SIGINT)
        self.assertEqual(child.wait(30), -signal.SIGINT)
        return self.finish(child)

    def assert_names(self, line, functions, body):
        for backend in BACKENDS:
            for level in "-O0", "-O2":
                self.assertRegex(self.interrupt(functions, body, backend, level).stderr,
                                 rf"a\.dl:{line}:\d+: runtime error: .*\[interrupted\]")

    def test_the_innermost_loop_is_named_even_if_nothing_is_left_of_it(self):
        self.assert_names(5, "", "while (n > 0) { int i = 0;\nwhile (i < 10) { n = n * 1; }\n}")

    def test_a_loop_that_has_ended_is_not_blamed(self):
        once = "func void skip(int n) { while (n < 5) { n += 1; } if (n > 5) { skip(0); } }"
        self.assert_names(4, once, "while (n > 0) {\nif (n == 1) { while (n < 3) { n += 1; } }"
                                   "\nif (n == 3) { skip(n); n = 4; }\n}")

    def test_a_long_recursion_is_named(self):
        fib = "func int fib(int n) { if (n < 2) { return 0; } return fib(n - 1) + fib(n - 2); }"
        self.assert_names("[24]", fib, "print(fib(n + 80));")

    def test_a_wait_for_input_is_named(self):
        for backend in BACKENDS:
            self.assertRegex(self.interrupt("", "print(n);", backend, typed=b"").stderr,
                             r"a\.dl:3:.*waiting for input")

    def test_the_output_so_far_is_kept(self):
        for backend in BACKENDS:
            result = self.interrupt("", "print(n); while (true) { }", backend)
            self.assertEqual(result.stdout, "1\n")

    def test_a_full_pipe_does_not_hold_it_up(self):
        for backend in BACKENDS:
            result = self.interrupt("", "while (true) { print(n); }", backend)
            self.assertIn("a.dl:4:", result.stderr)


class Input(EducTest):
    def test_the_end_of_input_may_stop_the_program(self):
        self.write("a.dl", DOUBLE)
        for backend in BACKENDS:
            self.assertEqual(self.educ(backend, "a.dl", stdin="1 2\n").status, 70)
            result = self.educ(backend, "--end-of-input=stop", "a.dl", stdin="1 2\n")
            self.assertEqual((result.status, result.stdout, result.stderr), (0, "2\n4\n", ""))
            misfit = self.educ(backend, "--end-of-input=stop", "a.dl", stdin="x")
            self.assertEqual(misfit.status, 70)

    def test_each_line_is_echoed_when_it_is_reached(self):
        self.write("a.nome", ASK)
        for text, shown in (("1\n2\n3\n", "a? 1\nb? 2\n3\n"), ("1\r\n\r\n 2", "a? 1\nb? \n 2\n3\n"),
                            ("1 2\n", "a? 1 2\nb? 3\n")):
            for backend in BACKENDS:
                self.assertEqual(self.output(backend, "--echo-input", "a.nome", stdin=text), shown)

    def test_the_flags_hold_wherever_a_program_runs(self):
        flags = "--echo-input", "--end-of-input=stop", self.write("a.dl", DOUBLE)
        self.output(*flags, "-o", "a")
        self.assertEqual(self.output(program=str(self.folder / "a"), stdin="4\n"), "4\n8\n")
        self.assertRegex(self.output("trace", *flags, stdin="4\n"), r'read\(n\).*"4\\n"')
        self.write("b.dl", dl("print(4); print(8);"))
        self.output("compare", *flags, "b.dl", stdin="4\n")

    def test_the_report_says_when_input_was_wanted(self):
        self.write("a.nome", ASK)
        self.env["PATH"] = ""  # Without Graphviz, it is quicker.
        self.assertIn("--stdin", self.educ("report", "a.nome", "-o", "a.html").stderr)
        given = "--stdin=" + self.write("in.txt", "1 2")
        self.assertEqual(self.educ("report", "a.nome", given, "-o", "a.html").stderr, "")
        self.write("b.nome", "prt(1);")
        self.assertEqual(self.educ("report", "b.nome", "-o", "a.html").stderr, "")


class DeskCheck(EducTest):
    def test_it_fits_the_columns(self):
        sample = Path(__file__).resolve().parents[1] / "page" / "hundred_lines.dl"
        for columns in 40, 60, 80:
            table = self.educ("trace", "--steps=500", str(sample), env={"COLUMNS": str(columns)})
            self.assertLessEqual(max(map(len, table.stdout.splitlines())), columns)

    def test_a_narrow_table_keeps_names_and_headings_whole(self):
        self.write("a.dl", dl(f'int temperatures=12345; print("{"ab " * 30}" + temperatures);'))
        table = self.output("trace", "a.dl", env={"COLUMNS": "50"})
        self.assertEqual(table.split()[:5], ["Step", "Line", "Statement", "Variables", "Output"])
        self.assertEqual(table.count("temperatures"), 3)

    def test_long_output_is_trimmed_in_the_table_alone(self):
        self.write("a.nome", f'prt("{"z" * 500}");')
        self.assertRegex(self.output("trace", "a.nome"), r'"z{99}…')
        self.assertIn("z" * 500, self.output("trace", "--format=csv", "a.nome"))

    def test_prompts_are_shown_to_someone_typing(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        child = self.start("trace", self.write("a.nome", ASK), stdin=terminal)
        os.close(terminal)
        assert child.stderr
        for prompt in b"a? ", b"b? ":
            self.assertEqual(child.stderr.read(len(prompt)), prompt)
            os.write(keyboard, b"2\n")
        self.assertIn('"4\\n"', self.finish(child).stdout)

    def test_excel_gets_a_bom_and_its_separator(self):
        self.write("a.dl", dl('print("a;b, é");'))
        for locale, separator in ("--locale=en", ","), ("--locale=pt", ";"):
            plain = self.output("trace", "--format=csv", locale, "a.dl")
            excel = self.output("trace", "--format=excel", locale, "a.dl")
            self.assertEqual(excel[0], "\ufeff")
            self.assertEqual([*csv.reader(io.StringIO(excel[1:]), delimiter=separator)],
                             [*csv.reader(io.StringIO(plain))])


class Calls(EducTest):
    def test_help_needs_no_dashes(self):
        self.assertEqual(self.output("help"), self.output("--help"))
        self.assertEqual(self.output("help", "check"), self.output("--check", "--help"))
        bare = self.educ()
        self.assertEqual((bare.status, bare.stdout), (2, self.output("--help")))
        self.assertEqual(self.output("--lang=nome", self.write("help", "prt(1);")), "1")

    def test_what_was_meant_is_suggested(self):
        self.write("ola.nome", "prt(1);")
        self.assert_refused(self.educ("tarce", "ola.nome"), "`educ trace`")
        self.assert_refused(self.educ("check", "ola.nome"), "`educ --check`")
        self.assert_refused(self.educ("ola"), "`ola.nome`")
        self.output("ola.nome", "-o", "ola")
        self.assert_refused(self.educ("trace", "ola"), "`ola.nome`")

    def test_a_locale_may_have_its_whole_name(self):
        self.assertEqual(self.output("--locale=pt_BR.UTF-8", "help"),
                         self.output("--locale=pt", "help"))
        self.assertEqual(self.output("--locale=en-US", "help"), self.output("help"))
        self.assert_refused(self.educ("--locale=fr_FR", "help"), "en or pt")
