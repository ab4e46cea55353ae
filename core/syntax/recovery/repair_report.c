// From a repair of the tokens to a message, and an edit of the text.
#include "core/syntax/recovery/expected.h"
#include "core/syntax/recovery/foreign_words.h"
#include "core/syntax/recovery/repair.h"

#include <ctype.h>

static const Source *source_of(const Recovery *r) {
    return r->parser->diagnostics->source;
}

static Span dropped_span(const Recovery *r, const Splice *splice) {
    return span_join(r->tokens[splice->at].span, r->tokens[splice->at + splice->dropped - 1].span);
}

// Just after the token before `at`.
static Span gap_before(const Recovery *r, uint32_t at) {
    return span_at(at > 0 ? r->tokens[at - 1].span.end : r->tokens[0].span.start);
}

static Diagnostic *report(const Recovery *r, Span span, Say say) {
    return diag_error(r->parser->diagnostics, span, say);
}

static void edit(const Recovery *r, Diagnostic *error, Span span, const char *text) {
    diag_fix(error, span, foreign_spaced(r->parser->diagnostics, span, text));
}

// The blanks that start the line of a token.
static const char *indentation(const Recovery *r, uint32_t at) {
    Source *source = r->parser->diagnostics->source;
    uint32_t start = source_line(source, source_line_of(source, r->tokens[at].span.start)).start;
    return source_slice(source,
                        (Span){start, start + (uint32_t)strspn(source->text + start, " \t")});
}

ASSERT_ENUM_ORDER(TOKEN_LPAREN, TOKEN_RPAREN, TOKEN_LBRACKET, TOKEN_RBRACKET, TOKEN_BEGIN,
                  TOKEN_END, TOKEN_COMMA, TOKEN_SEMICOLON, TOKEN_COLON);

// `opener` is the token on whose line the block of an inserted end starts.
static void edit_splice(const Recovery *r, Diagnostic *error, const Splice *splice,
                        uint32_t opener) {
    Text text = {.arena = r->parser->arena};
    Span span = splice->dropped ? dropped_span(r, splice) : gap_before(r, splice->at);
    for (uint32_t i = 0; i < splice->count; i++) {
        TokenKind kind = splice->kinds[i];
        if (!repair_spelling(r, kind))
            return;
        Span block = {r->tokens[opener].span.start, span.start};
        bool is_last = kind == TOKEN_END_PROGRAM;
        TokenKind next = r->tokens[splice->at].kind;
        if (splice->dropped > 0 || bracket_change(kind) < 0 || splice->at == 0) {
            text_add(&text, repair_spelling(r, kind));
            continue;
        }
        if (kind == TOKEN_END && (next == TOKEN_ELSE || next == TOKEN_ELSE_IF)) {
            diag_fix(error, span_at(r->tokens[splice->at].span.start),
                     string_format(r->parser->arena, "%s ", repair_spelling(r, kind)));
            return;
        }
        if (is_last || (kind == TOKEN_END && source_has_line_end(source_of(r), block)))
            text_format(&text, "\n%s", is_last ? "" : indentation(r, opener));
        else if (bracket_change(kind) > 0 && !r->tokens[splice->at].starts_line)
            span = span_at(r->tokens[splice->at].span.start);
        else if (kind < TOKEN_COMMA || kind > TOKEN_COLON)
            text_char(&text, ' ');
        text_add(&text, repair_spelling(r, kind));
    }
    edit(r, error, span, text_string(&text));
}

static Diagnostic *report_stray(Recovery *r, uint32_t at) {
    const char *written = repair_quote(r, r->tokens[at].span);
    const char *power = repair_spelling(r, TOKEN_POWER);
    Diagnostic *error = report(r, r->tokens[at].span,
                               SAY(MSG_STRAY_CHARACTER, written, r->parser->language->title));
    if (string_equal(written, "%") && repair_touches(r, at) &&
        token_is_literal(r->tokens[at - 1].kind))
        return diag_help(error, SAY(MSG_PERCENT_BY_HAND));
    if (!string_equal(written, "\u00B2") && !string_equal(written, "\u00B3"))
        return error;
    return diag_help(
        error, power ? SAY(MSG_OWN_FORM_IS_LIKE, string_format(r->parser->arena, "x %s 2", power))
                     : SAY(MSG_POWER_BY_HAND));
}

static Diagnostic *report_expected(Recovery *r, uint32_t at, Span span) {
    const Lexeme *token = &r->tokens[at];
    if (token->kind == TOKEN_INVALID)
        return report_stray(r, at);
    return report(r, span,
                  SAY(MSG_EXPECTED, describe_expected(r->parser, &r->trial, token->before),
                      describe_token(r->parser, &(Token){token->kind, token->span, {NULL}})));
}

