"""What each stage shows, in each of its formats (specs/views.md)."""
import json
import subprocess
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from cli.support import EDUC, EducTest, dl
from harness.project import EXTENSION_OF
from harness.recorded import case_of
from harness.views import check_views, nodes

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LOOPS = dl("int n, i, j;\nread(n);\nwhile (i < n) {\nj = 0;\nwhile (j < i) { j += 1; }\ni += 1;\n}")


class ViewTest(EducTest):
    def document(self, stage: str, *words: str) -> Any:
        return json.loads(self.educ(f"--emit={stage}", "--format=json", *words).stdout)


class EveryView(ViewTest):
    def test_the_examples(self) -> None:
        programs = [path for path in sorted(EXAMPLES.glob("*/*"))
                    if path.parent.name in EXTENSION_OF and path.suffix not in (".in", ".out")]
        self.assertGreater(len(programs), 20)
        for program in programs:
            with self.subTest(program.name):
                check_views(EDUC, case_of(program), self.env)

    def test_a_format_that_does_not_apply_is_refused(self) -> None:
        self.write("a.dl", dl(""))
        self.assert_refused(self.educ("--emit=ir", "--format=dot", "a.dl"), "text or json")
        self.assert_refused(self.educ("--emit=c", "--format=json", "a.dl"), "--emit=c")
        self.assert_refused(self.educ("--check", "--format=json", "a.dl"), "--format")

    def test_headings_follow_the_locale(self) -> None:
        self.write("a.dl", LOOPS)
        for stage, english, portuguese in (("parse", "shift", "empilha"), ("cfg", "loop", "laço"),
                                           ("symbols", "written", "escrita"),
                                           ("passes", "== pass ", "== passo ")):
            self.assertIn(english, self.output(f"--emit={stage}", "a.dl"))
            self.assertIn(portuguese, self.output(f"--emit={stage}", "a.dl", "--locale=pt"))

    def test_a_users_text_stays_text_in_a_graph(self) -> None:
        self.write("a.dl", dl(r'print("<b>&lt;\\N\"];{|}");'))
        for stage in "ast", "cfg":
            graph = self.output(f"--emit={stage}", "--format=dot", "a.dl").encode()
            svg = subprocess.run(["dot", "-Tsvg"], input=graph, capture_output=True, check=True)
            self.assertIn(r'"<b>&lt;\\N\"];{|}', "".join(ElementTree.XML(svg.stdout).itertext()))


class Tokens(ViewTest):
    def test_the_course_listing(self) -> None:
        self.write("a.dl", "// note\n\tx - -1 NULL break\n")
        self.assertEqual(self.output("--emit=tokens", "--format=course", "a.dl"),
                         "   1  // note\n"
                         "   2  \tx - -1 NULL break\n"
                         "          [0002, 0002] (0021,           IDENTIFIER) {x}\n"
                         "          [0002, 0004] (0027,                MINUS) {-}\n"
                         "          [0002, 0006] (0023,                UNARY) {-}\n"
                         "          [0002, 0007] (0054,              LIT_INT) {1}\n"
                         "          [0002, 0009] (0052,               DLNULL) {NULL}\n"
                         "          [0002, 0014] (0133,                BREAK) {break}\n")

    def test_spans_count_characters(self) -> None:
        document = self.document("tokens", self.write("a.nome", 'prt("é"); # note\n'))
        self.assertEqual(document["tokens"][2], {"kind": "STRING_LITERAL", "text": '"é"',
                                                 "span": [1, 5, 1, 8], "class": "string"})
        self.assertEqual(document["comments"], [{"text": "# note", "span": [1, 11, 1, 17]}])


class Parse(ViewTest):
    def test_the_steps_end_at_the_first_error(self) -> None:
        self.write("a.dl", dl("print(1 + );\nprint(2);"))
        document = self.document("parse", "a.dl")
        last = document["steps"][-1]
        self.assertEqual((document["accepted"], last["action"], last["symbol"], last["span"]),
                         (False, "error", "RPAREN", [3, 11, 3, 12]))
        self.assertEqual(document["steps"][last["below"]]["symbol"], "PLUS")
        self.assertEqual(self.educ("--emit=parse", "a.dl").status, 1)

    def test_a_folded_rule_is_shown(self) -> None:
        self.assertRegex(self.output("--emit=parse", self.write("a.dl", dl("int n;\nprint(n);"))),
                         r"target ::= NAME => expr +\|.* LPAREN expr\n")

    def test_a_line_end_may_stand_for_a_semicolon(self) -> None:
        source = EXAMPLES / "pyragua" / "hello.pyr"
        self.write(source.name, source.read_text(encoding="utf-8").replace(";\n", "\n", 1))
        document = self.document("parse", source.name)
        self.assertTrue(document["accepted"])
        self.assertEqual([step["symbol"] for step in document["steps"] if step.get("supplied")],
                         ["SEMICOLON"])


