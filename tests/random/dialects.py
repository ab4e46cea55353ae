"""What the generator knows of each language, from specs/. An empty entry is a missing feature."""
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from tree import Node, Pulls, Text, Type, binary, fill, prefix

INT, FLOAT, BOOL, CHAR, STRING = Type.INT, Type.FLOAT, Type.BOOL, Type.CHAR, Type.STRING
BRACES = "{{\n{}}}\n"

Conversions = dict[tuple[Type, Type], Callable[[Text], Text]]


@dataclass(frozen=True, kw_only=True)
class Dialect:
    name: str
    extension: str
    comment: str
    int_bits: int = 32
    float_bits: int = 64
    has_block_scope: bool = True
    has_globals: bool = True
    types: dict[Type, str]

    # Expressions
    pulls: Pulls
    booleans: tuple[str, str] = ("false", "true")
    logic: tuple[str, str, str] = ("not", "and", "or")
    unequal: str = "!="
    ordered: tuple[Type, ...] = (INT, FLOAT, CHAR, STRING)
    concat: str = "+"
    quotients: tuple[str, ...] = ("/",)
    remainder: str = ""
    power: str = ""
    float_operators: tuple[str, ...] = ()
    has_bits: bool = False
    casts: Conversions = field(default_factory=dict)
    stores: tuple[tuple[Type, Type], ...] = ((INT, FLOAT),)

    # Declarations: of a type, a name, and an array's length
    variable: str = "{0} {1}"
    array: str = "{0} {1}[{2}]"
    open_array: str = "{0} {1}[]"
    has_initialisers: bool = True
    arrays_grow: bool = False
    function: str  # Of a result type, a name, the parameters and the body.
    void: str = "void"
    array_result: str = "{}"
    program: str  # Of the declarations and the entry point's body.
    returns_status: bool = False

    # Statements
    block: str = BRACES
    if_: str = "if ({}) {}"
    else_: str = "else {}"
    else_if: str = ""
    while_: str = "while ({}) {}"
    do_while: str = ""
    counted: str = ""  # Of a counter, its start, limit and step, and the body.
    includes_limit: bool = False
    for_: str = ""
    break_: str = ""
    continue_: str = ""
    return_: str = "return"
    has_switch: bool = False
    has_compound_assignment: bool = False
    assign_two: str = ""  # Of two targets and two values.
    print_: str = "print({});\n"
    print_two: str = ""
    print_format: str = ""
    formats: dict[Type, tuple[str, ...]] = field(default_factory=dict)
    read: str  # Of a type and a target.


def named(*words: str) -> dict[Type, str]:
    return dict(zip(Type, words))


def precedence(*rows: str, from_right: str = "") -> Pulls:
    """The table of a specification, tightest first. `-_` is the unary minus."""
    return {operator: (2 * level + 2 * (operator == from_right), 2 * level + 1)
            for level, row in enumerate(reversed(rows), 1) for operator in row.split()}


def with_zero(operator: str) -> Callable[[Text], Node]:
    return lambda operand: binary(operand, operator, "0")


FORMATS = {INT: ("%d", "%-5d", "%04d"), FLOAT: ("%f", "%9.2f", "%.0f"), CHAR: ("%c", "%3c")}

DL = Dialect(
    name="dl", extension=".dl", comment="//", float_bits=32,
    types=named("int", "real", "bool", "char", "string"),
    pulls=precedence("-_ not_ (int)_ (real)_ (char)_ (string)_", "**", "* / div mod", "+ -",
                     "< <= > >=", "== <>", "and", "or", from_right="**"),
    unequal="<>", quotients=("/", "div"), remainder="mod", power="**", float_operators=("**",),
    casts={(FLOAT, INT): partial(prefix, "(int)"), (CHAR, INT): partial(prefix, "(int)"),
           (INT, FLOAT): partial(prefix, "(real)"), (INT, CHAR): partial(prefix, "(char)"),
           (CHAR, STRING): partial(prefix, "(string)"), (FLOAT, STRING): partial(fill, "%.5f({})")},
    stores=((INT, FLOAT), (CHAR, INT), (CHAR, STRING)),
    function="func {0} {1}({2}) {3}", program="pgm\n{}main {}end_pgm\n",
    counted="repeat {} from {} to {} step {} {}", includes_limit=True,
    break_="break", continue_="continue", has_switch=True, has_compound_assignment=True,
    read="read({1});\n")

