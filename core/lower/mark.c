// Adding the marks that `educ trace` follows. Each function here does nothing unless they were
// asked for, so a reader of the other files can skip every call that starts with `mark_`.
#include "core/lower/lowerer.h"
#include "runtime/input_buffer.h"

static const Mark *keep(Lowerer *l, Mark what) {
    Mark *kept = NEW(l->module->arena, Mark);
    *kept = what;
    return kept;
}

static void mark(Lowerer *l, Mark what, Instr *first, Instr *second) {
    if (l->options.marks)
        append(l, OP_MARK, IR_VOID, 0, first, second)->mark = keep(l, what);
}

static void mark_step(Lowerer *l, const char *kind, Span span) {
    mark(l, (Mark){MARK_STEP, .step = kind, .span = span}, NULL, NULL);
}

// The head goes on to close the brackets that it has opened.
static void mark_head(Lowerer *l, const char *kind, Span head) {
    if (!l->options.marks)
        return;
    const char *text = l->module->source->text;
    for (uint32_t at = head.end; text[at] == ')' || rt_is_space(text[at]); at++)
        if (text[at] == ')' && memchr(text + head.start, '(', head.end - head.start))
            head.end = at + 1;
    mark_step(l, kind, head);
}

// Where a variable that is declared here lives.
static Span current_scope(const Lowerer *l) {
    return l->scopes.count > 0 ? VEC_LAST(l->scopes) : (Span){0, UINT32_MAX};
}

void mark_enter_block(Lowerer *l, const Stmt *first) {
    if (!l->options.marks)
        return;
    Span scope = current_scope(l);
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        scope = span_join(first->span, stmt->span);
    VEC_PUSH(l->module->arena, l->scopes, scope);
}

void mark_enter_statement(Lowerer *l, const Stmt *stmt) {
    if (!l->options.marks)
        return;
    Span scope = current_scope(l);
    switch (stmt->kind) {
    case STMT_FUNCTION:
    case STMT_IF: break;
    case STMT_DECLARE: mark_step(l, "declare", stmt->span); break;
    case STMT_ASSIGN: mark_step(l, "assign", stmt->span); break;
    case STMT_CALL: mark_step(l, "call", stmt->span); break;
    case STMT_PRINT: mark_step(l, "print", stmt->span); break;
    case STMT_READ: mark_step(l, "read", stmt->span); break;
    case STMT_BREAK: mark_step(l, "break", stmt->span); break;
    case STMT_CONTINUE: mark_step(l, "continue", stmt->span); break;
    case STMT_RETURN: mark_step(l, "return", stmt->span); break;
    case STMT_SWITCH:
        mark_head(l, "switch", span_join(stmt->span, stmt->branch.subject->span));
        break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: scope = stmt->span; break;
    case STMT_COUNT:
        scope = stmt->span;
        mark_counting(l, stmt);
        break;
    }
    VEC_PUSH(l->module->arena, l->scopes, scope);
}

void mark_leave(Lowerer *l) {
    if (l->options.marks)
        l->scopes.count--;
}

// Returns a way to `target` that tells the outcome.
static IrBlock *detour(Lowerer *l, bool outcome, IrBlock *target) {
    IrBlock *current = l->block, *way = ir_new_block(l->func);
    l->block = way;
    mark(l, (Mark){.kind = MARK_OUTCOME}, ir_int(l->module, IR_BOOL, outcome), NULL);
    ir_jump(l->func, way, target);
    l->block = current;
    return way;
}

void mark_outcomes(Lowerer *l, IrBlock **yes, IrBlock **no) {
    if (!l->options.marks)
        return;
    *yes = detour(l, true, *yes);
    *no = detour(l, false, *no);
}

void mark_arm_test(Lowerer *l, const Arm *arm, IrBlock **yes, IrBlock **no) {
    mark_head(l, "test", span_join(arm->keyword, arm->test->span));
    mark_outcomes(l, yes, no);
}

void mark_loop_test(Lowerer *l, const Stmt *stmt, IrBlock **yes, IrBlock **no) {
    const Expr *condition = stmt->loop.condition;
    if (stmt->kind == STMT_WHILE)
        mark_head(l, "test", span_join(stmt->span, condition->span));
    else if (condition)
        mark_step(l, "test", condition->span);
    else
        mark_step(l, "test", (Span){stmt->span.start, stmt->loop.body.span.start});
    mark_outcomes(l, yes, no);
}

void mark_counting(Lowerer *l, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    bool ends_with_step = loop->step && loop->step->span.end > loop->limit->span.end;
    mark_head(l, "count", span_join(stmt->span, (ends_with_step ? loop->step : loop->limit)->span));
}

void mark_write(Lowerer *l, const Variable *variable, Instr *value) {
    if (l->options.marks)
        mark(l, (Mark){MARK_WRITE, .span = current_scope(l), .variable = variable}, value, NULL);
}

void mark_store(Lowerer *l, const Variable *variable, Instr *array, Instr *index) {
    MarkKind kind = index ? MARK_ELEMENT : MARK_ELEMENTS;
    mark(l, (Mark){kind, .span = current_scope(l), .variable = variable}, array, index);
}

void mark_read(Lowerer *l, Instr *value) {
    mark(l, (Mark){.kind = MARK_READ}, value, NULL);
}

void mark_start(Lowerer *l) {
    mark(l, (Mark){.kind = MARK_START}, NULL, NULL);
}

void mark_function(Lowerer *l) {
    mark(l, (Mark){MARK_ENTER, .function = l->function}, NULL, NULL);
}

void mark_result(Lowerer *l, Instr *value) {
    mark(l, (Mark){.kind = MARK_RESULT}, value, NULL);
}

void mark_call(Lowerer *l, const Expr *arguments, Instr *call) {
    if (!l->options.marks)
        return;
    Instr *const *value = call->args;
    for (const Expr *argument = arguments; argument; argument = argument->next, value++)
        if (l->rules->arrays == ARRAYS_BY_REFERENCE && argument->kind == EXPR_NAME &&
            type_is_array(argument->type))
            ir_emit_before(l->func, call, OP_MARK, IR_VOID, *value, NULL)->mark =
                keep(l, (Mark){MARK_LEND, .variable = argument->variable});
    mark(l, (Mark){.kind = MARK_RESUME}, NULL, NULL);
}
