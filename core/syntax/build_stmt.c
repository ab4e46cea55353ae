// Constructors for declarations, statements and whole programs.
#include "core/syntax/build.h"
#include "core/syntax/recovery/decimal_comma.h"

#include <assert.h>

static Stmt *new_stmt(Parser *p, StmtKind kind, Span first, Span last) {
    Stmt *stmt = arena_take(p->arena, sizeof(Stmt));
    *stmt = (Stmt){.kind = kind, .span = span_join(first, last)};
    return stmt;
}

// A name that error recovery made up gets one that nothing else can refer to.
static Name *declared_name(Parser *p, Token name) {
    if (name.name)
        return name.name;
    Name *unknown = NEW(p->arena, Name);
    *unknown = (Name){.text = "?", .length = 1};
    return unknown;
}

Declarator *ast_named(Parser *p, Declarator *type, Token name) {
    type->name = declared_name(p, name);
    type->span = name.span;
    VEC_PUSH(p->arena, p->program->declarators, type);
    return type;
}

Declarator *ast_declarator(Parser *p, Token name) {
    return ast_named(p, NEW(p->arena, Declarator), name);
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

Declarator *ast_typed(Declarator *declarator, Token type) {
    declarator->type |= TYPE_VOID + type.kind - TOKEN_VOID;
    declarator->type_span = type.span;
    return declarator;
}

Declarator *ast_with_brackets(Declarator *declarator, Token open, Expr *length, Token close) {
    declarator->type |= TYPE_ARRAY;
    declarator->length = length;
    declarator->brackets = span_join(open.span, close.span);
    return declarator;
}

Declarator *ast_with_value(Declarator *declarator, Expr *value) {
    declarator->value = value;
    return declarator;
}

Declarator *ast_result(Parser *p, Token type) {
    Declarator *result = ast_typed(NEW(p->arena, Declarator), type);
    result->span = type.span;
    return result;
}

static Span declarator_end(const Declarator *declarator) {
    Span parts[] = {declarator->type_span, declarator->brackets}, last = declarator->span;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        last = parts[i].end > last.end ? parts[i] : last;
    return declarator->value ? declarator->value->span : last;
}

Stmt *ast_declare(Parser *p, Token type, Declarators declarators) {
    assert(declarators.last);
    for (Declarator *declarator = declarators.first; declarator; declarator = declarator->next)
        ast_typed(declarator, type);
    Stmt *stmt = new_stmt(p, STMT_DECLARE, type.span, declarator_end(declarators.last));
    stmt->declare.first = declarators.first;
    return stmt;
}

Stmt *ast_declare_one(Parser *p, Token type, Declarator *declarator) {
    return ast_declare(p, type, declarators_add(NO_DECLARATORS, declarator));
}

// Returns exactly `wanted` values, so that the checker need not count them again.
static Expr *match_values(Parser *p, Exprs values, uint32_t wanted) {
    uint32_t count = 0;
    Span span = span_join(values.first->span, values.last->span);
    for (const Expr *value = values.first; value; value = value->next)
        count++;
    if (count == wanted)
        return values.first;
    if (!p->program->has_gaps && !report_decimal_commas(p->diagnostics, values.first, wanted))
        diag_error(p->diagnostics, span,
                   SAY(MSG_VALUE_COUNT, diag_number(p->diagnostics, wanted),
                       diag_number(p->diagnostics, count)));
    values = NO_EXPRS;
    while (wanted--)
        values = exprs_add(values, ast_new_expr(p->arena, EXPR_INVALID, span));
    return values.first;
}

Stmt *ast_declare_together(Parser *p, Token keyword, Declarators declarators, Exprs values) {
    uint32_t count = 0;
    for (const Declarator *declarator = declarators.first; declarator;
         declarator = declarator->next)
        count++;
    Expr *value = values.first ? match_values(p, values, count) : NULL;
    for (Declarator *declarator = declarators.first; declarator && value;
         declarator = declarator->next) {
        declarator->value = value;
        value = value->next;
        declarator->value->next = NULL;
    }
    Stmt *stmt = new_stmt(p, STMT_DECLARE, keyword.span, declarator_end(declarators.last));
    stmt->declare.first = declarators.first;
    stmt->declare.together = true;
    return stmt;
}

Stmt *ast_function(Parser *p, Token first, Declarator *result, Token name, Declarators parameters,
                   Block body) {
    Function *function = NEW(p->arena, Function);
    *function = (Function){.name = declared_name(p, name),
                           .span = name.span,
                           .parameters = parameters.first,
                           .result = *result,
                           .body = body,
                           .returns = p->returns,
                           .is_entry = name.kind == TOKEN_ENTRY,
                           .index = p->program->functions.count};
    for (const Declarator *parameter = parameters.first; parameter; parameter = parameter->next)
        function->parameter_count++;
    p->returns = (Returns){0};
    VEC_PUSH(p->arena, p->program->functions, function);
    Stmt *stmt = new_stmt(p, STMT_FUNCTION, first.span, body.span);
    stmt->function = function;
    return stmt;
}

Stmt *ast_main_block(Parser *p, Token keyword, Block body) {
    Declarator *result = ast_result(p, (Token){.kind = TOKEN_VOID, .span = keyword.span});
    return ast_function(p, keyword, result, keyword, NO_DECLARATORS, body);
}

void ast_program(Parser *p, Stmts top) {
    p->program->top = (Block){top.first, {0, p->diagnostics->source->length}};
}

void ast_script(Parser *p, Stmts statements) {
    Token keyword = {.kind = TOKEN_ENTRY, .name = NEW(p->arena, Name)};
    *keyword.name = (Name){.text = "main", .length = sizeof "main" - 1};
    Stmt *entry =
        ast_main_block(p, keyword, (Block){statements.first, {0, p->diagnostics->source->length}});
    entry->function->is_implicit = true;
    ast_program(p, stmts_add(NO_STMTS, entry));
}

Block ast_block(Token open, Stmts statements, Token close) {
    return (Block){statements.first, span_join(open.span, close.span)};
}

Block ast_case_body(Token colon, Stmts statements) {
    return (Block){statements.first,
                   span_join(colon.span, statements.last ? statements.last->span : colon.span)};
}

Stmt *ast_assign_chain(Parser *p, Exprs targets, Expr *value) {
    Stmt *stmt = new_stmt(p, STMT_ASSIGN, targets.first->span, value->span);
    stmt->assign.targets = targets.first;
    stmt->assign.values = value;
    return stmt;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE);
ASSERT_ENUM_ORDER(TOKEN_PLUS_ASSIGN, TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN);

Stmt *ast_assign(Parser *p, Expr *target, Token op, Expr *value) {
    bool compound = op.kind != TOKEN_ASSIGN;
    if (compound) {
        op.kind = TOKEN_PLUS + op.kind - TOKEN_PLUS_ASSIGN;
        op.span.end = op.span.end > op.span.start ? op.span.start + 1 : op.span.end;
        value = ast_binary(p, target, op, value);
    }
    Stmt *stmt = ast_assign_chain(p, exprs_add(NO_EXPRS, target), value);
    stmt->assign.compound = compound && value->kind == EXPR_BINARY;
    return stmt;
}

Stmt *ast_assign_together(Parser *p, Exprs targets, Exprs values) {
    uint32_t count = 0;
    for (const Expr *target = targets.first; target; target = target->next)
        count++;
    Stmt *stmt = ast_assign_chain(p, targets, match_values(p, values, count));
    stmt->span.end = values.last->span.end;
    return stmt;
}

Stmt *ast_call_statement(Parser *p, Expr *call) {
    Stmt *stmt = new_stmt(p, STMT_CALL, call->span, call->span);
    stmt->value = call;
    return stmt;
}

Stmt *ast_print(Parser *p, Token keyword, Exprs arguments, Token close) {
    Stmt *stmt = new_stmt(p, STMT_PRINT, keyword.span, close.span);
    stmt->io.keyword = keyword.kind;
    stmt->io.arguments = arguments.first;
    return stmt;
}

Stmt *ast_read(Parser *p, Token keyword, Exprs targets, Token close) {
    Stmt *stmt = ast_print(p, keyword, targets, close);
    stmt->kind = STMT_READ;
    return stmt;
}

Stmt *ast_typed_read(Parser *p, Token keyword, Token type, Expr *target, Token close) {
    Stmt *stmt = ast_read(p, keyword, exprs_add(NO_EXPRS, target), close);
    stmt->io.stated_type = TYPE_VOID + type.kind - TOKEN_VOID;
    stmt->io.type_span = type.span;
    return stmt;
}

Arm *ast_arm(Parser *p, Token keyword, Expr *test, Block body) {
    Arm *arm = arena_take(p->arena, sizeof(Arm));
    *arm = (Arm){.test = test, .body = body, .keyword = keyword.span};
    return arm;
}

Arm *ast_split_else_if(Parser *p, Token else_word, Token if_word, Expr *test, Block body) {
    Arm *arm = ast_arm(p, else_word, test, body);
    arm->split_if = if_word.span;
    return arm;
}

// See specs/common.md, G15. `end` is where the whole statement does.
static void report_split_else_if(Parser *p, const Arm *arm, uint32_t end) {
    const char *const *spellings = p->language->syntax.spellings;
    Span words = span_join(arm->keyword, arm->split_if);
    if (spellings[TOKEN_ELSE_IF]) {
        Say say = SAY(MSG_OWN_ELSE_IF, p->language->title, spellings[TOKEN_ELSE_IF],
                      spellings[TOKEN_ELSE], spellings[TOKEN_IF]);
        diag_fix(diag_error(p->diagnostics, words, say), words, spellings[TOKEN_ELSE_IF]);
        return;
    }
    Diagnostic *diagnostic = diag_nonstandard(
        p->diagnostics, words, SAY(MSG_SPLIT_ELSE_IF, spellings[TOKEN_ELSE], spellings[TOKEN_IF]));
    diag_fix(diagnostic, span_at(arm->split_if.start),
             string_format(p->arena, "%s ", spellings[TOKEN_BEGIN]));
    diag_fix(diagnostic, span_at(end), string_format(p->arena, " %s", spellings[TOKEN_END]));
}

Stmt *ast_if(Parser *p, Arms arms) {
    Stmt *stmt = new_stmt(p, STMT_IF, arms.first->keyword, arms.last->body.span);
    stmt->branch.arms = arms.first;
    for (const Arm *arm = arms.first; arm; arm = arm->next)
        if (arm->split_if.start > arm->keyword.start)  // Both may be one word that was mended.
            report_split_else_if(p, arm, stmt->span.end);
    return stmt;
}

Stmt *ast_switch(Parser *p, Token keyword, Expr *subject, Arms arms, Token close) {
    Stmt *stmt = new_stmt(p, STMT_SWITCH, keyword.span, close.span);
    stmt->branch.subject = subject;
    stmt->branch.arms = arms.first;
    return stmt;
}

Stmt *ast_for(Parser *p, Token keyword, Stmt *start, Expr *condition, Stmt *update, Block body) {
    Stmt *stmt = new_stmt(p, STMT_FOR, keyword.span, body.span);
    stmt->loop.start = start;
    stmt->loop.condition = condition;
    stmt->loop.update = update;
    stmt->loop.body = body;
    return stmt;
}

Stmt *ast_while(Parser *p, Token keyword, Expr *condition, Block body) {
    Stmt *stmt = ast_for(p, keyword, NULL, condition, NULL, body);
    stmt->kind = STMT_WHILE;
    return stmt;
}

Stmt *ast_do_while(Parser *p, Token keyword, Block body, Expr *condition, Token close) {
    Stmt *stmt = ast_for(p, keyword, NULL, condition, NULL, body);
    stmt->kind = STMT_DO_WHILE;
    stmt->span.end = close.span.end;
    return stmt;
}

Stmt *ast_jump(Parser *p, Token keyword) {
    return new_stmt(p, keyword.kind == TOKEN_BREAK ? STMT_BREAK : STMT_CONTINUE, keyword.span,
                    keyword.span);
}

Stmt *ast_return(Parser *p, Token keyword, Expr *value) {
    Stmt *stmt = new_stmt(p, STMT_RETURN, keyword.span, value ? value->span : keyword.span);
    stmt->value = value;
    if (value)
        VEC_PUSH(p->arena, p->returns, stmt);
    return stmt;
}

Counting *ast_counter(Parser *p, Token name) {
    Counting *loop = NEW(p->arena, Counting);
    loop->counter = ast_name(p, name);
    return loop;
}

Counting *ast_declared_counter(Parser *p, Declarator *declarator) {
    Counting *loop = ast_counter(p, (Token){TOKEN_NAME, declarator->span, {declarator->name}});
    loop->declared = declarator;
    return loop;
}

Counting *ast_range(Counting *loop, Expr *start, Expr *limit, Expr *step) {
    loop->start = start;
    loop->limit = limit;
    loop->step = step;
    return loop;
}

Counting *ast_inclusive(Counting *loop) {
    loop->inclusive = true;
    return loop;
}

Stmt *ast_count(Parser *p, Token keyword, Counting *loop, Block body) {
    Stmt *stmt = new_stmt(p, STMT_COUNT, keyword.span, body.span);
    loop->body = body;
    stmt->count = loop;
    return stmt;
}
