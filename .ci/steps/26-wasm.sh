#!/bin/sh
# The playground's engine under Node: every program with a recorded result, and its interface.
set -eu

make CC=gcc WERROR=1 test-wasm ARGS="$PROGRAMS"
