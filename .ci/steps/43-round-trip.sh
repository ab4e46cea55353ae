#!/bin/sh
# The IR and the tree of each conformance program, read back and run on the interpreter.
set -eu

programs=../shared/conformance
if [ ! -d "$programs" ]; then
    echo "Skipped: there is no $programs."
    echo '0 passed, 0 failed'
    exit 0
fi

sh tools/make/packages.sh install test
make CC=gcc WERROR=1
python3 tests/round_trip.py "$BUILD/educ" "$programs"
