"""The terminal sessions shown in the documents; tests/programs/README.md gives the form."""
import re
import subprocess
from pathlib import Path

from cli.support import EducTest
from harness import markdown
from harness.project import EXTENSION_OF

ROOT = Path(__file__).resolve().parents[2]
LOCALE_OF_PAGE = {"docs/guia.md": "pt_BR.UTF-8", "specs/diagnostics.md": "C",
                  "docs/coursework.md": "C"}


class Sessions(EducTest):
    def test_each_command_prints_what_its_page_shows(self) -> None:
        for page, locale in LOCALE_OF_PAGE.items():
            fences = markdown.fences((ROOT / page).read_text(encoding="utf-8"))
            self.assertIn("console", [fence.tag for fence in fences])
            unsaved = None
            for fence in fences:
                if fence.tag in EXTENSION_OF:
                    unsaved = fence.text
                if fence.tag != "console":
                    continue
                command, shown = fence.text.split("\n", 1)
                if unsaved:
                    self.write(re.findall(r"\w+\.\w+", command)[0], unsaved)
                unsaved = None
                with self.subTest(f"{page}:{fence.line}"):
                    result = self.educ(*command.split()[2:], env={"LC_ALL": locale},
                                       stderr=subprocess.STDOUT)
                    self.assertEqual(result.stdout, shown)
