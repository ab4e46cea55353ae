#include "backends/c/c_tree.h"

CBlock *c_new_block(Arena *arena, CStatement *owner) {
    CBlock *block = NEW(arena, CBlock);
    block->owner = owner;
    return block;
}

void c_append_statement(CBlock *block, CStatement *statement) {
    statement->block = block;
    statement->previous = block->last;
    statement->next = NULL;
    *(block->last ? &block->last->next : &block->first) = statement;
    block->last = statement;
}

CStatement *c_add_statement(Arena *arena, CBlock *block, CKind kind) {
    CStatement *statement = NEW(arena, CStatement);
    statement->kind = kind;
    c_append_statement(block, statement);
    return statement;
}

void c_remove_statement(CStatement *statement) {
    CBlock *block = statement->block;
    *(statement->previous ? &statement->previous->next : &block->first) = statement->next;
    *(statement->next ? &statement->next->previous : &block->last) = statement->previous;
}

bool c_is_statement(const CFunc *f, const Instr *instr) {
    return instr->op != OP_PARAM && instr->op != OP_JUMP && instr->op != OP_BRANCH &&
           !f->is_nested[instr->id];
}

bool c_fits_in_expression(const Instr *instr) {
    return instr->op != OP_PRINT && instr->op != OP_CONCAT && instr->op != OP_FORMAT;
}

void c_visit_instr(const CFunc *f, const Instr *instr, CVisit *visit, void *context) {
    for (uint32_t i = 0; i < instr->count; i++) {
        const Instr *operand = instr->args[i];
        if (ir_is_const(operand))
            continue;
        if (f->is_nested[operand->id])
            c_visit_instr(f, operand, visit, context);
        else
            visit(context, f->variables[operand->id]);
    }
    if (f->variables[instr->id])
        visit(context, f->variables[instr->id]);
}

void c_visit_test(const CFunc *f, const CTest *test, CVisit *visit, void *context) {
    if (test->kind != TEST_BRANCH) {
        c_visit_test(f, test->left, visit, context);
        c_visit_test(f, test->right, visit, context);
        return;
    }
    for (const Instr *instr = test->first; instr; instr = instr->next)
        if (!f->is_nested[instr->id])
            c_visit_instr(f, instr, visit, context);
}
