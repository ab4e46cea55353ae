#!/bin/sh
# Usage: packages.sh check|install GROUP...
# Finds which Debian packages of the groups below are missing. `check` names them and fails.
# `install` installs them and shows the command; where it cannot, it prints the command and fails.
set -eu

compiler=${CC:-cc}

has() {
    command -v "$1" >/dev/null 2>&1
}

has_header() {
    # shellcheck disable=SC2086  # CC may hold flags.
    echo "#include <$1>" | $compiler -E - >/dev/null 2>&1
}

# Prints the packages that a group lacks, one a line.
missing_from() {
    case $1 in
    build)
        has make || echo make
        has "${compiler%% *}" || echo gcc
        has_header stdio.h || echo libc6-dev
        # A source tarball comes with their output.
        has re2c || [ -f generated/checksum ] || echo re2c
        has lemon || [ -f generated/checksum ] || echo lemon
        has_header cjson/cJSON.h || echo libcjson-dev
        ;;
    test)
        has_header check.h || echo check
        has pkg-config || echo pkg-config
        has tcc || echo tcc
        has dot || echo graphviz
        [ -e /usr/share/i18n/locales/pt_BR ] || echo locales
        python3 -c 'import json' 2>/dev/null || echo python3
        ;;
    bench)
        for tool in gcc tcc lua5.4; do
            has $tool || echo $tool
        done
        [ -x /usr/bin/time ] || echo time
        python3 -c 'import json' 2>/dev/null || echo python3
        ;;
    format)
        has clang-format || echo clang-format
        ;;
    lint)
        for tool in clang-format clang-tidy flake8 mypy shellcheck; do
            has $tool || echo $tool
        done
        ;;
    fuzz)
        has clang || echo clang
        find "$(clang -print-resource-dir 2>/dev/null)" -name 'libclang_rt.fuzzer*' 2>/dev/null |
            grep -q . || echo libclang-rt-dev
        ;;
    page)
        has node || echo nodejs
        has npm || echo npm
        has chromium || echo chromium
        has dot || echo graphviz
        ;;
    deb)
        has dpkg-shlibdeps || echo dpkg-dev
        has strip || echo binutils
        ;;
    package)
        for tool in git lintian pkg-config python3 zsh fish; do
            has $tool || echo $tool
        done
        has mandb || echo man-db
        ;;
    compilers)
        for tool in gcc clang tcc; do
            has $tool || echo $tool
        done
        ;;
    *)
        echo "packages.sh: there is no group called '$1'" >&2
        exit 2
        ;;
    esac
}

missing() {
    for group in "$@"; do
        missing_from "$group"
    done
}

stop() {
    printf '%s\nInstall them with:\n\n    %s\n\n' "$1" "$command" >&2
    exit 1
}

# sudo may ask for a password only where someone can type it.
can_install() {
    has apt-get || return 1
    [ -z "$sudo" ] || { has sudo && { [ -t 0 ] || [ -t 2 ] || sudo -n true 2>/dev/null; }; }
}

action=$1
shift
packages=$(missing "$@")
[ -n "$packages" ] || exit 0
packages=$(echo "$packages" | sort -u | paste -s -d ' ' -)

sudo='sudo '
[ "$(id -u)" -ne 0 ] || sudo=
command="${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends $packages"

if [ "$action" != install ] || ! can_install; then
    stop "These Debian packages are missing: $packages"
fi
printf 'Installing the missing packages:\n\n    %s\n\n' "$command" >&2
DEBIAN_FRONTEND=noninteractive sh -c "$command" >&2 || stop "Could not install: $packages"
