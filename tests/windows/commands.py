#!/usr/bin/env python3
"""What educ.exe must do beyond running programs. run.sh prepares Wine, and then calls this."""
import fcntl
import functools
import json
import os
import pty
import re
import select
import shlex
import shutil
import subprocess
import sys
import tempfile
import termios
import tty
import unittest
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parent.parent.parent
BUILD = Path(os.environ["EDUC_BUILD"])
EXE = Path(os.environ["EDUC_EXE"])
DRIVE_C = Path(os.environ["WINEPREFIX"]) / "drive_c"
MINGW = [*shlex.split(os.environ.get("WINDOWS_CC", "x86_64-w64-mingw32-gcc")),
         "-std=c11", "-ffp-contract=off", "-O2", "-Wall", "-Wextra", "-Werror"]
WINDOWS, LINUX = ["wine", str(EXE)], [str(BUILD / "educ")]
TIMEOUT = 120


def meer(body: str, before: str = "", status: int = 0) -> str:
    return f"{before}def init(var args: string[]): int\nbegin\n{body}\nreturn {status};\nend\n"


ECHO = meer('var line: string;\nprint("olá?");\ninput(line);\nprint("[" + line + "]");', status=3)
ECHOED = 3, "olá?\n[x]\n".encode(), b""
ENDLESS = meer('print("começou");\nvar n = 1;\nwhile (n > 0) begin n = 3 - n; end')


class Result(NamedTuple):
    status: int
    stdout: bytes
    stderr: bytes


@functools.cache
def mingw_runtime() -> str:
    runtime = str(EXE.with_name("runtime.o"))
    subprocess.run([*MINGW, "-c", "-x", "c", str(BUILD / "windows/generated/c_runtime.txt"),
                    "-o", runtime], check=True)
    return runtime


class WindowsTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        # No one code page has all of these letters.
        self.folder = Path(tempfile.mkdtemp(prefix="João Ж 日 ", dir=DRIVE_C))
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_bytes(text.encode())
        return name

    def call(self, words: list[str], env: dict[str, str] | None = None, **options: Any) -> Result:
        options = options if "stdin" in options else {"input": b"", **options}
        done = subprocess.run(words, cwd=self.folder, env={**os.environ, **(env or {})},
                              capture_output=True, timeout=TIMEOUT, check=False, **options)
        return Result(done.returncode, done.stdout, done.stderr)

    def batch(self, *lines: str, **options: Any) -> Result:
        """Wine sets some variables itself, so only cmd can change them."""
        self.write("run.bat", "\r\n".join(["@echo off", f"set PATH=%PATH%;Z:{EXE.parent}", *lines]))
        return self.call(["wine", "cmd", "/c", "run.bat"], **options)

    def ways(self, file: str, *flags: str) -> list[list[str]]:
        """The commands that run a program: interpreted, through tcc, and built by mingw's gcc."""
        self.assertEqual(self.call([*WINDOWS, "--emit=c", file, *flags, "-o", "a.c"]).status, 0)
        self.assertEqual(self.call([*MINGW, "a.c", mingw_runtime(), "-o", "a.exe"]), (0, b"", b""))
        return [[*WINDOWS, "--backend=interp", file, *flags, "--"],
                [*WINDOWS, "--backend=c", file, *flags, "--"], ["wine", "a.exe"]]

    def assert_runs_as_on_linux(self, text: str, status: int, *flags: str,
                                arguments: tuple[str, ...] = (), extension: str = "mr",
                                **options: Any) -> None:
        file = self.write(f"exercício 1.{extension}", text)
        expected = self.call([*LINUX, "--backend=interp", file, *flags, "--", *arguments],
                             **options)
        self.assertEqual(expected.status, status, expected.stderr)
        for way in self.ways(file, *flags):
            with self.subTest(way):
                self.assertEqual(self.call([*way, *arguments], **options), expected)


class Zip(WindowsTest):
    def test_it_needs_only_the_system_s_libraries(self) -> None:
        listing = self.call(["x86_64-w64-mingw32-objdump", "-p", str(EXE)]).stdout.decode()
        self.assertEqual(re.findall(r"DLL Name: (.*)", listing), ["KERNEL32.dll", "msvcrt.dll"])

    def test_it_has_the_guide_the_examples_and_the_notices(self) -> None:
        for name in ("LEIA-ME.txt", "docs/guia.md", "examples/dl/gcd.dl", "notices/cJSON.txt",
                     "notices/mingw-w64.txt", "notices/libgcc.txt"):
            self.assertGreater((EXE.parent / name).stat().st_size, 0)


