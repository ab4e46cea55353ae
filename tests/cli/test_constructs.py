"""Whole constructs from other languages: one error each, and an edit only if it is sure."""
import json
from string import Template

from cli.support import EducTest
from cli.test_plugins import built

# How each language writes the parts of a case that are not its mistake. `tiny` is the template.
KEYS = "print read begin end if else int n function".split()
WORDS = {
    "dl": "print,read,{,},if,else,int,int n = 3;,func int f(int x)",
    "pyr": "Escreverpl,Ler,Initiate,Halt,Se,SeNao,Int,Int n = 3;,Funcao Int f(Int x)",
    "brl": "IMPRIMIR,LER,{,},SE,SENAO,INTEIRO,INTEIRO n = 3;,INTEIRO FUNCAO f(INTEIRO x)",
    "mr": "print,input,begin,end,if,else,int,var n: int = 3;,def f(var x: int): int",
    "nome": "prt,scn,{,},iff,els,int,int n; n = 3;,int f(int x)",
    "tiny": "println,read,{,},if,else,int,var n: int = 3;,fun f(x: int): int",
}
FRAMES = {
    "dl": "pgm\n{top}\nmain {{\n{body}\n}}\nend_pgm\n",
    "pyr": "{top}\nFuncao Vazio Central() Initiate\n{body}\nHalt\n",
    "brl": "{top}\nVAZIO FUNCAO PRINCIPAL() {{\n{body}\n}}\n",
    "mr": "{top}\ndef init(var args: string[]): int begin\n{body}\nreturn 0;\nend\n",
    "nome": "{top}\n{body}\n",
    "tiny": "{top}\nfun main(): void {{\n{body}\n}}\n",
}
ALL = " ".join(WORDS)
WITH_FOR = "dl pyr brl mr nome"
WITH_FUNCTIONS = "dl pyr brl mr tiny"
COUNTING = "dl pyr mr"

# The languages, the statements, and what they print once repaired, without white space.
REPAIRED = [
    (WITH_FOR, "for (int i = 0; i < n; i++) $begin $print(i); $end", "012"),
    (WITH_FOR, "for (int i = 1; i <= n - 1; ++i) $begin $print(i); $end", "12"),
    (WITH_FOR, "for (int i = 6; i > 0; i -= 2) $begin $print(i); $end", "642"),
    (WITH_FOR, "for (int i = n; i >= 0; i = i - 1) $begin $print(i); $end", "3210"),
    (WITH_FOR, "for i in range(n):\n  $print(i);\n$print(9);", "0129"),
    (WITH_FOR, "for i in range(n, 0, -1):\n  for j in range(1, 3):\n    $print(i * j);", "362412"),
    (WITH_FOR, "para i de 1 ate 5 passo 2 faca\n  $print(i);\nfimpara", "135"),
    (WITH_FOR, "for i := n downto 1 do $begin $print(i); $end", "321"),
    ("brl", "do { n = n - 1; } while (n > 5);\nIMPRIMIR(n);", "2"),
    (ALL, "if n > 5:\n  $print(1);\nelif n > 1:\n  $print(2);\nelse:\n  $print(3);", "2"),
    (ALL, "while n > 0:\n  n = n - 1;\n  $print(n);\n$print(7);", "2107"),
    (ALL, "se n > 5 entao\n  $print(1);\nsenao\n  $print(2);\nfimse", "2"),
    ("pyr brl mr tiny", "$int a, b = 2;\n$print(a + b);", "2"),
    (ALL, "var a, b: integer;\n$print(a + b);", "0"),
    ("dl pyr brl nome tiny", "let a = 2;\n$print(a);", "2"),
    (WITH_FUNCTIONS, "$int[] v = [4, 5];\n$print(v[1]);", "5"),
    (ALL, 'n = $read("N:");\n$print(n);', "N:7"),
    (ALL, "$int m = $read();\n$print(m);", "7"),
    (ALL, 'scanf("%d", &n);\n$print(n);', "7"),
    (ALL, "cin >> n;\n$print(n);", "7"),
    ("brl", "LER(n);\nIMPRIMIR(n);", "7"),
    (ALL, "System.out.println(n);", "3"),
    (WITH_FUNCTIONS, '$print(f"n={n}!");', "n=3!"),
    (WITH_FUNCTIONS, "void show(int a) $begin $print(a); $end@@show(n);", "3"),
]

