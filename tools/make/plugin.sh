#!/bin/sh
# Usage: plugin.sh NAME
# Builds NAME.so from the front end in the current folder. CC, CFLAGS and LDFLAGS are honoured,
# and WERROR=1 makes warnings errors.
# What is generated goes to a hidden folder, which educ's own build does not look into.
set -eu

name=$1
sdk=$(cd "$(dirname "$0")/../.." && pwd)
for tool in re2c lemon; do
    command -v $tool >/dev/null || { echo "$tool is needed, and is not installed." >&2; exit 1; }
done

mkdir -p .build
sh "$sdk/tools/make/re2c.sh" -I "$sdk" lexer.re -o .build/lexer.c
sh "$sdk/tools/make/grammar.sh" "$name" grammar.y >.build/grammar.y
lemon .build/grammar.y || { echo 'See .build/grammar.out for any conflicts.' >&2; exit 1; }
{
    printf '#pragma GCC diagnostic ignored "-W%s"\n' unused-parameter unused-variable type-limits
    sed 's/^#include <assert.h>$//' .build/grammar.c
} >.build/parser.c
echo '#include "tools/make/plugin_entry.h"' >.build/entry.c

strict=
[ "${WERROR-}" != 1 ] || strict=-Werror
shared=-shared
[ "$(uname)" != Darwin ] || shared='-bundle -undefined dynamic_lookup'
# shellcheck disable=SC2086  # These hold several words.
${CC:-cc} -std=c11 -Wall -Wextra $strict -Werror=implicit-function-declaration -I"$sdk" -I. \
    -DFRONTEND="$name" -fPIC -fvisibility=hidden ${CFLAGS--O1 -g} $shared ${LDFLAGS-} \
    ./*.c .build/lexer.c .build/parser.c .build/entry.c -o "$name.so"
