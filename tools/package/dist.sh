#!/bin/sh
# Usage: dist.sh TARBALL FOLDER CHECKSUM FILE...
# Packs the sources, and in generated/ each FILE of FOLDER and the CHECKSUM of what they came from.
set -eu
umask 022

tarball=$1
folder=$2
checksum=$3
shift 3
name=$(basename "$tarball" .tar.gz)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

sources() {
    if [ -e .git ]; then
        git -c core.quotePath=false ls-files
    else
        find . \( -path ./build -o -path "./${folder%/*}" -o -path ./generated -o \
            -name node_modules -o -name __pycache__ -o -name .mypy_cache \) -prune -o -type f -print
    fi
}

mkdir "$stage/$name"
sources >"$stage/list"
tar -cf "$stage/sources.tar" -T "$stage/list"
tar -xf "$stage/sources.tar" -C "$stage/$name"
for file in "$@"; do
    mkdir -p "$stage/$name/generated/${file%/*}"
    cp "$folder/$file" "$stage/$name/generated/$file"
done
echo "$checksum" >"$stage/$name/generated/checksum"
tar -cf "$stage/$name.tar" -C "$stage" "$name"
gzip -9n <"$stage/$name.tar" >"$tarball"
