#!/bin/sh
# educ fmt changes only the blanks of every program, and of some random ones.
set -eu

make CC=gcc WERROR=1
# shellcheck disable=SC2086  # PROGRAMS holds several folders.
python3 tests/random/layout.py --count 200 --educ "$BUILD/educ" $PROGRAMS
