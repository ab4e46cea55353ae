// Completion: the grammar is asked what may follow the tokens before the cursor.
#include "core/syntax/walk.h"
#include "tools/lsp/declared.h"
#include "tools/lsp/keyword_help.h"
#include "tools/lsp/markup.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/patching.h"
#include "tools/lsp/snippets.h"

#include <ctype.h>

enum { ITEM_FUNCTION = 3, ITEM_VARIABLE = 6, ITEM_KEYWORD = 14, ITEM_SNIPPET = 15 };
enum { FORMAT_SNIPPET = 2 };

#define ITEM_CAPABILITY "textDocument.completion.completionItem."

typedef struct Suggester {
    const LspRequest *request;
    const LspDraft *draft;
    const Token *next;  // The word that is being typed, or else the token after the cursor.
    bool is_in_word;
    Simulation simulation;
    // At the cursor; and after a `;`, if the line above lacks only that. The second may be null.
    const ParseStack *stacks[2];
    Span unborn;  // Declares names that do not exist until the cursor's statement is over.
    bool is_in_loop, is_read_target;
    bool takes_snippets;
    cJSON *list;
    uint32_t count;
} Suggester;

// The tokens end with TOKEN_EOF.
static bool may_follow(const Suggester *s, const Token *tokens) {
    for (size_t i = 0; i < COUNT_OF(s->stacks); i++) {
        const ParseStack *stack = s->stacks[i];
        for (const Token *token = tokens; stack && token->kind != TOKEN_EOF; token++)
            stack = simulate_token(&s->simulation, stack, token->kind, 0);
        if (stack)
            return true;
    }
    return false;
}

// `second` is TOKEN_EOF to ask of one token alone.
static bool may_come(const Suggester *s, TokenKind first, TokenKind second) {
    return may_follow(s, (Token[]){{.kind = first}, {.kind = second}, {.kind = TOKEN_EOF}});
}

// Whether the cursor goes on with what `span` holds.
static bool continues(const Suggester *s, Span span) {
    return !s->stacks[1] && s->next > s->draft->tokens.items && span.start < s->next[-1].span.end &&
           s->next[-1].span.end <= span.end;
}

static void note_loop(Suggester *s, Span body) {
    uint32_t offset = s->request->span.start;
    bool is_open = s->draft->ends_in_block && body.end == s->draft->source->length;
    s->is_in_loop |= body.start < offset && (offset < body.end || is_open);
}

static bool note_surroundings(void *context, Stmt *stmt) {
    Suggester *s = context;
    if (stmt->kind == STMT_DECLARE && stmt->declare.together && continues(s, stmt->span))
        s->unborn = stmt->span;
    if (stmt->kind == STMT_WHILE || stmt->kind == STMT_DO_WHILE || stmt->kind == STMT_FOR)
        note_loop(s, stmt->loop.body.span);
    if (stmt->kind == STMT_COUNT) {
        Span heading = {stmt->span.start, stmt->count->body.span.start};
        if (continues(s, heading))
            s->unborn = heading;
        note_loop(s, stmt->count->body.span);
    }
    return true;
}

// The token `distance` places before the cursor.
static TokenKind kind_before(const Suggester *s, uint32_t distance) {
    size_t before = (size_t)(s->next - s->draft->tokens.items);
    return before >= distance ? (s->next - distance)->kind : TOKEN_EOF;
}

// Whether an argument of a read begins at the cursor.
static bool is_read_target(const Suggester *s) {
    if (kind_before(s, 1) != TOKEN_LPAREN && kind_before(s, 1) != TOKEN_COMMA)
        return false;
    for (uint32_t distance = 1, depth = 1;; distance++) {
        TokenKind kind = kind_before(s, distance);
        depth += (kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET) -
                 (kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET);
        if (depth == 0 || kind == TOKEN_EOF || kind == TOKEN_SEMICOLON)
            return depth == 0 && kind_before(s, distance + 1) == TOKEN_READ;
    }
}

