#!/usr/bin/env python3
"""Print every stage in every format for the programs in some folders, and check the results."""
import argparse
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.project import EXTENSION_OF
from harness.views import check_views


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--educ", default="build/educ", metavar="PATH")
    options = parser.parse_args()
    extensions = {extension.lstrip(".") for extension in EXTENSION_OF.values()}
    programs = sorted(path for folder in options.folders for path in folder.rglob("*")
                      if path.suffix[1:] in extensions)

    def outcome(program: Path) -> str:
        try:
            return "compiles" if check_views(options.educ, program) else "wrong"
        except (AssertionError, ValueError) as problem:
            print(f"FAIL {program}: {problem}", flush=True)
            return "failed"

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(outcome, programs))
    failed = outcomes.count("failed")
    print(f"{outcomes.count('wrong')} programs have errors, and so only the first stages.")
    print(f"{len(outcomes) - failed} passed, {failed} failed")
    return 1 if failed or "compiles" not in outcomes else 0


if __name__ == "__main__":
    sys.exit(main())