class Commands(WindowsTest):
    def test_each_prints_the_same_bytes_as_on_linux(self) -> None:
        shutil.copy(ROOT / "examples/dl/gcd.dl", self.folder / "ação.dl")
        shutil.copy(ROOT / "examples/meer/gcd.mr", self.folder)
        self.write("errado.dl", "pgm\r\nmain {\r\nint x\r\nprint(x);\r\n}\r\nend_pgm\r\n")
        self.write("grátis.txt", "12 18\r\n")
        (self.folder / "pasta.dl").mkdir()
        stages = "tokens", "parse", "ast", "symbols", "ir", "cfg", "passes", "c"
        calls = {0: ["--help", "languages", "explain", "fmt ação.dl", "fix errado.dl", "compare",
                     "trace ação.dl", "trace ação.dl --stdin=grátis.txt", "compare ação.dl gcd.mr",
                     "translate --to=brl ação.dl", "--emit=ast --format=json ação.dl",
                     *(f"--emit={stage} ação.dl" for stage in stages)],
                 1: ["--check errado.dl --locale=pt --color=always",
                     "errado.dl --diagnostics=json"],
                 2: ["não.dl", "pasta.dl", "--emit=ir ação.dl -o ./ação.dl", "fmt ação.dl -o a/b"]}
        for status, lines in calls.items():
            for line in lines:
                with self.subTest(line):
                    got, expected = (self.call([*educ, *line.split()], input=b"12 18\n")
                                     for educ in (WINDOWS, LINUX))
                    self.assertEqual((got, got.status), (expected, status))

    def test_the_language_server_s_bytes_are_not_translated(self) -> None:
        document = {"uri": "file:///c%3A/a.dl", "text": "pgm\r\nmain { ação }"}
        calls: list[dict[str, object]] = [
            {"id": 1, "method": "initialize"},
            {"method": "textDocument/didOpen", "params": {"textDocument": document}}]
        bodies = (json.dumps({"jsonrpc": "2.0", **call}, indent=1, ensure_ascii=False)
                  .replace("\n", "\r\n").encode() for call in calls)
        sent = b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies)
        got, expected = (self.call([*educ, "lsp"], input=sent) for educ in (WINDOWS, LINUX))
        self.assertEqual(got, expected)
        self.assertIn(b"publishDiagnostics", got.stdout)

    def test_files_are_written_whole_and_nothing_else_is_left(self) -> None:
        file = self.write("ação.dl", "pgm main { print(1); } end_pgm\n")
        tidy = self.call([*LINUX, "fmt", file]).stdout
        self.assertEqual(self.call([*WINDOWS, "fmt", file, "--write"]).status, 0)
        self.assertEqual((self.folder / file).read_bytes(), tidy)
        for line in f"report {file} -o página.html", f"--emit=ir {file} -o NUL", "new-language toy":
            self.assertEqual(self.call([*WINDOWS, *line.split()]).status, 0, line)
        self.assertIn(file.encode(), (self.folder / "página.html").read_bytes())
        self.assertTrue((self.folder / "toy/lexer.re").exists())
        self.assertEqual(sorted(os.listdir(self.folder)), [file, "página.html", "toy"])

    def test_an_executable_gets_its_extension(self) -> None:
        for name, made in ("olá", "olá.exe"), ("ex1.2", "ex1.2.exe"), ("b.EXE", "b.EXE"):
            self.assertEqual(self.call([*WINDOWS, self.write("a.mr", ECHO), "-o", name]).status, 0)
            self.assertTrue((self.folder / made).exists(), made)
            self.assertEqual(self.call(["wine", made], input=b"x"), ECHOED)

    def test_plug_ins_are_refused_plainly(self) -> None:
        for words in ["--plugin=a.dll", self.write("a.mr", ECHO)], ["--sdk"]:
            result = self.call([*WINDOWS, *words])
            self.assertEqual(result.status, 2)
            self.assertIn(b"cannot load plug-ins on this system", result.stderr)
        self.assertIn(b"wrote toy/, but educ cannot load plug-ins",
                      self.call([*WINDOWS, "new-language", "toy"]).stderr)

    def test_with_no_c_compiler_it_interprets_in_silence(self) -> None:
        words, bare = [*WINDOWS, self.write("a.mr", ECHO)], {"WINEPATH": ""}
        self.assertEqual(self.call(words, bare, input=b"x"), ECHOED)
        self.assertEqual(self.call([*words, "--backend=c"], bare).status, 2)

    def test_the_cache_is_in_local_app_data(self) -> None:
        self.write("a.mr", meer("print(7);"))
        result = self.batch("set LOCALAPPDATA=%CD%", "educ a.mr", "educ a.mr")
        self.assertEqual(result, (0, b"7\n7\n", b""))
        stored = list((self.folder / "educ").iterdir())
        self.assertEqual([path for path in stored if path.is_dir()], [])
        self.assertEqual(sum(path.read_bytes().startswith(b"MZ") for path in stored), 1)

    def test_a_program_runs_with_no_cache(self) -> None:
        self.write("a.mr", meer("print(7);"))
        result = self.batch("set LOCALAPPDATA=", "set TMP=%CD%", "educ --backend=c a.mr")
        self.assertEqual(result, (0, b"7\n", b""))
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.mr", "run.bat"])

    def test_messages_follow_the_system_s_language(self) -> None:
        locales = EXE.parent
        self.call(["localedef", "-i", "pt_BR", "-f", "UTF-8", str(locales / "pt_BR.UTF-8")])
        for name, word in ("pt_BR.UTF-8", b"erro:"), ("C.UTF-8", b"error:"):
            result = self.batch("set LC_ALL=", "set LC_MESSAGES=", "set LANG=", "educ none.dl",
                                env={"LOCPATH": str(locales), "LC_ALL": name})
            self.assertIn(word, result.stderr)


