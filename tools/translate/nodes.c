// Making typed nodes.
#include "tools/translate/translator.h"

Expr *take(Translator *t, const Expr *expr) {
    if (!expr)
        return NULL;
    Expr *copy = NEW(t->arena, Expr);
    *copy = *expr;
    copy->next = NULL;
    return copy;
}

static Expr *duplicate_list(Translator *t, const Expr *first) {
    Exprs list = {0};
    for (const Expr *each = first; each; each = each->next)
        list = exprs_add(list, duplicate(t, each));
    return list.first;
}

Expr *duplicate(Translator *t, const Expr *expr) {
    Expr *copy = take(t, expr);
    switch (copy ? (ExprKind)copy->kind : EXPR_INVALID) {
    case EXPR_ARRAY: copy->elements.first = duplicate_list(t, expr->elements.first); break;
    case EXPR_CALL: copy->arguments = duplicate_list(t, expr->arguments); break;
    case EXPR_INDEX:
    case EXPR_BINARY:
        copy->left = duplicate(t, expr->left);
        copy->right = duplicate(t, expr->right);
        break;
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_CONVERT:
    case EXPR_DECIMALS: copy->operand = duplicate(t, expr->operand); break;
    default: break;
    }
    return copy;
}

void replace(Expr *old, const Expr *with) {
    Expr copy = *with;
    copy.next = old->next;
    *old = copy;
}

