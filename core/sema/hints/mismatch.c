// A value of the wrong type: saying what was wanted, and how to get it.
#include "core/sema/checker.h"
#include "core/sema/hints/chain.h"
#include "core/syntax/recovery/decimal_comma.h"

static void suggest_other_quotes(Checker *c, Diagnostic *error, const Expr *literal, Type wanted) {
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
    if (value->type == TYPE_FLOAT && type == TYPE_INT) {  // The fraction is usually wanted.
        if (value->kind != EXPR_FLOAT)
            diag_help(error, SAY(MSG_CONVERT_TO_DROP_FRACTION, cast));
        return;
    }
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
    else if (given == TYPE_FLOAT && wanted == TYPE_INT)
        diag_help(error, SAY(MSG_USE_FLOAT_TYPE, type_name(c, TYPE_FLOAT)));
    else if (wanted == TYPE_STRING)
        diag_help(error, SAY(MSG_MAKE_IT_TEXT, text_joiner(c)));
}

void report_mismatch(Checker *c, const Expr *value, Destination destination) {
    Type type = destination.type;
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

void report_too_many_elements(Checker *c, const Expr *value, RtInt length) {
    if (type_element(value->type) != TYPE_FLOAT ||
        !report_decimal_commas(c->diagnostics, value->elements.first, (uint32_t)length))
        report(c, value->span,
               SAY(MSG_TOO_MANY_ELEMENTS, diag_number(c->diagnostics, value->elements.count),
                   diag_number(c->diagnostics, length)));
}

void report_not_a_condition(Checker *c, const Expr *condition) {
    Type type = condition->type;
    Diagnostic *error = report(c, condition->span, SAY(MSG_NOT_A_CONDITION, type_name(c, type)));
    if (type_in(type, NUMBERS))
        diag_guess(diag_help(error, SAY(MSG_COMPARE_IT)), span_at(condition->span.end),
                   string_format(c->arena, " %s 0", spelling(c, TOKEN_NOT_EQUAL)));
}

void report_not_an_int(Checker *c, const Expr *expr, Message what) {
    Say say = SAY(MSG_MUST_BE_INT, diag_phrase(c->diagnostics, SAY(what)), type_name(c, TYPE_INT),
                  type_name(c, expr->type));
    Diagnostic *error = report(c, expr->span, say);
    const Stmt *loop = c->statement;
    // Cutting a step's fraction off would make another loop.
    if (what == MSG_A_BOUND && expr->type == TYPE_FLOAT && loop->count->step == expr)
        diag_help(error, SAY(MSG_FRACTIONS_BY_WHILE, spelling(c, TOKEN_WHILE)));
    else
        suggest_cast(c, error, expr, TYPE_INT);
}

void report_bad_case(Checker *c, const Expr *value, Type subject) {
    Diagnostic *error = report(c, value->span, SAY(MSG_CASE_LITERAL, type_name(c, subject)));
    suggest_other_quotes(c, error, value, subject);
}

void report_not_an_array(Checker *c, const Expr *element) {
    const Expr *array = element->left;
    Say say = SAY(MSG_NOT_AN_ARRAY, quote(c, array->span), type_name(c, array->type));
    Diagnostic *error = report(c, element->span, say);
    if (array->kind == EXPR_NAME)
        diag_note(error, array->variable->span, SAY(MSG_DECLARED_HERE));
}

void report_operand(Checker *c, const Expr *unary) {
    const char *op = quote(c, unary->focus);
    Diagnostic *error =
        report(c, unary->focus, SAY(MSG_BAD_OPERAND, op, type_name(c, unary->operand->type)));
    if (unary->op == TOKEN_NOT)
        diag_help(error, SAY(MSG_NEGATE_A_CONDITION, op));
}

static bool joins_text(const Expr *expr) {
    return expr->kind == EXPR_BINARY && expr->op == TOKEN_CONCAT;
}

// `day == 1 or 7`
static void suggest_whole_conditions(Checker *c, Diagnostic *error, const Expr *expr) {
    const Expr *test = expr->left;
    if (!is_comparison(test) || (test->flags & EXPR_HAS_CALL) || !expr_is_literal(expr->right) ||
        test->op != (expr->op == TOKEN_OR ? TOKEN_EQUAL : TOKEN_NOT_EQUAL)) {
        diag_help(error, SAY(MSG_WHOLE_CONDITIONS, quote(c, expr->focus)));
        return;
    }
    diag_guess(diag_help(error, SAY(MSG_COMPARE_EACH, quote(c, expr->focus))),
               span_at(expr->right->span.start),
               string_format(c->arena, "%s %s ",
                             source_slice(c->diagnostics->source, test->left->span),
                             quote(c, test->focus)));
}

// `"Change: " + paid - price`
static bool subtracts_from_join(const Expr *expr) {
    const Expr *join = expr->left;
    return expr->op == TOKEN_MINUS && is_bare_binary(join) && join->type == TYPE_STRING &&
           type_in(join->right->type, NUMBERS) && type_in(expr->right->type, NUMBERS) &&
           !(is_bare_binary(join->left) && type_in(join->left->right->type, NUMBERS));
}

void report_operands(Checker *c, const Expr *expr) {
    Type left = expr->left->type, right = expr->right->type;
    if (report_chained_comparison(c, expr))
        return;
    Diagnostic *error = report(
        c, expr->focus,
        SAY(MSG_BAD_OPERANDS, quote(c, expr->focus), type_name(c, left), type_name(c, right)));
    const char *join = spelling(c, TOKEN_CONCAT);
    if (type_is_array(left) || type_is_array(right))
        diag_help(error, SAY(MSG_ONE_AT_A_TIME));
    else if (expr->op == TOKEN_AND || expr->op == TOKEN_OR)
        suggest_whole_conditions(c, error, expr);
    else if (subtracts_from_join(expr))
        guess_brackets(diag_help(error, SAY(MSG_BRACKET_ARITHMETIC)),
                       span_join(expr->left->right->span, expr->right->span));
    else if (token_is_comparison(expr->op) && joins_text(expr->right) && spelling(c, TOKEN_AND))
        diag_help(error, SAY(MSG_JOINS_TEXT_ONLY, join, spelling(c, TOKEN_AND)));
    else if (expr->op == TOKEN_PLUS && join && (type_in(left, TEXTS) || type_in(right, TEXTS)))
        diag_guess(diag_help(error, SAY(MSG_JOIN_WITH, c->language->title, join)), expr->focus,
                   join);
    else if (token_is_comparison(expr->op) && c->operands[expr->op - TOKEN_PLUS][left][left])
        suggest_other_quotes(c, error, expr_is_literal(expr->right) ? expr->right : expr->left,
                             expr_is_literal(expr->right) ? left : right);
}
