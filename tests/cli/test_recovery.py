"""Syntax errors: one for each mistake, in both human languages, with the repair."""
import json
from pathlib import Path
from typing import Any

from cli.support import EducTest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
EXTENSIONS = {"dl": "dl", "pyragua": "pyr", "brl": "brl", "meer": "mr", "nome": "nome"}

# One program in each language. A case breaks it by replacing some text.
PROGRAMS = {
    "dl": """pgm
main {
  int i = 0; // note
  real x = 3.5;
  while (i <> 3 and not (i == 7)) {
    i = i + 1;
  }
  if (i mod 2 == 1 or true) {
    print("odd");
  } else {
    print(x);
  }
}
end_pgm
""",
    "pyragua": """Funcao Vazio Central() Initiate
    Int i = 0; # note
    Float x = 3.5;
    Enquanto (i != 3 & !(i == 7)) Initiate
        i = i + 1;
    Halt
    Se (i % 2 == 1 | Verdadeiro) Initiate
        Escreverpl("odd");
    Halt SeNao Initiate
        Escreverpl(x);
    Halt
Halt
""",
    "brl": """VAZIO FUNCAO PRINCIPAL() {
    INTEIRO i = 0; # note
    FLUTUANTE x = 3.5;
    ENQUANTO (i != 3 E NAO (i == 7)) {
        i = i + 1;
    }
    SE (i / 2 == 1 OU VERDADE) {
        IMPRIMIR("odd");
    } MAS_SE (i > 0) {
        IMPRIMIR(x);
    }
}
""",
    "meer": """def init(var args: string[]): int
begin
  var i = 0; // note
  var x = 3.5;
  while (i != 3 and not (i == 7)) begin
    i = i + 1;
  end
  if (i / 2 == 1 or true) begin
    print("odd");
  end elseif (i > 0) begin
    print(x);
  end
  return 0;
end
""",
    "nome": """int i; # note
flt x;
x = 3.5;
whl (i != 3) {
    i = i + 1;
}
iff ((i % 2 == 1) & !(i == 7)) {
    prt("odd");
} els {
    prt(x);
}
""",
}

# The right text, the wrong one, and the code. Each is tried wherever the right text appears.
REPAIRED = [
    ("i + 1;\n  }", "i + 1\n  }", "missing-semicolon"),
    ("i + 1;\n  end", "i + 1\n  end", "missing-semicolon"),
    ("i + 1;\n    }", "i + 1\n    }", "missing-semicolon"),
    ("i + 1;\n}", "i + 1\n}", "missing-semicolon"),
    ("(x);", "(x;", "missing-bracket"),
    ("(x);", "x);", "missing-bracket"),
    ('("odd")', '"odd")', "missing-bracket"),
    ("whl (i != 3) {", "whl i != 3 {", "missing-bracket"),
    ('"odd"', '"odd', "unclosed-text"),
    ("1;\n  }", "1;", "missing-block-mark"),
    ("1;\n    }", "1;", "missing-block-mark"),
    ("1;\n}", "1;", "missing-block-mark"),
    ("1;\n  end", "1;", "missing-block-mark"),
    ("1;\n    Halt", "1;", "missing-block-mark"),
    ("} els", "els", "missing-block-mark"),
    ("7)) begin", "7))", "missing-block-mark"),
    ("3) {\n    i = i + 1;\n}", "3)\n    i = i + 1;", "missing-block-mark"),
    ("\nend_pgm", "", "missing-block-mark"),
    ("while", "whlie", "misspelt-keyword"),
    ("whl", "wlh", "misspelt-keyword"),
    ("Enquanto", "Enqanto", "misspelt-keyword"),
    ("FLUTUANTE", "FLUTAUNTE", "misspelt-keyword"),
    ("end_pgm", "edn_pgm", "misspelt-keyword"),
    ("SeNao", "Senao", "letter-case"),
    ("ENQUANTO", "enquanto", "letter-case"),
    ("elseif", "ElseIf", "letter-case"),
    ("iff", "IFF", "letter-case"),
    ("3.5", "3,5", "decimal-comma"),
    ("i == 7", "i = 7", "assignment-in-condition"),
    ("whl", "while", "foreign-spelling"),
    ("while", "Enquanto", "foreign-spelling"),
    ("iff", "if", "foreign-spelling"),
    ("SE (", "if (", "foreign-spelling"),
    ("flt", "double", "foreign-spelling"),
    ("prt(x)", "printf(x)", "foreign-spelling"),
    ("elseif", "elif", "foreign-spelling"),
    ("MAS_SE", "elif", "foreign-spelling"),
    *((f"3 {word} ", "3 && ", "foreign-spelling") for word in ("and", "E", "&")),
    *((f"1 {word} ", "1 || ", "foreign-spelling") for word in ("or", "OU", "|")),
    *((f"{word} (", "! (", "foreign-spelling") for word in ("not", "NAO")),
    ("!=", "<>", "foreign-spelling"),
    ("<>", "!=", "foreign-spelling"),
    ("mod", "%", "foreign-spelling"),
    ("i = i + 1", "i++", "foreign-spelling"),
    ("i = i + 1", "++i", "foreign-spelling"),
    ("i = i + 1;\n}", "i += 1;\n}", "foreign-spelling"),
    ("// note", "# note", "foreign-spelling"),
    ("# note", "// note", "foreign-spelling"),
    ("# note", "/* note */", "foreign-spelling"),
    ("begin\n    i = i + 1;\n  end", "{\n    i = i + 1;\n  }", "foreign-spelling"),
    ("{\n    i = i + 1;\n}", "begin\n    i = i + 1;\nend", "foreign-spelling"),
]


