// Guessing what a misspelt word was meant to be.
#ifndef CORE_BASE_SPELLING_H
#define CORE_BASE_SPELLING_H

#include <stdbool.h>

// Start one as (Guess){.word = word}, and offer it the candidates.
typedef struct Guess {
    const char *word;
    const char *best;  // Null until one is near enough.
    unsigned distance;
    bool tied;
} Guess;

enum { SAME_BUT_FOR_CASE = 1, LETTERS_SWAPPED = 2, ONE_LETTER_WRONG = 3, TOO_FAR = 100 };

// One of the values above, or a sum of them.
unsigned spelling_distance(const char *word, const char *candidate);

// Returns true if the candidate is the best so far.
bool guess_offer(Guess *guess, const char *candidate);

// Whether the guess is safe to act on without asking.
bool guess_is_sure(const Guess *guess);

// Whether `word`, in any letter case, is among those of `list`, which `separator` divides.
bool word_is_listed(const char *word, const char *list, const char *separator);

#endif
