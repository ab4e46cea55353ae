#!/bin/sh
# The page of `educ report`, driven in headless Chromium.
set -eu

make CC=gcc WERROR=1 test-page
