"""Breaking a correct program in one place, as a hurried student would."""
import random
import re
from dataclasses import dataclass

KINDS = ("semicolon", "bracket", "name", "keyword")
BRACKETS = frozenset("()[]{}")


@dataclass(frozen=True)
class Token:
    start: int
    text: str
    is_name: bool


@dataclass(frozen=True)
class Mutant:
    kind: str
    text: str
    line: int  # Of the token that was changed.
    # Where a dropped token had its line to itself, the line of the token before it: a missing
    # token is reported there.
    first_line: int


def kind_of(token: Token) -> str | None:
    if token.text == ";":
        return "semicolon"
    if token.text in BRACKETS:
        return "bracket"
    if not re.fullmatch(r"[A-Za-z][\w-]*", token.text) or not swappable(token.text):
        return None
    return "name" if token.is_name else "keyword"


def swappable(word: str) -> list[int]:
    return [at for at in range(len(word) - 1)
            if word[at:at + 2].isalpha() and word[at].lower() != word[at + 1].lower()]


def mutate(text: str, tokens: list[Token], kind: str, chance: random.Random) -> Mutant | None:
    """Returns None if the program has no token of that kind."""
    places = [index for index, token in enumerate(tokens) if kind_of(token) == kind]
    if not places:
        return None
    index = chance.choice(places)
    token = tokens[index]
    changed = ""
    if kind in ("name", "keyword"):
        word, at = token.text, chance.choice(swappable(token.text))
        changed = word[:at] + word[at + 1] + word[at] + word[at + 2:]
    line = first_line = text.count("\n", 0, token.start) + 1
    if not changed and index > 0 and text.split("\n")[line - 1].strip() == token.text:
        first_line = text.count("\n", 0, tokens[index - 1].start) + 1
    return Mutant(kind, text[:token.start] + changed + text[token.start + len(token.text):],
                  line, first_line)
