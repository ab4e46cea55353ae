#!/bin/sh
# The linker takes the first of two functions with one name in a library, and says nothing.
set -eu

make CC=gcc WERROR=1
twice=$(nm -g "$BUILD/libeduc.a" | awk '$2 ~ /^[TDRB]$/ { print $3 }' | sort | uniq -d)
[ -z "$twice" ] || {
    echo "Defined twice: $twice"
    exit 1
}