Diagnostic *report_unexpected(Recovery *r) {
    const Lexeme *token = &r->tokens[r->error];
    bool is_cut_short = token->starts_line && repair_statement_start(r, r->error) < r->error;
    return report_expected(r, r->error, is_cut_short ? gap_before(r, r->error) : token->span);
}

// A blind edit is shown only if it is to punctuation: any other would put words in the student's
// mouth, or take them out, for no better reason than that the result parses.
static bool is_punctuation_mark(TokenKind kind) {
    return kind >= TOKEN_LPAREN && kind <= TOKEN_COLON;
}

// In `(a + b / 2`, each place for the `)` gives another value.
static bool has_several_places(const Recovery *r, uint32_t opener, uint32_t end) {
    unsigned gaps = 0;
    int open = 0;
    for (uint32_t at = opener + 1; at < end; at++) {
        open += bracket_change(r->tokens[at].kind);
        gaps += open == 0 && token_is_binary(r->tokens[at].kind);
    }
    return gaps > 1 ||
           (gaps == 1 && opener > 0 &&
            (r->tokens[opener - 1].name || token_is_binary(r->tokens[opener - 1].kind)));
}

static Diagnostic *report_insertion(Recovery *r, const Repair *repair) {
    const Splice *splice = &repair->first;
    TokenKind kind = splice->kinds[0];
    const char *spelling = repair_spelling(r, kind);
    Span gap = gap_before(r, splice->at);
    uint32_t opener = is_closer(kind) ? repair_opener(r, splice->at, kind) : splice->at;
    Diagnostic *error;
    if (kind == TOKEN_SEMICOLON)
        error = report(r, gap, SAY(MSG_MISSING_SEMICOLON));
    else if (kind == TOKEN_BEGIN)
        error = report(r, gap, SAY(MSG_MISSING_BEGIN, spelling));
    else if (kind == TOKEN_END)
        error = report(r, gap, SAY(MSG_MISSING_END, spelling));
    else if (is_closer(kind))
        error = report(r, gap, SAY(MSG_MISSING_CLOSER, spelling, repair_spelling(r, kind - 1)));
    else if (is_opener(kind))
        error = report(r, gap, SAY(MSG_MISSING_OPENER, spelling, repair_spelling(r, kind + 1)));
    else if (kind == TOKEN_END_PROGRAM)
        error = report(r, gap, SAY(MSG_MISSING_END_PROGRAM, spelling));
    else
        error = report_unexpected(r);
    if (opener != splice->at)
        diag_note(error, r->tokens[opener].span,
                  SAY(kind == TOKEN_END ? MSG_BLOCK_OPENED_HERE : MSG_BRACKET_OPENED_HERE));
    TokenKind next = r->tokens[splice->at].kind;
    if (kind == TOKEN_END && next != TOKEN_ELSE && next != TOKEN_ELSE_IF && layout_is_flat(r))
        return diag_help(error, SAY(MSG_INDENT_TO_PLACE_END));
    if (!repair->is_sure && bracket_change(kind) < 0 && has_several_places(r, opener, splice->at))
        return diag_help(error, SAY(MSG_PLACE_THE_BRACKET));
    bool has_one_place = kind == TOKEN_SEMICOLON ? r->tokens[splice->at].starts_line
                                                 : kind != TOKEN_COMMA && bracket_change(kind) <= 0;
    if (repair->is_sure || (is_punctuation_mark(kind) && has_one_place) ||
        kind == TOKEN_END_PROGRAM)
        edit_splice(r, error, splice, opener);
    return error;
}

static Diagnostic *report_enclosure(Recovery *r, const Repair *repair) {
    const Splice *first = &repair->first;
    TokenKind opener = first->kinds[0];
    Span span = first->dropped ? dropped_span(r, first) : gap_before(r, first->at);
    bool drops_semicolon = opener == TOKEN_BEGIN && first->dropped > 0;
    Message message = drops_semicolon         ? MSG_SEMICOLON_FOR_BLOCK
                      : opener == TOKEN_BEGIN ? MSG_MISSING_BLOCK
                                              : MSG_MISSING_BRACKETS;
    Diagnostic *error =
        report(r, span, SAY(message, repair_spelling(r, opener), repair_spelling(r, opener + 1)));
    if (opener == TOKEN_BEGIN && !drops_semicolon && !repair->is_sure)
        return error;  // Where the body ends is not known.
    if (drops_semicolon)
        diag_fix(error, span, string_format(r->parser->arena, " %s", repair_spelling(r, opener)));
    else
        edit_splice(r, error, first, first->at);
    edit_splice(r, error, &repair->second, first->at - (first->at > 0));
    return error;
}

