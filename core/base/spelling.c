#include "core/base/spelling.h"

#include <string.h>
#include <strings.h>

enum { LONGEST = 64 };

static bool same_letter(char a, char b) {
    return a == b || ((a ^ b) == 0x20 && (a | 0x20) >= 'a' && (a | 0x20) <= 'z');
}

static unsigned least(unsigned a, unsigned b) {
    return a < b ? a : b;
}

// Damerau and Levenshtein's distance, in which a swap is the cheapest slip.
static unsigned edit_distance(const char *a, size_t rows, const char *b, size_t columns) {
    unsigned cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = (unsigned)(i + j) * ONE_LETTER_WRONG;
                continue;
            }
            unsigned changed = same_letter(a[i - 1], b[j - 1]) ? 0 : ONE_LETTER_WRONG;
            cost[i][j] = least(cost[i - 1][j - 1] + changed,
                               least(cost[i - 1][j], cost[i][j - 1]) + ONE_LETTER_WRONG);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + LETTERS_SWAPPED);
        }
    }
    return cost[rows][columns];
}

unsigned spelling_distance(const char *word, const char *candidate) {
    if (strcasecmp(word, candidate) == 0)
        return SAME_BUT_FOR_CASE;
    size_t length = strlen(word), other = strlen(candidate);
    if (length > LONGEST || other > LONGEST || length > other + 2 || other > length + 2)
        return TOO_FAR;
    // Every short word is near every other, so less is forgiven there.
    size_t longer = length > other ? length : other;
    unsigned allowed = longer < 3   ? LETTERS_SWAPPED
                       : longer < 7 ? ONE_LETTER_WRONG
                                    : 2 * ONE_LETTER_WRONG;
    unsigned distance = edit_distance(word, length, candidate, other);
    return distance <= allowed ? distance : TOO_FAR;
}

bool guess_offer(Guess *guess, const char *candidate) {
    unsigned distance = spelling_distance(guess->word, candidate);
    if (distance == TOO_FAR || strcmp(guess->word, candidate) == 0)
        return false;
    if (guess->best && distance >= guess->distance) {
        guess->tied |= distance == guess->distance && strcmp(guess->best, candidate) != 0;
        return false;
    }
    *guess = (Guess){guess->word, candidate, distance, false};
    return true;
}

// `nota1` and `nota2` are a letter apart, but were surely meant to be two things.
bool guess_is_sure(const Guess *guess) {
    if (!guess->best || guess->tied || guess->distance > ONE_LETTER_WRONG)
        return false;
    return guess->distance < ONE_LETTER_WRONG ||
           ((strlen(guess->word) > 4 || strlen(guess->best) > 4) &&
            !strpbrk(guess->word, "0123456789") && !strpbrk(guess->best, "0123456789"));
}

bool word_is_listed(const char *word, const char *list, const char *separator) {
    for (size_t length; *list; list += length + (list[length] != '\0')) {
        length = strcspn(list, separator);
        if ((*list | 0x20) == (*word | 0x20) && strncasecmp(list, word, length) == 0 &&
            !word[length])
            return true;
    }
    return false;
}
