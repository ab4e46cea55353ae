#!/bin/sh
# Usage: windows_zip.sh ZIP EDUC_EXE CJSON_LICENCE
# Packs educ.exe with the documents, the examples and the notices of what is linked into it.
set -eu

name=$(basename "$1" .zip)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
top=$scratch/$name

mkdir -p "$top/notices"
cp "$2" "$top/educ.exe"
cp -R README.md docs examples specs "$top"
cp tools/package/LEIA-ME.txt "$top"
cp "$3" "$top/notices/cJSON.txt"
cp "${MINGW_NOTICE:-/usr/share/doc/mingw-w64-common/copyright}" "$top/notices/mingw-w64.txt"
cp "${LIBGCC_NOTICE:-/usr/share/doc/gcc-mingw-w64-base/copyright}" "$top/notices/libgcc.txt"

(cd "$scratch" && find "$name" | LC_ALL=C sort | zip -q -X -9 packed.zip -@)
mv "$scratch/packed.zip" "$1"
