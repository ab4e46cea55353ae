"""Valid programs that always end, from a language and a seed."""
from collections.abc import Sequence

from context import Function, Span, Variable
from control import Control
from dialects import DIALECTS, INT, Dialect
from tree import Node, Program, Text, fill, fixed, joined, optional

DEEPEST_RECURSION = 4


def generate(language: str | Dialect, seed: int, *, comments: bool = False, nests: bool = False,
             flags: Sequence[str] = ()) -> Program:
    """The same arguments always give the same program, which passes `--strict`.

    `nests` adds loops in loops that are left early, and early ends of the whole program.
    `flags` are added to those that it should be run with. If one changes a rule that a Dialect
    records, pass one to match, such as `dataclasses.replace(MEER, int_bits=32)`. No name is
    declared twice, and a program ends whatever the rules for overflow, arrays and short circuit.
    """
    dialect = DIALECTS[language] if isinstance(language, str) else language
    writer = Writer(dialect, seed, comments, nests)
    tree, stdin = writer.program()
    own_flags = ["--overflow=wrap"] * writer.wraps
    return Program(dialect.name, dialect.extension, seed, tree, stdin, [*own_flags, *flags],
                   dialect.pulls)


def language_for(seed: int) -> str:
    return list(DIALECTS)[seed % len(DIALECTS)]


class Writer(Control):
    def parameter(self) -> Variable:
        name = self.fresh("p")
        if self.chance(0.35):
            # A parameter with no length of its own grows, where arrays do.
            kind = self.pick(self.arrays()).type if self.arrays() else self.any_type()
            return Variable(name, kind, length=Span(self.short, self.long),
                            grows=self.dialect.arrays_grow)
        if self.chance(0.35):
            return Variable(name, INT, self.pick([Span(0, self.short - 1), Span(1, 3),
                                                  Span(self.short, self.short)]))
        return Variable(name, self.any_type())

    def result_type(self) -> str:
        if not self.result:
            return self.dialect.void
        name = self.dialect.types[self.result.type]
        return self.dialect.array_result.format(name) if self.result.length else name

    def recursion(self, name: str, parameters: list[Variable]) -> Node:
        """Never in a loop: where all calls share their variables, it would reset the counter."""
        depth = parameters[0].name
        arguments: list[Text] = [f"{depth} - 1", *(self.argument(p, 1) for p in parameters[1:])]
        call = fill("{}({})", name, joined(", ", arguments))
        target = self.target(self.result.type) if self.result and not self.result.length else None
        statement = fill("{} = {};\n", target, call) if target else fill("{};\n", call)
        return optional(self.when(f"{depth} > 0", statement))

    def side_effect(self) -> Node | None:
        """A change that the caller may see, and that an optimiser must allow for."""
        if self.arrays() and self.chance(0.5):
            array = self.pick(self.arrays())
            return fill("{} = {};\n", self.element(array), self.value(array.type, 1))
        return self.accumulation()

    def dump(self, variable: Variable) -> Node:
        return optional(fill(self.dialect.print_, variable.name) if variable.length
                        else self.show(variable.type, variable.name))

    def function(self) -> Node:
        name, parameters = self.fresh("fn"), [self.parameter() for _ in range(self.between(0, 3))]
        self.result = Variable("", self.any_type()) if self.chance(0.8) else None
        if self.dialect.array_result and self.chance(0.2):
            self.result = Variable("", self.any_type(), length=Span(self.short, self.long))
        recursions = self.pick([0, 0, 0, 0, 1, 2])
        if recursions:
            parameters.insert(0, Variable(self.fresh("p"), INT, Span(0, DEEPEST_RECURSION)))
        outer = self.variables
        self.variables, self.in_function, self.work = outer + parameters, True, 1
        is_small = self.chance(0.6)
        parts: list[Text] = [self.sequence(self.between(not is_small, 2), 0 if is_small else 2)]
        if not is_small and not recursions and self.chance(0.4):
            parts.append(optional(self.loop_nest() or ""))
        if self.chance(0.75):
            parts.append(optional(self.side_effect() or ""))
        if parameters and self.chance(0.5):  # It may be another name for what was just changed.
            parts.append(self.dump(self.pick(parameters)))
        for _ in range(recursions):
            parts += [self.recursion(name, parameters), self.statement(0)]
        if self.result:
            parts.append(self.return_())
        self.variables, self.in_function = outer, False
        calls = sum(recursions ** depth for depth in range(DEEPEST_RECURSION + 1))
        self.functions.append(Function(name, parameters, self.result, self.work * calls))
        headings = joined(", ", [self.heading(parameter) for parameter in parameters])
        return optional(fill(self.dialect.function, self.result_type(), name, headings,
                             self.block(*parts)))

    def declarations(self, scalars: int, arrays: int) -> list[Text]:
        made = [*(self.declare_scalar(kind) for kind in self.favourites[-scalars:]),
                *(self.declare_array() for _ in range(arrays))]
        return [optional(text) for text in made if text]

    def program(self) -> tuple[Node, str]:
        dialect = self.dialect
        top = self.declarations(3, self.between(0, 2)) if dialect.has_globals else []
        # The generator knows this number, but the optimiser cannot: the program reads it.
        known = Variable("n", INT, Span(self.short, self.short))
        main: list[Text] = [fixed(fill(dialect.read, dialect.types[INT], known.name))]
        (top if dialect.has_globals else main).insert(0, optional(self.define(known, None)))
        self.variables += [known] * dialect.has_globals
        if dialect.function:
            top += [self.function() for _ in range(self.between(0, 3))]
        self.called.clear()
        self.variables += [known] * (not dialect.has_globals)
        main += self.declarations(1 if dialect.has_globals else 4, self.between(1, 2))
        status = self.pick([0, 0, 3, 260])
        self.result = Variable("", INT, Span(status, status)) if dialect.returns_status else None
        shown = [variable for variable in self.variables if not variable.span]
        main.append(self.sequence(self.between(3, 5), self.pick([2, 2, 3])))
        for function in self.functions:
            if function.name not in self.called and function in self.affordable():
                call = self.call(function, 1)
                main.append(optional(fill(dialect.print_ if function.result else "{};\n", call)))
        main += map(self.dump, shown)
        if dialect.returns_status:
            main.append(f"{dialect.return_} {status};\n")
        numbers = [self.short] + [self.between(-9, 30) for _ in range(40)]
        body = self.block(*main) if dialect.function else Node(main)
        return fill(dialect.program, Node(top), body), "".join(f"{value}\n" for value in numbers)
