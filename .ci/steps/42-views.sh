#!/bin/sh
# Every stage of every program, in every format.
set -eu

make CC=gcc WERROR=1
# shellcheck disable=SC2086  # PROGRAMS holds several folders.
python3 tests/check_views.py --educ "$BUILD/educ" $PROGRAMS
