"""What -O2 proves of a loop must hold right up to the turn on which a check fails."""
import random
from collections.abc import Callable

from cli.support import EducTest, dl, meer

LARGEST = 2 ** 31 - 1
BACKENDS = "--backend=interp", "--backend=c"


class Tallies(EducTest):
    def test_a_count_fails_on_the_turn_that_takes_it_past_the_end_of_its_type(self) -> None:
        for start, change, end in ((LARGEST - 30, "+= 3", LARGEST),
                                   (-LARGEST + 29, "-= 3", -LARGEST - 1)):
            for turns in 10, 11:
                program = self.write("tally.dl", dl(
                    f"int i, skip, count = {start}; read(skip);\n"
                    f"repeat i from 1 to {turns} {{ if (i <> skip) {{ count {change}; }} }}\n"
                    "print(count);"))
                checks = self.output("-O2", "--emit=ir", program).count(".checked")
                self.assertEqual(checks > 0, turns == 11)
                for backend in BACKENDS:
                    with self.subTest(change=change, turns=turns, backend=backend):
                        result = self.educ("-O2", backend, program, stdin="0\n")
                        self.assertEqual((result.status, result.stdout),
                                         (0, f"{end}\n") if turns == 10 else (70, ""))


class Filling(EducTest):
    def test_an_array_ends_as_long_as_its_turns_made_it(self) -> None:
        program = self.write("fill.mr", meer(
            "var first: int, limit: int; input(first); input(limit); var v = [1, 2];\n"
            "for (var i = first, limit) begin v[i] = v[i - 1] * 2; end\n"
            "print(v); return 0;"))
        for backend in BACKENDS:
            for stdin, status, stdout in (("2\n5\n", 0, "[1, 2, 4, 8, 16]\n"),
                                          ("1\n2\n", 0, "[1, 2]\n"),
                                          ("9\n9\n", 0, "[1, 2]\n"),
                                          ("3\n5\n", 70, ""),
                                          ("0\n5\n", 70, "")):
                with self.subTest(backend=backend, stdin=stdin):
                    result = self.educ("-O2", backend, program, stdin=stdin)
                    self.assertEqual((result.status, result.stdout), (status, stdout))
            result = self.educ("-O2", backend, program, stdin="2\n1000000000000\n")
            self.assertIn("overflow", result.stderr)  # It did not run out of memory first.


def near(dice: random.Random, name: str) -> str:
    return dice.choice([name, name, name, f"{name} - 1", f"{name} - 1", f"{name} + 1", "0", "c"])


def statement(dice: random.Random, index: str, depth: int = 0) -> str:
    array, other = dice.choice("vvw"), dice.choice("vw")
    kind = dice.randrange(12 if depth < 2 else 9)
    if kind >= 9:
        yes, no = (statement(dice, index, depth + 1) for _ in range(2))
        return f"if (i {dice.choice(['<', '>', '!='])} k) begin {yes} end else begin {no} end"
    return [f"{array}[{index}] = i;", f"v[{index}] = c;", f"{array}[{near(dice, 'i')}] = k;",
            f"{array}[{index}] = {other}[{near(dice, 'i')}];", f"k = {array}[{near(dice, 'i')}];",
            f"t = t + {dice.randint(-2, 3)};", "t = t + i;", "c = c + 1; t = t - c;",
            dice.choice(["print(v);", "w = v;", "i = i + 1;", "c = t - t;", "t = t + 1;"])][kind]


def random_loop(seed: int) -> str:
    """A short loop that grows arrays, and counts near one end of the ints."""
    dice = random.Random(seed)
    arrays = " ".join(dice.choice([f"var {name}: int[];", f"var {name} = [4, 5, 6];",
                                   f"var {name}: int[]; {name}[k] = 1;"]) for name in "vw")
    index, tally = near(dice, "i"), dice.choice([1, -1]) * (2 ** 63 - dice.randint(1, 24))
    body = " ".join(statement(dice, index) for _ in range(dice.randint(1, 3)))
    first, limit = dice.choice(["0", "1", "1", "k", "-1"]), dice.choice(["6", "8", "k", "k + 5"])
    return meer(f"var k: int; input(k); var c, t = 0, {tally}; {arrays}\n"
                f"for (var i = {first}, {limit}) begin {body} end\n"
                "print(v, w, c, t, k); return 0;")


def random_nest(seed: int) -> str:
    """Two loops whose limits and indexes stay inside an array, or miss by a little."""
    dice = random.Random(seed)

    def about(*names: str) -> str:
        return dice.choice(names) + dice.choice(["", "", "", " - 1", " - 1", " + 1", " - 2"])

    def loop(name: str, ends: list[str], body: str) -> str:
        step = dice.choice(["1", "1", "2", "k"])
        if dice.randrange(2):
            start, test, sign = about("1", "2", *ends[1:]), f"<{dice.choice(['', '='])}", "+"
            end = about(*ends)
        else:
            start, test, sign = about(*ends), f">{dice.choice(['', '='])}", "-"
            end = dice.choice(["0", "1", step, *ends[1:]])
        return (f"{name} = {start}; while ({name} {test} {end}) "
                f"{{ {body} {name} = {name} {sign} {step}; }}")

    def use(*indexes: str) -> str:
        guard = f"{about(*indexes)} {dice.choice(['<', '<=', '>', '>='])} {about('n', 'i', 'k')}"
        access = f"v[{about(*indexes)}] += 1; total += j;"
        return dice.choice([access, access, f"if ({guard}) {{ {access} }}"])

    inner = loop("j", ["n", "i", "n - i"],
                 use("j", "j", "j - k", "i - j", "j - i", "n - j", "j / 2", "(i + j) mod n"))
    row, column = about("i", "j", "n - i"), about("i", "j", "j")
    cell = f"t[({row}) * {dice.choice(['n', 'n', '(n + 1)'])} + ({column})]"
    if dice.randrange(2):
        inner = loop("j", ["n"], f"total = t[j] * 400000000; "
                                 f"{cell} = (i + j) mod {dice.choice([6, 7])};")
    return dl(f"int n, k, i, j, total; read(n, k); int v[{about('n', 'n + 1')}];\n"
              f"int t[({about('n', 'n + 1')}) * {dice.choice(['n', 'n', '(n + 1)'])}];\n"
              + loop("i", ["n"], use("i", "i", "n - i") + inner) + " print(total);")


class RandomLoops(EducTest):
    def test_those_that_grow_arrays_do_the_same_with_and_without_the_passes(self) -> None:
        self.compare_levels("loop.mr", random_loop, "2\n")

    def test_nested_ones_do_the_same_with_and_without_the_passes(self) -> None:
        self.compare_levels("nest.dl", random_nest, "6 2\n")

    def compare_levels(self, name: str, source_of: Callable[[int], str], stdin: str) -> None:
        statuses = set()
        for seed in range(150):
            program = self.write(name, source_of(seed))
            plain, optimised = (self.educ(level, "--backend=interp", program, stdin=stdin,
                                          env={"EDUC_VERIFY": "1"}) for level in ("-O0", "-O2"))
            self.assertEqual(plain, optimised, source_of(seed))
            statuses.add(plain.status)
        self.assertEqual(statuses, {0, 70})
