#!/bin/sh
# Usage: readers.sh FUZZER EDUC FOLDER SECONDS [LANGUAGE...]
# Runs the fuzzer built from readers.c for SECONDS on each language and stored form (by default
# all), starting from the examples and test programs. FOLDER keeps each one's corpus, log and finds.
# FUZZ_FLAGS goes to libFuzzer.
set -eu

if [ $# -lt 4 ] || [ ! -x "$1" ]; then
    sed -n '2,5s/^# //p' "$0" >&2
    exit 2
fi
project=$(dirname "$0")/../..
fuzzer=$1
educ=$2
folder=$3
seconds=$4
shift 4
export UBSAN_OPTIONS=print_stacktrace=1
# Memory that goes back to the system after each input costs a third of the time.
export GLIBC_TUNABLES=glibc.malloc.mmap_threshold=0x2000000:glibc.malloc.trim_threshold=0x40000000
GLIBC_TUNABLES=$GLIBC_TUNABLES:glibc.pthread.stack_cache_size=0x10000000

# Only programs are seeds, and not the expected results that lie beside them.
programs_in() {
    find "$project/examples" "$project/tests/programs" -path "*/$1/*" -type f -size "-$2c" \
        ! -name '*.json' ! -name '*.in' ! -name '*.out' ! -name '*.md'
}

# Usage: plant_stored FOLDER EDUC-FLAG...
plant_stored() {
    corpus=$1
    shift
    programs_in '*' 400 | while read -r program; do
        seed=$corpus/$(basename "$program")
        "$educ" "$@" "$program" >"$seed" 2>/dev/null || rm "$seed"
    done
}

plant_seeds() {
    case $1 in
    ir) plant_stored "$2" --emit=ir -O1 ;;
    ast)
        plant_stored "$2" --emit=ast --format=json
        sed -i -e '/^\s*"\(id\|label\)":/d' -e 's/\t//g' "$2"/*.*
        ;;
    *) programs_in "$1" 4096 | while read -r program; do cp "$program" "$2"; done ;;
    esac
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
        -max_total_time="$seconds" -max_len=4096 -timeout=10 -rss_limit_mb=2048 -entropic=0 \
        -mutate_depth=2 -use_counters=0 -reload=0 ${FUZZ_FLAGS:-} \
        "$work/corpus" >"$work/log" 2>&1; then
        echo "$language: $(grep '^Done' "$work/log"), $(sed -n 's/^Tally: //p' "$work/log")," \
            "$(grep -o 'cov: [0-9]*' "$work/log" | tail -n 1)"
        passed=$((passed + 1))
    else
        grep -v '^#[0-9]' "$work/log" | tail -n 80
        echo "$language: FAILED. To see it again: $fuzzer --lang=$language FILE"
        failed=$((failed + 1))
    fi
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
