#include "tools/lsp/constant_value.h"

#include "core/opt/fold.h"
#include "core/syntax/walk.h"

static bool note_if_variable(void *context, Expr *expr) {
    bool *is_constant = context;
    *is_constant &= expr->type != TYPE_UNKNOWN && expr->kind != EXPR_INVALID &&
                    expr->kind != EXPR_NAME && expr->kind != EXPR_CALL && expr->kind != EXPR_ARRAY;
    return *is_constant;
}

static bool is_constant(Expr *expr) {
    bool is_so = true;
    walk_expression(&(Walker){.expression = note_if_variable, .context = &is_so}, expr);
    return is_so;
}

typedef struct ConstantSearch {
    const Token *token;
    Expr *found;
} ConstantSearch;

static bool holds_token(Span span, const Token *token) {
    return span.start <= token->span.start && token->span.end <= span.end;
}

static bool look_for_constant(void *context, Expr *expr) {
    ConstantSearch *search = context;
    if (!holds_token(expr->span, search->token))
        return false;
    bool is_meant =
        token_is_literal(search->token->kind) || holds_token(expr->focus, search->token);
    if (is_meant && expr->kind != EXPR_CONVERT && is_constant(expr))
        search->found = expr;
    return !search->found;
}

Expr *constant_at(const LspDraft *draft, const Token *token) {
    ConstantSearch search = {.token = token};
    walk_statements(&(Walker){.expression = look_for_constant, .context = &search},
                    draft->program->top.first);
    return search.found;
}

static const char *value_text(const LspDraft *draft, const Module *module, const Instr *value) {
    Text text = {.arena = draft->arena}, quoted = text;
    fold_text(module, value, &text);
    const char *printed = text_string(&text);
    if (value->type != IR_STR && value->type != IR_CHAR)
        return printed;
    text_quoted(&quoted, printed, text.length);
    if (value->type == IR_CHAR)
        quoted.bytes[0] = quoted.bytes[quoted.length - 1] = '\'';
    return text_string(&quoted);
}

// It is compiled as a program that only returns it, and the optimiser does the arithmetic.
const char *constant_value(const LspDraft *draft, Expr *constant) {
    Stmt body = {.kind = STMT_RETURN, .span = constant->span, .value = constant};
    Function function = {.name = &(Name){.text = "constant"},
                         .result.type = constant->type,
                         .body.first = &body,
                         .is_entry = true};
    Program program = {.entry = &function};
    VEC_PUSH(draft->arena, program.functions, &function);
    Diagnostics unseen = {.arena = draft->arena, .source = draft->source};
    Module *module = lower_program(&program, draft->language, &unseen, (LowerOptions){0});
    const Instr *first = NULL;
    if (unseen.errors == 0) {
        optimise(module, opt_pipeline(1), false, (PassObserver){0});
        first = module->funcs.items[0]->blocks.items[0]->first;
    }
    arena_free(&module->scratch);
    bool is_known = first && first->op == OP_RETURN && ir_is_const(first->args[0]);
    return is_known ? value_text(draft, module, first->args[0]) : NULL;
}
