"""Usage: forms.py EDUC ir|ast RUNS. Mutates the examples' stored forms, and runs the results."""
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from harness.case import Case  # noqa: E402
from harness.project import ROOT  # noqa: E402
from harness.recorded import cases_under  # noqa: E402

LIMITS = ["--backend=interp", "--time-limit=1", "--memory-limit=64", "--output-limit=100000"]
EDGES = ["-1", "0", "2147483647", "-2147483648"]
# The least percentages of mutants that are refused, and that get past the reader and run.
FLOORS = {"refused": 50, "ran": 25}


def slots(value: Any) -> list[tuple[Any, Any]]:
    if not isinstance(value, (dict, list)):
        return []
    keys = value if isinstance(value, dict) else range(len(value))
    return [slot for key in keys if key not in ("span", "id", "label")
            for slot in [(value, key), *slots(value[key])]]


def mutate_tree(rng: random.Random, text: str, other: str) -> str:
    tree = json.loads(text)
    parent, key = rng.choice(slots(tree))
    alike = [each[name] for each, name in slots(json.loads(other))
             if name == key or isinstance(each[name], dict) and isinstance(parent[key], dict)]
    parent[key] = rng.choice(alike if alike and rng.random() < 0.8 else [None, [], 1, *EDGES])
    return json.dumps(tree)


def mutate_ir(rng: random.Random, text: str, _other: str) -> str:
    text = re.sub(r"(?m)^ *check_.*\n", "", text)
    for pattern in rng.sample([r"%[\w.]+(?![\w.:])", r"(?<= )\d+(?=[, \n])", r"(?<= )b\d+"], 2):
        words = list(re.finditer(pattern, text))
        if words and rng.random() < 0.7:
            word = rng.choice(words)
            new = rng.choice([rng.choice(words)[0], rng.choice(EDGES)])
            text = text[:word.start()] + new + text[word.end():]
    return text


def run(educ: str, form: str, text: str, stdin: bytes) -> "subprocess.CompletedProcess[bytes]":
    with tempfile.NamedTemporaryFile("w", suffix=f".{form}", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        return subprocess.run([educ, *LIMITS, file.name], input=stdin, capture_output=True,
                              timeout=60)


def seed_of(educ: str, form: str, case: Case) -> str:
    flags = ["--emit=ir"] if form == "ir" else ["--emit=ast", "--format=json"]
    text = subprocess.run([educ, *flags, case.program], capture_output=True).stdout.decode()
    done = run(educ, form, text, case.stdin)
    if not case.ended_well(done.returncode, done.stdout):
        sys.exit(f"The stored form of {case.name} fails before it is mutated.")
    return text


def outcome_of(done: "subprocess.CompletedProcess[bytes]") -> str:
    if done.returncode < 0 or re.search(rb"Sanitizer|(?m:^educ: )", done.stderr):
        return "crashed"
    if b": error: " in done.stderr:
        return "refused"
    return "ran" if done.stdout or b": runtime error: " in done.stderr else "quiet"


def main(educ: str, form: str, runs: int) -> bool:
    rng, outcomes = random.Random(1), Counter[str]()
    seeds = [seed_of(educ, form, case) for case in cases_under([ROOT / "examples"])
             if case.program.name.startswith("b")]
    for _ in range(runs):
        text = (mutate_ir if form == "ir" else mutate_tree)(rng, *rng.sample(seeds, 2))
        done = run(educ, form, text, b"3 2 1 5 4 6 7 8\n")
        outcomes[outcome_of(done)] += 1
        if outcome_of(done) == "crashed":
            with tempfile.NamedTemporaryFile("w", suffix=f".{form}", delete=False) as kept:
                kept.write(text)
            print(kept.name, done.stderr[-600:].decode(errors="replace"))
    print(", ".join(f"{name}: {count}" for name, count in sorted(outcomes.items())))
    failed = outcomes["crashed"]
    for name, floor in FLOORS.items():
        if 100 * outcomes[name] < floor * runs:
            print(f"FAIL fewer than {floor}% {name}")
            failed += 1
    print(f"{runs - outcomes['crashed']} passed, {failed} failed")
    return failed > 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2], int(sys.argv[3])))
