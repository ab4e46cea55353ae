"""How fast the kernels run: compiled, interpreted, and without educ's passes."""
import statistics
from collections.abc import Iterator

from bench.suite import Kernel, Suite
from bench.table import Figure, floored_mean, print_row

C_TWIN = "the same in C, gcc -O2"


def compiled(suite: Suite) -> Iterator[Figure]:
    """compiled programs, checks on, beside plain C"""
    print_row("", "educ ms", "C ms", "ratio", "educ MB", "C MB")
    ratios: dict[Kernel, float] = {}
    memory_shares: dict[Kernel, float] = {}
    for kernel in suite.kernels:
        stdin = suite.input_for(kernel, "input.txt")
        commands = [[suite.build(kernel.program, kernel.name)],
                    [suite.build_twin(kernel.file("twin.c"), f"{kernel.name}-twin")]]
        ours, twin = suite.meter.race(commands, stdin)
        our_peak, twin_peak = (suite.meter.peak_megabytes(each, stdin) for each in commands)
        print_row(kernel.label, ours * 1000, twin * 1000, ours / twin, our_peak, twin_peak)
        ratios[kernel] = ours / twin
        memory_shares[kernel] = our_peak / (2 * twin_peak + 4)
    yield from means("Compiled", C_TWIN, ratios, 1.02)
    yield worst("Compiled, worst kernel", C_TWIN, ratios, 1.25)
    yield worst("Peak memory, worst kernel", "twice C's, plus 4 MB", memory_shares, 1.0)


def interpreted(suite: Suite) -> Iterator[Figure]:
    """--backend=interp beside Lua 5.4"""
    print_row("", "educ ms", "Lua ms", "ratio")
    ratios: dict[Kernel, float] = {}
    for kernel in suite.kernels:
        ours, lua = suite.meter.race(
            [[suite.educ, "--backend=interp", kernel.program], ["lua5.4", kernel.file("twin.lua")]],
            suite.input_for(kernel, "small.txt"))
        print_row(kernel.label, ours * 1000, lua * 1000, ours / lua)
        ratios[kernel] = ours / lua
    yield from means("Interpreted", "the same in Lua 5.4", ratios, 1.0)


def passes(suite: Suite) -> Iterator[Figure]:
    """what educ's passes gain over gcc -O2 alone"""
    print_row("", "with ms", "without ms", "speed-up")
    gains: dict[Kernel, float] = {}
    for kernel in suite.kernels:
        optimised, bare = suite.meter.race(
            [[suite.build(kernel.program, kernel.name)],
             [suite.build(kernel.program, f"{kernel.name}-bare", "--passes=")]],
            suite.input_for(kernel, "input.txt"))
        print_row(kernel.label, optimised * 1000, bare * 1000, bare / optimised)
        gains[kernel] = bare / optimised
    # A kernel that copies an array needlessly can gain a thousandfold, which would swamp a mean.
    yield Figure("Speed-up from educ's passes, median", "-O2 --passes=",
                 statistics.median(gains.values()))
    best = max(gains, key=gains.__getitem__)
    yield Figure(f"Speed-up from educ's passes, best: {best.name}", "-O2 --passes=", gains[best])


def means(what: str, beside: str, ratios: dict[Kernel, float], target: float) -> Iterator[Figure]:
    for group, computes in ("compute", True), ("input and output", False):
        if chosen := [ratio for kernel, ratio in ratios.items() if kernel.computes == computes]:
            yield Figure(f"{what}, mean of {len(chosen)} {group} kernels", beside,
                         floored_mean(chosen), target)


def worst(what: str, beside: str, ratios: dict[Kernel, float], target: float) -> Figure:
    kernel = max(ratios, key=ratios.__getitem__)
    return Figure(f"{what}: {kernel.name}", beside, ratios[kernel], target)
