#!/bin/sh
# Usage: readers.sh FUZZER FOLDER SECONDS [LANGUAGE...]
# Runs the fuzzer built from readers.c for SECONDS on each language (by default all), starting from
# the examples and test programs. FOLDER keeps each language's corpus, log and finds.
# FUZZ_FLAGS goes to libFuzzer.
set -eu

if [ $# -lt 3 ] || [ ! -x "$1" ]; then
    sed -n '2,5s/^# //p' "$0" >&2
    exit 2
fi
project=$(dirname "$0")/../..
fuzzer=$1
folder=$2
seconds=$3
shift 3
export UBSAN_OPTIONS=print_stacktrace=1

# Only programs are seeds, and not the expected results that lie beside them.
plant_seeds() {
    for seeds in "$project/examples/$1" "$project/tests/programs/$1"; do
        [ ! -d "$seeds" ] || find "$seeds" -type f ! -name '*.json' ! -name '*.in' \
            ! -name '*.out' ! -name '*.md' -exec cp -t "$2" {} +
    done
}

languages=${*:-$("$fuzzer" 2>/dev/null || true)}
passed=0
failed=0
for language in $languages; do
    work=$folder/$language
    mkdir -p "$work/corpus"
    "$fuzzer" --lang="$language" --dictionary >"$work/dictionary" || {
        cat "$work/dictionary" >&2
        exit 2
    }
    plant_seeds "$language" "$work/corpus"
    # With so many counters, libFuzzer's entropic schedule would take half of the time.
    # shellcheck disable=SC2086  # FUZZ_FLAGS holds several words.
    if "$fuzzer" --lang="$language" -dict="$work/dictionary" -artifact_prefix="$work/" \
        -max_total_time="$seconds" -max_len=4096 -timeout=10 -rss_limit_mb=2048 ${FUZZ_FLAGS:-} \
        -entropic=0 "$work/corpus" >"$work/log" 2>&1; then
        echo "$language: $(grep '^Done' "$work/log"), $(grep -o 'cov: [0-9]*' "$work/log" | tail -n 1)"
        passed=$((passed + 1))
    else
        grep -v '^#[0-9]' "$work/log" | tail -n 80
        echo "$language: FAILED. To see it again: $fuzzer --lang=$language FILE"
        failed=$((failed + 1))
    fi
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
