"""educ explain, and the programs in its entries (tools/explain/entries/README.md)."""
import re
from pathlib import Path

from cli.support import EDUC, SANITIZED, EducTest, Result

ROOT = Path(__file__).resolve().parents[2]
ENTRIES = sorted((ROOT / "tools/explain/entries").glob("*.txt"))
CATALOGUES = [*(ROOT / "core/diag/messages").glob("*.def"), ROOT / "runtime/messages.h"]


def codes(*catalogues: Path) -> set[str]:
    return {code for path in catalogues for code in re.findall(
        r'\b(?:MESSAGE|X)\(\w+,\s*"([^"]+)"', path.read_text(encoding="utf-8"))}


def sections(entry: Path) -> list[tuple[str, str]]:
    parts = re.split(r"(?m)^== (.*)\n", entry.read_text(encoding="utf-8"))
    return list(zip(parts[1::2], parts[2::2]))


class Entries(EducTest):
    def test_the_entries_are_exactly_the_codes(self) -> None:
        listed = {line.split()[0] for line in self.output("explain").splitlines()}
        self.assertEqual(listed, codes(*CATALOGUES))

    def test_each_has_both_human_languages_and_pairs_of_programs(self) -> None:
        for entry in ENTRIES:
            with self.subTest(entry.name):
                parts = sections(entry)
                pairs = r"(,wrong \w+,right)+"
                self.assertRegex(",".join(name for name, _ in parts), rf"\Aen,pt{pairs}\Z")
                self.assertNotEqual(parts[0][1], parts[1][1])
                for _, text in parts[:2]:
                    summary, *cause = text.splitlines()
                    self.assertLessEqual(len(summary), 52, summary)
                    self.assertLessEqual(max(map(len, cause)), 80)

    def test_each_wrong_program_draws_its_code_and_each_repair_is_clean(self) -> None:
        rows = [line.split() for line in self.output("languages").splitlines()[1:]]
        files = {row[0]: "a" + row[2] for row in rows} | {"ir": "a.ir", "ast": "a.ast"}
        self.script("educ", f'exec "{EDUC}" --backend=interp "$@"')
        for entry in ENTRIES:
            examples = sections(entry)[2:]
            for (heading, wrong), (_, right) in zip(examples[::2], examples[1::2]):
                if SANITIZED and "ulimit -v" in wrong:
                    continue  # The sanitizer's own address space is larger than any such limit.
                with self.subTest(f"{entry.name}: {heading}"):
                    name = files[heading.split()[1]]
                    # One that draws a warning may never end, so it runs only if the check is quiet.
                    first = f"educ --check {name} 2>&1 | grep '' >&2 || educ {name}"
                    self.assertIn(f"[{entry.stem}]", self.attempt(name, wrong, first).stderr)
                    result = self.attempt(name, right, f"educ {name}")
                    self.assertEqual((result.status, result.stderr), (0, ""))

    def attempt(self, name: str, text: str, usual_command: str) -> Result:
        program, _, command = ("\n" + text).partition("\n$ ")
        self.write(name, re.sub(r"«(.*?)»×(\d+)", lambda m: m[1] * int(m[2]), program[1:]))
        return self.educ("-c", command or usual_command, program="/bin/sh",
                         env={"PATH": f"{self.root}:{self.env['PATH']}"})


class Command(EducTest):
    def test_it_shows_the_cause_and_both_programs_in_the_locale(self) -> None:
        self.assertRegex(self.output("explain", "undeclared-name"),
                         r"(?s)\A\[undeclared-name\] A name.*Wrong, in DL:.*Repaired:.*int total")
        self.assertRegex(self.output("explain", "undeclared-name", "--locale=pt"),
                         r"(?s)\A\[undeclared-name\] Um nome.*Errado, em DL:.*Corrigido:")

    def test_the_language_chooses_the_example_if_it_has_one(self) -> None:
        self.assertIn("in NOME:", self.output("explain", "undeclared-name", "--lang=nome"))
        self.assertIn("in BRLanguage:", self.output("explain", "ambiguous-name", "--lang=nome"))

    def test_a_code_may_be_pasted_with_its_brackets(self) -> None:
        self.assertIn("overflow", self.output("explain", "[Overflow]"))
        self.assertEqual(self.output("explain", "[Overflow]"), self.output("explain", "overflow"))

    def test_an_unknown_code_gets_the_nearest(self) -> None:
        for word, mention in {"undeclard-name": "did you mean `undeclared-name`?",
                              "division": "`division-by-zero`",
                              "xyzzy": "`educ explain` lists them"}.items():
            self.assert_refused(self.educ("explain", word), mention)
        self.assert_refused(self.educ("explain", "overflow", "bad-input"), "one code at a time")
