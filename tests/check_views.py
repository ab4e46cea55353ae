#!/usr/bin/env python3
"""Print every stage in every format for the programs in some folders, and check the results."""
import argparse
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.case import Case
from harness.recorded import cases_under
from harness.views import check_views


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="programs or folders")
    parser.add_argument("--educ", default="build/educ", metavar="PATH")
    options = parser.parse_args()

    def passes(case: Case) -> bool:
        try:
            check_views(options.educ, case)
        except (AssertionError, ValueError) as problem:
            print(f"FAIL {case.name}: {problem}", flush=True)
            return False
        return True

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, cases_under(options.paths)))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
