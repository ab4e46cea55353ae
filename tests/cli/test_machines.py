"""Machines that are locked down, and C compilers that are not what they are called."""
import shutil
import subprocess
import unittest
from pathlib import Path

from cli.support import EDUC, HELLO, QUICK_CC, EducTest, Result, meer

GREETED = Result(0, "hello\n", "")
CLANG = shutil.which("clang")


class LockedDown(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.mr", meer("var n: int;\nvar unused: int;\ninput(n);\n"
                                'print(args[0] + "!", 6 / n);\nreturn 7;'))
        self.warning = self.educ("--check", "a.mr").stderr
        self.assertIn("warning", self.warning)

    def assert_interpreted(self, result: Result, reason: str) -> None:
        self.assertEqual((result.status, result.stdout), (7, "x! 3\n"), result.stderr)
        self.assertRegex(result.stderr.replace(self.warning, "", 1),
                         rf"\Aeduc: .*{reason}.*the interpreter runs.*\n\Z")

    def test_a_compiler_that_builds_nothing(self) -> None:
        for body, reason in (("echo 'no developer tools'; exit 1", "cannot build programs"),
                             ("kill -9 $$", "signal 9")):
            env = {"CC": self.script("cc", body)}
            self.assert_interpreted(self.educ("a.mr", "--", "x", stdin="2", env=env), reason)
            for flag in "--backend=c", "-oout":
                self.assertEqual(self.educ("a.mr", flag, env=env).status, 2)
        self.assert_nothing_left()

    def test_rejected_c_is_not_hidden(self) -> None:
        cc = self.script("cc", 'for word; do case $word in */program.c)\n'
                               '  grep -q unused "$word" && exit 1 ;;\n'
                               f'esac; done; exec {QUICK_CC} "$@"')
        self.assertIn("a bug in educ", self.educ("a.mr", env={"CC": cc}).stderr)

    def test_a_program_for_another_machine(self) -> None:
        env = {"CC": self.script("cc", 'until [ "$1" = -o ]; do shift; done; echo data > "$2"')}
        for _ in "built", "cached":
            self.assert_interpreted(self.educ("a.mr", "--", "x", stdin="2", env=env),
                                    "cannot be started")
        refusal = self.educ("a.mr", "--backend=c", env=env)
        self.assertEqual(refusal.status, 2)
        self.assertRegex(refusal.stderr, r"educ: error: compiled programs cannot be started.*\n\Z")
        self.assert_nothing_left()

    def test_noexec_on_the_cache_and_the_temporary_folder(self) -> None:
        mounts = 'for folder in "$HOME" "$TMPDIR"; do mount -t tmpfs -o noexec none "$folder"; done'
        words = ["-rm", "sh", "-ec", f'{mounts}; exec "$@"', "sh"]
        if not shutil.which("unshare") or self.educ(*words, "true", program="unshare").status:
            self.skipTest("this user can have no mounts of their own")
        self.assert_interpreted(
            self.educ(*words, EDUC, "a.mr", "--", "x", stdin="2", program="unshare"),
            "cannot be started")


class BrokenDefault(EducTest):
    """The PATH has a `gcc` that cannot link, `cc` as a link to it, and a `tcc` that works."""

    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)
        work = f'PATH="{self.env["PATH"]}" exec {QUICK_CC} "$@"'
        gcc = self.script("gcc", 'case $* in */program.c*) echo gcc >> calls; echo no ld; exit 1; '
                                 f'esac; {work}')
        (self.root / "cc").symlink_to(gcc)
        self.script("tcc", f"case $* in */program.c*) echo tcc >> calls; esac; {work}")
        self.env.update(PATH=str(self.root), CC="")

    def test_the_next_one_builds_and_its_program_is_cached(self) -> None:
        for calls in ["gcc", "gcc", "tcc"], ["gcc", "gcc"]:
            self.write("calls", "")
            self.assertEqual(self.educ("a.nome"), GREETED)
            self.assertEqual(self.read("calls").split(), calls)
        self.output("a.nome", "-o", "ex1.2")
        self.assertEqual(self.educ(program="./ex1.2"), GREETED)
        self.assert_nothing_left()

    def test_each_kind_of_failure_is_passed_over(self) -> None:
        for body in "exit 1", "kill -9 $$":
            self.script("clang", body)
            self.assertEqual(self.educ("a.nome", "--backend=c"), GREETED)

    def test_the_next_one_writes_the_assembly(self) -> None:
        self.script("clang", 'until [ "$1" = -o ]; do shift; done; echo nop > "$2"')
        self.output("a.nome", "--emit=asm")

    def test_one_that_was_asked_for_is_not_replaced(self) -> None:
        self.assertEqual(self.educ("a.nome", "--cc=gcc").status, 2)
        self.assertIn("interpreter", self.educ("a.nome", env={"CC": "gcc"}).stderr)
        self.assertNotIn("tcc", self.read("calls"))

    def test_if_none_works_the_first_is_blamed(self) -> None:
        self.script("tcc", "exit 1")
        self.assertRegex(self.educ("a.nome").stderr, "`cc` cannot build programs.*interpreter")
        self.assertRegex(self.educ("a.nome", "--backend=c").stderr, "`cc` failed.*\n.*no ld")


