"""Cutting a failing program down to what makes it fail."""
import time

from compare import Failure, Runner
from tree import Program

MOST_SECONDS = 2  # For one run of a candidate.


def reduce(runner: Runner, program: Program, failure: Failure, seconds: float) -> Failure:
    """Changes the program in place, keeping each simplification that fails in the same way."""
    deadline = time.monotonic() + seconds
    shrinking = True
    while shrinking:
        shrinking = False
        for node in program.tree.walk():
            for simpler in node.simpler:
                if time.monotonic() > deadline:
                    return failure
                if len(str(simpler)) >= len(str(node)):
                    continue
                parts, node.parts = node.parts, [simpler]
                verdict = runner.judge(program, failure.ways, MOST_SECONDS)
                if isinstance(verdict, Failure) and (verdict.kind, verdict.ways) == (
                        failure.kind, failure.ways):
                    failure, shrinking = verdict, True
                    break
                node.parts = parts
    return failure
