#!/bin/sh
# Usage: build_tcc.sh SOURCE FOLDER
# Builds tcc for Windows in FOLDER. It makes its own library, under Wine.
set -eu

source=$(cd "$1" && pwd)
mkdir -p "$2/lib" "$2/work"
cd "$2"
cp -R "$source/win32/include" .
cp "$source"/include/*.h include
cp "$source"/win32/lib/*.def lib
echo "#define TCC_VERSION \"$(cat "$source/VERSION")\"" >work/config.h
# shellcheck disable=SC2086  # It may hold flags.
${WINDOWS_CC:-x86_64-w64-mingw32-gcc} -O0 -w -Iwork -DTCC_TARGET_PE -DTCC_TARGET_X86_64 \
    "$source/tcc.c" -static -s -o tcc.exe

cd work
cp "$source/win32/lib/crtinit.c" .
for file in lib/libtcc1.c lib/alloca86_64.S win32/lib/crt1.c win32/lib/chkstk.S; do
    cp "$source/$file" .
    wine ../tcc.exe -c "${file##*/}"
done
wine ../tcc.exe -ar ../lib/libtcc1-64.a ./*.o
cp ../lib/libtcc1-64.a ../lib/libtcc1.a
