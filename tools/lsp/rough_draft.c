#include "tools/lsp/rough_draft.h"

#include "core/base/limits.h"
#include "core/sema/check.h"
#include "core/syntax/parse.h"
#include "core/syntax/walk.h"
#include "tools/lsp/patching.h"

#include <ctype.h>

uint32_t draft_tokens_before(const LspDraft *draft, uint32_t offset) {
    uint32_t low = 0, high = draft->tokens.count - 1;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (draft->tokens.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool draft_is_word(const LspDraft *draft, const Token *token) {
    return token->kind == TOKEN_NAME ||
           (token->kind != TOKEN_EOF &&
            isalpha((unsigned char)draft->source->text[token->span.start]));
}

const Token *draft_token_at(const LspDraft *draft, uint32_t offset) {
    uint32_t before = draft_tokens_before(draft, offset);
    const Token *next = &draft->tokens.items[before];
    if (before > 0 && next[-1].span.end + draft_is_word(draft, next - 1) > offset)
        return next - 1;
    return next->kind != TOKEN_EOF && next->span.start == offset ? next : NULL;
}

const char *draft_say(const LspDraft *draft, Say say) {
    return message_text(draft->arena, draft->locale, say);
}

const char *draft_line_number(const LspDraft *draft, Span span) {
    return string_format(draft->arena, "%u", source_position(draft->source, span.start).line);
}

static bool is_inside(const LspDraft *draft, const Scope *scope, uint32_t offset) {
    bool is_open =
        !scope->parent || draft->ends_in_block || (scope->function && scope->function->is_implicit);
    return (!scope->parent || offset > scope->span.start) &&
           (offset < scope->span.end || (is_open && scope->span.end == draft->source->length));
}

// Whether a symbol of a scope around `offset` is in sight there.
static bool is_in_sight(const LspDraft *draft, const ScopeEntry *symbol, uint32_t offset) {
    const Rules *rules = &draft->language->rules;
    if (symbol->function && symbol->function->is_entry && !rules->entry.can_be_called)
        return false;
    bool is_everywhere =
        symbol->function ? rules->functions_in_any_order : rules->scope == SCOPE_PROGRAM;
    return is_everywhere || symbol_span(symbol).end < offset;
}

// A function and a variable may share a name, and neither hides the other.
static void add_unless_hidden(const LspDraft *draft, Table *seen, ScopeEntries *visible,
                              const ScopeEntry *symbol) {
    uint32_t hash = hash_mix(0, (uintptr_t)symbol_name(symbol));
    TableCursor cursor = table_find(seen, hash);
    for (const ScopeEntry *other; (other = table_next(&cursor));)
        if (symbol_name(other) == symbol_name(symbol) && !other->function == !symbol->function)
            return;
    table_add(draft->arena, seen, hash, (void *)symbol);
    if (symbol_is_named(symbol))
        VEC_PUSH(draft->arena, *visible, symbol);
}

// Where variables belong to the whole program, one of another function is seen if it is the only.
static bool is_shared(const LspDraft *draft, const ScopeEntry *symbol) {
    const Variable *variable = symbol->variable;
    return draft->language->rules.scope == SCOPE_PROGRAM && variable &&
           variable->name->elsewhere == variable && !variable->next_elsewhere;
}

static bool is_declared_in(const ScopeEntry *symbol, Span span) {
    return span.start <= symbol_span(symbol).start && symbol_span(symbol).start < span.end;
}

ScopeEntries draft_visible(const LspDraft *draft, uint32_t offset, Span unborn) {
    const Scope *innermost = NULL;
    VEC_EACH (const Scope *, scope, draft->scopes)
        if (is_inside(draft, scope, offset))
            innermost = scope;
    ScopeEntries visible = {0};
    Table seen = {0};
    for (const Scope *scope = innermost; scope; scope = scope->parent)
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols)
            if (is_in_sight(draft, symbol, offset) && !is_declared_in(symbol, unborn))
                add_unless_hidden(draft, &seen, &visible, symbol);
    VEC_EACH (const Scope *, scope, draft->scopes)
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols)
            if (is_shared(draft, symbol) && !is_declared_in(symbol, unborn))
                add_unless_hidden(draft, &seen, &visible, symbol);
    return visible;
}

static Meaning *meaning_of(const LspDraft *draft, Span span) {
    uint32_t index = draft_tokens_before(draft, span.start);
    bool is_written = span.end > span.start && draft->tokens.items[index].span.start == span.start;
    return is_written ? &draft->meanings[index] : NULL;
}

static void give_meaning(const LspDraft *draft, const ScopeEntry *symbol, Mention mention) {
    Meaning *meaning = meaning_of(draft, mention.span);
    if (meaning)
        *meaning = (Meaning){symbol, mention.access, .is_in_tree = true};
}

