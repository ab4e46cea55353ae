"""The repairs that need names or types. In a snippet, «a|b» is the mistake a and its repair b."""
import re

from cli.snippets import BODY_LINE, TOP_LINE, SnippetTest, program

MISTAKE = re.compile("«(.*?)\\|(.*?)»")
SURE = {
    "undeclared-name": [
        "nome: int total; «totla|total» = 1; prt(total + «totla|total»);",
        "nome: int «ttoal|total»; total = 1; prt(total);",
        "mr: for (var «idnex|index» = 0, 3) begin print(index); end",
        "dl: func int «duoble|double»(int x) { return 2 * x; } @@ print(double(double(1)));",
        "dl: func int f(int «vlaue|value») { return value; } @@ print(f(1));",
        "dl: func int f(int items[]) { return «itmes|items»; } @@ int v[1] = f([1]); print(v);",
        "brl: VAZIO FUNCAO f() { INTEIRO count; } VAZIO FUNCAO g() { INTEIRO count; } @@ "
        "INTEIRO «cuont|count»; count = 1; IMPRIMIR(count);",
        "brl: INTEIRO n = 1; IMPRIMIR(«n-1|n - 1»);",
        "dl: «pirnt|print»(1);", "mr: print(«ture|true»);", "pyr: Escrever(«Vedrade|Verdade»);",
        "mr: def f(): int begin «retrun|return»(1); end @@ print(f());",
    ],
    "letter-case": [
        "nome: int total; prt(«Total|total»);", "mr: print(«True|true»);",
        "pyr: «escrever|Escrever»(1);", "brl: VAZIO FUNCAO show() { } @@ «Show|show»();",
    ],
    "foreign-spelling": [
        "nome: prt(«true|1»);", "brl: IMPRIMIR(«false|FALSO»);", "pyr: Escrever(«None|Nulo»);",
        'pyr: «print|Escreverpl»("a");', 'mr: «printf|print»("%d", 1);',
        "dl: int x; «leia|read»(x);", 'brl: «printf|IMPRIMIR»("a");', "mr: print(«str|String»(1));",
    ],
    "chained-comparison": [
        "dl: int x; print(1 < x«| and x» < 10);", "pyr: Int x; Escrever(1 < x«| & x» < 10);",
        "brl: INTEIRO x; IMPRIMIR(1 < x«| E x» < 10);", "mr: var x = 1; print(1 < x«| and x» < 9);",
        "pyr: Int x; Escrever(x == 0 | «1 < x < 9|(1 < x & x < 9)»);",
        "mr: var x = 1; print(not «1 < x < 9|(1 < x and x < 9)»);",
    ],
    "outside-loop": ["dl: switch 1 { case 1: print(1);« break;|» case 2: print(2);« break;|» }"],
    "quoted-name": [
        'dl: int age; read(«"AGE"|AGE»);', 'pyr: Int v[2]; Ler(«"v[0]"|v[0]»);',
        "brl: INTEIRO x; LER(INTEIRO, «'x'|x»);", 'mr: var x: int; input(«"x"|x»);',
        'nome: int x; scn(«"x"|x»);',
    ],
    "bad-input-target": ['dl: int x; read(«"%d", |»x);'],
    "type-mismatch": [
        """mr: var s: string = «'a'|"a"»;""", """dl: char c = «"a"|'a'»;""",
        """pyr: Str s = «'a'|"a"»;""", """nome: chr c; c = «"a"|'a'»;""",
    ],
    "bad-operand": ["""dl: string s; print(s == «'a'|"a"»);"""],
    "decimal-comma": [
        "dl: print(3«,|.»5);", "brl: IMPRIMIR(2 * 3«,|.»5);", 'nome: prt("%f", 3«,|.»5);',
        "mr: var x = 3«,|.»5;", "pyr: Float v[2] = [1«,|.»5, 2«,|.»5];",
        "pyr: Funcao Vazio f(Float x) Initiate Escrever(x); Halt @@ f(3«,|.»5);",
    ],
}
# One error each, which `educ fix` leaves to the programmer, and a part of its help.
UNSURE = {
    "pyr: Float B = 6.0; Escrever((B + b) / 2);": "`Float b;`",
    "pyr: Int R = 2; Escrever(R); Escrever(r);": "`Int r;`",
    "pyr: Int Base = 2; Int sum = Base + base;": "`Int base;`",
    "pyr: Int media = 7; Escrever(medida);": "`media`",
    "pyr: Int m; m = int(input());": "Ler(x)", "brl: INTEIRO m; m = int(input());": "LER(",
    "mr: for (var x = 0.5, 2, 0.5) begin print(x); end": "`while`",
    "nome: int nota1; prt(nota1 + nota2);": "`int nota2;`",
    "nome: int sideA; sideB = sideA; prt(sideB);": "`sideA`",
    "nome: prt(late); int late;": "move this above",
    "nome: iff (1) { int inner; } prt(inner);": "inside its block",
    "dl: func void f() { int own; } @@ print(own);": "another function",
    'dl: printf("%d", 1);': "no formats", "brl: INTEIRO x; leia(x);": "LER(INTEIRO, x)",
    "pyr: Int x = input();": "Ler(x)", "mr: print(len(args));": "length",
    "dl: print(pow(2, 3));": "**", "dl: int v[2]; print(v(0));": "v[...]",
    "dl: func void f(int x) { } @@ f(3,5);": "defined here",
    "dl: int x; print(x == 1 or 2);": "whole comparison", "dl: print(not 1 == 1);": "parentheses",
    "brl: INTEIRO x; IMPRIMIR(x > 1 & x < 5);": "`E`", 'brl: CARACTERE c = "abc";': "CARACTERES",
    'nome: int x; x = "abc";': "only be printed", "pyr: Int v[2]; v = 3;": "v[0]",
    "pyr: Str s = 5;": "@ x", "nome: int x; int x;": "another name",
    'pyr: Str rato = "a"; Escrever(rato, prato);': "`Str prato;`",
    "mr: var n = 1; N = 2.5; print(n, N);": "`var N: float;`",
    "brl: LER(FLUTUANTE, peso);": "`FLUTUANTE peso;`", 'dl: nome = "Ana";': "`string nome;`",
    "dl: int cidade; print(idade);": "`int idade;`", "brl: IMPRIMIR(Ola);": '`"Ola"`',
    "dl: char c; print(c == s);": "in quotes", "dl: int a; print(a <> 1 <> 2);": "(a <> 2)",
    "dl: real x; repeat x from 0 to 1 step 0.5 { }": "`while`", "dl: int x = 2.5;": "`real`",
    "mr: var d = 2.0; print(sqrt(d + 1));": "(r + (d + 1) / r)", "mr: print(round(2.5));": "Int(",
    "brl: INTEIRO x; IMPRIMIR(abs(x - 1));": "`(x - 1) < 0`", "brl: IMPRIMIR(pow(2, 8));": "`8`",
    "pyr: Int v[4]; Escrever(len(v));": "4 elements", "dl: print(max(1, 2));": "`1 > 2`",
}
# One error each, whose guess makes a program that prints this.
GUESSES = {
    "dl: print(2 * sqrt(7 + 9));": "8.0\n", "pyr: Escrever(3 * pow(1 + 1, 3));": "24",
    'dl: print("Sum: ", 2 + 3);': "Sum: 5\n", "dl: print(2, 3);": "2 3\n",
    'brl: IMPRIMIR("Less: ", 2 < 3);': "Less: VERDADE", 'dl: print("Left: " + 5 - 3);': "Left: 2\n",
    r'dl: printf("%d%% of %.1f\n", 1 + 1, 2.5);': "2% of 2.5\n", 'pyr: print("a", 1);': "a 1\n",
    'brl: escreval("a", 1); escreval("b");': "a1\nb\n", r'mr: printf("a\n");': "a\n",
    "dl: int d = 7; print(d == 1 or 7);": "true\n",
    'dl: func void f(string s, int n) { print(s + n); } @@ f(1, "a");': "a1\n",
}


