#!/bin/sh
# Every stage in every format, for the conformance programs, which are kept outside the repository.
set -eu

programs=../shared/conformance
if [ ! -d "$programs" ]; then
    echo "Skipped: there is no $programs."
    echo '0 passed, 0 failed'
    exit 0
fi

sh tools/make/packages.sh install test
make CC=gcc WERROR=1
python3 tests/check_views.py --educ "$BUILD/educ" "$programs"
