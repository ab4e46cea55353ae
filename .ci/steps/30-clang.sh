#!/bin/sh
# educ and its unit tests build under clang with no warning.
set -eu

make BUILD="$BUILD/clang" CC=clang CFLAGS=-O0 WERROR=1 all test-unit
