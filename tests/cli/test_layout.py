"""The shape of the source, by the rules in docs/architecture.md."""
import re
import subprocess
import unittest
from collections import Counter
from graphlib import CycleError, TopologicalSorter
from pathlib import PurePosixPath

from harness.project import ROOT

Sources = dict[str, str]  # A file's path, and its text.

LAYERS = ["runtime", "core", "backends", "frontends", "tools"]  # Each may include those before it.
# Every front end has files of the same names, and so has the one that `educ new-language` writes.
FRONT_END = re.compile(r"frontends/\w+/|tools/template/")
TYPE = re.compile(r"^(?:typedef )?(?:struct|union|enum) (\w+) \{|^typedef [^{;]*\b(\w+);", re.M)

SYSTEM_CODE = re.compile(r"core/os/\w+/|runtime/\w+_(posix|windows|wasi)\.[ch]")
# ISO C without its signals and threads, the one library, and strcasecmp, which every system has.
PORTABLE_HEADERS = {f"{name}.h" for name in """assert ctype errno float inttypes limits math setjmp
    stdalign stdarg stdbool stddef stdint stdio stdlib string time cjson/cJSON strings""".split()}
SYSTEM_MACRO = (r"\b(?:_WIN\d+"
                r"|__(?:APPLE|MACH|linux|unix|GLIBC|MINGW\d+|CYGWIN|wasi|wasm\d*|\w+BSD)"
                r"(?:__)?|_(?:GNU|DEFAULT)_SOURCE)\b")


def read_sources() -> Sources:
    return {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
            for layer in LAYERS for path in sorted((ROOT / layer).rglob("*"))
            if path.suffix in (".c", ".h", ".re", ".y") and "node_modules" not in path.parts}


def includes(sources: Sources) -> list[tuple[str, str]]:
    return [(path, included) for path, text in sources.items()
            for included in re.findall(r'include(?::re2c)? "(.+?)"', text)]


def upward_includes(sources: Sources) -> list[tuple[str, str]]:
    def rank(path: str) -> int:
        return LAYERS.index(path.split("/")[0])
    return [(path, included) for path, included in includes(sources) if rank(included) > rank(path)]


def circle_of_folders(sources: Sources) -> list[str]:
    """Among the folders directly under a layer. The layer's own files count as one more."""
    def folder(path: str) -> str:
        return "/".join(PurePosixPath(path).parent.parts[:2])
    graph: TopologicalSorter[str] = TopologicalSorter()
    for path, included in includes(sources):
        if folder(path) != folder(included):
            graph.add(folder(path), folder(included))
    try:
        graph.prepare()
    except CycleError as error:
        return list(error.args[1])
    return []


def knowledge_of_the_system(sources: Sources) -> list[tuple[str, str]]:
    def signs(text: str) -> list[str]:
        return ([name for name in re.findall(r"(?m)^ *# *include <(.+?)>", text)
                 if name not in PORTABLE_HEADERS]
                + re.findall(r'include "(core/os/\w+/.+?)"', text) + re.findall(SYSTEM_MACRO, text))
    return [(path, sign) for path, text in sources.items() if not SYSTEM_CODE.match(path)
            for sign in signs(text)]


def repeated(names: list[str]) -> list[str]:
    return sorted(name for name, count in Counter(names).items() if count > 1)


def repeated_file_names(sources: Sources) -> list[str]:
    return repeated([PurePosixPath(path).name for path in sources if not FRONT_END.match(path)])


def repeated_type_names(sources: Sources) -> list[str]:
    # `typedef struct A A;` only announces a type.
    texts = [re.sub(r"(?m)^typedef struct (\w+) \1;", "", text)
             for path, text in sources.items() if not FRONT_END.match(path)]
    # One file may define a type in both arms of an #if.
    return repeated([name for text in texts
                     for name in {tag or alias for tag, alias in TYPE.findall(text)}])


class Layout(unittest.TestCase):
    sources = read_sources()

    def test_includes_run_one_way(self) -> None:
        self.assertEqual(upward_includes(self.sources), [])
        planted = self.sources | {"core/a.c": '#include "tools/views/views.h"'}
        self.assertEqual(upward_includes(planted), [("core/a.c", "tools/views/views.h")])

    def test_the_folders_form_no_circle(self) -> None:
        self.assertEqual(circle_of_folders(self.sources), [])
        planted = self.sources | {"core/base/a.c": '#include "core/ir/ir.h"'}
        self.assertIn("core/base", circle_of_folders(planted))

    def test_the_ir_and_the_optimiser_know_no_tree(self) -> None:
        self.assertEqual([(path, included) for path, included in includes(self.sources)
                          if path.startswith(("core/ir/", "core/opt/"))
                          and included.startswith(("core/syntax/", "core/sema/"))], [])

    def test_only_a_system_s_own_files_know_it(self) -> None:
        self.assertEqual(knowledge_of_the_system(self.sources), [])
        for text in "#include <unistd.h>", "#ifdef _WIN32", '#include "core/os/posix/a.h"':
            self.assertEqual(len(knowledge_of_the_system({"core/os/a.h": text})), 1, text)

    def test_no_two_files_share_a_name(self) -> None:
        self.assertEqual(repeated_file_names(self.sources), [])
        self.assertEqual(repeated_file_names(self.sources | {"tools/arena.c": ""}), ["arena.c"])

    def test_no_two_types_share_a_name(self) -> None:
        self.assertEqual(repeated_type_names(self.sources), [])
        planted = self.sources | {"tools/a.c": "typedef struct Arena {\n} Arena;"}
        self.assertEqual(repeated_type_names(planted), ["Arena"])

    def test_the_headers_can_be_included_together(self) -> None:
        fragments = "core/syntax/lemon_glue.h", "tools/make/plugin_entry.h"  # Of generated files.
        program = "".join(f'#include "{path}"\n' for path in self.sources
                          if path.endswith(".h") and path not in fragments
                          and not SYSTEM_CODE.match(path))
        result = subprocess.run(
            ["cc", "-std=c11", "-D_XOPEN_SOURCE=700", "-Werror", "-fsyntax-only", f"-I{ROOT}",
             "-x", "c", "-"], input=program, capture_output=True, text=True, check=False)
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_shared_code_names_no_language(self) -> None:
        names = [path.name for path in (ROOT / "frontends").iterdir() if path.is_dir()]
        # "nome" is also Portuguese for "name", so only that language's title can be looked for.
        words = "|".join("NOME" if name == "nome" else f"(?i:{name})" for name in names)
        self.assertEqual([path for path, text in self.sources.items()
                          if path.startswith(("core/", "backends/", "runtime/"))
                          and re.search(rf"\b({words})\b", text)], [])