Expr *make_expr(Translator *t, ExprKind kind, Type type) {
    Expr *expr = ast_new_expr(t->arena, kind, t->at);
    expr->type = type;
    return expr;
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(EXPR_BOOL, EXPR_CHAR, EXPR_INT, EXPR_FLOAT, EXPR_STRING);

Expr *make_literal(Translator *t, Type type, RtInt value) {
    Expr *literal = make_expr(t, EXPR_BOOL + type - TYPE_BOOL, type);
    if (type == TYPE_FLOAT) {
        literal->real.value = (double)value;
        literal->real.digits = string_format(t->arena, "%lld.0", value);
        return literal;
    }
    literal->magnitude = value < 0 ? 0 - (RtBits)value : (RtBits)value;
    literal->flags = value < 0 ? EXPR_NEGATIVE : 0;
    return literal;
}

Expr *make_int(Translator *t, RtInt value) {
    return make_literal(t, TYPE_INT, value);
}

Expr *make_bool(Translator *t, bool value) {
    return make_literal(t, TYPE_BOOL, value);
}

Expr *make_text(Translator *t, const char *text) {
    Expr *literal = make_expr(t, EXPR_STRING, TYPE_STRING);
    literal->string.bytes = text;
    literal->string.length = (uint32_t)strlen(text);
    return literal;
}

Expr *make_array(Translator *t, Type type, Exprs elements) {
    Expr *array = make_expr(t, EXPR_ARRAY, type);
    array->elements.first = elements.first;
    for (const Expr *each = elements.first; each; each = each->next)
        array->elements.count++;
    return array;
}

// That of an array is one element: a shorter source resets the rest.
Expr *make_default(Translator *t, Type type) {
    if (type_is_array(type))
        return make_array(t, type, exprs_add(NO_EXPRS, make_default(t, type_element(type))));
    if (type == TYPE_STRING)
        return make_text(t, "");
    return make_literal(t, type, type == TYPE_CHAR ? t->from->default_char : 0);
}

Expr *make_name(Translator *t, Symbol *symbol) {
    Expr *name = make_expr(t, EXPR_NAME, type_of(symbol));
    name->variable = &symbol->variable;
    name->name = symbol->variable.name;
    return name;
}

Expr *make_index(Translator *t, Symbol *array, const Expr *index) {
    Expr *element = make_expr(t, EXPR_INDEX, type_element(type_of(array)));
    element->left = make_name(t, array);
    element->right = take(t, index);
    return element;
}

Expr *make_binary(Translator *t, const Expr *left, TokenKind op, const Expr *right) {
    Expr *expr = make_expr(t, EXPR_BINARY, token_is_comparison(op) ? TYPE_BOOL : left->type);
    expr->op = (uint8_t)op;
    expr->left = take(t, left);
    expr->right = take(t, right);
    return expr;
}

// Folds, so that `n - 1` and 1 make `n`.
Expr *make_offset(Translator *t, const Expr *value, RtInt by) {
    enum { SMALL = 1 << 30 };
    if (value->kind == EXPR_INT && value->magnitude < SMALL)
        return make_int(t, expr_int_value(value) + by);
    if (value->kind == EXPR_BINARY && (value->op == TOKEN_PLUS || value->op == TOKEN_MINUS) &&
        value->right->kind == EXPR_INT && value->right->magnitude < SMALL) {
        by += (value->op == TOKEN_PLUS ? 1 : -1) * expr_int_value(value->right);
        value = value->left;
    }
    if (by == 0)
        return take(t, value);
    return make_binary(t, value, by > 0 ? TOKEN_PLUS : TOKEN_MINUS, make_int(t, by > 0 ? by : -by));
}

ASSERT_ENUM_ORDER(TOKEN_EQUAL, TOKEN_NOT_EQUAL, TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER,
                  TOKEN_GREATER_EQUAL);

Expr *make_not(Translator *t, const Expr *condition) {
    static const TokenKind opposite[] = {TOKEN_NOT_EQUAL, TOKEN_EQUAL,      TOKEN_GREATER_EQUAL,
                                         TOKEN_GREATER,   TOKEN_LESS_EQUAL, TOKEN_LESS};
    if (condition->kind == EXPR_UNARY && condition->op == TOKEN_NOT)
        return take(t, condition->operand);
    if (condition->kind == EXPR_BINARY && token_is_comparison(condition->op) &&
        (condition->left->type != TYPE_FLOAT || condition->op <= TOKEN_NOT_EQUAL))
        return make_binary(t, condition->left, opposite[condition->op - TOKEN_EQUAL],
                           condition->right);
    Expr *negation = make_expr(t, EXPR_UNARY, TYPE_BOOL);
    negation->op = TOKEN_NOT;
    negation->operand = take(t, condition);
    return negation;
}

Expr *make_converted(Translator *t, const Expr *value, Type type) {
    if (value->type == type)
        return take(t, value);
    Expr *conversion = make_expr(t, EXPR_CONVERT, type);
    conversion->operand = take(t, value);
    return conversion;
}

void add_argument(Translator *t, Expr *call, const Expr *argument) {
    Expr **end = &call->arguments;
    while (*end)
        end = &(*end)->next;
    *end = take(t, argument);
}

Expr *make_call(Translator *t, Routine *routine, const Expr *first, const Expr *second) {
    Expr *call = make_expr(t, EXPR_CALL, routine->function.result.type);
    call->callee = routine->function.name;
    add_argument(t, call, first);
    add_argument(t, call, second);
    return call;
}

Symbol *make_symbol(Translator *t, const char *name, Type type) {
    Symbol *symbol = NEW(t->arena, Symbol);
    symbol->is_invented = true;
    symbol->variable = (Variable){.name = NEW(t->arena, Name),
                                  .span = t->at,
                                  .type = type,
                                  .storage = t->routine ? STORAGE_LOCAL : STORAGE_GLOBAL,
                                  .owner = (Function *)t->routine};
    symbol->variable.name->text = name;
    return symbol;
}

Declarator *make_declarator(Translator *t, Symbol *symbol) {
    Declarator *declarator = NEW(t->arena, Declarator);
    declarator->name = symbol->variable.name;
    declarator->type = type_of(symbol);
    declarator->variable = &symbol->variable;
    return declarator;
}

void add_parameter(Translator *t, Routine *routine, Symbol *symbol) {
    Declarator **end = &routine->function.parameters;
    while (*end)
        end = &(*end)->next;
    *end = make_declarator(t, symbol);
    symbol->variable.storage = STORAGE_PARAMETER;
    symbol->variable.owner = &routine->function;
}

Stmt *make_stmt(Translator *t, StmtKind kind) {
    Stmt *stmt = NEW(t->arena, Stmt);
    stmt->kind = kind;
    return stmt;
}

Stmt *make_declare(Translator *t, Symbol *symbol, const Expr *value) {
    Stmt *stmt = make_stmt(t, STMT_DECLARE);
    stmt->declare.first = make_declarator(t, symbol);
    stmt->declare.first->value = take(t, value);
    stmt->declare.first->length = duplicate(t, symbol->length);
    return stmt;
}

Stmt *make_assign(Translator *t, const Expr *target, const Expr *value) {
    Stmt *stmt = make_stmt(t, STMT_ASSIGN);
    stmt->assign.targets = take(t, target);
    stmt->assign.values = take(t, value);
    return stmt;
}

Stmt *make_set(Translator *t, Symbol *symbol, const Expr *value) {
    symbol->has_range = false;
    return make_assign(t, make_name(t, symbol), value);
}

Stmt *make_if(Translator *t, const Expr *test, Stmt *then, Stmt *otherwise) {
    Stmt *stmt = make_stmt(t, STMT_IF);
    Arm *arm = stmt->branch.arms = NEW(t->arena, Arm);
    *arm = (Arm){.test = take(t, test), .body.first = then};
    if (otherwise) {
        arm->next = NEW(t->arena, Arm);
        arm->next->body.first = otherwise;
    }
    return stmt;
}

Stmt *make_while(Translator *t, const Expr *condition, Stmt *body) {
    Stmt *stmt = make_stmt(t, STMT_WHILE);
    stmt->loop.condition = take(t, condition);
    stmt->loop.body.first = body;
    return stmt;
}

Stmt *make_return(Translator *t, const Expr *value) {
    Stmt *stmt = make_stmt(t, STMT_RETURN);
    stmt->value = take(t, value);
    return stmt;
}

Stmt *chain(Stmt *first, Stmt *second) {
    Stmt **end = &first;
    while (*end)
        end = &(*end)->next;
    *end = second;
    return first;
}

void put(Stmts *out, Stmt *first) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next)
        *out = stmts_add(*out, stmt);
}

Symbol *put_variable(Translator *t, Stmts *out, const char *name, const Expr *value) {
    Symbol *symbol = make_symbol(t, name, value->type);
    symbol->range = range_of(t, value);
    symbol->has_range = true;
    put(out, make_declare(t, symbol, value));
    return symbol;
}
