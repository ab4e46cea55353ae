// Making a `while`, a `do` or a `for` of a loop that is still `while (1)`.
//
//     i = 0; while (1) { if (i >= n) break; ...; i = i + 1; }    ->    for (i = 0; i < n; i = i +
//     1)
#include "backends/c/c_tree.h"

typedef struct Search {
    const CVariable *wanted;
    bool is_found;
} Search;

static void compare(void *context, CVariable *variable) {
    Search *search = context;
    search->is_found |= variable == search->wanted;
}

static bool mentions(const CFunc *f, const Instr *instr, const CVariable *variable) {
    Search search = {.wanted = variable};
    c_visit_instr(f, instr, compare, &search);
    return search.is_found;
}

// If the statement is `if (test) break;`, it becomes the loop's test.
static bool take_test(CStatement *loop, CStatement *exit) {
    if (!exit || exit->kind != C_IF || exit->other->first || !exit->body->first ||
        exit->body->first->kind != C_BREAK || exit->body->first->next)
        return false;
    c_remove_statement(exit);
    loop->test = exit->test;
    loop->test->is_negated ^= true;
    return true;
}

static bool steps_tested_variable(const CFunc *f, const CStatement *loop, const CStatement *last) {
    if (!last || last->kind != C_INSTR || (last->instr->op != OP_ADD && last->instr->op != OP_SUB))
        return false;
    Search search = {.wanted = f->variables[last->instr->id]};
    c_visit_test(f, loop->test, compare, &search);
    return search.is_found;
}

// The assignment to the counter just before the loop, or before moves that it can pass.
static CStatement *find_start(const CFunc *f, const CStatement *loop, const CVariable *counter) {
    CStatement *start = loop->previous;
    for (; start && start->kind == C_INSTR; start = start->previous)
        if (f->variables[start->instr->id] == counter ||
            (start->instr->op != OP_SET && start->instr->op != OP_MARK))
            break;
    if (!start || start->kind != C_INSTR || f->variables[start->instr->id] != counter ||
        (start->instr->op != OP_SET && start->instr->op != OP_ADD && start->instr->op != OP_SUB &&
         start->instr->op != OP_MUL))
        return NULL;
    for (const CStatement *passed = start->next; passed != loop; passed = passed->next)
        if (mentions(f, passed->instr, counter) ||
            mentions(f, start->instr, f->variables[passed->instr->id]))
            return NULL;
    return start;
}

void c_shape_loop(const CFunc *f, CStatement *loop, bool continues) {
    CBlock *body = loop->body;
    if (loop->instr && !continues) {
        c_add_statement(f->arena, body, C_INSTR)->instr = loop->instr;
        loop->instr = NULL;
    }
    if (!take_test(loop, body->first) && !continues && take_test(loop, body->last))
        loop->kind = C_DO;
    bool counts = loop->kind == C_WHILE && loop->test && !continues &&
                  steps_tested_variable(f, loop, body->last);
    const Instr *step = counts ? body->last->instr : loop->instr;
    CStatement *start = step ? find_start(f, loop, f->variables[step->id]) : NULL;
    if (!start)
        return;
    if (counts)
        c_remove_statement(body->last);
    loop->instr = step;
    c_remove_statement(start);
    c_append_statement(loop->other, start);
}
