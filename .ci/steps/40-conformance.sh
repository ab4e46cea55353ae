#!/bin/sh
# The project's programs on each C compiler and level that `make test` leaves out, and the
# conformance suite, where there is one, on all of them.
set -eu

make CC=gcc WERROR=1
export EDUC_VERIFY=1
status=0
python3 tests/run.py --educ "$BUILD/educ" --flags '--cc=tcc -O0' --flags '--cc=tcc -O2' \
    --flags '--cc=gcc -O0' --flags '--cc=clang -O0' --flags '--cc=clang -O2' || status=1
[ -d "$CONFORMANCE" ] || exit $status

for backend in --backend=interp --cc=tcc --cc=gcc --cc=clang; do
    for level in -O0 -O2; do
        echo "$backend $level"
        "$CONFORMANCE/run" --educ "$BUILD/educ $level $backend" || status=1
    done
done
exit $status
