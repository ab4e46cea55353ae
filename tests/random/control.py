"""Random statements that hold others. Every loop has a known most turns."""
from dataclasses import replace

from context import MOST_TURNS, Span, Variable
from dialects import BOOL, INT
from expressions import number
from statements import Statements, assign
from tree import Node, Text, binary, fill, fixed, optional, prefix

COMMENTS = ["a note", "atenção: não mexer", 'say "why", not /* what */', "ends in a backslash \\"]


class Control(Statements):
    result: Variable | None = None  # Of the function being written.
    may_continue = False
    nest_depth = 0  # How many loops of `loop_nest` are yet to be given a body.

    def statement(self, depth: int) -> Node:
        self.work += self.turns
        nests = depth > 0
        text = self.attempt([
            (1, self.declare_scalar), (0.5, self.declare_array), (4, self.assignment),
            (4, self.accumulation), (1, self.double_assignment), (0.8, self.array_assignment),
            (2, self.call_statement), (2, self.reread), (2.5, self.output), (0.4, self.input),
            (2 * self.in_loop, self.short_if), (0.8, self.early_exit),
            (3 * nests, lambda: self.if_(depth - 1)),
            (2 * nests, lambda: self.guarded(depth - 1)),
            (0.7 * nests, lambda: self.switch(depth - 1)),
            ((4 if self.in_loop else 10) * nests, lambda: self.counting_loop(depth - 1)),
            (1.2 * nests, lambda: self.fuelled_loop(depth - 1)),
            (3 * (depth > 1 and not self.in_loop), self.loop_nest)])
        # The draws are made either way, so that comments change nothing else.
        remark, is_remarked = self.pick(COMMENTS), self.chance(0.2)
        comment = f"{self.dialect.comment} {remark}\n" * (self.comments and is_remarked)
        return optional(Node([comment, text]))

    def sequence(self, count: int, depth: int) -> Node:
        return Node([self.statement(depth) for _ in range(count)])

    def body(self, depth: int, *variables: Variable) -> Node:
        with self.scope(*variables):
            return self.sequence(self.between(1, 2), depth)

    def block(self, *parts: Text) -> Node:
        return fill(self.dialect.block, Node(list(parts)))

    def when(self, condition: Text, body: Text) -> Node:
        return fill(self.dialect.if_, condition, self.block(body))

    def if_(self, depth: int) -> Node:
        condition, body = self.value(BOOL), self.body(depth)
        parts: list[Text] = [self.when(condition, body)]
        if self.dialect.else_if and self.chance(0.25):
            parts.append(optional(fill(self.dialect.else_if, self.value(BOOL),
                                       self.block(self.body(0)))))
        if self.chance(0.4):
            parts.append(optional(fill(self.dialect.else_, self.block(self.body(depth)))))
        return optional(Node(parts), body)

    def short_if(self) -> Node | None:
        yes, no = self.accumulation(), self.accumulation()
        names = [v.name for v in self.scalars(INT) if not v.span]
        if names and self.chance(0.25):  # One operation, which overflows within a turn or two.
            name, large = self.pick(names), self.exactly(2 ** (self.dialect.int_bits - 2))
            yes = assign(name, binary(name, self.pick("+-*"), large))
        if not yes:
            return None
        parts: list[Text] = [self.when(self.comparison(0), yes)]
        if no and self.chance(0.4):
            parts.append(optional(fill(self.dialect.else_, self.block(no))))
        return Node(parts)

    def guarded(self, depth: int) -> Node:
        """A block in which tests have put an int within bounds."""
        names = [pair for pair in self.bounded() if pair[1].low < pair[1].high]
        if names and self.chance(0.5):
            name, span = self.recent(names)
            operator, bound, span = self.pick([
                (">", span.low, replace(span, low=span.low + 1)),
                (self.dialect.unequal, span.low, replace(span, low=span.low + 1)),
                ("<", span.high, replace(span, high=span.high - 1))])
            return self.when(fixed(binary(name, operator, self.exactly(bound))),
                             self.body(depth, Variable(name, INT, span)))
        count = self.pick([self.short, self.long])
        variable = Variable(self.fresh("k"), INT, Span(0, count - 1))
        name, (not_, and_, or_) = variable.name, self.dialect.logic
        definition = self.define(variable, self.value(INT, 1))
        above = fixed(self.pick([binary(name, ">=", "0"), binary(number(-1), "<", name)]))
        below = fixed(self.pick([binary(name, "<", self.exactly(count)),
                                 binary(name, "<=", self.exactly(count - 1))]))
        outside = binary(binary(name, "<", "0"), or_, binary(name, ">=", self.exactly(count)))
        body = self.body(depth, variable)
        return Node([definition, self.pick([self.when(above, self.when(below, body)),
                                            self.when(binary(above, and_, below), body),
                                            self.when(fixed(prefix(not_, outside)), body)])])

    def switch(self, depth: int) -> Node | None:
        if not self.dialect.has_switch:
            return None
        subject = self.value(INT, 1)
        labels = [f"case {value}" for value in self.random.sample(range(-1, 4), 2)] + ["default"]
        arms = [optional(fill("{}:\n{}", label, self.body(depth))) for label in labels]
        return fill("switch {} {}", subject, self.block(*arms))

    def return_(self, depth: int = 2) -> Node:
        value = self.argument(self.result, depth) if self.result else ""
        return fill("{} {};\n" if value else "{}{};\n", self.dialect.return_, value)

    def jump(self) -> Node | None:
        """A break, a continue or a return, perhaps after a statement."""
        words = [self.dialect.break_, self.dialect.continue_ * self.may_continue] * self.in_loop
        words = [word for word in words if word]
        if self.in_function and (not words or self.chance(0.4)):
            last = self.return_(1)
        elif (self.nests and self.in_loop and self.dialect.function and
              self.chance(0.1 if words else 0.4)):
            # The entry point must print something before it ends.
            last = Node([self.show(INT, self.value(INT, 0)), self.return_(1)])
        elif words:
            last = Node([self.pick(words) + ";\n"])
        else:
            return None
        return Node([optional(self.chance(0.4) and self.accumulation() or ""), last])

    def on_some_turn(self) -> Node:
        """A condition that is likely to change as the loops around it go on."""
        text, span = self.linear() or (None, None)
        if not text or not span or self.chance(0.3):
            return self.comparison(1)
        value = self.between((span.low + span.high) // 2, span.high)
        test = binary(text, self.pick(["==", "==", ">", ">="]), self.exactly(value))
        if self.chance(0.25):
            return binary(test, self.pick(self.dialect.logic[1:]), self.on_some_turn())
        return test

    def early_exit(self) -> Node | None:
        jump = self.jump()
        if not jump:
            return None
        test, else_ = self.on_some_turn(), self.dialect.else_
        shape = self.pick(["plain", "plain", "then", "else", "inner", "either"])
        if shape == "then":
            return Node([self.when(test, jump), optional(fill(else_, self.block(self.body(0))))])
        if shape == "else":
            return Node([self.when(prefix(self.dialect.logic[0], test), self.body(0)),
                         fill(else_, self.block(jump))])
        if shape == "inner":
            jump = Node([self.when(self.on_some_turn(), jump), self.body(0)])
        if shape == "either":
            jump = Node([self.when(self.comparison(0), jump),
                         optional(fill(else_, self.block(self.jump() or self.body(0))))])
        return self.when(test, jump)

    def any_loop(self) -> Node | None:
        return self.counting_loop(0) if self.chance(0.7) else self.fuelled_loop(0)

    def loop_nest(self) -> Node | None:
        """Loops in loops, each of which may be left before or after the one inside it."""
        if not self.nests:
            return None
        self.nest_depth = self.pick([2, 2, 3])
        loop = self.any_loop()
        self.nest_depth = 0
        return loop

    def nest_level(self) -> Node:
        self.nest_depth -= 1
        middle = [self.any_loop] if self.nest_depth else [self.accumulation, self.output]
        parts = [self.early_exit() if self.chance(0.4) else None, *(make() for make in middle),
                 self.early_exit() if self.chance(0.6) else None,
                 self.statement(0) if self.chance(0.5) else None]
        return Node([optional(part) for part in parts if part] or [self.output()])

    def loop_body(self, depth: int, turns: int, may_continue: bool, *variables: Variable) -> Node:
        outer, self.may_continue = self.may_continue, may_continue
        with self.scope(*variables, turns=turns):
            self.work += self.turns
            count = self.between(1, 3)
            body = self.nest_level() if self.nest_depth else self.sequence(count, depth)
        self.may_continue = outer
        return body

    def counting_loop(self, depth: int) -> Node | None:
        dialect = self.dialect
        count = self.pick([self.short, self.short, self.long, self.between(1, 7)])
        if self.turns * count > MOST_TURNS:
            return None
        stride, rises = self.pick([1, 1, 1, 1, 2, 3]), self.chance(0.65)
        is_counted = bool(dialect.counted) and self.chance(0.7)
        # A counted loop ends quietly at the type's edge. Any other must have room for its step.
        room = self.pick([0, 0, 1]) + (not dialect.includes_limit if is_counted else stride)
        low = self.pick([0, 0, 0, 0, 0, 0, 1, -2, self.largest - room - count + 1,
                         -self.largest - 1 + room])
        span = Span(low, low + count - 1)
        counter = Variable(self.fresh("i"), INT, span)
        name, sign = counter.name, 1 if rises else -1
        first, last = (span.low, span.high)[::sign]
        includes_limit = dialect.includes_limit if is_counted else self.chance(0.4)
        past = 0 if includes_limit else sign
        start, limit = self.exactly(first), self.exactly(last + past)
        if abs(low) < 3 and self.chance(0.3):  # Such a limit may move, but only within the span.
            if self.chance(0.5):
                start = self.within(span)
            else:
                limit = self.within(Span(span.low + past, span.high + past))
        step = self.exactly(stride * sign if is_counted else stride)
        if is_counted and abs(low) < 3 and self.chance(0.2):
            step = self.within(Span(*sorted((sign * (not self.dares()), 3 * sign))))
        body = self.loop_body(depth, count, is_counted, counter)
        after: Text = optional(self.show(INT, name)) if self.chance(0.2) else ""
        if is_counted:
            loop = fill(dialect.counted, name, start, limit, step, self.block(body))
            return Node([self.define(counter, None), loop, after])
        order = "<>" if rises else "><"
        test = fixed(self.pick([binary(name, order[0] + "=" * includes_limit, limit),
                                binary(limit, order[1] + "=" * includes_limit, name)]))
        advance = fixed(fill("{} = {}", name, binary(name, "+" if rises else "-", step)))
        if dialect.for_ and self.chance(0.6):
            loop = fill(dialect.for_, fill("{} = {}", name, start), test, advance, self.block(body))
            return Node([self.define(counter, None), loop, after])
        template = dialect.do_while if dialect.do_while and self.chance(0.4) else dialect.while_
        loop = fill(template, test, self.block(body, advance, ";\n"))
        return Node([self.define(counter, start), loop, after])

    def fuelled_loop(self, depth: int) -> Node | None:
        """A loop whose counter may do anything, even overflow, since a second one ends it."""
        dialect, turns = self.dialect, self.between(2, 8)
        if self.turns * turns > MOST_TURNS:
            return None
        fuel, counter = Variable(self.fresh("k"), INT, Span(1, turns)), self.fresh("x")
        start, limit, step = (self.value(INT, 0) for _ in range(3))
        if self.wraps or self.dares():
            start, limit = Node([number(self.largest - 5)]), Node([number(self.largest)])
        setup = Node([self.define(fuel, "0"), self.define(Variable(counter, INT), start)])
        self.variables.append(Variable(counter, INT))
        test = binary(counter, self.pick(["<", "<=", "<=", ">", ">=", dialect.unequal]), limit)
        burn: Text = f"{fuel.name} = {fuel.name} + 1;\n"
        body = self.loop_body(depth, turns, True, fuel)
        if not dialect.break_:
            test = binary(test, dialect.logic[1], binary(fuel.name, "<", str(turns)))
        else:
            burn = Node([burn, self.when(f"{fuel.name} > {turns}", dialect.break_ + ";\n")])
            if dialect.counted and self.chance(0.4):
                step = step if self.dares() else Node([self.exactly(self.pick([1, 2, -1]))])
                return Node([setup, fill(dialect.counted, counter, counter, limit, step,
                                         self.block(burn, body))])
            if self.chance(0.25):  # Only a jump ends it.
                test = fixed(dialect.booleans[1])
        advance = optional(assign(counter, binary(counter, self.pick("++-"), step)))
        return Node([setup, fill(dialect.while_, test, self.block(burn, body, advance))])
