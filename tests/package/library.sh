#!/bin/sh
# Installs the build in $BUILD, and uses the copy as a client of the library or a plug-in would.
set -eu

top=$PWD
build=${BUILD:-build}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
# shellcheck source=/dev/null
. tests/package/checks.sh

prefix=$scratch/prefix
make install BUILD="$build" PREFIX="$prefix" DESTDIR=
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LC_ALL=C

# Usage: names_in ARCHIVE
names_in() {
    nm -g "$1" | awk '$2 ~ /^[TDRBC]$/ && $3 !~ /^__/ { print $3 }' | sort
}

names_in "$build/libeduc-internal.a" >"$scratch/defined"
cd "$scratch"
names_in "$prefix/lib/libeduc.a" >exported
comm -23 defined exported >hidden
# The two left out are parts of a front end's own files.
(cd "$prefix/include/educ" && find . -name '*.h' ! -name lemon_glue.h ! -name plugin_entry.h) |
    sed 's|^\./\(.*\)|#include "\1"|' >everything.h

# Usage: client ARGUMENT...
client() {
    # shellcheck disable=SC2046  # They are several words.
    cc -std=c11 -Wall -Wextra -Werror "$@" $(pkg-config --cflags --libs educ) -o client
}

runs() {
    client "$1"
    ./client
}

# The linker takes the first of two functions with one name in a library, and says nothing.
defines_each_name_once() {
    uniq -d defined | diff /dev/null -
}

exports_only_what_is_declared() {
    {
        cat everything.h
        echo 'int main(void) {'
        sed 's/.*/(void)\&&;/' exported
        echo '}'
    } >exported.c
    runs exported.c
}

# Declaring one of these as a variable is an error if a header declares it too.
hides_only_what_is_not_declared() {
    [ -s hidden ]
    {
        cat everything.h
        sed 's/.*/struct Own { int own; } &;/; 2,$s/ {.*}//' hidden
        cat "$top/tests/compat/first_client.c"
    } >hidden.c
    runs hidden.c
}

each_header_stands_alone() {
    while IFS= read -r line; do
        echo "$line" | cc -std=c11 -Wall -Wextra -Werror -I"$prefix/include/educ" -fsyntax-only -xc -
    done <everything.h
}

# Usage: fenced TAG
fenced() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" "$top/docs/install.md" | sed '1d; $d'
}

runs_the_documented_client() {
    fenced c >documented.c
    fenced text >expected
    # Words that educ also uses, or has used, for functions of its own.
    printf 'int %s(void) { return 0; }\n' emit note convert >own_names.c
    client documented.c own_names.c
    ./client >output
    diff expected output
    cc -std=c11 answer.c runtime.c -lm -o answer
    [ "$(./answer)" = 42 ]
}

keeps_every_path() {
    while IFS= read -r path; do
        ls "$prefix/$path" >/dev/null
    done <"$top/tests/compat/installed.txt"
}

builds_the_old_plugin() {
    cp -R "$top/tests/compat/plugin" .
    make -C plugin test EDUC="$prefix/bin/educ" CFLAGS=-Werror
}

check 'no name is defined twice' defines_each_name_once
check 'every exported name is in an installed header' exports_only_what_is_declared
check "every other name is free for a client's use" hides_only_what_is_not_declared
check 'each installed header can be included alone' each_header_stands_alone
check 'the client in docs/install.md' runs_the_documented_client
check "all the release's paths are still installed" keeps_every_path
check "the release's first client" runs "$top/tests/compat/first_client.c"
check "all that the release's headers declared" runs "$top/tests/compat/whole_client.c"
check "the release's plug-in" builds_the_old_plugin
finish
