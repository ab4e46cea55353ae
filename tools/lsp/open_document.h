// A text that the client has open, and its compilation.
#ifndef TOOLS_LSP_OPEN_DOCUMENT_H
#define TOOLS_LSP_OPEN_DOCUMENT_H

#include "tools/views/json.h"

typedef struct LspDocument {
    struct LspDocument *next;
    Arena arena;      // It holds the document, its address and its text.
    const char *uri;  // Exactly as the client wrote it.
    double version;
    CompileOptions options;  // Its language is null if none is known.
    bool counts_bytes;       // As the server does.
    Text text;               // The client's own, with its line ends and any byte order mark.
    // Of the text as it is now. Null if it has no language, or is too large. Spans are of its
    // Source, whose offsets differ from the text's: ranges.h converts them.
    Compilation *compilation;
    VEC(uint32_t) pairs;  // Where the Source has a character that takes two units of UTF-16.
} LspDocument;

// Both count from 0, and the character in the units agreed with the client.
typedef struct LspPosition {
    uint32_t line, character;
} LspPosition;

typedef struct LspRange {
    LspPosition start, end;
} LspRange;

LspDocument *document_new(CompileOptions options, const char *uri, bool counts_bytes);
void document_free(LspDocument *document);

// Puts `text` in the place of a range or, if that is null, of everything. It drops the compilation.
void document_change(LspDocument *document, const LspRange *range, const char *text);

void document_compile(LspDocument *document);

// How many bytes of a line the first `units` take. It stops at the line's end, and splits no
// character.
size_t document_bytes_in(const LspDocument *document, const char *line, uint32_t units);

#endif
