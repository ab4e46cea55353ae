"""The C reads as a person's would, and still does what the program says."""
import re
import shutil
import subprocess
import unittest

from cli.large_programs import each
from cli.support import EducTest, dl, meer
from harness.project import ROOT, programs_under

COMPILERS = [name for name in ("gcc", "clang", "tcc") if shutil.which(name)]


def code_of(text):
    """Without comments and strings, which hold the program's own words."""
    return re.sub(r'"(\\.|[^"\\])*"|//.*', "", text)


class CTest(EducTest):
    def short(self, name, *flags):
        return self.output("--emit=c", "--format=short", name, *flags)

    def code(self, body, *flags):
        return code_of(self.short(self.write("a.dl", dl(body)), *flags))

    def assert_prints(self, name, stdin, expected, compilers=COMPILERS[-1:]):
        for cc in compilers:
            for level in "-O0", "-O2":
                with self.subTest(cc=cc, level=level):
                    self.assertEqual(self.output("--backend=c", level, name, stdin=stdin,
                                                 env={"CC": cc}), expected)


class Structure(CTest):
    def test_few_programs_have_a_goto(self):
        programs = programs_under(ROOT / "examples") + programs_under(ROOT / "tests/programs")
        for level in "-O0", "-O2":
            results = (self.educ("--emit=c", "--format=short", level, str(p)) for p in programs)
            texts = [code_of(result.stdout) for result in results if result.status == 0]
            looping = [text for text in texts if re.search(r"\b(while|for|goto)\b", text)]
            self.assertGreater(len(looping), 50)
            self.assertLess(sum("goto " in text for text in looping), len(looping) / 20, level)

    def test_a_counting_loop_is_a_for(self):
        code = self.code("int i, n; read(n); repeat i from 1 to 9 { print(i * n); }")
        self.assertRegex(code, r"for \((int )?i = 1; i <= 9; i = i \+ 1\)")

    def test_a_step_is_tested_only_if_it_can_overflow(self):
        for limit, body, is_tested in ((9, "", False), (9, "i = 2147483647;", True),
                                       (2147483647, "", True)):
            self.write("a.dl", dl(f"int i; repeat i from 1 to {limit} {{ {body} }}"))
            code = self.output("--emit=c", "--format=short", "-O0", "a.dl")
            self.assertEqual("rt_add_overflows_i32(" in code, is_tested, code)

    def test_a_test_at_the_end_is_a_do(self):
        code = self.code("int n; while (true) { read(n); if (n > 0) { break; } } print(n);")
        self.assertRegex(code, r"(?s)do \{.*\} while \(n <= 0\);")

    def test_a_chain_of_tests_is_else_if(self):
        code = self.code("int n; read(n); if (n < 0) { print(1); } "
                         "else { if (n > 0) { print(2); } else { print(3); } }", "-O0")
        self.assertRegex(code, r"(?s)if \(n < 0\) \{.*\} else if \(n > 0\) \{.*\} else \{")

    def test_short_circuits_come_back(self):
        body = ("var a: int; var b: int; input(a); input(b);"
                "while (a > 0 and (b > 0 or a > 9)) begin a = a - 1; print(a); end return 0;")
        code = code_of(self.short(self.write("a.mr", meer(body)), "-O0"))
        self.assertRegex(code, r"while \(\(?a > 0\)? && \(\(?b > 0\)? \|\| \(?a > 9\)?\)\)")

    def test_more_levels_than_c_promises_are_written_flat(self):
        turn = "int i#; repeat i# from 1 to n { if (n > 5) { break; } if (n > 0) {"
        self.write("a.dl", dl(f"int n; read(n); {each(150, turn)} print(n); {'} }' * 150}"))
        indents = re.findall(r"(?m)^ *", self.short("a.dl", "-O0"))
        self.assertLess(max(map(len, indents)), 4 * 127)
        self.assert_prints("a.dl", "1", "1\n")

    def test_a_very_long_condition(self):
        test = each(200, "a == #", " or ")
        self.write("a.mr", meer(f"var a: int; input(a); if ({test}) begin print(1); end "
                                "else begin print(2); end return 0;"))
        for stdin, expected in ("0", "1\n"), ("199", "1\n"), ("200", "2\n"):
            self.assert_prints("a.mr", stdin, expected)

    @unittest.skipUnless("clang" in COMPILERS, "there is no clang")
    def test_an_endless_loop_survives_a_c11_compiler(self):
        self.write("a.dl", dl("int n; read(n); while (n > 0) { n = n div 1; } print(n);"))
        self.output("--emit=c", "a.dl", "-o", "a.c")
        command = ["clang", "-std=c11", "-O2", "-S", "-emit-llvm", "a.c", "-o", "-"]
        assembly = subprocess.run(command, cwd=self.folder, capture_output=True, text=True,
                                  check=True)
        self.assertIn("llvm.loop", assembly.stdout)


