"""Running programs, and what happens when the C compiler does not cooperate."""
import os
import pty
import select
import shutil
import signal
import time

from cli.support import HELLO, QUICK_CC, TIMEOUT, EducTest, Result, dl, meer


class Running(EducTest):
    def test_arguments_and_status(self) -> None:
        self.write("a.mr", meer("print(args[0]);\nprint(args[1]);\nreturn 7;"))
        result = self.educ("a.mr", "--", "--help", "a b")
        self.assertEqual((result.status, result.stdout), (7, "--help\na b\n"))

    def test_overflow_traps_or_wraps(self) -> None:
        self.write("a.dl", dl("int n;\nread(n);\nprint(n + 1);"))
        trapped = self.educ("a.dl", stdin="2147483647")
        self.assertEqual(trapped.status, 70)
        self.assertRegex(trapped.stderr, r"^a\.dl:5:\d+: runtime error: .* \[overflow\]")
        self.assertEqual(self.output("a.dl", "--overflow=wrap", stdin="2147483647"),
                         "-2147483648\n")

    def test_the_locale_reaches_the_program(self) -> None:
        self.write("a.dl", dl("int n;\nread(n);\nprint(1 div n);"))
        self.assertIn("divisão por zero", self.educ("--locale=pt", "a.dl", stdin="0").stderr)

    def test_a_prompt_appears_before_the_terminal_is_read(self) -> None:
        self.write("a.dl", dl('int n;\nprint("how many?");\nread(n);\nprint(n * 2);'))
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        child = self.start("a.dl", stdin=theirs)
        assert child.stdout
        self.assertTrue(select.select([child.stdout], [], [], TIMEOUT)[0])
        self.assertEqual(os.read(child.stdout.fileno(), 100), b"how many?\n")
        os.write(ours, b"21\n")
        self.assertEqual(self.finish(child), Result(0, "42\n", ""))


class TheInterpreter(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.mr", meer("var n: int;\ninput(n);\nprint(args[0], 6 / n);\nreturn 263;"))
        self.no_cc = {"CC": None, "PATH": str(self.tmp)}

    def test_it_agrees_with_c_and_needs_no_compiler_or_cache(self) -> None:
        def results(backend: str, env: dict[str, str | None]) -> list[Result]:
            return [self.educ(backend, "a.mr", "--locale=pt", "--", "é", stdin=stdin, env=env)
                    for stdin in ("2", "0", "x")]
        interpreted = results("--backend=interp", self.no_cc)
        self.assertFalse(self.cache.exists())
        self.assertEqual(interpreted[0], Result(7, "é 3\n", ""))
        self.assertEqual(interpreted, results("--backend=c", {}))

    def test_it_stands_in_for_a_missing_compiler_and_says_so(self) -> None:
        for env in self.no_cc, {"CC": "no-such-cc"}:
            result = self.educ("a.mr", "--", "x", stdin="2", env=env)
            self.assertEqual((result.status, result.stdout), (7, "x 3\n"))
            self.assertRegex(result.stderr, r"\Aeduc: .*cc` was not found.*interpreter.*\n\Z")

    def test_it_does_not_stand_in_for_one_that_was_asked_for(self) -> None:
        for flag in "--backend=c", "--cc=cc", "-oout":
            self.assert_refused(self.educ("a.mr", flag, env=self.no_cc), "`cc` was not found")

    def test_it_makes_no_executable(self) -> None:
        self.assert_refused(self.educ("a.mr", "--backend=interp", "-o", "out"), "`-o`")


class TheCCompiler(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)

    def test_each_installed_one_works(self) -> None:
        for name in filter(shutil.which, ("gcc", "clang", "tcc")):
            with self.subTest(name):
                self.assertEqual(self.educ(f"--cc={name}", "a.nome"), Result(0, "hello\n", ""))
        self.assertTrue(self.cache.is_dir())
        self.assert_nothing_left()

    def test_a_missing_one(self) -> None:
        self.assert_refused(self.educ("--cc=no-such-cc", "a.nome", "-o", "a"), "`no-such-cc`")
        self.assert_refused(self.educ("a.nome", "-o", "a", env={"CC": None, "PATH": str(self.tmp)}),
                            "`cc` was not found")

    def test_errors_in_the_program_come_before_a_missing_one(self) -> None:
        self.assertEqual(self.educ("--cc=no-such-cc", self.write("a.dl", dl("x = 1;"))).status, 1)

    def test_its_flags_and_no_shell(self) -> None:
        cc = self.script("cc", f'echo "$*" >> calls; shift 2; exec {QUICK_CC} "$@"')
        self.assertEqual(self.output("a.nome", "-O1", env={"CC": f"{cc} $HOME;x *"}), "hello\n")
        _, runtime, program = self.read("calls").splitlines()
        for call in runtime, program:
            self.assertRegex(call, r"^\$HOME;x \* .*-ffp-contract=off")
        self.assertIn(" -O1 ", program)

    def test_its_path_may_have_spaces(self) -> None:
        cc = self.script("my cc", f'exec {QUICK_CC} "$@"')
        self.assertEqual(self.output("--cc", cc, "a.nome"), "hello\n")

    def test_it_gets_none_of_the_input_and_prints_nothing(self) -> None:
        cc = self.script("cc", f'cat; echo noise; echo noise >&2; exec {QUICK_CC} "$@"')
        self.write("a.dl", dl("int n;\nread(n);\nprint(n);"))
        self.assertEqual(self.educ("--cc", cc, "a.dl", stdin="5"), Result(0, "5\n", ""))

    def test_rejected_c_is_called_a_bug_in_educ(self) -> None:
        cc = self.script("cc", 'for word; do case $word in */program.c)\n'
                               '  grep -q hello "$word" && { echo "bad C" >&2; exit 1; } ;;\n'
                               f'esac; done; exec {QUICK_CC} "$@"')
        result = self.educ("--cc", cc, "a.nome")
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stderr, "rejected the generated C.* a bug in educ.*\n.*bad C")
        self.assert_nothing_left()

    def test_one_that_does_not_work(self) -> None:
        for body, mention in (("exit 1", "no fault of your program"),
                              ("exit 0", "no fault of your program"),
                              ("kill -9 $$", "signal 9")):
            self.assert_refused(self.educ("--cc", self.script("cc", body), "a.nome"), mention)
        self.assert_nothing_left()

    def test_one_that_cannot_choose_its_linker(self) -> None:
        cc = self.script("cc", f'case $* in *-fuse-ld*) exit 1; esac; exec {QUICK_CC} "$@"')
        self.assertEqual(self.educ("--cc", cc, "a.nome"), Result(0, "hello\n", ""))

    def test_a_parent_that_ignores_its_children(self) -> None:
        self.assertEqual(
            self.output("a.nome", preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN)),
            "hello\n")


