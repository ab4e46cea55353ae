"""How the compiler itself copes with long programs."""
from collections.abc import Callable, Iterator
from pathlib import Path

from bench import generate
from bench.measure import Command, Failure
from bench.suite import Suite
from bench.table import Figure, print_row
from harness.programs import COMPILE_ERROR

LINES = 100_000
# Long enough to hold every kind of line, and short enough for gcc -O2.
SAMPLE_LINES = 500
LEAST_BYTES_A_LINE = 20  # Of generated C, for each line of source.

Shape = Callable[[int], generate.Generated]
SHAPES: dict[str, Shape] = {"many functions": generate.many_functions,
                            "one function": generate.one_function}


def large(suite: Suite) -> Iterator[Figure]:
    """--check and --emit=c on 100,000 lines, beside C compilers"""
    print_row("", "educ ms", "other ms", "ratio")
    for shape_name, shape in SHAPES.items():
        _check_twins_agree(suite, shape)
        program, twin = _write(suite, shape, LINES)
        _check_is_read_to_the_end(suite, program)
        _check_is_emitted(suite, program, LINES)
        contests: list[tuple[str, Command, str, Command, float]] = [
            ("--check", [suite.educ, "--check", program],
             "tcc -c", ["tcc", "-c", twin, "-o", twin.with_suffix(".o")], 1.0),
            ("--emit=c -O2", _emit(suite, program),
             "gcc -fsyntax-only", ["gcc", "-fsyntax-only", twin], 0.8)]
        for what, our_command, beside, their_command, target in contests:
            ours, theirs = suite.meter.race([our_command, their_command], same_output=False)
            print_row(f"{what}, {shape_name}", ours * 1000, theirs * 1000, ours / theirs)
            yield Figure(f"{what} on {LINES:,} lines in {shape_name}", beside, ours / theirs,
                         target)


def growth(suite: Suite) -> Iterator[Figure]:
    """--emit=c -O2 on ten times the lines"""
    print_row("", f"{LINES // 10:,} lines", f"{LINES:,}", "ratio")
    for shape_name, shape in SHAPES.items():
        commands = []
        for lines in LINES // 10, LINES:
            program = _write(suite, shape, lines)[0]
            _check_is_emitted(suite, program, lines)
            commands.append(_emit(suite, program))
        times = [seconds * 1000 for seconds in suite.meter.race(commands, same_output=False)]
        peaks = [suite.meter.peak_megabytes(command) for command in commands]
        for what, unit, (short, long) in ("time", "ms", times), ("memory", "MB", peaks):
            print_row(f"{shape_name}, {unit}", short, long, long / short)
            yield Figure(f"Ten times the lines in {shape_name}: {what}", "itself", long / short, 12)


def _emit(suite: Suite, program: Path) -> Command:
    return [suite.educ, "--emit=c", "-O2", program]


def _write(suite: Suite, shape: Shape, lines: int) -> tuple[Path, Path]:
    generated = shape(lines)
    return (suite.write(f"lines{lines}{generated.extension}", generated.program),
            suite.write(f"lines{lines}.c", generated.twin))


def _check_is_read_to_the_end(suite: Suite, program: Path) -> None:
    """--check prints nothing, so only a mistake can show that it did its work."""
    body, end, rest = program.read_text(encoding="utf-8").partition("end_pgm")
    broken = suite.write("broken" + program.suffix, f"{body})\n{end}{rest}")
    suite.meter.run([suite.educ, "--check", broken], expected=COMPILE_ERROR)


def _check_is_emitted(suite: Suite, program: Path, lines: int) -> None:
    if suite.meter.run(_emit(suite, program)).size < LEAST_BYTES_A_LINE * lines:
        raise Failure(f"the C of {program.name} is too short to be all of it")


def _check_twins_agree(suite: Suite, shape: Shape) -> None:
    program, twin = _write(suite, shape, SAMPLE_LINES)
    suite.meter.race([[suite.build(program, "sample")], [suite.build_twin(twin, "sample-twin")]],
                     suite.write("start.txt", "4321\n"), repeats=1)
