"""educ compare with files."""
import json
import subprocess
from typing import Any

from cli.support import EducTest, dl, meer

# Inlining adds three copies of the check in `next`.
INLINED = """Funcao Int next(Int n) Initiate Retorna n + 1; Halt
Funcao Vazio Central() Initiate
    Int a; Int b; Int c;
    Ler(a, b, c);
    Escreverpl(next(a), next(b), next(c));
Halt
"""


class Compare(EducTest):
    def document(self, *words: str, status: int, stdin: str = "") -> Any:
        result = self.educ("compare", "--format=json", *words, stdin=stdin)
        self.assertEqual(result.status, status, result.stderr)
        return json.loads(result.stdout)

    def pair(self, one: str, other: str) -> tuple[str, str]:
        return self.write("a.dl", dl(one)), self.write("b.mr", meer(other))

    def test_both_read_the_same_input(self) -> None:
        files = self.pair("int n; read(n); print(n * 2);",
                          "var n: int; input(n); print(n + n); return 0;")
        piped = self.document(*files, stdin="21", status=0)
        self.assertEqual((piped["version"], piped["agree"], piped["difference"]), (1, True, None))
        self.assertEqual([program["output"] for program in piped["programs"]], ["42\n"] * 2)
        self.assertEqual(self.document(*files, "--stdin", self.write("in", "21"), status=0), piped)
        self.assertIn("Os programas concordam",
                      self.output("compare", *files, "--locale=pt", stdin="1"))

    def test_an_open_pipe_is_not_awaited_if_nothing_reads(self) -> None:
        child = self.start("compare", *self.pair("print(1);", "print(1); return 0;"),
                           stdout=subprocess.DEVNULL)
        self.assertEqual(child.wait(30), 0)

    def test_the_first_difference_names_the_lines_that_printed_it(self) -> None:
        files = self.pair('print(1);\nprint("olá");', 'print(1);\n\n  print("olé");\nreturn 0;')
        self.assertEqual(self.document(*files, status=1)["difference"], {
            "line": 2, "column": 3,
            "sides": [{"output": "olá\n", "line": 4, "source": 'print("olá");'},
                      {"output": "olé\n", "line": 5, "source": 'print("olé");'}]})

    def test_an_output_that_ends_early(self) -> None:
        files = self.pair("", "print(1); return 0;")
        self.assertEqual(self.document(*files, status=1)["difference"]["sides"][0],
                         {"output": "", "line": None, "source": None})
        self.assertIn("(nothing more)", self.educ("compare", *files).stdout)

    def test_endings(self) -> None:
        for one, other, verdict, kinds in [
                ("", "return 3;", "ending-differs", ["exited", "exited"]),
                ("print(1 / 0);", "return 70;", "ending-differs", ["failed", "exited"]),
                ("print(1 / 0);", "return 1 / 0;", "agree", ["failed", "failed"]),
                ("print(x);", "return 0;", "not-compiled", ["not-compiled", "exited"]),
                ("while (true) {}", "print(1); return 0;", "unfinished", ["stopped", "exited"]),
                ("while (true) { print(2); }", "print(1); return 0;", "output-differs",
                 ["stopped", "exited"])]:
            with self.subTest(one=one, other=other):
                words = *self.pair(one, other), "--instructions=1000"
                found = self.document(*words, status=int(verdict != "agree"))
                self.assertEqual(found["verdict"], verdict)
                self.assertEqual([each["ending"]["kind"] for each in found["programs"]], kinds)
                for form in "text", "markdown", "html":
                    self.assertIn("How each ends",
                                  self.educ("compare", *words, f"--format={form}").stdout)

    def test_measures_match_the_stages(self) -> None:
        file = self.write("a.dl", dl("int v[3];\nint i = 1;\nprint(v[i] + i);"))
        found = self.document(file, status=0)["programs"][0]["measures"]
        self.assertEqual(found["lines"], 7)
        self.assertEqual(found["tokens"], self.output("--emit=tokens", file).count("\n") - 1)
        self.assertEqual(found["ast_nodes"], self.output("--emit=ast", file).count("\n"))
        for key, level in ("ir_before", "-O0"), ("ir_after", "-O2"):
            ir = json.loads(self.output("--emit=ir", "--format=json", level, file))
            self.assertEqual(found[key], sum(len(block["instructions"]) for each in ir["functions"]
                                             for block in each["blocks"]))
        self.assertEqual(found["checks_before"], 2)
        self.assertLess(found["checks_left"], 2)

    def test_checks_are_counted_as_they_run(self) -> None:
        file = self.write("a.dl", dl("int n; read(n);\nwhile (n <> 0) { print(n * n); read(n); }"))
        for numbers, checks in ("0", 0), ("1 2 3 0", 3), ("1 99999 3 0", 2):
            found = self.document(file, stdin=numbers, status=0)["programs"][0]["measures"]
            self.assertEqual((found["checks_left"], found["checks_run"]), (1, checks))

    def test_growth_names_the_pass(self) -> None:
        file = self.write("a.pyr", INLINED)
        found = self.document(file, stdin="1 2 3", status=0)["programs"][0]
        self.assertEqual([found["measures"][key] for key in ("checks_before", "checks_left")],
                         [1, 4])
        self.assertEqual([(each["pass"], each["checks"]) for each in found["growth"]],
                         [("inline", 3)])
        self.assertRegex(self.output("compare", file, stdin="1 2 3"),
                         r"\ninline +\+\d+ +\+3  Replaces a call.*\nthe others +-\d+ +\+0\n")
        for form in "text", "markdown", "html":
            for locale, phrases in [("en", ["Checks run", "optimising added to a.pyr"]),
                                    ("pt", ["Verificações executadas", "acrescentou a a.pyr"])]:
                text = self.output("compare", file, f"--format={form}", f"--locale={locale}",
                                   stdin="1 2 3")
                for phrase in phrases:
                    self.assertIn(phrase, text)

    def test_code_that_did_not_grow_needs_no_explaining(self) -> None:
        for words in [(self.write("a.pyr", INLINED), "-O0"),
                      (self.write("a.dl", dl("print(1 + 2);")),)]:
            found = self.document(*words, stdin="1 2 3", status=0)
            self.assertEqual(found["programs"][0]["growth"], [])
            self.assertNotIn("added", self.output("compare", *words, stdin="1 2 3"))

    def test_a_wrapped_label_hangs_and_adds_no_blank_lines(self) -> None:
        text = self.output("compare", *self.pair("", "return 0;"), env={"COLUMNS": "30"})
        self.assertRegex(text, r"\nChecks before +0 +0\n  optimising\nChecks left ")
        self.assertNotIn("\n\n", text[text.index("Lines"):])

    def test_one_file_is_compared_with_itself_under_changed_rules(self) -> None:
        file = self.write("a.dl", dl("print(2147483647 + 1);"))
        programs = self.document(file, "--with", "int=64", status=1)["programs"]
        self.assertEqual([(each["with"], each["output"]) for each in programs],
                         [({}, ""), ({"int": "64"}, "2147483648\n")])

    def test_a_programs_text_stays_text(self) -> None:
        files = self.pair('print("<script>|`\x1b");', "print(1); return 0;")
        page, markdown, text = (self.educ("compare", *files, f"--format={form}").stdout
                                for form in ("html", "markdown", "text"))
        self.assertNotIn("<script", page)
        self.assertIn('<mark>print("&lt;script&gt;', page)
        self.assertIn('`` print("<script>\\|`', markdown)
        self.assertNotIn("\x1b", page + markdown + text)

    def test_text_fits_the_terminal(self) -> None:
        files = self.pair(f'print("{"long " * 60}");', "print(1); return 0;")
        for width in 30, 50, 80:
            text = self.educ("compare", *files, env={"COLUMNS": str(width)}).stdout
            self.assertLessEqual(max(map(len, text.splitlines())), width)

    def test_a_language_for_each_file(self) -> None:
        files = self.write("a", dl("print(1);")), self.write("b", meer("print(1); return 0;"))
        self.assertTrue(self.document(*files, "--lang=dl,meer", status=0)["agree"])
        self.assert_refused(self.educ("compare", *files, "--lang=dl,meer,dl"), "one for each")
        self.assert_refused(self.educ("a", "--lang=dl,meer"), "one language")

    def test_wrong_calls(self) -> None:
        files = self.pair("", "return 0;")
        for word, mention in [("gone.dl", "gone.dl"), ("--format=dot", "markdown"),
                              ("--stdin=gone", "gone"), ("-oa.dl", "refusing"),
                              ("--time-limit=1", "--instructions")]:
            with self.subTest(word):
                self.assert_refused(self.educ("compare", *files, word), mention)
