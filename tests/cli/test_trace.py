"""educ trace: the desk check, and the recording of specs/trace.md."""
import copy
import csv
import io
import json
import re
from pathlib import Path
from typing import Any

from cli.support import EducTest, dl, meer

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

SUM = dl("""int total = 0;
int n;
read(n);
while (n > 0) {
    total += n;
    n -= 1;
}
print(total);""")

TWO_NAMES = """\
Funcao Vazio poke(Int a[], Int b[]) Initiate
    a[0] = 5;
Halt
Funcao Vazio Central() Initiate
    Int v[2];
    poke(v, v);
Halt
"""

BY_VALUE = """\
def first(var a: int[]): int
begin
    return a[0];
end
""" + meer("var v: int[];\nv[2] = 9223372036854775807;\nreturn first(v);")


class Player:
    """Plays a recording both ways, and checks that each event fits the state that it meets."""

    def __init__(self, test: EducTest, recording: Any) -> None:
        self.test, self.variables = test, recording["variables"]
        self.state: Any = {"globals": {}, "frames": [], "arrays": {}, "output": ""}

    def change(self, variable: int, old: Any, new: Any) -> None:
        is_global = self.variables[variable]["global"]
        home = self.state["globals"] if is_global else self.state["frames"][-1][1]
        self.test.assertEqual(home.pop(variable, None), old)
        if new is not None:
            home[variable] = new

    def play(self, event: Any, forwards: bool) -> None:
        def order(old: Any, new: Any) -> tuple[Any, Any]:
            return (old, new) if forwards else (new, old)

        frames, arrays, equal = self.state["frames"], self.state["arrays"], self.test.assertEqual
        match event:
            case ["call" | "leave", function] if (event[0] == "call") == forwards:
                frames.append((function, {}))
            case ["call" | "leave", function]:
                equal(frames.pop(), (function, {}))
            case ["new", variable, value]:
                self.change(variable, *order(None, value))
            case ["set", variable, value, old]:
                self.change(variable, *order(old, value))
            case ["drop", variable, old]:
                self.change(variable, *order(old, None))
            case ["array", name, length, fill, cells] if forwards:
                equal(name, len(arrays))
                arrays[name] = {"length": length, "cells": cells + [fill] * (100 - len(cells))}
            case ["array", name, *_]:
                del arrays[name]
            case ["resize", name, length, old]:
                equal(arrays[name]["length"], order(old, length)[0])
                arrays[name]["length"] = order(old, length)[1]
            case ["cell", name, index, value, old]:
                self.test.assertLess(index, arrays[name]["length"])
                if index < 100:
                    equal(arrays[name]["cells"][index], order(old, value)[0])
                    arrays[name]["cells"][index] = order(old, value)[1]
            case ["print", text] if forwards:
                self.state["output"] += text
            case ["print", text]:
                self.state["output"] = self.state["output"][:-len(text)]
            case _:
                self.test.assertIn(event[0], ("test", "read", "result"))


