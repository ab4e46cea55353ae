"""Small programs in each language, and what `--check` says of them."""
import json
from typing import Any

from cli.support import EducTest

FRAMES = {
    "dl": "pgm\n{top}\nmain {{\n{body}\n}}\nend_pgm\n",
    "pyr": "\n{top}\nFuncao Vazio Central() Initiate\n{body}\nHalt\n",
    "brl": "\n{top}\nVAZIO FUNCAO PRINCIPAL() {{\n{body}\n}}\n",
    "mr": "\n{top}\ndef init(var args: string[]): int begin\n{body}\nreturn 0; end\n",
    "nome": "\n\n\n{body}\n",
}
TOP_LINE, BODY_LINE = 2, 4


def program(snippet: str) -> tuple[str, str]:
    """The file name and text for `EXTENSION: [FUNCTIONS AND GLOBALS @@] STATEMENTS`."""
    extension, _, code = snippet.partition(": ")
    top, _, body = code.rpartition("@@")
    return f"a.{extension}", FRAMES[extension].format(top=top, body=body)


class SnippetTest(EducTest):
    def diagnostics(self, snippet: str, *flags: str) -> list[dict[str, Any]]:
        result = self.educ("--check", "--diagnostics=json", *flags, self.write(*program(snippet)))
        self.assertIn(result.status, (0, 1), result.stderr)
        return [json.loads(line) for line in result.stderr.splitlines()]

    def codes(self, snippet: str, *flags: str) -> list[str]:
        return [each["code"] for each in self.diagnostics(snippet, *flags)]
