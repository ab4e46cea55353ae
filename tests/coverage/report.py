#!/usr/bin/env python3
"""Print the line coverage of the hand-written C, from the counts that gcov left in a build."""
import argparse
import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

FOLDERS = ("backends", "core", "frontends", "runtime", "tools")
Lines = dict[int, bool]  # Whether each line ran.


def is_hand_written(name: str) -> bool:
    return name.split("/")[0] in FOLDERS and name.endswith((".c", ".h"))


def measure(build: Path) -> dict[str, Lines]:
    """A header's line counts once, and as run if it ran in any file that includes it."""
    notes = sorted(map(str, build.rglob("*.gcno")))  # A file that never ran has one too.
    reports = subprocess.run(["gcov", "--json-format", "--stdout", *notes], capture_output=True,
                             text=True, check=False).stdout
    files: dict[str, Lines] = defaultdict(dict)
    for report in reports.splitlines():
        for file in json.loads(report)["files"]:
            name = file["file"].removeprefix("./")
            for line in file["lines"] if is_hand_written(name) else []:
                number = line["line_number"]
                files[name][number] = files[name].get(number, False) or line["count"] > 0
    return files


def row(name: str, run: int, total: int) -> str:
    return f"{name:<40} {run:>6} {total:>6} {run / total:>7.1%}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    build = parser.parse_args().build
    files = measure(build)
    if not files:
        print(f"gcov found no counts under {build}", file=sys.stderr)
        return 1
    counts = {name: (sum(lines.values()), len(lines)) for name, lines in sorted(files.items())}
    print(f"\n{'file':<40} {'run':>6} {'lines':>6}")
    for name in sorted(counts, key=lambda name: -counts[name][0] / counts[name][1]):
        print(row(name, *counts[name]))
    print(row("total", *map(sum, zip(*counts.values()))))
    missed = build / "missed.txt"
    missed.write_text("".join(f"{name}:{number}\n" for name in counts
                              for number, ran in sorted(files[name].items()) if not ran))
    print(f"The lines that never ran are listed in {missed}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
