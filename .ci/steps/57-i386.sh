#!/bin/sh
# The last commit, cloned as git does on Windows, and cross-built and tested for 32-bit x86.
set -eu

sh tools/make/packages.sh install build test i386
sh tests/package/i386.sh
