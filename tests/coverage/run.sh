#!/bin/sh
# Usage: run.sh BUILD
# Runs the suites on the instrumented build that `make coverage` made, and prints the table.
set -eu

build=$(cd "$1" && pwd)
find "$build" -name '*.gcda' -delete
XDG_CACHE_HOME=$(mktemp -d)
trap 'rm -rf "$XDG_CACHE_HOME"' EXIT
export XDG_CACHE_HOME COVERED_OBJECTS="$build/compiled/objects" CK_TIMEOUT_MULTIPLIER=5

status=0
"$build/unit-tests" || status=1
python3 tests/cli/run.py --educ "$build/educ" || status=1
for flags in --backend=interp '--backend=interp -O0' "'--cc=$PWD/tests/coverage/cc.sh'"; do
    EDUC_VERIFY=1 python3 tests/run.py --educ "$build/educ" --flags="$flags" || status=1
done
python3 tests/coverage/report.py "$build" || status=1
exit $status
