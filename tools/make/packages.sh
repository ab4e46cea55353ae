#!/bin/sh
# Usage: packages.sh check|install GROUP...
# Finds which packages of the groups below are missing or too old. `check` names them and fails.
# `install` installs them with apt-get and shows the command; where it cannot, it does as `check`.
# The compiler and its flags come from the environment, under the names that the Makefile uses.
set -eu

compiler=${CC:-cc}
cjson_libs=${CJSON_LIBS--lcjson}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

has() {
    command -v "$1" >/dev/null 2>&1
}

# Usage: compiles HEADER CONDITION FLAGS
# Whether a program that includes the header and asserts the condition builds. FLAGS is read as
# make's shell would read it. The compiler's words are left in $scratch/log.
compiles() {
    printf '#include <%s>\n#if !(%s)\n#error\n#endif\nint main(void) { return 0; }\n' "$1" "$2" \
        >"$scratch/probe.c"
    eval "$compiler \"\$scratch/probe.c\" $3 -o \"\$scratch/probe\"" >"$scratch/log" 2>&1
}

flags="${CPPFLAGS-} ${CFLAGS-} ${CJSON_CFLAGS-} ${LDFLAGS-}"

# Usage: has_header HEADER [LIBRARIES]
has_header() {
    compiles "$1" 1 "$flags ${2-} ${LDLIBS-}"
}

# Stops if a tool that the build needs is there, but will not do.
check_build_tools() {
    if ! has_header stdio.h; then
        cat "$scratch/log" >&2
        echo "$compiler cannot build a program with these flags: $flags ${LDLIBS-}" >&2
        exit 1
    fi
    [ -f generated/checksum ] || sh "$(dirname "$0")/re2c.sh" --version >/dev/null
    if ! compiles cjson/cJSON.h \
        'CJSON_VERSION_MAJOR * 10000 + CJSON_VERSION_MINOR * 100 + CJSON_VERSION_PATCH >= 10713' \
        "$flags -c"; then
        echo 'This cJSON is too old: educ needs 1.7.13 or later.' >&2
        exit 1
    fi
    # An older one may well work, so it is tried.
    compiles stdio.h '!defined __GNUC__ || defined __clang__ || __GNUC__ >= 9' -c ||
        echo "warning: $compiler is too old: educ is made for gcc 9 or later." >&2
}

# Prints the packages that a group lacks, one a line.
missing_from() {
    case $1 in
    build)
        has make || echo make
        # A source tarball comes with their output.
        has re2c || [ -f generated/checksum ] || echo re2c
        has lemon || [ -f generated/checksum ] || echo lemon
        if has_header stdio.h; then
            has_header cjson/cJSON.h "$cjson_libs" || echo libcjson-dev
        elif ! compiles stdio.h 1 ''; then
            has "${compiler%% *}" || echo gcc
            echo libc6-dev
            [ -f /usr/include/cjson/cJSON.h ] || echo libcjson-dev
        fi
        ;;
    test)
        "${PKG_CONFIG:-pkg-config}" --exists check 2>/dev/null || has_header check.h || echo check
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
        has x86_64-w64-mingw32-gcc || echo gcc-mingw-w64-x86-64-win32
        has clang || echo clang
        [ -e /usr/include/wasm32-wasi/stdio.h ] || echo wasi-libc
        ;;
    fuzz)
        has clang || echo clang
        find "$(clang -print-resource-dir 2>/dev/null)" -name 'libclang_rt.fuzzer*' 2>/dev/null |
            grep -q . || echo libclang-rt-dev
        ;;
    node)
        has node || echo nodejs
        has npm || echo npm
        ;;
    editors)
        has nvim || echo neovim
        has ip || [ -x /usr/sbin/ip ] || echo iproute2
        ;;
    page)
        missing_from node
        has chromium || echo chromium
        has dot || echo graphviz
        ;;
    windows)
        has x86_64-w64-mingw32-gcc || echo gcc-mingw-w64-x86-64-win32
        has dpkg-source || echo dpkg-dev
        has zip || echo zip
        ;;
    wasm)
        has clang || echo clang
        has wasm-ld || echo lld
        [ -e /usr/include/wasm32-wasi/stdio.h ] || echo wasi-libc
        [ -e "$(clang --target=wasm32-wasi -print-libgcc-file-name 2>/dev/null)" ] ||
            echo libclang-rt-dev-wasm32
        has dpkg-source || echo dpkg-dev
        ;;
    wine)
        has wine || echo wine
        [ -e /usr/lib/wine/wine64 ] || has wine64 || echo wine64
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
    i386)
        has i686-linux-gnu-gcc || echo gcc-i686-linux-gnu
        [ -e /usr/i686-linux-gnu/include/stdio.h ] || echo libc6-dev-i386-cross
        [ -e /lib/ld-linux.so.2 ] || echo libc6-i386
        has git || echo git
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

# Usage: renamed MANAGER <DEBIAN-NAMES
# A name that the table lacks is the same everywhere, and `-` stands for no package.
renamed() {
    cat - "$(dirname "$0")/packages.txt" | awk -v manager="$1" '
        NF == 1 { name[$1] = $1 }
        $1 == "apt-get" { for (i = 1; i <= NF; i++) if ($i == manager) column = i }
        NF > 1 && column && $1 in name { name[$1] = $column }
        END { for (wanted in name) if (name[wanted] != "-") print name[wanted] }' |
        sort -u | paste -s -d ' ' -
}

# Usage: command_for MANAGER PACKAGES
command_for() {
    case $1 in
    apt-get) echo "${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends $2" ;;
    dnf) echo "${sudo}dnf install $2" ;;
    pacman) echo "${sudo}pacman -S --needed $2" ;;
    brew) echo "brew install $2" ;;
    esac
}

stop() {
    printf '%s\nInstall them with:\n\n    %s\n\n' "$1" "$command" >&2
    exit 1
}

# sudo may ask for a password only where someone can type it.
can_install() {
    [ "$manager" = apt-get ] || return 1
    [ -z "$sudo" ] || { has sudo && { [ -t 0 ] || [ -t 2 ] || sudo -n true 2>/dev/null; }; }
}

obtain() {
    if [ "$(uname)" = Darwin ]; then
        manager=brew
        command='xcode-select --install'
        compiles stdio.h 1 '' || stop "Apple's command line tools are missing."
    else
        for manager in apt-get dnf pacman brew ''; do
            ! has "$manager" || break
        done
    fi
    packages=$(echo "$1" | renamed "$manager")
    [ -n "$packages" ] || return 0
    if [ -z "$manager" ]; then
        echo "These are missing, as Debian names them: $packages" >&2
        exit 1
    fi
    command=$(command_for "$manager" "$packages")
    if [ "$action" != install ] || ! can_install; then
        stop "These packages are missing: $packages"
    fi
    printf 'Installing the missing packages:\n\n    %s\n\n' "$command" >&2
    DEBIAN_FRONTEND=noninteractive sh -c "$command" >&2 || stop "Could not install: $packages"
}

action=$1
shift
sudo='sudo '
[ "$(id -u)" -ne 0 ] || sudo=

lacking=$(missing "$@")
[ -z "$lacking" ] || obtain "$lacking"
case " $* " in *' build '*) check_build_tools ;; esac
