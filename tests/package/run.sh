#!/bin/sh
# Installs the last commit from a clone, from the tarball and from the package, and uses each copy
# once its build tree is gone. The package is made from the clone's build.
set -eu
unset BUILD MAKEFLAGS MAKELEVEL CFLAGS PREFIX DESTDIR
umask 022

top=$PWD
scratch=$(mktemp -d)
chmod 755 "$scratch"
package_is_ours=false
trap 'if $package_is_ours; then dpkg --purge educ >/dev/null; fi; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
# shellcheck source=/dev/null
. tests/package/checks.sh

unprivileged() {
    if [ "$(id -u)" -eq 0 ]; then
        setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@"
    else
        "$@"
    fi
}

# Usage: runs_languages PREFIX
runs_languages() {
    home=$(mktemp -d "$scratch/home.XXXXXX")
    chmod 777 "$home"
    cd "$home"
    [ "$(unprivileged id -u)" -ne 0 ]
    for program in dl/gcd.dl pyragua/gcd.pyr brl/gcd.brl meer/gcd.mr nome/gcd.nome; do
        program=$1/share/doc/educ/examples/$program
        unprivileged env -i PATH="$PATH" HOME="$home" "$1/bin/educ" --backend=c "$program" \
            <"${program%.*}.in" >output
        diff output "${program%.*}.out"
    done
}

installs_without_rebuilding() {
    touch "$scratch/built"
    make install PREFIX="$1"
    [ -z "$(find build -type f -newer "$scratch/built")" ]
}

uninstalls_exactly() {
    stage="$scratch/a stage"
    mkdir -p "$stage/my tools/bin" "$stage/my tools/lib"
    touch "$stage/my tools/lib/other.a"
    before=$(find "$stage" | sort)
    make install DESTDIR="$stage" PREFIX='/my tools'
    make install DESTDIR="$stage" PREFIX='/my tools'
    [ -x "$stage/my tools/bin/educ" ]
    make uninstall DESTDIR="$stage" PREFIX='/my tools'
    [ "$(find "$stage" | sort)" = "$before" ]
}

links_library() {
    flags=$(PKG_CONFIG_PATH="$1/lib/pkgconfig" pkg-config --cflags --libs educ)
    eval "set -- $flags"
    cc -Wall -Wextra -Werror "$top/tests/compat/first_client.c" "$@" -o library_user
    ./library_user
}

has_manual() {
    LC_ALL=C.UTF-8 man --warnings -l "$1/share/man/man1/educ.1" >manual 2>warnings
    diff /dev/null warnings
    for flag in $("$1/bin/educ" run --help | grep -oE -e '--[a-z-]+'); do
        grep -q -e "$flag" manual
    done
}

completes() {
    bash -c '. "$1"; COMP_WORDS=(educ --lang = py); COMP_CWORD=3; _educ; echo "${COMPREPLY[*]}"' \
        bash "$1/share/bash-completion/completions/educ" | grep -x pyragua
    zsh -n "$1/share/zsh/site-functions/_educ"
    # shellcheck disable=SC2016  # The variable is fish's.
    HOME=$scratch fish -c 'source $argv[1]; complete -C "educ --backend=i"' \
        "$1/share/fish/vendor_completions.d/educ.fish" | grep -e --backend=interp
}

builds_without_generators() {
    mkdir "$scratch/bin"
    ln -s /usr/bin/* "$scratch/bin"
    rm -f "$scratch/bin/re2c" "$scratch/bin/lemon" "$scratch/bin/git"
    tar -xzf educ-*.tar.gz
    cd educ-*/
    env PATH="$scratch/bin" make CFLAGS=-O0 install PREFIX="$1"
}

cloned="$scratch/from clone"
git clone -q "file://$top" "$scratch/clone"
cd "$scratch/clone"
check 'a clone builds' make CFLAGS=-O0
check 'make install rebuilds nothing' installs_without_rebuilding "$cloned"
check 'make uninstall undoes make install' uninstalls_exactly
check 'make dist and make deb' make dist deb MAINTAINER="$(git log -1 --format='%an <%ae>')"
check 'the tarball and the package exist' mv build/educ-*.tar.gz build/educ_*.deb "$scratch"
cd "$scratch"
rm -rf clone
check "the clone's copy runs every language" runs_languages "$cloned"
check 'a program links with the library' links_library "$cloned"
check 'the man page' has_manual "$cloned"
check 'the completions' completes "$cloned"

check 'the tarball builds without re2c, lemon or git' builds_without_generators "$scratch/tarball"
rm -rf educ-*/
check "the tarball's copy runs every language" runs_languages "$scratch/tarball"
check 'the guide to a new language' \
    python3 "$top/tests/plugin/follow_guide.py" --educ "$scratch/tarball/bin/educ"

check 'lintian finds no error' lintian --fail-on error educ_*.deb
# dpkg may remember a package that has been purged.
if [ "$(id -u)" -eq 0 ] && [ ! -e /usr/bin/educ ] &&
    ! dpkg -s educ 2>/dev/null | grep -q '^Status: .* installed$'; then
    package_is_ours=true
    # Small system images tell dpkg to leave documents out, and the examples are among them.
    check 'the package installs' dpkg --path-include='/usr/share/*' -i educ_*.deb
    packaged=/usr
else
    echo 'The package is only unpacked: this is not root, or the system has an educ already.'
    check 'the package unpacks' dpkg-deb -x educ_*.deb root
    packaged=$scratch/root/usr
fi
check "the package's copy runs every language" runs_languages "$packaged"

finish
