#!/bin/sh
# Usage: embed.sh HEADER NAME <FILE
# Prints C that defines `const char NAME[]`, declared in HEADER, as the bytes of FILE and a NUL.
set -eu

# Every byte is an octal escape, so that none can mean anything to the C compiler.
bytes=$(od -An -v -to1)
printf '#include "%s"\n\nconst char %s[] = ""\n' "$1" "$2"
printf '%s\n' "$bytes" | sed -e 's/ *\([0-7][0-7][0-7]\) */\\\1/g' -e 's/.*/    "&"/'
echo '    ;'
