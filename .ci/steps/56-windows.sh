#!/bin/sh
# The zip for Windows, under Wine: on the interpreter, through tcc, and with mingw's gcc.
set -eu

make CC=gcc WERROR=1 test-windows ARGS='commands sample conformance'
