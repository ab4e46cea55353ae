"""The warnings that teach: where each speaks, where it keeps quiet, and --no-warn."""
from pathlib import Path

from cli.legal_mistakes import LEGAL_MISTAKES
from cli.snippets import FRAMES, SnippetTest, program

ROOT = Path(__file__).resolve().parents[2]
SORT = ("int i, t; repeat i from 1 to 2 { if (v[i - 1] > v[i]) "
        "{ t = v[i]; v[i] = v[i - 1]; v[i - 1] = t; } }")
ARRAY = "int v[5], i, j, n; read(i, j, n);"
RECURSIVE = "INTEIRO FUNCAO f(INTEIRO n) {{ SE (n < 2) {{ RETORNE n; }} {} }} @@ IMPRIMIR(f(5));"

# For each code: programs that draw exactly that warning, and their neighbours that draw none.
CASES = {
    **LEGAL_MISTAKES,
    "unused-variable": ([
        "dl: int x;", "pyr: Int x = 1;", "brl: INTEIRO x; @@", "mr: var v: int[2]; v[0] = 1;",
        "nome: int x; x = 1;",
    ], [
        "dl: int i; repeat i from 1 to 3 { print(0); }",
        "mr: for (var i = 0, 3) begin print(0); end",
        "pyr: Funcao Vazio f(Int spare) Initiate Escrever(1); Halt @@ Int n; Ler(n); f(1);",
        "brl: VAZIO FUNCAO f() { IMPRIMIR(x); } @@ INTEIRO x = 1; f();",
    ]),
    "unused-function": ([
        "dl: func void f(int n) { if (n > 0) { f(n - 1); } } @@",
        "pyr: Funcao Int f() Initiate Retorna 1; Halt @@",
        "brl: VAZIO FUNCAO f() { IMPRIMIR(1); } @@", "mr: def f(): int begin return 1; end @@",
    ], ["mr: def f(): int begin return 1; end @@ print(f());"]),
    "unreachable-code": ([
        "dl: return; print(1); print(2);", "nome: whl (1) { brk; prt(1); }",
        "pyr: Enquanto (Verdadeiro) Initiate Escrever(1); Halt Escrever(2);",
        "brl: INTEIRO x; SE (x > 2) { RETORNE; } SENAO { RETORNE; } IMPRIMIR(1);", "mr: return 1;",
    ], [
        "mr: while (true) begin return 1; end", "nome: whl (1) { brk; } prt(1);",
        "dl: int x; if (x > 2) { return; } print(1);",
    ]),
    "integer-division": ([
        "dl: int a = 7; real x = (a + 1) / 2; print(x);",
        "pyr: Int a = 7; Float x = a / 9 * 100; Escrever(x);",
        "brl: FLUTUANTE FUNCAO f(INTEIRO a) { RETORNE a / 2; } @@ IMPRIMIR(f(1));",
        "mr: var c = 1.5; print(9 / 5 * c);", 'nome: int a; scn(a); prt("%f", a / 2);',
        "dl: int a = 7; print(%.2f(a / 2));",
    ], [
        "dl: int a = 7; real x = a div 2, y = a / 2.0, z = 6 / 2, w = a / 5 * 5;"
        "print([x, y, z, w]);",
        "mr: var a = 7; print(a / 2, a / 2 * 1.5);",
    ]),
    "constant-index": ([
        "dl: int v[3]; print(v[3]);", "pyr: Int v[3]; v[1 + 2] = 1; Escrever(v);",
        "brl: VAZIO FUNCAO f() { IMPRIMIR(v[5]); } @@ INTEIRO v[5]; f();",
        "mr: var v: int[]; print(v[-1]);",
    ], [
        "dl: int n = 9, v[n], w[3]; print(v[8] + w[2]);", "mr: var v = [1]; v[5] = 1; print(v);",
        "brl: VAZIO FUNCAO f() { IMPRIMIR(v[4]); } @@ INTEIRO v[5]; f();",
    ]),
    "zero-divisor": ([
        "dl: print(1 mod 0);", "dl: int x = 1; x /= 0;", "pyr: Float x; Escrever(x / 0.0);",
        "brl: IMPRIMIR(1 / (2 - 2));", "mr: print(1 / 0);", "nome: prt(1 % 0);",
    ], ["mr: print(1.0 / 0.0, 0 / 1, 1 / 0.5);"]),
    "endless-loop": ([
        "dl: int i, j; while (i < 3) { j += 1; }",
        "pyr: Funcao Vazio f() Initiate Escrever(1); Halt @@ Int i; "
        "Enquanto (i < 3) Initiate f(); Halt",
        "brl: INTEIRO i = 0; FAZER { IMPRIMIR(i); } ENQUANTO (i < 3);",
        "mr: var i = 0; while (i < 3) begin var i = 5; i = i + 1; end",
        "nome: int i; int j; for (i = 0; i < 3; j = j + 1) { prt(i); }",
        "nome: int i; for (i = 9; i > 0; i = i + 1) { prt(i); }",
        "brl: INTEIRO n = 3; ITERADOR(INTEIRO i = 0, i < n, i = i - 1) { IMPRIMIR(i); }",
    ], [
        "dl: int i; while (i < 3) { read(i); }", "dl: bool on = true; while (on) { break; }",
        "dl: int g; func void f() { g += 1; } @@ while (g < 3) { f(); }",
        "mr: def f(var i: int): boolean begin return false; end @@ var i = 0; "
        "while (f(i)) begin print(i); end while (i < 3) begin return 1; end",
        "pyr: Funcao Vazio f(Int a[], Int b[]) Initiate Enquanto (a[0] < 3) Initiate "
        "b[0] = 3; Halt Halt @@ Int v[1]; Enquanto (v[0] < 3) Initiate f(v, v); Halt",
        "nome: int i; for (i = 0; i < 3; i = i + 1) { prt(i); }",
    ]),
    "no-short-circuit": ([
        f"dl: {ARRAY} print(i < n and v[i] > 0);", f"dl: {ARRAY} print(i >= 5 or v[i] > 0);",
        f"dl: {ARRAY} print(j > 0 and n > 1 and v[j - 1] > 0);",
        f"dl: {ARRAY} print(j >= n and v[j - n] > 0);",
        "nome: int n; scn(n); prt((n != 0) & (9 / n > 1));",
    ], [
        f"dl: {ARRAY} print(i < j and v[i] == v[j]); print(i <> j and v[i] > 0);",
        f"dl: {ARRAY} print(i > 0 and v[i] > 0); print(i < 3 and v[i] > 0);",
        f"dl: {ARRAY} print(n > 1 and 9 mod n == 0); print(n > 0 and v[i] > 0);",
        "pyr: Int v[5]; Int i; Ler(i); Escrever(i < 5 & v[i] > 0);",
    ]),
    "chained-comparison": ([
        "nome: int x; scn(x); prt(1 < x < 10);", "nome: int x; scn(x); prt(x > 1 & x < 10);",
        "nome: int x; scn(x); prt(x == 1 | 7);",
        "nome: int x; scn(x); prt(x == 1 | 6 | 7);",
    ], ["nome: int x; scn(x); prt((1 < x) < 10); prt(1 < x == x < 10);"]),
    "lost-write": ([
        f'dl: func void f(int v[]) {{ {SORT} print("done"); }} @@ f([3, 2, 1]);',
        "brl: VAZIO FUNCAO f(INTEIRO v[]) { INTEIRO t = v[0]; v[0] = v[1]; v[1] = t; } "
        "@@ f([1, 2]);",
        "mr: def f(var v: int[]): int begin v[0] = v[0] + 1; return 1; end @@ print(f([1]));",
    ], [
        f"dl: func int f(int v[]) {{ {SORT} return v; }} @@ print(f([3, 2, 1]));",
        f"dl: func void f(int v[]) {{ {SORT} print(v); }} @@ f([3, 2, 1]);",
        f"dl: int g; func void f(int v[]) {{ {SORT} g = v[1]; }} @@ f([3, 2, 1]); print(g);",
        "dl: func void f(int v[], int n) { if (n == 2) { print(v); return; } v[n] = 1; "
        "f(v, n + 1); v[n] = 0; } @@ f([0, 0], 0);",
        "brl: VAZIO FUNCAO f(INTEIRO v[]) { v[0] = 2; INTEIRO t = v[0]; } @@ f([1]); IMPRIMIR(t);",
        "pyr: Funcao Vazio f(Int v[]) Initiate v[0] = 1; Halt @@ f([0]);",
    ]),
    "shared-variable": ([
        "brl: " + RECURSIVE.format(body) for body in (
            "INTEIRO a = f(n - 1); INTEIRO b = f(n - 2); RETORNE a + b;",
            "INTEIRO a = n; RETORNE f(n - 1) * a + a;",
            "ITERADOR(INTEIRO i = 0, i < n, i = i + 1) { IMPRIMIR(f(i)); } RETORNE 0;")
    ], [
        *("brl: " + RECURSIVE.format(body) for body in (
            "INTEIRO a = f(n - 1); RETORNE a * n;", "INTEIRO a = n; RETORNE a * f(n - 1);",
            "INTEIRO base = 10; RETORNE f(n - 1) * base;",
            "INTEIRO a = n; SE (a > 3) { RETORNE f(a - 1); } RETORNE a;",
            "INTEIRO a = n; SE (a > 3) { f(a - 1); } SENAO { IMPRIMIR(a); } RETORNE 0;")),
        "dl: func int f(int n) { int a = n; if (n < 2) { return 1; } return f(n - 1) * a; } "
        "@@ print(f(3));",
    ]),
}


