// Making a value fit where it goes: a variable, a parameter, a result, a condition.
#include "core/sema/checker.h"
#include "core/syntax/build.h"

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
    if (!can_store(c, value->type, type))
        report_mismatch(c, value, destination);
    else if (type_element(type) != TYPE_UNKNOWN)
        convert(c, place, type);
}

RtInt literal_length(const Expr *length) {
    return length && length->kind == EXPR_INT && !(length->flags & EXPR_NEGATIVE)
               ? expr_int_value(length)
               : -1;
}

void check_literal_fits(Checker *c, const Expr *value, RtInt length) {
    if (value->kind == EXPR_ARRAY && length >= 0 && value->elements.count > length)
        report_too_many_elements(c, value, length);
}

void check_condition(Checker *c, Expr **place) {
    Type type = check_value(c, *place);
    if (type == TYPE_UNKNOWN || type_in(type, c->rules->conditions))
        convert(c, place, TYPE_BOOL);
    else
        report_not_a_condition(c, *place);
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
    if (type != TYPE_INT && type != TYPE_UNKNOWN)
        report_not_an_int(c, expr, what);
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);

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
