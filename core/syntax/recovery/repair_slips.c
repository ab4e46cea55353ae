// Mistakes that can be named from the tokens round an error, though their repair cannot be known.
// They are told instead of the blind edit by which the parser reads on.
#include "core/syntax/recovery/foreign_words.h"
#include "core/syntax/recovery/repair.h"

static Diagnostic *report(const Recovery *r, Span span, Say say) {
    return diag_error(r->parser->diagnostics, span, say);
}

static bool would_fit(Recovery *r, TokenKind kind) {
    return simulate_token(&r->trial, r->tokens[r->error].before, kind, 0) != NULL;
}

// The token after the value that `at` is in: a comma, a closer or the end of the statement.
static uint32_t value_limit(const Recovery *r, uint32_t at) {
    for (int open = 0; at + 1 < r->horizon; at++) {
        const Lexeme *token = &r->tokens[at];
        open += bracket_change(token->kind);
        if (open < 0 || is_boundary(token->kind) || token->starts_line ||
            (open == 0 && token->kind == TOKEN_COMMA))
            break;
    }
    return at;
}

// Whether a comment's text is rather the rest of the statement before it.
static bool ends_as_code(const char *comment) {
    size_t length = strcspn(comment, "\n");
    while (length > 0 && strchr(" \t", comment[length - 1]))
        length--;
    return length > 0 && comment[length - 1] == ';';
}

// `n // 2`, where that starts a comment.
bool explain_division_comment(Recovery *r) {
    const Language *language = r->parser->language;
    const Lexeme *token = &r->tokens[r->error];
    if (r->error == 0 || !token->starts_line || !token_ends_operand(token[-1].kind))
        return false;
    const char *text = r->parser->diagnostics->source->text;
    uint32_t start = token[-1].span.end + (uint32_t)strspn(text + token[-1].span.end, " \t");
    if (strncmp(text + start, "//", 2) != 0)
        return false;
    bool has_divisor = foreign_is_divisor(r->lexing, text + start + 2);
    if (!has_divisor && !ends_as_code(text + start + 2))
        return false;
    Span mark = {start, start + 2};
    const char *quotient = repair_spelling(r, TOKEN_QUOTIENT);
    Diagnostic *error = report(r, mark, SAY(MSG_COMMENT_FOR_DIVISION, language->title));
    diag_help(error, quotient ? SAY(MSG_DIVIDE_WITH, quotient) : SAY(MSG_QUOTIENT_BY_DIVISION));
    if (quotient && has_divisor)
        diag_guess(error, mark, foreign_spaced(r->parser->diagnostics, mark, quotient));
    return true;
}

static bool is_number(TokenKind kind) {
    return kind == TOKEN_INT_LITERAL || kind == TOKEN_FLOAT_LITERAL;
}

static bool is_comma_in_number(const Recovery *r, uint32_t at) {
    return at > 0 && at + 1 < r->horizon && r->tokens[at].kind == TOKEN_COMMA &&
           is_number(r->tokens[at - 1].kind) && is_number(r->tokens[at + 1].kind) &&
           repair_touches(r, at) && repair_touches(r, at + 1);
}

// `1.500,50`, `1,000,000`, or several decimal commas in one value.
static bool explain_separators(Recovery *r) {
    uint32_t comma = r->error - is_number(r->tokens[r->error].kind);
    if (!is_comma_in_number(r, comma))
        return false;
    Diagnostic *error = NULL;
    for (uint32_t at = comma; is_comma_in_number(r, at); at = value_limit(r, at + 1)) {
        Span span = r->tokens[at - 1].span;
        while (is_comma_in_number(r, at + 2))
            at += 2;
        span.end = r->tokens[at + 1].span.end;
        const char *written = source_slice(r->parser->diagnostics->source, span);
        const char *plain = foreign_plain_number(r->parser->arena, written);
        bool has_thousands = !plain || strlen(plain) < strlen(written);
        if (at == comma || !error)
            error = report(r, span, SAY(has_thousands ? MSG_THOUSANDS_MARK : MSG_COMMA_FOR_POINT));
        if (plain && !(strchr(plain, '.') && repair_stores_in_integer(r, at)))
            diag_guess(error, span, plain);
    }
    return true;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE);
