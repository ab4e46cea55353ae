# shellcheck shell=sh
# Counting checks. The script that reads this has set $scratch to a folder.
passed=0
failed=0

# Usage: check WHAT COMMAND...
check() {
    what=$1
    shift
    set +e
    (
        set -e
        "$@"
    ) >"${scratch:?}/log" 2>&1
    status=$?
    set -e
    if [ $status -eq 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $what"
        tail -n 30 "$scratch/log"
    fi
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}