PYRAGUA = Dialect(
    name="pyragua", extension=".pyr", comment="#", has_block_scope=False,
    types=named("Int", "Float", "Bool", "Char", "Str"),
    pulls=precedence("-_", "* /", "% ^", "+ -", "@", "!_", "< <= > >=", "== !=", "& |"),
    booleans=("Falso", "Verdadeiro"), logic=("!", "&", "|"), ordered=(INT, FLOAT), concat="@",
    remainder="%", power="^", float_operators=("%", "^"), stores=((INT, FLOAT), (FLOAT, INT)),
    function="Funcao {0} {1}({2}) {3}", void="Vazio", array_result="",
    program="{}Funcao Vazio Central() {}",
    block="Initiate\n{}Halt\n", if_="Se ({}) {}", else_="SeNao {}", while_="Enquanto ({}) {}",
    counted="Loop ({}, {}, {}, {}) {}", break_="Pare", return_="Retorna",
    print_="Escreverpl({});\n", print_two="Escrever({}, {});\n", read="Ler({1});\n")

BRL = Dialect(
    name="brl", extension=".brl", comment="#", has_block_scope=False,
    types=named("INTEIRO", "FLUTUANTE", "BOOLEANO", "CARACTERE", "CARACTERES"),
    pulls=precedence("NAO_", "-_", "* /", "+ -", "&", "< <= > >=", "== !=", "E", "OU"),
    booleans=("FALSO", "VERDADE"), logic=("NAO", "E", "OU"), ordered=tuple(Type), concat="&",
    stores=((INT, FLOAT), (FLOAT, INT)),
    function="{0} FUNCAO {1}({2}) {3}", void="VAZIO", program="{}INTEIRO FUNCAO PRINCIPAL() {}",
    returns_status=True,
    if_="SE ({}) {}", else_="SENAO {}", else_if="MAS_SE ({}) {}", while_="ENQUANTO ({}) {}",
    do_while="FAZER {1}ENQUANTO ({0});\n", for_="ITERADOR ({}, {}, {}) {}", return_="RETORNE",
    assign_two="{0} = {1} = {2};\n",
    print_='IMPRIMIR({});\nIMPRIMIR("\\n");\n', read="LER({0}, {1});\n")

MEER = Dialect(
    name="meer", extension=".mr", comment="//", int_bits=64, has_globals=False,
    types=named("int", "float", "boolean", "char", "string"),
    pulls=precedence("-_", "* /", "+ -", "< <= > >=", "== !=", "not_", "and", "or"),
    casts={(source, target): partial(fill, name + "({})")
           for target, name in named("Int", "Float", "Boolean", "Char", "String").items()
           for source in Type if target is not CHAR or source in (INT, FLOAT)},
    variable="var {1}: {0}", array="var {1}: {0}[{2}]", open_array="var {1}: {0}[]",
    arrays_grow=True, function="def {1}({2}): {0} {3}", array_result="{}[]",
    program="{}def init(var args: string[]): int {}", returns_status=True,
    block="begin\n{}end\n", else_if="elseif ({}) {}", counted="for ({} = {}, {}, {}) {}",
    assign_two="{0}, {1} = {2}, {3};\n", print_two="print({}, {});\n",
    print_format='print("{}\\n", {});\n', formats=FORMATS | {STRING: ("%s", "%-6s")},
    read="input({1});\n")

NOME = Dialect(
    name="nome", extension=".nome", comment="#", float_bits=32, has_globals=False,
    types=named("int", "flt", "bln", "chr"),
    pulls=precedence("-_ !_", "* / %", "+ -", "<< >>", "&", "^", "|", "< <= > >=", "== !="),
    booleans=("0", "1"), logic=("!", "&", "|"), ordered=(INT, FLOAT, BOOL, CHAR), concat="",
    remainder="%", float_operators=("%",), has_bits=True,
    casts={(CHAR, INT): with_zero("+"), (BOOL, INT): with_zero("+"), (FLOAT, INT): with_zero("|"),
           (INT, BOOL): partial(prefix, "!"), (FLOAT, BOOL): partial(prefix, "!")},
    stores=((INT, FLOAT), (FLOAT, INT), (INT, CHAR), (INT, BOOL), (FLOAT, BOOL), (CHAR, FLOAT)),
    array="", has_initialisers=False, function="", program="{}{}",
    if_="iff ({}) {}", else_="els {}", while_="whl ({}) {}", for_="for ({}; {}; {}) {}",
    break_="brk", print_='prt({});\nprt("\\n");\n', print_format='prt("{}\\n", {});\n',
    formats=FORMATS | {BOOL: ("%d", "%u")}, read="scn({1});\n")

DIALECTS = {dialect.name: dialect for dialect in (DL, PYRAGUA, BRL, MEER, NOME)}
