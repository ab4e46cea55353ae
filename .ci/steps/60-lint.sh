#!/bin/sh
# clang-format and clang-tidy on the C, flake8 and mypy on the Python, ShellCheck on the scripts.
set -eu

make lint
