#include "tools/lsp/keyword_help.h"

#include "core/syntax/printer.h"
#include "runtime/arith.h"

typedef struct WordHelp {
    const Language *language;
    const Rules *rules;
    RtLocale locale;
    Text text;
} WordHelp;

// What is so in every language.
static const struct {
    TokenKind kind;
    Message message;
} meanings[] = {
    {TOKEN_VOID, MSG_WORD_VOID},
    {TOKEN_STRING, MSG_WORD_STRING},
    {TOKEN_NOTHING, MSG_WORD_NOTHING},
    {TOKEN_DECIMALS, MSG_WORD_DECIMALS},
    {TOKEN_VAR, MSG_WORD_VAR},
    {TOKEN_PROGRAM, MSG_WORD_PROGRAM},
    {TOKEN_END_PROGRAM, MSG_WORD_END_PROGRAM},
    {TOKEN_ENTRY, MSG_WORD_ENTRY},
    {TOKEN_RESERVED, MSG_WORD_RESERVED},
    {TOKEN_IF, MSG_WORD_IF},
    {TOKEN_ELSE_IF, MSG_WORD_ELSE_IF},
    {TOKEN_ELSE, MSG_WORD_ELSE},
    {TOKEN_SWITCH, MSG_WORD_SWITCH},
    {TOKEN_CASE, MSG_WORD_CASE},
    {TOKEN_DEFAULT, MSG_WORD_DEFAULT},
    {TOKEN_WHILE, MSG_WORD_WHILE},
    {TOKEN_DO, MSG_WORD_DO},
    {TOKEN_STEP, MSG_WORD_STEP},
    {TOKEN_BREAK, MSG_WORD_BREAK},
    {TOKEN_CONTINUE, MSG_WORD_CONTINUE},
    {TOKEN_RETURN, MSG_WORD_RETURN},
    {TOKEN_READ, MSG_WORD_READ},
    {TOKEN_AND, MSG_WORD_AND},
    {TOKEN_OR, MSG_WORD_OR},
    {TOKEN_NOT, MSG_WORD_NOT},
    {TOKEN_DIVIDE, MSG_WORD_DIVIDE},
    {TOKEN_QUOTIENT, MSG_WORD_QUOTIENT},
    {TOKEN_REMAINDER, MSG_WORD_REMAINDER},
    {TOKEN_POWER, MSG_WORD_POWER},
    {TOKEN_CONCAT, MSG_WORD_CONCAT},
    {TOKEN_BIT_AND, MSG_WORD_BIT_AND},
    {TOKEN_BIT_OR, MSG_WORD_BIT_OR},
    {TOKEN_BIT_XOR, MSG_WORD_BIT_XOR},
    {TOKEN_SHIFT_LEFT, MSG_WORD_SHIFT_LEFT},
    {TOKEN_SHIFT_RIGHT, MSG_WORD_SHIFT_RIGHT},
};

static void add_sentence(WordHelp *h, Say say) {
    if (h->text.length > 0)
        text_char(&h->text, ' ');
    message_write(&h->text, h->locale, say);
}

static void add_if(WordHelp *h, bool is_so, Message message) {
    if (is_so)
        add_sentence(h, SAY(message));
}

static const char *type_word(const WordHelp *h, Type type) {
    return language_type_name(h->text.arena, h->language, type);
}

static const char *decimal(const WordHelp *h, RtInt number) {
    return string_format(h->text.arena, "%lld", number);
}

static void add_types(WordHelp *h, Message message, TypeSet set) {
    const char *names[TYPE_SCALAR_COUNT];
    size_t count = 0;
    for (int type = TYPE_BOOL; type < TYPE_SCALAR_COUNT; type++)
        if (type_in(type, set) && language_has_type(h->language, type))
            names[count++] = string_format(h->text.arena, "`%s`", type_word(h, type));
    if (count > 0)
        add_sentence(h, SAY(message, message_list(h->text.arena, h->locale, names, count, MSG_OR)));
}

static void add_scope(WordHelp *h) {
    static const Message scopes[] = {[SCOPE_BLOCK] = MSG_WORD_BLOCK_SCOPE,
                                     [SCOPE_FUNCTION] = MSG_WORD_FUNCTION_SCOPE,
                                     [SCOPE_PROGRAM] = MSG_WORD_PROGRAM_SCOPE};
    add_sentence(h, SAY(scopes[h->rules->scope]));
}

static void add_float(WordHelp *h) {
    static const Message styles[] = {[RT_FLOAT_SHORTEST] = MSG_LINEUP_SHORTEST,
                                     [RT_FLOAT_CUT] = MSG_LINEUP_CUT,
                                     [RT_FLOAT_FIXED] = MSG_LINEUP_FIXED};
    add_sentence(h, SAY(MSG_WORD_FLOAT, decimal(h, h->rules->float_bits),
                        message_template(styles[h->rules->float_text], h->locale)));
}

