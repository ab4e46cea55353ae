"""Programs that are very long or very deep in one way, each with the output that it must give.

Each reads the number 1 into `x`, so that the optimiser cannot work the answer out.
"""
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Large:
    name: str
    text: str
    output: str


Shape = Callable[[int], Large]
INPUT = "1\n"
FLAT: dict[Shape, int] = {}  # With a size that must work.
DEEP: list[Shape] = []  # These must work 1,000 deep.


def flat(size: int) -> Callable[[Shape], Shape]:
    def register(shape: Shape) -> Shape:
        FLAT[shape] = size
        return shape
    return register


def deep(shape: Shape) -> Shape:
    DEEP.append(shape)
    return shape


def each(count: int, template: str, between: str = "\n") -> str:
    """Copies of `template`, with their numbers in place of `#`."""
    return between.join(template.replace("#", str(number)) for number in range(count))


def dl(body: str, output: object, before: str = "") -> Large:
    return Large("large.dl", f"pgm\n{before}\nmain {{\nint x; read(x);\n{body}\n}}\nend_pgm\n",
                 f"{output}\n")


def meer(body: str, output: object, before: str = "") -> Large:
    return Large("large.mr", f"{before}\ndef init(var args: string[]): int\nbegin\nvar x: int; "
                 f"input(x);\n{body}\nreturn 0;\nend\n", f"{output}\n")


def brl(body: str, output: object, before: str = "") -> Large:
    return Large("large.brl", f"{before}\nVAZIO FUNCAO PRINCIPAL() {{\nINTEIRO x; LER(INTEIRO, x);"
                 f"\n{body}\n}}\n", str(output))


def pyragua(body: str, output: object) -> Large:
    return Large("large.pyr", f"Funcao Vazio Central() Initiate\nInt x; Ler(x);\n{body}\nHalt\n",
                 str(output))


def nome(body: str, output: object) -> Large:
    return Large("large.nome", f'int x; scn(x);\n{body}\nprt("%d", x);\n', str(output))


@flat(4_990)
def long_sum(n: int) -> Large:
    return nome(f"x = {each(n, 'x', ' + ')};", n)


@flat(4_990)
def concatenation(n: int) -> Large:
    return pyragua(f"Escrever(\"\" @ {each(n, 'x', ' @ ')});", "1" * n)


@flat(4_990)
def conjunction(n: int) -> Large:
    return meer(f"print({each(n, 'x + # > 0', ' and ')});", "true")


@flat(10_000)
def else_if_arms(n: int) -> Large:
    arms = each(n, "if (x == #) { y = # + 1; }", "\nelse ")
    return dl(f"int y; x = x * {n - 1};\n{arms}\nprint(y);", n)


@flat(10_000)
def switch_cases(n: int) -> Large:
    return dl(f"switch x * {n - 1} {{\n{each(n, 'case #: print(#);')}\n}}", n - 1)


@flat(10_000)
def arms_with_strings(n: int) -> Large:
    arms = each(n, 'if (x == #) begin s = s + "#"; end', "\nelse")
    return meer(f'var s = "a" + x;\n{arms}\nprint(s);', "a11")


@flat(20_000)
def early_returns(n: int) -> Large:
    return dl("print(f(x));", 1, f"func int f(int x) {{\n{each(n, 'if (x == #) { return #; }')}\n"
              "return 0; }")


@flat(20_000)
def breaks(n: int) -> Large:
    return nome(f"whl (x < 5) {{\n{each(n, 'x = x + 1; iff (x == # * 2) { brk; }')}\n}}", 4)


@flat(20_000)
def ifs(n: int) -> Large:
    return nome(each(n, "iff (x > #) { x = x + 1; }"), n + 1)


@flat(10_000)
def loops(n: int) -> Large:
    loop = "repeat i from 0 to x { v[i] = v[i] + 1; }"
    return dl(f"int i, v[x + 1];\n{each(n, loop)}\nprint(v[1]);", n)


