#!/bin/sh
# Usage: hide_names.sh NAMES RESULT OBJECT...
# Joins the objects into one, in which only the names listed in the file NAMES are global. Fails if
# the tools that CC and OBJCOPY name cannot do it.
# shellcheck disable=SC2086  # CC may hold flags.
set -eu

names=$1
result=$2
shift 2
kept=$result.kept
trap 'rm -f "$kept"' EXIT

macros=$($CC -dM -E - </dev/null)
defines() {
    printf '%s\n' "$macros" | grep -q "^#define $1 "
}

# Some systems put an underscore before every C name.
prefix=$(printf '%s\n' "$macros" | sed -n 's/^#define __USER_LABEL_PREFIX__ *//p')
sed "s/^/$prefix/" "$names" >"$kept"

if defines __APPLE__; then
    $CC -r -nostdlib -Wl,-exported_symbols_list,"$kept" "$@" -o "$result"
    exit
fi

# objcopy cannot edit gcc's intermediate code.
case $CC in *-flto*) defines __clang__ || set -- -flinker-output=nolto-rel "$@" ;; esac
$CC -r -nostdlib "$@" -o "$result"
# The compiler's own helpers stay global, since the linker merges them with a client's.
printf '%s\n' '__*' '.*' >>"$kept"
$OBJCOPY --wildcard --keep-global-symbols="$kept" "$result"
