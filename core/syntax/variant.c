#include "core/syntax/variant.h"

#include "core/base/text.h"

static void set_int_bits(Rules *rules, int bits) {
    rules->int_bits = bits;
}

static void set_float_bits(Rules *rules, int bits) {
    rules->float_bits = bits;
}

static void set_scope(Rules *rules, int scope) {
    rules->scope = (ScopeRule)scope;
}

// A way of passing arrays does not give them to a language that has none.
static void set_arrays(Rules *rules, int passing) {
    if (rules->arrays != ARRAYS_NONE)
        rules->arrays = (ArrayPassing)passing;
}

static void set_short_circuit(Rules *rules, int is_on) {
    rules->short_circuit = is_on;
}

const RuleChange rule_changes[] = {
    {"int", "32", set_int_bits, 32},
    {"int", "64", set_int_bits, 64},
    {"float", "32", set_float_bits, 32},
    {"float", "64", set_float_bits, 64},
    {"scope", "block", set_scope, SCOPE_BLOCK},
    {"scope", "function", set_scope, SCOPE_FUNCTION},
    {"scope", "program", set_scope, SCOPE_PROGRAM},
    {"arrays", "value", set_arrays, ARRAYS_BY_VALUE},
    {"arrays", "reference", set_arrays, ARRAYS_BY_REFERENCE},
    {"short-circuit", "yes", set_short_circuit, true},
    {"short-circuit", "no", set_short_circuit, false},
    {0},
};

const Language *language_variant(Arena *arena, const Language *language, RuleChanges changes) {
    if (changes.count == 0)
        return language;
    Language *variant = NEW(arena, Language);
    *variant = *language;
    Text title = {.arena = arena};  // Or messages would say of the language what is not true of it.
    text_add(&title, language->title);
    VEC_EACH (const RuleChange *, change, changes) {
        change->apply(&variant->rules, change->setting);
        text_format(&title, "%s%s=%s", change_index ? ", " : " (", change->rule, change->value);
    }
    text_char(&title, ')');
    variant->title = text_string(&title);
    return variant;
}