static Diagnostic *report_deletion(Recovery *r, const Repair *repair) {
    const Splice *splice = &repair->first;
    TokenKind kind = r->tokens[splice->at].kind;
    Span span = dropped_span(r, splice);
    bool is_early = kind == TOKEN_END && splice->at < r->error &&
                    repair_opener(r, splice->at, kind) != splice->at;
    Message closes = is_early ? MSG_CLOSES_EARLY : MSG_CLOSES_NOTHING;
    Diagnostic *error = is_closer(kind) ? report(r, span, SAY(closes, repair_quote(r, span)))
                        : kind == TOKEN_SEMICOLON ? report(r, span, SAY(MSG_EXTRA_SEMICOLON))
                                                  : report_unexpected(r);
    bool is_doubled = r->tokens[splice->at + 1].kind == kind ||
                      (splice->at > 0 && r->tokens[splice->at - 1].kind == kind);
    if (!is_punctuation_mark(kind) || (kind == TOKEN_COMMA && !is_doubled))
        return error;
    if (bracket_change(kind) < 0 && token_is_binary(r->tokens[splice->at + 1].kind))
        return diag_help(error, SAY(MSG_OPENER_MAY_BE_MISSING, repair_spelling(r, kind - 1)));
    edit(r, error, span, "");
    if (repair->second.dropped > 0)
        edit(r, error, dropped_span(r, &repair->second), "");
    return error;
}

// The name at `at` is followed by the brackets of what it prints.
static void end_line(Recovery *r, Diagnostic *error, uint32_t at) {
    uint32_t closer = repair_closer(r, at + 1);
    if (closer == at + 1)
        error->edits.count = 0;
    else
        foreign_end_line(error, r->parser->language,
                         span_join(r->tokens[at].span, r->tokens[closer].span));
    diag_help(error, SAY(MSG_END_LINE_BY_HAND, repair_spelling(r, TOKEN_PRINT)));
}

static Diagnostic *report_foreign(Recovery *r, const Repair *repair) {
    Span span = dropped_span(r, &repair->first);
    bool is_block = repair->meant == TOKEN_BEGIN || repair->meant == TOKEN_END;
    if (is_block && r->foreign_block) {
        edit(r, r->foreign_block, span, repair_spelling(r, repair->meant));
        return NULL;
    }
    const Lexeme *token = &r->tokens[repair->first.at];
    if (repair->meant == TOKEN_AND && string_equal(repair_quote(r, span), "&") &&
        (token[-1].kind == TOKEN_STRING_LITERAL || token[1].kind == TOKEN_STRING_LITERAL))
        return foreign_report(r->parser->diagnostics, r->parser->language, span, TOKEN_CONCAT);
    Diagnostic *error =
        foreign_report(r->parser->diagnostics, r->parser->language, span, repair->meant);
    if (is_block)
        r->foreign_block = error;
    if (!error || error->edits.count == 0)
        return error;
    if (token_is_binary(repair->meant) || repair->meant == TOKEN_NOT)
        repair_regroup(r, error, repair->first.at);
    else if (repair->meant == TOKEN_PRINT_LINE && !foreign_can_end_line(r->parser->language))
        end_line(r, error, repair->first.at);
    return error;
}

// The token after the value that starts at `at`. Sets `is_compound` if it has an operator.
static uint32_t value_end(const Recovery *r, uint32_t at, bool *is_compound) {
    int open = 0;
    for (uint32_t first = at; at + 1 < r->count; at++) {
        const Lexeme *token = &r->tokens[at];
        bool follows_operand = at > first && token_ends_operand(token[-1].kind);
        open += bracket_change(token->kind);
        if (open < 0 || is_boundary(token->kind) ||
            (open == 0 && (token->kind == TOKEN_COMMA || (token->starts_line && follows_operand &&
                                                          !token_is_binary(token->kind)))))
            break;
        *is_compound |= open == 0 && follows_operand && bracket_change(token->kind) == 0;
    }
    return at;
}

static Diagnostic *report_shorthand(Recovery *r, const Repair *repair) {
    uint32_t at = repair->first.at;
    bool is_prefix = repair->target > at, is_compound = false;
    Span op = dropped_span(r, &repair->first);
    Span target =
        span_join(r->tokens[repair->target].span, r->tokens[is_prefix ? at + 2 : at - 1].span);
    const char *variable = source_slice(source_of(r), target);
    const char *start = string_format(r->parser->arena, "%s = %s %s ", variable, variable,
                                      repair_quote(r, r->tokens[at].span));
    Diagnostic *error =
        report(r, op, SAY(MSG_NO_SHORTHAND, r->parser->language->title, repair_quote(r, op)));
    if (r->tokens[at + 1].kind != TOKEN_ASSIGN)
        return diag_fix(error, is_prefix ? span_join(op, target) : span_join(target, op),
                        string_format(r->parser->arena, "%s1", start));
    uint32_t end = value_end(r, at + 2, &is_compound);
    diag_fix(error, (Span){target.start, r->tokens[at + 2].span.start},
             string_format(r->parser->arena, "%s%s", start, is_compound ? "(" : ""));
    return is_compound ? diag_fix(error, gap_before(r, end), ")") : error;
}

