"""educ lsp: the protocol, documents and their diagnostics."""
import json
import random
import resource
import unittest

from cli.lsp_client import Client, Refusal, frame
from cli.support import SANITIZED, TIMEOUT, EducTest, dl, meer

URI = "file:///a.dl"
UTF8 = {"general": {"positionEncodings": ["utf-16", "utf-8"]}}
PARSE_ERROR, INVALID_REQUEST, NO_METHOD, INVALID_PARAMS = -32700, -32600, -32601, -32602
NOT_INITIALIZED = -32002


def codes(problems):
    return [problem.get("code") for problem in problems]


class LspDiagnostics(EducTest):
    def test_diagnostics_follow_each_change_and_clear_on_closing(self):
        client = Client(self, "--stdio", "--clientProcessId=1234").initialize()
        text = dl("int total;\ntotal = 1;\nprint(totl);")
        problem, = client.open(URI, text, "dl")
        self.assertEqual((problem["code"], problem["severity"]), ("undeclared-name", 1))
        self.assertEqual(client.text_at(URI, problem["range"]), "totl")
        at = text.index("totl") + 3
        self.assertEqual(client.change(URI, at, at, "a"), [])
        self.assertEqual(len(client.change(URI, at, at + 1, "")), 1)
        self.assertEqual(client.close(URI), [])

    def test_they_say_what_check_says(self):
        client = Client(self).initialize()
        text = dl("int a;\nint a;\nbool b = 1.5;\nprint(a)\nprint(zebra);")
        report = self.educ("--check", "--diagnostics=json", self.write("a.dl", text)).stderr
        expected = [json.loads(line) for line in report.splitlines()]
        problems = client.open(URI, text)
        self.assertEqual(codes(problems), codes(expected))
        for problem, line in zip(problems, expected):
            self.assertEqual(problem["message"].splitlines()[0], line["message"])
        self.assertTrue(any("\n" in problem["message"] for problem in problems), "no help")

    def test_a_second_place_keeps_the_address_as_it_was_written(self):
        client, uri = Client(self).initialize(), "file:///c%3A/a%c3%a7%C3%A3o.DL"
        problem, = client.open(uri, dl("int a;\nint a;\nprint(a);"))
        place, = problem["relatedInformation"]
        self.assertEqual(place["location"]["uri"], uri)
        self.assertEqual(place["location"]["range"]["start"], {"line": 2, "character": 4})

    def test_unused_code_fades_unless_its_warning_is_silenced(self):
        text = dl("int a;\nprint(1);")
        problem, = Client(self).initialize().open(URI, text)
        self.assertEqual((problem["severity"], problem["tags"]), (2, [1]))
        self.assertEqual(Client(self, "--no-warn=unused-variable").initialize().open(URI, text), [])

    def test_the_client_s_locale_comes_before_the_server_s(self):
        for flag, locale, word in ("en", "pt-BR", "não"), ("pt", "en", "not"), ("pt", None, "não"):
            client = Client(self, f"--locale={flag}").initialize(locale=locale)
            self.assertIn(word, client.open(URI, dl("print(zebra);"))[0]["message"])

    def test_the_language_is_the_editor_s_then_the_extension_s_then_the_flag_s(self):
        client = Client(self, "--lang=nome").initialize()
        self.assertEqual(client.open(URI, meer("return 0;"), "meer"), [])
        self.assertEqual(client.open(URI + "?x=a.mr", dl("print(1);"), "plaintext"), [])
        self.assertEqual(client.open("untitled:1", 'prt("a");'), [])

    def test_an_unknown_language_is_told_and_gets_no_answers(self):
        client = Client(self).initialize()
        self.assertEqual(client.open("file:///a.txt", "hello"), [])
        self.assertIn("a.txt", client.notifications[0]["params"]["message"])
        self.assertIsNone(client.ask("foldingRange", "file:///a.txt"))


class LspPositions(EducTest):
    def test_columns_are_in_the_agreed_units(self):
        text = ('\ufeffpgm main { print("ç😀"); print(um);\r\n'
                'print("😀😀"); print(dois);\rprint(tres); } end_pgm')
        for capabilities, encoding in (None, "utf-16"), (UTF8, "utf-8"):
            client = Client(self).initialize(capabilities)
            self.assertEqual(client.encoding, encoding)
            self.assertEqual([client.text_at(URI, problem["range"])
                              for problem in client.open(URI, text)], ["um", "dois", "tres"])

    def test_changes_do_not_drift(self):
        pieces = "\n", "\r\n", "\r", "ç", "😀", "\0", "\ufeff", "x", " ", '"', "1;", "//", ""
        for capabilities in None, UTF8:
            client, dice = Client(self).initialize(capabilities), random.Random(1)
            client.open(URI, "\ufeff" + dl('print("ação 😀");\r\n' * 5))
            for _ in range(150):
                text = client.texts[URI]
                places = [at for at in range(len(text) + 1) if text[at - 1:at + 1] != "\r\n"]
                start = dice.randrange(len(places))
                end = min(start + dice.randrange(3), len(places) - 1)
                changed = client.change(URI, places[start], places[end], dice.choice(pieces))
                whole = client.open("file:///b.dl", client.texts[URI])
                self.assertEqual(json.dumps(changed), json.dumps(whole).replace("/b.dl", "/a.dl"))
                self.assertEqual(client.ask("semanticTokens/full", URI),
                                 client.ask("semanticTokens/full", "file:///b.dl"))

    def test_changes_apply_in_turn_and_a_place_past_the_end_is_the_end(self):
        client = Client(self).initialize()
        client.open(URI, "")
        places = {"line": 0, "character": 99}, {"line": 10 ** 12, "character": 0}
        client.notify("textDocument/didChange", {"textDocument": {"uri": URI, "version": 7},
                                                 "contentChanges": [
            {"text": "pgm // \ud83d\nmain"},
            *({"range": {"start": place, "end": place}, "text": text}
              for place, text in zip(places, ("!", " { print(1); } end_pgm")))]})
        self.assertEqual(client.receive()["params"], {"uri": URI, "diagnostics": [], "version": 7})


