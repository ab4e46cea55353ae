"""How long the language server takes over a change, and whether it keeps memory."""
import contextlib
import json
import re
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bench.generate import Generated, many_functions, one_function
from bench.latency import SHORT_RUN_FACTOR
from bench.measure import Failure
from bench.suite import Suite
from bench.table import Figure, print_row

LINES = 1000
MISTAKES = 10
FEW_CHANGES, MANY_CHANGES = 100, 10_000


class Editor:
    """It types and deletes a letter in the middle of a program, which may have other mistakes."""

    def __init__(self, server: "subprocess.Popen[bytes]", generated: Generated,
                 mistakes: int) -> None:
        assert server.stdin and server.stdout
        self.pid, self.input, self.output = server.pid, server.stdin, server.stdout
        self.document: Any = {"uri": f"file:///broken{generated.extension}"}
        self.changes, self.mistakes = 0, mistakes
        self.call("initialize", {"capabilities": {}}, id=1)
        self.call("textDocument/didOpen", {"textDocument": {
            **self.document, "text": _broken(generated.program, mistakes)}})

    def call(self, method: str, params: object, **more: object) -> Any:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.input.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.input.flush()
        header = self.output.readline() + self.output.readline()
        if not header:
            raise Failure("educ lsp has ended")
        return json.loads(self.output.read(int(header.split()[1])))

    def change(self) -> float:
        """The seconds until the diagnostics have been read."""
        deletes = self.changes % 2
        self.changes += 1
        place = {"start": {"line": LINES // 2, "character": 0},
                 "end": {"line": LINES // 2, "character": 2 * deletes}}
        start = time.perf_counter()
        reply = self.call("textDocument/didChange", {
            "textDocument": {**self.document, "version": self.changes},
            "contentChanges": [{"range": place, "text": "" if deletes else "q "}]})
        seconds = time.perf_counter() - start
        if len(reply["params"]["diagnostics"]) < self.mistakes + (not deletes):
            raise Failure("educ lsp missed a mistake")
        return seconds

    def peak_megabytes_after(self, changes: int) -> float:
        while self.changes < changes:
            self.change()
        status = Path(f"/proc/{self.pid}/status").read_text(encoding="utf-8")
        return int(status.split("VmHWM:")[1].split()[0]) / 1024


def editing(suite: Suite) -> Iterator[Figure]:
    """changes to a broken 1,000-line file in the language server"""
    print_row("", "educ ms", "gcc ms", "ratio")
    for shape, generated in (("many functions", many_functions(LINES)),
                             ("one function", one_function(LINES))):
        twin, ours, theirs = suite.write("twin.c", generated.twin), [], []
        with _editor(suite, generated, MISTAKES) as editor:
            for _ in range(SHORT_RUN_FACTOR * suite.meter.repeats):
                ours.append(max(editor.change(), editor.change()))  # Typing, and deleting.
                theirs.append(suite.meter.run(["gcc", "-fsyntax-only", twin]).seconds)
        ratio = min(ours) / min(theirs)
        print_row(shape, min(ours) * 1000, min(theirs) * 1000, ratio)
        yield Figure(f"`educ lsp`: a change to 1,000 broken lines in {shape}",
                     "`gcc -fsyntax-only`", ratio, 1.0)

    # With no other mistake, the changes break the program and mend it in turn.
    with _editor(suite, many_functions(LINES), 0) as editor:
        early, late = map(editor.peak_megabytes_after, (FEW_CHANGES, MANY_CHANGES))
    print_row("", f"{FEW_CHANGES} changes", f"{MANY_CHANGES:,}", "ratio")
    print_row("peak MB", early, late, late / early)
    yield Figure(f"`educ lsp`: peak memory after {MANY_CHANGES:,} changes",
                 f"itself after {FEW_CHANGES}", late / early, 1.1)


@contextlib.contextmanager
def _editor(suite: Suite, generated: Generated, mistakes: int) -> Iterator[Editor]:
    with subprocess.Popen([suite.educ, "lsp"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE) as server:
        yield Editor(server, generated, mistakes)


def _broken(program: str, mistakes: int) -> str:
    """Evenly spread statements lose a bracket, an operand or an operator, in turn."""
    slips = (r"\)", ""), (r"\d+;", ";"), (r" \+ ", " ")
    lines = program.split("\n")
    places = [at for at, line in enumerate(lines) if re.search(r" \+ .*\).* \d+;", line)]
    for count in range(mistakes):
        at = places[count * len(places) // mistakes]
        lines[at] = re.sub(*slips[count % len(slips)], lines[at], count=1)
    return "\n".join(lines)
