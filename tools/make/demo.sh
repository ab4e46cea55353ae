#!/bin/sh
# Usage: demo.sh EDUC
# Runs one example in each language, with the input that is kept beside it.
set -eu

for folder in examples/*/; do
    for program in "$folder"fibonacci.*; do
        case $program in *.in | *.out) continue ;; esac
        [ -f "$program" ] || continue
        input=${program%.*}.in
        printf '\n$ %s %s < %s\n' "$1" "$program" "$input"
        "$1" "$program" <"$input"
    done
done