class LspProtocol(EducTest):
    def assert_refusal(self, code, call, *arguments, **options):
        with self.assertRaises(Refusal) as caught:
            call(*arguments, **options)
        self.assertEqual(caught.exception.code, code)

    def assert_alive(self, client):
        self.assertEqual(codes(client.open(URI, dl("print(x);"))), ["undeclared-name"])

    def test_a_malformed_message_gets_its_error(self):
        client = Client(self).initialize()
        bodies = {PARSE_ERROR: [b"", b"{", b"{} x", b"\xff\0", b'"\\uZZZZ"', b'"\\', b"[" * 100000,
                                b"[" + b"0," * 1000001 + b"0]"],
                  INVALID_REQUEST: [b"1", b"[]", b"{}", b'{"method":"shutdown"}',
                                    b'{"jsonrpc":"2.0","method":"shutdown","id":{}}']}
        for code, examples in bodies.items():
            for body in examples:
                with self.subTest(body[:50]):
                    client.write(frame(body))
                    reply = client.receive()
                    self.assertEqual((reply["id"], reply["error"]["code"]), (None, code))
        self.assert_alive(client)

    def test_after_a_bad_header_it_finds_the_next_message(self):
        client = Client(self).initialize()
        for header in (b"Hello", b"Content-Length: -1", b"Content-Length: 2x", b"a" * 9999,
                       b"Content-Length: " + b"9" * 30, b"Content-Length: 99000000"):
            client.write(header + b'\r\n\r\n{"left":\n\n"over"}')
            self.assertEqual(client.receive()["error"]["code"], PARSE_ERROR)
            self.assert_alive(client)

    def test_a_message_may_come_in_pieces_and_with_other_headers(self):
        client = Client(self).initialize()
        body = '{"jsonrpc":"2.0","id":"é","method":"shutdown"}'.encode()
        for byte in b"content-length:%d\nContent-Type: a; charset=utf-8\n\n%s" % (len(body), body):
            client.write(bytes([byte]))
        self.assertEqual(client.receive(), {"jsonrpc": "2.0", "id": "é", "result": None})

    def test_wrong_requests_are_refused_and_wrong_notifications_logged(self):
        client = Client(self).initialize()
        self.assert_refusal(NO_METHOD, client.request, "workspace/unheardOf")
        self.assert_refusal(INVALID_PARAMS, client.request, "textDocument/formatting", [1])
        self.assert_refusal(INVALID_PARAMS, client.ask, "formatting", URI)
        client.notify("$/cancelRequest", {"id": 1})
        client.send(id=5, result=None)
        client.notify("textDocument/didOpen", {"textDocument": {"uri": URI}})
        self.assert_alive(client)
        self.assertEqual([note["method"] for note in client.notifications], ["window/logMessage"])
        before = {"line": -1, "character": 0}
        for place in None, 3, {"start": before, "end": before}:
            self.assert_refusal(INVALID_PARAMS, client.ask, "codeAction", URI, range=place)

    def test_a_text_too_large_or_too_deep_gets_a_diagnostic(self):
        client = Client(self).initialize()
        problem, = client.open(URI, " " * (2 ** 24 + 1))
        self.assertIn("16 MiB", problem["message"])
        self.assertIsNone(client.ask("semanticTokens/full", URI))
        for body in "print(" + "(" * 5000, "int x;\nprint(" + "x + " * 6000 + "x);":
            self.assertIn(1, [problem["severity"] for problem in client.open(URI, dl(body))])
            self.assertTrue(client.ask("semanticTokens/full", URI)["data"])
        self.assert_alive(client)

    def test_requests_wait_for_initialize_and_end_at_shutdown(self):
        client = Client(self)
        self.assert_refusal(NOT_INITIALIZED, client.request, "shutdown")
        self.assert_refusal(INVALID_REQUEST, client.initialize().initialize)
        self.assertIsNone(client.request("shutdown"))
        self.assert_refusal(INVALID_REQUEST, client.ask, "formatting", URI)
        client.notify("exit")
        self.assertEqual(client.child.wait(TIMEOUT), 0)

    def test_exit_without_shutdown_is_status_1(self):
        client = Client(self).initialize()
        client.notify("exit")
        self.assertEqual(client.child.wait(TIMEOUT), 1)

    def test_it_ends_when_its_input_does(self):
        for rest in "", "Content-Le", "Content-Length: 9\r\n\r\n{":
            client = Client(self).initialize()
            self.assert_alive(client)
            result = self.finish(client.child, rest)
            self.assertEqual((result.status, result.stdout, result.stderr), (0, "", ""))

    @unittest.skipIf(SANITIZED, "AddressSanitizer needs more address space")
    def test_with_no_more_memory_it_says_so_and_ends(self):
        limit = 200 << 20
        client = Client(self, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS,
                                                                    (limit, limit))).initialize()
        self.assert_alive(client)
        client.notify("textDocument/didOpen", {"textDocument": {
            "uri": URI, "text": dl("print(1+2);" * 1000000)}})
        self.assert_refused(self.finish(client.child), "memory")
