// Input and output statements (specs/common.md, G12 and G13).
#include "core/base/limits.h"
#include "core/sema/checker.h"
#include "core/sema/format_string.h"
#include "core/syntax/recovery/decimal_comma.h"

#include <strings.h>

static const char *format_text(Checker *c, RtFormat format) {
    Text text = {.arena = c->arena};
    conversion_write(&text, format);
    return text_string(&text);
}

static TypeSet types_for(const Checker *c, const Stmt *stmt, RtFormat format) {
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

static void report_conversion(Checker *c, const Stmt *stmt, RtFormat format, const Expr *argument) {
    Diagnostic *error =
        report(c, argument->span,
               SAY(MSG_FORMAT_TYPE, format_text(c, format), type_name(c, argument->type)));
    for (const char *letter = "cdfs"; *letter; letter++) {
        RtFormat other = {.conversion = *letter, .precision = -1};
        if (type_in(argument->type, types_for(c, stmt, other))) {
            diag_help(error, SAY(MSG_USE_CONVERSION, format_text(c, other)));
            return;
        }
    }
}

static bool check_format_text(Checker *c, const Stmt *stmt, ParsedFormat parsed) {
    const Expr *literal = stmt->io.arguments;
    uint32_t count = 0;
    for (const Expr *argument = literal->next; argument; argument = argument->next)
        count++;
    const FormatPiece *refused = parsed.pieces;
    while (refused->next && types_for(c, stmt, refused->format))
        refused = refused->next;

    if (parsed.has_stray_percent)
        report(c, literal->span, SAY(MSG_STRAY_PERCENT));
    else if (parsed.is_too_wide)
        report(c, literal->span,
               SAY(MSG_FIELD_TOO_WIDE, diag_number(c->diagnostics, MAX_FIELD_WIDTH)));
    else if (refused->next)
        report(c, literal->span,
               SAY(MSG_NO_SUCH_CONVERSION, format_text(c, refused->format),
                   spelling(c, stmt->io.keyword)));
    else if (count == parsed.conversions)
        return true;
    else if (!report_decimal_commas(c->diagnostics, literal->next, parsed.conversions))
        report(c, literal->span,
               SAY(MSG_FORMAT_COUNT, diag_number(c->diagnostics, parsed.conversions),
                   diag_number(c->diagnostics, count)));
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
        if ((*argument)->type && !type_in((*argument)->type, types_for(c, stmt, piece->format)))
            report_conversion(c, stmt, piece->format, *argument);
        else if (conversion != 's' && conversion != 'c')
            convert(c, argument, conversion == 'f' ? TYPE_FLOAT : TYPE_INT);
        piece->argument = *argument;
        argument = &(*argument)->next;
    }
    stmt->io.format = parsed.pieces;
    return true;
}

static void report_several_values(Checker *c, const Stmt *stmt) {
    const Expr *first = stmt->io.arguments, *second = first->next;
    if (report_decimal_commas(c->diagnostics, first, 1))
        return;
    Diagnostic *error =
        report(c, second->span, SAY(MSG_TAKES_ONE_VALUE, spelling(c, stmt->io.keyword)));
    const char *join = text_joiner(c);
    if (!language_has_type(c->language, TYPE_STRING)) {
        diag_help(error, SAY(MSG_USE_A_FORMAT, spelling(c, stmt->io.keyword)));
        return;
    }
    if (first->kind == EXPR_STRING && !c->rules->formats.d &&
        format_parse(c->arena, first->string.bytes, first->string.length).conversions > 0) {
        diag_help(error, SAY(MSG_NO_FORMATS, c->language->title, join));
        return;
    }
    diag_help(error, SAY(MSG_JOIN_WITH, c->language->title, join));
    for (const Expr *value = stmt->io.arguments; value->next; value = value->next)
        diag_guess(error, (Span){value->span.end, value->next->span.start},
                   string_format(c->arena, " %s ", join));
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

// Whether the text is `x` or `v[...]`, for a variable or an array that is in sight.
static bool names_a_target(const Checker *c, const char *text) {
    size_t length = strcspn(text, "[");
    bool is_element = text[length] && text[strlen(text) - 1] == ']';
    VEC_EACH (const Variable *, variable, c->program->variables) {
        const Name *name = variable->name;
        if (name->length == length && scope_find(name) == variable &&
            (type_is_array(variable->type) ? is_element : !text[length]) &&
            (c->language->syntax.ignores_case ? strncasecmp : strncmp)(name->text, text, length) ==
                0)
            return true;
    }
    return false;
}

static void report_not_a_target(Checker *c, const Expr *expr) {
    const char *keyword = spelling(c, TOKEN_READ);
    char letter = (char)expr->magnitude;
    bool is_text = expr->kind == EXPR_STRING || expr->kind == EXPR_CHAR;
    const char *text = expr->kind == EXPR_STRING
                           ? arena_copy(c->arena, expr->string.bytes, expr->string.length)
                           : arena_copy(c->arena, &letter, 1);
    if (is_text && names_a_target(c, text)) {
        diag_fix(report(c, expr->span, SAY(MSG_QUOTED_TARGET, text, keyword)), expr->span, text);
        return;
    }
    Diagnostic *error = report(c, expr->span, SAY(MSG_NOT_A_TARGET, keyword));
    if (is_text && *text == '%' && expr->next && !c->rules->formats.reads)
        diag_fix(diag_help(error, SAY(MSG_READ_NEEDS_NO_FORMAT, keyword)),
                 (Span){expr->span.start, expr->next->span.start}, "");
    else if (is_text)
        diag_help(error, SAY(MSG_PROMPT_FIRST, spelling(c, TOKEN_PRINT)));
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
