"""Random expressions, written with another language's operators, keep their value through `fix`."""
import json
import operator
import random
from collections.abc import Callable
from dataclasses import dataclass

from cli.snippets import BODY_LINE, SnippetTest, program

EXPRESSIONS = 40  # For each pair of languages. Fewer than educ's limit on errors.
COMPARISONS = {"==": operator.eq, "!=": operator.ne, "<": operator.lt, ">=": operator.ge}
OPERATIONS: dict[str, Callable[..., int]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "%": operator.mod,
    "//": operator.floordiv, "**": operator.pow, "and": operator.and_,
    "or": operator.or_, "not": operator.not_, "sign": operator.neg, **COMPARISONS}


@dataclass(frozen=True)
class Notation:
    """Operators are named as in Python. The levels go from the loosest, and `|` parts them."""
    levels: str
    spelling: dict[str, str]
    power_groups_right: bool = True

    def level(self, name):
        rows = [row.split() for row in self.levels.split("|")]
        return next((place for place, row in enumerate(rows) if name in row), None)

    def spell(self, name):
        return "-" if name == "sign" else self.spelling.get(name, name)


C_LOGIC = {"and": "&&", "or": "||", "not": "!"}
WORDS = {"!=": "<>", "%": "mod", "//": "div"}
OURS = {
    "dl": Notation("or | and | == != | < >= | + - | * // % | ** | not sign", WORDS),
    "pyr": Notation("and or | == != | < >= | not | + - | % ** | * | sign",
                    {"and": "&", "or": "|", "not": "!", "**": "^"}, power_groups_right=False),
    "brl": Notation("or | and | == != | < >= | + - | * | not sign",
                    {"and": "E", "or": "OU", "not": "NAO"}),
    "mr": Notation("or | and | not | == != | < >= | + - | * | sign", {}),
    "nome": Notation("== != | < >= | + - | * % | not sign", {"not": "!"}),
}
OTHERS = {
    "C": Notation("or | and | == != | < >= | + - | * % | not sign", C_LOGIC),
    "Python": Notation("or | and | not | == != < >= | + - | * % | sign | **", {}),
    "Portugol": Notation("or | and | not | == != < >= | + - | * // % | sign | **",
                         {**WORDS, "==": "=", "**": "^", "and": "e", "or": "ou", "not": "nao"}),
    "Pascal": Notation("== != < >= | + - or | * // % and | not sign", {**WORDS, "==": "="}),
}
# How each language tells whether an expression has the value that it should.
CHECKS = {"dl": 'if ({}) {{ print("y"); }} else {{ print("n"); }}',
          "pyr": 'Se ({}) Initiate Escrever("y"); Halt SeNao Initiate Escrever("n"); Halt',
          "brl": 'SE ({}) {{ IMPRIMIR("y"); }} SENAO {{ IMPRIMIR("n"); }}',
          "mr": 'if ({}) begin print("y"); end else begin print("n"); end',
          "nome": 'iff ({}) {{ prt("y"); }} els {{ prt("n"); }}'}


def value(tree):
    """Raises ArithmeticError where languages differ on the value, and not only on the grouping."""
    if isinstance(tree, int):
        return tree
    name, *operands = tree[0], *map(value, tree[1:])
    if (name in ("%", "//") and min(operands) < 0) or (name == "**" and not 0 <= operands[1] < 5):
        raise ArithmeticError
    result = OPERATIONS[name](*operands)
    if abs(result) > 10 ** 6:
        raise ArithmeticError
    return result


def number(chance, names, depth):
    if depth == 0 or chance.random() < 0.2:
        return chance.randint(1, 7)
    name = chance.choice([name for name in "+ - * % // ** sign".split() if name in names])
    operands = [number(chance, names, depth - 1) for _ in range(1 if name == "sign" else 2)]
    return (name, *operands)


def condition(chance, names, depth):
    name = chance.choice([name for name in ("and", "or", "not") if name in names])
    if depth == 0 or chance.random() < 0.3:
        # Its value is then all that the comparison depends on.
        tree = number(chance, names, 2)
        bound = value(tree) + chance.randint(0, 1)
        return (chance.choice([*COMPARISONS]), tree, bound if bound >= 0 else ("sign", -bound))
    return (name, *(condition(chance, names, depth - 1) for _ in range(1 if name == "not" else 2)))


def written(tree, notation):
    """With no more brackets than the notation needs."""
    if isinstance(tree, int):
        return str(tree)
    name, *operands = tree

    def operand(part, may_tie):
        text = written(part, notation)
        if isinstance(part, int) or notation.level(part[0]) + may_tie > notation.level(name):
            return text
        return f"({text})"

    if len(operands) == 1:
        return f"{notation.spell(name)} {operand(operands[0], False)}"
    to_right = name == "**" and notation.power_groups_right
    return (f"{operand(operands[0], not to_right)} {notation.spell(name)} "
            f"{operand(operands[1], to_right)}")


def is_foreign(text, target):
    """Without a foreign operator it is a right program, whose meaning is the target's."""
    own = {target.spell(name) for name in OPERATIONS if target.level(name) is not None}
    words = text.replace("(", " ").replace(")", " ").split()
    return any(not word.isdigit() and word not in own for word in words)


class ForeignOperators(SnippetTest):
    def sample(self, chance, source, extension):
        target, found = OURS[extension], []
        names = [name for name in OPERATIONS
                 if source.level(name) is not None and target.level(name) is not None]
        for _ in range(EXPRESSIONS * 20):
            try:
                tree = condition(chance, names, 2)
            except ArithmeticError:
                continue
            text = written(tree, source)
            # BRLanguage's own `&` joins texts, and the checker says so.
            if is_foreign(text, target) and not (extension == "brl" and "&" in text.split()):
                found.append((text, "y" if value(tree) else "n"))
        return found[:EXPRESSIONS]

    def repaired(self, extension, cases):
        """The cases that `fix` makes right, each with its new line."""
        body = "\n".join(CHECKS[extension].format(text) for text, _ in cases)
        name = self.write(*program(f"{extension}: {body}"))
        lines = self.educ("fix", name).stdout.split("\n")[BODY_LINE - 1:]
        kept = [*zip(cases, lines)]
        while True:
            errors = self.diagnostics(f"{extension}: " + "\n".join(line for _, line in kept))
            wrong = {each["line"] - BODY_LINE for each in errors if each["severity"] == "error"}
            if not wrong:
                return kept
            self.assertLess(min(wrong), len(kept), json.dumps(errors))
            kept = [each for place, each in enumerate(kept) if place not in wrong]

    def test_a_sure_repair_keeps_the_value(self):
        tried = repaired = regrouped = 0
        for extension in OURS:
            for origin, source in (OURS | OTHERS).items():
                cases = self.sample(random.Random(f"{origin} {extension}"), source, extension)
                kept = self.repaired(extension, cases) if cases else []
                if not kept:
                    continue
                name = self.write(*program(f"{extension}: " + "\n".join(line for _, line in kept)))
                answers = "".join(self.output("--backend=interp", name).split())
                self.assertEqual(len(answers), len(kept))
                for ((text, meant), line), answer in zip(kept, answers):
                    with self.subTest(origin=origin, written=text, repaired=line):
                        self.assertEqual(answer, meant)
                    regrouped += line.count("(") > CHECKS[extension].format(text).count("(")
                tried, repaired = tried + len(cases), repaired + len(kept)
        # Leaving everything alone would be safe too.
        self.assertGreater(repaired, tried * 0.6)
        self.assertGreater(regrouped, 30)
