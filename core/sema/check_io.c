// Input and output statements (specs/common.md, G12 and G13).
#include "core/base/limits.h"
#include "core/sema/checker.h"
#include "core/sema/format_string.h"

TypeSet format_types(const Checker *c, const Stmt *stmt, RtFormat format) {
    const FormatRule *rule = &c->rules->formats;
    bool reads = stmt->kind == STMT_READ;
    if (reads && !conversion_is_bare(format))
        return 0;
    switch (format.conversion) {
    case 'd': return reads ? INTS : rule->d;
    case 'u': return reads ? 0 : rule->u;
    case 'c': return reads ? CHARS : rule->c;
    case 'f': return reads ? FLOATS : rule->f;
    default: return reads ? STRINGS : rule->s;
    }
}

static bool check_format_text(Checker *c, const Stmt *stmt, ParsedFormat parsed) {
    const Expr *literal = stmt->io.arguments;
    const FormatPiece *refused = parsed.pieces;
    while (refused->next && format_types(c, stmt, refused->format))
        refused = refused->next;

    if (parsed.has_stray_percent)
        report(c, literal->span, SAY(MSG_STRAY_PERCENT));
    else if (parsed.is_too_wide)
        report(c, literal->span,
               SAY(MSG_FIELD_TOO_WIDE, diag_number(c->diagnostics, MAX_FIELD_WIDTH)));
    else if (refused->next)
        report_refused_conversion(c, stmt, refused->format);
    else if (count_values(literal->next) != parsed.conversions)
        report_format_count(c, literal, parsed.conversions);
    else
        return true;
    return false;
}

// Returns false if the statement has no format. Its other arguments have been checked.
static bool check_format(Checker *c, Stmt *stmt) {
    Expr *literal = stmt->io.arguments;
    if (literal->kind != EXPR_STRING || !literal->next)
        return false;
    ParsedFormat parsed = format_parse(c->arena, literal->string.bytes, literal->string.length);
    if (parsed.conversions == 0)
        return false;
    if (!check_format_text(c, stmt, parsed))
        return true;
    Expr **argument = &literal->next;
    for (FormatPiece *piece = parsed.pieces; *argument; piece = piece->next) {
        char conversion = piece->format.conversion;
        if ((*argument)->type && !type_in((*argument)->type, format_types(c, stmt, piece->format)))
            report_conversion(c, stmt, piece->format, *argument);
        else if (conversion != 's' && conversion != 'c')
            convert(c, argument, conversion == 'f' ? TYPE_FLOAT : TYPE_INT);
        piece->argument = *argument;
        argument = &(*argument)->next;
    }
    stmt->io.format = parsed.pieces;
    return true;
}

void check_print(Checker *c, Stmt *stmt) {
    const PrintRule *rule = rules_print(c->rules, stmt->io.keyword);
    const Expr *first = stmt->io.arguments;
    for (Expr *argument = stmt->io.arguments; argument; argument = argument->next)
        check_value(c, argument);
    if (!first) {
        if (!rule->takes_none)
            report(c, stmt->span, SAY(MSG_NEEDS_A_VALUE, spelling(c, stmt->io.keyword)));
        return;
    }
    if (c->rules->formats.d && check_format(c, stmt))
        return;
    if (first->next && !rule->takes_many && first->kind != EXPR_INVALID)
        report_several_values(c, stmt);
}

static void check_read_target(Checker *c, const Stmt *stmt, Expr *target) {
    const Expr *name = target->kind == EXPR_INDEX ? target->left : target;
    if (name->kind != EXPR_NAME || ((name->flags | target->flags) & EXPR_PARENTHESISED)) {
        if (name->kind != EXPR_INVALID && !diag_is_full(c->diagnostics))
            report_not_a_target(c, target);
        target->type = TYPE_UNKNOWN;
        return;
    }
    Type type = check_target(c, target), stated = stmt->io.stated_type;
    if (type_is_array(type)) {
        diag_help(report(c, target->span, SAY(MSG_READ_ARRAY, spelling(c, TOKEN_READ))),
                  SAY(MSG_ONE_AT_A_TIME));
        target->type = TYPE_UNKNOWN;
    } else if (stated && type && type != stated) {
        Say say =
            SAY(MSG_READ_TYPE, type_name(c, stated), quote(c, target->span), type_name(c, type));
        diag_guess(report(c, stmt->io.type_span, say), stmt->io.type_span, type_name(c, type));
    }
}

void check_read(Checker *c, Stmt *stmt) {
    Expr *first = stmt->io.arguments;
    if (!first) {
        report(c, stmt->span, SAY(MSG_NEEDS_A_TARGET, spelling(c, TOKEN_READ)));
        return;
    }
    for (Expr *target = first->next; target; target = target->next)
        check_read_target(c, stmt, target);
    if (!(c->rules->formats.reads && check_format(c, stmt)))
        check_read_target(c, stmt, first);
}
