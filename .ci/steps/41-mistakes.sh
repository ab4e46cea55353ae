#!/bin/sh
# Beginners' mistakes: our own, and an outside set where there is one.
set -eu

make CC=gcc WERROR=1
python3 tests/cli/run.py --educ "$BUILD/educ" test_slips test_constructs
[ ! -d ../shared/mistakes ] || ../shared/mistakes/run --verbose --educ "$BUILD/educ"
