#!/usr/bin/env python3
"""Test the educ command as its users call it: flags, files, the C compiler and the cache."""
import argparse
import os
import sys
import tempfile
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent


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


def main() -> int:
    options = parse_options()
    loader = unittest.TestLoader()
    loader.testNamePatterns = [f"*{name}*" for name in options.names] or None
    with tempfile.TemporaryDirectory(prefix="cli-tests-") as scratch:
        os.environ.update(EDUC_TEST_PROGRAM=str(options.educ.resolve()), EDUC_TEST_SCRATCH=scratch)
        suite = loader.discover(str(TESTS / "cli"), top_level_dir=str(TESTS))
        result = unittest.TestResult()
        suite.run(result)
    for test, report in [*result.errors, *result.failures]:
        print(f"FAIL {test}\n{report}")
    for test, reason in result.skipped:
        print(f"skipped {test}: {reason}")
    # A test with several failing subtests counts once.
    failed = len({getattr(test, "test_case", test).id()
                  for test, _ in [*result.errors, *result.failures]})
    print(f"{max(0, result.testsRun - failed - len(result.skipped))} passed, {failed} failed")
    return 1 if failed or not result.testsRun else 0


if __name__ == "__main__":
    sys.exit(main())
