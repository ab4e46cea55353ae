// Scope rules. Whatever the source's rule, the tree is brought to block scope, which means the same
// under every rule once names are unique, and once recursion cannot overwrite what is still needed.
#include "tools/translate/translator.h"

typedef struct Scan {
    Translator *t;
    Symbols open;
} Scan;

static Symbol *adopt(Translator *t, Variable *variable) {
    if (variable->shadowed)
        return symbol_of(variable->shadowed);
    const char *written = source_slice(t->diagnostics->source, variable->span);
    bool differs_in_case =
        t->source->syntax.ignores_case && strlen(written) == variable->name->length;
    Symbol *symbol =
        make_symbol(t, differs_in_case ? written : variable->name->text, variable->type);
    symbol->is_invented = false;
    symbol->variable.span = variable->span;
    symbol->variable.owner = variable->owner ? variable->owner->name->function : NULL;
    symbol->variable.storage =
        variable->storage == STORAGE_GLOBAL && variable->owner ? STORAGE_LOCAL : variable->storage;
    variable->shadowed = &symbol->variable;
    return symbol;
}

static void bind(Declarator *declarator, Symbol *symbol) {
    declarator->variable = &symbol->variable;
    declarator->name = symbol->variable.name;
    declarator->type = type_of(symbol);
}

static bool adopt_name(void *context, Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        expr->variable = &adopt(context, expr->variable)->variable;
        expr->name = expr->variable->name;
    }
    return true;
}

static void use(Scan *s, Symbol *symbol) {
    if (symbol->variable.storage != STORAGE_LOCAL)
        return;
    symbol->is_lent |= symbol->variable.owner != (Function *)s->t->routine;
    symbol->escapes |= !symbol->is_open;
    symbol->outlives_call |= symbol->is_stale;
}

static void scan_expression(Scan *s, const Expr *expr) {
    ExprList operands = operands_of(s->t, expr);
    VEC_EACH (const Expr *, operand, operands)
        scan_expression(s, operand);
    if (expr_variable(expr))
        use(s, root_of(expr));
    const Routine *routine = s->t->routine;
    if (expr->kind == EXPR_CALL && routine &&
        (callee_of(expr) == routine || reaches(callee_of(expr), routine)))
        VEC_EACH (Symbol *, symbol, s->open)
            symbol->is_stale = true;
}

static void open_variable(Scan *s, const Declarator *declarator) {
    Symbol *symbol = symbol_of(declarator->variable);
    symbol->is_open = true;
    symbol->is_stale = false;
    VEC_PUSH(s->t->arena, s->open, symbol);
}

static void close_variables(Scan *s, uint32_t count) {
    while (s->open.count > count)
        VEC_POP(s->open)->is_open = false;
}

static void scan_statements(Scan *s, Stmt *first);

static void scan_blocks(Scan *s, Stmt *stmt) {
    Blocks blocks = blocks_of(s->t, stmt);
    VEC_EACH (Block *, block, blocks) {
        uint32_t outer = s->open.count;
        scan_statements(s, block->first);
        close_variables(s, outer);
    }
}

static void scan_own(Scan *s, const Stmt *stmt) {
    ExprList own = expressions_of(s->t, stmt);
    VEC_EACH (const Expr *, expr, own)
        scan_expression(s, expr);
}

static uint32_t count_stale(const Scan *s) {
    uint32_t count = 0;
    VEC_EACH (const Symbol *, symbol, s->open)
        count += symbol->is_stale;
    return count;
}

static void scan_loop(Scan *s, Stmt *stmt) {
    uint32_t outer = s->open.count, stale;
    if (stmt->kind == STMT_COUNT) {
        scan_own(s, stmt);
        if (stmt->count->declared)
            open_variable(s, stmt->count->declared);
    } else {
        scan_statements(s, stmt->loop.start);
    }
    do {
        stale = count_stale(s);
        if (stmt->kind == STMT_COUNT)
            scan_expression(s, stmt->count->counter);
        else
            scan_own(s, stmt);
        scan_blocks(s, stmt);
        if (stmt->kind == STMT_FOR)
            scan_statements(s, stmt->loop.update);
    } while (stale != count_stale(s));
    close_variables(s, outer);
}

