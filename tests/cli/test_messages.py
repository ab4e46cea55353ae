"""How messages look: their locale, their layout, their JSON form, and errors at run time."""
import json
import os
import pty
from typing import Any

from cli.support import EducTest, dl

KEYS = ["file", "line", "column", "end_line", "end_column", "severity", "code", "message", "notes",
        "fixes"]
INTERP = "--backend=interp"
DIVIDES = "pgm\nfunc int f(int n) { return 7 div n; }\nmain {\n  print(f(0));\n}\nend_pgm\n"


class Layout(EducTest):
    def shown(self, body: str) -> list[str]:
        return self.educ("--check", self.write("a.dl", dl(body))).stderr.splitlines()

    def test_the_first_variable_that_is_set_chooses_the_locale(self) -> None:
        self.write("a.dl", DIVIDES)
        for values, word in ((("", "", "pt_BR.UTF-8"), "erro de execução"),
                             (("", "pt_PT", "en_US"), "erro de execução"),
                             (("C", "pt_BR", "pt_BR"), "runtime error"),
                             (("", "", ""), "runtime error")):
            env = dict(zip(("LC_ALL", "LC_MESSAGES", "LANG"), values))
            self.assertIn(word, self.educ("a.dl", INTERP, env=env).stderr)

    def test_a_column_counts_characters_and_the_caret_allows_for_tabs(self) -> None:
        heading, line, caret = self.shown('\tprint("ação"\t+ zzz);')[:3]
        self.assertIn("a.dl:3:17:", heading)
        self.assertEqual(caret.index("^^^"), line.index("zzz"))

    def test_a_long_line_is_trimmed_around_the_mistake(self) -> None:
        _, line, caret = self.shown(f'print("{"é" * 500}" + zzz + "{"é" * 500}");')[:3]
        self.assertRegex(line, r"\| \.\.\.é.{90,100}é\.\.\.$")
        self.assertEqual(caret.index("^^^"), line.index("zzz"))

    def test_a_line_that_is_long_only_in_bytes_is_whole(self) -> None:
        self.assertNotIn("...", self.shown(f'print("{"é" * 70}" + zzz);')[1])

    def test_a_second_place_on_the_same_line_shares_it(self) -> None:
        self.assertEqual(self.shown("int n; int n; print(n);")[1:4],
                         ["    3 | int n; int n; print(n);",
                          "      |            ^",
                          "      |     - declared here"])

    def test_every_line_that_a_repair_adds_is_shown(self) -> None:
        stderr = self.educ("--check", self.write("a.dl", "main {\n}\n")).stderr
        self.assertRegex(stderr, r"\| pgm\n +\| ~~~\n.*\| end_pgm\n +\| ~{7}\n")

    def test_control_characters_in_a_name_or_a_line_are_made_visible(self) -> None:
        for statement in "print(zzz);", "int n; read(n);":
            name = self.write("\x1b[2J\r.dl", dl(f"{statement} // \x1b[2J\x07\x9b\u202e"))
            self.assertRegex(self.educ(name, INTERP).stderr,
                             "\\A␛[^\x00-\x09\x0b-\x1f\x9b\u202e]+\\Z")

    def test_a_terminal_gets_colour_unless_it_is_refused(self) -> None:
        for source in dl("print(zzz);"), DIVIDES:
            for env, coloured in ({}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False):
                ours, theirs = pty.openpty()
                self.educ(self.write("a.dl", source), INTERP, env=env, stderr=theirs)
                self.assertEqual(b"\x1b[" in os.read(ours, 4096), coloured)
                os.close(ours)
                os.close(theirs)


