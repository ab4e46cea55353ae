#!/bin/sh
# A C compiler whose programs stop at a memory error, a leak or undefined behaviour.
exec gcc -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
    -fno-omit-frame-pointer "$@"