class Variables(CTest):
    def test_values_of_one_variable_share_it(self):
        code = self.code("int n, steps; read(n); while (n > 1) { steps += 1;"
                         "if (n mod 2 == 0) { n = n div 2; } else { n = n - 1; } } print(steps);")
        self.assertIn("while (n > 1)", code)
        self.assertNotRegex(code, r"\b(n|steps)_\d")

    def test_values_that_change_places(self):
        self.write("a.dl", dl("int a = 1, b = 2, c = 3, n; read(n); while (n > 0) {"
                              "int t = a; a = b; b = c; c = t; n -= 1; }"
                              "print(a * 100 + b * 10 + c);"))
        self.assert_prints("a.dl", "4", "231\n")

    def test_an_old_value_outlives_the_new_one(self):
        self.write("a.dl", dl("int i, last, n; read(n); while (true) { last = i; i += 2;"
                              "if (i > n) { break; } } print(last * 100 + i);"))
        self.assert_prints("a.dl", "5", "406\n")

    def test_names_that_c_has_a_use_for(self):
        names = ("memset", "abs", "y1", "t1", "string0", "depth", "unix", "AT", "sqrt",
                 "exit", "double", "old", "label1", "x")
        functions = "".join(f"func int {name}(int {name}x) {{ if ({name}x > 1) {{ return "
                            f"{name}({name}x - 1) + 1; }} return 1; }}\n" for name in names)
        calls = " + ".join(f"{name}(n)" for name in names)
        variables = "".join(f"int {name}; read({name});" for name in names)
        self.write("a.dl", f"pgm\n{functions}"
                           f"func int own() {{ {variables} return {' + '.join(names)}; }}\n"
                           f"main {{ int n; read(n); print({calls} + own()); }}\nend_pgm\n")
        self.assert_prints("a.dl", "3" + " 1" * len(names), f"{4 * len(names)}\n", COMPILERS)

    def test_names_that_look_like_the_runtimes_or_have_a_suffix(self):
        names = ("rt_print", "rt_whereabouts", "RT_IMMORTAL", "x", "x_2", "x_3", "size_t")
        reads = "".join(f"var {name}: int; input({name});" for name in names)
        self.write("a.mr", meer(f"{reads} if (x > 0) begin var x: int; input(x); x_2 = x_2 + x;"
                                f" end print({' + '.join(names)}); return 0;"))
        self.assert_prints("a.mr", "1 " * 8, "8\n", COMPILERS)

    def test_small_constants_still_have_64_bits(self):
        self.write("a.mr", meer("var n: int; var k = 3; input(n); if (n > 0) begin k = 70000; end "
                                "print(k * 70000); print(70000 * 70000); return 0;"))
        self.assert_prints("a.mr", "1", "4900000000\n" * 2)

    def test_a_checked_copy_says_why_it_is_there(self):
        self.write("a.dl", dl("int i, n, v[9]; read(n); repeat i from 0 to n { v[i] = i; }"
                              "print(v);"))
        before, after = self.short("a.dl").split("// A check may fail")
        self.assertEqual(("rt_check_index" in before, after.count("rt_check_index")), (False, 1))


class Short(CTest):
    def test_it_is_the_programs_part_of_the_file(self):
        gcd = str(ROOT / "examples/dl/gcd.dl")
        for level in "-O0", "-O2":
            short = self.short(gcd, level)
            self.assertIn("gcd(", short)
            self.assertLessEqual(short.count("\n"), 60)
            self.assertIn(short, self.output("--emit=c", level, gcd))

    def test_only_c_has_it(self):
        self.assert_refused(self.educ("--emit=ir", "--format=short", self.write("a.dl", dl(""))))
