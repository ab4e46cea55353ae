"""docs/tour.md is true. Its changes need a build each, so tests/follow_tour.py makes those."""
import re
from pathlib import Path

from cli.support import EDUC, EducTest
from follow_tour import TOUR, mismatch, save_programs, steps
from harness.project import ROOT


def source(path: str) -> str:
    return (ROOT / path).read_text(encoding="utf-8")


class Tour(EducTest):
    def test_each_command_prints_what_is_shown(self) -> None:
        save_programs(self.folder)
        (self.root / "educ").symlink_to(Path(EDUC))
        results = [mismatch(step, self.root / "educ", self.folder)
                   for step in steps() if not step.change]
        self.assertEqual(set(results), {None})

    def test_each_change_has_one_place_and_is_needed_for_what_follows_it(self) -> None:
        save_programs(self.folder)
        (self.root / "educ").symlink_to(Path(EDUC))
        changes = {step: step.change for step in steps() if step.change}
        self.assertTrue(changes)
        for step, change in changes.items():
            with self.subTest(change.old):
                self.assertEqual(source(change.path).count(change.old), 1)
                self.assertIsNotNone(mismatch(step, self.root / "educ", self.folder))

    def test_each_name_is_in_the_file_given_for_it(self) -> None:
        mentions = re.findall(r"((?:`\w+`\s+and\s+)?`\w+`)\s+in\s+\[(.+?)\]\(\.\./(.+?)\)", TOUR)
        self.assertEqual(len(mentions), len(re.findall(r"\]\(\.\./(?!specs/)", TOUR)))
        for names, shown, path in mentions:
            self.assertEqual(shown, path)
            for name in re.findall(r"`(\w+)`", names):
                with self.subTest(name):
                    self.assertRegex(source(path), rf"(?m)^[^\s/].*\b{name}(\(|\[| \{{)")

    def test_the_reading_path_has_under_3000_lines(self) -> None:
        paths = re.findall(r"`([\w/]+\.\w+)`", TOUR.split("## A reading path")[1])
        self.assertIn(sum(source(path).count("\n") for path in paths), range(1000, 3000))
