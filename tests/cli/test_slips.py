"""Mistakes of a token or two, in every language: what is said, shown and repaired."""
from cli.snippets import SnippetTest, program

# A case is written once, in the words of the first row.
WORDS = """PRINT    IF  {        }    JOIN INTEGER
     dl    print    if  {        }    +    int
     pyr   Escrever Se  Initiate Halt @    Int
     brl   IMPRIMIR SE  {        }    &    INTEIRO
     mr    print    if  begin    end  +    var
     nome  prt      iff {        }    ?    int"""
GENERIC, *ROWS = (row.split() for row in WORDS.splitlines())
ALL = " ".join(row[0] for row in ROWS)

# The languages, the mistake, some words of its message, and the guess shown, if any.
NAMED = [
    ("dl brl", 'PRINT("a" n "b");', "to join", 'PRINT("a" JOIN n JOIN "b");'),
    ("dl brl", 'PRINT("a" n + 1);', "to join", None),
    ("pyr mr", 'PRINT("a" n);', "to join", None),
    ("nome", 'PRINT("a" n);', "cannot join", None),
    (ALL, "n = 2 (n + 1);", "is missing between `2` and `(`", None),
    (ALL, "INTEGER nota = 1;\nn = nota n;", "is missing between `nota` and `n`", None),
    ("dl pyr brl mr", 'PRINT("a JOIN n);', "no closing", 'PRINT("a " JOIN n);'),
    ("pyr mr", 'PRINT("a:, n);', "no closing", 'PRINT("a:", n);'),
    (ALL, 'PRINT(a");', "no closing", None),
    (ALL, 'PRINT("a JOIN n JOIN " b");', "no closing", None),
    (ALL, r'PRINT("c:\");', "backslash", r'PRINT("c:\\");'),
    (ALL, 'PRINT("a "b" c");', "inside a text", r'PRINT("a \"b\" c");'),
    (ALL, "PRINT(Olá meu mundo);", "double quotes", 'PRINT("Olá meu mundo");'),
    ("dl pyr brl nome", "n = 1,000,000;", "thousands", "n = 1000000;"),
    ("dl brl nome", "PRINT(1.500,50);", "point", "PRINT(1500.50);"),
    ("dl pyr brl mr", "PRINT((2,5 - 1,5));", "point", "PRINT((2.5 - 1.5));"),
    ("dl pyr brl nome", "n = 2,5;", "point", None),
    ("pyr brl nome", "n =+ 2;", "`=+`", "n = n + 2;"),
    ("dl", "n =* 2 + 1;", "`=*`", "n *= 2 + 1;"),
    (ALL, "n == 2;", "to store", "n = 2;"),
    (ALL, "n = n++;", "no `++`", None),
    ("dl pyr mr nome", "INTEGER a-b = 1;\na-b = 2;", "hyphen", None),
    (ALL, "IF (n > 1);\n  n = 2;", "does not belong", "IF (n > 1) {\n  n = 2;\n}"),
    ("pyr mr", "PRINT(n; 1; 2);", "commas", "PRINT(n, 1, 2);"),
    ("mr", "IF (n > 1 and < 5) { n = 2; }", "each side", None),
    ("dl", "n = n // 2;", "starts a comment", "n = n div 2;"),
    ("mr", "PRINT(n // 2);", "starts a comment", None),
    ("pyr", "n = n // 2", "writes `/`", None),
    ("pyr brl mr nome", "n = n div 2;", "writes `/`", None),
    ("dl", "PRINT(-n ^ 2);", "`**`", "PRINT(-(n ** 2));"),
    ("nome", 'println("a");', "`prt`", r'prt("a\n");'),
    ("nome", "println(n);", "`prt`", r'prt(n); prt("\n");'),
    (ALL, "n = (n + 1 / 2;", "`)` is missing", None),
    (ALL, "n = n + 1) / 2;", "`)`", None),
    (ALL, "n = n x (2);", "is missing between `n` and `x`", None),
    (ALL, "INTEGER my mark = 2;", "no space", None),
    (ALL, "IF (n > 1) && (n < 3) { n = 2; }", "ends the condition", None),
    ("dl mr", "n = n // people;", "starts a comment", None),
    ("dl mr", "n //= 2;", "starts a comment", None),
    ("dl", "IF (n > 0 && 9 / n > 1) { n = 2; }", "`and`", None),
    ("dl", "int v[2];\nIF (n > 1 || v[n] != 0) { n = 2; }", "`or`", None),
    (ALL, 'PRINT("Total: n);', "no closing", None),
    (ALL, 'PRINT("Type n);', "no closing", 'PRINT("Type n");'),
    (ALL, "IF (n > 1)\nn = 2;\nn = 3;", "the body must go", None),
    ("mr", 'PRINT("a" & n);', "`+`", 'PRINT("a" + n);'),
    ("dl", "n = 1 + else;", "expected", None),
]
REPAIRED = [
    (ALL, 'PRINT("a b);', 'PRINT("a b");'),
    (ALL, "PRINT(´a b´);", 'PRINT("a b");'),
    (ALL, "PRINT(''ab'');", 'PRINT("ab");'),
    (ALL, "n = n × 4 ÷ 2;", "n = n * 4 / 2;"),
    (ALL, "n = 2.000.000;", "n = 2000000;"),
    ("pyr", "n = 8 / n ** 2;", "n = 8 / (n ^ 2);"),
    ("pyr", "n *= n mod 2;", "n = n * (n % 2);"),
    ("pyr", "IF (n > 1 || n > 2 && n > 3) { n = 2; }", "IF (n > 1 | (n > 2 & n > 3)) { n = 2; }"),
    ("mr", "IF (!true == false) { n = 2; }", "IF ((not true) == false) { n = 2; }"),
]