@flat(1_000_000)
def long_string(n: int) -> Large:
    return dl(f'print("{"é" * (n // 2)}" + x);', "é" * (n // 2) + "1")


@flat(1_000_000)
def long_comment(n: int) -> Large:
    return nome(f"x = 2; # {'c' * n}", 2)


@flat(100_000)
def long_name(n: int) -> Large:
    name = "n" * n
    return meer(f"var {name} = x;\n{each(n // 100, 'x = x + 1;')}\nprint({name});", 1)


@flat(50_000)
def variables(n: int) -> Large:
    return nome(f"{each(n, 'int v#; v# = x + #;')}\n{each(n, 'x = v# - x;')}", n // 2 + 1)


@flat(50_000)
def string_variables(n: int) -> Large:
    return meer(each(n, 'var v# = "#" + x;') + "\n" + each(n, "print(v#);"), each(n, "#1"))


@flat(20_000)
def arrays(n: int) -> Large:
    return dl(f"{each(n, 'int v#[2]; v#[x] = 1;')}\n{each(n, 'x += v#[1];')}\nprint(x);", n + 1)


@flat(50_000)
def globals_in_a_loop(n: int) -> Large:
    return brl(f"ENQUANTO (x < 3) {{\n{each(n, 'v# = v# + x;')}\nx = x + 1; }}\nIMPRIMIR(v0);", 3,
               each(n, "INTEIRO v#;"))


@flat(10_000)
def variables_across_branches(n: int) -> Large:
    branches = each(n, "iff (x > #) { v# = x; }")
    return nome(f"{each(n, 'int v#;')}\n{branches}\n{each(n, 'x = x + v#;')}", 2)


@flat(10_000)
def strings_across_branches(n: int) -> Large:
    return meer(each(n, 'var v# = "#" + x;') + "\n" + each(n, "if (x > #) begin print(v#); end"),
                "01")


@flat(3_000)
def values_across_recursion(n: int) -> Large:
    values = each(n, 'var s# = "#" + d; var a#: int[] = [d];')
    exits = each(n, 'if (d == # + 9) begin return s# + a#[0]; end')
    growth = f"a{n - 1}[3] = d; s{n - 1} = s{n - 1} + a{n - 1}[3];"
    function = (f"def f(var d: int, var t: string): string begin\n{values}\n{exits}\n{growth}\n"
                f'if (d < 3) begin t = t + f(d + 1, t + "-"); end\n'
                f'return t + s{n - 1} + a{n - 2}[0]; end')
    return meer('print(f(x, "t"));', f"tt-t--{n - 1}333{n - 1}222{n - 1}111", function)


@flat(10_000)
def strings_across_returns(n: int) -> Large:
    exits = each(n, "if (x == #) begin print(v#); return 0; end")
    return meer(each(n, 'var v# = "#" + x;') + "\n" + exits, "11")


@flat(50_000)
def functions(n: int) -> Large:
    return dl(f"{each(n, 'x = f#(x);')}\nprint(x);", n + 1,
              each(n, "func int f#(int x) { return x + 1; }"))


@flat(50_000)
def chain_of_calls(n: int) -> Large:
    chain = "\n".join(f"def f{i}(var x: int): int begin return f{i + 1}(x) + 1; end"
                      for i in range(n))
    return meer("print(f0(x));", n + 1, f"{chain}\ndef f{n}(var x: int): int begin return x; end")


@flat(200)
def parameters(n: int) -> Large:
    return dl(f"print(f({each(n, 'x + #', ', ')}));", n,
              f"func int f({each(n, 'int p#', ', ')}) {{ return p{n - 1}; }}")


@flat(100_000)
def elements(n: int) -> Large:
    return dl(f"int v[{n}] = [{each(n, '#', ', ')}];\nprint(v[{n} - x]);", n - 1)


@flat(20_000)
def computed_elements(n: int) -> Large:
    return dl(f"int v[{n}] = [{each(n, 'x + #', ', ')}];\nprint(v[{n} - x]);", n)


@flat(100_000)
def printed_values(n: int) -> Large:
    return meer(f"print({each(n, 'x', ', ')});", each(n, "1", " "))


@flat(50_000)
def format_fields(n: int) -> Large:
    return nome(f"prt(\"{'%d ' * n}\", {each(n, 'x', ', ')});", "1 " * n + "1")


@flat(50_000)
def parallel_assignment(n: int) -> Large:
    return meer(f"var {each(n, 'v#', ', ')} = {each(n, 'x + #', ', ')};\nprint(v{n - 1});", n)


@flat(50_000)
def chained_assignment(n: int) -> Large:
    return brl(f"{each(n, 'INTEIRO v#;')}\n{each(n, 'v# = ', '')}x;\nIMPRIMIR(v0);", 1)


@flat(100_000)
def statements_on_one_line(n: int) -> Large:
    return nome(each(n, "x = x + 1;", " "), n + 1)


@deep
def nested_ifs(n: int) -> Large:
    return nome(each(n, "iff (x > #) { x = x + 1;") + "}" * n, n + 1)


@deep
def nested_whiles(n: int) -> Large:
    return nome(each(n, f"whl (x < {n + 1}) {{ x = x + 1;") + "}" * n, n + 1)


@deep
def nested_counted_loops(n: int) -> Large:
    return meer(f"var v: int[2];\n{each(n, 'for (var i# = 0, x) begin v[i#] = v[i#] + 1;')}"
                f"{' end' * n}\nprint(v[0]);", n)


@deep
def nested_switches(n: int) -> Large:
    return dl(each(n, "switch x { case 0: print(0); case 1:") + " print(7);" + "}" * n, 7)


@deep
def brackets(n: int) -> Large:
    return nome(f"x = {'(x + ' * n}x{')' * n};", n + 1)


@deep
def unary_operators(n: int) -> Large:
    return nome(f"x = {'- ' * n}x;", (-1) ** n)


@deep
def powers(n: int) -> Large:
    return dl(f"print({each(n, 'x', ' ** ')} == 1);", "true")


@deep
def nested_conditions(n: int) -> Large:
    return meer(f"var b = {each(n, '(x > 0 and x < # or')} x == 1{')' * n};\nprint(b);", "true")


@deep
def nested_calls(n: int) -> Large:
    return brl(f"x = {'f(' * n}x{')' * n};\nIMPRIMIR(x);", n + 1,
               "INTEIRO FUNCAO f(INTEIRO a) { RETORNE a + 1; }")


@deep
def nested_indexes(n: int) -> Large:
    return pyragua(f"Int v[2]; v[1] = x;\nx = {'v[' * n}x{']' * n};\nEscrever(x);", 1)
