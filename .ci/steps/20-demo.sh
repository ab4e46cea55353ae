#!/bin/sh
# The README's first command.
set -eu

make CC=gcc WERROR=1 demo
