// Mutations that keep a text's shape. Changed bytes seldom get past a parser, but a word or a line
// that takes the place of another often does.
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef enum PieceKind { PIECE_WORD, PIECE_NUMBER, PIECE_LINE, PIECE_KINDS } PieceKind;

typedef struct Piece {
    size_t start, end;
} Piece;

static bool belongs(PieceKind kind, uint8_t byte) {
    return kind == PIECE_LINE     ? byte != '\n'
           : kind == PIECE_NUMBER ? isdigit(byte)
                                  : isalnum(byte) || byte == '_';
}

static unsigned draw(unsigned *seed) {
    *seed = *seed * 1103515245U + 12345U;
    return *seed >> 8;
}

// The first piece at or after a random place. It is empty if there is none.
static Piece find_piece(PieceKind kind, const uint8_t *text, size_t size, unsigned *seed) {
    size_t start = draw(seed) % (size + 1);
    while (start < size && !belongs(kind, text[start]))
        start++;
    size_t end = start;
    while (end < size && belongs(kind, text[end]))
        end++;
    while (start > 0 && belongs(kind, text[start - 1]))
        start--;
    return (Piece){start, end};
}

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's.
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

size_t LLVMFuzzerCustomCrossOver(const uint8_t *text, size_t size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t room, unsigned seed) {
    PieceKind kind = (PieceKind)(draw(&seed) % PIECE_KINDS);
    if (draw(&seed) % 2) {  // Its own names are more likely to be declared.
        donor = text;
        donor_size = size;
    }
    Piece old = find_piece(kind, text, size, &seed);
    Piece given = find_piece(kind, donor, donor_size, &seed);
    if (kind == PIECE_LINE && draw(&seed) % 2)
        old.start = old.end;  // The line is added, and none is lost.
    size_t length = given.end - given.start, rest = size - old.end;
    bool is_same =
        length == old.end - old.start && memcmp(text + old.start, donor + given.start, length) == 0;
    if (is_same || old.start + length + rest > room)
        return 0;
    memcpy(out, text, old.start);
    memcpy(out + old.start, donor + given.start, length);
    memcpy(out + old.start + length, text + old.end, rest);
    return old.start + length + rest;
}

// With a mutator of ours, libFuzzer takes the cross-over for half of its changes and not for a few.
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    (void)seed;
    return LLVMFuzzerMutate(data, size, room);
}
// NOLINTEND(readability-identifier-naming)
