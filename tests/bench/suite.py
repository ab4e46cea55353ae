"""The kernels: where their files are, what they read and how they are built."""
import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from bench.measure import Meter
from harness.project import LANGUAGE_OF

KERNELS = Path(__file__).parent / "kernels"
MOSTLY_INPUT_AND_OUTPUT = {"bank_balance", "grade_report", "price_list", "times_table"}
# These kernels read a count and then that many records, too many to keep in the repository.
RECORD_MAKERS: dict[str, Callable[[random.Random], str]] = {
    "bank_balance": lambda dice: str(dice.randint(-9999, 9999)),
    "grade_report": lambda dice: f"{dice.randrange(10**8)} {dice.randint(0, 1000) / 100:.2f}",
}


@dataclass(frozen=True)
class Kernel:
    program: Path

    @property
    def name(self) -> str:
        return self.program.parent.name

    @property
    def label(self) -> str:
        return f"{self.name} ({LANGUAGE_OF[self.program.suffix]})"

    @property
    def computes(self) -> bool:
        return self.name not in MOSTLY_INPUT_AND_OUTPUT

    def file(self, name: str) -> Path:
        return self.program.with_name(name)


def all_kernels() -> list[Kernel]:
    programs = sorted(KERNELS.glob("*/program.*"), key=lambda path: (path.suffix, path))
    return [Kernel(program) for program in programs]


@dataclass(frozen=True)
class Suite:
    """What a section needs: the compiler, the chosen kernels and a meter."""

    educ: Path
    kernels: list[Kernel]
    meter: Meter

    def write(self, name: str, text: str) -> Path:
        path = self.meter.scratch / name
        path.write_text(text, encoding="utf-8")
        return path

    def input_for(self, kernel: Kernel, size_file: str) -> Path:
        sizes = kernel.file(size_file)
        if kernel.name not in RECORD_MAKERS:
            return sizes
        count, dice = int(sizes.read_text()), random.Random(kernel.name)
        records = "".join(RECORD_MAKERS[kernel.name](dice) + "\n" for _ in range(count))
        return self.write("records.txt", f"{count}\n{records}")

    def build(self, program: Path, name: str, *flags: str) -> Path:
        executable = self.meter.scratch / name
        executable.unlink(missing_ok=True)  # An earlier section may have built it.
        # The twins' compiler, whatever $CC says, so that only educ's work is compared.
        self.meter.run([self.educ, "-O2", "--cc=gcc", *flags, program, "-o", executable])
        return executable

    def build_twin(self, source: Path, name: str) -> Path:
        executable = self.meter.scratch / name
        self.meter.run(["gcc", "-O2", source, "-o", executable])
        return executable
