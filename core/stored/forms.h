// The stored forms that a front end in any language can write: the IR's text and the tree's JSON.
// Each is chosen like a language, but has only a name: no lexer, grammar or rules.
#ifndef CORE_STORED_FORMS_H
#define CORE_STORED_FORMS_H

#include "core/syntax/language.h"

extern const Language ir_form, ast_form;
extern const Language *const stored_forms[];  // Ended by null.

static inline bool is_stored_form(const Language *language) {
    return language == &ir_form || language == &ast_form;
}

#endif
