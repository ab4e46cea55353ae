"""--lang=ir and --lang=ast."""
import json
import sys
from pathlib import Path

from cli.support import EDUC, EducTest
from harness.recorded import cases_under
from round_trip import problems

ROOT = Path(__file__).resolve().parents[2]


class StoredForms(EducTest):
    def test_the_examples_round_trip(self) -> None:
        for case in cases_under([ROOT / "examples"]):
            self.assertEqual(list(problems(EDUC, case, self.folder)), [], case.name)

    def test_version_1_still_opens_on_both_backends(self) -> None:
        for name in "hanoi-1.ir", "hanoi-1.ast":
            for backend in "--backend=c", "--backend=interp":
                self.assertEqual(self.output(backend, str(ROOT / "tests/formats" / name)),
                                 (ROOT / "tests/formats/hanoi.out").read_text(encoding="utf-8"))

    def test_missing_checks_are_added(self) -> None:
        for code, body in {
            "index-out-of-range": "%a: i32[] = list 1\ncheck_index 5, 9\nstore %a, 5, 0",
            "division-by-zero": "%a: i32 = div.exact 1, 0",
            "negative-length": "%a: i32[] = new -1",
            "time-limit": "jump l\nl: jump l\nm:",
        }.items():
            self.write("a.ir", f"func @start(): i32 {{\n{body}\nreturn 0\n}}\n")
            for backend in "--backend=c", "--backend=interp":
                result = self.educ(backend, "--time-limit=1", "a.ir")
                self.assertRegex(result.stderr, rf"a\.ir:[234]:\d+: .*\[{code}\]")

    def test_what_needs_a_source_says_so(self) -> None:
        self.assert_refused(self.educ("--emit=ast", self.write("a.ir", "")), "--emit=ast", "IR")
        self.assert_refused(self.educ("fmt", self.write("a.ast", "")), "fmt")

    def test_a_wrong_shape_has_a_place_and_a_path(self) -> None:
        self.write("a.ast", '{"version": 1, "language": "nome",\n'
                            '"program": {"kind": "program", "statements": [7]}}')
        self.assertRegex(self.educ("a.ast").stderr,
                         r"(?s)a\.ast:2:47: .*\$\.program\.statements\[0\]")

    def tree_of(self, source: str) -> str:
        return self.output("--emit=ast", "--format=json", self.write("a.nome", source))

    def test_no_text_is_dropped_from_a_string_or_a_key(self) -> None:
        tree = json.dumps(json.loads(self.tree_of('prt("abcd");\n')))
        for old, new, message in (
            ('"abcd"', r'"ab\uZZZZcd"', "four hexadecimal digits [ast-syntax]"),
            ('"abcd"', r'"ab\u00"', "four hexadecimal digits [ast-syntax]"),
            ('"abcd"', r'"ab\u0000cd"', "without NUL"),
            ('"value"', r'"value\u00G0x"', "four hexadecimal digits [ast-syntax]"),
            ('"value"', r'"value\u0000x"', "a key cannot hold a NUL [ast-shape]"),
        ):
            result = self.educ(self.write("a.ast", tree.replace(old, new)))
            self.assertEqual((result.status, result.stdout), (1, ""), new)
            self.assertIn(message, result.stderr)
        self.write("a.ast", tree.replace('"abcd"', r'"\\uZ\u00e9\"[["'))
        self.assertEqual(self.output("a.ast"), '\\uZé"[[')

    def test_a_plain_tree_that_is_too_deep_is_told_of_parts(self) -> None:
        def plain(terms: int) -> str:
            tree = json.loads(self.tree_of("prt(1 + 1);\n"))
            one = '{"kind": "int", "value": 1}'
            total = ('{"kind": "binary", "operator": "plus", "left": ' * (terms - 1) + one
                     + f', "right": {one}}}' * (terms - 1))
            tree["program"]["statements"][0]["body"]["statements"][0]["arguments"] = "SUM"
            return self.write("a.ast", json.dumps(tree).replace('"SUM"', f"[{total}]"))

        self.assertEqual(self.output(plain(990)), "990")
        self.assertRegex(self.educ(plain(1000)).stderr, r"error: .* 1,?000 deep.*`parts`")
        with_parts = self.tree_of(f"prt({' + '.join(['1'] * 1000)});\n")
        self.assertEqual(self.output("--lang=ast", "-", stdin=with_parts), "1000")

    def test_the_example_front_end(self) -> None:
        folder = ROOT / "examples"
        tree = self.output(str(folder / "stack.py"), str(folder / "squares.stack"),
                           program=sys.executable)
        self.assertEqual(self.output("--lang=ast", "-", stdin=tree), "1\n4\n9\n16\n")
