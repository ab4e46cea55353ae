#include "tools/lsp/patching.h"

enum {
    LONGEST_DETOUR = 48,  // In made-up tokens, except at the end of the file.
    LONGEST_LOOK = 64,    // In tokens of one line.
    STEPS_TO_CLOSE = 8,   // At most, for each entry of the stack.
};

typedef struct Patcher {
    const Source *source;
    Simulation kept, trial;
    const Token *tokens;
    uint32_t count;
    int spare_ends;              // How many more blocks the file closes than it opens.
    uint32_t depth, lent_depth;  // Of blocks: now, and inside the one that `lend_block` opened.
    Patched result;
} Patcher;

static bool fits(const Patcher *p, const ParseStack *stack, TokenKind kind) {
    return simulate_token(&p->trial, stack, kind, 0) != NULL;
}

static bool all_fit(const Patcher *p, const ParseStack *stack, uint32_t first, uint32_t end) {
    for (uint32_t i = first; stack && i < end; i++)
        stack = simulate_token(&p->trial, stack, p->tokens[i].kind, 0);
    return stack != NULL;
}

static bool is_between_functions(const Patcher *p, const ParseStack *stack) {
    return fits(p, stack, TOKEN_ENTRY) && fits(p, stack, TOKEN_FUNCTION);
}

// The token that leads soonest towards the end of the program. TOKEN_EOF if none does.
static TokenKind way_out(const Patcher *p, const ParseStack *stack) {
    static const TokenKind best_first[] = {
        TOKEN_END_PROGRAM, TOKEN_RPAREN,      TOKEN_RBRACKET, TOKEN_SEMICOLON, TOKEN_END,
        TOKEN_BEGIN,       TOKEN_INT_LITERAL, TOKEN_NAME,     TOKEN_ASSIGN,    TOKEN_COLON,
        TOKEN_FROM,        TOKEN_TO,          TOKEN_COMMA,    TOKEN_LPAREN,    TOKEN_INT};
    if (fits(p, stack, TOKEN_EOF))
        return TOKEN_EOF;
    if (is_between_functions(p, stack))
        return TOKEN_ENTRY;
    for (size_t i = 0; i < COUNT_OF(best_first); i++)
        if (fits(p, stack, best_first[i]))
            return best_first[i];
    for (TokenKind kind = TOKEN_NAME; kind < p->trial.grammar->token_count; kind++)
        if (fits(p, stack, kind))
            return kind;
    return TOKEN_EOF;
}

// How many steps of the way out it takes for the tokens from `first` to `end` to fit. 0 if none do.
static uint32_t detour_length(const Patcher *p, const ParseStack *stack, uint32_t first,
                              uint32_t end) {
    TokenKind next = p->tokens[first].kind;
    bool is_last = next == TOKEN_EOF || next == TOKEN_END_PROGRAM;
    uint32_t most = LONGEST_DETOUR + (is_last ? STEPS_TO_CLOSE * stack->depth : 0), second_best = 0;
    for (uint32_t steps = 1; steps <= most; steps++) {
        TokenKind kind = way_out(p, stack);
        if (kind == TOKEN_EOF || (kind == TOKEN_ENTRY && !is_last))
            break;
        stack = simulate_token(&p->trial, stack, kind, 0);

        if (!all_fit(p, stack, first, end))
            continue;
        // A block that is made up and left open would take the end of the one around it.
        if (kind != TOKEN_BEGIN || p->spare_ends > 0)
            return steps;
        second_best = second_best ? second_best : steps;
    }
    return second_best;
}

static bool take(Patcher *p, Token token) {
    const ParseStack *next = simulate_token(&p->kept, p->result.stack, token.kind, 0);
    if (!next)
        return false;
    p->result.stack = next;
    if (token.kind == TOKEN_END && p->depth == p->lent_depth)
        p->lent_depth = 0;
    p->depth += (token.kind == TOKEN_BEGIN) - (token.kind == TOKEN_END);
    VEC_PUSH(p->kept.arena, p->result.tokens, token);
    return true;
}

static bool starts_line(const Patcher *p, uint32_t at) {
    return at == 0 || source_has_line_end(
                          p->source, (Span){p->tokens[at - 1].span.end, p->tokens[at].span.start});
}

static void note_if_block(Patcher *p, TokenKind kind, uint32_t at) {
    if (kind == TOKEN_BEGIN || kind == TOKEN_END)
        VEC_PUSH(p->kept.arena, p->result.guessed_blocks, p->tokens[at].span);
}

// A made-up block lasts up to the next real token, so that the blank lines before that are in it.
static void make_up(Patcher *p, TokenKind kind, uint32_t before) {
    const Token *next = &p->tokens[before];
    uint32_t place = before > 0 ? next[-1].span.end : 0;
    if (kind == TOKEN_END)
        place = next->kind == TOKEN_EOF ? p->source->length : next->span.start;
    if (p->result.tokens.count > 0 && VEC_LAST(p->result.tokens).span.end > place)
        place = VEC_LAST(p->result.tokens).span.end;
    take(p, (Token){.kind = kind, .span = span_at(place)});
    note_if_block(p, kind, before - (before > 0));
    p->spare_ends += (kind == TOKEN_END) - (kind == TOKEN_BEGIN);
}

static void note_patch(Patcher *p, uint32_t at) {
    VEC_PUSH(p->kept.arena, p->result.patches, p->tokens[at].span);
}

