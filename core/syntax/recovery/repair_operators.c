// Another language's operators are replaced all at once in their expression, with the brackets that
// keep the grouping they have there. An index or an argument is an expression of its own.
#include "core/syntax/recovery/foreign_words.h"
#include "core/syntax/recovery/grouping.h"
#include "core/syntax/recovery/repair.h"

enum { MOST_TERMS = 256 };

// An operator, a bracket that groups, or an operand with its indexes or arguments.
typedef struct WrittenTerm {
    uint32_t at, end;
    WrittenOperator op;      // Only an operator has a text. An operand's kind is TOKEN_INVALID.
    unsigned opens, closes;  // The brackets to add before and after it.
} WrittenTerm;

typedef struct Regrouping {
    Recovery *recovery;
    WrittenTerm terms[MOST_TERMS];
    uint32_t count, next;
    OperatorOrigins origins;
} Regrouping;

// The terms from `first` to `last`. `root` is the operator that acts last, if there is one.
typedef struct Subexpression {
    WrittenTerm *first, *last;
    const WrittenTerm *root;
} Subexpression;

static bool is_prefix(TokenKind kind) {
    return kind == TOKEN_NOT || kind == TOKEN_SIGN;
}

static bool can_stand(TokenKind kind, bool follows_operand) {
    return follows_operand ? token_is_binary(kind) : kind == TOKEN_NOT;
}

// The longest operator that starts at `at`. One symbol of another language may be three tokens.
static bool read_operator(const Recovery *r, uint32_t at, bool follows_operand, WrittenTerm *term) {
    const Lexeme *token = &r->tokens[at];
    TokenKind own = token->kind;
    for (uint32_t count = *repair_word(r, at) ? 1 : 3; count > 0; count--) {
        if (at + count >= r->count || (token->name && repair_is_declared(r, at)))
            continue;
        const char *text = repair_quote(r, span_join(token->span, token[count - 1].span));
        TokenKind meant = foreign_meaning(r->parser->program->languages, text);
        bool is_own = count == 1 && can_stand(own, follows_operand) && !token->is_made_up;
        if (!is_own && can_stand(meant, follows_operand)) {
            *term = (WrittenTerm){at, at + count, {meant, text, true}, 0, 0};
            return true;
        }
    }
    if (!follows_operand && (own == TOKEN_MINUS || own == TOKEN_PLUS))
        own = TOKEN_SIGN;
    else if (follows_operand && own == TOKEN_ASSIGN)  // It will have an error of its own.
        own = TOKEN_EQUAL;
    else if (!can_stand(own, follows_operand))
        return false;
    *term = (WrittenTerm){at, at + 1, {own, repair_quote(r, token->span), false}, 0, 0};
    return true;
}

static bool read_operand(const Recovery *r, uint32_t at, WrittenTerm *term) {
    uint32_t end = at;
    while (end + 3 < r->count && r->tokens[end].kind == TOKEN_LPAREN &&
           is_type_word(r->tokens[end + 1].kind) && r->tokens[end + 2].kind == TOKEN_RPAREN)
        end += 3;  // A cast.
    if (end == at && r->tokens[at].kind == TOKEN_LPAREN) {
        *term = (WrittenTerm){at, at + 1, {TOKEN_LPAREN, "", false}, 0, 0};
        return true;
    }
    if (!starts_operand(r->tokens[end].kind))
        return false;
    end += r->tokens[end].kind != TOKEN_LPAREN;
    while (end < r->count && bracket_change(r->tokens[end].kind) > 0) {
        uint32_t closer = repair_closer(r, end);
        if (closer == end)
            return false;
        end = closer + 1;
    }
    *term = (WrittenTerm){at, end, {TOKEN_INVALID, "", false}, 0, 0};
    return end < r->count;
}

// Whether the `(` at `at` is part of a value, and not of a call or a statement.
static bool groups(const Recovery *r, uint32_t at) {
    TokenKind before = at > 0 ? r->tokens[at - 1].kind : TOKEN_INVALID;
    return token_is_binary(before) || bracket_change(before) > 0 || before == TOKEN_NOT ||
           before == TOKEN_ASSIGN || before == TOKEN_COMMA || before == TOKEN_RETURN;
}

static uint32_t expression_start(const Recovery *r, uint32_t at) {
    for (; at > 0; at--) {
        TokenKind kind = r->tokens[at - 1].kind;
        if (bracket_change(kind) < 0)
            at = repair_opener(r, at - 1, kind) + 1;
        else if (kind == TOKEN_LPAREN
                     ? !groups(r, at - 1)
                     : !(starts_operand(kind) || token_is_binary(kind) || kind == TOKEN_NOT))
            break;
    }
    return at;
}

// False unless the terms make a whole expression, which includes the token at `within`.
static bool read_terms(Regrouping *g, uint32_t within) {
    const Recovery *r = g->recovery;
    uint32_t at = expression_start(r, within);
    int open = 0;
    for (bool follows_operand = false; g->count < MOST_TERMS && at < r->count;) {
        WrittenTerm *term = &g->terms[g->count];
        bool is_operator = read_operator(r, at, follows_operand, term);
        const Lexeme *token = &r->tokens[at];
        if (follows_operand && open > 0 && token->kind == TOKEN_RPAREN) {
            *term = (WrittenTerm){at, at + 1, {TOKEN_RPAREN, "", false}, 0, 0};
        } else if (follows_operand && !is_operator) {
            bool goes_on = starts_operand(token->kind) || token->kind == TOKEN_INVALID;
            return at > within && open == 0 && (token->starts_line || !goes_on);
        } else if (!is_operator && !read_operand(r, at, term)) {
            return false;
        }
        open += bracket_change(term->op.kind);
        follows_operand = !is_operator && term->op.kind != TOKEN_LPAREN;
        at = term->end;
        g->count++;
    }
    return false;
}

