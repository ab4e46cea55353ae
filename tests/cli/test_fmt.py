"""educ fmt: the layout, what it keeps, and how it saves."""
import subprocess
import sys
from pathlib import Path

from cli.support import EDUC, EducTest

ROOT = Path(__file__).resolve().parents[2]
UNTIDY, TIDY = "int a;a=1+2 ;", "int a;\na = 1 + 2;\n"


class Layout(EducTest):
    def assert_layout(self, language: str, before: str, after: str) -> None:
        for text in before, after:
            self.assertEqual(self.output("fmt", f"--lang={language}", "-", stdin=text), after)

    def test_the_examples_are_in_the_standard_layout(self) -> None:
        paths = [str(path) for path in ROOT.glob("examples/**/*")
                 if path.suffix in (".dl", ".mr", ".pyr", ".brl", ".nome")]
        self.assertGreater(len(paths), 40)
        self.assertEqual(self.output("fmt", "--check", *paths), "")

    def test_literals_brackets_and_letter_case_stay_as_written(self) -> None:
        self.assert_layout(
            "dl", "PGM main{x=((007))*- -1.50f+(int) -y;switch x{case -1:f();default:}}end_pgm",
            "PGM\nmain {\n  x = ((007)) * - -1.50f + (int)-y;\n  switch x {\n    case -1:\n"
            "      f();\n    default:\n  }\n}\nend_pgm\n")

    def test_comments_stay_where_they_are(self) -> None:
        self.assert_layout(
            "nome", "\n#a\n\n\n\nx=1+ #b \n#c\n2;#d\niff(x){\n\n#e\n\n}#f\nels{}\n\n#g",
            "#a\n\nx = 1 +  #b\n        #c\n        2;  #d\niff (x) {\n    #e\n}  #f\n"
            "els {\n}\n\n#g\n")

    def test_a_comment_in_line_with_an_else_stays_with_it(self) -> None:
        self.assert_layout(
            "nome", "iff(x){\n\tiff(y){\n#a\n\t\t#b\n\t#c\n\t\t#d\n\t}els{}\n#e\n}\nels{}",
            "iff (x) {\n    iff (y) {\n        #a\n        #b\n    #c\n    #d\n    } els {\n"
            "    }\n    #e\n} els {\n}\n")

    def test_an_else_is_not_moved_from_under_its_comment(self) -> None:
        start = "Funcao Vazio Central() Initiate\n    Se (a) Initiate\n"
        end = "SeNao Initiate\n    Halt\nHalt\n"
        self.assert_layout("pyragua", f"{start}    # b\n    Halt   {end}",
                           f"{start}    # b\n    Halt {end}")
        self.assert_layout("pyragua", f"{start}     # b\n    Halt {end}",
                           f"{start}        # b\n    Halt\n    {end}")

    def test_text_after_the_end_of_the_program_is_kept(self) -> None:
        self.assert_layout("dl", "pgm main{} end_pgm  by  me\n\n\n\t'2020",
                           "pgm\nmain {\n}\nend_pgm  by  me\n\n\n\t'2020\n")

    def test_line_ends_that_end_statements_are_kept(self) -> None:
        self.assert_layout(
            "pyragua", "Funcao Vazio Central()\nInitiate a=b E c\nE=1\nHalt",
            "Funcao Vazio Central() Initiate\n    a = b E c\n    E = 1\nHalt\n")

    def test_functions_stand_apart(self) -> None:
        self.assert_layout(
            "meer", "def f():int[] begin end\n// g\ndef g(var a:int):void begin end",
            "def f(): int[]\nbegin\nend\n\n// g\ndef g(var a: int): void\nbegin\nend\n")

    def test_a_hyphen_in_a_name_is_not_a_minus(self) -> None:
        self.assert_layout("brl", "INTEIRO a=b-c -d;", "INTEIRO a = b-c - d;\n")

    def test_random_programs_keep_their_comments_and_behaviour(self) -> None:
        done = subprocess.run(
            [sys.executable, "-B", ROOT / "tests/random/layout.py", "--educ", EDUC, "--count=30"],
            capture_output=True, text=True, env=self.env)
        self.assertEqual(done.stdout, "30 formatted, 0 do not parse, 0 failed\n", done.stderr)


class Saving(EducTest):
    def test_check_only_tells(self) -> None:
        result = self.educ("fmt", "--check", self.write("a.nome", UNTIDY),
                           self.write("b.nome", TIDY))
        self.assertEqual((result.status, result.stdout, self.read("a.nome")), (1, "", UNTIDY))
        self.assertEqual(result.stderr, "educ: `a.nome` is not in the standard layout\n")

    def test_a_syntax_error_leaves_that_file_alone(self) -> None:
        result = self.educ("fmt", "--write", self.write("a.nome", "int a a=1;"),
                           self.write("b.nome", UNTIDY))
        self.assertEqual((result.status, self.read("a.nome"), self.read("b.nome")),
                         (1, "int a a=1;", TIDY))
        self.assertIn("a.nome:1:", result.stderr)
        self.assert_nothing_left()

    def test_the_encoding_and_the_line_ends_are_kept(self) -> None:
        for encoding in "cp1252", "utf-8-sig", "utf-16":
            self.output("fmt", "--write", self.write("a.nome", "#é\r\na=1;".encode(encoding)))
            self.assertEqual((self.folder / "a.nome").read_bytes(),
                             "#é\r\na = 1;\r\n".encode(encoding))

    def test_wrong_calls(self) -> None:
        name = self.write("a.nome", UNTIDY)
        self.assert_refused(self.educ("fmt", "--check", "--write", name), "--check")
        self.assert_refused(self.educ("fmt", name, name), "--write")
        self.assert_refused(self.educ("fmt", name, "-o", name))
        self.assertEqual(self.read(name), UNTIDY)
