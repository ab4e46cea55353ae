// A name that is not declared, and is no slip: a variable still to be declared, or a bare text.
#include "core/sema/checker.h"
#include "core/syntax/form.h"
#include "core/syntax/printer.h"
#include "core/syntax/walk.h"

static bool is_named(const Expr *expr, const Name *name) {
    return expr->kind == EXPR_NAME && expr->name == name;
}

static bool is_among(const Expr *list, const Name *name) {
    while (list && !is_named(list, name))
        list = list->next;
    return list != NULL;
}

static bool statement_sets(const Stmt *stmt, const Name *name) {
    return stmt && ((stmt->kind == STMT_ASSIGN && is_among(stmt->assign.targets, name)) ||
                    (stmt->kind == STMT_READ && is_among(stmt->io.arguments, name)) ||
                    (stmt->kind == STMT_COUNT && is_named(stmt->count->counter, name)));
}

// What the statement that first uses a name shows of it.
typedef struct Clues {
    const Name *name;
    Type type;
    bool is_indexed, is_read;
    const Expr *target;
} Clues;

static bool look_for_clues(void *context, Expr *expr) {
    Clues *clues = context;
    clues->is_read |= is_named(expr, clues->name) && expr != clues->target;
    clues->is_indexed |= expr->kind == EXPR_INDEX && is_named(expr->left, clues->name);
    if (expr->kind == EXPR_BINARY && token_is_comparison(expr->op) && !clues->type)
        clues->type = is_named(expr->left, clues->name)    ? expr->right->type
                      : is_named(expr->right, clues->name) ? expr->left->type
                                                           : TYPE_UNKNOWN;
    return true;
}

static Clues gather_clues(const Stmt *stmt, const Name *name) {
    Clues clues = {.name = name};
    if (!stmt)
        return clues;
    if (stmt->kind == STMT_ASSIGN && is_named(stmt->assign.targets, name)) {
        clues.type = stmt->assign.values->type;
        clues.target = stmt->assign.compound ? NULL : stmt->assign.targets;
    } else if (stmt->kind == STMT_ASSIGN && is_named(stmt->assign.values, name)) {
        clues.type = stmt->assign.targets->type;
    } else if (stmt->kind == STMT_DECLARE && is_among(stmt->declare.first->value, name)) {
        clues.type = stmt->declare.first->type;
    } else if (stmt->kind == STMT_READ) {
        clues.type = stmt->io.stated_type;
    }
    walk_statement(&(Walker){.expression = look_for_clues, .context = &clues}, (Stmt *)stmt);
    return clues;
}

bool statement_starts(const Stmt *stmt, const Name *name) {
    return statement_sets(stmt, name) &&
           (stmt->kind != STMT_ASSIGN || !gather_clues(stmt, name).is_read);
}

void suggest_declaration(Checker *c, Diagnostic *error, const Name *name, const Stmt *first_use,
                         const Variable *similar) {
    Clues clues = gather_clues(first_use, name);
    Type type = clues.type ? clues.type : similar ? similar->type : TYPE_INT;
    const Printer *printer = c->language->printer;
    if (!printer || clues.is_indexed || type_is_array(type) || type == TYPE_UNKNOWN ||
        !language_has_type(c->language, type)) {
        diag_help(error, SAY(MSG_DECLARE_FIRST));
        return;
    }
    const char *word = type_name(c, type);
    const char *variable =
        FORM_FILL(c->arena, printer->forms.variable, {"type", word}, {"name", name->text});
    const char *declaration =
        FORM_FILL(c->arena, printer->forms.declaration, {"type", word}, {"variables", variable});
    diag_help(error, SAY(similar ? MSG_DECLARE_IF_NEW : MSG_DECLARE_LIKE_THIS, declaration));
}

void suggest_quotes(Checker *c, Diagnostic *error, const Name *name, const Stmt *first_use) {
    if (!first_use || statement_sets(first_use, name))
        return;
    Type type = gather_clues(first_use, name).type;
    bool is_printed = first_use->kind == STMT_PRINT && is_among(first_use->io.arguments, name);
    const char *form = type == TYPE_CHAR && name->length == 1 ? "'%s'" : "\"%s\"";
    if (is_printed || (!type_is_array(type) && type_in(type, TEXTS)))
        diag_help(error, SAY(MSG_QUOTE_IF_TEXT, string_format(c->arena, form, name->text)));
}