static void enclose(Subexpression part) {
    part.first->opens++;
    part.last->closes++;
}

// Reads what the operator `before` takes on its right, as its origins group it. Each part that this
// language would group otherwise gets brackets.
static Subexpression read_group(Regrouping *g, const WrittenTerm *before) {
    const Precedence *local = g->origins.local->printer->precedence;
    WrittenTerm *first = &g->terms[g->next++];
    Subexpression group = {first, first, NULL};
    if (is_prefix(first->op.kind))
        group = (Subexpression){first, read_group(g, first).last, first};
    if (first->op.kind == TOKEN_LPAREN) {
        read_group(g, NULL);
        group.last = &g->terms[g->next++];
    }
    while (g->next < g->count && g->terms[g->next].op.kind != TOKEN_RPAREN) {
        const WrittenTerm *op = &g->terms[g->next];
        if (before && origins_take_left(&g->origins, &before->op, &op->op))
            break;
        if (group.root && !precedence_takes_left(local, group.root->op.kind, op->op.kind))
            enclose(group);
        g->next++;
        group = (Subexpression){first, read_group(g, op).last, op};
    }
    if (before && group.root && precedence_takes_left(local, before->op.kind, group.root->op.kind))
        enclose(group);
    return group;
}

// Of the operator itself, wherever it stands. `&` joins text in one language and bits in another,
// and `^` is C's exclusive or, which nobody who writes `x ^ 2` means.
static bool has_one_meaning(const Recovery *r, const WrittenTerm *term) {
    TokenKind next = r->tokens[term->end].kind;
    if (string_equal(term->op.text, "^"))
        return next == TOKEN_INT_LITERAL || next == TOKEN_FLOAT_LITERAL;
    // Where `+` joins, it also adds.
    return !string_equal(term->op.text, "&") && term->op.kind != TOKEN_CONCAT;
}

static bool may_fail_or_act(const Recovery *r, const WrittenTerm *term) {
    TokenKind op = term->op.kind;
    if (op == TOKEN_DIVIDE || op == TOKEN_QUOTIENT || op == TOKEN_REMAINDER)
        return !token_is_literal(r->tokens[term->end].kind);
    return op == TOKEN_INVALID && r->tokens[term->at].name && term->end > term->at + 1;
}

// A `&&` or `||` that may be guarding what follows it, in a language that always runs both sides.
static const WrittenTerm *find_lost_guard(const Regrouping *g) {
    const WrittenTerm *guard = NULL;
    if (g->recovery->parser->language->rules.short_circuit)
        return NULL;
    for (const WrittenTerm *term = g->terms; term < g->terms + g->count; term++) {
        if (guard && may_fail_or_act(g->recovery, term))
            return guard;
        if (string_equal(term->op.text, "&&") || string_equal(term->op.text, "||"))
            guard = term;
    }
    return NULL;
}

// Returns whether it added brackets.
static bool edit_terms(const Regrouping *g, Diagnostic *error) {
    Recovery *r = g->recovery;
    bool has_brackets = false;
    for (const WrittenTerm *term = g->terms; term < g->terms + g->count; term++) {
        Span span = span_join(r->tokens[term->at].span, r->tokens[term->end - 1].span);
        TokenKind kind = foreign_local_kind(r->parser->language, term->op.kind);
        for (unsigned i = 0; i < term->opens; i++)
            diag_fix(error, span_at(span.start), "(");
        if (term->op.is_foreign && kind != TOKEN_INVALID &&
            (kind == term->op.kind || term->op.kind == TOKEN_CONCAT)) {
            const char *local = repair_spelling(r, kind);
            diag_fix(error, span, foreign_spaced(r->parser->diagnostics, span, local));
            error->is_guess |= !has_one_meaning(r, term);
            r->tokens[term->at].is_explained = true;
        }
        for (unsigned i = 0; i < term->closes; i++)
            diag_fix(error, span_at(span.end), ")");
        has_brackets |= term->opens > 0;
    }
    return has_brackets;
}

void repair_regroup(Recovery *r, Diagnostic *error, uint32_t at) {
    const Language *language = r->parser->language;
    Regrouping g = {.recovery = r};
    if (!language->printer || !read_terms(&g, at)) {
        error->is_guess = true;
        return;
    }
    WrittenOperator operators[MOST_TERMS];
    uint32_t count = 0;
    for (uint32_t i = 0; i < g.count; i++)
        if (*g.terms[i].op.text)
            operators[count++] = g.terms[i].op;
    g.origins =
        origins_of(r->parser->arena, language, r->parser->program->languages, operators, count);
    read_group(&g, NULL);
    error->edits.count = 0;
    error->is_guess = g.origins.disagree;
    bool has_brackets = edit_terms(&g, error);
    const WrittenTerm *guard = find_lost_guard(&g);
    if (guard) {
        error->edits.count = 0;
        diag_help(error, SAY(MSG_GUARD_IS_LOST, guard->op.text, repair_spelling(r, guard->op.kind),
                             repair_spelling(r, TOKEN_IF)));
    } else if (has_brackets) {
        diag_help(error, SAY(MSG_BRACKETS_KEEP_GROUPING, language->title));
    } else if (g.origins.disagree) {
        diag_help(error, SAY(MSG_CHECK_GROUPING));
    }
}