// A loop in C's style declares no counter, and is told apart in that its start may be left out.
static bool is_counter_type(const Suggester *s) {
    uint32_t open = kind_before(s, 1) == TOKEN_COLON && kind_before(s, 3) == TOKEN_VAR ? 4 : 1;
    return kind_before(s, open) == TOKEN_LPAREN && kind_before(s, open + 1) == TOKEN_FOR &&
           !may_come(s, TOKEN_COMMA, TOKEN_EOF) && !may_come(s, TOKEN_SEMICOLON, TOKEN_EOF);
}

// Grammars accept more than is right, so that the checker can say what is wrong.
static bool makes_sense(const Suggester *s, TokenKind kind) {
    if (kind == TOKEN_VOID)  // Only as a function's result.
        return kind_before(s, 1) == TOKEN_FUNCTION || may_come(s, kind, TOKEN_FUNCTION) ||
               may_come(s, kind, TOKEN_BEGIN);
    if (kind >= TOKEN_BOOL && kind <= TOKEN_STRING)
        return !is_counter_type(s) ||
               type_in((Type)(TYPE_VOID + kind - TOKEN_VOID), s->draft->language->rules.counters);
    if (s->is_read_target)
        return false;
    if (kind == TOKEN_ENTRY)
        return s->draft->language->rules.entry.can_be_called || !may_come(s, kind, TOKEN_LPAREN) ||
               kind_before(s, 1) == TOKEN_FUNCTION || kind_before(s, 2) == TOKEN_FUNCTION;
    return (kind != TOKEN_BREAK && kind != TOKEN_CONTINUE) || s->is_in_loop;
}

// Clients keep the order in which these are added, among those that match equally well.
static cJSON *suggest(Suggester *s, const char *label, int kind, Markup about) {
    Arena *arena = s->draft->arena;
    cJSON *item = json_object(arena, s->list, NULL);
    json_string(arena, item, "label", label);
    json_number(arena, item, "kind", kind);
    json_string(arena, item, "sortText", string_format(arena, "%07u", s->count++));
    if (about.code || about.prose)
        lsp_add_markup(s->request, item, "documentation", ITEM_CAPABILITY "documentationFormat",
                       about);
    return item;
}

static void insert_as_snippet(const Suggester *s, cJSON *item, const char *text) {
    json_string(s->draft->arena, item, "insertText", text);
    json_number(s->draft->arena, item, "insertTextFormat", FORMAT_SNIPPET);
}

// The declarator that the cursor goes on with, from before its name to the end of its value. Null
// if there is none.
static const Declarator *open_declarator(const Suggester *s) {
    const Token *tokens = s->draft->tokens.items;
    if (s->stacks[1] || s->next == tokens)
        return NULL;
    uint32_t start = s->next[-1].span.end, end = s->is_in_word ? s->next->span.start : start;
    VEC_EACH (const Declarator *, each, s->draft->program->declarators)
        if (each->span.start <= end && start <= (each->value ? each->value->span : each->span).end)
            return each;
    return NULL;
}

// Whether a name here would be a new one.
static bool is_declaring(const Suggester *s, const Declarator *open) {
    if (s->stacks[1] || s->next == s->draft->tokens.items)
        return false;
    const Token *last = s->next - 1;
    return (open && open->span.start >= last->span.end) || last->kind == TOKEN_FUNCTION ||
           token_starts_declaration(last->kind);
}

