"""A front end for Stack, a tiny postfix language. It prints the program's tree as JSON for educ.

    python3 stack.py squares.stack | educ --lang=ast -

Numbers and names push a value, and + - * / % < > take two. `=name` stores one and `.` prints one.
`{ ... }` takes a condition, and repeats while that is true. `#` starts a comment.
"""
import json
import re
import sys
from typing import NoReturn

Node = dict[str, object]
OPERATORS = {"+": "plus", "-": "minus", "*": "times", "/": "divide", "%": "remainder",
             "<": "less", ">": "greater"}


class Reader:
    def __init__(self, path: str) -> None:
        self.path = path
        self.span = [1, 1, 1, 1]
        self.values: list[Node] = []
        self.blocks: list[list[Node]] = [[]]
        self.variables: dict[str, Node] = {}

    def fail(self, problem: str) -> NoReturn:
        sys.exit(f"{self.path}:{self.span[0]}:{self.span[1]}: error: {problem}")

    def node(self, kind: str, **keys: object) -> Node:
        return {"kind": kind, "span": self.span, **keys}

    def pop(self) -> Node:
        return self.values.pop() if self.values else self.fail("the stack is empty")

    def add(self, kind: str, **keys: object) -> None:
        if self.values:
            self.fail("a value is left on the stack")
        self.blocks[-1].append(self.node(kind, **keys))

    def read(self, word: str) -> None:
        if word in OPERATORS:
            right, left = self.pop(), self.pop()
            self.values.append(
                self.node("binary", operator=OPERATORS[word], left=left, right=right))
        elif re.fullmatch("[0-9]+", word):
            self.values.append(self.node("int", value=word))
        elif re.fullmatch("[a-z]+", word):
            self.values.append(self.node("name", name=word))
        elif re.fullmatch("=[a-z]+", word):
            self.variables.setdefault(word[1:], self.node("variable", name=word[1:], type="int"))
            self.add("assign", targets=[self.node("name", name=word[1:])], values=[self.pop()])
        elif word == ".":
            self.add("print", arguments=[self.node("string", value="%d\n"), self.pop()])
        elif word == "{":
            body: list[Node] = []
            self.add("while", condition=self.pop(), body=self.node("block", statements=body))
            self.blocks.append(body)
        elif word == "}" and len(self.blocks) > 1:
            self.blocks.pop()
        else:
            self.fail(f"unexpected `{word}`")

    def document(self) -> Node:
        if len(self.blocks) > 1 or self.values:
            self.fail("the program is not finished")
        declarations = [self.node("declare", variables=[each]) for each in self.variables.values()]
        body = self.node("block", statements=declarations + self.blocks[0])
        return {"version": 1, "language": "nome", "file": self.path,
                "program": self.node("program", statements=[self.node("entry", body=body)])}


def main(path: str) -> None:
    reader = Reader(path)
    with open(path, encoding="utf-8") as lines:
        for number, line in enumerate(lines, 1):
            for word in re.finditer(r"\S+", line.partition("#")[0]):
                reader.span = [number, word.start() + 1, number, word.end() + 1]
                reader.read(word[0])
    print(json.dumps(reader.document()))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: stack.py FILE")
    main(sys.argv[1])
