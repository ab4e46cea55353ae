// A switch's subject and its cases: literals of its type, each of them once.
#include "core/sema/checker.h"

Type check_subject(Checker *c, Expr *subject) {
    Type type = check_value(c, subject);
    if (type == TYPE_UNKNOWN || type_in(type, SCALARS & ~FLOATS))
        return type;
    report(c, subject->span, SAY(MSG_SWITCH_TYPE, spelling(c, TOKEN_SWITCH), type_name(c, type)));
    return TYPE_UNKNOWN;
}

static bool same_literal(const Expr *a, const Expr *b) {
    if (a->kind != EXPR_STRING)
        return expr_int_value(a) == expr_int_value(b);
    return a->string.length == b->string.length &&
           memcmp(a->string.bytes, b->string.bytes, a->string.length) == 0;
}

void check_case(Checker *c, Expr *value, Type subject, Table *seen) {
    if (check_value(c, value) == TYPE_UNKNOWN || subject == TYPE_UNKNOWN)
        return;
    if (!expr_is_literal(value) || !adapt_literal(value, subject)) {
        report_bad_case(c, value, subject);
        return;
    }
    uint32_t hash = value->kind == EXPR_STRING
                        ? hash_exact(value->string.bytes, value->string.length)
                        : hash_mix(0, value->magnitude);
    TableCursor cursor = table_find(seen, hash);
    for (const Expr *earlier; (earlier = table_next(&cursor));) {
        if (same_literal(earlier, value)) {
            diag_note(report(c, value->span, SAY(MSG_CASE_REPEATED, quote(c, value->span))),
                      earlier->span, SAY(MSG_FIRST_CASE));
            return;
        }
    }
    table_add(c->arena, seen, hash, value);
}
