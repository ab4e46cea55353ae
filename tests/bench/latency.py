"""How long a student waits for a small program."""
from collections.abc import Iterator

from bench.measure import Command, Failure
from bench.suite import KERNELS, Kernel, Suite
from bench.table import Figure, print_row

FIFTY_LINES = Kernel(KERNELS / "shell_sort" / "program.pyr")
EDITED_CONSTANT = 12345
# A run of a millisecond or two needs many more tries to show its best time.
SHORT_RUN_FACTOR = 20


def waiting(suite: Suite) -> Iterator[Figure]:
    """edit and run, and run again"""
    print_row("", "educ ms", "other ms", "ratio")
    stdin = suite.write("ten.txt", "10\n")
    meter = suite.meter
    unchanged: Command = [suite.educ, "--cc=gcc", FIFTY_LINES.program]
    first = meter.run(unchanged, stdin)  # Caches the runtime, and this program.

    our_times, gcc_times = [], []
    for edit in range(1, 2 * meter.repeats + 1):
        program = suite.write("edited.pyr", _edited("program.pyr", edit))
        twin, executable = suite.write("edited.c", _edited("twin.c", edit)), meter.scratch / "a.out"
        ours = meter.run([suite.educ, "--cc=gcc", program], stdin)
        build = meter.run(["gcc", "-O2", twin, "-o", executable])
        theirs = meter.run([executable], stdin)
        if ours.digest != theirs.digest:
            raise Failure("the edited program and its twin print different things")
        our_times.append(ours.seconds)
        gcc_times.append(build.seconds + theirs.seconds)
    yield _figure("Edit and run a 50-line program", "gcc -O2 twin.c && ./a.out",
                  min(our_times), min(gcc_times), 0.9)

    again, lua = meter.race([unchanged, ["lua5.4", "-e", ""]], stdin, same_output=False,
                            repeats=SHORT_RUN_FACTOR * meter.repeats)
    if not first.size or meter.run(unchanged, stdin).digest != first.digest:
        raise Failure("the cached program prints nothing, or not what it did at first")
    yield _figure("Run an unchanged program again", "lua5.4 -e ''", again, lua, 2.0)


def _edited(file: str, edit: int) -> str:
    """The file with a change to its output, which no cache can have seen."""
    text = FIFTY_LINES.file(file).read_text(encoding="utf-8")
    if str(EDITED_CONSTANT) not in text:
        raise Failure(f"{FIFTY_LINES.file(file)} has no {EDITED_CONSTANT} to edit")
    return text.replace(str(EDITED_CONSTANT), str(EDITED_CONSTANT + edit))


def _figure(what: str, beside: str, ours: float, theirs: float, target: float) -> Figure:
    print_row(what, ours * 1000, theirs * 1000, ours / theirs)
    return Figure(what, beside, ours / theirs, target)