class Warnings(SnippetTest):
    def test_each_mistake_draws_its_warning_with_help(self) -> None:
        for code, (mistakes, _) in CASES.items():
            for snippet in mistakes:
                with self.subTest(snippet):
                    found = self.diagnostics(snippet, "--strict")
                    self.assertEqual([(each["severity"], each["code"]) for each in found],
                                     [("warning", code)])
                    self.assertTrue(found[0]["notes"])

    def test_ordinary_programs_draw_none(self) -> None:
        for _, ordinary in CASES.values():
            for snippet in ordinary:
                with self.subTest(snippet):
                    self.assertEqual(self.codes(snippet), [])

    def test_the_benchmark_kernels_draw_none(self) -> None:
        kernels = [str(path) for path in (ROOT / "tests/bench/kernels").rglob("*")
                   if path.suffix[1:] in FRAMES]
        result = self.educ("--check", *kernels)
        self.assertEqual((result.status, result.stderr), (0, ""))

    def test_an_error_holds_them_back_but_a_nonstandard_form_does_not(self) -> None:
        self.assertEqual(self.codes("nome: int x; prt(other);"), ["undeclared-name"])
        self.assertEqual(self.codes("nome: int x = 1;", "--strict"),
                         ["nonstandard-declaration", "unused-variable"])

    def test_a_variable_in_an_ignored_index_is_used(self) -> None:
        snippet = ("pyr: Funcao Vazio f(Int w[]) Initiate Escrever(w); Halt @@ "
                   "Int v[3]; Int n = 3; f(v[n]);")
        self.assertEqual(self.codes(snippet), ["nonstandard-argument"])


