"""educ report as a command. tests/page drives the page itself."""
from cli.support import EducTest, dl

PROGRAM = dl("int n; read(n); print(n * 2);")


class Report(EducTest):
    def test_a_page_is_written_and_nothing_else_is_left(self) -> None:
        self.write("in", "21\n")
        self.assertEqual(
            self.output("report", self.write("a.dl", PROGRAM), "--stdin=in", "-o", "a.html"), "")
        self.assertRegex(self.read("a.html"), r'(?s)\A<!DOCTYPE html>.*\["print","42\\n"\]')
        self.assertEqual(self.output("report", "a.dl", "--stdin=in"), self.read("a.html"))
        self.assert_nothing_left()

    def test_a_program_with_errors_gets_a_page_and_status_1(self) -> None:
        result = self.educ("report", self.write("a.dl", dl("print(zzz);")), "-o", "a.html")
        self.assertEqual(result.status, 1)
        self.assertIn("[undeclared-name]", result.stderr)
        self.assertIn('"undeclared-name"', self.read("a.html"))

    def test_neither_the_program_nor_its_input_is_written_over(self) -> None:
        self.write("a.dl", PROGRAM)
        self.write("in", "21\n")
        for name in "a.dl", "in":
            self.assert_refused(self.educ("report", "a.dl", "--stdin=in", "-o", name), name)
        self.assertEqual((self.read("a.dl"), self.read("in")), (PROGRAM, "21\n"))

    def test_a_refusal_keeps_the_old_page(self) -> None:
        self.write("a.html", "old")
        self.write("long.dl", dl("print(1);\n" * 3000))
        self.assert_refused(self.educ("report", "long.dl", "-o", "a.html"), "3000 lines", "--emit")
        self.write("a.dl", PROGRAM)
        self.assert_refused(self.educ("report", "a.dl", "--stdin=none", "-o", "a.html"), "none")
        self.assertEqual(self.read("a.html"), "old")