ASSERT_ENUM_ORDER(TOKEN_PLUS_ASSIGN, TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN);

// `x =+ 1`.
static bool explain_reversed_shorthand(Recovery *r) {
    const Lexeme *op = &r->tokens[r->error];
    uint32_t start = repair_statement_start(r, r->error);
    if (op->kind < TOKEN_PLUS || op->kind > TOKEN_DIVIDE || op[-1].kind != TOKEN_ASSIGN ||
        !repair_touches(r, r->error) || r->tokens[start].kind != TOKEN_NAME ||
        start + 2 > r->error || op[1].kind == op->kind)
        return false;
    Span span = span_join(op[-1].span, op->span);
    const char *sign = repair_spelling(r, op->kind);
    const char *target =
        source_slice(r->parser->diagnostics->source, span_join(r->tokens[start].span, op[-2].span));
    const char *shorthand = repair_spelling(r, TOKEN_PLUS_ASSIGN + op->kind - TOKEN_PLUS);
    Diagnostic *error = report(r, span, SAY(MSG_REVERSED_SHORTHAND, sign, target));
    if (shorthand)
        diag_guess(error, span, shorthand);
    else if (op->kind == TOKEN_PLUS || value_limit(r, r->error) == r->error + 2)
        diag_guess(error, span, string_format(r->parser->arena, "= %s %s", target, sign));
    return true;
}

// `v[i++]`. The parser may have taken one or both signs before it stopped.
static bool explain_inner_increment(Recovery *r) {
    for (uint32_t at = r->error - (r->error > 1 ? 2 : 1); at <= r->error; at++) {
        const Lexeme *sign = &r->tokens[at];
        if ((sign->kind != TOKEN_PLUS && sign->kind != TOKEN_MINUS) || at == 0 ||
            sign[1].kind != sign->kind || !repair_touches(r, at + 1))
            continue;
        const Lexeme *name = sign[-1].name ? sign - 1 : sign + 2;
        const char *variable = name->name ? repair_quote(r, name->span) : "x";
        const char *op = repair_spelling(r, sign->kind);
        Span span = span_join(sign->span, sign[1].span);
        diag_help(
            report(r, span,
                   SAY(MSG_FOREIGN_ABSENT, r->parser->language->title, repair_quote(r, span))),
            SAY(MSG_INCREMENT_APART, variable, op));
        return true;
    }
    return false;
}

static bool explain_equal_signs(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (token->kind == TOKEN_EQUAL && would_fit(r, TOKEN_ASSIGN))
        diag_guess(report(r, token->span, SAY(MSG_EQUAL_FOR_ASSIGN, repair_quote(r, token->span))),
                   token->span, repair_spelling(r, TOKEN_ASSIGN));
    else if (token->kind == TOKEN_ASSIGN && would_fit(r, TOKEN_EQUAL) &&
             repair_is_in_condition(r, r->error))
        report(r, token->span, SAY(MSG_ASSIGN_FOR_EQUAL, repair_spelling(r, TOKEN_EQUAL)));
    else
        return false;
    return true;
}

// `n > 1 and < 5`.
static bool explain_half_comparison(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    TokenKind join = token[-1].kind;
    if (!token_is_comparison(token->kind) || repair_touches(r, r->error) ||
        (join != TOKEN_AND && join != TOKEN_OR && join != TOKEN_BIT_AND && join != TOKEN_BIT_OR))
        return false;
    report(r, token->span,
           SAY(MSG_HALF_COMPARISON, repair_quote(r, token->span), repair_quote(r, token[-1].span)));
    return true;
}

// `if (a > 1) and (b > 1)`.
static bool explain_split_condition(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    TokenKind meant = foreign_meaning(r->parser->program->languages, repair_quote(r, token->span));
    if (token[-1].kind != TOKEN_RPAREN ||
        !(token_is_binary(token->kind) || token_is_binary(meant)) || !would_fit(r, TOKEN_BEGIN) ||
        !repair_is_in_condition(r, r->error))
        return false;
    report(r, token[-1].span, SAY(MSG_CONDITION_ENDS_EARLY));
    return true;
}

