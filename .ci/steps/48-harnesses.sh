#!/bin/sh
# Each harness must fail with a compiler that crashes, refuses or prints nothing.
set -eu

sh tools/make/packages.sh install bench
make CC=gcc WERROR=1 all tests/page/node_modules/.package-lock.json
python3 tests/check_harnesses.py --educ "$BUILD/educ" --all