static void take_detour(Patcher *p, uint32_t steps, uint32_t before) {
    bool ends_line = before > 0 && (starts_line(p, before) || p->tokens[before].kind == TOKEN_EOF);
    for (uint32_t i = 0; i < steps; i++) {
        TokenKind kind = way_out(p, p->result.stack);
        make_up(p, kind, before);
        if (!ends_line || (kind != TOKEN_SEMICOLON && kind != TOKEN_END))
            note_patch(p, before - ends_line);
    }
}

// A block whose heading was lost is given one, or its end would close another.
static bool give_heading(Patcher *p, uint32_t at) {
    static const TokenKind heading[] = {TOKEN_WHILE, TOKEN_LPAREN, TOKEN_INT_LITERAL, TOKEN_RPAREN};
    const ParseStack *stack = p->result.stack;
    uint32_t steps = 0;
    for (; stack && steps < LONGEST_DETOUR && !fits(p, stack, TOKEN_WHILE); steps++) {
        TokenKind kind = way_out(p, stack);
        stack = kind == TOKEN_EOF ? NULL : simulate_token(&p->trial, stack, kind, 0);
    }
    for (size_t i = 0; stack && i < COUNT_OF(heading); i++)
        stack = simulate_token(&p->trial, stack, heading[i], 0);
    if (!stack || !fits(p, stack, TOKEN_BEGIN) || is_between_functions(p, p->result.stack))
        return false;
    take_detour(p, steps, at);
    for (size_t i = 0; i < COUNT_OF(heading); i++)
        make_up(p, heading[i], at);
    return true;
}

// Whether the tokens from `at` are a function's heading but for the word for "function".
static bool lacks_function_word(const Patcher *p, uint32_t at) {
    uint32_t name = at + token_starts_declaration(p->tokens[at].kind), close = name + 2;
    if (close >= p->count || p->tokens[name + 1].kind != TOKEN_LPAREN || p->depth > 0)
        return false;
    while (close + 2 < p->count && close < at + LONGEST_LOOK &&
           p->tokens[close].kind != TOKEN_RPAREN)
        close++;
    TokenKind after = close + 1 < p->count ? p->tokens[close + 1].kind : TOKEN_EOF;
    const ParseStack *stack = p->result.stack;
    return (name > at || after == TOKEN_BEGIN || after == TOKEN_COLON) &&
           !all_fit(p, stack, at, name + 2) &&
           all_fit(p, simulate_token(&p->trial, stack, TOKEN_FUNCTION, 0), at, name + 2);
}

// A heading that has no block yet is lent one, for the line below it.
static bool lend_block(Patcher *p, uint32_t first, uint32_t end) {
    TokenKind kind = p->tokens[first].kind;
    if (p->spare_ends > 0 || p->lent_depth || kind == TOKEN_END || token_starts_declaration(kind) ||
        !all_fit(p, simulate_token(&p->trial, p->result.stack, TOKEN_BEGIN, 0), first, end))
        return false;
    make_up(p, TOKEN_BEGIN, first);
    note_patch(p, first - 1);
    p->lent_depth = p->depth;
    return true;
}

static void end_lent_block(Patcher *p, uint32_t before) {
    for (uint32_t i = 0; i < LONGEST_DETOUR && p->lent_depth && p->lent_depth == p->depth; i++)
        take_detour(p, 1, before);
}

static void take_anyhow(Patcher *p, uint32_t at) {
    const Token *token = &p->tokens[at];
    if (lacks_function_word(p, at)) {
        make_up(p, TOKEN_FUNCTION, at);
        note_patch(p, at);
    }
    if (take(p, *token))
        return;
    uint32_t steps = detour_length(p, p->result.stack, at, at + 1);
    if (steps > 0)
        take_detour(p, steps, at);
    else if (token->kind == TOKEN_BEGIN)
        give_heading(p, at);
    if (!take(p, *token)) {
        note_patch(p, at);
        note_if_block(p, token->kind, at);
    }
    arena_reset(p->trial.arena);
}

// A line that is right by itself is not read as the rest of an unfinished one above it.
static void begin_line(Patcher *p, uint32_t first) {
    uint32_t end = first + 1;
    while (end < p->count && end < first + LONGEST_LOOK && p->tokens[end].kind != TOKEN_EOF &&
           !starts_line(p, end))
        end++;
    if (!all_fit(p, p->result.stack, first, end) && !lend_block(p, first, end))
        take_detour(p, detour_length(p, p->result.stack, first, end), first);
    arena_reset(p->trial.arena);
}

Patched patch_tokens(Arena *arena, const Language *language, const Source *source,
                     const Token *tokens, uint32_t count) {
    Arena trials = {.exhausted = arena->exhausted};
    Patcher p = {.source = source,
                 .kept = {.grammar = language->syntax.grammar, .arena = arena},
                 .trial = {.grammar = language->syntax.grammar, .arena = &trials},
                 .tokens = tokens,
                 .count = count};
    p.result.stack = simulate_begin(&p.kept);
    for (uint32_t i = 0; i < count; i++)
        p.spare_ends += (tokens[i].kind == TOKEN_END) - (tokens[i].kind == TOKEN_BEGIN);
    for (uint32_t i = 0; i < count; i++) {
        if (starts_line(&p, i) || tokens[i].kind == TOKEN_END)
            end_lent_block(&p, i);
        if (starts_line(&p, i))
            begin_line(&p, i);
        take_anyhow(&p, i);
    }
    arena_free(&trials);
    return p.result;
}
