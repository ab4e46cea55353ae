#!/bin/sh
# The tests under AddressSanitizer and UBSan, both in educ and in the programs that it compiles.
set -eu

# A finding gets a status that no test expects: 1, the default, also means a compile error.
# A request for too much memory must fail as it does without the sanitizer.
export ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1
export UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
export CK_TIMEOUT_MULTIPLIER=5

# EDUC_EXACT_ARENA gives each allocation its own block, so that an overrun is seen.
make BUILD="$BUILD/sanitize" CC=.ci/sanitizing-cc.sh CFLAGS='-O1 -g1' CPPFLAGS=-DEDUC_EXACT_ARENA \
    all "$BUILD/sanitize/unit-tests"

educ=$BUILD/sanitize/educ
status=0
"$BUILD/sanitize/unit-tests" || status=1
python3 tests/cli/run.py --educ "$educ" || status=1
EDUC_VERIFY=1 python3 tests/run.py --educ "$educ" --flags "'--cc=$PWD/.ci/sanitizing-cc.sh'" \
    --flags '--backend=interp -O0' --flags '--backend=interp -O2' || status=1
exit $status