class Tree(ViewTest):
    def test_values_types_and_conversions(self) -> None:
        self.write("a.dl", dl('real x;\nx = 7 div 2;\nprint("a\\tb");'))
        found = {node["kind"]: node for node in nodes(self.document("ast", "a.dl"))}
        self.assertEqual((found["convert"]["type"], found["convert"]["label"]),
                         ("float", "convert : real"))
        self.assertEqual((found["binary"]["operator"], found["binary"]["left"]["value"]),
                         ("quotient", "7"))
        self.assertEqual(found["string"]["value"], "a\tb")

    def test_large_integers_are_exact(self) -> None:
        source = "def init(var args: string[]): int\nbegin\nreturn 9007199254740993;\nend\n"
        tree = self.document("ast", self.write("a.meer", source))
        self.assertIn("9007199254740993", [node.get("value") for node in nodes(tree)])

    def test_a_deep_tree_is_cut_into_parts(self) -> None:
        document = self.document("ast", self.write("a.dl", dl("print(1" + " + 1" * 3000 + ");")))
        self.assertGreater(len(document["parts"]), 20)
        self.assertEqual(sum(node["kind"] == "binary" for node in nodes(document)), 3000)


class Symbols(ViewTest):
    def test_scopes_storage_and_uses(self) -> None:
        self.write("a.dl", "pgm\nint n;\nfunc int f(int a[]) {\nif (n > 0) {\nint n;\nn += 1;\n"
                           "a[n] = f(a);\n}\nreturn n;\n}\nmain { read(n); }\nend_pgm\n")
        self.assertEqual([" ".join(line.split())
                          for line in self.output("--emit=symbols", "a.dl").splitlines()],
                         ["program, lines 1-12",
                          "n : int global @2:5; read 4:5 9:8; written 11:13",
                          "f : (int[]) -> int function @3:10; called 7:8",
                          "main : () -> void function @11:1",
                          "function f, lines 3-10",
                          "a : int[] parameter @3:16; read 7:10; written 7:1",
                          "block, lines 4-8",
                          "n : int local @5:5; read 7:3; updated 6:1",
                          "function main, lines 11-11"])


class Code(ViewTest):
    def test_loops_and_dominators(self) -> None:
        main = self.document("cfg", "-O0", self.write("a.dl", LOOPS))["functions"][0]
        blocks = {block["name"]: block for block in main["blocks"]}
        outer, inner = main["loops"]
        self.assertEqual((outer["parent"], inner["parent"]), (None, outer["header"]))
        self.assertEqual(blocks[outer["header"]]["dominator"], "b0")
        latch = blocks[inner["latches"][0]]
        self.assertEqual((latch["successors"], latch["loop"]), ([inner["header"]], inner["header"]))

    def test_a_diff_has_only_what_the_pass_changed(self) -> None:
        self.write("a.dl", dl("int n;\nn = 6;\nprint(n * 7);\n" + "read(n);\nprint(n + 1);\n" * 20))
        run, = self.document("passes", "--passes=sccp,sccp", "a.dl")["passes"]
        hunk, = run["functions"][0]["hunks"]
        self.assertEqual((run["step"], run["added"], run["removed"]), (1, 1, 2))
        self.assertEqual({line["span"][0] for line in hunk["lines"] if line["change"] != " "}, {5})
        self.assertIn("No pass was run", self.output("--emit=passes", "-O0", "a.dl"))

    def test_assembly_is_marked_and_still_assembles(self) -> None:
        self.output("--emit=asm", "--cc=cc", self.write("a.dl", LOOPS), "-o", "a.s")
        self.assertIn("\n# line 4: read(n);\n", self.read("a.s"))
        self.assertNotIn(".debug_", self.read("a.s"))
        subprocess.run(["cc", "-c", "a.s"], cwd=self.folder, check=True)
        self.assert_nothing_left()

    def test_a_compiler_that_writes_no_assembly(self) -> None:
        self.assert_refused(self.educ("--emit=asm", f"--cc={self.script('mute', 'exit 1')}",
                                      self.write("a.dl", LOOPS)), "no assembly")
        self.assert_nothing_left()
