"""A small client of `educ lsp`, which keeps its own copy of each document as an editor does."""
import json
import re
import threading
from typing import Any

from cli.support import TIMEOUT, EducTest

Json = Any


class Refusal(Exception):
    """The error that a request got."""

    def __init__(self, error: Json) -> None:
        super().__init__(error["message"])
        self.code: int = error["code"]


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, test: EducTest, *words: str, **options: Any) -> None:
        self.child = test.start("lsp", *words, **options)
        assert self.child.stdin and self.child.stdout
        self.input, self.output = self.child.stdin, self.child.stdout
        watchdog = threading.Timer(5 * TIMEOUT, self.child.kill)
        watchdog.start()
        test.addCleanup(watchdog.cancel)
        self.last_id = 0
        self.encoding = "utf-16"
        self.capabilities: Json = None
        self.texts: dict[str, str] = {}
        self.notifications: list[Json] = []

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def send(self, **message: Json) -> None:
        self.write(frame(json.dumps({"jsonrpc": "2.0", **message}).encode()))

    def receive(self) -> Json:
        header = re.fullmatch(rb"Content-Length: (\d+)\r\n", self.output.readline())
        if not header or self.output.readline() != b"\r\n":
            self.child.kill()
            raise AssertionError(f"no message came: {self.child.communicate()[1].decode()}")
        return json.loads(self.output.read(int(header[1])).decode())

    def notify(self, method: str, params: Json = None) -> None:
        self.send(method=method, params=params)

    def request(self, method: str, params: Json = None) -> Json:
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        while "method" in (message := self.receive()):
            self.notifications.append(message)
        assert message["id"] == self.last_id, message
        if "error" in message:
            raise Refusal(message["error"])
        return message["result"]

    def initialize(self, capabilities: Json = None, **params: Json) -> "Client":
        result = self.request("initialize", {"capabilities": capabilities or {}, **params})
        self.capabilities = result["capabilities"]
        self.encoding = self.capabilities["positionEncoding"]
        self.notify("initialized", {})
        return self

    def diagnostics(self, uri: str) -> Json:
        """The next that are published, which must be for this document."""
        while (message := self.receive())["method"] != "textDocument/publishDiagnostics":
            self.notifications.append(message)
        assert message["params"]["uri"] == uri, message
        return message["params"]["diagnostics"]

    def open(self, uri: str, text: str, language: str = "") -> Json:
        """Returns the diagnostics, as `change` and `close` do."""
        self.texts[uri] = text
        self.notify("textDocument/didOpen", {"textDocument": {
            "uri": uri, "languageId": language, "version": 1, "text": text}})
        return self.diagnostics(uri)

    def change(self, uri: str, start: int, end: int, text: str) -> Json:
        change = {"range": self.range(uri, start, end), "text": text}
        self.texts[uri] = self.texts[uri][:start] + text + self.texts[uri][end:]
        self.notify("textDocument/didChange", {"textDocument": {"uri": uri, "version": 2},
                                               "contentChanges": [change]})
        return self.diagnostics(uri)

    def close(self, uri: str) -> Json:
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
        return self.diagnostics(uri)

    def ask(self, method: str, uri: str, at: int | None = None, **params: Json) -> Json:
        """A textDocument/ request, perhaps at an index of the text."""
        if at is not None:
            params["position"] = self.position(uri, at)
        return self.request(f"textDocument/{method}", {"textDocument": {"uri": uri}, **params})

    def width(self, text: str) -> int:
        if self.encoding == "utf-8":
            return len(text.encode(errors="surrogatepass"))
        return len(text.encode("utf-16-le", "surrogatepass")) // 2

    def position(self, uri: str, index: int) -> Json:
        lines = re.split(r"\r\n|\r|\n", self.texts[uri][:index])
        return {"line": len(lines) - 1, "character": self.width(lines[-1])}

    def range(self, uri: str, start: int, end: int) -> Json:
        return {"start": self.position(uri, start), "end": self.position(uri, end)}

    def index(self, uri: str, position: Json) -> int:
        """Fails unless the text has exactly this position."""
        parts = re.split(r"(\r\n|\r|\n)", self.texts[uri])
        line = parts[2 * position["line"]]
        column: int = min(position["character"], len(line))
        while self.width(line[:column]) > position["character"]:
            column -= 1
        assert self.width(line[:column]) == position["character"], (position, line)
        return sum(map(len, parts[:2 * position["line"]])) + column

    def text_at(self, uri: str, place: Json) -> str:
        return self.texts[uri][self.index(uri, place["start"]):self.index(uri, place["end"])]

    def edited(self, uri: str, edits: Json) -> str:
        """The text as a list of edits, or a workspace edit, would leave it."""
        text, result, done = self.texts[uri], "", 0
        edits = edits["changes"][uri] if isinstance(edits, dict) else edits
        for edit in sorted(edits, key=lambda edit: self.index(uri, edit["range"]["start"])):
            start, end = (self.index(uri, edit["range"][key]) for key in ("start", "end"))
            assert done <= start <= end, edits
            result += text[done:start] + edit["newText"]
            done = end
        return result + text[done:]
