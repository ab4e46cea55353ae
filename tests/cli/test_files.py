"""Inputs that are no programs, and outputs that must lose nothing."""
import os
import resource
import stat
import subprocess

from cli.support import HELLO, EducTest, Result, dl


class Reading(EducTest):
    def test_a_missing_file(self) -> None:
        self.assert_refused(self.educ("a.dl"), "`a.dl`", "no such file")

    def test_a_folder(self) -> None:
        (self.folder / "lessons").mkdir()
        self.assert_refused(self.educ("lessons"), "folder")

    def test_a_binary_file(self) -> None:
        for name in "a.dl", "a.nome":
            self.assert_refused(self.educ(self.write(name, bytes(range(256)))), "binary")

    def test_a_document_is_named_as_one(self) -> None:
        self.assert_refused(self.educ(self.write("a.pdf", "%PDF-1.7\n")), "PDF")
        self.assert_refused(self.educ(self.write("a.dl", b"PK\3\4\0\0")), "Word")

    def test_an_empty_file_is_valid_only_in_nome(self) -> None:
        self.assertEqual(self.educ(self.write("a.nome", "")), Result(0, "", ""))
        for name in "a.dl", "a.pyr", "a.brl", "a.mr":
            result = self.educ(self.write(name, ""))
            self.assertEqual(result.status, 1)
            self.assertRegex(result.stderr, r"\A.*:1:1: error: .* \[empty-file\]\n\Z")

    def test_the_size_limit(self) -> None:
        self.assertEqual(self.output("--check", self.write("a.nome", " " * (16 << 20))), "")
        self.assert_refused(self.educ(self.write("b.nome", " " * ((16 << 20) + 1))), "16 MiB")

    def test_an_endless_stream(self) -> None:
        self.assert_refused(self.educ("--lang=dl", "/dev/zero"), "too large")

    def test_utf16_is_not_taken_for_binary(self) -> None:
        self.assertEqual(self.output(self.write("a.nome", HELLO.encode("utf-16"))), "hello\n")

    def test_odd_names(self) -> None:
        for name in "lição 1.nome", "it's \"x\" ?? \\.nome", "$(touch oops); %n.nome", "-a.nome":
            self.assertEqual(self.output("--", self.write(name, HELLO)), "hello\n")
        self.assertFalse((self.folder / "oops").exists())


class Writing(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)

    def test_the_executable_is_not_run_and_stands_alone(self) -> None:
        self.assertEqual(self.educ("a.nome", "-o", "hello"), Result(0, "", ""))
        self.assert_nothing_left()
        self.cache.rename(self.root / "gone")
        self.assertEqual(subprocess.check_output([self.folder / "hello"]), b"hello\n")

    def test_the_input_is_never_overwritten(self) -> None:
        (self.folder / "soft").symlink_to("a.nome")
        (self.folder / "hard").hardlink_to(self.folder / "a.nome")
        for name in "a.nome", "../work/a.nome", "soft", "hard":
            self.assert_refused(self.educ("a.nome", "-o", name), "input")
            self.assert_refused(self.educ("--emit=ir", "a.nome", "-o", name), "input")
        with open(self.folder / "a.nome", "rb") as source:
            result = self.finish(self.start("--lang=nome", "-", "-o", "hard", stdin=source))
        self.assert_refused(result, "input")
        self.assertEqual(self.read("a.nome"), HELLO)

    def test_another_program_is_not_overwritten(self) -> None:
        self.assert_refused(self.educ("-o", self.write("b.dl", "precious"), "a.nome"), "DL")
        self.assertEqual(self.read("b.dl"), "precious")

    def test_a_compile_error_keeps_the_old_output(self) -> None:
        self.write("bad.dl", dl("print(x);"))
        self.assertEqual(self.educ("bad.dl", "-o", self.write("out", "old")).status, 1)
        self.assertEqual(self.read("out"), "old")

    def test_a_failed_write_keeps_the_old_output(self) -> None:
        result = self.educ("--emit=c", "a.nome", "-o", self.write("out", "old"),
                           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64)))
        self.assert_refused(result, "cannot write `out`")
        self.assertEqual(self.read("out"), "old")
        self.assert_nothing_left()

    def test_an_output_that_cannot_be_made(self) -> None:
        self.assert_refused(self.educ("a.nome", "-o", "missing/out"), "no such file")
        self.assert_refused(self.educ("a.nome", "-o", "."), "folder")

    def test_a_link_is_followed(self) -> None:
        (self.folder / "link").symlink_to(self.write("target", "old"))
        self.output("--emit=tokens", "a.nome", "-olink")
        self.assertEqual(self.read("target"), self.output("--emit=tokens", "a.nome"))

    def test_a_pipe_is_written_and_not_replaced(self) -> None:
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        child = self.start("--emit=tokens", "a.nome", "-o", "pipe")
        self.assertIn("STRING_LITERAL", self.read("pipe"))
        self.assertEqual(self.finish(child).status, 0)
        self.assertTrue(stat.S_ISFIFO(pipe.stat().st_mode))

    def test_a_full_disk_is_an_error(self) -> None:
        with open("/dev/full", "wb") as full:
            self.assert_refused(self.educ("--emit=ast", "a.nome", stdout=full), "full")
        self.assert_refused(self.educ("a.nome", "-o", "/dev/full"), "full")
        self.assert_refused(self.educ("--emit=c", "a.nome", "-o", "/dev/full"), "full")

    def test_a_closed_pipe_is_no_error(self) -> None:
        closed, pipe = os.pipe()
        os.close(closed)
        self.addCleanup(os.close, pipe)
        result = self.educ("--emit=c", "a.nome", stdout=pipe, restore_signals=False)
        self.assertEqual(result, Result(0, "", ""))
