// Statements, and whether their ends can be reached (specs/common.md, G11).
#include "core/base/table.h"
#include "core/sema/checker.h"

#include <assert.h>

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

// In `a = b = e`, each target takes what was stored in the next.
static void check_chain(Checker *c, Stmt *stmt) {
    const Expr *target = stmt->assign.targets;
    for (; target->next; target = target->next)
        if (!can_store(c, target->next->type, target->type))
            report(c, target->next->span,
                   SAY(MSG_CANNOT_STORE, quote(c, target->span), type_name(c, target->type),
                       type_name(c, target->next->type)));
    check_assigned(c, target, &stmt->assign.values);
}

static void check_assignment(Checker *c, Stmt *stmt) {
    Expr *target = stmt->assign.targets;
    assert(target);
    if (stmt->assign.compound) {
        // The target is checked as the left operand, so its type is known only afterwards.
        Type type = check_value(c, stmt->assign.values);
        note_written(target);
        if (can_store(c, type, target->type))
            convert(c, &stmt->assign.values, target->type);
        else
            report(c, stmt->span,
                   SAY(MSG_CANNOT_STORE, quote(c, target->span), type_name(c, target->type),
                       type_name(c, type)));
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

static bool check_block(Checker *c, Block block) {
    scope_enter_block(c);
    bool completes = check_statements(c, block.first);
    scope_leave_block(c);
    return completes;
}

static bool same_literal(const Expr *a, const Expr *b) {
    if (a->kind != EXPR_STRING)
        return expr_int_value(a) == expr_int_value(b);
    return a->string.length == b->string.length &&
           memcmp(a->string.bytes, b->string.bytes, a->string.length) == 0;
}

static void check_case(Checker *c, Expr *value, Type subject, Table *seen) {
    if (check_value(c, value) == TYPE_UNKNOWN || subject == TYPE_UNKNOWN)
        return;
    if (!expr_is_literal(value) || !adapt_literal(value, subject)) {
        Diagnostic *error = report(c, value->span, SAY(MSG_CASE_LITERAL, type_name(c, subject)));
        suggest_other_quotes(c, error, value, subject);
        return;
    }
    uint32_t hash = value->kind == EXPR_STRING
                        ? hash_bytes(value->string.bytes, value->string.length)
                        : hash_mix(0, value->magnitude);
    TableCursor cursor = table_find(seen, hash);
    for (const Expr *earlier; (earlier = table_next(&cursor));) {
        if (same_literal(earlier, value)) {
            diag_note(report(c, value->span, SAY(MSG_CASE_REPEATED, quote(c, value->span))),
                      earlier->span, SAY(MSG_FIRST_CASE));
            return;
        }
    }
    table_add(c->arena, seen, hash, value);
}

static Type check_subject(Checker *c, Expr *subject) {
    Type type = check_value(c, subject);
    if (type == TYPE_UNKNOWN || type_in(type, SCALARS & ~FLOATS))
        return type;
    report(c, subject->span, SAY(MSG_SWITCH_TYPE, spelling(c, TOKEN_SWITCH), type_name(c, type)));
    return TYPE_UNKNOWN;
}

static bool check_branch(Checker *c, Stmt *stmt) {
    Type subject =
        stmt->kind == STMT_SWITCH ? check_subject(c, stmt->branch.subject) : TYPE_UNKNOWN;
    Table cases = {0};
    bool completes = false, exhaustive = false;
    for (Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        if (!arm->test)
            exhaustive = true;
        else if (stmt->kind == STMT_SWITCH)
            check_case(c, arm->test, subject, &cases);
        else
            check_condition(c, &arm->test);
        completes |= check_block(c, arm->body);
    }
    return completes || !exhaustive;
}

// The caller has entered the loop's block, to which a declaration in its header belongs.
static bool check_loop_body(Checker *c, Block body, LoopContext *loop) {
    LoopContext *outer = c->loop;
    c->loop = loop;
    bool completes = check_statements(c, body.first);
    c->loop = outer;
    scope_leave_block(c);
    return completes;
}

static bool check_loop(Checker *c, Stmt *stmt) {
    LoopContext loop = {0};
    scope_enter_block(c);
    if (stmt->loop.start)
        check_statement(c, stmt->loop.start);
    if (stmt->loop.condition && stmt->kind != STMT_DO_WHILE)
        check_condition(c, &stmt->loop.condition);
    if (stmt->loop.update)
        check_statement(c, stmt->loop.update);
    bool tests_again = check_loop_body(c, stmt->loop.body, &loop) || loop.continues > 0;
    if (stmt->kind == STMT_DO_WHILE)
        check_condition(c, &stmt->loop.condition);
    Expr *condition = stmt->loop.condition;
    bool endless =
        !condition || condition_is_always_true(condition) || condition->type == TYPE_UNKNOWN;
    return loop.breaks > 0 || (!endless && (tests_again || stmt->kind != STMT_DO_WHILE));
}

static Type check_counter_type(Checker *c, Span span, Type type) {
    if (type == TYPE_UNKNOWN || type_in(type, c->rules->counters))
        return type;
    report(c, span,
           SAY(MSG_MUST_BE_INT, diag_phrase(c->diagnostics, SAY(MSG_A_COUNTER)),
               type_name(c, TYPE_INT), type_name(c, type)));
    return TYPE_UNKNOWN;
}

static void check_counting(Checker *c, Counting *loop) {
    Declarator *declared = loop->declared;
    Type type =
        declared ? (declared->type ? declared->type : TYPE_INT) : check_value(c, loop->counter);
    type = check_counter_type(c, loop->counter->span, type);
    if (loop->start && c->rules->counters != INTS)
        check_stored(c, &loop->start,
                     (Destination){type, MSG_CANNOT_STORE, loop->counter->span, {0, 0}});
    else if (loop->start && type == TYPE_INT)
        check_int(c, loop->start, MSG_A_BOUND);
    else if (loop->start)
        check_value(c, loop->start);
    Expr **bounds[] = {&loop->limit, &loop->step};
    for (size_t i = 0; i < COUNT_OF(bounds) && *bounds[i]; i++) {
        check_int(c, *bounds[i], MSG_A_BOUND);
        convert(c, bounds[i], type == TYPE_FLOAT ? TYPE_FLOAT : TYPE_INT);
    }
    scope_enter_block(c);
    if (declared) {
        scope_declare(c, declared, type, STORAGE_LOCAL);
        check_value(c, loop->counter);
    }
    LoopContext jumps = {0};
    check_loop_body(c, loop->body, &jumps);
}

static void check_jump(Checker *c, const Stmt *stmt) {
    if (!c->loop)
        report(c, stmt->span, SAY(MSG_OUTSIDE_LOOP, quote(c, stmt->span)));
    else if (stmt->kind == STMT_BREAK)
        c->loop->breaks++;
    else
        c->loop->continues++;
}

static void check_return(Checker *c, Stmt *stmt) {
    const Function *function = c->function;
    Type type = function->result.type;
    if (!stmt->value) {
        if (type != TYPE_VOID && type != TYPE_UNKNOWN)
            report(c, stmt->span,
                   SAY(MSG_RETURN_NEEDS_VALUE, quote(c, function->span), type_name(c, type)));
        return;
    }
    if (type == TYPE_VOID && stmt->value->kind != EXPR_INVALID)
        diag_note(report(c, stmt->value->span, SAY(MSG_RETURN_HAS_VALUE, quote(c, function->span))),
                  function->span, SAY(MSG_DEFINED_HERE));
    if (type == TYPE_VOID && stmt->value->kind == EXPR_CALL) {
        check_call(c, stmt->value);
        return;
    }
    check_stored(
        c, &stmt->value,
        (Destination){
            type == TYPE_VOID ? TYPE_UNKNOWN : type, MSG_CANNOT_RETURN, function->span, {0, 0}});
    check_literal_fits(c, stmt->value, literal_length(function->result.length));
}

bool check_statement(Checker *c, Stmt *stmt) {
    c->statement = stmt;
    switch (stmt->kind) {
    case STMT_FUNCTION: break;  // Only at the top level: see check.c.
    case STMT_DECLARE: check_declaration(c, stmt); break;
    case STMT_ASSIGN: check_assignment(c, stmt); break;
    case STMT_CALL:
        // A call to nothing may be a misspelt return.
        return stmt->value->kind == EXPR_CALL && check_call(c, stmt->value) != TYPE_UNKNOWN;
    case STMT_PRINT: check_print(c, stmt); break;
    case STMT_READ: check_read(c, stmt); break;
    case STMT_IF:
    case STMT_SWITCH: return check_branch(c, stmt);
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: return check_loop(c, stmt);
    case STMT_COUNT: check_counting(c, stmt->count); break;
    case STMT_BREAK:
    case STMT_CONTINUE: check_jump(c, stmt); return false;
    case STMT_RETURN: check_return(c, stmt); return false;
    }
    return true;
}

bool check_statements(Checker *c, Stmt *first) {
    bool completes = true;
    for (Stmt *stmt = first; stmt && !diag_is_full(c->diagnostics); stmt = stmt->next) {
        stmt->is_unreachable = !completes;
        completes &= check_statement(c, stmt);
    }
    return completes;
}
