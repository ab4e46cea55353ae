// Assignments (specs/common.md, G7).
#include "core/sema/checker.h"

#include <assert.h>

// Lowering copies an array parameter only if its elements are written.
static void note_written(const Expr *target) {
    if (target->kind == EXPR_INDEX && expr_variable(target))
        expr_variable(target)->elements_written = true;
}

Type check_target(Checker *c, Expr *target) {
    check_value(c, target);
    note_written(target);
    return target->type;
}

static Destination destination_of(const Expr *target) {
    const Variable *variable = expr_variable(target);
    return (Destination){target->type, MSG_CANNOT_STORE, target->span,
                         variable ? variable->span : span_at(0)};
}

static void check_assigned(Checker *c, const Expr *target, Expr **value) {
    check_stored(c, value, destination_of(target));
    if ((*value)->kind == EXPR_ARRAY && target->kind == EXPR_NAME && type_is_array(target->type))
        VEC_PUSH(c->arena, c->pending, (PendingLength){*value, target->variable});
}

void check_pending_lengths(Checker *c) {
    VEC_EACH (PendingLength, pending, c->pending)
        check_literal_fits(c, pending.literal, pending.variable->longest);
}

static void report_cannot_store(Checker *c, Span span, const Expr *target, Type type) {
    report(c, span,
           SAY(MSG_CANNOT_STORE, quote(c, target->span), type_name(c, target->type),
               type_name(c, type)));
}

// In `a = b = e`, each target takes what was stored in the next.
static void check_chain(Checker *c, Stmt *stmt) {
    const Expr *target = stmt->assign.targets;
    for (; target->next; target = target->next)
        if (!can_store(c, target->next->type, target->type))
            report_cannot_store(c, target->next->span, target, target->next->type);
    check_assigned(c, target, &stmt->assign.values);
}

// In `a += b` the target is checked as the left operand, so its type is known only afterwards.
static void check_compound(Checker *c, Stmt *stmt) {
    const Expr *target = stmt->assign.targets;
    Type type = check_value(c, stmt->assign.values);
    note_written(target);
    if (can_store(c, type, target->type))
        convert(c, &stmt->assign.values, target->type);
    else
        report_cannot_store(c, stmt->span, target, type);
}

void check_assignment(Checker *c, Stmt *stmt) {
    Expr *target = stmt->assign.targets;
    assert(target);
    if (stmt->assign.compound) {
        check_compound(c, stmt);
        return;
    }
    for (Expr *each = target; each; each = each->next)
        check_target(c, each);
    if (!stmt->assign.values->next) {
        check_chain(c, stmt);
        return;
    }
    for (Expr **value = &stmt->assign.values; *value && target;
         value = &(*value)->next, target = target->next)
        check_assigned(c, target, value);
}