// `int final mark`.
static bool explain_space_in_name(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (r->error < 2 || !token->name || token->starts_line || !token[-1].name ||
        !(is_type_word(token[-2].kind) || token[-2].kind == TOKEN_VAR))
        return false;
    Span span = span_join(token[-1].span, token->span);
    report(r, span, SAY(MSG_SPACE_IN_NAME, repair_quote(r, span)));
    return true;
}

// `f(a; b; c)`.
static bool explain_semicolons_in_list(Recovery *r) {
    if (r->tokens[r->error].kind != TOKEN_SEMICOLON || !would_fit(r, TOKEN_COMMA))
        return false;
    uint32_t end = r->error;
    while (r->tokens[end].kind == TOKEN_SEMICOLON || r->tokens[end].kind == TOKEN_COMMA) {
        if (end + 2 >= r->horizon)
            return false;
        end = value_limit(r, end + 1);
    }
    if (bracket_change(r->tokens[end].kind) >= 0 || end == r->error + 1)
        return false;
    Diagnostic *error = report(r, r->tokens[r->error].span, SAY(MSG_SEMICOLON_FOR_COMMA));
    for (uint32_t at = r->error; at < end; at++)
        if (r->tokens[at].kind == TOKEN_SEMICOLON)
            diag_guess(error, r->tokens[at].span, ",");
    return true;
}

// What is indented after a function's end was meant to be inside it.
static bool explain_early_end(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (token[-1].kind != TOKEN_END || token[-1].is_made_up || token->indent == 0 ||
        token->kind == TOKEN_END || !repair_spelling(r, TOKEN_ENTRY) || would_fit(r, TOKEN_IF) ||
        repair_opener(r, r->error, TOKEN_END) != r->error)
        return false;
    Diagnostic *error =
        report(r, token[-1].span, SAY(MSG_CLOSES_EARLY, repair_quote(r, token[-1].span)));
    diag_note(error, r->tokens[repair_opener(r, r->error - 1, TOKEN_END)].span,
              SAY(MSG_BLOCK_OPENED_HERE));
    return true;
}

static bool is_text(TokenKind kind) {
    return kind == TOKEN_STRING_LITERAL || kind == TOKEN_CHAR_LITERAL;
}

// `"she said "yes" to it"`: what seems to stand between two texts touches both, and is no variable.
static bool explain_inner_quotes(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (!is_text(token[-1].kind) || is_text(token->kind) || repair_is_declared(r, r->error))
        return false;
    Diagnostic *error = NULL;
    for (uint32_t at = r->error; repair_touches(r, at) && starts_operand(r->tokens[at].kind);) {
        uint32_t next = at;
        while (next + 1 < r->horizon && !is_text(r->tokens[next].kind) &&
               !r->tokens[next].starts_line)
            next++;
        if (!is_text(r->tokens[next].kind) || !repair_touches(r, next))
            break;
        Span quote = {r->tokens[at].span.start - 1, r->tokens[at].span.start};
        if (at == r->error)
            error = report(r, quote, SAY(MSG_QUOTE_IN_TEXT, repair_quote(r, quote)));
        diag_guess(error, span_at(quote.start), "\\");
        diag_guess(error, span_at(r->tokens[next].span.start), "\\");
        at = next + 1;
    }
    return error != NULL;
}

// `print(Good morning)`: words in brackets, of which the first is not the program's.
static bool explain_bare_words(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (r->error < 2 || token[-2].kind != TOKEN_LPAREN || !token[-1].name ||
        !(token->name || *repair_word(r, r->error)) || repair_is_declared(r, r->error - 1))
        return false;
    uint32_t closer = repair_closer(r, r->error - 2);
    TokenKind heading = r->tokens[repair_statement_start(r, r->error)].kind;
    if (closer < r->error || (heading != TOKEN_PRINT && heading != TOKEN_PRINT_LINE))
        return false;
    for (uint32_t at = r->error; at < closer; at++)
        if (is_text(r->tokens[at].kind) || r->tokens[at].starts_line)
            return false;
    Span words = {token[-2].span.end, r->tokens[closer].span.start};
    Diagnostic *error = report(r, words, SAY(MSG_TEXT_WITHOUT_QUOTES));
    diag_guess(diag_guess(error, span_at(words.start), "\""), span_at(words.end), "\"");
    return true;
}

