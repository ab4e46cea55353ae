#!/bin/sh
# A C compiler for educ that links the instrumented runtime, from $COVERED_OBJECTS, in place of the
# one that educ brings.
for word in "$@"; do
    [ "$word" != -c ] || exec gcc "$@"
done
for word in "$@"; do
    shift
    case $word in
    */runtime.o) set -- "$@" "$COVERED_OBJECTS"/runtime/*.o "$COVERED_OBJECTS"/tests/coverage/*.o ;;
    *) set -- "$@" "$word" ;;
    esac
done
exec gcc "$@" -Wl,--wrap=_exit,--wrap=execv -lgcov
