"""Printing the stages, and choosing the passes."""
import resource
from collections.abc import Callable

from cli.support import EducTest, dl


class Stages(EducTest):
    def test_tokens(self) -> None:
        self.assertEqual(self.output("--emit=tokens", self.write("a.nome", 'prt("é"); # note\n')),
                         '1:1     PRINT           prt\n'
                         '1:4     LPAREN          (\n'
                         '1:5     STRING_LITERAL  "é"\n'
                         '1:8     RPAREN          )\n'
                         '1:9     SEMICOLON       ;\n'
                         '1:10    EOF\n')

    def test_tokens_need_no_correct_syntax(self) -> None:
        self.assertIn("RPAREN", self.output("--emit=tokens", self.write("a.dl", ") ) main")))

    def test_a_lexical_error_is_reported_beside_the_tokens(self) -> None:
        result = self.educ("--emit=tokens", self.write("a.dl", "main $"))
        self.assertEqual(result.status, 1)
        self.assertIn("ENTRY", result.stdout)
        self.assertIn("a.dl:1:6: error", result.stderr)

    def test_the_tree_shows_types_and_conversions(self) -> None:
        self.write("a.dl", dl("int n;\nreal x;\nx = n * 2;"))
        self.assertEqual(self.output("--emit=ast", "a.dl"),
                         "program  @1:1\n"
                         "  entry main : void  @2:1\n"
                         "    body: block  @2:6\n"
                         "      declare  @3:1\n"
                         "        variable n : int  @3:5\n"
                         "      declare  @4:1\n"
                         "        variable x : real  @4:6\n"
                         "      assign  @5:1\n"
                         "        target: name x : real  @5:1\n"
                         "        value: convert : real  @5:5\n"
                         "          binary * : int  @5:5\n"
                         "            name n : int  @5:5\n"
                         "            int 2 : int  @5:9\n")

    def test_only_the_json_repeats_a_keyword_that_is_its_kind(self) -> None:
        self.write("a.dl", dl("int name;\nread(name);"))
        self.assertIn("  read  @4:1\n        name name : int", self.output("--emit=ast", "a.dl"))
        self.assertIn('label="read"', self.output("--emit=ast", "--format=dot", "a.dl"))
        self.assertIn('"read read"', self.output("--emit=ast", "--format=json", "a.dl"))

    def test_a_wrong_program_has_a_tree_but_no_code(self) -> None:
        self.write("a.dl", dl("print(x);"))
        for stage, is_shown in ("ast", True), ("ir", False), ("c", False):
            result = self.educ(f"--emit={stage}", "a.dl")
            self.assertEqual((result.status, bool(result.stdout)), (1, is_shown))
            self.assertIn("[undeclared-name]", result.stderr)

    def test_a_stage_goes_to_a_file(self) -> None:
        self.write("a.dl", dl('print("marker");'))
        self.assertEqual(self.output("--emit=c", "a.dl", "-o", "a.c"), "")
        self.assertIn("marker", self.read("a.c"))
        self.assertEqual(self.read("a.c"), self.output("--emit", "c", "a.dl", "-o", "-"))


class Passes(EducTest):
    def ir(self, *flags: str) -> str:
        self.write("a.dl", dl("int n;\nn = 6;\nprint(n * 7);"))
        return self.output("--emit=ir", "a.dl", *flags, env={"EDUC_VERIFY": "1"})

    def test_only_level_zero_leaves_constants_unfolded(self) -> None:
        self.assertIn("mul", self.ir("-O0"))
        for text in self.ir("-O1"), self.ir("-O2"), self.ir():
            self.assertNotIn("mul", text)

    def test_the_list_beats_the_level(self) -> None:
        self.assertEqual(self.ir("--passes=", "-O2"), self.ir("-O0"))
        self.assertIn("mul", self.ir("--passes=cfg"))
        self.assertNotIn("mul", self.ir("--passes=cfg,sccp,dce", "-O0"))


class Nesting(EducTest):
    DEEP: dict[str, Callable[[int], str]] = {
        "brackets": lambda depth: "print(" + "n + (" * depth + "1" + ")" * depth + ");",
        "blocks": lambda depth: "if (n == 0) {\n" * depth + "print(1);" + "}\n" * depth,
    }

    def test_a_thousand_levels_work_even_on_a_small_stack(self) -> None:
        def shrink_stack() -> None:
            resource.setrlimit(resource.RLIMIT_STACK, (128 << 10, 128 << 10))

        for shape, nested in self.DEEP.items():
            with self.subTest(shape):
                self.write("a.dl", dl("int n;\nread(n);\n" + nested(1000)))
                for stage in "ast", "ir", "c":
                    self.assertTrue(self.output(f"--emit={stage}", "a.dl", preexec_fn=shrink_stack))
                self.assertEqual(self.output("a.dl", stdin="0"), "1\n")

    def test_far_too_many_levels_are_one_error(self) -> None:
        for shape, nested in self.DEEP.items():
            with self.subTest(shape):
                result = self.educ(self.write("a.dl", dl("int n;\n" + nested(100_000))))
                self.assertEqual((result.status, result.stderr.count(": error: ")), (1, 1))
                self.assertIn("[program-too-large]", result.stderr)
