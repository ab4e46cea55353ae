"""educ compare with no file: the languages side by side."""
import json

from cli.support import EducTest


class Languages(EducTest):
    def test_lang_narrows_it_and_with_changes_a_rule(self) -> None:
        text = self.output("compare", "--lang=dl,meer,dl")
        self.assertRegex(text, r"bits of an int +32 +64\n")
        self.assertRegex(text, r"cast +n = \(int\)r; +n = Int\(r\);\n")
        self.assertNotIn("NOME", text)
        self.assertRegex(self.output("compare", "--lang=dl", "--with", "int=64"), r"an int +64\n")

    def test_it_fits_the_terminal_in_both_locales(self) -> None:
        for locale, title in ("en", "Rules"), ("pt", "Regras"):
            text = self.output("compare", f"--locale={locale}", env={"COLUMNS": "80"})
            self.assertIn(title, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_the_other_formats(self) -> None:
        self.assertEqual(json.loads(self.output("compare", "--format=json"))["compares"],
                         "languages")
        self.assertIn("&lt;&gt;", self.output("compare", "--format=html"))
        self.assertRegex(self.output("compare", "--format=markdown"), r"\| *short circuit *\|")