class Recovery(EducTest):
    def errors(self, language: str, text: str, *flags: str) -> list[dict[str, Any]]:
        result = self.educ("--check", "--diagnostics=json", f"--lang={language}", *flags,
                           self.write("a", text))
        self.assertEqual(result.status, 1, result.stderr)
        diagnostics = [json.loads(line) for line in result.stderr.splitlines()]
        return [each for each in diagnostics if each["severity"] == "error"]

    def only_error(self, language: str, text: str, code: str) -> dict[str, Any]:
        english = self.errors(language, text)
        portuguese = self.errors(language, text, "--locale=pt")
        self.assertEqual([each["code"] for each in english + portuguese], [code, code], english)
        self.assertNotEqual(english[0]["message"], portuguese[0]["message"])
        return english[0]

    def test_each_slip_has_its_message_and_its_repair(self) -> None:
        for right, wrong, code in REPAIRED:
            languages = [language for language, text in PROGRAMS.items() if right in text]
            self.assertTrue(languages, right)
            for language in languages:
                with self.subTest(language=language, wrong=wrong):
                    self.only_error(language, PROGRAMS[language].replace(right, wrong, 1), code)
                    fixed = self.educ("fix", f"--lang={language}", "a").stdout
                    self.assertEqual(fixed, PROGRAMS[language])

    def test_what_a_language_lacks_is_explained_and_left_alone(self) -> None:
        for language, right, wrong, advice in [("meer", "i / 2", "i % 2", "a - a / b * b"),
                                               ("brl", "i / 2", "i % 2", "a - a / b * b"),
                                               ("meer", "i = i + 1", "break", "variable"),
                                               ("nome", ") & !", ") && !", "(a < b) & (b < c)")]:
            with self.subTest(language=language):
                text = PROGRAMS[language].replace(right, wrong)
                error = self.only_error(language, text, "foreign-spelling")
                self.assertIn(advice, json.dumps(error["notes"]))
                self.assertEqual(self.educ("fix", f"--lang={language}", "a").stdout, text)

    def test_a_bracket_that_fits_in_several_places_is_only_a_guess(self) -> None:
        text = PROGRAMS["nome"].replace("i + 1", "(i + 1 * 2")
        self.only_error("nome", text, "missing-bracket")
        self.assertEqual(self.educ("fix", "--lang=nome", "a").stdout, text)

    def test_a_shorthand_keeps_its_meaning(self) -> None:
        self.write("a.nome", "int i;\ni = 9;\ni -= 2 + 3;\nprt(i);\n")
        self.assertIn("i = i - (2 + 3);", self.educ("fix", "a.nome").stdout)

    def test_elif_where_an_else_takes_a_block(self) -> None:
        self.only_error("nome", PROGRAMS["nome"].replace("els", "elif (i)"), "foreign-spelling")
        self.assertIn("} els { iff (i) {", self.educ("fix", "--lang=nome", "a").stdout)

    def test_a_keyword_used_as_a_name_is_one_mistake(self) -> None:
        self.only_error("dl", PROGRAMS["dl"].replace("x", "step"), "reserved-word")

    def test_three_mistakes_give_three_errors(self) -> None:
        for language, text in PROGRAMS.items():
            with self.subTest(language=language):
                text = text.replace("3.5", "3.5 * * ? 2").replace("i + 1", "lost + 1")
                codes = [each["code"] for each in self.errors(language, text.replace("(x)", "(x"))]
                self.assertEqual(codes, ["unexpected-token", "undeclared-name", "missing-bracket"])

    def test_a_heading_that_is_given_up_keeps_its_block(self) -> None:
        text = PROGRAMS["dl"].replace("while (i <> 3 and not (i == 7))", "for (i = 0; i < 3)")
        self.assertIn("repeat", self.only_error("dl", text, "foreign-spelling")["message"])

    def test_a_file_in_another_language(self) -> None:
        for written, extension in EXTENSIONS.items():
            text = (EXAMPLES / written / f"primes.{extension}").read_text(encoding="utf-8")
            for language in EXTENSIONS.keys() - {written}:
                with self.subTest(written=written, language=language):
                    error = self.only_error(language, text, "wrong-language")
                    self.assertIn(f"--lang={written}", error["message"])

    def test_errors_stop_at_fifty(self) -> None:
        errors = self.errors("nome", "int i;\n" + "i = 1\n" * 200)
        self.assertEqual([each["line"] for each in errors], list(range(2, 52)))

    def test_mistakes_far_apart_in_a_long_file(self) -> None:
        errors = self.errors("nome", "int i;\n" + ("i = i + 1;\n" * 9999 + "i = 1\n") * 3)
        self.assertEqual([each["line"] for each in errors], [10001, 20001, 30001])
