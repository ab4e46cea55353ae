#!/bin/sh
# Usage: prebuild.sh CC RUNTIME OBJECT
# Compiles the runtime as backends/c/executable.c would, and prints C that defines the result and says
# which compiler made it (backends/c/embedded.h). A CC that has flags matches no compiler.
set -eu

compiler=$(command -v "$1" || true)
if [ -f "$compiler" ] && [ "${compiler#/}" != "$compiler" ]; then
    "$compiler" -std=c11 -ffp-contract=off -O2 -c -x c "$2" -o "$3"
    "$compiler" -dM -E -x c - </dev/null >"$3.macros" || : >"$3.macros"
    size=$(wc -c <"$compiler")
else
    compiler=
    size=0
    : >"$3"
    : >"$3.macros"
fi

embed="$(dirname "$0")/embed.sh"
sh "$embed" backends/c/embedded.h c_prebuilt_runtime <"$3"
sh "$embed" backends/c/embedded.h c_prebuilt_by_macros <"$3.macros"
printf '%s' "$compiler" | sh "$embed" backends/c/embedded.h c_prebuilt_by
echo 'const unsigned long c_prebuilt_size = sizeof c_prebuilt_runtime - 1;'
echo "const long long c_prebuilt_by_size = $size;"
