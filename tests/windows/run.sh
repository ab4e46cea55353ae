#!/bin/sh
# Usage: run.sh BUILD ZIP [PART...]
# Tests the educ.exe of the zip under Wine. docs/install.md lists the parts.
set -eu

# Linux puts a process's heap at a random address. Now and then that covers one which Wine needs,
# and the process exits with 1: "failed to map the shared user data". So addresses are kept fixed.
if [ -z "${ADDRESSES_ARE_FIXED-}" ]; then
    if setarch -R true; then ADDRESSES_ARE_FIXED=1 exec setarch -R sh "$0" "$@"; fi
    echo 'warning: addresses stay random here, so Wine may fail to start now and then.' >&2
fi

build=$(cd "$1" && pwd)
zip=$2
shift 2
conformance=${CONFORMANCE:-../shared/conformance}
scratch=$(mktemp -d)
tcc=$build/windows/tcc

export WINEPREFIX="$build/windows/wine" WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset CC DISPLAY
trap 'wineserver -k; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
# The server and Wine's own processes stay up, or each call would start them and lend them its pipes.
mkdir -p "$WINEPREFIX"
wineserver -k || true
wineserver -p
wine wineboot </dev/null >/dev/null 2>&1
rm -rf "$WINEPREFIX"/drive_c/users/*/AppData/Local/educ

[ -f "$tcc/lib/libtcc1.a" ] || sh tests/windows/build_tcc.sh "$build/windows/sources/tcc" "$tcc"
python3 -m zipfile -e "$zip" "$scratch"
EDUC_EXE=$scratch/$(basename "$zip" .zip)/educ.exe
export EDUC_EXE EDUC_BUILD="$build" WINEPATH="Z:$tcc"

every_fourth_program() {
    find tests/programs -mindepth 2 -type f ! -name '*.json' | sort | awk 'NR % 4 == 0'
}

run_programs() {
    python3 tests/run.py --educ tests/windows/educ.sh --flags=--backend=interp --flags=--backend=c "$@"
}

[ $# -gt 0 ] || set -- commands programs conformance
status=0
for part; do
    echo "$part"
    case $part in
    commands) python3 tests/windows/commands.py || status=1 ;;
    programs) run_programs || status=1 ;;
    sample)
        # shellcheck disable=SC2046  # The names have no spaces.
        run_programs examples $(every_fourth_program) || status=1
        ;;
    conformance)
        if [ ! -d "$conformance" ]; then
            echo "skipped: there is no suite in $conformance; CONFORMANCE names its folder"
            continue
        fi
        for backend in interp c; do
            "$conformance/run" --educ "tests/windows/educ.sh --backend=$backend" || status=1
        done
        ;;
    *) echo "There is no part called '$part'." >&2 && status=2 ;;
    esac
done
exit $status
