"""educ lsp while each example is typed, with every request that it announces at random places."""
import json
import random
import re
from pathlib import Path

from cli.lsp_client import Client, frame
from cli.support import SANITIZED, TIMEOUT, EducTest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
REQUEST_FAILED = -32803
# Under the sanitizers every prefix is sent. Without them, a key types this much on average.
KEY_SIZE = 1 if SANITIZED else 16
CHANCE_OF_REQUEST = 0.1 if SANITIZED else 1
# Any other `somethingProvider` announces textDocument/something.
METHODS_OF = {"documentFormatting": ["formatting"], "documentRangeFormatting": ["rangeFormatting"],
              "semanticTokens": ["semanticTokens/full", "semanticTokens/range"],
              "rename": ["prepareRename", "rename"]}


def announced(capabilities):
    names = [key.removesuffix("Provider") for key in capabilities if key.endswith("Provider")]
    return [method for name in names for method in METHODS_OF.get(name, [name])]


def position(text, index):
    return {"line": text.count("\n", 0, index),
            "character": len(text[text.rfind("\n", 0, index) + 1:index].encode("utf-16-le")) // 2}


def any_params(dice, uri, text):
    """They suit every method. Half of them are at the end, where the typing is."""
    end = dice.choice([len(text), dice.randint(0, len(text))])
    return {"textDocument": {"uri": uri}, "position": position(text, end), "newName": "other",
            "range": {"start": position(text, dice.randint(0, end)), "end": position(text, end)},
            "context": {"diagnostics": [], "includeDeclaration": True}}


def typing(path, methods):
    """Each message, with the text as it leaves it. The last key ends the example."""
    dice, uri = random.Random(path.name), path.as_uri()
    whole, text = path.read_text(encoding="utf-8"), ""
    yield text, {"method": "textDocument/didOpen",
                 "params": {"textDocument": {"uri": uri, "text": text}}}
    while text != whole:
        end = position(text, len(text))
        key = whole[len(text):len(text) + dice.randint(1, 2 * KEY_SIZE - 1)]
        text += key
        yield text, {"method": "textDocument/didChange", "params": {
            "textDocument": {"uri": uri},
            "contentChanges": [{"range": {"start": end, "end": end}, "text": key}]}}
        if dice.random() < CHANCE_OF_REQUEST:
            yield text, {"id": len(text), "method": f"textDocument/{dice.choice(methods)}",
                         "params": any_params(dice, uri, text)}


def positions_in(value):
    if isinstance(value, dict) and "character" in value:
        yield value
    elif isinstance(value, (dict, list)):
        for part in value.values() if isinstance(value, dict) else value:
            yield from positions_in(part)


class LspTyping(EducTest):
    def type_example(self, path):
        """Returns the methods that had something to say."""
        client = Client(self).initialize()
        steps = list(typing(path, announced(client.capabilities)))
        output, errors = client.child.communicate(
            b"".join(frame(json.dumps({"jsonrpc": "2.0", **sent}).encode()) for _, sent in steps),
            5 * TIMEOUT)
        self.assertEqual((client.child.returncode, errors.decode()), (0, ""))
        replies = [*map(json.loads, re.split(rb"Content-Length: \d+\r\n\r\n", output)[1:])]
        self.assertEqual(len(replies), len(steps))
        for (text, sent), reply in zip(steps, replies):
            self.assertEqual(reply.get("id"), sent.get("id"))
            if "error" in reply:
                self.assertEqual(reply["error"]["code"], REQUEST_FAILED, (text, sent))
            lines = text.split("\n")
            for place in positions_in(reply):
                line = lines[place["line"]]
                self.assertLessEqual(place["character"], client.width(line), (text, sent))
        reports = [reply["params"]["diagnostics"] for reply in replies if "params" in reply]
        self.assertEqual(reports[-1], [])
        return {sent["method"] for (_, sent), reply in zip(steps, replies) if reply.get("result")}

    def test_half_typed_text_always_gets_a_sound_answer(self):
        answered = set()
        for expected in sorted(EXAMPLES.glob("*/*.out")):
            path, = (path for path in expected.parent.glob(f"{expected.stem}.*")
                     if path.suffix not in (".in", ".out"))
            with self.subTest(path.name):
                answered |= self.type_example(path)
        self.assertLessEqual({"textDocument/codeAction", "textDocument/foldingRange",
                              "textDocument/semanticTokens/full"}, answered)
