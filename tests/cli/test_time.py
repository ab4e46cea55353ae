"""--time: which rows it prints, and that it changes nothing else."""
import re

from cli.support import HELLO, EducTest

FRONT = ["read", "parse", "check", "lower", "optimise"]


def rows(stderr: str) -> list[str]:
    return re.findall(r"^(.*?) +\d+\.\d{3} ms$", stderr, re.MULTILINE)


class Timing(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)

    def test_a_cached_program_is_compiled_again_and_each_pass_has_one_row(self) -> None:
        for _ in range(2):
            result = self.educ("--time", "--passes=dce,inline,dce", "a.nome")
            self.assertEqual((result.status, result.stdout), (0, "hello\n"))
            self.assertEqual(rows(result.stderr),
                             [*FRONT, "  dce", "  inline", "emit C", "C compiler", "total"])

    def test_the_interpreter_needs_no_c(self) -> None:
        result = self.educ("--time", "-O0", "--backend=interp", "a.nome")
        self.assertEqual((result.stdout, rows(result.stderr)), ("hello\n", [*FRONT, "total"]))

    def test_a_stage_is_printed_as_without_it(self) -> None:
        result = self.educ("--time", "-O0", "--emit=c", "a.nome")
        self.assertEqual(result.stdout, self.educ("-O0", "--emit=c", "a.nome").stdout)
        self.assertEqual(rows(result.stderr), [*FRONT, "print the stage", "total"])

    def test_an_error_ends_the_list_in_portuguese_too(self) -> None:
        result = self.educ("--time", "--locale=pt", self.write("b.nome", "prt(x);\n"))
        self.assertEqual(result.status, 1)
        self.assertEqual(rows(result.stderr), ["leitura", "análise sintática",
                                               "análise semântica", "total"])
