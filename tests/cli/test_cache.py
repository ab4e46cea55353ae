"""The cache: when it is used, when it is not, and that it cannot go wrong."""
import os
import re
import shutil
import unittest
from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any

from cli.support import EDUC, HELLO, NONSTANDARD, QUICK_CC, SANITIZED, EducTest, Result, dl

GREETED = Result(0, "hello\n", "")
NOBODY = 65534


class Caching(EducTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.nome", HELLO)
        self.write("calls", "")
        self.env["CC"] = self.script("cc", f'echo "$*" >> calls; exec {QUICK_CC} "$@"')

    def builds(self) -> tuple[int, int]:
        """How often the runtime, and a program, have been compiled."""
        calls = self.read("calls")
        return calls.count("/runtime.c"), calls.count("/program.c")

    def entries(self) -> list[Path]:
        return list(self.cache.glob("[0-9a-f]" * 16))

    def labels(self) -> list[Path]:
        return list(self.cache.glob("*.label"))

    def test_nothing_is_appended_to_a_program(self) -> None:
        self.output("a.nome", "-o", "out")
        self.assertIn((self.folder / "out").read_bytes(),
                      [entry.read_bytes() for entry in self.entries()])

    def test_a_label_goes_with_its_content(self) -> None:
        self.output("a.nome")
        for entry in self.entries():
            entry.unlink()
        self.output("a.nome", "-O0")
        self.assertEqual({label.with_suffix("") for label in self.labels()}, set(self.entries()))

    def test_an_unchanged_program_is_built_once_and_still_warns(self) -> None:
        first = self.educ(self.write("a.nome", NONSTANDARD))
        self.assertIn("warning", first.stderr)
        self.assertEqual(self.educ("a.nome"), first)
        self.assertEqual(self.educ("a.nome", "-o", "out"), Result(0, "", first.stderr))
        self.assertEqual(self.builds(), (1, 1))

    def test_an_edit_is_seen_though_size_and_time_are_the_same(self) -> None:
        self.output("a.nome")
        before = (self.folder / "a.nome").stat()
        self.write("a.nome", HELLO.replace("hello", "howdy"))
        os.utime(self.folder / "a.nome", ns=(before.st_atime_ns, before.st_mtime_ns))
        self.assertEqual(self.output("a.nome"), "howdy\n")
        self.assertEqual(self.builds(), (1, 2))

    def test_each_flag_is_part_of_the_key(self) -> None:
        flags = ["-O2", "-O0", "--passes=dce", "--passes=", "--overflow=wrap", "--strict",
                 "--locale=pt", "--color=always", "--time-limit=50", "--memory-limit=50",
                 "--output-limit=50"]
        for flag in flags:
            self.assertEqual(self.educ("a.nome", flag), GREETED)
        self.assertEqual(self.builds(), (1, len(flags)))
        self.assertEqual(self.educ("a.nome", "-O2", "--lang=dl").status, 1)

    def test_the_name_is_part_of_the_key(self) -> None:
        for name in "a.dl", "b.dl":
            result = self.educ(self.write(name, dl("int n;\nread(n);")))
            self.assertRegex(result.stderr, f"^{name}:4:")

    def test_cached_warnings_follow_the_locale(self) -> None:
        self.assertIn(": warning: ", self.educ(self.write("a.nome", NONSTANDARD)).stderr)
        self.assertIn(": aviso: ", self.educ("a.nome", env={"LC_ALL": "pt_BR"}).stderr)

    def test_an_upgraded_c_compiler_rebuilds_all(self) -> None:
        self.output("a.nome")
        with open(self.env["CC"], "a", encoding="utf-8") as cc:
            cc.write("# version 2\n")
        self.assertEqual(self.educ("a.nome"), GREETED)
        self.assertEqual(self.builds(), (2, 2))

    @unittest.skipIf(SANITIZED, "no installed compiler built this educ by itself")
    def test_the_compiler_that_built_educ_needs_no_runtime_unless_it_has_flags(self) -> None:
        settings = Path(EDUC).parent / "settings" / "prebuilder"
        builder = settings.read_text(encoding="utf-8").strip() if settings.exists() else ""
        if not shutil.which(builder):
            self.skipTest("the compiler that built this educ is not known")
        self.assertEqual(self.educ("a.nome", "--cc", builder), GREETED)
        self.assertEqual(len(self.entries()), 2)  # The program, and the compiler's traits.
        self.assertEqual(self.educ("a.nome", "--cc", f"{builder} -w"), GREETED)
        self.assertEqual(len(self.entries()), 5)

    def test_a_damaged_entry_is_rebuilt(self) -> None:
        damages: list[Callable[[bytes], bytes]] = [
            lambda data: b"", lambda data: data[:len(data) // 2], lambda data: data[:-1],
            lambda data: data[:-1] + bytes([data[-1] ^ 1])]
        self.output("a.nome")
        for count, (files, damage) in enumerate(product((self.entries, self.labels), damages), 2):
            for entry in files():
                entry.write_bytes(damage(entry.read_bytes()))
            self.assertEqual(self.educ("a.nome"), GREETED)
            self.assertEqual(self.builds(), (count, count))

    def test_many_at_once_all_succeed_and_share_the_runtime(self) -> None:
        children = [self.start("a.nome") for _ in range(32)]
        self.assertEqual([self.finish(child) for child in children], [GREETED] * 32)
        self.assertEqual(self.builds()[0], 1)
        self.assert_nothing_left()

    def test_it_is_private(self) -> None:
        self.cache.mkdir(parents=True)
        self.cache.chmod(0o777)
        self.output("a.nome", umask=0)
        self.assertEqual(len(self.entries()), 3)
        for path in self.cache, *self.cache.iterdir():
            self.assertEqual(path.stat().st_mode & 0o077, 0, path)

    def fill(self, count: int, size: int) -> list[Path]:
        """Makes stale entries, the oldest first."""
        self.cache.mkdir(parents=True)
        paths = [self.cache / f"{number:016x}" for number in range(count)]
        for number, path in enumerate(paths):
            path.touch()
            os.truncate(path, size)
            os.utime(path, (number, number))
        return paths

    def test_its_size_is_bounded_and_the_oldest_go_first(self) -> None:
        stale = self.fill(20, 16 << 20)
        self.output("a.nome")
        self.assertLessEqual(sum(path.stat().st_size for path in self.entries()), 128 << 20)
        self.assertEqual([path for path in stale if path.exists()], stale[-7:])

    def test_its_count_is_bounded_and_only_its_own_files_go(self) -> None:
        self.fill(600, 1)
        for name in "notes", "educ-work-killed":
            (self.cache / name).mkdir()
            os.utime(self.cache / name, (0, 0))
        self.output("a.nome")
        self.assertEqual(len(self.entries()), 500)
        self.assertTrue((self.cache / "notes").exists())
        self.assert_nothing_left()

    def test_xdg_cache_home(self) -> None:
        self.output("a.nome", env={"XDG_CACHE_HOME": str(self.root / "new" / "place")})
        self.assertTrue(any((self.root / "new" / "place" / "educ").iterdir()))
        self.assertFalse(self.cache.exists())

    def test_without_a_usable_home_it_is_among_the_temporary_files(self) -> None:
        for home in None, "", str(self.root / "missing"), str(self.folder / "a.nome"):
            with self.subTest(home):
                self.assertEqual(self.educ("a.nome", env={"HOME": home}), GREETED)
        self.assertEqual(self.builds(), (1, 1))
        self.assertEqual(list(self.tmp.iterdir()), [self.spare_cache()])
        self.assertEqual(self.spare_cache().stat().st_mode & 0o777, 0o700)
        self.assertFalse((self.root / "missing").exists())

    def spare_cache(self) -> Path:
        return self.tmp / f"educ-cache-{os.geteuid()}"

    def assert_runs_uncached(self) -> None:
        self.assertEqual(self.educ("a.nome", env={"HOME": None}), GREETED)
        self.assertEqual([*self.root.rglob("[0-9a-f]" * 16), *self.root.rglob("educ-work-*")], [])

    def test_a_link_in_its_place_is_not_followed(self) -> None:
        self.spare_cache().symlink_to(self.home)
        self.assert_runs_uncached()

    def test_it_is_not_put_where_others_could_swap_it(self) -> None:
        for folder in self.tmp, self.root:
            folder.chmod(0o777)
            self.assert_runs_uncached()
            folder.chmod(0o700)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a folder away")
    def test_a_folder_of_someone_elses_is_not_used(self) -> None:
        self.spare_cache().mkdir()
        os.chown(self.spare_cache(), NOBODY, NOBODY)
        self.assert_runs_uncached()

    def test_a_read_only_home_is_searched_and_the_rest_is_kept_elsewhere(self) -> None:
        options: dict[str, Any] = {}
        if os.geteuid() == 0:  # Root can write anywhere.
            options = {"user": NOBODY, "program": shutil.copy(EDUC, self.root)}
            self.root.parent.chmod(0o711)
            for path in self.root, *self.root.rglob("*"):
                os.chown(path, NOBODY, NOBODY)
        self.output("a.nome", **options)
        self.cache.chmod(0o500)
        self.addCleanup(self.cache.chmod, 0o700)
        for flag in "--backend=c", "-O0", "-O0":
            self.assertEqual(self.educ("a.nome", flag, **options), GREETED)
        self.assertEqual(self.builds(), (1, 2))

    def test_another_build_of_educ_rebuilds_all(self) -> None:
        self.output("a.nome")
        labels = b"".join(label.read_bytes() for label in self.labels())
        identity = re.findall(rb"program [0-9.]+ ([0-9a-f]+)\n", labels)[0]
        binary = Path(EDUC).read_bytes()
        self.assertIn(identity, binary)
        other = self.folder / self.write("other", binary.replace(identity, b"x" * len(identity)))
        other.chmod(0o700)
        self.assertEqual(self.educ("a.nome", program=str(other)), GREETED)
        self.assertEqual(self.builds(), (2, 2))
