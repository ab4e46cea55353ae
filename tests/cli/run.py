#!/usr/bin/env python3
"""Test the educ command as its users call it: flags, files, the C compiler and the cache."""
import argparse
import multiprocessing
import os
import sys
import tempfile
import unittest
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

TESTS = Path(__file__).resolve().parent.parent
# The tests of each class. The forked workers inherit them, and run one class at a time.
CLASSES: list[list[unittest.TestCase]] = []


class Outcome(NamedTuple):
    passed: int
    failed: int
    remarks: list[str]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("names", nargs="*", metavar="TEXT",
                        help="run only the tests whose names hold one of these")
    parser.add_argument("--educ", type=Path, default=TESTS.parent / "build" / "educ",
                        metavar="PATH", help="the compiler (default: build/educ)")
    options = parser.parse_args()
    if not options.educ.is_file() or not os.access(options.educ, os.X_OK):
        parser.error(f"{options.educ} is not a program; run make first")
    return options


def single_tests(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from single_tests(test) if isinstance(test, unittest.TestSuite) else [test]


def run_class(index: int) -> Outcome:
    result = unittest.TestResult()
    unittest.TestSuite(CLASSES[index]).run(result)
    wrong = [*result.errors, *result.failures]
    remarks = [*(f"FAIL {test}\n{report}" for test, report in wrong),
               *(f"skipped {test}: {reason}" for test, reason in result.skipped)]
    # A test with several failing subtests counts once.
    failed = len({getattr(test, "test_case", test).id() for test, _ in wrong})
    return Outcome(max(0, result.testsRun - failed - len(result.skipped)), failed, remarks)


def main() -> int:
    options = parse_options()
    loader = unittest.TestLoader()
    loader.testNamePatterns = [f"*{name}*" for name in options.names] or None
    with tempfile.TemporaryDirectory(prefix="cli-tests-") as scratch:
        os.environ.update(EDUC_TEST_PROGRAM=str(options.educ.resolve()), EDUC_TEST_SCRATCH=scratch)
        suite = loader.discover(str(TESTS / "cli"), top_level_dir=str(TESTS))
        CLASSES.extend(list(tests) for _, tests in groupby(single_tests(suite), type))
        with ProcessPoolExecutor(mp_context=multiprocessing.get_context("fork")) as pool:
            outcomes = list(pool.map(run_class, range(len(CLASSES))))
    for outcome in outcomes:
        for remark in outcome.remarks:
            print(remark)
    passed = sum(outcome.passed for outcome in outcomes)
    failed = sum(outcome.failed for outcome in outcomes)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not CLASSES else 0


if __name__ == "__main__":
    sys.exit(main())
