"""educ new-language, and the plug-ins that it leads to."""
import functools
import os
import re
import shutil
import subprocess
from pathlib import Path

from cli.support import EDUC, SCRATCH, EducTest

ROOT = Path(__file__).resolve().parents[2]
GREETING = "Hello from tiny!\n17 is odd\n"


@functools.cache
def built() -> Path:
    """The folder of the language `tiny`, built once and tested, with educ not on the PATH."""
    parent = SCRATCH / f"a plug-in's folder {os.getpid()}"  # Each worker builds its own.
    parent.mkdir()
    env = {"PATH": os.defpath, "CFLAGS": "-O0 -Werror"}
    for command in [EDUC, "new-language", "tiny"], ["make", "-C", "tiny", "test"]:
        done = subprocess.run(command, cwd=parent, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
    return parent / "tiny"


class WithTiny(EducTest):
    def setUp(self) -> None:
        super().setUp()
        for name in "tiny.so", "hello.tiny":
            shutil.copy(built() / name, self.folder)

    def tiny(self, *words: str) -> str:
        return self.output("--plugin=tiny.so", *words)

    def library(self, source: str) -> str:
        self.write("other.c", source)
        subprocess.run(["cc", "-shared", "-fPIC", "-I", self.output("--sdk").strip(), "other.c",
                        "-o", "other.so"], cwd=self.folder, check=True)
        return "--plugin=other.so"


class PluginLanguage(WithTiny):
    def test_runs_on_both_backends(self) -> None:
        for backend in "c", "interp":
            self.assertEqual(self.tiny(f"--backend={backend}", "hello.tiny"), GREETING)

    def test_has_every_view(self) -> None:
        for stage in "tokens", "parse", "ast", "symbols", "ir", "cfg", "passes", "c":
            self.assertIn("main", self.tiny(f"--emit={stage}", "hello.tiny"), stage)
        self.assertIn("total", self.tiny("trace", "hello.tiny"))
        self.assertIn("Hello from tiny!", self.tiny("report", "hello.tiny", "-o", "-"))
        self.assertIn("var n: int = 1;", self.tiny("compare"))
        self.assertIn(".tiny", self.tiny("languages"))

    def test_is_repaired_and_formatted(self) -> None:
        self.write("a.tiny", self.read("hello.tiny").replace("while", "whle").replace("0;", "0"))
        self.assertEqual(self.tiny("fix", "a.tiny"), self.read("hello.tiny"))
        self.write("a.tiny", self.read("hello.tiny").replace("    ", ""))
        self.assertEqual(self.tiny("fmt", "a.tiny"), self.read("hello.tiny"))

    def test_is_translated_both_ways(self) -> None:
        for language in "dl", "meer", "pyragua":
            self.write("there", self.tiny("translate", f"--to={language}", "hello.tiny"))
            self.write("a.tiny", self.tiny("translate", f"--lang={language}", "--to=tiny", "there"))
            self.assertEqual(self.tiny("--backend=interp", "a.tiny"), GREETING, language)

    def test_a_changed_plugin_is_not_served_from_the_cache(self) -> None:
        self.write("a.tiny", "fun main(): void { println(1 > 2); }")
        self.assertEqual(self.tiny("a.tiny"), "false\n")
        self.write("tiny.so", (built() / "tiny.so").read_bytes().replace(b"false\0", b"falso\0"))
        self.assertEqual(self.tiny("a.tiny"), "falso\n")


class PluginLoading(WithTiny):
    def test_only_what_is_asked_for_is_loaded(self) -> None:
        for value, count in (None, 0), ("", 0), ("::", 0), (".", 1), ("tiny.so:.:", 1):
            listing = self.output("languages", env={"EDUC_PLUGINS": value})
            self.assertEqual(listing.count(".tiny"), count, value)

    def test_bad_files_are_refused(self) -> None:
        whole = (built() / "tiny.so").read_bytes()
        self.write("text.so", "no library")
        self.write("short.so", whole[:5000])
        self.write("twin.so", whole)
        self.write("thief.so", whole.replace(b".tiny\0", b".meer\0").replace(b"tiny\0", b"tinz\0"))
        for name, reason in (("libm.so.6", "cannot load"), ("text.so", "cannot load"),
                             ("short.so", "cut short"), ("twin.so", "claims `tiny`"),
                             ("thief.so", "claims `.meer`")):
            result = self.educ("--plugin=tiny.so", f"--plugin={name}", "languages")
            self.assert_refused(result, name, reason)

    def test_bad_libraries_are_refused(self) -> None:
        start = '#include "core/plugin/interface.h"\nconst Plugin educ_plugin = '
        stamp = start + "{EDUC_INTERFACE_VERSION, EDUC_INTERFACE_SHAPE"
        for source, reason in (("int other;", "not a plug-in"),
                               (start + "{999};", "version 999"),
                               (start + "{EDUC_INTERFACE_VERSION};", "another educ"),
                               (stamp + ", .rules = {(char[999]){[998] = 1}, 999}};", "another"),
                               (stamp + ', &(Language){"x", "X", {".x"}}};', "`syntax.scan`")):
            self.assert_refused(self.educ(self.library(source), "languages"), reason)

    def test_tables_of_other_lengths_are_copied(self) -> None:
        """A shorter table reads as zero where it ends, and a longer one may end in zeros."""
        flag = self.library("""#include "core/plugin/interface.h"
            static TokenKind scan(Lexer *lexer) { return TOKEN_EOF; }
            static const struct { Syntax now; char later[64]; } syntax = {{scan, &(Grammar){0}}};
            const Plugin educ_plugin = {EDUC_INTERFACE_VERSION, EDUC_INTERFACE_SHAPE,
                &(Language){"x", "X", {".x"}}, {&syntax, sizeof syntax},
                {&(Rules){64, 64}, offsetof(Rules, float_bits)}};""")
        self.assert_refused(self.educ(flag, "languages"), "`rules.float_bits`")


class NewLanguage(EducTest):
    def test_the_language_is_small(self) -> None:
        self.output("new-language", "x")
        files = list((self.folder / "x").iterdir())
        self.assertEqual({file.name for file in files}, {
            "lexer.re", "grammar.y", "language.c", "printer.c", "Makefile", "test.sh", "hello.x"})
        self.assertLess(sum(file.read_bytes().count(b"\n") for file in files), 400)

    def test_bad_names_write_nothing(self) -> None:
        for name in "", "Big", "9a", "a-b", "../a", "a" * 33, "meer", "mr", "ir", "c":
            self.assert_refused(self.educ("new-language", name), f"`{name}`")
        self.assert_refused(self.educ("new-language"), "one name")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_an_existing_folder_is_left_alone(self) -> None:
        (self.folder / "x").mkdir()
        self.assert_refused(self.educ("new-language", "x"), "already exists")
        self.assertEqual(list((self.folder / "x").iterdir()), [])

    def test_a_failure_leaves_nothing(self) -> None:
        limited = self.script("limited", 'ulimit -f 4 && exec "$@"')
        self.assert_refused(self.educ(EDUC, "new-language", "x", program=limited), "cannot write")
        self.assertEqual(list(self.folder.iterdir()), [])


class PluginInterface(EducTest):
    def test_the_built_in_front_ends_include_only_the_public_headers(self) -> None:
        sources = [path for end in ("c", "re", "y") for path in ROOT.glob(f"frontends/*/*.{end}")]
        included = {name for path in sources
                    for name in re.findall(r'include\S* "(.+?)"', path.read_text(encoding="utf-8"))}
        self.assertEqual(included - {"core/syntax/build.h"}, {
            "core/syntax/lexer.h", "core/syntax/common.re", "core/syntax/language.h",
            "core/syntax/printer.h"})

    def test_each_built_in_front_end_links_as_a_plugin(self) -> None:
        """Its name is refused only once all that it calls has been found among educ's exports."""
        script = Path(self.output("--sdk").strip()) / "tools" / "make" / "plugin.sh"
        for grammar in ROOT.glob("frontends/*/grammar.y"):
            name = grammar.parent.name
            shutil.copytree(grammar.parent, self.folder / name)
            subprocess.run(["sh", script, name], cwd=self.folder / name, check=True,
                           env={"PATH": os.environ["PATH"], "CFLAGS": "-O0"})
            self.assert_refused(self.educ(f"--plugin={name}/{name}.so", "languages"),
                                f"claims `{name}`")
