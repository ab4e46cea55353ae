"""Flags, commands, and the complaints about a wrong call."""
from cli.support import HELLO, NONSTANDARD, EducTest, Result, dl


class Information(EducTest):
    def test_version(self) -> None:
        self.assertRegex(self.output("--version"), r"\Aeduc \d+\.\d+\.\d+\n\Z")

    def test_help_names_the_flags_and_fits_the_width_in_both_languages(self) -> None:
        for locale, heading in ("en", "Usage:"), ("pt", "Uso:"):
            text = self.output("--help", f"--locale={locale}")
            for word in heading, "--lang=", "--check", "--emit=", "--cc=", "--overflow=trap|wrap":
                self.assertIn(word, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)
            self.assertLessEqual(len(text.splitlines()), 24)

    def test_each_command_has_its_own_help_with_its_own_flags(self) -> None:
        for command, own, foreign in (("run", "--cc=", "--write"), ("--check", "--strict", "--cc"),
                                      ("fix", "--write", "--cc"), ("explain", "--lang", "--strict"),
                                      ("--emit=ir", "--passes", "--cc"),
                                      ("languages", "--locale", "--strict")):
            for locale in "--locale=en", "--locale=pt":
                text = self.output(command, "--help", locale)
                self.assertEqual(text, self.output("--help", command, locale))
                self.assertIn(own, text)
                self.assertNotIn(foreign, text)
                self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_help_wins_over_the_rest_of_the_call(self) -> None:
        self.assertIn("--emit", self.output("missing.dl", "-O1", "-h"))
        self.assertEqual(self.output("missing.dl", "-O1", "-h"), self.output("--help"))
        self.assertEqual(self.output("--check", "missing.dl", "-h"), self.output("--check", "-h"))

    def test_languages(self) -> None:
        rows = [line.split() for line in self.output("languages").splitlines()]
        self.assertIn(["meer", "Meer", ".mr", ".meer"], rows)
        self.assertLessEqual({"brl", "dl", "meer", "nome", "pyragua"}, {row[0] for row in rows})


class WrongCalls(EducTest):
    def test_each_gets_one_line(self) -> None:
        self.write("a.nome", HELLO)
        for call, mention in {
            "-O1": "no file",
            "--check": "no file",
            "a.nome b.nome": "one file at a time",
            "--frobnicate a.nome": "`--frobnicate`",
            "--stirct a.nome": "did you mean `--strict`?",
            "-overflow=wrap a.nome": "did you mean `--overflow`?",
            "--strict=yes a.nome": "takes no value",
            "a.nome --lang": "needs a value",
            "a.nome -o": "needs a value",
            "a.nome -o --strict": "needs a value",
            "--cc= a.nome": "needs a value",
            "--lang=cobol a.nome": "pyragua",
            "--emit=pdf a.nome": "tokens",
            "--passes=dce,magic a.nome": "sccp",
            "--overflow=maybe a.nome": "trap or wrap",
            "-O3 a.nome": "0, 1 or 2",
            "--check --emit=ir a.nome": "cannot be used with",
            "--check a.nome -o out": "cannot be used with",
            "--emit=ir a.nome -- 1": "after `--`",
            "a.nome -o out -- 1": "after `--`",
            "languages a.nome": "takes no file",
        }.items():
            with self.subTest(call):
                self.assert_refused(self.educ(*call.split()), mention)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["a.nome"])

    def test_the_locale_applies_to_a_mistake_before_it(self) -> None:
        self.assert_refused(self.educ("--frobnicate", "--locale=pt"), "não existe a opção")

    def test_the_environment_chooses_the_locale_unless_the_flag_does(self) -> None:
        env = {"LC_ALL": "pt_BR.UTF-8"}
        self.assert_refused(self.educ("a.dl", env=env), "não foi possível ler")
        self.assert_refused(self.educ("a.dl", "--locale=en", env=env), "cannot read")

    def test_control_characters_are_not_echoed(self) -> None:
        result = self.educ("a\x1b[2J\n.dl")
        self.assert_refused(result)
        self.assertNotIn("\x1b", result.stderr)


class ChoosingTheLanguage(EducTest):
    def test_the_flag_beats_the_extension_in_every_spelling(self) -> None:
        self.write("a.dl", HELLO)
        for call in "--lang=nome a.dl", "--lang nome a.dl", "a.dl --lang=NOME":
            self.assertEqual(self.output(*call.split()), "hello\n")

    def test_the_extension_may_be_upper_case(self) -> None:
        self.assertEqual(self.output(self.write("A.NOME", HELLO)), "hello\n")

    def test_an_unknown_extension_gets_the_list(self) -> None:
        self.assert_refused(self.educ(self.write("a.txt", HELLO)), "dl (.dl)", "pyragua (.pyr)")

    def test_standard_input_needs_the_flag(self) -> None:
        self.assertEqual(self.output("--lang=nome", "-", stdin=HELLO), "hello\n")
        self.assert_refused(self.educ("-"), "--lang=")


class Checking(EducTest):
    def test_a_correct_program_is_silent_and_needs_no_c_compiler(self) -> None:
        result = self.educ("--check", "--cc=missing", self.write("a.nome", HELLO))
        self.assertEqual(result, Result(0, "", ""))

    def test_an_error_has_its_place_code_line_and_caret(self) -> None:
        result = self.educ("--check", self.write("a.dl", dl("print(total);")))
        self.assertEqual((result.status, result.stdout), (1, ""))
        heading, line, caret = result.stderr.splitlines()[:3]
        self.assertRegex(heading, r"^a\.dl:3:7: error: .*`total`.* \[undeclared-name\]$")
        self.assertEqual(caret.index("^^^^^"), line.index("total"))

    def test_every_file_is_checked_and_the_worst_status_is_kept(self) -> None:
        self.write("bad.dl", dl("print(x);"))
        self.write("good.nome", HELLO)
        self.assertEqual(self.educ("--check", "bad.dl", "good.nome").status, 1)
        result = self.educ("--check", "missing.dl", "bad.dl")
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stderr, r"missing\.dl.*\nbad\.dl:3:")

    def test_strict_makes_a_nonstandard_form_an_error(self) -> None:
        self.write("a.nome", NONSTANDARD)
        self.assertEqual(self.educ("--check", "a.nome").status, 0)
        self.assertEqual(self.educ("--check", "--strict", "a.nome").status, 1)

    def test_colour_only_on_request_in_a_pipe(self) -> None:
        self.write("a.dl", dl("print(x);"))
        self.assertNotIn("\x1b", self.educ("--check", "a.dl").stderr)
        self.assertIn("\x1b[", self.educ("--check", "--color=always", "a.dl").stderr)
