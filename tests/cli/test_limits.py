"""The limits of docs/limits.md, from just below and just above, and long or deep programs."""
import resource
import shutil

from cli import large_programs as large
from cli.large_programs import INPUT, Large, each, meer, nome
from cli.support import SANITIZED, EducTest, Result

NESTING = 1024
HEIGHT = 5000
INTERP = "--backend=interp"


def within_a_gigabyte() -> None:
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


class LimitTest(EducTest):
    def call(self, program: Large, *flags: str) -> Result:
        return self.educ(*flags, self.write(program.name, program.text), stdin=INPUT,
                         preexec_fn=within_a_gigabyte)

    def assert_runs(self, program: Large, *flags: str) -> Result:
        result = self.call(program, *flags)
        self.assertEqual(result.status, 0, result.stderr[-500:])
        self.assertTrue(result.stdout == program.output, result.stdout[:200])
        return result

    def assert_too_large(self, program: Large, mention: str) -> None:
        """One error, whether the program is only checked or is run."""
        for flag in "--check", INTERP:
            result = self.call(program, flag)
            errors = [line for line in result.stderr.splitlines() if ": error: " in line]
            self.assertEqual((result.status, len(errors)), (1, 1), result.stderr[-500:])
            self.assertIn("[program-too-large]", errors[0])
            self.assertIn(mention, errors[0])


class StatedLimits(LimitTest):
    def test_nested_blocks(self) -> None:
        self.assert_runs(large.nested_ifs(NESTING), INTERP)
        self.assert_too_large(large.nested_ifs(NESTING + 1), "1024")

    def test_nested_brackets(self) -> None:
        self.assert_runs(large.brackets(NESTING), INTERP)
        self.assert_too_large(large.brackets(NESTING + 1), "1024")

    def test_height_of_an_expression(self) -> None:
        for shape, most in (large.long_sum, HEIGHT), (large.unary_operators, HEIGHT - 1):
            self.assert_runs(shape(most), INTERP)
            self.assert_too_large(shape(most + 1), "5000")

    def test_every_limit_on_depth_at_once(self) -> None:
        value = f"{'(' * NESTING}{each(HEIGHT, 'x', ' + ')}{')' * NESTING}"
        program = nome(f"{'iff (x) {' * NESTING} x = {value}; {'}' * NESTING}", HEIGHT)
        self.assert_runs(program, "--backend=c")
        self.assertEqual(self.call(program, "--emit=ast").status, 0)

    def test_far_past_the_limits_on_depth(self) -> None:
        for shape in large.long_sum, large.concatenation, large.conjunction, *large.DEEP:
            with self.subTest(shape.__name__):
                self.assert_too_large(shape(100_000 if shape not in large.DEEP else 30_000),
                                      "educ's limit")

    def test_functions(self) -> None:
        def program(count: int) -> Large:
            return large.dl("print(x);", 1, each(count - 1, "func void f#() { }"))
        self.assert_runs(program(100_000), INTERP, "-O0")
        self.assert_too_large(program(100_001), "100000")

    def test_parameters(self) -> None:
        self.assert_runs(large.parameters(200), "-O0")
        self.assert_too_large(large.parameters(201), "200")
        self.assert_too_large(large.parameters(100_000), "200")

    def test_width_in_a_format(self) -> None:
        self.assert_runs(nome('prt("%9999d", x);', " " * 9998 + "11"), INTERP)
        result = self.call(nome('prt("%10000d", x);', ""), "--check")
        self.assertEqual(result.status, 1)
        self.assertIn("9999", result.stderr)

    def test_phi_operands(self) -> None:
        def program(n: int) -> Large:
            arms = each(n, "if (x == #) begin v# = 1; end", "\nelse")
            total = each(n, "x = x + v#;")
            return meer(f"{each(n, 'var v#: int;')}\n{arms}\n{total}\nprint(x);", 2)
        self.assert_runs(program(2000), INTERP)
        self.assert_too_large(program(2100), "too many variables")

    def test_inner_variables_need_no_phis_in_outer_loops(self) -> None:
        nest = f"{each(1000, 'for (var i# = 0, x) begin')} y = y + 1; {'end ' * 1000}"
        self.assert_runs(meer(f"var y = 0; {nest * 8} print(y);", 8), INTERP)

    def test_errors_shown(self) -> None:
        for count in 50, 51, 100_000:
            result = self.call(meer(each(count, 'x = "é";', " "), ""), "--check")
            self.assertEqual(result.stderr.count("[type-mismatch]"), 50)
            self.assertEqual("50" in result.stderr.splitlines()[-1], count > 50)
            self.assertLess(len(result.stderr), 50 * 1000)

    def test_warnings_shown(self) -> None:
        for count in 1000, 1001, 100_000:
            result = self.call(nome(each(count, "int v# = 1;", " "), ""), "--check",
                               "--no-warn=unused-variable")
            self.assertEqual((result.status, result.stderr.count(": warning: ")), (0, 1000))
            self.assertEqual("1000" in result.stderr.splitlines()[-1], count > 1000)
            self.assertLess(len(result.stderr), 1000 * 1000)

    def test_a_source_of_the_greatest_size(self) -> None:
        line = "x = x + 1; #".ljust(127, "-") + "\n"
        count = (16 << 20) // len(line) - 1
        program = nome(line * count, count + 1)
        full = Large(program.name, program.text.ljust(16 << 20), program.output)
        self.assert_runs(full, INTERP)
        self.assert_refused(self.call(Large(full.name, full.text + " ", "")), "16 MiB")

    def test_a_syntax_error_at_the_end_of_a_dense_source(self) -> None:
        count = (1 if SANITIZED else 16) * (1 << 20) // len("x=x+1;") - 20
        result = self.call(nome("x=x+1;" * count + "\nx=;", ""), "--check")
        self.assertEqual(result.status, 1)
        self.assertIn("large.nome:3:3: error: expected a value", result.stderr)


