#!/bin/sh
# No translation of the coursework, the test programs or some random ones may differ silently.
set -eu

make CC=gcc WERROR=1
python3 tests/translate/measure.py --educ "$BUILD/educ" --coursework --exercises --random 50 \
    --tangled 200 tests/programs
