// Conversions, and the text of values.
#include "tools/translate/translator.h"

static bool is_writable(RtInt code) {
    return (code >= ' ' && code <= '~') || code == '\n' || code == '\t' || code == '\r';
}

bool is_empty_text(const Expr *expr) {
    return expr->kind == EXPR_STRING && expr->string.length == 0;
}

static TokenKind joiner(const Translator *t) {
    for (const OperatorRule *rule = t->to->operators; rule->operands; rule++)
        if (rule->operands == AS_TEXT)
            return rule->operators[0];
    return TOKEN_CONCAT;
}

// Both are as text_of gives them.
Expr *join_text(Translator *t, const Expr *left, const Expr *right) {
    if (is_empty_text(left) && right->type == TYPE_STRING)
        return take(t, right);
    if (joiner(t) != TOKEN_CONCAT && !type_in(left->type, TEXTS) && !type_in(right->type, TEXTS))
        left = join_text(t, make_text(t, ""), left);
    Expr *joined = make_binary(t, left, joiner(t), right);
    joined->type = TYPE_STRING;
    return joined;
}

// A value that the target prints or joins as the source does this one, as far as there is one.
Expr *text_of(Translator *t, const Expr *value) {
    if (type_element(value->type) == TYPE_FLOAT && t->from->float_text != t->to->float_text)
        note(t, value->span,
             t->to->float_text == RT_FLOAT_CUT ? MSG_FLOAT_TEXT_CUT : MSG_FLOAT_TEXT, "", "");
    if (value->type != TYPE_BOOL || string_equal(t->from->true_text, t->to->true_text))
        return take(t, value);
    if (value->kind == EXPR_BOOL)
        return make_text(t, value->magnitude ? t->from->true_text : t->from->false_text);
    return call_helper(t, (Helper){"truthText", .why = MSG_WHY_TRUTH_TEXT}, value, NULL);
}

Expr *rounded_text(Translator *t, const Expr *value, RtFormat format) {
    enum { MOST_DECIMALS = 9, USUAL_DECIMALS = 6 };
    note(t, value->span, MSG_DECIMALS_DIFFER, "", "");
    int decimals = format.precision < 0 ? USUAL_DECIMALS : format.precision;
    decimals = decimals < MOST_DECIMALS ? decimals : MOST_DECIMALS;
    if (!target_has(t, TOKEN_DECIMALS) || format.width > 0) {
        Expr *call = call_helper(t, (Helper){"withDecimals", .why = MSG_WHY_FORMAT}, value,
                                 make_int(t, decimals));
        add_argument(t, call, make_int(t, format.left ? -format.width : format.width));
        return call;
    }
    Expr *text = make_expr(t, EXPR_DECIMALS, TYPE_STRING);
    text->operand = take(t, value);
    text->decimals = decimals;
    return text;
}

ASSERT_ENUM_ORDER(EXPR_BOOL, EXPR_CHAR, EXPR_INT);

static Expr *convert_literal(Translator *t, const Expr *value, Type type) {
    if (value->kind < EXPR_BOOL || value->kind > EXPR_INT)
        return NULL;
    RtInt number = expr_int_value(value);
    if (type == TYPE_BOOL)
        return make_bool(t, number != 0);
    if (type == TYPE_INT && !type_in(value->type, t->to->casts[type] | t->to->stores[type]))
        return make_int(t, number);
    if (type == TYPE_CHAR && (number == 0 || is_writable(number)))
        return make_literal(t, TYPE_CHAR, number);
    if (type == TYPE_FLOAT && number >= 0 && number <= INT16_MAX)
        return make_literal(t, TYPE_FLOAT, number);
    return NULL;
}

static Expr *truth_of(Translator *t, const Expr *value) {
    Expr *zero = value->type == TYPE_STRING ? make_text(t, "") : make_literal(t, value->type, 0);
    return make_binary(t, value, TOKEN_NOT_EQUAL, zero);
}

