#!/bin/sh
# The conformance suite, which is kept outside the repository, under each C compiler and level.
set -eu

suite=../shared/conformance/run
if [ ! -x "$suite" ]; then
    echo "Skipped: there is no $suite."
    echo '0 passed, 0 failed'
    exit 0
fi

make CC=gcc WERROR=1
status=0
for cc in gcc clang; do
    for level in -O0 -O2; do
        echo "$cc $level"
        EDUC_VERIFY=1 "$suite" --educ "$BUILD/educ $level --cc=$cc" || status=1
    done
done
exit $status
