"""Usage: round_trip.py EDUC FOLDER. Reads back the IR and the tree of each program."""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

FORMS = (("ir", "--emit=ir", "-O0"), ("ir", "--emit=ir", "-O2"),
         ("ast", "--emit=ast", "--format=json"))


def problems(educ: str, program: Path, scratch: Path) -> list[str] | None:
    """None if the program does not compile."""
    expected, typed = program.with_suffix(".json"), program.with_suffix(".in")
    case = json.loads(expected.read_bytes()) if expected.exists() else {}
    stdin = typed.read_bytes() if typed.exists() else case.get("stdin", "").encode()

    def call(*words: str | Path) -> "subprocess.CompletedProcess[bytes]":
        return subprocess.run([educ, *words], input=stdin, capture_output=True, timeout=60)

    def behaviour(path: Path) -> object:
        run = call("--backend=interp", path, "--", *case.get("args", []))
        errors = re.findall(rb"(?m):(\d+:\d+): [^:]*error.*(\[.*\])$", run.stderr)
        return run.returncode, run.stdout, errors

    found, original = [], None
    for form, *flags in FORMS:
        text = call(*flags, program)
        if text.returncode != 0:
            return None
        original = original or behaviour(program)
        stored = scratch / f"stored.{form}"
        stored.write_bytes(text.stdout)
        if call(*flags, "-O0", stored).stdout != text.stdout:
            found.append(f"{program} {flags}: prints differently")
        if behaviour(stored) != original:
            found.append(f"{program} {flags}: runs differently")
    return found


def programs(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*/*")
                  if path.suffix in (".dl", ".pyr", ".brl", ".mr", ".nome"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        results = [problems(sys.argv[1], path, Path(scratch))
                   for path in programs(Path(sys.argv[2]))]
    failures = [found for found in results if found]
    for found in failures:
        print(*found, sep="\n")
    print(f"{results.count([])} passed, {len(failures)} failed")
    sys.exit(bool(failures) or not results.count([]))
