#!/bin/sh
# Usage: grammar.sh NAME GRAMMAR
# Prints all that lemon needs for a front end: the shared tokens, its grammar and the shared rules.
# The tokens go on the grammar's first line, so that the line numbers in lemon's messages hold.
set -eu

shared=$(dirname "$0")/../../core/syntax
tokens=$(sed -n 's/^TOKEN(\([A-Z_0-9]*\)).*/\1/p' "$shared/tokens.def" | tr '\n' ' ')
printf '%%name %s_parse %%token %s. ' "$1" "$tokens"
cat "$2" "$shared/prelude.y"
