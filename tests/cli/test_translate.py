"""educ translate: exact results, notes, refusals and --verify."""
from cli.support import EducTest, dl, meer


class Translating(EducTest):
    def exact(self, name: str, text: str, target: str) -> str:
        result = self.educ("translate", f"--to={target}", "--verify", self.write(name, text))
        self.assertEqual(result.status, 0, result.stderr)
        self.assertRegex(result.stderr, r"\Aeduc: verified: .*\n\Z")
        return result.stdout

    def test_names_comments_and_loops_stay(self) -> None:
        text = dl("// Squares.\nint i;\nrepeat i from 1 to 3 {\nprint(i * i);\n}")
        self.assertEqual(self.exact("a.dl", text, "pyragua"), """\
Funcao Vazio Central() Initiate
    # Squares.
    Int i;
    Loop (i, 1, 4) Initiate
        Escreverpl(i * i);
    Halt
Halt
""")

    def test_a_comment_above_an_else_goes_with_it(self) -> None:
        text = dl("if (true) {\n  print(1);\n  // a\n// b\n  // c\n} else {\n  print(2);\n}")
        self.assertIn("        # a\n    Halt\n    # b\n    # c\n    SeNao Initiate\n",
                      self.exact("a.dl", text, "pyragua"))

    def test_a_remainder_becomes_arithmetic(self) -> None:
        self.assertIn("n - n / 3 * 3", self.exact("a.dl", dl("int n = 7;\nprint(n mod 3);"), "brl"))

    def test_a_break_becomes_a_flag(self) -> None:
        self.assertIn("while (not done)", self.exact("a.dl", dl("while (true) { break; }"), "meer"))

    def test_a_guard_still_guards_without_short_circuit(self) -> None:
        body = "var v: int[2];\nvar i = 2;\nif (i < 2 and v[i] == 0) begin print(1); end\nreturn 0;"
        self.assertNotIn(" and ", self.exact("a.mr", meer(body), "dl"))

    def test_a_truth_prints_as_the_source_spells_it(self) -> None:
        self.assertIn('"true"', self.exact("a.dl", dl("print(1 < 2);"), "brl"))

    def test_reserved_and_clashing_names_become_free_ones(self) -> None:
        text = meer("var step, a, A, a_b = 1, 2, 3, 4;\nprint(step, a, A, a_b);\nreturn 0;")
        self.assertIn('step2 + " " + a + " " + A2 + " " + aB', self.exact("a.mr", text, "dl"))

    def test_a_name_still_hides_an_outer_one(self) -> None:
        text = dl("int n = 1;\nif (n > 0) { int n = 2; print(n); }\nprint(n);")
        self.assertNotIn("n2", self.exact("a.dl", text, "meer"))
        self.assertIn("n2", self.exact("a.dl", text, "pyragua"))

    def test_a_note_names_the_rule_and_verify_shows_the_difference(self) -> None:
        self.write("a.mr", meer("var n: int;\ninput(n);\nprint(n * n);\nreturn 0;"))
        result = self.educ("translate", "--to=dl", "--verify", "--stdin=-", "a.mr", stdin="100000")
        self.assertEqual(result.status, 1)
        self.assertRegex(result.stderr, r"a\.mr:4:7: warning: .* 64 bits in Meer and 32 in DL")
        self.assertIn('the original prints "10000000000\\n"', result.stderr)

    def test_a_refusal_points_at_the_construct_and_prints_nothing(self) -> None:
        result = self.educ("translate", "--to=nome", self.write("a.dl", dl("int v[3];")))
        self.assertEqual((result.status, result.stdout), (1, ""))
        self.assertRegex(result.stderr, r"\Aa\.dl:3:5: error: .*no arrays \[cannot-translate\]")

    def test_the_target_must_be_named(self) -> None:
        self.assert_refused(self.educ("translate", self.write("a.dl", dl(""))), "--to=NAME", "meer")