class LongAndDeep(LimitTest):
    def test_long_programs_are_interpreted(self) -> None:
        for shape, size in large.FLAT.items():
            with self.subTest(shape.__name__):
                self.assert_runs(shape(size // 10 if SANITIZED else size), INTERP)

    def test_long_programs_are_compiled(self) -> None:
        for shape, size in large.FLAT.items():
            with self.subTest(shape.__name__):
                self.assert_runs(shape(size // 10), "--backend=c", "-O0")

    def test_deep_programs(self) -> None:
        for shape in large.DEEP:
            for flags in [INTERP, "-O0"], [INTERP], ["--backend=c"]:
                with self.subTest(shape.__name__, flags=flags):
                    self.assert_runs(shape(1000), *flags)

    def test_releases_grow_with_the_program_and_not_its_square(self) -> None:
        small, big = (len(self.call(large.strings_across_returns(n), "--emit=c").stdout)
                      for n in (1000, 10_000))
        self.assertTrue(0 < small < big < 15 * small, (small, big))

    def test_long_lived_values_are_freed(self) -> None:
        values = each(300, 'var s# = "#" + t;')
        exits = each(300, "if (d == #) begin return s#; end")
        function = f'def f(var d: int, var t: string): string begin {values} {exits} return ""; end'
        body = f'var t = "{"t" * 1000}"; for (var i = 0, 300) begin x = x + Int(f(i, t) > ""); end'
        for backend in INTERP, "--backend=c":
            self.assert_runs(meer(f"{body} print(x);", 301, function), backend, "--memory-limit=4")


class TheCCompilerIsSpared(LimitTest):
    def level_asked_for(self, program: Large) -> str:
        spy = self.script("cc", f'echo "$@" >{self.root}/flags; exec {self.env["CC"]} "$@"')
        self.assert_runs(program, f"--cc={spy}")
        return next(word for word in (self.root / "flags").read_text().split() if word[:2] == "-O")

    def test_it_does_not_optimise_what_would_stall_it(self) -> None:
        for shape, fits, stalls in (large.long_sum, 1400, 1600), (large.nested_whiles, 40, 41):
            self.assertEqual(self.level_asked_for(shape(fits)), "-O2")
            self.assertEqual(self.level_asked_for(shape(stalls)), "-O0")

    def test_an_enormous_program_is_interpreted_unless_told_otherwise(self) -> None:
        self.assertEqual(self.assert_runs(large.statements_on_one_line(29_000)).stderr, "")
        program = large.statements_on_one_line(31_000)
        self.assertIn("so the interpreter runs it", self.assert_runs(program).stderr)
        self.assertEqual(self.assert_runs(program, "--backend=c").stderr, "")

    def test_gcc_and_clang_take_deep_nesting(self) -> None:
        for cc in filter(shutil.which, ("gcc", "clang")):
            for program in large.nested_whiles(1000), large.brackets(300):  # clang's limit is 256.
                self.assert_runs(program, f"--cc={cc}")
