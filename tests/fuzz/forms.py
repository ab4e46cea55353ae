"""Usage: forms.py EDUC ir|ast RUNS. Mutates the examples' stored forms, and runs the results."""
import json
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LIMITS = ["--backend=interp", "--time-limit=1", "--memory-limit=64"]
EDGES = ["-1", "0", "2147483647", "-2147483648"]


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


def main(educ: str, form: str, runs: int) -> bool:
    rng, failed = random.Random(1), 0
    flags = ["--emit=ir"] if form == "ir" else ["--emit=ast", "--format=json"]
    seeds = [subprocess.check_output([educ, *flags, path], text=True)
             for path in sorted(EXAMPLES.glob("*/b*.*")) if path.suffix not in (".in", ".out")]
    for _ in range(runs):
        text = (mutate_ir if form == "ir" else mutate_tree)(rng, *rng.sample(seeds, 2))
        with tempfile.NamedTemporaryFile("w", suffix=f".{form}", delete=False) as file:
            file.write(text)
        run = subprocess.run([educ, *LIMITS, file.name], input=b"3 2 1 5 4 6 7 8\n", timeout=60,
                             stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        if run.returncode < 0 or re.search(rb"Sanitizer|(?m:^educ: )", run.stderr):
            print(file.name, run.stderr[-600:].decode(errors="replace"))
            failed += 1
        else:
            Path(file.name).unlink()
    print(f"{runs - failed} passed, {failed} failed")
    return failed > 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2], int(sys.argv[3])))
