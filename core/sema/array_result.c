// Whether a function declared `T` returns arrays of T (see ARRAY_RESULTS_INFERRED).
//
// A recursive call needs the answer before the checker reaches any return, so this looks ahead. It
// needs no types: only a literal, a name or a call can be an array.
#include "core/sema/checker.h"
#include "core/syntax/walk.h"

typedef struct DeclarationSearch {
    const Checker *checker;
    const Expr *returned;
    const Stmt *where;
    const Declarator *declaration;  // Of the returned name.
} DeclarationSearch;

// The first that does not just call the function again.
static const Stmt *telling_return(const Function *function) {
    VEC_EACH (const Stmt *, stmt, function->returns)
        if (stmt->value->kind != EXPR_CALL || stmt->value->callee->function != function)
            return stmt;
    return NULL;
}

// Enters only what comes before the return and, under block scope, only blocks that hold it.
static bool is_in_sight(void *context, Stmt *stmt) {
    const DeclarationSearch *search = context;
    Span target = search->where->span;
    if (stmt->span.start >= target.start)
        return false;
    if (stmt->kind == STMT_DECLARE || search->checker->rules->scope != SCOPE_BLOCK)
        return true;
    return stmt->kind != STMT_IF && stmt->kind != STMT_SWITCH && stmt->span.end >= target.end;
}

static void note_declaration(void *context, Declarator *declarator) {
    DeclarationSearch *search = context;
    if (declarator->name == search->returned->name)
        search->declaration = declarator;
}

static bool find_declaration(void *context, Stmt *stmt) {
    const DeclarationSearch *search = context;
    bool has_arms = stmt->kind == STMT_IF || stmt->kind == STMT_SWITCH;
    if (is_in_sight(context, stmt))
        return true;
    Walker walker = {find_declaration, NULL, note_declaration, context};
    for (const Arm *arm = has_arms ? stmt->branch.arms : NULL; arm; arm = arm->next)
        if (arm->body.span.start <= search->where->span.start &&
            arm->body.span.end >= search->where->span.end)
            walk_statements(&walker, arm->body.first);
    return false;
}

// The type of what is returned, of which only the shape matters. Unknown if its name is.
static Type returned_type(const Checker *c, const Function *function, const Stmt *where) {
    const Expr *value = where->value;
    if (value->kind == EXPR_CALL)
        return value->callee->function ? value->callee->function->result.type : TYPE_UNKNOWN;
    if (value->kind != EXPR_NAME)
        return value->kind == EXPR_ARRAY     ? TYPE_ARRAY
               : value->kind == EXPR_INVALID ? TYPE_UNKNOWN
                                             : function->result.type;
    DeclarationSearch search = {.checker = c, .returned = value, .where = where};
    walk_statements(&(Walker){find_declaration, NULL, note_declaration, &search},
                    function->body.first);
    if (search.declaration)
        return search.declaration->type;
    const Variable *variable = scope_find(value->name);
    return variable ? variable->type : TYPE_UNKNOWN;
}

Type inferred_result(const Checker *c, const Function *function) {
    const Stmt *where = telling_return(function);
    Type declared = function->result.type;
    Type returned = where ? returned_type(c, function, where) : declared;
    return returned == TYPE_UNKNOWN ? TYPE_UNKNOWN : declared | (returned & TYPE_ARRAY);
}
