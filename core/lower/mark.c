// Adding marks. Each function here does nothing unless they were asked for.
#include "core/lower/lowerer.h"
#include "runtime/input_buffer.h"

void mark(Lowerer *l, Mark what, Instr *first, Instr *second) {
    if (!l->options.marks)
        return;
    Mark *kept = NEW(l->module->arena, Mark);
    *kept = what;
    emit(l, OP_MARK, IR_VOID, 0, first, second)->mark = kept;
}

void mark_step(Lowerer *l, const char *kind, Span span) {
    mark(l, (Mark){MARK_STEP, .step = kind, .span = span}, NULL, NULL);
}

void mark_statement(Lowerer *l, const Stmt *stmt) {
    static const char *const kinds[] = {
        [STMT_DECLARE] = "declare",   [STMT_ASSIGN] = "assign", [STMT_CALL] = "call",
        [STMT_PRINT] = "print",       [STMT_READ] = "read",     [STMT_BREAK] = "break",
        [STMT_CONTINUE] = "continue", [STMT_RETURN] = "return"};
    if (l->options.marks && kinds[stmt->kind])
        mark_step(l, kinds[stmt->kind], stmt->span);
}

// The head goes on to close the brackets that it has opened.
void mark_head(Lowerer *l, const char *kind, Span head) {
    if (!l->options.marks)
        return;
    const char *text = l->module->source->text;
    for (uint32_t at = head.end; text[at] == ')' || rt_is_space(text[at]); at++)
        if (text[at] == ')' && memchr(text + head.start, '(', head.end - head.start))
            head.end = at + 1;
    mark_step(l, kind, head);
}

void mark_write(Lowerer *l, const Variable *variable, Instr *value) {
    mark(l, (Mark){MARK_WRITE, .span = l->scope, .variable = variable}, value, NULL);
}

IrBlock *mark_outcome(Lowerer *l, bool outcome, IrBlock *target) {
    if (!l->options.marks)
        return target;
    IrBlock *current = l->block, *detour = l->block = ir_new_block(l->func);
    mark(l, (Mark){.kind = MARK_OUTCOME}, ir_int(l->module, IR_BOOL, outcome), NULL);
    ir_jump(l->func, detour, target);
    l->block = current;
    return detour;
}

void mark_loans(Lowerer *l, const Expr *arguments, Instr *const *values) {
    if (!l->options.marks || l->rules->arrays != ARRAYS_BY_REFERENCE)
        return;
    for (const Expr *argument = arguments; argument; argument = argument->next, values++)
        if (argument->kind == EXPR_NAME && type_is_array(argument->type))
            mark(l, (Mark){MARK_LEND, .variable = argument->variable}, *values, NULL);
}
