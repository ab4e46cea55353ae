// Copying statements, to inline them. Each variable that they declare becomes a new one.
#include "tools/translate/translator.h"

static void follow_becomes(Translator *t, Expr *expr) {
    const Symbol *symbol = expr->kind == EXPR_NAME ? root_of(expr) : NULL;
    if (symbol && symbol->constant)
        replace(expr, duplicate(t, symbol->constant));
    else if (symbol && symbol->becomes)
        restate(expr, make_name(t, symbol->becomes));
}

void rebind(Translator *t, Stmt *first) {
    EACH_EXPRESSION (expr, t, first)
        follow_becomes(t, expr);
}

static Expr *copy_list(Translator *t, const Expr *first) {
    Exprs list = {0};
    for (const Expr *each = first; each; each = each->next) {
        list = exprs_add(list, duplicate(t, each));
        rewrite_expression(t, list.last, follow_becomes);
    }
    return list.first;
}

static Declarator *copy_declarator(Translator *t, const Declarator *declarator) {
    if (!declarator)
        return NULL;
    Symbol *old = symbol_of(declarator->variable);
    Symbol *fresh = make_symbol(t, declarator->name->text, type_of(old));
    fresh->is_invented = old->is_invented;
    fresh->is_assigned = old->is_assigned;
    fresh->length = copy_list(t, old->length);
    Declarator *copy = make_declarator(t, fresh);
    copy->length = copy_list(t, declarator->length);
    copy->value = copy_list(t, declarator->value);
    old->becomes = fresh;
    return copy;
}

static void copy_io(Translator *t, Stmt *stmt) {
    stmt->io.arguments = copy_list(t, stmt->io.arguments);
    Expr *argument = stmt->io.arguments;
    for (FormatPiece **piece = &stmt->io.format; *piece; piece = &(*piece)->next) {
        FormatPiece *copy = NEW(t->arena, FormatPiece);
        *copy = **piece;
        copy->argument = argument = argument ? argument->next : NULL;
        *piece = copy;
    }
}

static void copy_parts(Translator *t, Stmt *stmt) {
    switch (stmt->kind) {
    case STMT_DECLARE: stmt->declare.first = copy_declarator(t, stmt->declare.first); break;
    case STMT_ASSIGN:
        stmt->assign.targets = copy_list(t, stmt->assign.targets);
        stmt->assign.values = copy_list(t, stmt->assign.values);
        break;
    case STMT_CALL:
    case STMT_RETURN: stmt->value = copy_list(t, stmt->value); break;
    case STMT_PRINT:
    case STMT_READ: copy_io(t, stmt); break;
    case STMT_IF:
    case STMT_SWITCH:
        stmt->branch.subject = copy_list(t, stmt->branch.subject);
        for (Arm **arm = &stmt->branch.arms; *arm; arm = &(*arm)->next) {
            Arm *copy = NEW(t->arena, Arm);
            *copy = **arm;
            copy->test = copy_list(t, copy->test);
            *arm = copy;
        }
        break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR:
        stmt->loop.start = duplicate_statements(t, stmt->loop.start);
        stmt->loop.condition = copy_list(t, stmt->loop.condition);
        stmt->loop.update = duplicate_statements(t, stmt->loop.update);
        break;
    case STMT_COUNT: {
        Counting *copy = NEW(t->arena, Counting);
        *copy = *stmt->count;
        copy->declared = copy_declarator(t, copy->declared);
        Expr **parts[] = {&copy->counter, &copy->start, &copy->limit, &copy->step};
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            *parts[i] = copy_list(t, *parts[i]);
        stmt->count = copy;
        break;
    }
    default: break;
    }
}

Stmt *duplicate_statements(Translator *t, const Stmt *first) {
    Stmts out = {0};
    for (const Stmt *stmt = first; stmt; stmt = stmt->next) {
        Stmt *copy = NEW(t->arena, Stmt);
        *copy = *stmt;
        copy->next = NULL;
        copy_parts(t, copy);
        Blocks blocks = blocks_of(t, copy);
        VEC_EACH (Block *, block, blocks)
            block->first = duplicate_statements(t, block->first);
        put(&out, copy);
    }
    return out.first;
}