class Running(WindowsTest):
    def test_arguments_arrive_unchanged(self) -> None:
        words = "ação", "日本 😀", "", 'a"b', "c:\\d e\\", '\\"', "*", "%PATH%"
        prints = "".join(f"print(args[{i}]);\n" for i in range(len(words)))
        self.assert_runs_as_on_linux(meer(prints), 0, arguments=words)

    def test_input_is_not_translated(self) -> None:
        self.assert_runs_as_on_linux(ECHO, 3, input="a\x1ação\r\n".encode())

    def test_numbers_have_the_same_digits(self) -> None:
        text = """Funcao Vazio Central() Initiate
            Float x;
            Ler(x);
            Float y = x;
            Enquanto (y < 10.0 ^ 30.0) Initiate
                Escreverpl(y, 1.0 / y, y ^ 0.37, x ^ 3.0, y % 0.7);
                y = y * y * x;
            Halt
        Halt"""
        self.assert_runs_as_on_linux(text, 0, extension="pyr", input=b"1.0000123456789012345678")
        body = """var x: float;
            input(x);
            for (var i = 0, 40) begin
                print(x, 1.0 / x); print("%.30f\\n", x); x = x * 98765.4321;
            end"""
        self.assert_runs_as_on_linux(meer(body), 0, input=b"0.1234567890123456789012345")

    def test_a_float_of_32_bits_is_rounded_once(self) -> None:
        ties = [Decimal(2 ** 24 + odd) * Decimal(2) ** power
                for odd in (1, 3) for power in (-60, -24, 0, 70)]
        hairs = [tie * (1 + side * Decimal("1e-22")) for tie in ties for side in (-1, 1)]
        words = [*map(str, hairs), "16777217", "16777219", "1.00000005960464477539062500",
                 "7.0064923216240853546186480e-46", "7.0064923216240853546186479e-46",
                 "340282356779733661637539395458142568447", "9999999999.99999999999"]
        text = "flt x;\n" + 'scn(x);\nprt("%.60f\\n", x);\n' * len(words)
        self.assert_runs_as_on_linux(text, 0, extension="nome", input=" ".join(words).encode())

    def test_recursion_goes_deep_and_then_stops(self) -> None:
        down = "def down(var n: int): int\nbegin\nif (n == 0) begin return 1; end\n" \
               "return down(n - 1) * 3 / 2;\nend\n"
        self.assert_runs_as_on_linux(meer("print(down(240000));\nprint(down(-1));", down), 70)

    def test_the_deepest_expression_compiles(self) -> None:
        sum_ = " + ".join(["x"] * 4900)
        file = self.write("a.mr", meer(f"var x: int;\ninput(x);\nprint({sum_});"))
        self.assertEqual(self.call([*WINDOWS, file], input=b"1"), (0, b"4900\n", b""))

    def test_the_limits_on_memory_and_output(self) -> None:
        self.assert_runs_as_on_linux(meer('var s = "a";\nwhile (s != "") begin s = s + s; end'), 70,
                                     "--memory-limit=8")
        self.assert_runs_as_on_linux(meer("for (var i = 0, 999) begin print(i); end"), 70,
                                     "--output-limit=100")

    def test_the_time_limit_stops_a_loop_and_a_wait(self) -> None:
        self.assert_runs_as_on_linux(ENDLESS, 70, "--time-limit=0.5")
        reader, writer = os.pipe()
        with open(reader, "rb") as silence, open(writer, "wb"):
            self.assert_runs_as_on_linux(ECHO, 70, "--time-limit=0.5", stdin=silence)


