"""Programs that should translate with no note, though aliasing, effects and order matter in them.

Every array has three elements. Numbers are made by `mix` and indexes by `slot`, which test their
arguments first. Nothing is read, since the width of an int would then matter.
"""
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "random"))

from dialects import BOOL, BRL, DIALECTS, INT, MEER, PYRAGUA  # noqa: E402
from tree import Node, Program  # noqa: E402

LANGUAGES = ("dl", "pyragua", "brl", "meer")
NUMBER, TRUTH, ARRAY, NOTHING = "number", "truth", "array", "nothing"
COUNTER, DEPTH = "counter", "depth"  # Numbers from 0 to 2, which no statement is aimed at.
MOST_CALLS = 150  # That one run of a function may make, so that every program is quick.


@dataclass(frozen=True)
class Function:
    name: str
    parameters: dict[str, str]  # The kind of each name.
    result: str
    calls: int = 1


def generate(language: str, seed: int) -> tuple[str, str]:
    """A program's text and its input. It passes `--strict` and ends normally."""
    text = Writer(language, seed).program()
    return Program(language, "", seed, Node([text]), "", [], {}).text, ""


class Writer:
    def __init__(self, language: str, seed: int) -> None:
        self.dialect, self.random = DIALECTS[language], Random(f"{language} {seed}")
        self.aliases = self.chance(0.2)
        self.functions: list[Function] = []
        self.globals: dict[str, str] = {}
        self.visible: dict[str, str] = {}
        self.declared: set[str] = set()  # In this function.
        self.current = Function("", {}, NOTHING)
        self.calls, self.passes = 0, 1

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def one_of(self, *makers: Callable[[], str]) -> str:
        """What a random one makes. A maker that does not apply here makes nothing."""
        return next(filter(None, (make() for make in self.random.sample(makers, len(makers)))))

    def variable(self, kind: str) -> str:
        return self.random.choice([name for name in self.visible if self.visible[name] == kind]
                                  or [""])

    def value(self, kind: str, depth: int = 2) -> str:
        def part(kind: str = NUMBER) -> str:
            return self.value(kind, depth - 1)

        not_, and_, or_ = self.dialect.logic
        pick = self.random.choice
        makers: list[Callable[[], str]] = [lambda: self.variable(kind)]
        if depth > 0:
            makers += [lambda: self.call(kind, depth - 1)] * 3
        if kind == ARRAY:
            makers += [lambda: f"[{part()}, {part()}, {part()}]"]
        elif depth <= 0:
            literal = pick(self.dialect.booleans if kind == TRUTH else "0123456789")
            makers += [lambda: self.target(kind, 0), lambda: literal]
        elif kind == NUMBER:
            makers += [lambda: f"mix({part()}, {part()})", lambda: self.element(depth - 1)]
        else:
            makers += [lambda: f"({part()} {pick(['<', '>=', self.dialect.unequal])} {part()})",
                       lambda: f"({part(TRUTH)} {pick([and_, or_])} {part(TRUTH)})",
                       lambda: f"({self.value(TRUTH, 0)} {pick([and_, or_])} {part(TRUTH)})",
                       lambda: f"({not_} {part(TRUTH)})"]
        return self.one_of(*makers)

    def element(self, depth: int) -> str:
        array = self.variable(ARRAY)
        if not array:
            return ""
        if depth > 0 and self.chance(0.6):
            return f"{array}[slot({self.value(NUMBER, depth)})]"
        return f"{array}[{self.variable(COUNTER) or self.random.randrange(3)}]"

    def target(self, kind: str, depth: int = 1) -> str:
        return kind == NUMBER and self.chance(0.5) and self.element(depth) or self.variable(kind)

    def call(self, result: str, depth: int) -> str:
        found = [function for function in self.functions if function.result == result
                 and self.calls + self.passes * function.calls <= MOST_CALLS]
        return self.call_of(self.random.choice(found), depth) if found else ""

    def call_of(self, function: Function, depth: int) -> str:
        self.calls += self.passes * function.calls
        arguments: list[str] = []
        for kind in function.parameters.values():
            arrays = [name for name in self.visible if self.visible[name] == ARRAY and (
                self.aliases or name not in arguments
                and (name in self.declared or name not in self.globals))]
            if kind == DEPTH:
                arguments.append("d - 1" if function is self.current else self.random.choice("12"))
            elif kind != ARRAY:
                arguments.append(self.value(kind, depth))
            elif arrays and self.chance(0.85):
                arguments.append(self.random.choice(arrays))
            else:
                arguments.append(depth > 0 and self.call(ARRAY, depth - 1) or "[4, 5, 6]")
        return f"{function.name}({', '.join(arguments)})"

    def type_of(self, kind: str) -> str:
        return self.dialect.types[BOOL if kind == TRUTH else INT]

    def declare(self, name: str, kind: str, value: str) -> str:
        self.visible[name] = kind
        self.declared.add(name)
        form = self.dialect.array if kind == ARRAY else self.dialect.variable
        return f"{form.format(self.type_of(kind), name, 3)} = {value};\n"

    def new_name(self, kind: str, may_hide: bool = False) -> str:
        """Where blocks are no scopes, a function may declare a name only once."""
        outer = self.variable(kind)
        is_free = outer not in self.declared or (
            self.dialect.has_block_scope and outer not in self.current.parameters)
        if may_hide and outer and is_free and self.chance(0.3):
            return outer
        return f"{kind[0]}{len(self.declared)}"

    def print_(self, *values: str) -> str:
        arrays = [value for value in values if self.visible.get(value) == ARRAY]
        if self.dialect is PYRAGUA and self.chance(0.5):
            return f'Escrever({", ".join(values)}, "\\n");\n'
        if self.dialect.print_two:
            return self.dialect.print_.format(", ".join(values))
        if arrays:
            return "".join(map(self.dialect.print_.format, values))
        line = f' {self.dialect.concat} " " {self.dialect.concat} '.join(['"at"', *values])
        return f'IMPRIMIR({line} & "\\n");\n' if self.dialect is BRL else f"print({line});\n"

    def show(self) -> str:
        around = self.variable(self.random.choice([ARRAY, ARRAY, NUMBER])) or '"none"'
        return self.print_(around, self.value(self.random.choice([NUMBER, NUMBER, TRUTH])), around)

    def assignment(self) -> str:
        kind = self.random.choice([NUMBER] * 5 + [TRUTH, ARRAY])
        target, other = self.target(kind), self.target(kind)
        if not target:
            return ""
        if kind == NUMBER and other and self.dialect.assign_two and self.chance(0.4):
            return self.dialect.assign_two.format(target, other, self.value(kind), self.value(kind))
        if kind == NUMBER and self.dialect.has_compound_assignment and self.chance(0.1):
            return f"{target} /= 2;\n"
        if kind == NUMBER and self.chance(0.5):
            return f"{target} = mix({self.target(kind, 0)}, {self.value(kind, 1)});\n"
        return f"{target} = {self.value(kind)};\n"

    def when(self, condition: str, body: str) -> str:
        return self.dialect.if_.format(condition, self.dialect.block.format(body))

    def return_(self) -> str:
        result = self.current.result
        return f"{self.dialect.return_} {self.value(result, 1) if result != NOTHING else ''};\n"

    def body(self, depth: int, last: Callable[[], str] = str) -> str:
        outer, text = dict(self.visible), ""
        if self.chance(0.3):
            name = self.new_name(NUMBER, may_hide=True)
            self.visible.pop(name, None)
            text = self.declare(name, NUMBER, self.value(NUMBER, 1))
        text += self.statements(self.random.randint(1, 2), depth - 1) + last()
        self.visible = outer
        return text

    def choice(self, depth: int) -> str:
        text = self.when(self.value(TRUTH), self.body(depth))
        if self.dialect.else_if and self.chance(0.4):
            text += self.dialect.else_if.format(self.value(TRUTH),
                                                self.dialect.block.format(self.body(depth)))
        if self.chance(0.5):
            text += self.dialect.else_.format(self.dialect.block.format(self.body(depth)))
        return text

    def leave(self) -> str:
        ways = [f"{word};\n" for word in (self.dialect.break_, self.dialect.continue_) if word]
        ways += [self.return_()] * 2 if self.current.name else []
        if not ways or self.chance(0.4):
            return ""
        return self.when(self.value(TRUTH, 1), self.random.choice(ways)) + self.statements(1, 0)

    def loop(self, depth: int) -> str:
        dialect, name = self.dialect, self.new_name(COUNTER)
        self.passes *= 4
        whole = "2" if dialect.includes_limit else "3"
        limit = f"slot({self.value(NUMBER, 1)})" if self.chance(0.5) else whole
        goes_on = f"({name} < 2) {dialect.logic[1]} {self.value(TRUTH, 1)}"
        text = self.declare(name, COUNTER, "0")
        body = self.body(depth, self.leave)
        self.passes //= 4
        del self.visible[name]
        if self.chance(0.35):
            block = dialect.block.format(f"{name} = {name} + 1;\n{body}")
            return text + dialect.while_.format(goes_on, block)
        block = dialect.block.format(body)
        if dialect.counted:
            return text + dialect.counted.format(name, 0, limit, 1, block)
        return text + dialect.for_.format(f"{name} = 0", f"{name} < {limit}",
                                          f"{name} = {name} + 1", block)

    def statements(self, count: int, depth: int) -> str:
        def procedure() -> str:
            call = self.call(NOTHING, 1)
            return call and f"{call};\n"

        nested = [lambda: self.choice(depth), lambda: self.loop(depth)] if depth > 0 else []
        return "".join(self.one_of(*[self.assignment] * 3, self.show, procedure, *nested)
                       for _ in range(count))

    def use(self, function: Function) -> str:
        call = self.call_of(function, 1)
        if function.result == NOTHING:
            return f"{call};\n"
        if function.result == ARRAY:
            return self.declare(self.new_name(ARRAY), ARRAY, call)
        around = self.variable(self.random.choice([ARRAY, NUMBER])) or '"none"'
        return self.print_(around, call, around)

    def define(self, function: Function, body: str) -> str:
        dialect = self.dialect
        array = dialect.array if dialect is MEER and self.chance(0.7) else dialect.open_array
        headings = [(array if kind == ARRAY else dialect.variable).format(
            self.type_of(kind), name, 3) for name, kind in function.parameters.items()]
        result = dialect.void if function.result == NOTHING else self.type_of(function.result)
        result += "[3]" * (function.result == ARRAY and dialect is MEER)
        return dialect.function.format(result, function.name, ", ".join(headings),
                                       dialect.block.format(body))

    def enter(self, name: str, result: str) -> None:
        self.current = Function(name, {}, result)
        self.visible, self.declared, self.calls = dict(self.globals), set(), 0

    def function(self, name: str) -> str:
        results = [NUMBER] * 4 + [TRUTH] * 2 + [NOTHING] + [ARRAY] * bool(self.dialect.array_result)
        self.enter(name, self.random.choice(results))
        recurs, parameters = self.chance(0.25), self.current.parameters
        kinds = self.random.choices([ARRAY, ARRAY, NUMBER], k=self.random.randint(0, 2))
        for kind in kinds:
            parameter = self.new_name(kind, may_hide=True)
            self.visible[parameter] = parameters[parameter] = kind
            self.declared.add(parameter)
        body = self.declare(self.new_name(NUMBER), NUMBER, self.value(NUMBER, 1))
        body += self.statements(self.random.randint(1, 3), 1)
        if recurs:
            parameters["d"] = DEPTH
            outer = dict(self.visible)
            body += self.when("d > 0", self.use(self.current))
            self.visible = outer
            body += self.statements(1, 0)
        body += self.return_() if self.current.result != NOTHING else ""
        self.functions.append(replace(self.current, calls=(1 + self.calls) * (3 if recurs else 1)))
        return self.define(self.current, body)

    def arithmetic(self) -> str:
        give = self.dialect.return_
        guards = [self.when(test, f"{give} {number};\n")
                  for number, test in enumerate(["a < 0", "a > 99", "b < 0", "b > 99"])]
        slots = [self.when(f"a / 3 * 3 + {rest} == a", f"{give} {rest};\n") for rest in (1, 2)]
        return self.define(Function("mix", {"a": NUMBER, "b": NUMBER}, NUMBER), "".join(guards)
                           + f"{give} a * 7 + b + 1 - (a * 7 + b + 1) / 97 * 97;\n") \
            + self.define(Function("slot", {"a": NUMBER}, NUMBER),
                          "".join(guards[:2] + slots) + f"{give} 0;\n")

    def program(self) -> str:
        top = ""
        if self.dialect.has_globals:
            shared = [("g", NUMBER, "1"), ("h", NUMBER, "2"), ("table", ARRAY, "[7, 8, 9]"),
                      ("flag", TRUTH, self.dialect.booleans[1])]
            top = "".join(self.declare(*each)
                          for each in self.random.sample(shared, self.random.randint(1, 3)))
            self.globals = dict(self.visible)
        top += self.arithmetic()
        top += "".join(self.function(f"f{n}") for n in range(self.random.randint(2, 4)))
        self.enter("", NOTHING)
        main = "".join(self.declare(*each) for each in [
            ("x", NUMBER, "5"), ("v", ARRAY, "[1, 2, 3]"), ("w", ARRAY, "[30, 20, 10]")])
        main += self.statements(self.random.randint(2, 4), 2)
        main += "".join(map(self.use, self.functions)) + self.print_(*self.visible)
        main += f"{self.dialect.return_} 0;\n" * self.dialect.returns_status
        return self.dialect.program.format(top, self.dialect.block.format(main))
