// The spelling that the file has more often is the right one. Between equals, it is the one whose
// pairs and triples of letters are more usual, in the file and in the English and Portuguese of
// educ's own messages.
#include "core/sema/hints/wordlike.h"

#include "core/diag/message.h"

#include <math.h>

enum { EDGE, DIGIT = 27, JOINER, SYMBOLS, MOST_BYTES = 1 << 16 };

typedef struct Counts {
    uint16_t pairs[SYMBOLS][SYMBOLS], triples[SYMBOLS][SYMBOLS][SYMBOLS];
} Counts;

static int symbol_of(char character) {
    int lower = character | 0x20;
    return lower >= 'a' && lower <= 'z'           ? lower - 'a' + 1
           : character >= '0' && character <= '9' ? DIGIT
           : character == '_'                     ? JOINER
                                                  : EDGE;
}

static bool is_word_at(const char *text, size_t at, const char *word, size_t length) {
    return strncmp(text + at, word, length) == 0 && symbol_of(text[at + length]) == EDGE &&
           (at == 0 || symbol_of(text[at - 1]) == EDGE);
}

static uint32_t occurrences(const Source *source, const char *word) {
    uint32_t count = 0;
    size_t length = strlen(word);
    for (const char *at = source->text; (at = strstr(at, word)); at += length)
        count += is_word_at(source->text, (size_t)(at - source->text), word, length);
    return count;
}

static void add_one(uint16_t *count) {
    *count += *count < UINT16_MAX;
}

static void count_letters(Counts *counts, const char *text) {
    int first = EDGE, second = EDGE;
    for (size_t i = 0; i < MOST_BYTES && text[i]; i++) {
        int third = symbol_of(text[i]);
        add_one(&counts->pairs[second][third]);
        add_one(&counts->triples[first][second][third]);
        first = third == EDGE ? EDGE : second;
        second = third;
    }
}

static double likelihood(const Counts *counts, const char *word) {
    int first = EDGE, second = EDGE;
    double sum = 0;
    for (size_t i = 0, length = strlen(word); i <= length; i++) {
        int third = symbol_of(word[i]);
        sum += log(1.0 + counts->pairs[second][third]) +
               log(1.0 + counts->triples[first][second][third]);
        first = second;
        second = third;
    }
    return sum;
}

bool is_likelier_word(const Source *source, const char *word, const char *other) {
    uint32_t mine = occurrences(source, word), theirs = occurrences(source, other);
    if (mine != theirs)
        return mine > theirs;
    Counts *counts = NEW(source->arena, Counts);
    count_letters(counts, source->text);
    for (Message message = 0; message < MESSAGE_COUNT; message++) {
        count_letters(counts, message_template(message, RT_LOCALE_EN));
        count_letters(counts, message_template(message, RT_LOCALE_PT));
    }
    return likelihood(counts, word) > likelihood(counts, other);
}