# The languages, the statements, and a piece of the one error or of its help.
LEFT_ALONE = [
    (COUNTING, "for (int i = 0; i < n; i++) $begin n = n - 1; $end", "as in C"),
    (COUNTING, "for (int i = 0; i < 2.5; i++) $begin $print(i); $end", "as in C"),
    (COUNTING, "for (int n = 1; n < 9; n = n * 2) $begin $print(n); $end", "n = n * 2;"),
    (WITH_FOR, "for n in range(2):\n  $print(n);\n$print(n);", "as in Python"),
    (WITH_FOR, "for i in range(5):\n  i = i + 1;", "as in Python"),
    ("dl brl nome", "for (int n = 0; n < 2; n++) $begin $print(n); $end", "loop"),
    ("tiny", "for (int i = 0; i < n; i++) { println(i); }", "while (i < n) { ... i = i + 1; }"),
    (WITH_FUNCTIONS, "for x in v $begin $print(x); $end", "x = v[i];"),
    ("dl pyr mr nome tiny", "do $begin n = n - 1; $end while (n > 0);", "again = n > 0;"),
    (ALL, "repeat\n  n = n - 1;\nuntil n < 0;", "(n < 0)"),
    ("dl pyr mr nome tiny", "$if (n > 5) $begin $end $else (n < 5) $begin $end", "no condition"),
    ("dl", "switch n { case 1, 2: print(n); }", "only one value"),
    ("pyr brl mr nome tiny", "switch (n) $begin case 1: $print(1); $end", "(n == 1)"),
    (ALL, "n = n > 1 ? 4 : 5;", "n = 4;"),
    (ALL, "n = 4 if n > 1 else 5;", "(n > 1)"),
    (ALL, "n = v.size();", "the length of `v`"),
    (ALL, 'cout << "n" << n << endl;', "no `cout`"),
    (ALL, "import math", "no libraries"),
    ("dl mr", "#include <math.h>", "no libraries"),
    (ALL, "const int top = 3;", "no `const`"),
    (ALL, "struct point $begin int x; $end;", "each field"),
    ("dl pyr brl nome tiny", "n, m = 1, 2;", "one variable only"),
    (WITH_FUNCTIONS, "$int m[2][2];\nm[1][1] = n;", "no matrices"),
    (WITH_FUNCTIONS, "$function $begin $end", "inside another"),
    (WITH_FUNCTIONS, "def twice(a):\n  return a * 2\n@@$print(n);", "its type"),
    (WITH_FUNCTIONS, "$print(1);@@$print(n);", "outside any function"),
    (ALL, "n + 1 = n;", "n = n + 1;"),
    ("dl pyr", "n = n\u00b2;", "2`"),
    ("dl", "n = n * 10%;", "percentage"),
    (ALL, "5 = n;", "n = 5;"),
    (ALL, "n = 2(n + 1);", "a product needs its `*`"),
    ("mr", "var top = 3;@@$print(top);", "no global variables"),
    ("nome", "int v[3];\nv[0] = 1;", "no arrays"),
    ("nome", "string name;", "no string variables"),
    ("nome", "n = sqrt(n);", "no functions"),
    ("nome", "int main() { prt(1); }", "no `main`"),
]

FOREIGN_PROGRAMS = {
    "C": '#include <stdio.h>\nint main(void) {\n  printf("%d", 1);\n  return 0;\n}\n',
    "C++": "using namespace std;\nint main() {\n  cout << 1;\n}\n",
    "Python": "k = int(input())\nif k > 1:\n    print(k, end='')\n",
    "Java": "public class A {\n  public static void main(String[] a) {\n  }\n}\n",
    "Pascal": "program a;\nbegin\n  writeln(1);\nend.\n",
    "Portugol Studio": "programa\n{\n  funcao inicio()\n  {\n    escreva(1)\n  }\n}\n",
}


class ConstructTest(EducTest):
    def flags(self, language):
        return [f"--plugin={built() / 'tiny.so'}"] if language == "tiny" else []

    def file(self, language, code):
        words = dict(zip(KEYS, WORDS[language].split(",")))
        top, _, body = Template("$n\n" + code if "@@" not in code else code.replace(
            "@@", "@@$n\n")).substitute(words).rpartition("@@")
        return self.write(f"a.{language}", FRAMES[language].format(top=top, body=body))

    def only_error(self, language, name):
        """The text of the one error, with its notes."""
        result = self.educ(*self.flags(language), "--check", "--diagnostics=json", name)
        said = [json.loads(line) for line in result.stderr.splitlines()]
        errors = [each for each in said if each["severity"] == "error"]
        self.assertEqual(len(errors), 1, errors)
        return " ".join(each["message"] for each in [errors[0], *errors[0]["notes"]])

    def assert_untouched(self, language, name):
        before = self.read(name)
        self.educ(*self.flags(language), "fix", "--write", name)
        self.assertEqual(self.read(name), before)

    def assert_repaired(self, language, name, printed):
        self.only_error(language, name)
        self.output(*self.flags(language), "fix", "--write", name)
        output = self.output(*self.flags(language), "--backend=interp", name, stdin="7\n")
        self.assertEqual("".join(output.split()), printed, self.read(name))


class Constructs(ConstructTest):
    def test_a_sure_repair_keeps_the_meaning(self):
        for languages, code, printed in REPAIRED:
            for language in languages.split():
                with self.subTest(language=language, code=code):
                    self.assert_repaired(language, self.file(language, code), printed)

    def test_the_rest_is_explained_and_left_alone(self):
        for languages, code, said in LEFT_ALONE:
            for language in languages.split():
                with self.subTest(language=language, code=code):
                    name = self.file(language, code)
                    self.assertIn(said, self.only_error(language, name))
                    self.assert_untouched(language, name)

    def test_a_foreign_heading_of_the_entry_point(self):
        for language in "dl", "pyr", "brl", "tiny":
            words = dict(zip(KEYS, WORDS[language].split(",")))
            for code in ("void main(void) $begin $print(1); $end", "main() $begin $print(1); $end",
                         "def main():\n  $print(1);"):
                with self.subTest(language=language, code=code):
                    name = self.write(f"a.{language}", Template(code).substitute(words) + "\n")
                    self.assert_repaired(language, name, "1")

    def test_a_whole_foreign_program(self):
        for title, text in FOREIGN_PROGRAMS.items():
            for language in WORDS:
                with self.subTest(language=language, title=title):
                    name = self.write(f"a.{language}", text)
                    self.assertIn(f"written in {title},", self.only_error(language, name))
                    self.assert_untouched(language, name)

    def test_an_earlier_mistake_is_still_reported(self):
        name = self.file("dl", "n = 1\nn = 2;\nn = n > 1 ? 4 : 5;")
        said = self.educ("--check", "--diagnostics=json", name).stderr.splitlines()
        self.assertEqual([json.loads(line)["code"] for line in said],
                         ["missing-semicolon", "missing-feature"])