static void add_loop(WordHelp *h) {
    const Printer *printer = h->language->printer;
    add_if(h, printer->forms.loop, MSG_WORD_LOOP);
    add_if(h, printer->forms.count,
           printer->count_includes_limit ? MSG_WORD_COUNT_INCLUSIVE : MSG_WORD_COUNT_EXCLUSIVE);
    add_if(h, printer->forms.count, MSG_WORD_COUNT_ONCE);
}

static void add_print(WordHelp *h, const PrintRule *rule) {
    add_sentence(h, SAY(strchr(rule->after, '\n') ? MSG_WORD_PRINT_LINE : MSG_WORD_PRINT));
    if (rule->takes_many) {
        Text between = {.arena = h->text.arena};
        text_quoted(&between, rule->between, strlen(rule->between));
        add_sentence(h, SAY(MSG_WORD_BETWEEN, text_string(&between)));
    }
    add_if(h, h->rules->formats.d, MSG_WORD_FORMAT);
}

static void add_function(WordHelp *h) {
    const Rules *rules = h->rules;
    add_sentence(h, SAY(rules->functions_in_any_order ? MSG_WORD_FUNCTION_ANYWHERE
                                                      : MSG_WORD_FUNCTION_FIRST));
    add_if(h, rules->arrays == ARRAYS_BY_VALUE, MSG_WORD_ARRAYS_BY_VALUE);
    add_if(h, rules->arrays == ARRAYS_BY_REFERENCE, MSG_WORD_ARRAYS_BY_REFERENCE);
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);
ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING, TYPE_SCALAR_COUNT);

static void add_conversion(WordHelp *h, TokenKind kind) {
    Type type = TYPE_BOOL + kind - TOKEN_TO_BOOL;
    add_sentence(h, SAY(MSG_WORD_CONVERT, type_word(h, type)));
    add_types(h, MSG_WORD_TAKES, h->rules->casts[type]);
}

static void add_own_rules(WordHelp *h, TokenKind kind) {
    const Rules *rules = h->rules;
    const char *const *spellings = h->language->syntax.spellings;
    switch (kind) {
    case TOKEN_BOOL:
        add_sentence(h, SAY(MSG_WORD_BOOL, rules->true_text, rules->false_text));
        break;
    case TOKEN_CHAR:
        add_sentence(h, SAY(rules->chars_are_bytes ? MSG_WORD_BYTE : MSG_WORD_CHAR));
        break;
    case TOKEN_INT:
        add_sentence(h,
                     SAY(MSG_WORD_INT, decimal(h, rules->int_bits),
                         decimal(h, RT_MIN(rules->int_bits)), decimal(h, RT_MAX(rules->int_bits))));
        break;
    case TOKEN_FLOAT: add_float(h); break;
    case TOKEN_TRUE:
    case TOKEN_FALSE: add_sentence(h, SAY(MSG_WORD_TRUTH, type_word(h, TYPE_BOOL))); break;
    case TOKEN_TO_BOOL:
    case TOKEN_TO_CHAR:
    case TOKEN_TO_INT:
    case TOKEN_TO_FLOAT:
    case TOKEN_TO_STRING: add_conversion(h, kind); break;
    case TOKEN_VAR:
        add_if(h, h->language->printer->infers_types, MSG_WORD_INFERS);
        add_scope(h);
        break;
    case TOKEN_BEGIN:
        add_sentence(h, SAY(MSG_WORD_BEGIN, spellings[TOKEN_END]));
        add_scope(h);
        break;
    case TOKEN_END: add_sentence(h, SAY(MSG_WORD_END, spellings[TOKEN_BEGIN])); break;
    case TOKEN_ENTRY: add_if(h, rules->entry.comes_last, MSG_WORD_COMES_LAST); break;
    case TOKEN_FUNCTION: add_function(h); break;
    case TOKEN_IF:
    case TOKEN_ELSE_IF:
    case TOKEN_WHILE:
    case TOKEN_DO: add_types(h, MSG_WORD_CONDITION, rules->conditions); break;
    case TOKEN_FOR:
    case TOKEN_FROM:
    case TOKEN_TO: add_loop(h); break;
    case TOKEN_PRINT:
    case TOKEN_PRINT_LINE: add_print(h, rules_print(rules, kind)); break;
    case TOKEN_READ:
        add_if(h, h->language->syntax.read_names_type, MSG_WORD_READ_TYPE);
        add_if(h, rules->formats.reads, MSG_WORD_FORMAT);
        break;
    case TOKEN_AND:
    case TOKEN_OR:
        add_sentence(
            h, SAY(rules->short_circuit ? MSG_WORD_SHORT_CIRCUIT : MSG_WORD_NO_SHORT_CIRCUIT));
        break;
    case TOKEN_NOT: add_types(h, MSG_WORD_TAKES, rules->negated_types); break;
    default: break;
    }
}

const char *keyword_help(Arena *arena, const Language *language, RtLocale locale, TokenKind kind) {
    WordHelp h = {language, &language->rules, locale, {.arena = arena}};
    for (size_t i = 0; i < COUNT_OF(meanings); i++)
        add_if(&h, meanings[i].kind == kind, meanings[i].message);
    add_own_rules(&h, kind);
    return h.text.length > 0 ? text_string(&h.text) : NULL;
}