def snippet(extension, code):
    words = next(row[1:] for row in ROWS if row[0] == extension)
    code = "INTEGER n = 3;\n" + code
    for generic, word in zip(GENERIC, words):
        code = code.replace(generic, word)
    if extension == "nome":
        code = code.replace("int n = 3;", "int n; n = 3;")
    return f"{extension}: " + "\n".join("  " + line for line in code.split("\n"))


def edited(text, edits):
    lines = text.split("\n")
    for edit in reversed(edits):
        line = lines[edit["line"] - 1]
        lines[edit["line"] - 1] = (line[:edit["column"] - 1] + edit["text"]
                                   + line[edit["end_column"] - 1:])
    return "\n".join(lines)


class Slips(SnippetTest):
    def only_error(self, code):
        errors = [each for each in self.diagnostics(code) if each["severity"] == "error"]
        self.assertEqual(len(errors), 1, errors)
        return errors[0]

    def test_a_slip_with_no_sure_repair_is_named_and_left_alone(self):
        for extensions, wrong, words, guess in NAMED:
            for extension in extensions.split():
                with self.subTest(language=extension, wrong=wrong):
                    name, text = program(snippet(extension, wrong))
                    error = self.only_error(snippet(extension, wrong))
                    self.assertIn(words, error["message"])
                    self.assertEqual(edited(text, error["fixes"]),
                                     program(snippet(extension, guess or wrong))[1])
                    self.assertEqual(self.educ("fix", name).stdout, text)

    def test_a_slip_whose_meaning_is_known_is_repaired(self):
        for extensions, wrong, right in REPAIRED:
            for extension in extensions.split():
                with self.subTest(language=extension, wrong=wrong):
                    name = self.write(*program(snippet(extension, wrong)))
                    self.assertEqual(self.output("fix", name),
                                     program(snippet(extension, right))[1])

    def test_a_loop_whose_step_looks_like_its_limit_is_not_rewritten(self):
        name, text = program("pyr: Loop (Int i = 1, 20, 2) Initiate Escrever(i); Halt")
        self.assertEqual(self.educ("fix", self.write(name, text)).stdout, text)

    def test_an_end_is_not_placed_among_lines_that_are_not_indented(self):
        error = self.only_error("dl: int n;\nwhile (n < 2) {\nn = n + 1;\nprint(n);")
        self.assertEqual((error["code"], error["fixes"]), ("missing-block-mark", []))

    def test_an_end_that_comes_too_early(self):
        for extension in ("dl", "pyr", "brl", "mr"):
            with self.subTest(language=extension):
                error = self.only_error(snippet(extension, "IF (n > 1) {\n  n = 2;\n}\n}\nn = 4;"))
                self.assertIn("too early", error["message"])
