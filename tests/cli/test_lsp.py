"""educ lsp: the protocol, documents and their diagnostics."""
from cli.lsp_client import Client
from cli.support import EducTest, dl

URI = "file:///a.dl"


class LspDocuments(EducTest):
    def test_diagnostics_follow_each_change_and_clear_on_closing(self):
        client = Client(self, "--stdio").initialize()
        text = dl("int total;\ntotal = 1;\nprint(totl);")
        problem, = client.open(URI, text, "dl")
        self.assertEqual((problem["code"], problem["severity"]), ("undeclared-name", 1))
        self.assertEqual(client.text_at(URI, problem["range"]), "totl")
        at = text.index("totl") + 3
        self.assertEqual(client.change(URI, at, at, "a"), [])
        self.assertEqual(len(client.change(URI, at, at + 1, "")), 1)
        self.assertEqual(client.close(URI), [])