static void suggest_names(Suggester *s) {
    const LspDraft *draft = s->draft;
    const Declarator *open = open_declarator(s);
    if (is_declaring(s, open) || !may_come(s, TOKEN_NAME, TOKEN_EOF))
        return;
    bool may_call = !s->is_read_target && may_come(s, TOKEN_NAME, TOKEN_LPAREN);
    bool adds_brackets = s->takes_snippets && s->next[s->is_in_word].kind != TOKEN_LPAREN;
    ScopeEntries visible = draft_visible(draft, s->request->span.start, s->unborn);
    VEC_EACH (const ScopeEntry *, symbol, visible) {
        const Function *function = symbol->function;
        if (function && (!may_call || function->is_entry))  // The entry's name is a keyword.
            continue;
        if (open && symbol_span(symbol).start == open->span.start)
            continue;
        const char *name = source_slice(draft->source, symbol_span(symbol));
        cJSON *item = suggest(s, name, function ? ITEM_FUNCTION : ITEM_VARIABLE, (Markup){0});
        json_string(draft->arena, item, "detail", declared_symbol(draft, symbol));
        if (function && adds_brackets)
            insert_as_snippet(
                s, item,
                string_format(draft->arena, "%s(%s)", name, function->parameters ? "$0" : ""));
    }
}

static void suggest_keywords(Suggester *s) {
    const LspDraft *draft = s->draft;
    for (TokenKind kind = TOKEN_NAME; kind < s->simulation.grammar->token_count; kind++) {
        const char *word = language_spelling(draft->language, kind);
        if (word && isalpha((unsigned char)*word) && may_come(s, kind, TOKEN_EOF) &&
            makes_sense(s, kind))
            suggest(s, word, ITEM_KEYWORD,
                    (Markup){.prose =
                                 keyword_help(draft->arena, draft->language, draft->locale, kind)});
    }
}

static void suggest_snippets(Suggester *s) {
    Snippets snippets = make_snippets(s->draft->arena, s->draft->language, s->draft->locale);
    VEC_EACH (Snippet, snippet, snippets)
        if (may_follow(s, snippet.tokens.items))
            insert_as_snippet(
                s, suggest(s, snippet.label, ITEM_SNIPPET, (Markup){.code = snippet.plain}),
                snippet.tab_stops);
}

static bool is_in_comment(const LspDraft *draft, uint32_t offset) {
    VEC_EACH (Span, comment, draft->program->comments)
        if (comment.start < offset && offset <= comment.end)
            return true;
    return false;
}

// A text that is not closed goes on to the end of its line.
static bool is_in_literal(const LspDraft *draft, const Token *last, uint32_t offset) {
    if (!token_is_literal(last->kind) || draft_is_word(draft, last))
        return false;
    bool is_text = last->kind == TOKEN_STRING_LITERAL || last->kind == TOKEN_CHAR_LITERAL;
    return offset <= last->span.end ||
           (is_text && !last->literal &&
            !source_has_line_end(draft->source, (Span){last->span.end, offset}));
}

void lsp_completion(LspRequest *request) {
    const LspDraft *draft = lsp_draft(request);
    Suggester s = {
        request, draft,
        .simulation = {.grammar = draft->language->syntax.grammar, .arena = draft->arena},
        .takes_snippets = lsp_client_can(request, ITEM_CAPABILITY "snippetSupport"),
        .list = json_array(request->arena, request->reply, "result")};
    const Token *tokens = draft->tokens.items;
    uint32_t offset = request->span.start, before = draft_tokens_before(draft, offset);
    if (is_in_comment(draft, offset))
        return;
    if (before > 0) {
        const Token *last = &tokens[before - 1];
        if (is_in_literal(draft, last, offset))
            return;
        s.is_in_word = offset <= last->span.end && draft_is_word(draft, last);
    }
    before -= s.is_in_word;
    s.next = &tokens[before];
    s.stacks[0] = patch_tokens(draft->arena, draft->language, draft->source, tokens, before).stack;
    if (before > 0 && source_has_line_end(draft->source, (Span){s.next[-1].span.end, offset}))
        s.stacks[1] = simulate_token(&s.simulation, s.stacks[0], TOKEN_SEMICOLON, 0);
    s.is_read_target = is_read_target(&s);
    walk_statements(&(Walker){.statement = note_surroundings, .context = &s},
                    draft->program->top.first);
    suggest_names(&s);
    suggest_keywords(&s);
    if (s.takes_snippets)
        suggest_snippets(&s);
}
