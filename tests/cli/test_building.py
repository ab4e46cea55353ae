"""What the build does on other machines, shown with stand-ins for their tools."""
import os
import shutil
import unittest
from pathlib import Path

from cli.support import EducTest, Result

ROOT = Path(__file__).resolve().parents[2]
TOOLS = "sh awk cat dirname id mkdir mktemp paste rm sort uname as ld".split()


class Tools(EducTest):
    """The PATH holds only what a test puts there."""

    def setUp(self) -> None:
        super().setUp()
        self.env.update(PATH=str(self.root), CC=shutil.which("cc", path=os.defpath) or "cc")
        for name in TOOLS:
            (self.root / name).symlink_to(shutil.which(name) or name)
        for name in "make", "lemon":
            self.script(name, "")
        self.re2c("020200")
        (self.folder / "cjson").mkdir()

    def re2c(self, version: str) -> None:
        self.script("re2c", f'case $1 in --vernum) echo {version} ;; *) echo "re2c $*" ;; esac')

    def shell(self, script: str, *words: str, **env: str) -> Result:
        return self.educ(str(ROOT / "tools/make" / script), *words, program="sh", env=env)

    def check(self, **env: str) -> Result:
        return self.shell("packages.sh", "check", "build", **env)

    def test_the_least_versions_pass(self) -> None:
        self.assertEqual(self.check(), Result(0, "", ""))

    def test_each_package_manager_gets_its_own_names(self) -> None:
        (self.root / "lemon").unlink()
        (self.root / "uname").unlink()
        self.script("uname", "echo Linux")
        for manager, command in (("other", "as Debian names them: lemon libcjson-dev"),
                                 ("brew", "brew install cjson lemon"),
                                 ("pacman", "pacman -S --needed cjson lemon"),
                                 ("dnf", "dnf install cjson-devel lemon"),
                                 ("apt-get", "--no-install-recommends lemon libcjson-dev")):
            self.script(manager, "exit 1")
            result = self.check(CJSON_LIBS="-lnowhere")
            self.assertEqual(result.status, 1)
            self.assertIn(command + "\n", result.stderr)

    def test_a_mac_with_no_developer_tools(self) -> None:
        (self.root / "uname").unlink()
        self.script("uname", "echo Darwin")
        self.assertIn("xcode-select --install", self.check(CC=self.script("cc", "exit 1")).stderr)

    def test_cjson_is_sought_where_the_flags_say(self) -> None:
        self.write("libelsewhere.a", "!<arch>\n")
        flags = {"CPPFLAGS": f"-I'{self.folder}'", "CJSON_LIBS": "-lelsewhere"}
        for patch, status in (13, 0), (12, 1):
            self.write("cjson/cJSON.h", "".join(
                f"#define CJSON_VERSION_{part} {number}\n"
                for part, number in (("MAJOR", 1), ("MINOR", 7), ("PATCH", patch))))
            result = self.check(**flags, LDFLAGS="-L.")
            self.assertEqual((result.status, "1.7.13" in result.stderr), (status, bool(status)))
        self.assertIn("cjson", self.check(**flags).stderr)

    def test_a_wrong_flag_is_not_called_a_missing_package(self) -> None:
        result = self.check(CFLAGS="--no-such-flag")
        self.assertEqual(result.status, 1)
        self.assertRegex(result.stderr, "with these flags: +--no-such-flag")

    def test_an_old_re2c_stops_the_build_and_an_old_gcc_is_tried(self) -> None:
        result = self.check(CC=self.env["CC"] + " -U__clang__ -U__GNUC__ -D__GNUC__=8")
        self.assertEqual((result.status, "gcc 9 or later" in result.stderr), (0, True))
        self.re2c("020101")
        for result in self.check(), self.shell("plugin.sh", "tiny"):
            self.assertEqual((result.status, "2.2 or later" in result.stderr), (1, True))

    def test_the_warnings_of_re2c_are_errors_only_when_asked(self) -> None:
        self.assertNotIn("-Werror", self.shell("re2c.sh", "lexer.re").stdout)
        self.assertIn("-Werror", self.shell("re2c.sh", "lexer.re", WERROR="1").stdout)


@unittest.skipUnless(shutil.which("make") and shutil.which("cc"), "make is not installed")
class Plans(EducTest):
    def plan(self, *words: str) -> Result:
        return self.educ("-n", "-C", str(ROOT), f"BUILD={self.folder}", *words, program="make",
                         env={"CC": None})

    def test_warnings_are_errors_only_when_asked(self) -> None:
        self.assertNotRegex(self.plan().stdout, "-Werror|WERROR='1'")
        self.assertRegex(self.plan("WERROR=1").stdout, "-Werror")

    def test_a_cross_build_runs_nothing_that_it_built(self) -> None:
        self.assertIn("share/describe >", self.plan().stdout)
        for macros, flag in ("__i386__", "-mfpmath=sse"), ("__APPLE__", "-D_DARWIN_C_SOURCE"):
            commands = self.plan("CC=" + self.script("cc", f"echo '#define {macros} 1'")).stdout
            self.assertIn(flag, commands)
            self.assertNotIn("share/describe", commands)

    def test_an_old_make_is_named(self) -> None:
        self.assertIn("3.81 or later", self.plan("MAKE_VERSION=3.80").stderr)