static bool lacks_operator_before(const Recovery *r, uint32_t at) {
    const Lexeme *token = &r->tokens[at];
    return token_ends_operand(token[-1].kind) && starts_operand(token->kind) &&
           !token->starts_line && !(token->kind == TOKEN_LPAREN && token[-1].name);
}

// The edit is shown only among plain values: beside arithmetic, a join may need brackets too.
static void join_values(Recovery *r, Diagnostic *error, TokenKind join) {
    uint32_t end = value_limit(r, r->error);
    for (uint32_t at = repair_statement_start(r, r->error); at < end; at++)
        if (token_is_binary(r->tokens[at].kind) &&
            !(r->tokens[at].kind == join &&
              (is_text(r->tokens[at - 1].kind) || is_text(r->tokens[at + 1].kind))))
            return;
    for (uint32_t at = r->error; at < end; at++)
        if (lacks_operator_before(r, at))
            diag_guess(error, (Span){r->tokens[at - 1].span.end, r->tokens[at].span.start},
                       string_format(r->parser->arena, " %s ", repair_spelling(r, join)));
}

static bool explain_missing_operator(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    if (!lacks_operator_before(r, r->error) || !would_fit(r, TOKEN_PLUS))
        return false;
    Span gap = span_at(token[-1].span.end);
    const char *left = repair_quote(r, token[-1].span), *right = repair_quote(r, token->span);
    TokenKind join = foreign_join(r->parser->language);
    if (!is_text(token[-1].kind) && !is_text(token->kind)) {
        bool may_be_comma = would_fit(r, TOKEN_COMMA) && !would_fit(r, TOKEN_SEMICOLON);
        Diagnostic *error = report(
            r, gap,
            SAY(may_be_comma ? MSG_MISSING_OPERATOR_OR_COMMA : MSG_MISSING_OPERATOR, left, right));
        if (token->kind == TOKEN_LPAREN || token[-1].kind == TOKEN_RPAREN)
            diag_help(error, SAY(MSG_PRODUCT_NEEDS_SIGN, repair_spelling(r, TOKEN_TIMES)));
    } else if (join == TOKEN_INVALID) {
        diag_help(report(r, gap, SAY(MSG_CANNOT_JOIN, r->parser->language->title, left, right)),
                  SAY(MSG_PRINT_APART, repair_spelling(r, TOKEN_PRINT)));
    } else {
        TokenKind heading = r->tokens[repair_statement_start(r, r->error)].kind;
        bool prints = heading == TOKEN_PRINT || heading == TOKEN_PRINT_LINE;
        Diagnostic *error =
            report(r, gap, SAY(MSG_MISSING_JOIN, repair_spelling(r, join), left, right));
        if (prints ? rules_print(&r->parser->language->rules, heading)->takes_many
                   : !would_fit(r, TOKEN_SEMICOLON) && would_fit(r, TOKEN_COMMA))
            diag_help(error, SAY(MSG_OR_SEPARATE_VALUES));
        else
            join_values(r, error, join);
    }
    return true;
}

// Where a bracket is missing, that is the likelier cause of most of these.
bool explain_slip(Recovery *r) {
    if (r->error == 0 || r->error + 2 >= r->count)
        return false;
    return explain_early_end(r) || explain_inner_quotes(r) ||
           (repair_is_line_balanced(r) &&
            (explain_separators(r) || explain_inner_increment(r) || explain_reversed_shorthand(r) ||
             explain_equal_signs(r) || explain_semicolons_in_list(r) || explain_bare_words(r) ||
             explain_split_condition(r) || explain_space_in_name(r) || explain_half_comparison(r) ||
             explain_missing_operator(r)));
}
