// Which variable a name means, under each of the three scope rules.
//
// A Name points at the variable that it means now, which points at the one that it shadows. The
// rules differ only in when a name is bound and unbound: at its declaration and the end of the
// block; at its declaration and the end of the function; or for the whole function.
#include "core/sema/checker.h"

static Variable *new_variable(Checker *c, const Declarator *declarator, Type type,
                              Storage storage) {
    Variable *variable = arena_take(c->arena, sizeof(Variable));
    *variable = (Variable){.name = declarator->name,
                           .span = declarator->span,
                           .type = type,
                           .storage = storage,
                           .owner = c->function,
                           .grows = c->rules->arrays_grow && !declarator->length};
    variable->index =
        storage == STORAGE_GLOBAL ? c->program->global_count++ : c->function->variable_count++;
    VEC_PUSH(c->arena, c->program->variables, variable);
    return variable;
}

static void bind(Checker *c, Variable *variable) {
    variable->shadowed = variable->name->variable;
    variable->name->variable = variable;
    VEC_PUSH(c->arena, c->visible, variable);
}

static void unbind_latest(Checker *c) {
    const Variable *variable = VEC_POP(c->visible);
    variable->name->variable = variable->shadowed;
}

static void predeclare(Checker *c, const Declarator *declarator) {
    Name *name = declarator->name;
    Variable *earlier = c->function ? name->elsewhere : name->variable;
    if (earlier && earlier->owner == c->function)
        return;
    Variable *variable = new_variable(c, declarator, declarator->type, STORAGE_GLOBAL);
    if (c->function) {
        variable->next_elsewhere = name->elsewhere;
        name->elsewhere = variable;
    } else {
        bind(c, variable);
    }
}

// Those inside the functions' bodies, or else those outside the functions.
static void predeclare_all(Checker *c, bool inside) {
    Function *const *functions = c->program->functions.items;
    uint32_t next = 0, count = c->program->functions.count;
    VEC_EACH (const Declarator *, declarator, c->program->declarators) {
        uint32_t at = declarator->span.start;
        while (next < count && functions[next]->body.span.end <= at)
            next++;
        c->function = next < count && functions[next]->span.start <= at ? functions[next] : NULL;
        if (inside ? c->function && c->function->body.span.start <= at : !c->function)
            predeclare(c, declarator);
    }
    c->function = NULL;
}

void scope_predeclare(Checker *c) {
    if (c->rules->scope != SCOPE_PROGRAM)
        return;
    predeclare_all(c, false);
    c->next_predeclared = c->program->variables.count;
    predeclare_all(c, true);
}

void scope_enter_function(Checker *c, Function *function) {
    c->function = function;
    scope_enter_block(c);
    Variable *const *variables = c->program->variables.items;
    for (; c->rules->scope == SCOPE_PROGRAM && c->next_predeclared < c->program->global_count &&
           variables[c->next_predeclared]->owner == function;
         c->next_predeclared++)
        bind(c, variables[c->next_predeclared]);
}

void scope_leave_function(Checker *c) {
    scope_leave_block(c);
    while (c->visible.count > 0 && VEC_LAST(c->visible)->owner == c->function)
        unbind_latest(c);
    c->function = NULL;
}

void scope_enter_block(Checker *c) {
    c->depth++;
}

void scope_leave_block(Checker *c) {
    while (c->open.count > 0 && VEC_LAST(c->open)->open_depth == c->depth) {
        VEC_POP(c->open)->open_depth = 0;
        if (c->rules->scope == SCOPE_BLOCK)
            unbind_latest(c);
    }
    c->depth--;
}

// Returns the variable that this declaration sets again, if any. `type` becomes unknown if there
// is no telling which of two clashing declarations later uses mean.
static Variable *earlier_declaration(Checker *c, const Declarator *declarator, Type *type) {
    Variable *earlier = declarator->name->variable;
    if (!earlier || earlier->owner != c->function)
        return NULL;
    if (c->rules->scope == SCOPE_BLOCK && earlier->open_depth != c->depth)
        return NULL;
    bool is_first = earlier->latest.end == 0;
    if (is_first)
        earlier->type = *type;
    bool same_type = earlier->type == *type || !earlier->type || !*type;
    if (earlier->open_depth == 0 && same_type)
        return earlier;
    report_redeclaration(c, declarator, earlier);
    *type = same_type ? *type : TYPE_UNKNOWN;
    return NULL;
}

Variable *scope_declare(Checker *c, Declarator *declarator, Type type, Storage storage) {
    const Variable *bound = declarator->name->variable;
    bool is_new_parameter = storage == STORAGE_PARAMETER && !(bound && bound->storage == storage);
    Variable *variable = is_new_parameter ? NULL : earlier_declaration(c, declarator, &type);
    if (!variable) {
        variable = new_variable(c, declarator, type, c->function ? storage : STORAGE_GLOBAL);
        bind(c, variable);
    }
    variable->grows |= c->rules->arrays_grow && !declarator->length;
    variable->latest = declarator->span;
    variable->open_depth = c->depth;
    VEC_PUSH(c->arena, c->open, variable);
    declarator->variable = variable;
    return variable;
}

Variable *scope_find(const Name *name) {
    return name->variable ? name->variable : name->elsewhere;
}

Variable *scope_resolve(Checker *c, const Expr *name) {
    Variable *variable = scope_find(name->name);
    if (!variable) {
        report_undeclared_variable(c, name);
        return NULL;
    }
    if (!name->name->variable && variable->next_elsewhere) {
        report_ambiguous_variable(c, name);
        return NULL;
    }
    // Seen ahead of a declaration that leaves the type to its value.
    if (variable->type == TYPE_UNKNOWN && variable->latest.end == 0)
        report(c, variable->span, SAY(MSG_NEEDS_TYPE, variable->name->text));
    return variable;
}
