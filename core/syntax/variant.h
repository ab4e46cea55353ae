// A language with some of its rules changed (specs/common.md, "Changing a rule").
#ifndef CORE_SYNTAX_VARIANT_H
#define CORE_SYNTAX_VARIANT_H

#include "core/syntax/language.h"

typedef struct RuleChange {
    const char *rule, *value;  // As in RULE=VALUE.
    void (*apply)(Rules *rules, int setting);
    int setting;
} RuleChange;

// Those of one rule stand together. Ended by one without a rule.
extern const RuleChange rule_changes[];

typedef VEC(const RuleChange *) RuleChanges;

// A changed copy, or the language itself if there are no changes.
const Language *language_variant(Arena *arena, const Language *language, RuleChanges changes);

#endif
