// Moving part of an expression into statements of its own, without changing the order of effects.
#include "tools/translate/translator.h"

typedef struct Hoisting {
    Hoist how;
    bool short_circuits;  // The meaning of `and` and `or` in the tree as it stands.
} Hoisting;

void spill(Translator *t, Expr *expr, const char *name, Stmts *out) {
    if (expr_is_literal(expr_unconverted(expr)))
        return;
    if (expr->kind == EXPR_ARRAY) {
        for (Expr *element = expr->elements.first; element; element = element->next)
            spill(t, element, name, out);
        return;
    }
    restate(expr, make_name(t, type_is_array(expr->type) ? put_array_copy(t, expr, name, out)
                                                         : put_variable(t, out, name, expr)));
}

static bool is_wanted(Translator *t, const Expr *expr) {
    const Hoisting *h = t->pass;
    return expr && contains(t, expr, h->how.wants);
}

static bool is_logical(const Expr *expr) {
    return expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR);
}

static void lift(Translator *t, Expr *expr, Stmts *out);

// `passes` if they are arguments, where an array may stand for itself and not for its value.
static void lift_in_order(Translator *t, ExprList list, bool passes, Stmts *out) {
    uint32_t end = 0, last_call = 0;
    for (uint32_t i = 0; i < list.count; i++)
        end = is_wanted(t, list.items[i]) ? i + 1 : end;
    for (uint32_t i = 0; i < end; i++)
        last_call = has_call(t, list.items[i]) ? i : last_call;
    for (uint32_t i = 0; i < end; i++) {
        Expr *expr = list.items[i];
        lift(t, expr, out);
        bool is_reference = passes && expr->kind == EXPR_NAME && type_is_array(expr->type) &&
                            t->from->arrays == ARRAYS_BY_REFERENCE;
        bool is_exposed = i < last_call && (!is_harmless(t, expr) || calls_can_change(t, expr));
        if (i + 1 < end && !is_reference && (has_call(t, expr) || is_exposed))
            spill(t, expr, "value", out);
    }
}

static void lift_conditionally(Translator *t, Expr *expr, Stmts *out) {
    lift(t, expr->left, out);
    Symbol *holds = put_variable(t, out, "holds", expr->left);
    Stmts then = {0};
    lift(t, expr->right, &then);
    put(&then, make_set(t, holds, expr->right));
    Expr *test = make_name(t, holds);
    put(out, make_if(t, expr->op == TOKEN_AND ? test : make_not(t, test), then.first, NULL));
    replace(expr, test);
}

static void lift(Translator *t, Expr *expr, Stmts *out) {
    const Hoisting *h = t->pass;
    if (!is_wanted(t, expr))
        return;
    bool is_itself_wanted = h->how.wants(t, expr);
    if (is_logical(expr) && h->short_circuits && (is_itself_wanted || is_wanted(t, expr->right))) {
        lift_conditionally(t, expr, out);
        return;
    }
    if (expr->kind == EXPR_INDEX && expr->left->kind == EXPR_NAME)
        lift(t, expr->right, out);
    else
        lift_in_order(t, operands_of(t, expr), expr->kind == EXPR_CALL, out);
    t->at = expr->span;
    if (is_itself_wanted)
        h->how.lift(t, expr, out);
}

static bool statement_is_wanted(Translator *t, const Stmt *stmt) {
    ExprList own = stmt ? expressions_of(t, stmt) : (ExprList){0};
    VEC_EACH (const Expr *, expr, own)
        if (is_wanted(t, expr))
            return true;
    return false;
}

static void hoist_statement(Translator *t, Stmt *stmt, Stmts *out);

static bool is_guarded_pair(Translator *t, const Expr *test) {
    const Hoisting *h = t->pass;
    return h->short_circuits && is_logical(test) && test->op == TOKEN_AND &&
           (h->how.wants(t, test) || is_wanted(t, test->right));
}

static void hoist_into(Translator *t, Stmt *stmt, Block *block) {
    Stmts out = {0};
    Stmt *rest = stmt->next;
    stmt->next = NULL;
    hoist_statement(t, stmt, &out);
    block->first = chain(out.first, rest);
}