class Console(WindowsTest):
    """Wine gives a program a console when it is started in a terminal."""

    def converse(self, words: list[str], *turns: tuple[str, str]) -> int:
        """Waits for each text and types its reply. Returns the status."""
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        termios.tcsetwinsize(ours, (25, 100))
        tty.setcbreak(theirs)  # Wine does so only at the first read, and we may type sooner.
        modes = termios.tcgetattr(theirs)
        termios.tcsetattr(theirs, termios.TCSANOW, [modes[0] & ~termios.ICRNL, *modes[1:]])
        take_terminal = functools.partial(fcntl.ioctl, 0, termios.TIOCSCTTY, 0)
        with subprocess.Popen(words, cwd=self.folder, stdin=theirs, stdout=theirs, stderr=theirs,
                              env={**os.environ, "TERM": "xterm", "NO_COLOR": ""},
                              start_new_session=True, preexec_fn=take_terminal) as child:
            try:
                seen = b""
                for text, reply in turns:
                    while text.encode() not in seen:
                        self.assertTrue(select.select([ours], [], [], 30)[0], (text, seen))
                        seen += os.read(ours, 4096)
                    os.write(ours, reply.encode())
                return child.wait(30)
            finally:
                child.kill()

    def test_accents_are_shown_and_typed(self) -> None:
        for way in self.ways(self.write("a.mr", ECHO)):
            self.assertEqual(self.converse(way, ("olá?", "açãoЖ\r"), ("[açãoЖ]", "")), 3)

    def test_errors_ask_for_colours(self) -> None:
        self.assertEqual(self.converse([*WINDOWS, "none.dl"], ("31m", "")), 2)

    def test_control_c_names_the_running_line(self) -> None:
        # Ctrl-C may come while the print is still at work, so it shares its line with the loop.
        loop = 'print("começou"); var i = 1; while (i > 0) begin i = 3 - i; end'
        down = f"def down(var n: int): int\nbegin\nif (n == 0) begin {loop} end\n" \
               "return down(n - 1) * 3 / 2;\nend\n"
        for text, *flags in ([meer(loop)], [meer(loop), "--time-limit=100"],
                             [meer("print(down(99));", down)],
                             [meer('while (true) begin print("começou"); end')]):
            for way in self.ways(self.write("a.mr", text), *flags):
                with self.subTest(way, text=text):
                    self.converse(way, ("começou", "\x03"), ("a.mr:3:", ""), ("running", ""))

    def test_control_c_names_the_waiting_read(self) -> None:
        for way in self.ways(self.write("a.mr", ECHO)):
            self.converse(way, ("olá?", "x"), ("x", "\x03"), ("a.mr:5:", ""), ("waiting", ""))


if __name__ == "__main__":
    outcome = unittest.main(exit=False).result
    wrong = {getattr(test, "test_case", test).id() for test, _ in outcome.errors + outcome.failures}
    print(f"{outcome.testsRun - len(wrong)} passed, {len(wrong)} failed")
    sys.exit(bool(wrong))
