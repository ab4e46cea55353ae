"""Prints every view of a program, and holds the documents against each other."""
import json
import re
import subprocess
from collections.abc import Iterator, Mapping
from typing import Any

from harness.case import Case
from harness.programs import COMPILE_ERROR

FORMATS = {"tokens": ("text", "json", "course"), "parse": ("text", "json"),
           "ast": ("text", "json", "dot"), "symbols": ("text", "json"), "ir": ("text", "json"),
           "cfg": ("text", "json", "dot"), "passes": ("text", "json"), "c": ("text",),
           "asm": ("text",)}
STRING_OR_NAME = re.compile(r'(?P<string>"(?:\\.|[^"\\])*")|%[^\s,:]*\d|\bb\d+')
Document = dict[str, Any]


def require(condition: object, problem: str) -> None:
    if not condition:
        raise AssertionError(problem)


def nodes(ast: Document) -> Iterator[Document]:
    """The nodes of a tree, in preorder."""
    waiting = [ast["program"]]
    while waiting:
        node = waiting.pop()
        node = ast["parts"][node["part"]] if "part" in node else node
        yield node
        for value in reversed(node.values()):
            items = value if isinstance(value, list) else [value]
            waiting.extend(item for item in reversed(items) if isinstance(item, dict))


def check_parse(parse: Document, tokens: Document) -> None:
    steps = parse["steps"]
    stack: list[int] = []
    for index, step in enumerate(steps[:-1]):
        if step["action"] == "reduce":
            right = step["rule"].split()[2:]
            require(len(right) == step["popped"], f"rule of step {index}")
            for choices in reversed(right):
                require(steps[stack.pop()]["symbol"] in choices.split("|"), f"pop of step {index}")
        require(step["below"] == (stack[-1] if stack else None), f"stack of step {index}")
        stack.append(index)
    shifted = [step["span"] for step in steps
               if step["action"] == "shift" and not step.get("supplied")]
    require(shifted == [token["span"] for token in tokens["tokens"][:-1]], "tokens shifted")
    require(parse["accepted"] and steps[-1]["action"] == "accept", "the parse is not accepted")


def check_tree(ast: Document, symbols: Document) -> None:
    ids = [node["id"] for node in nodes(ast)]
    require(ast["checked"] and ids == list(range(len(ids))), "ids of the nodes")
    named = {node["name"] for node in nodes(ast) if "name" in node}
    listed = {symbol["name"] for scope in symbols["scopes"] for symbol in scope["symbols"]}
    require(named == listed, f"names in only one of tree and table: {named ^ listed}")


def function_lines(function: Document) -> list[str]:
    lines = [function["signature"] + " {"]
    for block in function["blocks"]:
        lines += [block["name"] + ":", *("    " + each["text"] for each in block["instructions"])]
    return [*lines, "}"]


def renamed(lines: list[str]) -> list[str]:
    """With values and blocks numbered in order of appearance."""
    names: dict[str, str] = {}

    def rename(found: "re.Match[str]") -> str:
        return found["string"] or names.setdefault(found[0], f"#{len(names)}")

    return [STRING_OR_NAME.sub(rename, line) for line in lines]


def check_passes(passes: Document, before: Document, after: Document) -> None:
    """The diffs, applied in turn to the unoptimised IR, give the optimised IR."""
    texts = {function["name"]: function_lines(function) for function in before["functions"]}
    for run in passes["passes"]:
        require(passes["pipeline"][run["step"] - 1] == run["name"], "step of a pass")
        for function in run["functions"]:
            for hunk in function["hunks"]:
                old, new = ([line["text"] for line in hunk["lines"] if line["change"] != other]
                            for other in "+-")
                place = slice(hunk["new_line"] - 1, hunk["new_line"] - 1 + len(old))
                require(texts[function["name"]][place] == old, f"a hunk of {run['name']}")
                texts[function["name"]][place] = new
    for function in after["functions"]:
        require(renamed(texts[function["name"]]) == renamed(function_lines(function)),
                f"the diffs do not lead to {function['name']}")


def check_graphs(graphs: str, ast: Document, cfg: Document) -> None:
    drawn = subprocess.run(["dot", "-Tsvg"], input=graphs, capture_output=True, encoding="utf-8",
                           timeout=120, check=False)
    require(drawn.returncode == 0, f"dot: {drawn.stderr}")
    wanted = [f"n{node['id']}" for node in nodes(ast)]
    wanted += [block["id"] for function in cfg["functions"] for block in function["blocks"]]
    require(set(wanted) <= set(re.findall(r'<g id="(\w+)"', drawn.stdout)), "ids in the SVG")


def check_views(educ: str, case: Case, env: Mapping[str, str] | None = None) -> None:
    """Raises AssertionError at the first fault."""
    def call(*words: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([educ, *case.flags, *words, str(case.program)], capture_output=True,
                              encoding="utf-8", env=env, timeout=120, check=False)

    checked = call("--check")
    require(checked.returncode == (0 if case.compiles else COMPILE_ERROR),
            f"--check ended with status {checked.returncode}: {checked.stderr}")
    if not case.compiles:
        for stage in "tokens", "parse", "ast", "symbols":
            result = call(f"--emit={stage}", "--format=json")
            require(result.returncode in (0, COMPILE_ERROR), f"{stage}: {result.stderr}")
            if result.stdout or stage in ("tokens", "parse"):
                require(json.loads(result.stdout)["stage"] == stage, f"heading of {stage}")
        return
    shown = {}
    for stage, formats in FORMATS.items():
        for form in formats:
            result = call(f"--emit={stage}", f"--format={form}", "--cc=cc")
            require(result.returncode == 0 and (result.stdout or form == "course"),
                    f"{stage} as {form}: {result.stderr}")
            shown[stage, form] = result.stdout
    documents = {stage: json.loads(text) for (stage, form), text in shown.items() if form == "json"}
    for stage, document in documents.items():
        require((document["version"], document["stage"]) == (1, stage), f"heading of {stage}")
    check_parse(documents["parse"], documents["tokens"])
    check_tree(documents["ast"], documents["symbols"])
    check_passes(documents["passes"], json.loads(call("--emit=ir", "--format=json", "-O0").stdout),
                 documents["ir"])
    check_graphs(shown["ast", "dot"] + shown["cfg", "dot"], documents["ast"], documents["cfg"])