static void hoist_if(Translator *t, Stmt *stmt, Stmts *out) {
    Arm *first = stmt->branch.arms;
    for (Arm *arm = first; arm->next; arm = arm->next) {
        if (!is_wanted(t, arm->next->test))
            continue;
        Stmt *nested = NEW(t->arena, Stmt);
        *nested = (Stmt){.kind = STMT_IF, .branch.arms = arm->next};
        arm->next = ast_arm(&t->builder, NO_TOKEN, NULL, (Block){0});
        hoist_into(t, nested, &arm->next->body);
        break;
    }
    while (!first->next && is_guarded_pair(t, first->test)) {
        hoist_into(t, make_if(t, first->test->right, first->body.first, NULL), &first->body);
        first->test = first->test->left;
    }
    lift(t, first->test, out);
    put(out, stmt);
}

static void hoist_while(Translator *t, Stmt *stmt) {
    while (is_wanted(t, stmt->loop.condition)) {
        Expr *test = stmt->loop.condition;
        bool is_pair = is_guarded_pair(t, test);
        stmt->loop.condition = is_pair ? test->right : test;
        test_inside_loop(t, stmt);
        hoist_into(t, stmt->loop.body.first, &stmt->loop.body);
        if (is_pair)
            stmt->loop.condition = test->left;
    }
}

static void hoist_for(Translator *t, Stmt *stmt, Stmts *out) {
    Stmt *start = stmt->loop.start, *update = stmt->loop.update;
    Stmts last = {0};
    if (start)
        hoist_statement(t, start, out);
    if (update)
        hoist_statement(t, update, &last);
    stmt->loop.start = NULL;
    stmt->loop.update = last.first;
    loop_to_while(t, stmt, out);
    hoist_while(t, stmt);
}

static void hoist_read(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->io.format)
        refuse_construct(t, stmt->span, MSG_FORMATTED_INPUT);
    for (const Expr *target = stmt->io.arguments; target; target = target->next) {
        Stmt *single = make_read(t, target);
        lift(t, single->io.arguments, out);
        put(out, single);
    }
}

static void hoist_statement(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_FOR &&
        (statement_is_wanted(t, stmt) || statement_is_wanted(t, stmt->loop.start) ||
         statement_is_wanted(t, stmt->loop.update))) {
        hoist_for(t, stmt, out);
    } else if (!statement_is_wanted(t, stmt)) {
        put(out, stmt);
    } else if (stmt->kind == STMT_IF) {
        hoist_if(t, stmt, out);
    } else if (stmt->kind == STMT_WHILE) {
        hoist_while(t, stmt);
        put(out, stmt);
    } else if (stmt->kind == STMT_READ) {
        hoist_read(t, stmt, out);
    } else {
        ExprList own = expressions_of(t, stmt);
        if (stmt->kind == STMT_ASSIGN)  // Of a target, only the index is evaluated.
            own.items[0] = own.items[0]->kind == EXPR_INDEX ? own.items[0]->right : make_int(t, 0);
        lift_in_order(t, own, stmt->kind == STMT_PRINT, out);
        if (stmt->kind != STMT_CALL || stmt->value->kind == EXPR_CALL)
            put(out, stmt);
    }
}

static void run(Translator *t, Hoisting hoisting) {
    void *outer = t->pass;
    t->pass = &hoisting;
    rewrite_statements(t, hoist_statement);
    t->pass = outer;
}

// Once keep_short_circuit has run, no right side is one whose evaluation could be noticed, unless
// both languages agree about it.
void hoist(Translator *t, Hoist how) {
    run(t, (Hoisting){how, t->from->short_circuit && t->to->short_circuit});
}

static bool right_side_matters(Translator *t, const Expr *expr) {
    if (!is_logical(expr))
        return false;
    return t->from->short_circuit ? !is_harmless_unguarded(t, expr->right)
                                  : !is_harmless(t, expr->right);
}

static void evaluate_both(Translator *t, Expr *expr, Stmts *out) {
    if (is_harmless(t, expr->right))
        return;
    if (has_call(t, expr->left) || (has_call(t, expr->right) && (!is_harmless(t, expr->left) ||
                                                                 calls_can_change(t, expr->left))))
        spill(t, expr->left, "left", out);
    spill(t, expr->right, "right", out);
}

void keep_short_circuit(Translator *t) {
    if (t->from->short_circuit != t->to->short_circuit)
        run(t, (Hoisting){{right_side_matters, evaluate_both}, t->from->short_circuit});
}
