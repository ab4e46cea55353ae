"""Languages with some of their rules changed, as `--with` changes them."""
from dataclasses import replace
from random import Random

from dialects import Dialect

RULES = {"int": ("32", "64"), "float": ("32", "64"), "scope": ("block", "function", "program"),
         "arrays": ("value", "reference"), "short-circuit": ("yes", "no")}


def vary(dialect: Dialect, seed: int) -> tuple[Dialect, list[str]]:
    """Draws a value for every rule. Returns the dialect, and the flags that make educ match it."""
    random = Random(f"rules {seed}")
    drawn = {rule: random.choice(values) for rule, values in RULES.items()}
    changed = replace(dialect, int_bits=int(drawn["int"]), float_bits=int(drawn["float"]),
                      has_block_scope=drawn["scope"] == "block")
    return changed, [f"--with={rule}={value}" for rule, value in drawn.items()]