static Diagnostic *report_reserved(Recovery *r, const Lexeme *token) {
    if (r->used_as_name[token->kind])
        return NULL;
    r->used_as_name[token->kind] = true;
    Say say = SAY(MSG_RESERVED_AS_NAME, repair_quote(r, token->span), r->parser->language->title);
    return diag_help(report(r, token->span, say), SAY(MSG_CHOOSE_ANOTHER_NAME));
}

static Diagnostic *report_hyphen(Recovery *r, const Splice *splice) {
    Name *name = r->tokens[splice->at].name;
    if (name->reported)
        return NULL;
    name->reported = true;
    Text joined = {.arena = r->parser->arena};
    for (uint32_t i = 0; i < splice->dropped; i += 2) {
        const char *part = repair_word(r, splice->at + i);
        text_format(&joined, "%c%s", i > 0 ? toupper((unsigned char)*part) : *part, part + 1);
    }
    Span span = dropped_span(r, splice);
    return diag_help(report(r, span, SAY(MSG_HYPHENATED_NAME, repair_quote(r, span))),
                     SAY(MSG_WRITE_AS_ONE_WORD, text_string(&joined)));
}

static Diagnostic *report_decimal_comma(Recovery *r, const Splice *splice) {
    Diagnostic *error = report(r, dropped_span(r, splice), SAY(MSG_COMMA_FOR_POINT));
    if (!repair_stores_in_integer(r, splice->at) || !repair_spelling(r, TOKEN_FLOAT))
        return diag_fix(error, r->tokens[splice->at + 1].span, ".");
    return diag_help(error, SAY(MSG_INTEGER_DROPS_DECIMALS, repair_spelling(r, TOKEN_INT),
                                repair_spelling(r, TOKEN_FLOAT)));
}

static Diagnostic *report_skip(Recovery *r, const Splice *splice) {
    const Lexeme *first = &r->tokens[splice->at];
    const Language *language = r->parser->language;
    TokenKind meant = repair_foreign_start(r, splice->at);
    if (meant == TOKEN_INVALID)
        return report_unexpected(r);
    Diagnostic *error = foreign_report(r->parser->diagnostics, language, first->span, meant);
    if (error && error->message == MSG_FOREIGN_SPELLING) {
        error->edits.count = 0;
        diag_help(error, SAY(MSG_REST_DIFFERS, language->title));
    }
    return error;
}

static Diagnostic *describe_repair(Recovery *r, const Repair *repair) {
    const Splice *splice = &repair->first;
    const Lexeme *token = &r->tokens[splice->at];
    Diagnostic *error = NULL;
    switch (repair->kind) {
    case REPAIR_INSERT: return report_insertion(r, repair);
    case REPAIR_DELETE: return report_deletion(r, repair);
    case REPAIR_ENCLOSE: return report_enclosure(r, repair);
    case REPAIR_RESERVED: return report_reserved(r, token);
    case REPAIR_FOREIGN: return report_foreign(r, repair);
    case REPAIR_SHORTHAND: return report_shorthand(r, repair);
    case REPAIR_SKIP: return report_skip(r, splice);
    case REPAIR_RESPELL:
        return foreign_report_misspelt(r->parser->diagnostics, r->parser->language, token->span,
                                       splice->kinds[0]);
    case REPAIR_SPLIT: {
        Span gap = span_at(token->span.start + repair->split);
        const char *opener = repair_spelling(r, splice->kinds[1]);
        Say say = SAY(MSG_MISSING_OPENER, opener, repair_spelling(r, splice->kinds[1] + 1));
        return diag_fix(report(r, gap, say), gap, opener);
    }
    case REPAIR_HYPHEN: return report_hyphen(r, splice);
    case REPAIR_DECIMAL_COMMA: return report_decimal_comma(r, splice);
    case REPAIR_COMPARISON:
        error = report(r, token->span, SAY(MSG_ASSIGN_FOR_EQUAL, repair_spelling(r, TOKEN_EQUAL)));
        break;
    case REPAIR_REPLACE: error = report_unexpected(r); break;
    }
    if (repair->kind != REPAIR_REPLACE ||
        (is_punctuation_mark(token->kind) && is_punctuation_mark(splice->kinds[0])))
        edit_splice(r, error, splice, splice->at);
    return error;
}

void report_repair(Recovery *r, const Repair *repair) {
    if (repair->kind == REPAIR_FOREIGN && r->tokens[repair->first.at].is_explained)
        return;
    Diagnostic *error = describe_repair(r, repair);
    if (error && !repair->is_sure)
        error->is_guess = true;
}
