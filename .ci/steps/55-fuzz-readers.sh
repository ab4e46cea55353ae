#!/bin/sh
# A short run of the fuzzer on each language: a fixed seed and count, from a fresh corpus.
set -eu

rm -rf "$BUILD/libfuzzer/ci"
FUZZ_FLAGS='-seed=1 -runs=500' make BUILD="$BUILD" FUZZ_FOLDER="$BUILD/libfuzzer/ci" fuzz-readers