class Signals(EducTest):
    def test_an_interrupted_build_leaves_nothing(self) -> None:
        self.write("a.nome", HELLO)
        # The pipe stays open for as long as the compiler or its child lives.
        cc = self.script("cc", 'exec 3> alive; touch "$TMPDIR/part"; sleep 100 & touch began; wait')
        os.mkfifo(self.folder / "alive")
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            with self.subTest(number):
                alive = os.open(self.folder / "alive", os.O_RDONLY | os.O_NONBLOCK)
                self.addCleanup(os.close, alive)
                child = self.start("--cc", cc, "a.nome", "-o", self.write("out", "old"),
                                   preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
                self.wait_until((self.folder / "began").exists)
                (self.folder / "began").unlink()
                child.send_signal(number)
                self.assertEqual(self.finish(child), Result(-number, "", ""))
                self.assertTrue(select.select([alive], [], [], 5)[0], "a process is left")
                self.assertEqual(self.read("out"), "old")
                self.assert_nothing_left()

    def test_a_signal_at_any_moment_leaves_the_old_output_or_all_of_the_new(self) -> None:
        began = time.monotonic()
        self.output(self.write("a.nome", HELLO), "-o", "out")
        duration, moments = time.monotonic() - began, 25
        for moment in range(moments):
            shutil.rmtree(self.cache, ignore_errors=True)
            child = self.start("a.nome", "-o", self.write("out", "old"))
            time.sleep(duration * moment / (moments - 5))
            child.terminate()
            self.assertIn(self.finish(child).status, (0, -signal.SIGTERM))
            self.assert_nothing_left()
            if (self.folder / "out").read_bytes() != b"old":
                self.assertEqual(self.output(program="./out"), "hello\n")

    def test_a_signal_reaches_the_running_program(self) -> None:
        child = self.start(self.write("a.dl", dl('int n;\nprint("ready");\nread(n);')))
        assert child.stdout
        self.assertEqual(child.stdout.readline(), b"ready\n")
        child.terminate()
        self.assertEqual(child.wait(TIMEOUT), -signal.SIGTERM)
        self.assert_nothing_left()
