"""A generated program: its text as a tree, which the reducer can cut down."""
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from string import Formatter


class Type(Enum):
    INT = "int"
    FLOAT = "float"
    BOOL = "bool"
    CHAR = "char"
    STRING = "string"


@dataclass(eq=False)
class Node:
    parts: list["Node | str"]
    # What could stand in its place, most wanted first. Nothing inside a node with `is_fixed` may
    # change, since a loop's end or an array's size depends on it.
    simpler: list["Node | str"] = field(default_factory=list)
    is_fixed: bool = False
    operator: str = ""  # If there is one, the parts are its one or two operands.

    def __str__(self) -> str:
        return spell(self, None)

    def walk(self) -> Iterator["Node"]:
        """Outermost first. A node that the caller changes is entered as it has become."""
        if not self.is_fixed:
            yield self
            for part in self.parts:
                if isinstance(part, Node):
                    yield from part.walk()


Text = Node | str
# How hard each operator pulls at the operand on its left, and at the one on its right. The key of
# a prefix operator is followed by `_`.
Pulls = dict[str, tuple[int, int]]


def spell(text: Text, pulls: Pulls | None, before: int = 0, after: int = 0) -> str:
    """Brackets an operation only if the operator before or after it would take away an operand.
    With no `pulls`, brackets every operation."""
    if isinstance(text, str):
        return text
    parts, operator = text.parts, text.operator
    if not operator:
        if len(parts) == 1:
            return spell(parts[0], pulls, before, after)
        return "".join([part if isinstance(part, str) else spell(part, pulls) for part in parts])
    is_prefix = len(parts) == 1
    left, right = pulls[operator + "_" * is_prefix] if pulls else (0, 0)
    is_bare = right > after and (is_prefix or left > before)
    if not is_bare:
        before = after = 0
    last = spell(parts[-1], pulls, right, after)
    if is_prefix:
        whole = operator + " " * (operator.isalpha() or last[0] == "-") + last
    else:
        whole = f"{spell(parts[0], pulls, before, left)} {operator} {last}"
    return whole if is_bare else f"({whole})"


def binary(left: Text, operator: str, right: Text) -> Node:
    return Node([left, right], operator=operator)


def prefix(operator: str, operand: Text) -> Node:
    return Node([operand], operator=operator)


def fill(template: str, *values: Text) -> Node:
    """As `template.format(*values)`, but the values stay nodes."""
    parts: list[Text] = []
    following = 0
    for literal, name, _, _ in Formatter().parse(template):
        parts.append(literal)
        if name is not None:
            parts.append(values[int(name) if name else following])
            following += 1
    return Node(parts)


def joined(separator: str, values: list[Text]) -> Node:
    return Node([part for value in values for part in (separator, value)][1:])


def fixed(text: Text) -> Node:
    return Node([text], is_fixed=True)


def optional(text: Text, *instead: Text) -> Node:
    return Node([text], ["", *instead])


@dataclass
class Program:
    language: str
    extension: str
    seed: int
    tree: Node
    stdin: str
    flags: list[str]
    pulls: Pulls

    @property
    def text(self) -> str:
        return self.indented(self.pulls)

    @property
    def bracketed_text(self) -> str:
        """The same program on the same lines, in which precedence plays no part."""
        return self.indented(None)

    def indented(self, pulls: Pulls | None) -> str:
        lines, depth = [], 0
        for line in filter(None, map(str.strip, spell(self.tree, pulls).split("\n"))):
            depth -= line in ("}", "end", "Halt") or line.startswith("} ")
            lines.append("    " * depth + line + "\n")
            depth += line.endswith(("{", "begin", "Initiate"))
        return "".join(lines)
