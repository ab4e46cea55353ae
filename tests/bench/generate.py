"""Programs of any length, each with a twin in C that matches it line for line.

Each reads one number, on which every later line depends, so that nothing can be folded or dropped.
"""
import random
from dataclasses import dataclass
from string import Template

# Declared by hand: parsing <stdio.h> would be charged to the C compilers.
C_PRELUDE = "int printf(const char *, ...); int scanf(const char *, ...);\n"

DL_FUNCTION = Template("""\
func int step$n(int x) {
  int v[8], i, sum = $a;
  repeat i from 0 to 7 {
    v[i] = (x + i * $b) mod 1009;
  }
  while (x > $c) {
    x = x / 2;
    sum += v[x mod 8];
  }
  if (sum mod 2 == 0 and x <> $a) {
    sum = sum * 3 + x;
  } else {
    sum = sum + v[$d];
  }
  return sum mod 10007;
}
""")
C_FUNCTION = Template("""\
int step$n(int x) {
  int v[8], i, sum = $a;
  for (i = 0; i <= 7; i++) {
    v[i] = (x + i * $b) % 1009;
  }
  while (x > $c) {
    x = x / 2;
    sum += v[x % 8];
  }
  if (sum % 2 == 0 && x != $a) {
    sum = sum * 3 + x;
  } else {
    sum = sum + v[$d];
  }
  return sum % 10007;
}
""")
NOME_STRETCH = Template("""\
int t$n;
t$n = (x * $b + $a) % 10007;
iff (t$n > x) {
    x = t$n - $d;
} els {
    x = x + (t$n & $c);
}
for (i = 0; i < t$n % 4; i = i + 1) {
    x = ((x ^ i) + $a) % 10007;
}
""")
C_STRETCH = Template(NOME_STRETCH.template.replace("iff", "if").replace("els", "else"))


@dataclass(frozen=True)
class Generated:
    extension: str
    program: str
    twin: str


def many_functions(lines: int) -> Generated:
    parts = _constants(lines // (DL_FUNCTION.template.count("\n") + 1))
    calls = "".join(f"  x = step{part['n']}(x);\n" for part in parts)
    return Generated(
        ".dl",
        f"pgm\n{_fill(DL_FUNCTION, parts)}main {{\n  int x;\n  read(x);\n{calls}"
        "  print(x);\n} end_pgm\n",
        f'{C_PRELUDE}{_fill(C_FUNCTION, parts)}int main(void) {{\n  int x;\n  scanf("%d", &x);\n'
        f'{calls}  printf("%d\\n", x);\n}}\n')


def one_function(lines: int) -> Generated:
    parts = _constants(lines // NOME_STRETCH.template.count("\n"))
    return Generated(
        ".nome",
        f'int x;\nint i;\nscn(x);\n{_fill(NOME_STRETCH, parts)}prt("%d\\n", x);\n',
        f'{C_PRELUDE}int main(void) {{ int x, i;\nscanf("%d", &x);\n{_fill(C_STRETCH, parts)}'
        'printf("%d\\n", x); }\n')


def _constants(count: int) -> list[dict[str, int]]:
    dice = random.Random(1)
    return [{"n": n, "a": dice.randint(1, 999), "b": dice.randint(2, 99), "c": dice.randint(1, 63),
             "d": dice.randint(0, 7)} for n in range(count)]


def _fill(template: Template, parts: list[dict[str, int]]) -> str:
    return "".join(map(template.substitute, parts))
