#!/bin/sh
# Usage: re2c.sh ARGUMENT...
# Runs re2c for educ or a plug-in. Its warnings are errors only if WERROR is 1: each release of
# re2c has new ones.
set -eu

# Named blocks of rules came with 2.2.
if [ "$(re2c --vernum)" -lt 020200 ]; then
    echo "$(re2c --version) is too old: educ needs re2c 2.2 or later." >&2
    exit 1
fi
[ "${WERROR-}" != 1 ] || set -- -Werror "$@"
exec re2c -W --no-generation-date "$@"
