#!/bin/sh
# A short run of the fuzzer on each reader: a fixed seed and count, from a fresh corpus.
set -eu

rm -rf "$BUILD/libfuzzer/ci"
FUZZ_FLAGS='-seed=1 -runs=2000' make CC=gcc WERROR=1 FUZZ_FOLDER="$BUILD/libfuzzer/ci" fuzz-readers
python3 tests/fuzz/forms.py "$BUILD/educ" ir 100
python3 tests/fuzz/forms.py "$BUILD/educ" ast 100
