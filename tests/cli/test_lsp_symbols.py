"""educ lsp: what it knows of names, keywords and constants, in whole and half-typed programs."""
import random
import re

from cli.lsp_client import Client, Refusal
from cli.support import EducTest, dl, meer
from cli.test_plugins import ROOT, WithTiny

CURSOR = "‸"
EVERYTHING = {"start": {"line": 0, "character": 0}, "end": {"line": 9999, "character": 0}}
RICH = {"textDocument": {
    "hover": {"contentFormat": ["markdown", "plaintext"]},
    "completion": {"completionItem": {"snippetSupport": True}},
    "signatureHelp": {"signatureInformation": {
        "parameterInformation": {"labelOffsetSupport": True}}},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}
FUNCTION, VARIABLE, KEYWORD, SNIPPET = 3, 6, 14, 15
EXAMPLES = sorted(path for path in ROOT.glob("examples/*/*.*")
                  if path.suffix not in (".in", ".out"))


def nome(body: str) -> str:
    return body


def brl(body: str) -> str:
    return f"VAZIO FUNCAO PRINCIPAL() {{\n{body}\n}}\n"


def pyragua(body: str) -> str:
    return f"Funcao Vazio Central() Initiate\n{body}\nHalt\n"


PROGRAMS = {"dl": dl, "mr": meer, "brl": brl, "pyr": pyragua, "nome": nome}


class Editing(EducTest):
    def setUp(self):
        super().setUp()
        self.connect(RICH)

    def connect(self, capabilities, *words, **params):
        self.client = Client(self, *words).initialize(capabilities, **params)

    def ask(self, method, extension, text, **params):
        self.uri = f"file:///a.{extension}"
        self.problems = self.client.open(self.uri, text.replace(CURSOR, ""))
        return self.client.ask(method, self.uri, text.index(CURSOR) if CURSOR in text else None,
                               **params)

    def hover(self, extension, text):
        result = self.ask("hover", extension, text)
        return result and result["contents"]["value"]

    def offers(self, extension, text, *kinds):
        return [item["label"] for item in self.ask("completion", extension, text)
                if not kinds or item["kind"] in kinds]

    def renamed(self, extension, text, name="zz"):
        edit = self.ask("rename", extension, text, newName=name)
        return self.client.edited(self.uri, edit)

    def refusal(self, extension, text, name="zz"):
        with self.assertRaises(Refusal) as caught:
            self.renamed(extension, text, name)
        self.assertEqual(caught.exception.code, -32803)
        return str(caught.exception)


class LspHover(Editing):
    def test_a_name_shows_its_declaration(self):
        self.assertEqual(self.hover("dl", dl("real Marks[2 + 3];\nprint(mar‸KS[0]);")),
                         "```dl\nreal Marks[2 + 3]\n```\n\n"
                         "Variable of type `real[]`, declared on line 3.")
        self.assertIn("var a: string", self.hover("mr", meer('var a = "x";\nprint(a‸')))
        self.assertIn("INTEIRO FUNCAO f(INTEIRO v[])", self.hover(
            "brl", "INTEIRO FUNCAO f(INTEIRO v[]) { RETORNE 1; }\n" + brl("‸f(")))
        self.assertIsNone(self.hover("dl", dl("print(no‸body);")))

    def test_a_keyword_is_told_by_its_own_language(self):
        self.assertIn("includes the limit", self.hover("dl", dl("‸repeat")))
        self.assertIn("stops before the limit", self.hover("pyr", pyragua("‸Loop")))
        self.assertIn("to 2147483647.", self.hover("dl", dl("‸int a;")))

    def test_every_keyword_on_offer_is_explained(self):
        for extension, program in PROGRAMS.items():
            for text in CURSOR, program(CURSOR), program("a = ‸"), program("a = a ‸"):
                for item in self.ask("completion", extension, text):
                    if item["kind"] == KEYWORD:
                        self.assertIn("documentation", item, extension)

    def test_constants(self):
        for expression, value in [("1 + ‸2 * 3", "7"), ("1 + 2 ‸* 3", "6"), ("-‸5", "-5"),
                                  ("(re‸al) 1", "1.0"), ('"a" ‸+ 1', '"a1"'), ("1 ‸< 2", "true")]:
            self.assertEqual(self.hover("dl", dl(f"print({expression});")).split("\n")[1], value)
        for expression in "1 div ‸0", "2147483647 ‸+ 1", "a ‸+ 1", "1 ‸+", "(fl‸oat) 1":
            self.assertIsNone(self.hover("dl", dl(f"int a; print({expression});")), expression)

    def test_a_text_cannot_close_its_fence(self):
        self.assertTrue(self.hover("dl", dl('print("``" ‸+ "`*");')).startswith(
            '````dl\n"```*"\n````\n'))

    def test_plain_text_in_portuguese(self):
        self.connect({}, locale="pt-BR")
        self.assertEqual(self.ask("hover", "dl", dl("int ‸a;"))["contents"], {
            "kind": "plaintext", "value": "int a\n\nVariável do tipo int, declarada na linha 3."})
        self.assertEqual(self.refusal("dl", dl("int ‸a;"), "if"),
                         "`if` é uma palavra reservada em DL")


class LspMentions(Editing):
    SHADOWED = dl('int a;\nif (true) {\n  int A = 1;\n  a = 2;\n}\nread(a);\nprint("😀" + ‸A);')

    def test_definition_references_and_highlights(self):
        self.assertEqual(self.ask("definition", "dl", self.SHADOWED)["range"]["start"],
                         {"line": 2, "character": 4})
        for with_declaration, lines in (True, [2, 7, 8]), (False, [7, 8]):
            found = self.ask("references", "dl", self.SHADOWED,
                             context={"includeDeclaration": with_declaration})
            self.assertEqual([place["range"]["start"]["line"] for place in found], lines)
        self.assertEqual([(self.client.text_at(self.uri, each["range"]), each["kind"])
                          for each in self.ask("documentHighlight", "dl", self.SHADOWED)],
                         [("a", 1), ("a", 3), ("A", 2)])

    def test_rename_follows_scope_and_case(self):
        for extension, text in [
                ("dl", dl('int ‸@; if (true) { int a; a = 1; } @ = 1; print("a"); // a')),
                ("mr", meer("var ‸@ = 1; var A = @;")),
                ("mr", meer("@();") + "def ‸@(): void begin var a = 1; end"),
                ("pyr", pyragua("Se (1 < 2) Initiate Int ‸@; Halt @ = 1;")),
                ("brl", "VAZIO FUNCAO f() { @ = 1; }\n" + brl("INTEIRO ‸@;"))]:
            self.assertEqual(self.renamed(extension, text.replace("@", "a")),
                             text.replace("@", "zz").replace(CURSOR, ""))
        self.assertEqual(self.renamed("dl", dl("int ‸ab; AB = aB;"), "Ab"), dl("int Ab; Ab = Ab;"))

    def test_rename_refuses(self):
        text = dl("int ‸a, b;\nif (true) {\n  int c;\n  c = a;\n}")
        for name, reason in [("WHILE", "is a keyword"), ("B", "already declared, on line 3"),
                             ("c", "`a` on line 6 would mean something else")]:
            self.assertIn(reason, self.refusal("dl", text, name))
        for name in "", "1a", "a b", "é", "x//":
            self.assertIn("not a valid name", self.refusal("dl", text, name))
        self.assertIn("not a valid name", self.refusal("brl", brl("INTEIRO ‸a;"), "a" * 33))
        self.assertIn("something else", self.refusal("dl", dl("int ‸a; zz = 1;")))
        self.assertIn("must keep its name", self.refusal("mr", meer("").replace("init", "‸init")))
        self.assertIn("not declared", self.refusal("dl", dl("‸a = 1;")))

    def test_preparing_is_announced_only_to_a_client_that_can(self):
        able = {"textDocument": {"rename": {"prepareSupport": True}}}
        for capabilities, announced in ({}, True), (able, {"prepareProvider": True}):
            client = Client(self).initialize(capabilities)
            self.assertEqual(client.capabilities["renameProvider"], announced)

    def test_prepare_rename(self):
        place = self.ask("prepareRename", "dl", dl("int total‸;"))
        self.assertEqual(self.client.text_at(self.uri, place), "total")
        with self.assertRaisesRegex(Refusal, "only a variable or a function"):
            self.ask("prepareRename", "dl", dl("i‸nt total;"))

    def test_rename_in_a_broken_file(self):
        text = dl("int ‸ab;\nprint(ab\nab = = ab +;\nif ab > { ab")
        self.assertEqual(self.renamed("dl", text), text.replace("‸", "").replace("ab", "zz"))
        for line in 'print("x, a);', "print(2 * a (1 + 2));", "} a = 1;":
            self.assertIn("line 4 may use `a`", self.refusal("dl", dl(f"int ‸a;\n{line}")))

    def test_rename_misses_no_use_whichever_token_is_lost(self):
        chance = random.Random(1)
        renames = 0
        for path in ROOT.glob("examples/*/binary_search.*"):
            if path not in EXAMPLES:
                continue
            whole = re.sub(r"(//|#).*", "", path.read_text())
            tokens = [each for each in re.finditer(r"\w+|\S", whole) if each[0] != "low"]
            for lost in chance.sample(tokens, 60):
                text = whole[:lost.start()] + " " + whole[lost.end():]
                try:
                    result = self.renamed(path.suffix[1:], text.replace(" low", " ‸low", 1))
                except Refusal:
                    continue
                renames += 1
                self.assertEqual(result, re.sub(r"\blow\b", "zz", text))
        self.assertGreater(renames, 200)

    def test_rename_spares_a_shadowing_name_whichever_token_is_lost(self):
        renames = 0
        for extension, whole in [
                ("dl", "int ‸@ = 1;\nfunc int f(int a, int n) {\nreturn n;\n}\n"
                       "main {\nif (true) {\nint b, n;\nn = 2;\n}\nprint(@);\n}"),
                ("pyr", "Int ‸@ = 1;\nFuncao Int f(Int n) Initiate\nImprimir(n);\nHalt\n"
                        + pyragua("@ = 2;")),
                ("brl", "INTEIRO ‸@ = 1;\nVAZIO FUNCAO f(INTEIRO n) {\nn = 3;\n}\n"
                        + brl("@ = 2;")),
                ("mr", meer("var ‸@ = 1;\nif (true) begin\nvar n: int;\nn = 2;\nend\nprint(@);"))]:
            for lost in re.finditer(r"\w+|[^\s@‸]", whole):
                if lost[0] == "n":
                    continue
                text = whole[:lost.start()] + " " + whole[lost.end():]
                try:
                    result = self.renamed(extension, text.replace("@", "n"))
                except Refusal:
                    continue
                renames += 1
                with self.subTest(text):
                    self.assertEqual(result, text.replace("@", "zz").replace(CURSOR, ""))
        self.assertGreater(renames, 30)

    def test_rename_names_the_line_of_a_broken_heading(self):
        self.assertIn("line 2 ", self.refusal(
            "dl", "int ‸n = 1;\nfunc int f(itn n) { return n; }\nmain {}"))
        for parameter in "Itn n", "n", "n: Int":
            self.assertIn("line 2 ", self.refusal(
                "pyr", f"Int ‸n;\nFuncao Int f({parameter}) Initiate\nn = 1;\nHalt\n"
                       + pyragua("")))
        self.assertRegex(self.refusal("brl", "INTEIRO ‸g = 1;\nVAZIO \n g = 2;\n IMPRIMIR(g);\n}"),
                         "line [234] ")
        self.assertIn("too deeply nested",
                      self.refusal("dl", dl("int ‸a;" + "if (true) {" * 20000)))

    def test_a_heading_without_its_word_for_function(self):
        for extension, text in [
                ("pyr", "Int f(Int k) Initiate\nk = ‸k;\nHalt\n" + pyragua("Int a;")),
                ("brl", "INTEIRO f(INTEIRO k) {\nk = ‸k;\n}\n" + brl("INTEIRO a;")),
                ("dl", "int f(int k) {\nk = ‸k;\n}\nmain { int a; }"),
                ("mr", "f(var k: int): int begin\nk = ‸k;\nend\n" + meer("var a = 1;"))]:
            first, entry = self.ask("documentSymbol", extension, text)
            self.assertEqual([first["name"], first["children"][0]["name"],
                              entry["children"][-1]["name"]], ["f", "k", "a"])
            self.assertIn("on line 1", self.hover(extension, text))

    def test_a_stray_block_hides_no_other_name(self):
        for extension, text in [("pyr", "Int f Initiate\nf = 1;\nHalt\n" + pyragua("Int ‸a;")),
                                ("brl", "INTEIRO f {\nf = 1;\n}\n" + brl("INTEIRO ‸a;"))]:
            self.assertIn("on line 5", self.hover(extension, text))

    def test_renaming_each_name_in_each_example_keeps_its_output(self):
        self.connect({})
        self.assertGreater(len(EXAMPLES), 40)
        for path in EXAMPLES:
            with self.subTest(path.name):
                uri = f"file:///{path.name}"
                self.client.open(uri, path.read_text())
                count = len(self.client.ask("documentSymbol", uri))
                for i in range(count):
                    self.rename_symbol(uri, i)
                self.assert_only_new_names(uri)
                typed = path.with_suffix(".in")
                self.assertEqual(
                    self.output("--backend=interp", self.write(path.name, self.client.texts[uri]),
                                stdin=typed.read_text() if typed.exists() else ""),
                    path.with_suffix(".out").read_text())

    def rename_symbol(self, uri, index):
        symbol = self.client.ask("documentSymbol", uri)[index]
        if symbol["name"] in ("main", "init", "Central", "PRINCIPAL"):
            return
        text = self.client.texts[uri]
        at = self.client.index(uri, symbol["location"]["range"]["start"])
        if symbol["kind"] == 12:  # A function's range is all of it.
            at = text.index(symbol["name"] + "(", at)
        edit = self.client.ask("rename", uri, at, newName=f"renamed{index}")
        problems = self.client.change(uri, 0, len(text), self.client.edited(uri, edit))
        self.assertEqual(problems, [])

    def assert_only_new_names(self, uri):
        for symbol in self.client.ask("documentSymbol", uri):
            self.assertRegex(symbol["name"], r"^(renamed\d+|main|init|Central|PRINCIPAL)$")


class LspCompletion(Editing):
    def test_only_what_the_grammar_allows(self):
        for line, expected in [("a = ‸", ["a", "true", "false", "not"]),
                               ("if (a‸", ["a", "true", "false", "not"]),
                               ("int b = ‸", ["a", "true", "false", "not"]),
                               ("a = a ‸", ["div", "mod", "and", "or"]),
                               ("repeat a fr‸", ["from"]), ("repeat ‸", ["a"])]:
            self.assertEqual(self.offers("dl", dl(f"int a;\n{line}\nint later;")), expected, line)
        self.assertIn("else", self.offers("dl", dl("if (true) {}\n‸")))
        self.assertNotIn("else", self.offers("dl", dl("while (true) {}\n‸")))

    def test_nothing_in_a_comment_a_literal_or_a_new_name(self):
        for line in ("// ‸", 'print("a‸");', 'print("a ‸', "a = 1‸", "int ‸", "int b‸;",
                     "int b, ‸", "int b, c‸;"):
            self.assertEqual(self.offers("dl", dl(f"int a;\n{line}")), [], line)

    def test_names_in_scope(self):
        for extension, text, expected in [
                ("dl", dl("int a; if (true) { int b; }\n‸\nint c;"), ["a"]),
                ("dl", dl("int a = ;\nwhile (a <) {\nint b\n‸"), ["b", "a"]),
                ("dl", "pgm func void f(int p) {\nint a;\n‸", ["p", "a", "f"]),
                ("pyr", pyragua("Se (1 < 2) Initiate Int b; Halt\n‸"), ["b"]),
                ("mr", meer("pri‸") + "def later(): void begin end", ["args", "later"]),
                ("brl", "VAZIO FUNCAO f() { INTEIRO a; }\n" + brl("‸"), ["f", "a"]),
                ("nome", "int a;\nwhl (a) {\nint b;\nb = ‸", ["b", "a"])]:
            self.assertEqual(self.offers(extension, text, VARIABLE, FUNCTION), expected, text)

    def test_a_name_is_offered_once_it_exists(self):
        for line, expected in [("for (var i = 0, ‸) begin end", ""), ("for (var i = 0, ‸", ""),
                               ("var x, y = 1, ‸;", ""), ("var x = 1\n‸", "x"),
                               ("for (var i = 0, 3)\nprint(‸", "i"),
                               ("for (var i = 0, 3)\nprint(i);\nprint(‸", "")]:
            self.assertCountEqual(self.offers("mr", meer(line), VARIABLE), ["args", *expected],
                                  line)

    def test_no_keyword_that_the_checker_would_refuse(self):
        for extension, word, wrong, right in [
                ("dl", "void", dl("‸"), "pgm func ‸"), ("brl", "VAZIO", brl("‸"), "‸"),
                ("pyr", "Vazio", pyragua("‸"), "Funcao ‸"),
                ("mr", "void", meer("var x: ‸"), "def f(): ‸"),
                ("mr", "string", meer("for (var i: ‸"), meer("var i: ‸")),
                ("brl", "VAZIO", brl("LER(‸"), "‸"),
                ("brl", "NAO", brl("LER(INTEIRO, ‸"), brl("IMPRIMIR(1, ‸")),
                ("brl", "PRINCIPAL", brl("a = ‸"), "VAZIO FUNCAO ‸"),
                ("dl", "break", dl("while (true) {}\n‸"), dl("while (true) { if (true) { ‸ } }")),
                ("dl", "continue", dl("‸"), "main { int i; repeat i from 1 to 2 {\n‸")]:
            self.assertNotIn(word, self.offers(extension, wrong), wrong)
            self.assertIn(word, self.offers(extension, right), right)
        self.assertEqual(self.offers("pyr", pyragua("Loop (‸"), KEYWORD), ["Int"])

    def test_a_function_brings_its_brackets(self):
        for line, inserted in ("f‸", "f($0)"), ("f‸(1);", None):
            item = self.ask("completion", "dl", "pgm func void f(int p) {} main { " + line)[0]
            self.assertEqual((item["detail"], item.get("insertText")),
                             ("func void f(int p)", inserted))

    def test_snippets_parse_where_they_are_offered(self):
        for extension, program in PROGRAMS.items():
            items = [item for item in self.ask("completion", extension, program(CURSOR))
                     if item["kind"] == SNIPPET]
            self.assertGreaterEqual(len(items), 6)
            for item in items:
                filled = re.sub(r"\$\{\d:(\w+)\}|\$\d", r"\1", item["insertText"])
                problems = self.client.open(self.uri, program(filled))
                self.assertLessEqual({each["code"] for each in problems if each["severity"] == 1},
                                     {"undeclared-name", "missing-return"}, filled)

    def test_snippets_are_in_the_clients_language_or_left_out(self):
        self.connect(RICH, locale="pt")
        self.assertIn("Enquanto (${1:condicao}) Initiate\n    $0\nHalt", [
            item.get("insertText") for item in self.ask("completion", "pyr", pyragua(CURSOR))])
        self.connect({})
        items = self.ask("completion", "dl", "pgm func void f(int p) {} main { ‸")
        self.assertEqual({item["kind"] for item in items}, {FUNCTION, KEYWORD})
        self.assertFalse(any("insertText" in item for item in items))


class LspStructure(Editing):
    CALLEES = "pgm func int f(int ab, int a) { return 1; } func int g(real x) { return 1; }\n"

    def test_signature_help(self):
        for line, expected in [("f(‸", "int ab"), ("f((1 + 2), ‸", "int a"), ("f(1, g(‸", "real x"),
                               ("f(g(1), (‸));", "int a"), ('f("a,b"‸', "int ab")]:
            result = self.ask("signatureHelp", "dl", f"{self.CALLEES}main {{\n{line}\n}} end_pgm")
            signature, = result["signatures"]
            start, end = signature["parameters"][result["activeParameter"]]["label"]
            self.assertRegex(signature["label"][start:], f"^{expected}[,)]")
            self.assertEqual(end - start, len(expected))
        self.assertIsNone(self.ask("signatureHelp", "dl", self.CALLEES + "main { f(1, 2)‸"))
        self.connect({})
        signature, = self.ask("signatureHelp", "dl", self.CALLEES + "main { g(‸")["signatures"]
        self.assertEqual(signature, {"label": "func int g(real x)",
                                     "parameters": [{"label": "real x"}]})

    def test_document_symbols(self):
        text = "pgm int g;\nfunc void f(int p) {\nint a = \n}\nmain { int v[2]; if ("
        symbols = self.ask("documentSymbol", "dl", text)
        self.assertEqual([(each["name"], [child["name"] for child in each.get("children", [])])
                          for each in symbols], [("g", []), ("f", ["p", "a"]), ("main", ["v"])])
        self.assertEqual(self.client.text_at(self.uri, symbols[1]["range"]),
                         "func void f(int p) {\nint a = \n}")
        self.connect({})
        self.assertEqual([(each["name"], each.get("containerName"))
                          for each in self.ask("documentSymbol", "dl", text)],
                         [("g", None), ("f", None), ("p", "f"), ("a", "f"), ("main", None),
                          ("v", "main")])

    def test_inlay_hints_are_for_inferred_types(self):
        text = meer('var a, b = 1, "x";\nvar c: int = 1;\nvar d = nobody;\nvar e = \nvar f = 1.5;')
        hints = self.ask("inlayHint", "mr", text, range=EVERYTHING)
        self.assertEqual([text[self.client.index(self.uri, hint["position"]) - 1] + hint["label"]
                          for hint in hints], ["a: int", "b: string", "f: float"])
        last = self.client.range(self.uri, text.index("var f"), len(text))
        self.assertEqual(self.client.ask("inlayHint", self.uri, range=last), hints[-1:])

    def test_shuffled_programs_get_sound_answers(self):
        chance = random.Random(2)
        for path in EXAMPLES * 4:
            words = re.findall(r"\w+|\s+|.", re.sub(r"(//|#).*", "", path.read_text()))
            for _ in range(chance.randrange(1, 12)):
                words[chance.randrange(len(words))] = f" {chance.choice(words)} "
            text = "".join(words)
            for symbol in self.ask("documentSymbol", path.suffix[1:], text):
                whole, name = ([self.client.index(self.uri, symbol[key][end])
                                for end in ("start", "end")] for key in ("range", "selectionRange"))
                self.assertTrue(whole[0] <= name[0] < name[1] <= whole[1], text)
            for method in "hover", "hover", "completion", "signatureHelp", "references":
                self.client.ask(method, self.uri, chance.randrange(len(text)))


class LspPlugin(Editing, WithTiny):
    def test_a_plug_in_needs_nothing_more(self):
        self.connect(RICH, "--plugin=tiny.so")
        text = self.read("hello.tiny")
        name = self.ask("documentSymbol", "tiny", text)[0]
        self.assertIn("while …", self.offers("tiny", text.replace("return", "‸return")))
        edit = self.client.ask("rename", self.uri, newName="zz",
                               position=name["selectionRange"]["start"])
        self.assertGreater(len(edit["changes"][self.uri]), 1)
        self.assertEqual(self.tiny(self.write("new.tiny", self.client.edited(self.uri, edit))),
                         self.tiny("hello.tiny"))
