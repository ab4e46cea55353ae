"""Every rule that specs/ labels in a heading (`### G4 Integers`) must have a case."""
import re
from collections.abc import Iterator
from pathlib import Path

from harness import markdown, programs
from harness.case import Verdict

LABEL = re.compile(r"[A-Z]+\d+\b")


def collect(root: Path) -> Iterator[Verdict]:
    specs = root / "specs"
    labels = [(page, match[0]) for page in sorted(specs.glob("*.md"))
              for heading in markdown.headings(page.read_text(encoding="utf-8"))
              if (match := LABEL.match(heading))]
    if not labels:
        yield Verdict(specs, "specs", ("no heading starts with a rule label",))
    tested = programs.rules_tested(root)
    for page, label in labels:
        problems = () if label in tested else ('no case of tests/programs has it in "rules"',)
        yield Verdict(page, f"{page.relative_to(root)} rule {label}", problems)
