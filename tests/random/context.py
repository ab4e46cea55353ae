"""What the generator keeps track of: the names in scope, and how much work a program may do."""
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from dialects import BOOL, CHAR, FLOAT, INT, STRING, Dialect
from tree import Text, Type

T = TypeVar("T")
Maker = tuple[float, Callable[[], Text | None]]  # With its weight.

MOST_TURNS = 150  # How often a statement may run each time that its function does.
MOST_WORK = 3000  # How many statements a call may run, times how often it is made.


@dataclass(frozen=True)
class Span:
    low: int
    high: int

    def holds(self, other: "Span") -> bool:
        return self.low <= other.low and other.high <= self.high


@dataclass(frozen=True)
class Variable:
    name: str
    type: Type
    span: Span | None = None  # An int's certain bounds. No random statement assigns such a one.
    length: Span | None = None  # An array's.
    grows: bool = False


@dataclass(frozen=True)
class Function:
    name: str
    parameters: list[Variable]
    result: Variable | None
    work: int


class Context:
    def __init__(self, dialect: Dialect, seed: int, comments: bool, nests: bool) -> None:
        self.dialect = dialect
        self.random = Random(f"{dialect.name} {seed}")
        self.comments = comments
        self.nests = nests
        self.largest = (1 << dialect.int_bits - 1) - 1
        self.wraps = self.chance(0.2)
        self.daring = self.pick([0, 0.05, 0.1, 0.15, 0.2])
        # Each program dwells on a few types, so that its statements meet on the same variables.
        others = [kind for kind in (FLOAT, BOOL, CHAR, STRING, STRING) if kind in dialect.types]
        self.favourites = [INT, INT, *self.random.sample(others, self.between(0, 2))]
        self.short = self.between(2, 6)  # Arrays have these two lengths.
        self.long = self.short * self.between(2, 4)
        self.variables: list[Variable] = []
        self.functions: list[Function] = []
        self.called: set[str] = set()
        self.name_count = 0
        self.turns = 1
        self.work = 0
        self.in_loop = False
        self.in_function = False

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def dares(self) -> bool:
        """Whether to write something that may well be a run-time error."""
        return self.chance(self.daring)

    def between(self, low: int, high: int) -> int:
        return self.random.randint(low, high)

    def pick(self, choices: Sequence[T]) -> T:
        return self.random.choice(choices)

    def recent(self, choices: Sequence[T]) -> T:
        return choices[max(self.random.randrange(len(choices)) for _ in range(2))]

    def attempt(self, makers: Sequence[Maker]) -> Text:
        """Draws makers by weight, until one finds what it needs in this language and scope."""
        weights = [weight for weight, _ in makers]
        while True:
            made = self.random.choices(makers, weights)[0][1]()
            if made is not None:
                return made

    def any_type(self) -> Type:
        return self.pick(self.favourites if self.chance(0.9) else list(self.dialect.types))

    def fresh(self, stem: str) -> str:
        self.name_count += 1
        return f"{stem}{self.name_count}"

    def scalars(self, kind: Type) -> list[Variable]:
        return [v for v in self.variables if v.type is kind and not v.length]

    def arrays(self, kind: Type | None = None) -> list[Variable]:
        return [v for v in self.variables if v.length and kind in (None, v.type)]

    def bounded(self) -> list[tuple[str, Span]]:
        latest = {v.name: v.span for v in self.variables if v.span}
        return list(latest.items())

    def affordable(self) -> list[Function]:
        return [f for f in self.functions if f.work * self.turns <= MOST_WORK]

    @contextmanager
    def scope(self, *variables: Variable, turns: int = 0) -> Iterator[None]:
        """A block, which is the body of a loop if `turns` is given."""
        count, outer_turns, in_loop = len(self.variables), self.turns, self.in_loop
        self.variables += variables
        self.turns *= max(turns, 1)
        self.in_loop |= turns > 0
        yield
        # Where names outlive their block, an array that was skipped has no elements.
        self.variables[count:] = [v for v in self.variables[count:] if not (
            self.dialect.has_block_scope or v.span or v.length and not self.dares())]
        self.turns, self.in_loop = outer_turns, in_loop