class Disguises(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)

    def links(self, cc: str) -> list[str]:
        """The calls that link a program, in two runs that share only the compiler."""
        self.write("calls", "")
        for name in "a.nome", self.write("b.nome", HELLO):
            self.assertEqual(self.educ("--cc", cc, name), GREETED)
        calls = self.read("calls").splitlines()
        self.assertEqual(sum("-dM" in call for call in calls), 1)
        return [call for call in calls if "/program.c" in call]

    @unittest.skipUnless(CLANG, "clang is not installed")
    def test_a_clang_named_gcc_gets_none_of_gccs_flags(self) -> None:
        links = self.links(self.script("gcc", f'echo "$*" >> calls; exec {CLANG} "$@" -O0'))
        self.assertEqual(["-fno-tree-pre" in call for call in links], [False, False])

    def test_gcc_gets_those_that_its_version_has_under_any_name(self) -> None:
        for version in 10, 11:
            cc = self.script(f"cc{version}", f"""echo "$*" >> calls
                [ "$1" = -dM ] || exec {QUICK_CC} $(echo "$*" | sed -E 's/ (-f|--param)[^ ]*//g')
                echo '#define __GNUC__ {version}' > "$5" """)
            self.assertEqual([("-fno-tree-pre" in call, "modref" in call)
                              for call in self.links(cc)], [(True, version == 11)] * 2)

    def test_a_refusal_is_remembered(self) -> None:
        cc = self.script("cc", f"""echo "$*" >> calls
            case $* in *-fno-tree-pre*) exit 1 ;; -dM*) ;; *) exec {QUICK_CC} "$@" ;; esac
            echo '#define __GNUC__ 12' > "$5" """)
        *first_run, second_run = ["-fno-tree-pre" in call for call in self.links(cc)]
        self.assertEqual((first_run, second_run), ([True, False, False, True], False))

    def test_a_passing_failure_is_not(self) -> None:
        cc = self.script("cc", f"""echo "$*" >> calls
            case $* in *-fno-tree-pre*) mkdir killed && echo 'Killed signal' && exit 1 ;; esac
            [ "$1" = -dM ] || exec {QUICK_CC} $(echo "$*" | sed -E 's/ (-f|--param)[^ ]*//g')
            echo '#define __GNUC__ 12' > "$5" """)
        self.assertIn("-fno-tree-pre", self.links(cc)[-1])
        self.assertTrue((self.folder / "killed").exists())

    def test_the_compiler_behind_a_link_to_ccache_is_the_one_that_counts(self) -> None:
        real = Path(self.script("mycc", f'echo "$*" >> calls; exec {QUICK_CC} "$@"'))
        (self.tmp / "mycc").symlink_to(self.script("ccache", f'exec "{real}" "$@"'))
        env = {"CC": "mycc", "PATH": f"{self.tmp}:{self.root}:{self.env['PATH']}"}
        for upgrade, builds in ("", 1), ("", 1), ("# version 2\n", 2):
            if upgrade:
                real.write_text(real.read_text() + upgrade)
            self.assertEqual(self.educ("a.nome", env=env), GREETED)
            self.assertEqual(self.read("calls").count("/runtime.c"), builds)

    @unittest.skipUnless(shutil.which("i686-linux-gnu-gcc"), "there is no compiler for i386")
    def test_floats_round_alike_on_i386(self) -> None:
        self.write("a.mr", meer("var x: float;\ninput(x);\nprint(x == 0.1);\nreturn 0;"))
        self.output("--cc=i686-linux-gnu-gcc -static", "a.mr", "-o", "out")
        compiled = subprocess.check_output([self.folder / "out"], input="0.1", text=True)
        self.assertEqual(compiled, self.output("--backend=interp", "a.mr", stdin="0.1"))
