// What the languages mean: their rules, and the precedence of their operators.
#include "tools/compare/languages.h"

const char *lineup_say(const Lineup *lineup, Message message) {
    return message_text(lineup->sheaf->arena, lineup->sheaf->locale, SAY(message));
}

Sheet *lineup_sheet(const Lineup *lineup, const char *key, Message title) {
    Sheet *sheet = sheaf_add(lineup->sheaf, key, lineup_say(lineup, title));
    sheet_column(sheet, "label", "");
    for (uint32_t i = 0; i < lineup->count; i++)
        sheet_column(sheet, lineup->languages[i]->id, lineup->languages[i]->title);
    return sheet;
}

void lineup_row(Sheet *sheet, const char *key, const char *label) {
    sheet_row(sheet, key);
    sheet_cell(sheet, CELL_TEXT, label);
}

typedef enum Rule {
    RULE_EXTENSION,
    RULE_INT,
    RULE_FLOAT,
    RULE_SCOPE,
    RULE_GLOBALS,
    RULE_FUNCTIONS,
    RULE_ARRAYS,
    RULE_GROWTH,
    RULE_SHORT_CIRCUIT,
    RULE_CONDITIONS,
    RULE_STORES,
    RULE_CASTS,
    RULE_LIMIT,
    RULE_FLOAT_TEXT,
    RULE_CASE,
    RULE_COUNT,
} Rule;

static const struct {
    const char *key;
    Message label;
} rule_rows[RULE_COUNT] = {
    [RULE_EXTENSION] = {"extension", MSG_LINEUP_EXTENSION},
    [RULE_INT] = {"int", MSG_LINEUP_INT_BITS},
    [RULE_FLOAT] = {"float", MSG_LINEUP_FLOAT_BITS},
    [RULE_SCOPE] = {"scope", MSG_LINEUP_SCOPE},
    [RULE_GLOBALS] = {"globals", MSG_LINEUP_GLOBALS},
    [RULE_FUNCTIONS] = {"functions", MSG_LINEUP_FUNCTIONS},
    [RULE_ARRAYS] = {"arrays", MSG_LINEUP_ARRAYS},
    [RULE_GROWTH] = {"arrays-grow", MSG_LINEUP_GROWTH},
    [RULE_SHORT_CIRCUIT] = {"short-circuit", MSG_LINEUP_SHORT_CIRCUIT},
    [RULE_CONDITIONS] = {"conditions", MSG_LINEUP_CONDITIONS},
    [RULE_STORES] = {"implicit-conversions", MSG_LINEUP_STORES},
    [RULE_CASTS] = {"casts", MSG_LINEUP_CASTS},
    [RULE_LIMIT] = {"count-includes-limit", MSG_LINEUP_LIMIT},
    [RULE_FLOAT_TEXT] = {"float-text", MSG_LINEUP_FLOAT_TEXT},
    [RULE_CASE] = {"case-sensitive", MSG_LINEUP_CASE},
};

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING, TYPE_SCALAR_COUNT);

// The same names in every column, so that the columns can be compared.
static const char *type_list(const Lineup *lineup, TypeSet set) {
    static const char *const names[] = {[TYPE_BOOL] = "bool", "char", "int", "float", "string"};
    Text text = {.arena = lineup->sheaf->arena};
    for (int type = TYPE_BOOL; type < TYPE_SCALAR_COUNT; type++)
        if (type_in(type, set))
            text_format(&text, "%s%s", text.length ? ", " : "", names[type]);
    return text_string(&text);
}

// A line for each type that something converts to.
static const char *conversions(const Lineup *lineup, const Language *language,
                               const TypeSet *sources) {
    TypeSet all = 0;
    for (int type = TYPE_BOOL; type < TYPE_SCALAR_COUNT; type++)
        all |= language_has_type(language, type) << type;
    Text text = {.arena = lineup->sheaf->arena};
    for (int type = TYPE_BOOL; type < TYPE_SCALAR_COUNT; type++) {
        TypeSet own = (TypeSet)(1 << type), from = sources[type] & all & ~own;
        if (from)
            text_format(&text, "%s%s → %s", text.length ? "\n" : "",
                        (from | own) == all ? lineup_say(lineup, MSG_LINEUP_ANY)
                                            : type_list(lineup, from),
                        type_list(lineup, own));
    }
    return text.length ? text_string(&text) : NULL;
}

static const char *yes_or_no(const Lineup *lineup, bool applies, bool answer) {
    return applies ? lineup_say(lineup, answer ? MSG_LINEUP_YES : MSG_LINEUP_NO) : NULL;
}

