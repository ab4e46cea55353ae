"""The programs shown in README.md, specs/ and docs/; tests/programs/README.md gives the form."""
import re
from collections import deque
from collections.abc import Iterator
from pathlib import Path

from harness import markdown
from harness.case import Case, Expected, Test, Verdict
from harness.project import EXTENSION_OF

COMPANION_TAGS = ("input", "output", "error")


def collect(root: Path, scratch: Path) -> Iterator[Test]:
    """Yield a case for each program, which is written to a file under `scratch`."""
    for pattern in "README.md", "specs/**/*.md", "docs/**/*.md":
        for page in sorted(root.glob(pattern)):
            yield from _page_tests(page, page.relative_to(root), scratch)


def _page_tests(page: Path, short_path: Path, scratch: Path) -> Iterator[Test]:
    fences = deque(markdown.fences(page.read_text(encoding="utf-8")))

    def take(tag: str) -> str | None:
        return fences.popleft().text if fences and fences[0].tag == tag else None

    while fences:
        fence = fences.popleft()
        name = f"{short_path}:{fence.line}"
        if fence.tag in COMPANION_TAGS:
            yield Verdict(page, name, (f"this {fence.tag} block follows no program",))
        if fence.tag not in EXTENSION_OF:
            continue
        program = scratch / short_path / f"line{fence.line}{EXTENSION_OF[fence.tag]}"
        program.parent.mkdir(parents=True, exist_ok=True)
        program.write_text(fence.text, encoding="utf-8")
        stdin = (take("input") or "").encode()
        if (output := take("output")) is not None:
            expected = Expected(stdout=output.encode(), final_line_end_matters=False)
            yield Case(page, name, program, expected, stdin=stdin)
        elif (error := take("error")) is None:
            yield Case(page, name, program, Expected(), flags=("--check",))
        elif re.fullmatch(r"\d+", error.strip()):
            expected = Expected(status=1, errors=frozenset([int(error)]))
            yield Case(page, name, program, expected, flags=("--check",))
        else:
            yield Verdict(page, name, ("its error block must hold just a line number",))