class NoWarn(SnippetTest):
    THREE = "nome: int x = 1; prt(1 / 0);"

    def test_each_code_can_be_silenced(self) -> None:
        for code, (mistakes, _) in CASES.items():
            self.assertEqual(self.codes(mistakes[0], f"--no-warn={code}"), [])

    def test_codes_add_up_in_a_list_or_in_several_flags(self) -> None:
        for flags in (["--no-warn=zero-divisor,nonstandard-declaration"],
                      ["--no-warn=zero-divisor", "--no-warn", "nonstandard-declaration"]):
            self.assertEqual(self.codes(self.THREE, *flags), ["unused-variable"])

    def test_it_silences_no_error(self) -> None:
        self.assertIn("nonstandard-declaration",
                      self.codes(self.THREE, "--strict", "--no-warn=nonstandard-declaration"))

    def test_what_is_no_warnings_code_is_refused(self) -> None:
        name = self.write(*program(self.THREE))
        for code in "unused", "undeclared-name":
            self.assert_refused(self.educ(f"--no-warn={code}", name), code, "unused-variable")

    def test_the_cache_does_not_bring_a_silenced_warning_back(self) -> None:
        name = self.write(*program("nome: int x;"))
        self.assertIn("[unused-variable]", self.educ(name).stderr)
        self.assertEqual(self.educ("--no-warn=unused-variable", name).stderr, "")


class DiscardedResult(SnippetTest):
    def test_the_help_overwrites_no_counter(self) -> None:
        [warning] = self.diagnostics("dl: func int f(int n) { return n * n; } @@ "
                                     "int x; repeat x from 1 to 5 { f(x); }")
        self.assertIn("`y = f(x)`", str(warning))
