#!/bin/sh
# The README's first command, which must show what each example is recorded to print.
set -eu

make CC=gcc WERROR=1
shown=$(make CC=gcc WERROR=1 demo)
echo "$shown"
recorded=$(for output in examples/*/fibonacci.out; do echo; cat "$output"; done)
[ "$(echo "$shown" | grep -v '^\$ ')" = "$recorded" ] || {
    echo 'That is not what examples/*/fibonacci.out record.'
    exit 1
}
