#!/bin/sh
# Each change that docs/tour.md suggests builds, and has the effect shown.
set -eu

python3 tests/follow_tour.py
