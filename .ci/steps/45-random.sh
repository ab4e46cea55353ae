#!/bin/sh
# A fixed set of random programs: many on the quick backends, and a few on the slow ones.
set -eu

make CC=gcc WERROR=1
hunt() {
    python3 tests/random/hunt.py --educ "$BUILD/educ" --failures 1 --reduce 20 --vary 3 "$@"
}
hunt --mode fast --count 600 --comments &
fast=$!
status=0
hunt --mode full --seed 600 --count 30 || status=1
hunt --mode strict --seed 630 --count 10 || status=1
wait $fast || status=1
exit $status