class TraceTest(EducTest):
    def record(self, *words: str, stdin: str = "", status: int = 0) -> Any:
        result = self.educ("trace", "--format=json", *words, stdin=stdin)
        self.assertEqual(result.status, status, result.stderr)
        return json.loads(result.stdout)

    def events(self, recording: Any, *kinds: str) -> list[Any]:
        """With variables by name."""
        names = [variable["name"] for variable in recording["variables"]]
        return [[kind, names[rest[0]], *rest[1:]] if kind in ("new", "set", "drop")
                else [kind, *rest]
                for step in recording["steps"] for kind, *rest in step[1:] if kind in kinds]

    def play_both_ways(self, recording: Any) -> str:
        """Returns the output."""
        player = Player(self, recording)
        start = copy.deepcopy(player.state)
        events = [event for step in recording["steps"] for event in step[1:]]
        for event in events:
            player.play(event, True)
        output: str = player.state["output"]
        for event in reversed(events):
            player.play(event, False)
        self.assertEqual(player.state, start)
        return output

    def test_every_example_prints_what_it_does_untraced(self) -> None:
        programs = [path for path in EXAMPLES.glob("*/*.*") if path.suffix not in (".in", ".out")]
        self.assertEqual(len({path.suffix for path in programs}), 5)
        for program in programs:
            with self.subTest(program=program.name):
                given = program.with_suffix(".in")
                flags = [f"--stdin={given}"] if given.exists() else []
                recording = self.record(str(program), "--steps=100000", *flags)
                self.assertEqual(self.play_both_ways(recording),
                                 program.with_suffix(".out").read_text(encoding="utf-8"))

    def test_the_table(self) -> None:
        self.assertEqual(self.output("trace", self.write("sum.dl", SUM), stdin="1"), """\
Step  Line  Statement      Outcome  Variables  Output
----  ----  -------------  -------  ---------  ------
   1     3  int total = 0           total = 0
   2     4  int n                   n = 0
   3     5  read(n)        reads 1  n = 1
   4     6  while (n > 0)  true
   5     7  total += n              total = 1
   6     8  n -= 1                  n = 0
   7     6  while (n > 0)  false
   8    10  print(total)                       "1\\n"
""")

    def test_the_table_in_portuguese(self) -> None:
        table = self.output("trace", "--locale=pt", self.write("sum.dl", SUM), stdin="1")
        self.assertRegex(table, r"\APasso +Linha +Comando +Resultado +Variáveis +Saída\n")
        self.assertIn("verdadeiro", table)

    def test_an_array_passed_by_reference_is_one_array(self) -> None:
        recording = self.record(self.write("a.pyr", TWO_NAMES))
        self.assertEqual(self.events(recording, "new", "cell"),
                         [["new", "v", 0], ["new", "a", 0], ["new", "b", 0],
                          ["cell", 0, 0, "5", "0"]])
        self.assertIn("a = the same array as v", self.output("trace", "a.pyr"))

    def test_an_array_passed_by_value_is_another(self) -> None:
        recording = self.record(self.write("a.mr", BY_VALUE), "--", "x y")
        largest = "9223372036854775807"
        self.assertEqual(self.events(recording, "array", "resize", "cell"),
                         [["array", 0, 1, '""', ['"x y"']], ["array", 1, 0, "0", []],
                          ["resize", 1, 3, 0], ["cell", 1, 2, largest, "0"],
                          ["array", 2, 3, "0", ["0", "0", largest]]])

    def test_a_variable_leaves_with_its_block(self) -> None:
        program = dl("if (true) {\nint inner = 1;\n}\nint after = 2;")
        self.assertEqual(self.events(self.record(self.write("a.dl", program)), "new", "drop"),
                         [["new", "inner", "1"], ["drop", "inner", "1"], ["new", "after", "2"]])

    def test_the_value_of_a_global_may_call_a_function(self) -> None:
        name = self.write("a.pyr", "Funcao Int one() Initiate\nRetorna 1;\nHalt\nInt g = one();\n"
                          "Funcao Vazio Central() Initiate\nEscrever(g);\nHalt\n")
        self.assertEqual(self.play_both_ways(self.record(name)), "1")
        self.assertRegex(self.output("trace", name), r"calls one\n.*\n.*back from one +g = 1\n")

    def test_a_run_time_error_ends_the_table(self) -> None:
        name = self.write("a.dl", dl('int n;\nread(n);\nprint("before");\nprint(1 / n);'))
        traced, plain = (self.educ(*words, name, stdin="0")
                         for words in (["trace"], ["--backend=interp"]))
        self.assertEqual((traced.status, traced.stderr), (70, plain.stderr))
        self.assertRegex(traced.stdout, r"4 +6  print\(1 / n\)\n\Z")
        end = self.record(name, stdin="0", status=70)["end"]
        self.assertEqual((end["kind"], end["code"], end["line"]), ("error", "division-by-zero", 6))

    def test_an_endless_loop_stops(self) -> None:
        name = self.write("a.dl", dl("while (true) {\n}"))
        self.assertEqual(len(self.record(name, status=70)["steps"]), 10000)
        result = self.educ("trace", "--steps=3", name)
        self.assertEqual(result.stdout.count("while (true)"), 3)
        self.assertIn("stopped after step 3", result.stderr)

    def test_a_recording_is_bounded_whatever_the_program_does(self) -> None:
        cases = [
            ("steps", "def f(var n: int): int\nbegin\nreturn f(n + 1);\nend\n"
             + meer("return f(0);")),
            ("size", meer("var v: int[];\nv[2000000] = 1;\nprint(v);\nreturn 0;")),
            ("work", dl("while (true) {\nint v[10000000];\nv[0] = 1;\n}")),
        ]
        for reason, program in cases:
            with self.subTest(reason=reason):
                name = self.write("a.dl" if program.startswith("pgm") else "a.mr", program)
                recording = self.record(name, status=70)
                self.assertEqual(recording["end"], {"kind": "stopped", "reason": reason})
                self.assertLess(len(json.dumps(recording, separators=(",", ":"))), 2100000)
                self.play_both_ways(recording)

    def test_long_values_are_cut_and_controls_are_visible(self) -> None:
        name = self.write("a.dl", dl("string s;\nread(s);\nint v[500];\nv[499] = 1;\nprint(s);"))
        word = "\x1b" + "é" * 50
        recording = self.record(name, stdin=word)
        self.assertEqual(self.events(recording, "read", "cell"),
                         [["read", '"\\x1b' + "é" * 29 + '"… (101)'], ["cell", 0, 499, "1", None]])
        self.assertNotIn("\x1b", self.output("trace", name, stdin=word))

    def test_csv_holds_no_formula(self) -> None:
        name = self.write("a.dl", dl("string s;\nread(s);\nprint(s);"))
        text = self.output("trace", "--format=csv", name, stdin='=1+1,"x";=2;@y')
        rows = list(csv.reader(io.StringIO(text, newline=""), strict=True))
        self.assertEqual((text.count("\r\n"), [len(row) for row in rows]), (4, [6] * 4))
        self.assertEqual(rows[3][5], '"=1+1,\\"x\\";\'=2;\'@y\\n"')
        for row in rows:
            for cell in row:
                self.assertIsNone(re.search(r"(\A|;) *[-=+@]", cell), cell)

    def test_wrong_calls(self) -> None:
        name = self.write("sum.dl", SUM)
        self.assert_refused(self.educ("trace", "--stdin=missing", name), "missing")
        self.assert_refused(self.educ("trace", "--format=dot", name), "csv")
        self.assert_refused(self.educ("trace", "--steps=0", name), "--steps")
        self.assert_refused(self.educ("--check", "--stdin=x", name), "--stdin")
        result = self.educ("trace", self.write("bad.dl", dl("print(x);")))
        self.assertEqual((result.status, result.stdout), (1, ""))
