// Making a value fit where it goes: a variable, a parameter, a result, a condition.
#include "core/sema/checker.h"
#include "core/syntax/build.h"
#include "core/syntax/recovery/decimal_comma.h"

void convert(Checker *c, Expr **place, Type type) {
    Expr *value = *place;
    if (value->type == type || value->type == TYPE_UNKNOWN)
        return;
    Expr *conversion = ast_new_expr(c->arena, EXPR_CONVERT, value->span);
    conversion->type = type;
    conversion->flags = value->flags & EXPR_HAS_CALL;
    conversion->operand = value;
    conversion->next = value->next;
    value->next = NULL;
    *place = conversion;
}

bool adapt_literal(Expr *literal, Type type) {
    static const char ascii[] =
        "\0\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20\21\22\23\24\25\26\27\30\31\32\33\34\35\36\37"
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`"
        "abcdefghijklmnopqrstuvwxyz{|}~\177";
    if (!(literal->flags & EXPR_FLEXIBLE) || !type_in(type, TEXTS) || literal->type == type)
        return literal->type == type;
    if (type == TYPE_CHAR) {
        literal->magnitude = (unsigned char)literal->string.bytes[0];
    } else {
        literal->string.length = literal->magnitude != 0;
        literal->string.bytes = &ascii[literal->magnitude];
    }
    literal->kind = type == TYPE_CHAR ? EXPR_CHAR : EXPR_STRING;
    literal->type = type;
    return true;
}

bool is_bare_letter(const Checker *c, const Expr *expr) {
    return c->rules->bare_letters && expr->kind == EXPR_NAME && expr->name->length == 1 &&
           !(expr->flags & EXPR_PARENTHESISED) && !scope_find(expr->name);
}

bool take_bare_letter(Checker *c, Expr *expr) {
    if (!is_bare_letter(c, expr))
        return false;
    const char *letter = expr->name->text;
    diag_fix(diag_nonstandard(c->diagnostics, expr->span, SAY(MSG_BARE_LETTER, letter)), expr->span,
             string_format(c->arena, "'%s'", letter));
    expr->kind = EXPR_CHAR;
    expr->type = TYPE_CHAR;
    expr->magnitude = (unsigned char)letter[0];
    return true;
}

bool can_store(const Checker *c, Type from, Type to) {
    if (from == to || type_element(from) == TYPE_UNKNOWN || type_element(to) == TYPE_UNKNOWN)
        return true;
    return !type_is_array(to) && type_in(from, c->rules->stores[to]);
}

void suggest_other_quotes(Checker *c, Diagnostic *error, const Expr *literal, Type wanted) {
    bool is_one_character =
        literal->kind == EXPR_CHAR || (literal->kind == EXPR_STRING && literal->string.length == 1);
    const char *written = source_slice(c->diagnostics->source, literal->focus);
    if (!is_one_character || !type_in(wanted, TEXTS) || wanted == literal->type ||
        !strchr("'\"", *written))
        return;
    int length = (int)strlen(written) - 2;
    char mark = wanted == TYPE_CHAR ? '\'' : '"';
    const char *other = string_format(c->arena, "%c%s%.*s%c", mark, written[1] == mark ? "\\" : "",
                                      length, written + 1, mark);
    diag_fix(diag_help(error, SAY(MSG_QUOTES_MATTER)), literal->focus, other);
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

static void suggest_cast(Checker *c, Diagnostic *error, const Expr *value, Type type) {
    if (!error || error->edits.count > 0 || type_is_array(type) ||
        !type_in(value->type, c->rules->casts[type]))
        return;
    const char *function = spelling(c, TOKEN_TO_BOOL + type - TYPE_BOOL);
    bool bracketed =
        function || (value->kind == EXPR_BINARY && !(value->flags & EXPR_PARENTHESISED));
    const char *cast = function ? function : string_format(c->arena, "(%s)", type_name(c, type));
    diag_guess(diag_help(error, SAY(MSG_CONVERT_IT)), span_at(value->span.start),
               string_format(c->arena, "%s%s", cast, bracketed ? "(" : ""));
    if (bracketed)
        diag_guess(error, span_at(value->span.end), ")");
}

static void explain_mismatch(Checker *c, Diagnostic *error, Type given, Type wanted) {
    if (given == TYPE_STRING && !language_has_type(c->language, TYPE_STRING))
        diag_help(error, SAY(MSG_NO_TEXT_VARIABLES, c->language->title, spelling(c, TOKEN_PRINT)));
    else if (type_is_array(given) != type_is_array(wanted))
        diag_help(error, SAY(MSG_ARRAY_OR_ELEMENT));
    else if (given == TYPE_STRING && wanted == TYPE_CHAR)
        diag_help(error,
                  SAY(MSG_ONE_CHARACTER_ONLY, type_name(c, TYPE_CHAR), type_name(c, TYPE_STRING)));
    else if (wanted == TYPE_STRING)
        diag_help(error, SAY(MSG_MAKE_IT_TEXT, text_joiner(c)));
}

void check_stored(Checker *c, Expr **place, Destination destination) {
    Expr *value = *place;
    Type type = destination.type;
    if (value->kind == EXPR_ARRAY && (type_is_array(type) || type == TYPE_UNKNOWN)) {
        Destination element = {type_element(type), MSG_CANNOT_HOLD, destination.name,
                               destination.declared};
        for (Expr **each = &value->elements.first; *each; each = &(*each)->next)
            check_stored(c, each, element);
        value->type = type;
        return;
    }
    if (type == TYPE_CHAR && take_bare_letter(c, value))
        return;
    if (check_value(c, value) == type || adapt_literal(value, type))
        return;
    if (can_store(c, value->type, type)) {
        if (type_element(type) != TYPE_UNKNOWN)
            convert(c, place, type);
        return;
    }
    Diagnostic *error = report(c, value->span,
                               SAY(destination.mismatch, quote(c, destination.name),
                                   type_name(c, type), type_name(c, value->type)));
    if (destination.declared.end > 0)
        diag_note(error, destination.declared, SAY(MSG_DECLARED_HERE));
    suggest_other_quotes(c, error, value, type);
    suggest_cast(c, error, value, type);
    if (error && error->edits.count == 0)
        explain_mismatch(c, error, value->type, type);
}

RtInt literal_length(const Expr *length) {
    return length && length->kind == EXPR_INT && !(length->flags & EXPR_NEGATIVE)
               ? expr_int_value(length)
               : -1;
}

void check_literal_fits(Checker *c, const Expr *value, RtInt length) {
    if (value->kind != EXPR_ARRAY || length < 0 || value->elements.count <= length)
        return;
    if (type_element(value->type) != TYPE_FLOAT ||
        !report_decimal_commas(c->diagnostics, value->elements.first, (uint32_t)length))
        report(c, value->span,
               SAY(MSG_TOO_MANY_ELEMENTS, diag_number(c->diagnostics, value->elements.count),
                   diag_number(c->diagnostics, length)));
}

void check_condition(Checker *c, Expr **place) {
    const Expr *condition = *place;
    Type type = check_value(c, *place);
    if (type == TYPE_UNKNOWN || type_in(type, c->rules->conditions)) {
        convert(c, place, TYPE_BOOL);
        return;
    }
    Diagnostic *error = report(c, condition->span, SAY(MSG_NOT_A_CONDITION, type_name(c, type)));
    if (type_in(type, NUMBERS))
        diag_guess(diag_help(error, SAY(MSG_COMPARE_IT)), span_at(condition->span.end),
                   string_format(c->arena, " %s 0", spelling(c, TOKEN_NOT_EQUAL)));
}

bool condition_is_always_true(Expr *condition) {
    const Expr *literal = condition ? expr_unconverted(condition) : NULL;
    if (!literal)
        return true;
    if (literal->kind == EXPR_FLOAT)
        return literal->real.value != 0;
    return (literal->kind == EXPR_BOOL || literal->kind == EXPR_INT) && literal->magnitude != 0 &&
           !(literal->flags & EXPR_NEGATIVE);
}

void check_int(Checker *c, Expr *expr, Message what) {
    Type type = check_value(c, expr);
    if (type == TYPE_INT || type == TYPE_UNKNOWN)
        return;
    Say say = SAY(MSG_MUST_BE_INT, diag_phrase(c->diagnostics, SAY(what)), type_name(c, TYPE_INT),
                  type_name(c, type));
    suggest_cast(c, report(c, expr->span, say), expr, TYPE_INT);
}

static bool all_convert_to(const Checker *c, const Expr *first, Type type) {
    for (const Expr *element = first; element; element = element->next) {
        bool adapts = (element->flags & EXPR_FLEXIBLE) && type_in(type, TEXTS);
        if (!adapts && !can_store(c, element->type, type))
            return false;
    }
    return true;
}

Type check_array_literal(Checker *c, Expr *literal) {
    TypeSet present = 0;
    for (Expr *element = literal->elements.first; element; element = element->next) {
        Type type = check_value(c, element);
        present |= type_is_array(type) ? VOIDS : 1 << type;
    }
    if (type_in(TYPE_UNKNOWN, present))
        return TYPE_UNKNOWN;
    // The widest first, so that ints among floats become floats even where the reverse is allowed.
    for (Type type = TYPE_STRING; type >= TYPE_BOOL; type--) {
        if (!type_in(type, present) || !all_convert_to(c, literal->elements.first, type))
            continue;
        for (Expr **element = &literal->elements.first; *element; element = &(*element)->next)
            if (!adapt_literal(*element, type))
                convert(c, element, type);
        return type | TYPE_ARRAY;
    }
    report(c, literal->span, SAY(present ? MSG_MIXED_ELEMENTS : MSG_EMPTY_ARRAY_TYPE));
    return TYPE_UNKNOWN;
}
