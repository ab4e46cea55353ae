"""Programs and their input as people save them give the clean file's result, on each backend."""
import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

from cli.support import HELLO, EducTest, Result, dl

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PROGRAMS = sorted(path for path in EXAMPLES.glob("*/grade_average.*")
                  if path.suffix not in (".in", ".out"))
BACKENDS = "--backend=c", "--backend=interp"

SAVINGS: dict[str, Callable[[str], bytes]] = {
    "UTF-8": str.encode,
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 LE": lambda text: ("\ufeff" + text.replace("\n", "\r\n")).encode("utf-16-le"),
    "UTF-16 BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 LE with no mark": lambda text: text.encode("utf-16-le"),
    "UTF-16 BE with no mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CR LF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace("  ", "\t").encode(),
    "trailing blanks": lambda text: text.replace("\n", " \t \n").encode(),
    "no final line end": lambda text: text.rstrip("\n").encode(),
}

ECHO = dl('int n;\nreal x;\nstring s, t;\nread(n, x, s, t);\n'
          'print(n + "|" + (x + 0.25) + "|" + s + "|" + t + "|");')


class Sources(EducTest):
    def test_each_way_of_saving_in_each_language(self) -> None:
        self.assertEqual(len(PROGRAMS), 5)
        for program in PROGRAMS:
            text, stdin, stdout = (
                program.with_suffix(suffix).read_text(encoding="utf-8").replace("How", "Olá – how")
                for suffix in (program.suffix, ".in", ".out"))
            self.assertIn("Olá", stdout)
            for way, save in SAVINGS.items():
                name = self.write(f"A{program.suffix.upper()}", save(text))
                for backend in BACKENDS:
                    with self.subTest(f"{name} {way} {backend}"):
                        self.assertEqual(self.educ(backend, name, stdin=stdin),
                                         Result(0, stdout, ""))

    def test_errors_are_at_the_same_place(self) -> None:
        source = dl('int n;\nread(n);\nprint("é" + (1 div n));')
        for backend in BACKENDS:
            headings = {self.educ(backend, self.write("a.dl", save(source)), stdin="0")
                        .stderr.splitlines()[0] for save in SAVINGS.values()}
            self.assertEqual(headings,
                             {"a.dl:5:16: runtime error: division by zero: 1 div 0 "
                              "[division-by-zero]"})

    def test_pasted_text(self) -> None:
        self.write("a.dl", dl("print(\u201cx\u201d\u00a0+ (5 \u2212 2 \u2217\u200b 2));"))
        for backend in BACKENDS:
            self.assertEqual(self.output(backend, "a.dl"), "x1\n")

    def test_colour_codes_are_named_once(self) -> None:
        for program in PROGRAMS:
            lines = program.read_text(encoding="utf-8").splitlines()
            name = self.write(program.name,
                              "".join(f"\x1b[1;32m{line}\x1b[m\x1b[K\n" for line in lines))
            result = self.educ(name)
            self.assertEqual((result.status, result.stderr.count("error:")), (1, 1), result.stderr)
            self.assertRegex(result.stderr, r"\A.*:1:1: error: .*colour code")
            self.assertNotIn("\x1b", result.stderr)

    def test_documents_are_named(self) -> None:
        for start, name in ((b"%PDF-1.4", "PDF"), (b"PK\3\4", "Word"), (b"{\\rtf1", "RTF"),
                            (b"\xd0\xcf\x11\xe0", "Word")):
            for backend in BACKENDS:
                self.assert_refused(self.educ(backend, self.write("a.dl", start)), name)

    def test_odd_paths_are_kept_in_messages(self) -> None:
        folder = "-aula \"1\" d'água"
        (self.folder / folder).mkdir()
        name = self.write(f"{folder}/lição ??= %s\\.DL", dl("int n;\nread(n);"))
        for backend in BACKENDS:
            self.assertEqual(self.educ(backend, "--", name).stderr.split(":4:")[0], name)

    def test_odd_paths_for_the_cache_and_the_output(self) -> None:
        odd = self.root / "-João's \"pasta\" 1"
        odd.mkdir()
        self.output(self.write("a.nome", HELLO), "-o", f"{odd}/-olá mundo",
                    env={"HOME": str(odd), "TMPDIR": str(odd), "CC": None})
        self.assertEqual(self.output(program=f"{odd}/-olá mundo"), "hello\n")


class Input(EducTest):
    def test_each_way_of_saving(self) -> None:
        self.write("a.dl", ECHO)
        for way, save in SAVINGS.items():
            self.write("in", save("3  2.5\nJoão da Silva\n  ação – 5€\n"))
            # G12: a string is the whole rest of its line.
            end = " \t " if way == "trailing blanks" else ""
            for backend in BACKENDS:
                with self.subTest(f"{way} {backend}"), open(self.folder / "in", "rb") as stdin:
                    self.assertEqual(self.finish(self.start(backend, "a.dl", stdin=stdin)),
                                     Result(0, f"3|2.75|João da Silva{end}|ação – 5€{end}|\n", ""))

    def test_a_short_first_line_is_answered_while_the_input_stays_open(self) -> None:
        self.write("a.dl", dl("int n;\nread(n);\nprint(n + 1);"))
        for encoding in "utf-8", "utf-16-le", "utf-16-be":
            for backend in BACKENDS:
                reader, writer = os.pipe()
                with self.subTest(f"{encoding} {backend}"), open(reader, "rb") as stdin, \
                        open(writer, "wb", buffering=0) as keyboard:
                    keyboard.write("7\n".encode(encoding))
                    self.assertEqual(self.finish(self.start(backend, "a.dl", stdin=stdin)),
                                     Result(0, "8\n", ""))

    def test_a_stray_nul_does_not_make_it_utf16(self) -> None:
        self.write("a.dl", dl("string s;\nread(s);\nprint(s);"))
        for backend in BACKENDS:
            self.assertEqual(self.output(backend, "a.dl", stdin="a\0bcd\n"), "a\0bcd\n")

    def test_a_locale_with_a_decimal_comma_changes_no_number(self) -> None:
        if not shutil.which("localedef") or not Path("/usr/share/i18n/locales/pt_BR").exists():
            self.skipTest("the definition of pt_BR is not installed")
        subprocess.run(["localedef", "-i", "pt_BR", "-f", "ISO-8859-1", self.root / "pt_BR"],
                       check=True)
        env = {"LOCPATH": str(self.root), "LC_ALL": "pt_BR", "CC": None}
        self.assertEqual(self.output("decimal_point", program="locale", env=env), ",\n")
        self.write("a.dl", ECHO)
        self.assertEqual(self.output("--emit=c", "a.dl", env=env), self.output("--emit=c", "a.dl"))
        for backend in BACKENDS:
            for number in "2.5", "2,5":
                self.assertEqual(self.output(backend, "a.dl", stdin=f"3 {number} é\nb", env=env),
                                 "3|2.75|é|b|\n")
            for program in PROGRAMS:
                stdin, stdout = (program.with_suffix(suffix).read_text(encoding="utf-8")
                                 for suffix in (".in", ".out"))
                self.assertEqual(self.output(backend, str(program), stdin=stdin, env=env), stdout)