class Repairs(SnippetTest):
    def test_one_mistake_gives_one_error_and_is_repaired(self) -> None:
        for code, snippets in SURE.items():
            for snippet in snippets:
                with self.subTest(snippet):
                    wrong = MISTAKE.sub(r"\1", snippet)
                    line = TOP_LINE if snippet.index("«") < snippet.find("@@") else BODY_LINE
                    found = self.diagnostics(wrong)
                    self.assertEqual([(each["code"], each["line"]) for each in found],
                                     [(code, line)])
                    name, right = program(MISTAKE.sub(r"\2", snippet))
                    self.assertEqual(self.output("fix", name), right)

    def test_a_guess_does_what_was_meant(self) -> None:
        for snippet, meant in GUESSES.items():
            with self.subTest(snippet):
                [error] = self.diagnostics(snippet)
                name, text = program(snippet)
                lines = text.split("\n")
                for edit in reversed(error["fixes"]):
                    line = lines[edit["line"] - 1]
                    lines[edit["line"] - 1] = (line[:edit["column"] - 1] + edit["text"]
                                               + line[edit["end_column"] - 1:])
                self.write(name, "\n".join(lines))
                self.assertEqual(self.output("--backend=interp", name), meant)

    def test_a_doubt_gets_help_and_no_edit(self) -> None:
        for snippet, mention in UNSURE.items():
            with self.subTest(snippet):
                found = self.diagnostics(snippet)
                self.assertEqual(len(found), 1, found)
                self.assertIn(mention, str(found[0]["notes"]))
                name, text = program(snippet)
                self.assertEqual(self.educ("fix", name).stdout, text)

    def test_the_checkers_nonstandard_forms_are_made_standard(self) -> None:
        for snippet in ("dl: int v«[]|[2]» = [1, 2]; print(v);",
                        "nome: chr c; c = «a|'a'»; prt(c);",
                        "pyr: Funcao Vazio f(Int v«[3]|[]») Initiate Escrever(v); Halt @@ "
                        "Int w[3]; f(«w[3]|w»);"):
            name = self.write(*program(MISTAKE.sub(r"\1", snippet)))
            self.assertEqual(self.output("fix", name), program(MISTAKE.sub(r"\2", snippet))[1])
