"""Random expressions, as trees. `tree.spell` decides where they need brackets."""
from collections.abc import Callable

from context import Context, Function, Maker, Span, Variable
from dialects import BOOL, CHAR, FLOAT, INT, STRING, Conversions
from tree import Node, Text, Type, binary, fill, fixed, joined, prefix

FLOATS = ["0.0", "-0.0", "1.0", "0.1", "0.5", "2.5", "-3.75", "7.0", "0.001", "16777217.0"]
ODD_FLOATS = ["(0.0 / 0.0)", "(1.0 / 0.0)", "(-1.0 / 0.0)", "2147483648.0", "3" + "0" * 38 + ".0",
              "0." + "0" * 40 + "1"]
CHARS = ["'a'", "'Z'", "'0'", "' '", "'\\''", "'\\\\'", "'?'"]
STRINGS = ['""', '"ab"', '"12"', '"ação"', '"??/"', '"\\"q\\"\\t"', '"a rather longer piece"']


def number(value: int | str) -> Text:
    digits = str(value)
    return prefix("-", digits[1:]) if digits[0] == "-" else digits


def plus(text: Text, amount: int) -> Text:
    return binary(text, "+" if amount > 0 else "-", str(abs(amount))) if amount else text


class Expressions(Context):
    def edge(self) -> int:
        near = self.pick([0, 0, 1, 2, 7])
        return self.pick([self.largest - near, -self.largest - 1 + near, self.largest // 2 + near,
                          (1 << self.dialect.int_bits // 2) - near])

    def literal(self, kind: Type) -> Text:
        if kind is INT:
            is_edge = self.dares() or self.wraps and self.chance(0.2)
            return number(self.edge() if is_edge else
                          self.pick([0, 1, 1, 2, -1, self.between(-9, 20), self.between(3, 99)]))
        if kind is FLOAT:
            return number(self.pick(ODD_FLOATS if self.chance(0.15) else FLOATS))
        return self.pick({BOOL: self.dialect.booleans, CHAR: CHARS, STRING: STRINGS}[kind])

    def exactly(self, value: int) -> Text:
        """An expression with this value, which the optimiser may be unable to see."""
        known = [(name, span.low) for name, span in self.bounded()
                 if span.low == span.high and abs(value - span.low) <= self.largest]
        if not known or self.chance(0.4):
            return fixed(number(value))
        name, held = self.pick([pair for pair in known if pair[1] == value] or known)
        return fixed(plus(name, value - held))

    def remainder(self, left: Text, right: Text) -> Node:
        if self.dialect.remainder and self.chance(0.85):
            return binary(left, self.dialect.remainder, right)
        return binary(left, "-", binary(binary(left, "/", right), "*", right))

    def linear(self) -> tuple[Text, Span] | None:
        """A form such as `i * n + k`, and its bounds."""
        names = [pair for pair in self.bounded() if pair[1].low < pair[1].high]
        if not names:
            return None
        name, span = self.recent(names)
        text: Text = name
        if max(-span.low, span.high) > 1000:
            if span.low < -self.largest:
                return binary(name, "-", number(span.low)), Span(0, span.high - span.low)
            return plus(name, -span.low), Span(0, span.high - span.low)
        if self.chance(0.35):
            factor = self.pick([2, 3, -1, self.short])
            text = binary(text, "*", self.exactly(factor))
            span = Span(*sorted((span.low * factor, span.high * factor)))
        other_name, other = self.pick(names)
        if self.chance(0.3) and max(-other.low, other.high) <= 1000:
            if self.chance(0.6):
                return (binary(text, "+", other_name),
                        Span(span.low + other.low, span.high + other.high))
            return (binary(text, "-", other_name),
                    Span(span.low - other.high, span.high - other.low))
        return text, span

    def within(self, wanted: Span, may_stray: bool = False) -> Text:
        """An int in the span, often touching an end. One that strays may be just past it."""
        stray = may_stray and (self.dares() or self.in_loop and self.dares())
        for _ in range(3):
            text, span = self.linear() or (None, None)
            if text and span and span.high - span.low <= wanted.high - wanted.low:
                if wanted.holds(span) and not stray and self.chance(0.6):
                    return fixed(text)
                return fixed(plus(text, self.pick([wanted.low - span.low - stray,
                                                   wanted.high - span.high + stray])))
        names = self.scalars(INT)
        if names and wanted.low < wanted.high and self.chance(0.3):
            count = self.exactly(wanted.high - wanted.low + 1)
            text = self.remainder(self.pick(names).name, count)
            if not stray:
                text = self.remainder(binary(text, "+", count), count)
            return fixed(plus(text, wanted.low))
        return self.exactly(self.between(wanted.low - stray, wanted.high + stray))

    def element(self, array: Variable, is_target: bool = False) -> Node:
        assert array.length
        count = array.length.high if is_target and array.grows else array.length.low
        return fill("{}[{}]", array.name, self.within(Span(0, count - 1), may_stray=True))

    def leaf(self, kind: Type) -> Text:
        arrays, names = self.arrays(kind), self.scalars(kind)
        if arrays and self.chance(0.35):
            return self.element(self.recent(arrays))
        if kind is FLOAT and self.chance(0.15):  # NaN or an infinity, which cannot be folded.
            return binary(self.exactly(self.pick([0, 0, 1, -1])), "/", "0.0")
        if not self.wraps and not self.dares():
            names = [v for v in names if not v.span or Span(-1000, 1000).holds(v.span)]
        return self.recent(names).name if names and self.chance(0.8) else self.literal(kind)

    def value(self, kind: Type, depth: int = 2) -> Node:
        text: Text
        operands: list[Text] = []

        def operand() -> Text:
            operands.append(self.value(kind, depth - 1))
            return operands[-1]

        if depth <= 0 or self.chance(0.2):
            text = self.leaf(kind)
        else:
            text = self.attempt([
                (1, lambda: self.leaf(kind)),
                (3, lambda: self.call_giving(kind, depth - 1)),
                (1, lambda: self.converted(kind, self.dialect.casts, depth - 1)),
                *self.operations(kind, operand, depth - 1)])
        plainest = {INT: "1", FLOAT: "1.0", BOOL: self.dialect.booleans[1], CHAR: "'a'",
                    STRING: '"ab"'}[kind]
        return Node([text], [plainest, *operands])

    def operations(self, kind: Type, operand: Callable[[], Text], depth: int) -> list[Maker]:
        logic, concat = self.dialect.logic, self.dialect.concat
        makers: dict[Type, list[Maker]] = {
            INT: [(6, lambda: binary(operand(), self.pick("++--*"), operand())),
                  (2, lambda: self.divided(operand(), depth)),
                  (0.5, lambda: prefix("-", operand())),
                  (0.5, self.at_the_edge),
                  (0.4, self.power),
                  (3, lambda: self.bits(depth))],
            FLOAT: [(6, lambda: binary(operand(), self.float_operator(), operand())),
                    (2, lambda: binary(self.value(INT, 0), self.pick("+-*/"), operand())),
                    (1, lambda: prefix("-", operand()))],
            BOOL: [(10, lambda: self.comparison(depth)),
                   (3, lambda: binary(operand(), self.pick(logic[1:]), operand())),
                   (3, lambda: prefix(logic[0], self.comparison(depth))),
                   (1, lambda: prefix(logic[0], operand()))],
            CHAR: [],
            # One string a join at most, or a loop could double a string on every turn.
            STRING: [(6, lambda: binary(operand(), concat, self.piece())),
                     (2, lambda: binary(self.piece(), concat, operand()))]}
        return makers[kind]

    def piece(self) -> Text:
        kind = self.pick(list(Type))
        return self.literal(kind) if kind is STRING else self.value(kind, 0)

    def float_operator(self) -> str:
        return self.pick(("+", "-", "*", "/") * 2 + self.dialect.float_operators)

    def divided(self, left: Text, depth: int) -> Node:
        right = self.value(INT, depth) if self.dares() else self.within(
            self.pick([Span(1, 9), Span(1, 9), Span(2, 40), Span(-9, -1)]), may_stray=True)
        if self.chance(0.5):
            return binary(left, self.pick(self.dialect.quotients), right)
        return self.remainder(left, right)

    def at_the_edge(self) -> Text | None:
        """Arithmetic that only just fits its type, or only just does not."""
        text, span = self.linear() or (None, None)
        if not text or not span or span.high < 2:
            return None
        stray = self.dares() or self.wraps
        return binary(self.pick([
            binary(text, "+", self.exactly(self.largest - span.high + stray)),
            binary(self.exactly(span.high - self.largest - 1 - stray), "-", text),
            binary(text, "*", self.exactly(self.largest // max(span.high, -span.low) + stray)),
        ]), "/", str(self.largest // 50))

    def power(self) -> Node | None:
        if not self.dialect.power:
            return None
        return binary(self.value(INT, 0), self.dialect.power, self.within(Span(0, 3), True))

    def bits(self, depth: int) -> Node | None:
        if not self.dialect.has_bits:
            return None
        left = self.value(INT, depth)
        if self.chance(0.6):
            return binary(left, self.pick("&|^"), self.value(INT, depth))
        count = self.within(self.pick([Span(0, 4), Span(27, 34)]), may_stray=True)
        shifted = binary(left, self.pick(["<<", ">>"]), count)
        return shifted if self.wraps or self.dares() else binary(shifted, "%", "1021")

    def comparison(self, depth: int) -> Node:
        kind = FLOAT if self.chance(0.1) else self.any_type()
        operators = ["==", self.dialect.unequal]
        operators += ["<", "<=", ">", ">="] * (kind in self.dialect.ordered)
        left = self.value(kind, depth)
        right: Text = left if self.chance(0.05) else self.value(kind, depth)
        if self.bounded() and self.chance(0.25):
            name, span = self.recent(self.bounded())
            return binary(name, self.pick([*operators, "<", ">="]),
                          self.exactly(self.pick([span.low, span.high])))
        return binary(left, self.pick(operators), right)

    def converted(self, kind: Type, ways: Conversions, depth: int) -> Text | None:
        sources = [source for source, target in ways if target is kind]
        if not sources:
            return None
        source = self.pick(sources)
        text: Text
        if (source, kind) == (INT, CHAR):
            text = self.within(self.pick([Span(0, 127), Span(97, 122)]), may_stray=True)
        elif (source, kind) == (FLOAT, INT) and not self.dares():
            text = binary(self.value(INT, depth), "*", "0.75")
        elif (source, kind) == (FLOAT, CHAR) and not self.dares():
            text = "65.5"
        elif source is STRING and kind in (INT, FLOAT) and not self.dares():
            text = binary('""', self.dialect.concat, self.value(INT, depth))
        else:
            text = self.value(source, depth)
        return ways[source, kind](text)

    def stored(self, kind: Type, depth: int = 2) -> Text:
        """A value to store in the type, perhaps by a conversion that is left unsaid."""
        ways: Conversions = dict.fromkeys(self.dialect.stores, lambda text: text)
        return self.chance(0.15) and self.converted(kind, ways, depth) or self.value(kind, depth)

    def whole_array(self, kind: Type, length: Span, depth: int) -> Text:
        """An array whose length is in the span."""
        names = [v for v in self.arrays(kind) if v.length and length.holds(v.length)]
        call = self.call_giving(kind, depth - 1, length) if depth > 0 and self.chance(0.5) else None
        if call or names and self.chance(0.85):
            return call or self.pick(names).name
        count = max(length.low, min(length.high, self.between(0, 3)))
        return fill("[{}]", joined(", ", [self.value(kind, 0) if index < 3 else self.literal(kind)
                                          for index in range(count)]))

    def argument(self, parameter: Variable, depth: int) -> Text:
        if parameter.length:
            return self.whole_array(parameter.type, parameter.length, depth)
        return self.within(parameter.span) if parameter.span else self.stored(parameter.type, depth)

    def call(self, function: Function, depth: int) -> Node:
        self.work += function.work * self.turns
        self.called.add(function.name)
        arguments = [self.argument(parameter, depth) for parameter in function.parameters]
        return fill("{}({})", function.name, joined(", ", arguments))

    def call_giving(self, kind: Type, depth: int, length: Span | None = None) -> Node | None:
        def fits(result: Variable | None) -> bool:
            if not result or result.type is not kind:
                return False
            return length.holds(result.length) if length and result.length else (
                length is result.length)

        functions = [function for function in self.affordable() if fits(function.result)]
        return self.call(self.pick(functions), depth) if functions else None
