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

    def __str__(self) -> str:
        return "".join(map(str, self.parts))

    def walk(self) -> Iterator["Node"]:
        """Outermost first. A node that the caller changes is entered as it has become."""
        if not self.is_fixed:
            yield self
            for part in self.parts:
                if isinstance(part, Node):
                    yield from part.walk()


Text = Node | str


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

    @property
    def text(self) -> str:
        lines, depth = [], 0
        for line in filter(None, map(str.strip, str(self.tree).split("\n"))):
            depth -= line in ("}", "end", "Halt") or line.startswith("} ")
            lines.append("    " * depth + line + "\n")
            depth += line.endswith(("{", "begin", "Initiate"))
        return "".join(lines)
