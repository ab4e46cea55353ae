// Declaring each variable as late as it can be: in the innermost block that holds all its uses,
// at the first statement that has one.
#include "backends/c/c_tree.h"

typedef struct UseScan {
    CFunc *f;
    CStatement *statement;
    uint32_t position;  // It counts the statements, in the order in which they are written.
    VEC(CVariable *) variables;
} UseScan;

static void note_use(void *context, CVariable *variable) {
    UseScan *scan = context;
    if (!variable->first_use && !variable->is_parameter) {
        variable->first_use = scan->statement;
        VEC_PUSH(scan->f->arena, scan->variables, variable);
    }
    variable->last_use = scan->position;
}

static void scan_block(UseScan *scan, CBlock *block);

static void scan_heading(UseScan *scan, CStatement *statement) {
    scan->statement = statement;
    scan->position++;
    if (statement->test)
        c_visit_test(scan->f, statement->test, note_use, scan);
    if (statement->instr)
        c_visit_instr(scan->f, statement->instr, note_use, scan);
}

static void scan_statement(UseScan *scan, CStatement *statement) {
    if (statement->kind == C_WHILE)
        scan_block(scan, statement->other);
    if (statement->kind != C_DO)
        scan_heading(scan, statement);
    if (statement->body)
        scan_block(scan, statement->body);
    if (statement->kind == C_DO)
        scan_heading(scan, statement);
    else if (statement->kind == C_IF)
        scan_block(scan, statement->other);
    else if (statement->kind == C_WHILE)
        statement->other->end = scan->position;  // What starts a `for` is in scope all through it.
}

static void scan_block(UseScan *scan, CBlock *block) {
    for (CStatement *statement = block->first; statement; statement = statement->next)
        scan_statement(scan, statement);
    block->end = scan->position;
}

void c_place_declarations(CFunc *f, CBlock *body) {
    UseScan scan = {.f = f};
    scan_block(&scan, body);
    while (scan.variables.count > 0) {
        CVariable *variable = VEC_POP(scan.variables);
        CStatement *statement = variable->first_use;
        while (statement->block->end < variable->last_use)
            statement = statement->block->owner;
        variable->declared_next = statement->declared;
        statement->declared = variable;
    }
}
