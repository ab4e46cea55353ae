#!/bin/sh
# The playground, built and then driven in headless Chromium.
set -eu

make CC=gcc WERROR=1 test-playground
