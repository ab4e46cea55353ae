"""educ lsp: quick fixes, formatting, folding and semantic tokens."""
from pathlib import Path

from cli import test_plugins
from cli.lsp_client import Client
from cli.support import EducTest, dl, meer

URI = "file:///a.dl"
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SAMPLES = sorted(path for path in EXAMPLES.glob("*/menu.*") if path.suffix not in (".in", ".out"))


def actions(client, uri, start, end=None, **context):
    place = client.range(uri, start, start if end is None else end)
    return client.ask("codeAction", uri, range=place, context={"diagnostics": [], **context})


def fix_all(client, uri):
    action, = actions(client, uri, 0, only=["source.fixAll"])
    assert action["kind"] == "source.fixAll"
    return client.edited(uri, action["edit"])


def coloured(client, uri, **params):
    """Each token's text and colour, with a `!` if it declares a name."""
    data = client.ask(f"semanticTokens/{'range' if params else 'full'}", uri, **params)["data"]
    names = client.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"]
    tokens, line, column = [], 0, 0
    for down, along, length, colour, declares in zip(*[iter(data)] * 5):
        line, column = line + down, along + (0 if down else column)
        place = {"start": {"line": line, "character": column},
                 "end": {"line": line, "character": column + length}}
        tokens.append((client.text_at(uri, place), names[colour] + "!" * declares))
    return tokens


class LspQuickFixes(EducTest):
    def test_a_sure_repair_is_preferred_and_names_its_diagnostic(self):
        client = Client(self).initialize()
        text = dl('print("😀"); print(1)\nprint(2);')
        problems = client.open(URI, text)
        for at in text.index("(1)") + 3, text.index("print"):
            action = actions(client, URI, at)[0]
            self.assertEqual((action["title"], action["kind"], action["isPreferred"]),
                             ("Insert `;`", "quickfix", True))
            self.assertEqual(action["diagnostics"], problems)
            self.assertEqual(client.edited(URI, action["edit"]), text.replace("(1)", "(1);"))
        self.assertEqual(actions(client, URI, 0, only=["quickfix"]), [])
        self.assertEqual(actions(client, URI, at, only=["refactor", "quick"]), [])

    def test_a_guess_is_offered_but_is_no_part_of_fix_all(self):
        client = Client(self).initialize(locale="pt-BR")
        text = dl("int total;\ntotal = 1;\nprint(totl);")
        client.open(URI, text)
        action, = actions(client, URI, text.index("totl"))
        self.assertEqual((action["title"], action["isPreferred"]),
                         ("Trocar `totl` por `total`", False))
        self.assertEqual(actions(client, URI, 0, only=["source"]), [])

    def test_fix_all_stands_beside_a_sure_repair(self):
        client = Client(self).initialize()
        text = dl("print(1)\nprint(2)\nprint(3);")
        client.open(URI, text)
        _, everything = actions(client, URI, text.index("(1)"), only=["quickfix"])
        self.assertEqual(client.edited(URI, everything["edit"]), text.replace(")\n", ");\n"))

    def test_fix_all_does_what_educ_fix_does(self):
        client = Client(self).initialize()
        for path in SAMPLES:
            good = path.read_text(encoding="utf-8")
            wrong = good.replace(");\n", ")\n", 2).replace('"', "“", 1).replace('"', "”", 1)
            for text in wrong, "\ufeff" + wrong.replace("\n", "\r\n").rstrip():
                with self.subTest(path.name):
                    client.open(path.as_uri(), text)
                    fixed = self.educ("fix", self.write(path.name, text)).stdout
                    self.assertNotEqual(fixed, text)
                    self.assertEqual(fix_all(client, path.as_uri()), fixed)


class LspFormatting(EducTest):
    def test_it_does_what_educ_fmt_does_and_touches_only_blanks(self):
        client = Client(self).initialize()
        for path in SAMPLES:
            untidy = path.read_text(encoding="utf-8").replace("    ", "\t").replace(" = ", "=")
            for text in untidy + "\n\n", "\ufeff" + untidy.replace("\n", "\r\n").rstrip():
                with self.subTest(path.name):
                    uri = path.as_uri()
                    client.open(uri, text)
                    edits = client.ask("formatting", uri)
                    self.assertEqual(client.edited(uri, edits),
                                     self.output("fmt", self.write(path.name, text)))
                    for edit in edits:
                        self.assertRegex(client.text_at(uri, edit["range"]), r"\A\s*\Z")

    def test_only_a_syntax_error_stops_it(self):
        client = Client(self).initialize()
        client.open(URI, dl("print( missing );"))
        tidy = client.edited(URI, client.ask("formatting", URI))
        self.assertIn("print(missing);", tidy)
        client.open(URI, tidy)
        self.assertEqual(client.ask("formatting", URI), [])
        client.open(URI, dl("print( 1 + );"))
        self.assertIsNone(client.ask("formatting", URI))

    def test_a_range_leaves_the_other_lines(self):
        client = Client(self).initialize()
        text = dl("print( 1 );\nprint( 2 );\nprint( 3 );")
        client.open(URI, text)
        start = text.index("print( 2")
        edits = client.ask("rangeFormatting", URI, range=client.range(URI, start, start + 11))
        self.assertRegex(client.edited(URI, edits),
                         r"\nprint\( 1 \);\n +print\(2\);\nprint\( 3 \);")


class LspReading(EducTest):
    def test_blocks_fold_into_their_headings_in_broken_text(self):
        client = Client(self).initialize()
        client.open(URI, "// a\n// b\npgm // c\nmain\n{\nif (1 >) {\nx;\n} else {\ny;\nz;\n}\n}\n{")
        self.assertCountEqual(
            [tuple(fold.values()) for fold in client.ask("foldingRange", URI)],
            [(0, 1, "comment"), (3, 10), (5, 6), (7, 9)])

    def test_tokens_are_coloured_by_what_they_are(self):
        client = Client(self).initialize()
        uri = "file:///a.mr"
        text = meer('var s = "😀" + args[0];\nreturn twice(2);')
        client.open(uri, text)
        self.assertEqual(
            coloured(client, uri, range=client.range(uri, text.index("var s"), len(text))),
            [("var", "keyword"), ("s", "variable!"), ("=", "operator"), ('"😀"', "string"),
             ("+", "operator"), ("args", "parameter"), ("0", "number"), ("return", "keyword"),
             ("twice", "function"), ("2", "number"), ("end", "keyword")])
        self.assertLessEqual({("args", "parameter!"), ("int", "type")}, {*coloured(client, uri)})

    def test_colours_go_on_after_any_number_of_errors(self):
        client = Client(self).initialize()
        client.open(URI, "@ " * 200 + "\r\n/* a\r\nç */ WHILE x // end")
        self.assertEqual(coloured(client, URI)[-5:],
                         [("/* a", "comment"), ("ç */", "comment"), ("WHILE", "keyword"),
                          ("x", "variable"), ("// end", "comment")])


class LspPlugin(test_plugins.WithTiny):
    def test_it_is_served_like_the_others(self):
        client = Client(self, "--plugin=tiny.so").initialize()
        good, uri = self.read("hello.tiny"), "file:///a.tiny"
        self.assertEqual(client.open("untitled:1", good, "tiny"), [])
        self.assertEqual(len(client.open(uri, good.replace("while", "whle"))), 1)
        self.assertEqual(fix_all(client, uri), good)
        client.open(uri, good.replace("    ", ""))
        self.assertEqual(client.edited(uri, client.ask("formatting", uri)), good)
        self.assertIn(("fun", "keyword"), coloured(client, uri))
        self.assertTrue(client.ask("foldingRange", uri))