static bool note_in_tree(void *context, Expr *expr) {
    bool has_name = expr->kind == EXPR_NAME || expr->kind == EXPR_CALL || expr->kind == EXPR_CHAR;
    Meaning *meaning = has_name ? meaning_of(context, expr->focus) : NULL;
    if (meaning) {
        meaning->is_in_tree = true;
        meaning->is_letter = expr->kind == EXPR_CHAR;
    }
    return true;
}

// The innermost symbol of that name and kind in sight, for a name that the tree has no place for.
static const ScopeEntry *look_up(const LspDraft *draft, const Token *token) {
    bool is_call = token[1].kind == TOKEN_LPAREN;
    const ScopeEntry *found = NULL;
    VEC_EACH (const Scope *, scope, draft->scopes) {
        bool is_around = is_inside(draft, scope, token->span.start);
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols)
            if (symbol_name(symbol) == token->name && is_call == (symbol->function != NULL) &&
                (is_around ? is_in_sight(draft, symbol, token->span.start)
                           : !found && is_shared(draft, symbol)))
                found = symbol;
    }
    return found;
}

static void find_meanings(LspDraft *draft) {
    enum { MOST_LOOK_UPS = 1000 };  // Each takes time in step with the program.
    VEC_EACH (const Scope *, scope, draft->scopes) {
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols) {
            give_meaning(draft, symbol, (Mention){ACCESS_DECLARE, symbol_span(symbol)});
            VEC_EACH (Mention, use, symbol->uses)
                give_meaning(draft, symbol, use);
        }
    }
    walk_statements(&(Walker){.expression = note_in_tree, .context = draft},
                    draft->program->top.first);
    for (uint32_t i = 0, look_ups = 0; i < draft->tokens.count && look_ups < MOST_LOOK_UPS; i++) {
        if (draft->tokens.items[i].kind != TOKEN_NAME || draft->meanings[i].is_in_tree)
            continue;
        draft->meanings[i].symbol = look_up(draft, &draft->tokens.items[i]);
        look_ups++;
    }
}

// Returns false if they nest too deep.
static bool read_tokens(LspDraft *draft, Parser *p) {
    Lexer lexer;
    lexer_begin(&lexer, p);
    Token token;
    do {
        lexer_next(&lexer, &token);
        if (token.kind == TOKEN_NAME)
            token.name->reported = true;  // So the checker spends no time on guessing at it.
        VEC_PUSH(draft->arena, draft->tokens, token);
    } while (token.kind != TOKEN_EOF);
    return !lexer.too_deep;
}

// Returns false if there is no tree.
static bool build_tree(LspDraft *draft, Parser *p) {
    Patched patched = patch_tokens(draft->arena, draft->language, draft->source,
                                   draft->tokens.items, draft->tokens.count);
    draft->patches = patched.patches;
    draft->guessed_blocks = patched.guessed_blocks;
    const Grammar *grammar = draft->language->syntax.grammar;
    void *engine = arena_take(draft->arena, grammar->size);
    grammar->begin(engine, p);
    uint32_t depth = 0;
    VEC_EACH (Token, token, patched.tokens) {
        depth += (token.kind == TOKEN_BEGIN) - (token.kind == TOKEN_END);
        draft->ends_in_block |=
            token.kind == TOKEN_END && token.span.start == draft->source->length;
        grammar->feed(engine, &token);
        if (p->rejected || p->overflowed || depth > MAX_NESTING)
            return false;
    }
    return patched.tokens.count > 0 && VEC_LAST(patched.tokens).kind == TOKEN_EOF;
}

const LspDraft *draft_read(Arena *arena, const Language *language, const Source *source,
                           RtLocale locale) {
    Compilation c = {.arena.exhausted = arena->exhausted, .options.language = language};
    LspDraft *draft = NEW(arena, LspDraft);
    *draft = (LspDraft){arena, language, NEW(arena, Source), .locale = locale};
    *draft->source = *source;
    draft->source->arena = arena;
    c.source = draft->source;
    // One error keeps away the stages that need a whole tree. With all the text in doubt no other
    // is kept, and so the checker never stops for having too many.
    Diagnostics *unheard = NEW(arena, Diagnostics);
    *unheard = (Diagnostics){.arena = arena, .source = draft->source};
    diag_error(unheard, span_at(0), SAY(MSG_DRAFT));
    VEC_PUSH(arena, unheard->doubts, (Span){0, source->length});

    Parser p = parser_new(language, unheard, arena);
    p.program->has_gaps = true;
    draft->has_tree = read_tokens(draft, &p) && build_tree(draft, &p);
    if (draft->has_tree)
        check_program(p.program, language, unheard);
    else
        *p.program = (Program){.comments = p.program->comments};
    draft->program = c.program = p.program;
    draft->scopes = find_scopes(&c);
    arena_adopt(arena, &c.arena);
    draft->meanings = NEW_ARRAY(arena, Meaning, draft->tokens.count);
    find_meanings(draft);
    return draft;
}

const LspDraft *lsp_draft(const LspRequest *request) {
    return draft_read(request->arena, request->document->options.language,
                      request->compilation->source, request->server->options.locale);
}