// Null where the rule does not apply.
static const char *rule_text(const Lineup *lineup, const Language *language, Rule rule) {
    static const Message scopes[] = {[SCOPE_BLOCK] = MSG_LINEUP_BLOCK,
                                     [SCOPE_FUNCTION] = MSG_LINEUP_FUNCTION,
                                     [SCOPE_PROGRAM] = MSG_LINEUP_PROGRAM};
    static const Message floats[] = {[RT_FLOAT_SHORTEST] = MSG_LINEUP_SHORTEST,
                                     [RT_FLOAT_CUT] = MSG_LINEUP_CUT,
                                     [RT_FLOAT_FIXED] = MSG_LINEUP_FIXED};
    const Rules *rules = &language->rules;
    const Printer *printer = language->printer;
    Arena *arena = lineup->sheaf->arena;
    bool has_functions = language_spelling(language, TOKEN_FUNCTION) != NULL;
    bool has_arrays = rules->arrays != ARRAYS_NONE;
    Message order = rules->functions_in_any_order ? MSG_LINEUP_ANY_ORDER : MSG_LINEUP_DEFINED_FIRST;
    Message passing =
        rules->arrays == ARRAYS_BY_VALUE ? MSG_LINEUP_BY_VALUE : MSG_LINEUP_BY_REFERENCE;
    switch (rule) {
    case RULE_EXTENSION: return language->extensions[0];
    case RULE_INT: return string_format(arena, "%d", rules->int_bits);
    case RULE_FLOAT: return string_format(arena, "%d", rules->float_bits);
    case RULE_SCOPE: return lineup_say(lineup, scopes[rules->scope]);
    case RULE_GLOBALS: return yes_or_no(lineup, has_functions, printer->has_globals);
    case RULE_FUNCTIONS: return has_functions ? lineup_say(lineup, order) : NULL;
    case RULE_ARRAYS: return has_arrays ? lineup_say(lineup, passing) : NULL;
    case RULE_GROWTH: return yes_or_no(lineup, has_arrays, rules->arrays_grow);
    case RULE_SHORT_CIRCUIT:
        return yes_or_no(lineup, language_spelling(language, TOKEN_AND), rules->short_circuit);
    case RULE_CONDITIONS: return type_list(lineup, rules->conditions);
    case RULE_STORES: return conversions(lineup, language, rules->stores);
    case RULE_CASTS: return conversions(lineup, language, rules->casts);
    case RULE_LIMIT: return yes_or_no(lineup, printer->forms.count, printer->count_includes_limit);
    case RULE_FLOAT_TEXT: return lineup_say(lineup, floats[rules->float_text]);
    case RULE_CASE: return yes_or_no(lineup, true, !language->syntax.ignores_case);
    case RULE_COUNT: break;
    }
    return NULL;
}

void lineup_add_rules(const Lineup *lineup) {
    Sheet *sheet = lineup_sheet(lineup, "rules", MSG_LINEUP_RULES);
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        lineup_row(sheet, rule_rows[rule].key, lineup_say(lineup, rule_rows[rule].label));
        for (uint32_t i = 0; i < lineup->count; i++)
            sheet_cell(sheet, CELL_TEXT, rule_text(lineup, lineup->languages[i], rule));
    }
}

static uint32_t level_count(const Language *language) {
    uint32_t count = 0;
    while (language->printer->precedence[count].operators[0])
        count++;
    return count;
}

// `rank` is 1 for the tightest.
static const char *level_text(Arena *arena, const Language *language, uint32_t rank) {
    if (rank > level_count(language))
        return NULL;
    const Precedence *level = &language->printer->precedence[level_count(language) - rank];
    Text text = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(level->operators) && level->operators[i]; i++) {
        TokenKind op = level->operators[i];
        const char *word = language_spelling(language, op == TOKEN_SIGN ? TOKEN_MINUS : op);
        text_format(&text, "%s%s%s", i ? " " : "", word ? word : "?", op == TOKEN_SIGN ? "x" : "");
    }
    if (level->groups_right && token_is_binary(level->operators[0]))
        text_add(&text, " ←");
    return text_string(&text);
}

void lineup_add_precedence(const Lineup *lineup) {
    Sheet *sheet = lineup_sheet(lineup, "precedence", MSG_LINEUP_PRECEDENCE);
    sheet->note = lineup_say(lineup, MSG_LINEUP_PRECEDENCE_NOTE);
    uint32_t most = 0;
    for (uint32_t i = 0; i < lineup->count; i++)
        most = level_count(lineup->languages[i]) > most ? level_count(lineup->languages[i]) : most;
    for (uint32_t rank = 1; rank <= most; rank++) {
        const char *number = string_format(sheet->arena, "%u", rank);
        lineup_row(sheet, number, number);
        for (uint32_t i = 0; i < lineup->count; i++)
            sheet_cell(sheet, CELL_CODE, level_text(sheet->arena, lineup->languages[i], rank));
    }
}