Expr *convert_to(Translator *t, const Expr *value, Type type, bool is_stored) {
    const Rules *to = t->to;
    Type from = value->type;
    if (from == type)
        return take(t, value);
    if (is_stored && from == TYPE_INT && type == TYPE_FLOAT && type_in(from, to->stores[type]))
        return make_converted(t, value, type);
    Expr *result = convert_literal(t, value, type);
    if (result)
        return result;
    if (type == TYPE_STRING && !(is_stored && type_in(from, to->stores[type])))
        return join_text(t, make_text(t, ""), text_of(t, value));
    if (type == TYPE_CHAR && t->from->chars_are_bytes != to->chars_are_bytes &&
        !interval_within(range_of(t, value), (Interval){0, INT8_MAX}))
        note(t, value->span, MSG_CHARACTER_RANGE, "", "");
    if ((is_stored && type_in(from, to->stores[type])) ||
        (type == TYPE_INT && from < TYPE_INT && type_in(from, to->signed_types)))
        return make_converted(t, value, type);
    if (type == TYPE_BOOL)
        return truth_of(t, value);
    if (type_in(from, to->casts[type])) {
        result = make_converted(t, value, type);
        result->kind = EXPR_CAST;
        return result;
    }
    if (from == TYPE_STRING) {
        refuse_construct(t, value->span, MSG_NUMBERS_FROM_TEXT);
        return make_literal(t, type, 0);
    }
    if (from != TYPE_INT && type != TYPE_INT)
        return convert_to(t, convert_to(t, value, TYPE_INT, false), type, is_stored);
    if (type == TYPE_FLOAT)
        return make_binary(t, make_converted(t, value, type), TOKEN_TIMES,
                           make_literal(t, type, 1));
    if (type_in(from, to->stores[type]))
        return call_helper(t, (Helper){"converted", MSG_WHY_CONVERSION, from, type}, value, NULL);
    if (from == TYPE_BOOL)
        return call_helper(t, (Helper){"oneIf", .why = MSG_WHY_CONVERSION}, value, NULL);
    if (from == TYPE_FLOAT) {
        refuse_construct(t, value->span, MSG_TRUNCATION);
        return make_int(t, 0);
    }
    if (!interval_within(range_of(t, value), (Interval){' ', '~'}))
        note(t, value->span, MSG_CHARACTER_TABLE, "", "");
    const char *name = from == TYPE_CHAR ? "characterCode" : "character";
    return call_helper(t, (Helper){name, .why = MSG_WHY_CONVERSION}, value, NULL);
}

// Writes out every element of a short array, unless a later assignment could reset some.
static bool fill_characters(Translator *t, Declarator *declarator) {
    enum { MOST_WRITTEN = 100 };
    RtInt length = known_length(make_name(t, symbol_of(declarator->variable)));
    bool can_fill = length > 0 && length <= MOST_WRITTEN &&
                    (!declarator->value || declarator->value->kind == EXPR_ARRAY);
    EACH_STATEMENT (stmt, t, top_of(t))
        can_fill &= stmt->kind != STMT_ASSIGN || stmt->assign.targets->type != declarator->type;
    if (!can_fill)
        return false;
    Expr *all = declarator->value =
        declarator->value ? declarator->value : make_default(t, declarator->type);
    for (Expr *last = all->elements.first; --length > 0 && last; last = last->next)
        last->next = last->next ? last->next : (all->elements.count++, make_default(t, TYPE_CHAR));
    return true;
}

void note_default_characters(Translator *t) {
    EACH_STATEMENT (stmt, t, t->from->default_char != t->to->default_char ? top_of(t) : NULL) {
        Declarator *declarator = stmt->kind == STMT_DECLARE ? stmt->declare.first : NULL;
        if (!declarator || type_element(declarator->type) != TYPE_CHAR)
            continue;
        const Symbol *symbol = symbol_of(declarator->variable);
        t->at = symbol->variable.span;
        if (type_is_array(declarator->type) && !fill_characters(t, declarator))
            note(t, t->at, MSG_DEFAULT_CHARACTER, "", "");
        else if (declarator->type == TYPE_CHAR && !declarator->value &&
                 (is_global(symbol) || reads_unset(t, stmt->next, symbol)))
            declarator->value = make_default(t, TYPE_CHAR);
    }
}
