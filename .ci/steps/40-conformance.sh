#!/bin/sh
# The conformance suite, which is kept outside the repository, on each backend and level.
set -eu

suite=../shared/conformance/run
if [ ! -x "$suite" ]; then
    echo "Skipped: there is no $suite."
    echo '0 passed, 0 failed'
    exit 0
fi

make CC=gcc WERROR=1
status=0
for backend in --backend=interp --cc=tcc --cc=gcc --cc=clang; do
    for level in -O0 -O2; do
        echo "$backend $level"
        EDUC_VERIFY=1 "$suite" --educ "$BUILD/educ $level $backend" || status=1
    done
done
exit $status
