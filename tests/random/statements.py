"""Random statements that hold no others."""
from context import Span, Variable
from dialects import BOOL, FLOAT, INT, STRING
from expressions import Expressions
from tree import Node, Text, Type, binary, fill, optional


def assign(target: Text, value: Text) -> Node:
    return fill("{} = {};\n", target, value)


class Statements(Expressions):
    def heading(self, variable: Variable, length: Text | None = None) -> Node:
        dialect = self.dialect
        template = (dialect.array if length else dialect.open_array if variable.length
                    else dialect.variable)
        return fill(template, dialect.types[variable.type], variable.name, length or "")

    def define(self, variable: Variable, value: Text | None, length: Text | None = None) -> Node:
        heading = self.heading(variable, length)
        if value is None:
            return fill("{};\n", heading)
        if self.dialect.has_initialisers:
            return assign(heading, value)
        return fill("{};\n{}", heading, assign(variable.name, value))

    def declare_scalar(self, kind: Type | None = None) -> Node:
        kind = kind or self.any_type()
        value = self.stored(kind, 1) if self.chance(0.9) else None
        self.variables.append(Variable(self.fresh(kind.value[0].replace("i", "x")), kind))
        return self.define(self.variables[-1], value)

    def declare_array(self) -> Node | None:
        if not self.dialect.array:
            return None
        kind, count = self.any_type(), self.pick([self.short, self.long])
        if self.dialect.arrays_grow and self.chance(0.5):
            length = Span(self.short, self.long)
            array = Variable(self.fresh("v"), kind, length=length, grows=True)
            text = self.define(array, self.whole_array(kind, length, 1))
            if self.chance(0.4):
                last = fill("{}[{}]", array.name, self.exactly(self.short - 1))
                text = Node([self.define(array, None),
                             "" if self.dares() else assign(last, self.value(kind, 1))])
        else:
            array = Variable(self.fresh("v"), kind, length=Span(count, count))
            value = self.whole_array(kind, Span(0, count), 1) if self.chance(0.7) else None
            text = self.define(array, value, self.exactly(count))
        self.variables.append(array)
        return text

    def target(self, kind: Type) -> Text | None:
        arrays, names = self.arrays(kind), [v for v in self.scalars(kind) if not v.span]
        if arrays and self.chance(0.45):
            return self.element(self.recent(arrays), is_target=True)
        return self.pick(names).name if names else None

    def assignment(self) -> Node | None:
        kind = self.any_type()
        target = self.target(kind)
        if not target:
            return None
        value = self.stored(kind)
        if kind is INT and self.in_loop and not self.wraps and "*" in str(value):
            value = self.remainder(self.value(INT, 1), "1009") if not self.dares() else value
        return assign(target, value)

    def accumulation(self) -> Node | None:
        kind = self.pick([kind for kind in self.favourites if kind in (INT, FLOAT, STRING)])
        names = [v.name for v in self.scalars(kind) if not v.span]
        target = self.pick(names) if names and self.chance(0.7) else self.target(kind)
        if not target:
            return None
        if kind is STRING:
            may_double = not self.in_function and not self.in_loop and self.chance(0.5)
            operator = self.dialect.concat
            amount = self.value(STRING, 0) if may_double else self.piece()
        else:
            operator = self.pick("+++--*")
            amount = self.value(kind, self.pick([0, 0, 1]))
            if operator == "*" and kind is INT and not self.wraps and not self.dares():
                amount = self.exactly(self.pick([-1, 2]))
        if self.dialect.has_compound_assignment and self.chance(0.5):
            return fill("{} {}= {};\n", target, operator, amount)
        if kind is not STRING and self.chance(0.2):
            return assign(target, binary(amount, operator, target))
        # An element that makes its array grow cannot be read yet.
        return assign(target, binary(self.leaf(kind) if self.dialect.arrays_grow and "[" in
                                     str(target) else target, operator, amount))

    def double_assignment(self) -> Node | None:
        kind = self.any_type()
        first, second = self.target(kind), self.target(kind)
        if not self.dialect.assign_two or not first or not second:
            return None
        if isinstance(first, str) and isinstance(second, str) and self.chance(0.6):
            return fill(self.dialect.assign_two, first, second, second, first)
        return fill(self.dialect.assign_two, first, second, self.value(kind), self.value(kind, 0))

    def array_assignment(self) -> Node | None:
        if not self.arrays():
            return None
        array = self.pick(self.arrays())
        assert array.length
        fitting = Span(0, array.length.low)
        if self.dialect.arrays_grow and array.length.low < array.length.high:
            fitting = array.length
        elif self.dares():
            return assign(array.name, self.pick(self.arrays(array.type)).name)
        return assign(array.name, self.whole_array(array.type, fitting, 2))

    def call_statement(self) -> Node | None:
        functions = self.affordable()
        return fill("{};\n", self.call(self.recent(functions), 1)) if functions else None

    def reread(self) -> Node | None:
        """The same place, read before and after something that may change it."""
        kind = self.any_type()
        place: Text = self.leaf(kind)
        if self.arrays() and self.chance(0.6):
            array = self.pick(self.arrays())
            kind, place = array.type, self.element(array)
        change = self.call_statement() if self.chance(0.7) else self.assignment()
        if not change:
            return None
        before = Variable(self.fresh("was"), kind)
        return Node([self.define(before, place), change, self.show(kind, place),
                     optional(self.show(kind, before.name))])

    def show(self, kind: Type, value: Text) -> Node:
        formats = self.dialect.formats.get(kind)
        if formats and self.chance(0.9 if not self.dialect.concat else 0.2):
            return fill(self.dialect.print_format, self.pick(formats), value)
        return fill(self.dialect.print_, value)

    def output(self) -> Node:
        kind, dialect = self.any_type(), self.dialect
        if self.arrays() and self.chance(0.2):
            name = self.pick(self.arrays()).name
            if dialect.print_two:
                return fill(dialect.print_two, name, self.value(kind))
            return fill(dialect.print_, name)
        if dialect.concat and self.chance(0.15):
            start = binary(self.value(STRING, 0), dialect.concat, self.value(kind))
            return fill(dialect.print_, binary(start, dialect.concat, self.value(STRING, 1)))
        return self.show(kind, self.value(kind))

    def input(self) -> Node | None:
        kind = self.any_type()
        target = self.target(kind)
        if not target or (self.turns > 12 or kind is BOOL) and not self.dares():
            return None
        return fill(self.dialect.read, self.dialect.types[kind], target)
