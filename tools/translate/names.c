// Giving out names. Each keeps its own, unless the target cannot spell it or it is taken there.
#include "core/syntax/lexer.h"
#include "tools/translate/translator.h"

#include <ctype.h>
#include <strings.h>

// Who has a spelling, among variables or among functions.
typedef struct Holder {
    const char *text;
    bool is_written;  // The program uses it itself, so nothing is renamed to it.
    bool names_function;
    Symbol *global, *local;
} Holder;

typedef struct Naming {
    Translator *t;
    Table holders;
    Symbols open;
    uint32_t depth;
    Stmt *reach;  // The statements in which the variable being named will be visible.
} Naming;

static Holder *holder_of(Naming *n, const char *text) {
    bool ignores_case = n->t->target->syntax.ignores_case;
    uint32_t hash = hash_text(text, strlen(text), ignores_case);
    TableCursor cursor = table_find(&n->holders, hash);
    for (Holder *holder; (holder = table_next(&cursor));)
        if ((ignores_case ? strcasecmp : strcmp)(holder->text, text) == 0)
            return holder;
    Holder *holder = NEW(n->t->arena, Holder);
    holder->text = text;
    table_add(n->t->arena, &n->holders, hash, holder);
    return holder;
}

static bool is_well_formed(const Translator *t, const char *text) {
    uint32_t longest = t->target->syntax.longest_name;
    if (lexer_classify(t->target, text) != TOKEN_NAME || (longest > 0 && strlen(text) > longest))
        return false;
    for (TokenKind kind = 0; kind < TOKEN_LIMIT; kind++)  // Some words are keywords only in places.
        if (target_has(t, kind) && string_equal(language_spelling(t->target, kind), text))
            return false;
    return true;
}

// With `_` between its words, or else in camel case, and with room for a number.
static const char *respelt(const Translator *t, const char *name) {
    enum { ROOM = 6 };
    uint32_t longest = t->target->syntax.longest_name;
    bool has_underscore = is_well_formed(t, "a_b"), starts_word = false;
    Text text = {.arena = t->arena};
    for (const char *c = name; *c && (longest <= ROOM || text.length < longest - ROOM); c++) {
        bool is_plain = isalnum((unsigned char)*c);
        if (is_plain || has_underscore)
            text_char(&text, (char)(!is_plain     ? '_'
                                    : starts_word ? toupper((unsigned char)*c)
                                                  : *c));
        starts_word = !is_plain && !has_underscore;
    }
    return text.length > 0 && isalpha((unsigned char)text.bytes[0]) ? text_string(&text) : "name";
}

static bool can_hide(const Naming *n, const Symbol *outer) {
    if (n->t->to->scope != SCOPE_BLOCK || outer->depth == n->depth)
        return false;
    for (Stmt *stmt = n->reach; stmt; stmt = stmt->next)
        if (mentions(stmt, outer))
            return false;
    return true;
}

// For a function, `symbol` is null.
static bool is_free(Naming *n, const char *text, const Symbol *symbol, bool is_own) {
    const Translator *t = n->t;
    const Holder *holder = holder_of(n, text);
    if (!is_well_formed(t, text) || (holder->is_written && !is_own))
        return false;
    if (!symbol)
        return !holder->names_function;
    if (holder->global && (!t->routine || symbols_have(t->routine->touches, holder->global)))
        return false;
    const Symbol *local = holder->local;
    if (!local || local->variable.owner != (Function *)t->routine)
        return true;
    if (local->is_open)
        return can_hide(n, local);
    return t->to->scope == SCOPE_BLOCK || type_of(local) == type_of(symbol);
}

static Holder *choose(Naming *n, Name *name, const Symbol *symbol, bool is_invented) {
    const char *text = name->text;
    if (!is_free(n, text, symbol, !is_invented)) {
        const char *stem = text = respelt(n->t, text);
        for (uint32_t number = 2; !is_free(n, text, symbol, false); number++)
            text = string_format(n->t->arena, "%s%u", stem, number);
    }
    name->text = text;
    name->length = (uint32_t)strlen(text);
    return holder_of(n, text);
}

static void name_variable(Naming *n, const Declarator *declarator) {
    Symbol *symbol = symbol_of(declarator->variable);
    Holder *holder = choose(n, declarator->name, symbol, symbol->is_invented);
    symbol->variable.owner = (Function *)n->t->routine;
    symbol->is_open = true;
    symbol->depth = n->depth;
    symbol->hides = holder->local && holder->local->is_open ? holder->local : NULL;
    *(n->t->routine ? &holder->local : &holder->global) = symbol;
    VEC_PUSH(n->t->arena, n->open, symbol);
}

static void close_scope(Naming *n, uint32_t outer) {
    while (n->open.count > outer) {
        Symbol *symbol = VEC_POP(n->open);
        symbol->is_open = false;
        if (symbol->hides)
            holder_of(n, symbol->variable.name->text)->local = symbol->hides;
    }
}

static void name_statements(Naming *n, Stmt *first) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        n->reach = stmt;
        if (stmt->kind == STMT_DECLARE) {
            name_variable(n, stmt->declare.first);
            continue;
        }
        uint32_t outer = n->open.count;
        n->depth++;
        if (stmt->kind == STMT_FUNCTION) {
            routine_enter(n->t, stmt);
            for (const Declarator *each = stmt->function->parameters; each; each = each->next)
                name_variable(n, each);
        }
        if (stmt->kind == STMT_FOR && stmt->loop.start && stmt->loop.start->kind == STMT_DECLARE)
            name_variable(n, stmt->loop.start->declare.first);
        if (stmt->kind == STMT_COUNT && stmt->count->declared)
            name_variable(n, stmt->count->declared);
        Blocks blocks = blocks_of(n->t, stmt);
        VEC_EACH (Block *, block, blocks) {
            uint32_t inner = n->open.count;
            name_statements(n, block->first);
            close_scope(n, inner);
        }
        close_scope(n, outer);
        n->depth--;
        if (stmt->kind == STMT_FUNCTION)
            n->t->routine = NULL;
    }
}

void choose_names(Translator *t) {
    Naming n = {.t = t};
    EACH_DECLARATOR (each, t, top_of(t))
        holder_of(&n, each->name->text)->is_written |= !symbol_of(each->variable)->is_invented;
    EACH_ROUTINE (t, routine) {
        // A variable may hide a global that its own function never names.
        routine->touches.count = 0;
        EACH_EXPRESSION (expr, t, routine->function.body.first)
            if (expr->kind == EXPR_NAME && is_global(root_of(expr)) &&
                !symbols_have(routine->touches, root_of(expr)))
                VEC_PUSH(t->arena, routine->touches, root_of(expr));
        if (!routine->helper.name && routine != t->entry)
            holder_of(&n, routine->function.name->text)->is_written = true;
    }
    EACH_ROUTINE (t, routine)
        if (routine != t->entry)
            choose(&n, routine->function.name, NULL, routine->helper.name)->names_function = true;
    name_statements(&n, top_of(t));
}
