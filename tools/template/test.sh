#!/bin/sh
# The tests of newlang. `make test` runs them, and sets EDUC.
set -eu

# Once the language is built in, its plug-in would clash with it.
plugin=--plugin=newlang.so
if EDUC_PLUGINS='' "$EDUC" languages | grep -q '^newlang '; then plugin=; fi

# Usage: expect OUTPUT INPUT FILE
expect() {
    actual=$(echo "$2" | "$EDUC" ${plugin:+"$plugin"} --backend=interp "$3")
    [ "$actual" = "$1" ] || { printf '%s printed:\n%s\nand not:\n%s\n' "$3" "$actual" "$1"; exit 1; }
}

expect 'Hello from newlang!
17 is odd' '' hello.newlang

echo 'fun main(): void { var n: int; read(n); println(n * 2); }' >.build/double.newlang
expect 42 21 .build/double.newlang

echo 'All tests passed.'
