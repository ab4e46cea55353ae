#!/usr/bin/env python3
"""Follows docs/new-language.md in an empty folder, with the educ that it is given."""
import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

GUIDE = Path(__file__).resolve().parents[2] / "docs" / "new-language.md"


def run_session(text: str, folder: Path, env: dict[str, str]) -> int:
    """Runs each `$` line, which must print what follows it. Returns how many there were."""
    steps = re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]
    for step in steps:
        command, shown = step.split("\n", 1)
        done = subprocess.run(["sh", "-c", command], cwd=folder, env=env, text=True, timeout=300,
                              stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if (done.returncode, done.stdout) != (0, shown):
            sys.exit(f"`{command}` ended with status {done.returncode} and printed:\n"
                     f"{done.stdout}{done.stderr}The guide shows:\n{shown}")
    return len(steps)


def apply_diff(text: str, folder: Path) -> None:
    for change in re.split(r"^--- ", text, flags=re.MULTILINE)[1:]:
        name, *lines = change.splitlines(keepends=True)
        old = "".join(line[1:] for line in lines if line[0] != "+")
        new = "".join(line[1:] for line in lines if line[0] != "-")
        path = folder / name.strip()
        content = path.read_text(encoding="utf-8")
        if content.count(old) != 1:
            sys.exit(f"{name.strip()} does not have this exactly once:\n{old}")
        path.write_text(content.replace(old, new), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--educ", type=Path, required=True)
    educ = parser.parse_args().educ.resolve()
    fences = re.findall(r"(.*?)^```(\w+)\n(.*?)^```$", GUIDE.read_text(encoding="utf-8"),
                        re.DOTALL | re.MULTILINE)
    commands = 0
    with tempfile.TemporaryDirectory(prefix="guide-") as scratch:
        folder = Path(scratch)
        (folder / "bin").mkdir()
        (folder / "bin" / "educ").symlink_to(educ)
        env = {"PATH": f"{folder / 'bin'}:{os.environ['PATH']}", "HOME": scratch, "LC_ALL": "C"}
        for prose, tag, text in fences:
            if tag == "console":
                commands += run_session(text, folder, env)
            elif tag == "diff":
                apply_diff(text, folder)
            else:
                name = re.findall(r"Save this as `(.+?)`", prose)[-1]
                (folder / name).write_text(text, encoding="utf-8")
    if not commands:
        sys.exit("The guide has no commands.")
    print(f"The guide's {commands} commands print what it shows.")


if __name__ == "__main__":
    main()
