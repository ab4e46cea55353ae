#!/bin/sh
# The tests as a user runs them, on a build by gcc that allows no warning.
set -eu

make CC=gcc WERROR=1 test
