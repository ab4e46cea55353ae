"""Whether compiled programs free what they stop using."""
import hashlib
from collections.abc import Iterator
from pathlib import Path

from bench.measure import Failure
from bench.suite import Suite
from bench.table import Figure, print_row

CHURN = Path(__file__).with_name("churn.mr")
ROUNDS = 10_000_000


def churn(suite: Suite) -> Iterator[Figure]:
    """strings and arrays built and dropped ten million times"""
    print_row("", "ms", "MB")
    command, stdin = [suite.build(CHURN, "churn")], suite.write("rounds.txt", f"{ROUNDS}\n")
    run = suite.meter.run(command, stdin)
    expected = f"{ROUNDS + ROUNDS // 16} [round {ROUNDS - 1}, round {ROUNDS - 1}!]\n"
    if run.digest != hashlib.sha256(expected.encode()).digest():
        raise Failure(f"{CHURN} did not print {expected!r}")
    peak = suite.meter.peak_megabytes(command, stdin)
    print_row(CHURN.name, run.seconds * 1000, peak)
    yield Figure("Build and drop strings and arrays ten million times", "", peak, 20, " MB")
