"""The playground in Chromium. chromium.js drives the browser."""
import json
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bench.measure import TIMEOUT_SECONDS, Failure
from bench.speed import means, worst
from bench.suite import Kernel, Suite
from bench.table import Figure, print_row
from harness.project import LANGUAGE_OF

NATIVE = "--backend=interp"


def opening(suite: Suite) -> Iterator[Figure]:
    """from opening the playground's file to hello's output"""
    page = _built(suite, "index.html")
    seconds = min(_drive("hello", page)["seconds"] for _ in range(suite.meter.repeats))
    yield Figure("Playground, from opening to hello's output", "", seconds, 1.0, " s")


def kernels(suite: Suite) -> Iterator[Figure]:
    """a page's first and second runs in Chromium, beside --backend=interp"""
    print_row("", "native ms", "first ms", "ratio", "second ms", "ratio")
    firsts: dict[Kernel, float] = {}
    seconds: dict[Kernel, float] = {}
    for kernel in suite.kernels:
        rounds = [_round(suite, kernel) for _ in range(suite.meter.repeats)]
        native, first, second = (min(times) for times in zip(*rounds))
        firsts[kernel], seconds[kernel] = first / native, second / native
        print_row(kernel.label, native * 1000, first * 1000, firsts[kernel], second * 1000,
                  seconds[kernel])
    for which, ratios in ("first", firsts), ("second", seconds):
        yield from means(f"A page's {which} run", NATIVE, ratios, 2.5)
        yield worst(f"A page's {which} run, worst kernel", NATIVE, ratios, 2.5)


def _round(suite: Suite, kernel: Kernel) -> list[float]:
    """The native time, and then a new page's two."""
    stdin = suite.input_for(kernel, "small.txt")
    native = suite.meter.run([suite.educ, NATIVE, kernel.program], stdin)
    runs = _drive("kernel", _built(suite, "educ.wasm"), LANGUAGE_OF[kernel.program.suffix],
                  kernel.program, stdin)
    if not native.size or any(run["digest"] != native.digest.hex() for run in runs):
        raise Failure(f"the outputs of {kernel.name} differ, or are empty")
    return [native.seconds, *(run["seconds"] for run in runs)]


def _built(suite: Suite, name: str) -> Path:
    path = suite.educ.parent / "playground" / name
    if not path.is_file():
        raise Failure(f"{path} does not exist; run make playground first")
    return path


def _drive(*words: str | Path) -> Any:
    result = subprocess.run(["node", Path(__file__).with_name("chromium.js"), *words], text=True,
                            capture_output=True, timeout=TIMEOUT_SECONDS, check=False)
    if result.returncode != 0:
        raise Failure(result.stderr.strip()[:1000])
    return json.loads(result.stdout)
