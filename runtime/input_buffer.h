// The program's input as UTF-8, whatever it was saved in. Nothing is read ahead of need, so that
// a program can talk to a terminal.
#ifndef RUNTIME_INPUT_BUFFER_H
#define RUNTIME_INPUT_BUFFER_H

#include "runtime/state.h"

// Valid until more is read.
typedef struct RtPiece {
    const char *bytes;
    size_t size;
} RtPiece;

RT_INLINE bool rt_is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

// These skip white space and consume nothing else. They are empty only at the end of the input.
RtPiece rt_peek_word(RtAt at);  // Not decoded: for ASCII alone.
RtPiece rt_peek_line(RtAt at);

#endif
