"""Measured figures beside their targets, and the means that go into them."""
import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

RATIO_FLOOR = 0.5


@dataclass(frozen=True)
class Figure:
    what: str
    beside: str
    value: float
    at_most: float | None = None
    unit: str = ""

    def cells(self) -> list[str]:
        target = verdict = ""
        if self.at_most is not None:
            target = f"at most {self.at_most:g}{self.unit}"
            verdict = "met" if self.value <= self.at_most else "MISSED"
        return [self.what, self.beside, f"{self.value:.2f}{self.unit}", target, verdict]


def floored_mean(ratios: Iterable[float]) -> float:
    """The geometric mean, in which one lucky kernel cannot carry the others."""
    return statistics.geometric_mean(max(ratio, RATIO_FLOOR) for ratio in ratios)


def print_row(label: str, *cells: str | float) -> None:
    """Print one line of a section's detail, as soon as it is measured."""
    texts = (cell if isinstance(cell, str) else f"{cell:.2f}" for cell in cells)
    print(f"{label:<34}" + "".join(f"{text:>13}" for text in texts), flush=True)


def print_summary(figures: Sequence[Figure]) -> None:
    """Print the figures as a Markdown table, ready for the documents."""
    rows = [["What", "Beside", "Measured", "Target", "Result"]]
    rows += [figure.cells() for figure in figures]
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, ["-" * width for width in widths])
    for row in rows:
        print("|", " | ".join(cell.ljust(width) for cell, width in zip(row, widths)), "|")
