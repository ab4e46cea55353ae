#!/bin/sh
# The library as its clients get it: its names, its headers, and what was written for the last release.
set -eu

make CC=gcc WERROR=1
sh tests/package/library.sh
