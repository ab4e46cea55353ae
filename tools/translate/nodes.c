// Making checked nodes. The parser's constructors (core/syntax/build.h) build them, and these add
// what the checker would: types, and the variables that names refer to.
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
    OperandPlaces places = copy ? expr_operand_places(copy) : (OperandPlaces){0};
    if (places.list)
        *places.list = duplicate_list(t, *places.list);
    if (places.first)
        *places.first = duplicate(t, *places.first);
    if (places.second)
        *places.second = duplicate(t, *places.second);
    return copy;
}

void replace(Expr *old, const Expr *with) {
    Expr copy = *with;
    copy.next = old->next;
    *old = copy;
}

// The same value by other means, so what is known of its range still holds.
void restate(Expr *old, Expr *with) {
    with->span = old->span;
    with->focus = old->focus;
    replace(old, with);
}

// A new expression stands at the place being rewritten.
static Expr *typed(const Translator *t, Type type, Expr *expr) {
    expr->type = type;
    expr->span = t->at;
    expr->focus = (Span){0};
    return expr;
}

// A new statement has no place until rewrite_block gives it one, with the comments that go there.
static Stmt *placeless(Stmt *stmt) {
    stmt->span = (Span){0};
    return stmt;
}

Expr *make_expr(Translator *t, ExprKind kind, Type type) {
    return typed(t, type, ast_new_expr(t->arena, kind, t->at));
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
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
    return typed(t, type, ast_array(&t->builder, NO_TOKEN, elements, NO_TOKEN));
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
    Expr *name = ast_name(&t->builder, (Token){.name = symbol->variable.name});
    name->variable = &symbol->variable;
    return typed(t, type_of(symbol), name);
}

Expr *make_index(Translator *t, Symbol *array, const Expr *index) {
    Expr *element = ast_index(&t->builder, make_name(t, array), take(t, index), NO_TOKEN);
    return typed(t, type_element(type_of(array)), element);
}

Expr *make_binary(Translator *t, const Expr *left, TokenKind op, const Expr *right) {
    Expr *expr = ast_binary(&t->builder, take(t, left), (Token){.kind = op}, take(t, right));
    return typed(t, token_is_comparison(op) ? TYPE_BOOL : left->type, expr);
}

static bool is_small(const Expr *value) {
    return value->kind == EXPR_INT && value->magnitude < 1 << 30;
}

static bool has_constant_term(const Expr *sum) {
    return sum->kind == EXPR_BINARY && (sum->op == TOKEN_PLUS || sum->op == TOKEN_MINUS) &&
           (is_small(sum->right) || is_small(sum->left) || has_constant_term(sum->left));
}

// Folds, so that `n - 1 - i` and 1 make `n - i`.
Expr *make_offset(Translator *t, const Expr *value, RtInt by) {
    if (is_small(value))
        return make_int(t, expr_int_value(value) + by);
    if (has_constant_term(value) && !is_small(value->right))
        return make_binary(t, make_offset(t, value->left, by), value->op, value->right);
    if (has_constant_term(value)) {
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
    return typed(t, TYPE_BOOL,
                 ast_unary(&t->builder, (Token){.kind = TOKEN_NOT}, take(t, condition)));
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
    Declarator *declarator = ast_declarator(&t->builder, (Token){.name = symbol->variable.name});
    declarator->type = type_of(symbol);
    declarator->variable = &symbol->variable;
    return declarator;
}

Declarator *add_parameter(Translator *t, Routine *routine, Symbol *symbol, Message why) {
    symbol->why = why;
    Declarator **end = &routine->function.parameters;
    while (*end)
        end = &(*end)->next;
    *end = make_declarator(t, symbol);
    symbol->variable.storage = STORAGE_PARAMETER;
    symbol->variable.owner = &routine->function;
    return *end;
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

Stmt *make_declaration(Translator *t, Declarator *declarator) {
    Token type = {.kind = TOKEN_VOID + type_element(declarator->type) - TYPE_VOID,
                  .span = declarator->type_span};
    return placeless(ast_declare_one(&t->builder, type, declarator));
}

Stmt *make_declare(Translator *t, Symbol *symbol, const Expr *value) {
    Declarator *declarator = ast_with_value(make_declarator(t, symbol), take(t, value));
    declarator->length = duplicate(t, symbol->length);
    return make_declaration(t, declarator);
}

Stmt *make_assign(Translator *t, const Expr *target, const Expr *value) {
    Token op = {.kind = TOKEN_ASSIGN};
    return placeless(ast_assign(&t->builder, take(t, target), op, take(t, value)));
}

Stmt *make_set(Translator *t, Symbol *symbol, const Expr *value) {
    return make_assign(t, make_name(t, symbol), value);
}

Stmt *make_if(Translator *t, const Expr *test, Stmt *then, Stmt *otherwise) {
    Arms arms =
        arms_add(NO_ARMS, ast_arm(&t->builder, NO_TOKEN, take(t, test), (Block){.first = then}));
    if (otherwise)
        arms = arms_add(arms, ast_arm(&t->builder, NO_TOKEN, NULL, (Block){.first = otherwise}));
    return ast_if(&t->builder, arms);
}

Stmt *make_break(Translator *t) {
    return ast_jump(&t->builder, (Token){.kind = TOKEN_BREAK});
}

Stmt *make_call_statement(Translator *t, const Expr *call) {
    return placeless(ast_call_statement(&t->builder, take(t, call)));
}

Stmt *make_read(Translator *t, const Expr *target) {
    Exprs targets = exprs_add(NO_EXPRS, take(t, target));
    return ast_read(&t->builder, (Token){.kind = TOKEN_READ}, targets, NO_TOKEN);
}

Stmt *make_print(Translator *t, TokenKind keyword, Expr *arguments) {
    return ast_print(&t->builder, (Token){.kind = keyword}, (Exprs){.first = arguments}, NO_TOKEN);
}

Stmt *make_return(Translator *t, const Expr *value) {
    return placeless(ast_return(&t->builder, NO_TOKEN, take(t, value)));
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
    put(out, make_declare(t, symbol, value));
    return symbol;
}
