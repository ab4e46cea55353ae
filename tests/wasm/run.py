#!/usr/bin/env python3
"""Run programs with recorded results on the playground's WebAssembly build, all in one Node."""
import argparse
import base64
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

sys.path[0] = str(Path(__file__).resolve().parents[1])

from harness import programs, recorded  # noqa: E402
from harness.case import Case  # noqa: E402
from harness.judge import problems_with  # noqa: E402
from harness.process import Outcome  # noqa: E402
from harness.project import LANGUAGE_OF, ROOT  # noqa: E402

KNOWN_FLAGS = {"--check", "--strict", "--overflow=wrap"}


def cases_under(paths: list[Path]) -> list[Case]:
    """Each program's run and, if it has a description, its check under --strict."""
    runs = recorded.cases_under(paths)
    return runs + [programs.cases_of(case.program, f"{case.name} --strict")[1]
                   for case in runs if case.program.with_suffix(".json").exists()]


def job_of(case: Case) -> dict[str, Any]:
    if unknown := set(case.flags) - KNOWN_FLAGS:
        sys.exit(f"{case.name}: the playground has no {' or '.join(sorted(unknown))}")
    return {"program": {"language": LANGUAGE_OF[case.program.suffix], "name": case.program.name,
                        "strict": "--strict" in case.flags,
                        "wraps": "--overflow=wrap" in case.flags},
            "path": str(case.program), "input": base64.b64encode(case.stdin).decode(),
            "arguments": case.args, "runs": not case.only_checks}


def outcome_of(result: dict[str, Any]) -> Outcome:
    """As the educ command would have ended."""
    lines = ["{file}:{line}:{column}: {severity}: {message} [{code}]\n".format(**diagnostic)
             for diagnostic in result["diagnostics"]]
    return Outcome(result["status"], base64.b64decode(result["output"]), "".join(lines),
                   result.get("refusal"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH",
                        default=[ROOT / "examples", ROOT / "tests" / "programs"],
                        help="programs, or folders of them (default: examples tests/programs)")
    parser.add_argument("--wasm", type=Path, default=ROOT / "build" / "playground" / "educ.wasm")
    options = parser.parse_args()
    cases = cases_under(options.paths)
    node = subprocess.run(["node", Path(__file__).with_name("batch.js"), options.wasm],
                          input=json.dumps([job_of(case) for case in cases]), text=True,
                          stdout=subprocess.PIPE, timeout=600, check=True)
    failed = 0
    for case, result in zip(cases, json.loads(node.stdout), strict=True):
        if problems := list(problems_with(outcome_of(result), case.expected, case.program.name)):
            print(f"FAIL {case.name}", *problems, sep="\n    ")
            failed += 1
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
