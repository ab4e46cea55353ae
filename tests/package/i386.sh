#!/bin/sh
# Clones the last commit with core.autocrlf=true, builds it for i386 and runs tests on the result.
set -eu
unset BUILD MAKEFLAGS MAKELEVEL

top=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
# shellcheck source=/dev/null
. tests/package/checks.sh

compiler=i686-linux-gnu-gcc
root=$scratch/root
libraries=$root/usr/lib/i386-linux-gnu

# An apt folder of its own spares the machine a second architecture.
apt_for_i386() {
    apt-get -qq -o APT::Architecture=i386 -o APT::Architectures=i386 \
        -o Dir::State::lists="$scratch/apt/lists" -o Dir::Cache="$scratch/apt" \
        -o APT::Sandbox::User="$(id -un)" -o Dir::State::status="$scratch/apt/status" "$@"
}

unpack_libraries() {
    mkdir -p "$scratch/apt/lists/partial"
    cd "$scratch/apt"
    : >status
    # A source that has nothing for i386 may fail, and the download will tell if that matters.
    apt_for_i386 update || true
    apt_for_i386 download libcjson1 libcjson-dev check libsubunit0 libsubunit-dev
    for package in *.deb; do
        dpkg-deb -x "$package" "$root"
    done
}

builds() {
    PKG_CONFIG_LIBDIR=$libraries/pkgconfig PKG_CONFIG_SYSROOT_DIR=$root \
        make CC=$compiler PKG_CONFIG=pkg-config CFLAGS=-O0 WERROR=1 \
        LDFLAGS="-L$libraries -Wl,-rpath,$libraries" all build/unit-tests
    [ ! -e build/share ]
    objdump -f build/educ | grep elf32-i386
}

check "i386's libraries can be had" unpack_libraries
git clone -q -c core.autocrlf=true "file://$top" "$scratch/clone"
cd "$scratch/clone"
check 'it builds' builds
[ "${failed:?}" -eq 0 ] || finish

export CC=$compiler EDUC_VERIFY=1
check 'the unit tests' build/unit-tests
check 'traces and stored forms' python3 tests/cli/run.py test_trace test_stored_forms
check 'every program, interpreted' python3 tests/run.py --flags '--backend=interp -O0' \
    --flags '--backend=interp -O2'
check 'every program, compiled' python3 tests/run.py --flags '--backend=c -O0'
finish
