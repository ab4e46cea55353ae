"""Calling educ on a case, under one configuration of flags."""
import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from harness import process
from harness.case import Case, Verdict
from harness.judge import problems_with
from harness.project import LANGUAGE_OF

STDERR_LINES_SHOWN = 12


@dataclass(frozen=True)
class Compiler:
    path: Path
    cache: Path
    timeout: float

    def test(self, case: Case, configuration: str) -> Verdict:
        # The case's flags come last, so that they win over the configuration's.
        flags = [*shlex.split(configuration), *case.flags]
        argv = [str(self.path), *flags, f"--lang={LANGUAGE_OF[case.program.suffix]}",
                case.program.name]
        if case.args:
            argv += ["--", *case.args]
        env = {**os.environ, "LC_ALL": "C", "XDG_CACHE_HOME": str(self.cache)}
        outcome = process.run(argv, case.stdin, case.program.parent, env, self.timeout)
        problems = list(problems_with(outcome, case.expected, case.program.name))
        if problems:
            problems += [f"| {line}" for line in outcome.stderr.splitlines()[:STDERR_LINES_SHOWN]]
        return Verdict(case.origin, " ".join([case.name, *flags]), tuple(problems))
