"""--with RULE=VALUE: what each change means (specs/common.md, "Changing a rule")."""
from cli.support import EducTest, dl, meer


class With(EducTest):
    def check(self, rules: str, name: str, text: str, expected: str, stdin: str = "") -> None:
        """`expected` is the output, or the code of an error in brackets."""
        changes = [f"--with={rule}" for rule in rules.split()]
        for way in ["--backend=interp", "-O0"], ["-O2"]:
            with self.subTest(rules=rules, text=text, way=way):
                result = self.educ(*changes, *way, self.write(name, text), stdin=stdin)
                if expected.endswith("\n"):
                    self.assertEqual((result.status, result.stdout), (0, expected), result.stderr)
                else:
                    self.assertNotEqual(result.status, 0)
                    self.assertIn(expected, result.stderr)

    def test_integers(self) -> None:
        self.check("int=64", "a.dl", dl("int n; read(n); print(n + 5000000000);"),
                   "10000000000\n", "5000000000")
        self.check("int=64", "a.nome", 'prt("%d %d %u %.21u\\n", 1 << 40, -1 >> 60, -1, -6);',
                   f"{1 << 40} 15 {2 ** 64 - 1} 0{2 ** 64 - 6}\n")
        self.check("int=32", "a.mr", meer("return 2147483648;"), "2147483647")
        self.check("int=32", "a.mr", meer("var n: int; input(n); return 0;"), "runtime error",
                   "2147483648")
        self.check("int=32", "a.mr", meer('return Int("2147483648");'), "runtime error")

    def test_floats(self) -> None:
        self.check("float=32", "a.mr", meer("print(0.1, 1.0 / 3, 16777217.0); return 0;"),
                   "0.1 0.33333334 16777216.0\n")
        self.check("float=64", "a.dl",
                   dl("print(12345678.25); print(4.6 - 3.4); print(%.9f(1.0 / 3.0));"),
                   "12345678.25\n1.2\n0.333333333\n")
        self.check("float=64", "a.nome", 'prt("%f\\n", 16777217.0);', "16777217.000000\n")

    def test_scope(self) -> None:
        for rule in "scope=function", "scope=program":
            self.check(rule, "a.dl", dl("if (true) { int n = 4; } print(n);"), "4\n")
            self.check(rule, "a.nome", 'iff (1) { int n; n = 4; } prt("%d\\n", n);', "4\n")
            self.check(rule, "a.dl", dl("int n; if (true) { int n; }"), "already")
            apart = "if (true) begin {} end if (true) begin {} end print(v); return 0;"
            self.check(rule, "a.mr", meer(apart.format("var v = 1;", 'var v = "a";')), "error")
            self.check(rule, "a.mr", meer(apart.format("var v: int[1];", "var v = [1]; v[1] = 2;")),
                       "[1, 2]\n")
        peek = "def peek(): int begin return n; end\n"
        self.check("scope=program", "a.mr", peek + meer("var n: int = 4; print(peek()); return 0;"),
                   "4\n")
        self.check("scope=program", "a.mr", peek + meer("var n = 4; return peek();"),
                   "[missing-type]")

    def test_a_returned_array_is_a_copy(self) -> None:
        self.check("arrays=reference", "a.dl",
                   "pgm func int f(int v[]) { v[0] = 1; return v; }\n"
                   "main { int a[1]; int b[1] = f(a); b[0] = 2; print(a); } end_pgm", "[1]\n")

    def test_growth_reaches_the_caller(self) -> None:
        functions = ("def put(var v: int[], var i: int): int begin v[i] = 7; return 0; end\n"
                     "def pass(var v: int[]): int begin return put(v, 2); end\n"
                     "def reset(var v: int[]): int begin v = [5]; return 0; end\n")
        for rules in "arrays=reference", "arrays=reference scope=program":
            for body, expected in [("var a = [1]; put(a, 0);", "[7]\n"),
                                   ("var a = [1]; pass(a);", "[1, 0, 7]\n"),
                                   ("var a = [1, 2]; reset(a);", "[5]\n"),
                                   ("var a: int[2] = [1, 2]; reset(a);", "[5, 0]\n"),
                                   ("var a: int[2]; pass(a);", "runtime error")]:
                self.check(rules, "a.mr", functions + meer(f"{body} print(a); return 0;"), expected)

    def test_short_circuit(self) -> None:
        text = meer("print(false and 1 / 0 == 1); return 0;")
        self.check("short-circuit=yes", "a.mr", text, "false\n")
        self.check("short-circuit=no", "a.mr", text, "[division-by-zero]")

    def test_the_cache_tells_rules_apart_and_the_last_wins(self) -> None:
        file = self.write("a.dl", dl("print(2147483647 + 1);"))
        for words, status in [("", 70), ("--with int=64", 0), ("--with int=64 --with=int=32", 70)]:
            self.assertEqual(self.educ(file, *words.split()).status, status)

    def test_every_command_that_compiles_takes_it(self) -> None:
        file = self.write("a.dl", dl("print(5000000000);"))
        for words in "--check", "--emit=ir", "trace", "report -o a.html", "-o a.out":
            with self.subTest(words):
                self.assertEqual(self.educ(*words.split(), file).status, 1)
                self.output(*words.split(), file, "--with", "int=64")

    def test_wrong_calls(self) -> None:
        file = self.write("a.dl", dl(""))
        for word, mention in [("ints=64", "scope=block|function|program"), ("int", "int=32 or"),
                              ("int=16", "int=32 or int=64"), ("", "RULE=VALUE")]:
            self.assert_refused(self.educ(file, f"--with={word}"), mention)
        self.assert_refused(self.educ(file, "--with=rule=1", "--locale=pt"), "não existe a regra")
        self.assert_refused(self.educ("fix", file, "--with=int=64"), "--with")
