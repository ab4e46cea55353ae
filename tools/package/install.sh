#!/bin/sh
# Usage: install.sh BUILD VERSION FILE...
# Installs under $DESTDIR$PREFIX, with each FILE in include/educ. Every file and folder that it
# makes goes into a list, for uninstall.sh.
set -eu
umask 022

build=$1
version=$2
shift 2
case ${PREFIX:?} in
/*) ;;
*) echo "PREFIX must be an absolute path, and '$PREFIX' is not." >&2 && exit 2 ;;
esac
prefix=${PREFIX%/}
list=$DESTDIR$prefix/share/educ/installed.txt

# An earlier version may have had files that this one lacks.
[ ! -f "$list" ] || sh tools/package/uninstall.sh

# Prints the folders that it had to make.
make_folder() {
    [ ! -d "$DESTDIR$1/" ] || return 0
    make_folder "${1%/*}"
    mkdir "$DESTDIR$1"
    printf '%s/\n' "$1"
}

# Usage: put MODE PATH <CONTENT
put() {
    make_folder "$prefix/${2%/*}" >>"$list"
    printf '%s\n' "$prefix/$2" >>"$list"
    rm -f "$DESTDIR$prefix/$2"
    cat >"$DESTDIR$prefix/$2"
    [ "$1" = 644 ] || chmod "$1" "$DESTDIR$prefix/$2"
}

mkdir -p "$DESTDIR/"
folders=$(make_folder "$prefix/share/educ")
printf '%s\n' "$folders" >"$list"

put 755 bin/educ <"$build/educ"
put 644 lib/libeduc.a <"$build/libeduc.a"
put 644 share/man/man1/educ.1 <"$build/share/educ.man"
put 644 share/bash-completion/completions/educ <"$build/share/educ.bash"
put 644 share/zsh/site-functions/_educ <"$build/share/educ.zsh"
put 644 share/fish/vendor_completions.d/educ.fish <"$build/share/educ.fish"

put 644 lib/pkgconfig/educ.pc <<END
prefix=$(printf '%s\n' "$prefix" | sed 's/[\\ "#'\'']/\\&/g')
includedir=\${prefix}/include
libdir=\${prefix}/lib

Name: educ
Description: A compiler for teaching languages, as a library
Version: $version
Cflags: -I\${includedir}/educ
Libs: -L\${libdir} -leduc -lcjson -ldl -lm -pthread
END

for file in "$@"; do
    if [ -x "$file" ]; then mode=755; else mode=644; fi
    if [ -f "$file" ]; then from=$file; else from=$build/include/educ/$file; fi  # A forwarder.
    put $mode "include/educ/$file" <"$from"
done

# They keep their places, so that the links between them hold.
find README.md docs specs examples -name __pycache__ -prune -o -type f -print |
    while IFS= read -r file; do
        if [ -x "$file" ]; then mode=755; else mode=644; fi
        put $mode "share/doc/educ/$file" <"$file"
    done
echo "Installed educ $version in $DESTDIR$PREFIX"
