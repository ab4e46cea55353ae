#!/bin/sh
# The IR and the tree of every program, read back and run on the interpreter.
set -eu

make CC=gcc WERROR=1
# shellcheck disable=SC2086  # PROGRAMS holds several folders.
python3 tests/round_trip.py --educ "$BUILD/educ" $PROGRAMS
