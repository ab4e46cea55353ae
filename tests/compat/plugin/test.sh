#!/bin/sh
# The tests of elder. `make test` runs them, and sets EDUC.
set -eu

# Once the language is built in, its plug-in would clash with it.
plugin=--plugin=elder.so
if EDUC_PLUGINS='' "$EDUC" languages | grep -q '^elder '; then plugin=; fi

# Usage: expect OUTPUT INPUT FILE
expect() {
    actual=$(echo "$2" | "$EDUC" ${plugin:+"$plugin"} --backend=interp "$3")
    [ "$actual" = "$1" ] || { printf '%s printed:\n%s\nand not:\n%s\n' "$3" "$actual" "$1"; exit 1; }
}

expect 'Hello from elder!
17 is odd' '' hello.elder

echo 'fun main(): void { var n: int; read(n); println(n * 2); }' >.build/double.elder
expect 42 21 .build/double.elder

echo 'All tests passed.'
