#!/bin/sh
# Stands for educ in the test runners, which set LC_ALL=C. Wine needs UTF-8 to read its arguments.
LC_ALL=C.UTF-8 exec wine "$EDUC_EXE" "$@"