static void scan_statements(Scan *s, Stmt *first) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        if (is_loop(stmt)) {
            scan_loop(s, stmt);
        } else if (stmt->kind == STMT_DECLARE) {
            for (const Declarator *each = stmt->declare.first; each; each = each->next) {
                if (each->length)
                    scan_expression(s, each->length);
                if (each->value)
                    scan_expression(s, each->value);
                open_variable(s, each);
            }
        } else {
            if (stmt->kind == STMT_FUNCTION)
                routine_enter(s->t, stmt);
            scan_own(s, stmt);
            if (stmt->kind == STMT_ASSIGN && stmt->assign.targets->kind == EXPR_INDEX)
                use(s, root_of(stmt->assign.targets));
            scan_blocks(s, stmt);
            if (stmt->kind == STMT_FUNCTION)
                s->t->routine = NULL;
        }
    }
}

static void scan_program(Translator *t) {
    survey_effects(t);
    scan_statements(&(Scan){.t = t}, top_of(t));
}

// Variables that leave their declarations behind, which then only give them values.
typedef struct Moves {
    bool (*must_move)(const Translator *t, const Symbol *symbol);
    Message refusal;  // Of an array without one literal length.
    Symbols moved;
} Moves;

// What is left of the declaration. Null if it stays.
static Stmt *move_declarator(Translator *t, Declarator *declarator) {
    Moves *moves = t->pass;
    Symbol *symbol = symbol_of(declarator->variable);
    if (!moves->must_move(t, symbol))
        return NULL;
    if (type_is_array(type_of(symbol))) {
        const Expr *length = declarator->length;
        if (!length || length->kind != EXPR_INT || expr_int_value(length) < 1 ||
            (symbol->length && symbol->length->magnitude != length->magnitude))
            refuse(t, symbol->variable.span, moves->refusal, declarator->name->text);
        else
            symbol->length = take(t, length);
        if (symbol->escapes || symbol->is_lent)
            note(t, symbol->variable.span, MSG_ARRAY_BEFORE_DECLARATION, declarator->name->text,
                 "");
    }
    if (!symbols_have(moves->moved, symbol))
        VEC_PUSH(t->arena, moves->moved, symbol);
    return make_set(t, symbol,
                    declarator->value ? declarator->value : make_default(t, type_of(symbol)));
}

static void move_declaration(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_COUNT && stmt->count->declared &&
        move_declarator(t, stmt->count->declared))
        stmt->count->declared = NULL;
    Stmt *start = stmt->kind == STMT_FOR ? stmt->loop.start : NULL;
    if (start && start->kind == STMT_DECLARE && (start = move_declarator(t, start->declare.first)))
        stmt->loop.start = start;
    Stmt *rest = stmt->kind == STMT_DECLARE ? move_declarator(t, stmt->declare.first) : NULL;
    put(out, rest ? rest : stmt);
}

static bool is_shared(const Translator *t, const Symbol *symbol) {
    return t->from->scope == SCOPE_PROGRAM &&
           (symbol->is_lent || symbol->outlives_call ||
            (symbol->escapes && symbol->variable.owner != &t->entry->function));
}

static bool leaves_its_block(const Translator *t, const Symbol *symbol) {
    return symbol->escapes || is_shared(t, symbol);
}

static void split_declarator(void *context, Declarator *declarator) {
    Symbol *symbol = symbol_of(declarator->variable);
    if (!symbol->is_marked) {
        symbol->is_marked = true;
        return;
    }
    Symbol *again = make_symbol(context, declarator->name->text, type_of(symbol));
    again->variable.owner = symbol->variable.owner;
    again->variable.storage = symbol->variable.storage;
    again->variable.span = declarator->span;
    again->is_invented = false;
    symbol->becomes = again;
    bind(declarator, again);
}

static bool follow_split(void *context, Expr *expr) {
    (void)context;
    if (expr->kind == EXPR_NAME && root_of(expr)->becomes) {
        expr->variable = &root_of(expr)->becomes->variable;
        expr->name = expr->variable->name;
    }
    return true;
}

