"""educ fix: what it repairs, what it leaves, and how --write saves."""
import os
import resource

from cli.support import HELLO, EducTest, dl

WRONG = dl("real total = .5;\nprint(\u201cé\u201d + totla);")
RIGHT = dl('real total = 0.5;\nprint("é" + total);')


class Repairing(EducTest):
    def test_it_prints_the_program_tells_each_repair_and_leaves_the_file(self) -> None:
        result = self.educ("fix", self.write("a.dl", WRONG))
        self.assertEqual((result.status, result.stdout, self.read("a.dl")), (0, RIGHT, WRONG))
        self.assertRegex(result.stderr, r"(?s)\Aa\.dl:3:14: fixed: .*made 3 repairs; `a\.dl`")

    def test_a_correct_program_comes_back_unchanged(self) -> None:
        result = self.educ("fix", "--lang=dl", "-", stdin=RIGHT)
        self.assertEqual((result.status, result.stdout), (0, RIGHT))
        self.assertEqual(result.stderr, "educ: `<stdin>` needs no repair\n")

    def test_a_guess_is_left_to_the_programmer_with_status_1(self) -> None:
        result = self.educ("fix", self.write("a.dl", dl("int n = .5;\nprint(n);")))
        self.assertEqual((result.status, result.stdout), (1, dl("int n = 0.5;\nprint(n);")))
        self.assertRegex(result.stderr, r"a\.dl:3:9: error: .*\[type-mismatch\]")

    def test_repairs_that_overlap_are_made_in_turn(self) -> None:
        self.write("a.nome", 'flt a = .5, b = 2.;\nprt("%f", a + b);\n')
        self.assertEqual(self.educ("fix", "--write", "a.nome").status, 0)
        self.assertEqual(self.output("--strict", "--backend=interp", "a.nome"), "2.500000")

    def test_the_edits_of_two_repairs_may_alternate(self) -> None:
        text = dl("int total = 1, count = 2;\n" + "print(%s + %s + total * count);\n" * 20)
        self.write("a.dl", text % (("totla", "cuont") * 20))
        self.assertEqual(self.output("fix", "a.dl"), text % (("total", "count") * 20))

    def test_there_may_be_more_mistakes_than_one_check_shows(self) -> None:
        self.assertEqual(self.output("fix", self.write("a.dl", dl("print(.5);\n" * 300))),
                         dl("print(0.5);\n" * 300))


class Saving(EducTest):
    def assert_saved_as(self, before: bytes, after: bytes) -> None:
        self.assertEqual(self.output("fix", "--write", self.write("a.dl", before)), "")
        self.assertEqual((self.folder / "a.dl").read_bytes(), after)
        self.assert_nothing_left()

    def test_the_encoding_and_the_line_ends_are_kept(self) -> None:
        for encoding, mark in (("utf-8", ""), ("utf-8", "\ufeff"), ("cp1252", ""),
                               ("utf-16-le", "\ufeff"), ("utf-16-be", "\ufeff")):
            for end in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, mark=mark, end=end):
                    self.assert_saved_as(*((mark + text).replace("\n", end).encode(encoding)
                                           for text in (WRONG, RIGHT)))

    def test_a_mixture_of_them_is_kept_too(self) -> None:
        text = b'pgm\r\n// ol\xe1\nmain {\rprint("\xc3\xa9" + %s);\r\n}\nend_pgm \xff\x81'
        self.assert_saved_as(text % b".5", text % b"0.5")

    def test_a_new_line_ends_as_the_others_do(self) -> None:
        self.assert_saved_as(b"main { }\r\n", b"pgm\r\nmain { }\r\nend_pgm\r\n")

    def test_a_link_is_followed_and_the_permissions_stay(self) -> None:
        target = self.folder / self.write("real.dl", WRONG)
        target.chmod(0o766)
        (self.folder / "a.dl").symlink_to("real.dl")
        self.output("fix", "--write", "a.dl")
        self.assertTrue((self.folder / "a.dl").is_symlink())
        self.assertEqual((self.read("real.dl"), target.stat().st_mode & 0o777), (RIGHT, 0o766))

    def test_a_file_that_needs_nothing_is_not_touched(self) -> None:
        path = self.folder / self.write("a.nome", HELLO)
        before = path.stat().st_ino
        self.output("fix", "--write", "a.nome")
        self.assertEqual(path.stat().st_ino, before)

    def test_a_failed_save_keeps_the_old_program(self) -> None:
        result = self.educ("fix", "--write", self.write("a.dl", WRONG), preexec_fn=lambda:
                           resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10)))
        self.assert_refused(result, "cannot write `a.dl`")
        self.assertEqual(self.read("a.dl"), WRONG)
        self.assert_nothing_left()

    def test_wrong_calls(self) -> None:
        self.write("a.dl", WRONG)
        os.mkfifo(self.folder / "pipe.dl")
        for call, mention in {"fix --write --lang=dl -": "ordinary file",
                              "fix --write pipe.dl": "ordinary file",
                              "fix --write a.dl -o b.dl": "cannot be used with",
                              "--write a.dl": "cannot be used with",
                              "fix a.dl -o a.dl": "refusing to overwrite"}.items():
            self.assert_refused(self.educ(*call.split()), mention)
        self.assertEqual(self.read("a.dl"), WRONG)
