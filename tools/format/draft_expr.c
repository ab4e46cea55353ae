// Expressions, with only the brackets that the language's precedence calls for.
#include "tools/format/draft.h"

#include <limits.h>
#include <stdlib.h>

enum { TIGHTEST = INT_MAX, MOST_DECIMALS = 340 };  // Enough for the smallest double.

static void write_expression(const Draft *draft, Text *text, const Expr *expr);

static int level_of_operator(const Draft *draft, TokenKind op) {
    const Precedence *levels = draft->language->printer->precedence;
    for (int level = 0; levels[level].operators[0]; level++)
        for (size_t i = 0; i < COUNT_OF(levels->operators); i++)
            if (levels[level].operators[i] == op)
                return level;
    return 0;
}

static const Expr *as_written(const Expr *expr) {
    while (expr->kind == EXPR_CONVERT)
        expr = expr->operand;
    return expr;
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

// The function that a cast is written as, if it is.
static const char *conversion_of(const Draft *draft, const Expr *cast) {
    return language_spelling(draft->language, TOKEN_TO_BOOL + cast->type - TYPE_BOOL);
}

static int level_of(const Draft *draft, const Expr *expr) {
    if (expr->kind == EXPR_BINARY || (expr->kind == EXPR_UNARY && expr->op == TOKEN_NOT))
        return level_of_operator(draft, expr->op);
    bool has_prefix = expr->kind == EXPR_UNARY ||
                      (expr->kind == EXPR_INT && expr->flags & EXPR_NEGATIVE) ||
                      (expr->kind == EXPR_CAST && !conversion_of(draft, expr));
    return has_prefix ? level_of_operator(draft, TOKEN_SIGN) : TIGHTEST;
}

// In brackets, if it binds less tightly than `least`.
static void write_operand(const Draft *draft, Text *text, const Expr *expr, int least) {
    bool is_loose = level_of(draft, as_written(expr)) < least;
    text_add(text, is_loose ? "(" : "");
    write_expression(draft, text, expr);
    text_add(text, is_loose ? ")" : "");
}

static bool is_logical(TokenKind op) {
    return op == TOKEN_AND || op == TOKEN_OR;
}

// Without brackets these would parse, but read as something else: `a < b < c`, and `a or b and c`
// where the two are on one level.
static bool would_mislead(const Draft *draft, const Expr *parent, const Expr *child) {
    if (child->kind != EXPR_BINARY)
        return false;
    if (is_logical(parent->op) && is_logical(child->op) && parent->op != child->op)
        return level_of(draft, parent) == level_of(draft, child);
    return token_is_comparison(parent->op) && token_is_comparison(child->op);
}

static void write_binary(const Draft *draft, Text *text, const Expr *expr) {
    int level = level_of(draft, expr);
    bool groups_right = draft->language->printer->precedence[level].groups_right;
    const Expr *left = as_written(expr->left), *right = as_written(expr->right);
    write_operand(draft, text, left,
                  would_mislead(draft, expr, left) ? TIGHTEST : level + groups_right);
    text_format(text, " %s ", draft_word(draft, expr->op));
    write_operand(draft, text, right,
                  would_mislead(draft, expr, right) ? TIGHTEST : level + !groups_right);
}

static void write_list(const Draft *draft, Text *text, const Expr *first) {
    for (const Expr *expr = first; expr; expr = expr->next) {
        write_expression(draft, text, expr);
        text_add(text, expr->next ? ", " : "");
    }
}

static void write_quoted(Text *text, const char *bytes, size_t length, char quote) {
    static const char meanings[] = "\n\t\r\\", letters[] = "ntr\\";
    text_char(text, quote);
    for (size_t i = 0; i < length; i++) {
        const char *escape = bytes[i] ? strchr(meanings, bytes[i]) : NULL;
        if (escape || bytes[i] == quote)
            text_char(text, '\\');
        text_bytes(text, escape ? &letters[escape - meanings] : &bytes[i], 1);
    }
    text_char(text, quote);
}

// No language has exponents, so this takes as many decimals as it needs.
static const char *float_digits(const Draft *draft, const Expr *expr) {
    const char *digits = expr->real.digits;
    for (int decimals = 1; !digits; decimals++) {
        const char *tried = string_format(draft->arena, "%.*f", decimals, expr->real.value);
        if (decimals == MOST_DECIMALS || strtod(tried, NULL) == expr->real.value)
            digits = tried;
    }
    return digits;
}

static const char *truth(const Draft *draft, bool value) {
    const char *word = language_spelling(draft->language, value ? TOKEN_TRUE : TOKEN_FALSE);
    const Rules *rules = &draft->language->rules;
    return word ? word : value ? rules->true_text : rules->false_text;
}

static void write_cast(const Draft *draft, Text *text, const Expr *expr) {
    if (conversion_of(draft, expr)) {
        text_add(text, conversion_of(draft, expr));
        text_char(text, '(');
        write_expression(draft, text, expr->operand);
        text_char(text, ')');
        return;
    }
    Text value = {.arena = draft->arena};
    write_operand(draft, &value, expr->operand, level_of(draft, expr));
    text_add(text, FILL(draft, draft->language->printer->forms.cast,
                        {"type", draft_type(draft, expr->type)}, {"value", text_string(&value)}));
}

static void write_expression(const Draft *draft, Text *text, const Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_INVALID: text_char(text, '?'); break;
    case EXPR_BOOL: text_add(text, truth(draft, expr->magnitude != 0)); break;
    case EXPR_CHAR:
        if (expr->magnitude == 0 && language_spelling(draft->language, TOKEN_NOTHING))
            text_add(text, language_spelling(draft->language, TOKEN_NOTHING));
        else
            write_quoted(text, &(char){(char)expr->magnitude}, 1, '\'');
        break;
    case EXPR_INT:
        text_format(text, "%s%llu", expr->flags & EXPR_NEGATIVE ? "-" : "",
                    (unsigned long long)expr->magnitude);
        break;
    case EXPR_FLOAT: text_add(text, float_digits(draft, expr)); break;
    case EXPR_STRING: write_quoted(text, expr->string.bytes, expr->string.length, '"'); break;
    case EXPR_NAME: text_add(text, expr->name->text); break;
    case EXPR_ARRAY:
        text_char(text, '[');
        write_list(draft, text, expr->elements.first);
        text_char(text, ']');
        break;
    case EXPR_INDEX:
        write_operand(draft, text, expr->left, TIGHTEST);
        text_char(text, '[');
        write_expression(draft, text, expr->right);
        text_char(text, ']');
        break;
    case EXPR_CALL:
        text_format(text, "%s(", draft_function_name(draft, expr->callee, expr->callee->function));
        write_list(draft, text, expr->arguments);
        text_char(text, ')');
        break;
    case EXPR_UNARY:
        text_format(text, "%s ", draft_word(draft, expr->op));
        // `not (a < b)` keeps its brackets even where `not` is the looser.
        write_operand(draft, text, expr->operand,
                      as_written(expr->operand)->kind == EXPR_BINARY ? TIGHTEST
                                                                     : level_of(draft, expr));
        break;
    case EXPR_BINARY: write_binary(draft, text, expr); break;
    case EXPR_CAST: write_cast(draft, text, expr); break;
    case EXPR_CONVERT: write_expression(draft, text, expr->operand); break;
    case EXPR_DECIMALS:
        for (const char *at = draft_word(draft, TOKEN_DECIMALS); *at; at++)
            text_char(text, (char)(*at >= '0' && *at <= '9' ? '0' + expr->decimals : *at));
        text_char(text, '(');
        write_expression(draft, text, expr->operand);
        text_char(text, ')');
        break;
    }
}

const char *draft_expression(const Draft *draft, const Expr *expr) {
    Text text = {.arena = draft->arena};
    if (expr)
        write_expression(draft, &text, expr);
    return text_string(&text);
}

const char *draft_expressions(const Draft *draft, const Expr *first) {
    Text text = {.arena = draft->arena};
    write_list(draft, &text, first);
    return text_string(&text);
}
