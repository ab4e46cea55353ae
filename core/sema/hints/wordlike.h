// Which of two spellings of a name is the slip.
#ifndef CORE_SEMA_HINTS_WORDLIKE_H
#define CORE_SEMA_HINTS_WORDLIKE_H

#include "core/source/source.h"

// Whether `word` is likelier to be the right spelling than `other`, which is as long.
bool is_likelier_word(const Source *source, const char *word, const char *other);

#endif
