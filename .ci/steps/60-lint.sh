#!/bin/sh
# clang-format and clang-tidy on the C, flake8 and mypy on the Python, ShellCheck on the scripts,
# ESLint and tsc on the JavaScript.
set -eu

make lint