class Json(EducTest):
    def objects(self, *words: str) -> list[dict[str, Any]]:
        child = self.start(*words, "--diagnostics=json", "--color=always")
        objects = [json.loads(line.decode()) for line in child.communicate()[1].splitlines()]
        for each in objects:
            self.assertEqual(list(each), KEYS)
        return objects

    def test_an_error_has_its_range_and_its_repair(self) -> None:
        [error] = self.objects("--check", self.write("a.dl", dl('print("é" + .5);')))
        self.assertEqual([error[key] for key in KEYS[:7]],
                         ["a.dl", 3, 13, 3, 15, "error", "malformed-number"])
        self.assertEqual(error["fixes"],
                         [{"line": 3, "column": 13, "end_line": 3, "end_column": 13, "text": "0"}])

    def test_a_run_time_error_has_its_calls_on_both_backends(self) -> None:
        self.write("a.dl", DIVIDES)
        [error] = self.objects("a.dl", INTERP)
        self.assertEqual(self.objects("a.dl", "--backend=c"), [error])
        self.assertEqual([error[key] for key in KEYS[:7]],
                         ["a.dl", 2, 30, 2, 33, "runtime error", "division-by-zero"])
        [call] = error["notes"]
        self.assertEqual((call["line"], call["column"], call["message"]),
                         (4, 9, "in f, called at line 4"))

    def test_a_cached_program_repeats_its_warning_in_the_form_asked_for(self) -> None:
        self.output(self.write("a.dl", "main { }\n"))
        for _ in range(2):
            self.assertEqual([each["severity"] for each in self.objects("a.dl")], ["warning"])

    def test_any_file_name_gives_valid_json_that_names_it(self) -> None:
        name = 'a"\\\n\x1b\udcff.dl'
        for source in dl("print(zzz);"), DIVIDES:
            for backend in INTERP, "--backend=c":
                [error] = self.objects(self.write(name, source), backend)
                self.assertEqual(error["file"], name.replace("\udcff", "\ufffd"))

    def test_what_the_driver_says_is_json_too(self) -> None:
        [error] = self.objects("missing.dl")
        self.assertEqual([error[key] for key in KEYS[:7]],
                         ["missing.dl", None, None, None, None, "error", None])
        self.assertIn("no option", self.objects("--frobnicate")[0]["message"])
        cc = self.script("cc", "printf 'one\\ntwo\\377\\n' >&2; exit 1")
        self.assertEqual([each["severity"] for each in
                          self.objects(self.write("a.dl", DIVIDES), f"--cc={cc}")],
                         ["error", "note", "note"])
        many = self.objects("--check", self.write("a.dl", dl("print(.5);\n" * 60)))
        self.assertEqual((len(many), many[-1]["message"]), (51, "stopped after 50 errors"))


class RunTime(EducTest):
    def failure(self, functions: str, body: str) -> list[str]:
        """The report's lines, given that every backend and level writes the same bytes."""
        self.write("a.dl", f"pgm\n{functions}\nmain {{ int z; read(z); {body} }}\nend_pgm\n")
        return self.same_everywhere("a.dl")

    def same_everywhere(self, name: str) -> list[str]:
        results = {self.educ(name, backend, level, stdin="0")
                   for backend in (INTERP, "--backend=c") for level in ("-O0", "-O1", "-O2")}
        self.assertEqual([result.status for result in results], [70], results)
        return [line.strip() for line in results.pop().stderr.splitlines()]

    def test_a_bad_index_in_calls_that_are_inlined(self) -> None:
        lines = self.failure("func int at(int i) { int notas[10]; return notas[i]; }\n"
                             "func int last(int i) { return at(i + 10); }", "print(last(z));")
        self.assertIn("index 10 is outside notas, whose indexes are 0 to 9", lines[0])
        self.assertEqual(lines[3:], ["= in at, called at line 3", "= in last, called at line 4"])

    def test_an_overflow_on_the_way_out_of_a_recursion(self) -> None:
        lines = self.failure("func int f(int n) { if (n < 2) { return 1; } return f(n - 1) * n; }",
                             "print(f(z + 20));")
        self.assertIn("479001600 * 13 does not fit in int (at most 2147483647)", lines[0])
        self.assertEqual(lines[3:], ["= in f, called at line 2 (7 times in a row)",
                                     "= in f, called at line 3"])

    def test_an_endless_recursion_is_folded(self) -> None:
        lines = self.failure("func int f(int n) { if (n < 0) { return 0; } return f(n + 1) + 1; }",
                             "print(f(z));")
        self.assertIn("[recursion-too-deep]", lines[0])
        self.assertRegex("\n".join(lines[3:]), r"\A.*line 2 \(2\d{5} times in a row\)\n.*line 3\Z")

    def test_a_mutual_recursion_is_folded(self) -> None:
        lines = self.same_everywhere(self.write("a.mr", (
            "def a(var n: int): int begin return 9 / n + b(n - 1); end\n"
            "def b(var n: int): int begin return a(n - 1); end\n"
            "def init(var args: string[]): int begin return a(1000); end\n")))
        self.assertEqual(lines[3:], ["= in a, called at line 2", "= in b, called at line 1",
                                     "= ... these 2 calls, 500 times in a row ...",
                                     "= in a, called at line 3"])

    def test_a_long_chain_with_no_pattern_keeps_its_two_ends(self) -> None:
        chain = "".join(f"\nfunc int f{i + 1}(int n) {{ return f{i}(n); }}" for i in range(19))
        lines = self.failure("func int f0(int n) { return 1 div n; }" + chain, "print(f19(z));")
        self.assertEqual([lines[3], lines[11], lines[15:]],
                         ["= in f0, called at line 3", "= ... 8 more calls ...",
                          ["= in f19, called at line 22"]])
