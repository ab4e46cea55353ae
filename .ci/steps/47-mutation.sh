#!/bin/sh
# Programs broken in one place must get one error, in the right place, and be repaired.
set -eu

make CC=gcc WERROR=1
python3 tests/mutation/run.py --educ "$BUILD/educ"
