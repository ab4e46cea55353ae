"""The little of Markdown that the tests read: fenced blocks and headings."""
import re
from dataclasses import dataclass

FENCE = re.compile(r"^( *)(`{3,})([^`\n]*)\n(.*?)^ *\2`* *$", re.M | re.S)
HEADING = re.compile(r"^#+ +(.*)$", re.M)


@dataclass(frozen=True)
class Fence:
    line: int
    tag: str
    text: str


def fences(page: str) -> list[Fence]:
    return [Fence(line=page.count("\n", 0, match.start()) + 1, tag=match[3].strip(),
                  text=re.sub(f"(?m)^{match[1]}", "", match[4]))
            for match in FENCE.finditer(page)]


def headings(page: str) -> list[str]:
    # Three of the languages start a comment with "#", which in a fence is no heading.
    return HEADING.findall(FENCE.sub("", page))