// Only a rule other than block scope lets a variable be declared twice, or be used outside.
static void bring_to_block_scope(Translator *t) {
    scan_program(t);
    Moves moves = {leaves_its_block, .refusal = MSG_ARRAY_CANNOT_MOVE};
    t->pass = &moves;
    rewrite_statements(t, move_declaration);
    Stmts globals = {0};
    for (uint32_t i = moves.moved.count; i-- > 0;) {
        Symbol *symbol = moves.moved.items[i];
        Block *body = &symbol->variable.owner->body;
        if (is_shared(t, symbol)) {
            symbol->variable.storage = STORAGE_GLOBAL;
            put(&globals, make_declare(t, symbol, NULL));
        } else {
            body->first = chain(make_declare(t, symbol, NULL), body->first);
        }
    }
    Stmt *top = t->program->top.first = chain(globals.first, top_of(t));
    walk_statements(&(Walker){NULL, follow_split, split_declarator, t}, top);
    EACH_DECLARATOR (each, t, top) {
        Symbol *symbol = symbol_of(each->variable);
        symbol->escapes = symbol->is_lent = symbol->outlives_call = symbol->is_marked = false;
        symbol->becomes = NULL;
    }
}

static void separate_declarators(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind != STMT_DECLARE || !stmt->declare.first->next) {
        put(out, stmt);
        return;
    }
    for (Declarator *each = stmt->declare.first, *next; each; each = next) {
        next = each->next;
        each->next = NULL;
        Stmt *single = make_declaration(t, each);
        single->span = next ? (Span){0} : (Span){each->span.start, stmt->span.end};
        put(out, single);
    }
}

void adopt_variables(Translator *t) {
    for (Stmt *stmt = top_of(t); stmt; stmt = stmt->next) {
        if (stmt->kind != STMT_FUNCTION)
            continue;
        Routine *routine = NEW(t->arena, Routine);
        *routine = (Routine){*stmt->function, .definition = stmt};
        stmt->function = routine->function.name->function = &routine->function;
        t->entry = routine->function.is_entry ? routine : t->entry;
    }
    // The checker has finished with `shadowed`, which will now lead to the Symbol.
    VEC_EACH (Variable *, variable, t->program->variables)
        variable->shadowed = NULL;
    // The target of `a += b` is also an operand, which must not be shared from here on.
    EACH_STATEMENT (stmt, t, top_of(t))
        if (stmt->kind == STMT_ASSIGN && stmt->assign.compound) {
            stmt->assign.targets = duplicate(t, stmt->assign.targets);
            walk_expression(&(Walker){.expression = adopt_name, .context = t},
                            stmt->assign.targets);
        }
    EACH_DECLARATOR (each, t, top_of(t))
        bind(each, adopt(t, each->variable));
    walk_statements(&(Walker){.expression = adopt_name, .context = t}, top_of(t));
    rewrite_statements(t, separate_declarators);
    if (t->from->scope != SCOPE_BLOCK)
        bring_to_block_scope(t);
}

static bool is_overwritten_by_recursion(const Translator *t, const Symbol *symbol) {
    (void)t;
    return symbol->outlives_call;
}

// Where only parameters belong to a call, what must survive a recursive call becomes one.
void shield_recursion(Translator *t) {
    if (t->to->scope != SCOPE_PROGRAM)
        return;
    scan_program(t);
    Moves moves = {is_overwritten_by_recursion, .refusal = MSG_ARRAY_OUTLIVES_CALL};
    t->pass = &moves;
    Stmts blanks = {0};
    EACH_ROUTINE (t, routine) {
        moves.moved = (Symbols){0};
        rewrite_block(t, &routine->function.body, move_declaration);
        routine->carried = moves.moved;
        VEC_EACH (Symbol *, symbol, routine->carried) {
            add_parameter(t, routine, symbol, MSG_WHY_SURVIVES_RECURSION);
            symbol->constant = type_of(symbol) == TYPE_CHAR ? make_literal(t, TYPE_CHAR, ' ')
                                                            : make_default(t, type_of(symbol));
            if (!type_is_array(type_of(symbol)))
                continue;
            Symbol *blank = make_symbol(t, "blank", type_of(symbol));
            blank->variable.storage = STORAGE_GLOBAL;
            blank->length = symbol->length;
            blank->why = MSG_WHY_BLANK;
            put(&blanks, make_declare(t, blank, NULL));
            symbol->constant = make_name(t, blank);
        }
    }
    t->program->top.first = chain(blanks.first, top_of(t));
    EACH_EXPRESSION (call, t, top_of(t))
        if (call->kind == EXPR_CALL)
            VEC_EACH (Symbol *, symbol, callee_of(call)->carried)
                add_argument(t, call, symbol->constant);
}
