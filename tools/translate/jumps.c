// Doing without continue, break and return: what a jump would skip goes under an else or a flag.
#include "core/sema/check.h"
#include "tools/translate/translator.h"

typedef struct Removal {
    StmtKind kind;
    Symbol *flag, *result;
    bool needs_flag;
    VEC(Stmt **) settings;  // Where the flag would be set.
} Removal;

static bool jumps(Translator *t, Stmt *stmt, StmtKind kind) {
    Stmt alone = *stmt;
    alone.next = NULL;
    return has_jump(t, &alone, kind);
}

// The arm by which alone control can pass an if, made if it is the missing else. Or else null.
static Arm *only_way_through(Translator *t, Stmt *stmt, StmtKind kind) {
    Arm *way = NULL, *last = NULL;
    for (Arm *arm = stmt->kind == STMT_IF ? stmt->branch.arms : NULL; arm; arm = arm->next) {
        last = arm;
        if (!completes(t, arm->body.first))
            continue;
        if (way || has_jump(t, arm->body.first, kind))
            return NULL;
        way = arm;
    }
    if (!last || !last->test)
        return way;
    return way ? NULL : (last->next = ast_arm(&t->builder, NO_TOKEN, NULL, (Block){0}));
}

static void remove_from(Translator *t, Removal *r, Stmt **place, bool in_loop);

static void replace_jump(Translator *t, Removal *r, Stmt **place, bool in_loop) {
    const Stmt *jump = *place;
    Stmt *setting = make_set(t, r->flag, make_bool(t, true));
    setting->next = in_loop ? make_break(t) : NULL;
    *place = setting;
    if (jump->kind == STMT_RETURN && jump->value) {
        *place = chain(make_set(t, r->result, jump->value), setting);
        (*place)->span = jump->span;
        place = &(*place)->next;
    } else {
        setting->span = jump->span;
    }
    VEC_PUSH(t->arena, r->settings, place);
}

static void remove_from(Translator *t, Removal *r, Stmt **place, bool in_loop) {
    while (*place && !jumps(t, *place, r->kind))
        place = &(*place)->next;
    Stmt *stmt = *place;
    if (!stmt)
        return;
    if (stmt->kind == r->kind) {
        replace_jump(t, r, place, in_loop);
        return;
    }
    Stmt *rest = stmt->next;
    stmt->next = NULL;
    rest = completes(t, stmt) ? rest : NULL;
    Arm *way = rest && !in_loop ? only_way_through(t, stmt, r->kind) : NULL;
    if (way)
        way->body.first = chain(way->body.first, rest);
    Blocks blocks = blocks_of(t, stmt);
    VEC_EACH (Block *, block, blocks)
        remove_from(t, r, &block->first, in_loop || is_loop(stmt));
    if (in_loop) {
        Stmt *leave = make_if(t, make_name(t, r->flag), make_break(t), NULL);
        r->needs_flag |= is_loop(stmt);
        stmt->next = is_loop(stmt) ? chain(leave, rest) : rest;
        remove_from(t, r, &stmt->next, true);
    } else if (rest && !way) {
        r->needs_flag = true;
        stmt->next = make_if(t, make_not(t, make_name(t, r->flag)), rest, NULL);
        remove_from(t, r, &stmt->next->branch.arms->body.first, false);
    }
}

// `if (c) {} else {...}` reads better the other way round.
static void drop_empty_arm(Translator *t, Stmt *stmt, Stmts *out) {
    Arm *arm = stmt->kind == STMT_IF ? stmt->branch.arms : NULL;
    if (arm && !arm->body.first && arm->next && !arm->next->test) {
        arm->test = make_not(t, arm->test);
        arm->body = arm->next->body;
        arm->next = NULL;
    }
    put(out, stmt);
}

static void remove_within(Translator *t, Block *body, StmtKind kind, Symbol *result) {
    Removal r = {.kind = kind, .result = result};
    r.flag = make_symbol(t, kind == STMT_RETURN ? "finished" : "skip", TYPE_BOOL);
    remove_from(t, &r, &body->first, false);
    if (r.needs_flag) {
        body->first = chain(make_declare(t, r.flag, make_bool(t, false)), body->first);
        return;
    }
    VEC_EACH (Stmt **, setting, r.settings)
        *setting = (*setting)->next;
    rewrite_block(t, body, drop_empty_arm);
}

void drop_last_return(Block *body) {
    for (Stmt **place = &body->first; *place; place = &(*place)->next)
        if (!(*place)->next && (*place)->kind == STMT_RETURN && !(*place)->value) {
            *place = NULL;
            return;
        }
}

void remove_returns(Translator *t, Block *body, Symbol *result) {
    remove_within(t, body, STMT_RETURN, result);
}

static void remove_continue(Translator *t, Stmt *stmt, Stmts *out) {
    if (is_loop(stmt) && has_jump(t, body_of(stmt)->first, STMT_CONTINUE))
        remove_within(t, body_of(stmt), STMT_CONTINUE, NULL);
    put(out, stmt);
}

// They go even if the target has them, since later rewrites add steps to the ends of loops.
void remove_continues(Translator *t) {
    rewrite_statements(t, remove_continue);
}

static void remove_break(Translator *t, Stmt *stmt, Stmts *out) {
    if (!is_loop(stmt) || !has_jump(t, body_of(stmt)->first, STMT_BREAK)) {
        put(out, stmt);
        return;
    }
    if (stmt->kind == STMT_COUNT)
        count_to_for(t, stmt, out);
    Removal r = {.kind = STMT_BREAK, .flag = put_variable(t, out, "done", make_bool(t, false))};
    loop_to_while(t, stmt, out);
    if (!t->to->short_circuit && !is_harmless_unguarded(t, stmt->loop.condition))
        test_inside_loop(t, stmt);
    remove_from(t, &r, &stmt->loop.body.first, false);
    Expr *goes_on = make_not(t, make_name(t, r.flag));
    stmt->loop.condition = condition_is_always_true(stmt->loop.condition)
                               ? goes_on
                               : make_binary(t, goes_on, TOKEN_AND, stmt->loop.condition);
}

void remove_breaks(Translator *t) {
    if (!target_has(t, TOKEN_BREAK))
        rewrite_statements(t, remove_break);
}
