// Expressions, evaluated left to right (specs/common.md, G7).
#include "core/lower/lowerer.h"
#include "core/sema/check.h"

static Mode overflow_mode(const Lowerer *l, IrType type) {
    return !ir_is_int(type) ? MODE_PLAIN : l->options.wraps ? MODE_WRAP : MODE_CHECKED;
}

static Instr *convert_if_needed(Lowerer *l, Instr *value, IrType to, uint32_t site) {
    if (value->type == to)
        return value;
    Instr *result = append(l, OP_CONVERT, to, site, value, NULL);
    if (value->type == IR_STR || (ir_is_float(value->type) && ir_is_int(to)))
        result->mode = MODE_CHECKED;
    return result;
}

Instr *lower_conversion(Lowerer *l, Instr *value, Type to, Span span) {
    IrType type = lower_type(l, to);
    if (value->type == type)
        return value;
    uint32_t site = site_of(l, span);
    if (to == TYPE_BOOL)
        return append(l, OP_NE, IR_BOOL, site, value, ir_int(l->module, value->type, 0));
    if (to == TYPE_STRING)
        return append(l, OP_CONCAT, IR_STR, site, value, NULL);
    if (to == TYPE_CHAR) {
        value = convert_if_needed(l, value, l->module->int_type, site);
        if (!l->rules->chars_are_bytes)
            append(l, OP_CHECK_ASCII, IR_VOID, site, value, NULL);
    }
    return convert_if_needed(l, value, type, site);
}

static bool is_short_circuit(const Lowerer *l, const Expr *expr) {
    return expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR) &&
           l->rules->short_circuit;
}

// A condition becomes jumps, with no value in between: `not` only swaps the targets.
void lower_condition(Lowerer *l, const Expr *condition, IrBlock *yes, IrBlock *no) {
    if (condition_is_always_true((Expr *)condition)) {
        ir_jump(l->func, l->block, yes);
    } else if (condition->kind == EXPR_UNARY) {
        lower_condition(l, condition->operand, no, yes);
    } else if (is_short_circuit(l, condition)) {
        IrBlock *undecided = ir_new_block(l->func);
        bool is_and = condition->op == TOKEN_AND;
        lower_condition(l, condition->left, is_and ? undecided : yes, is_and ? no : undecided);
        l->block = undecided;
        lower_condition(l, condition->right, yes, no);
    } else {
        Instr *value = lower_expr(l, condition);
        ir_branch(l->func, l->block, value, yes, no);
        l->block->last->site = site_of(l, condition->span);
    }
}

// Where its value is needed, as in `b = x and y`.
static Instr *lower_short_circuit(Lowerer *l, const Expr *expr) {
    uint32_t result = new_slot(l, IR_BOOL, NULL);
    IrBlock *undecided = ir_new_block(l->func), *done = ir_new_block(l->func);
    bool is_and = expr->op == TOKEN_AND;
    set_slot(l, result, ir_int(l->module, IR_BOOL, !is_and));
    lower_condition(l, expr->left, is_and ? undecided : done, is_and ? done : undecided);
    l->block = undecided;
    set_slot(l, result, lower_expr(l, expr->right));
    continue_in(l, done);
    return get_slot(l, result);
}

// A chain of concatenations becomes one instruction, which allocates once.
void push_text_of(Lowerer *l, const Expr *expr) {
    if (expr->type == TYPE_STRING && expr->kind == EXPR_BINARY) {
        push_text_of(l, expr->left);
        push_text_of(l, expr->right);
    } else if (expr->type == TYPE_STRING &&
               (expr->kind == EXPR_CAST || expr->kind == EXPR_CONVERT)) {
        push_text_of(l, expr->operand);
    } else {
        push_value(l, lower_expr(l, expr));
    }
}

ASSERT_ENUM_ORDER(TOKEN_EQUAL, TOKEN_NOT_EQUAL, TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER,
                  TOKEN_GREATER_EQUAL);
ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE);

static Op operation_of(TokenKind token) {
    static const Op ops[] = {
        [TOKEN_PLUS] = OP_ADD,    [TOKEN_MINUS] = OP_SUB,      [TOKEN_TIMES] = OP_MUL,
        [TOKEN_DIVIDE] = OP_DIV,  [TOKEN_QUOTIENT] = OP_DIV,   [TOKEN_REMAINDER] = OP_REM,
        [TOKEN_POWER] = OP_POW,   [TOKEN_BIT_AND] = OP_AND,    [TOKEN_BIT_OR] = OP_OR,
        [TOKEN_BIT_XOR] = OP_XOR, [TOKEN_SHIFT_LEFT] = OP_SHL, [TOKEN_SHIFT_RIGHT] = OP_SHR,
        [TOKEN_AND] = OP_AND,     [TOKEN_OR] = OP_OR};
    return token_is_comparison(token) ? OP_EQ + token - TOKEN_EQUAL : ops[token];
}

// What an operation on ints needs of its right operand. OP_COUNT if nothing.
static Op check_before(Op op, const Instr *right) {
    bool is_positive = ir_is_const(right) && right->integer > 0;
    if (!ir_is_int(right->type) || is_positive)
        return OP_COUNT;
    switch (op) {
    case OP_DIV:
    case OP_REM: return OP_CHECK_DIVISOR;
    case OP_POW: return OP_CHECK_EXPONENT;
    case OP_SHL:
    case OP_SHR: return OP_CHECK_SHIFT;
    default: return OP_COUNT;
    }
}

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG, OP_AND, OP_OR, OP_XOR,
                  OP_SHL, OP_SHR);

static Instr *lower_binary(Lowerer *l, const Expr *expr) {
    if (is_short_circuit(l, expr))
        return lower_short_circuit(l, expr);
    if (expr->type == TYPE_STRING) {
        uint32_t first = l->stack.count;
        push_text_of(l, expr);
        return append_stacked(l, OP_CONCAT, IR_STR, site_of(l, expr->focus), first);
    }
    Instr *left = lower_expr(l, expr->left), *right = lower_expr(l, expr->right);
    uint32_t site = site_of(l, expr->focus);
    Op op = operation_of(expr->op), check = check_before(op, right);
    if (check != OP_COUNT)
        append(l, check, IR_VOID, site, right, check == OP_CHECK_DIVISOR ? left : NULL);
    Instr *result =
        append(l, op, token_is_comparison(expr->op) ? IR_BOOL : left->type, site, left, right);
    if (ir_is_int(result->type) && (op == OP_REM || op == OP_SHL || op == OP_SHR))
        result->mode = MODE_WRAP;
    else if (op <= OP_POW)
        result->mode = overflow_mode(l, result->type);
    // A quotient of floats is an int.
    return convert_if_needed(l, result, lower_type(l, expr->type), site);
}

static Instr *lower_unary(Lowerer *l, const Expr *expr) {
    Instr *operand = lower_expr(l, expr->operand);
    if (expr->op == TOKEN_PLUS)
        return operand;
    Instr *result = append(l, expr->op == TOKEN_NOT ? OP_NOT : OP_NEG, operand->type,
                           site_of(l, expr->focus), operand, NULL);
    result->mode = overflow_mode(l, operand->type);
    return result;
}

void append_index_check(Lowerer *l, uint32_t site, Instr *array, Instr *index) {
    append(l, OP_CHECK_INDEX, IR_VOID, site, index,
           append(l, OP_LENGTH, index->type, site, array, NULL));
}

Instr *lower_element(Lowerer *l, const Expr *element, Instr *array, Instr *index) {
    uint32_t site = site_naming(l, element->focus, element->left->span);
    append_index_check(l, site, array, index);
    return append(l, OP_LOAD, ir_element(array->type), site, array, index);
}

// A variable is read after its index, which may call something that assigns it.
static Instr *lower_index(Lowerer *l, const Expr *expr) {
    Instr *array = expr->left->kind == EXPR_NAME ? NULL : lower_expr(l, expr->left);
    Instr *index = lower_expr(l, expr->right);
    return lower_element(l, expr, array ? array : lower_expr(l, expr->left), index);
}

Instr *lower_owned(Lowerer *l, const Expr *expr) {
    Instr *value = lower_expr(l, expr);
    if (!type_is_array(expr->type) || expr->kind != EXPR_NAME)
        return value;
    return append(l, OP_COPY, value->type, site_of(l, expr->span), value, NULL);
}

// A function that writes its by-value parameter copies it first, so the caller need not. But a
// global could change under a function that only reads.
Instr *lower_argument(Lowerer *l, const Expr *expr) {
    bool could_change = expr->kind == EXPR_NAME && expr->variable->storage == STORAGE_GLOBAL;
    return could_change && l->rules->arrays == ARRAYS_BY_VALUE ? lower_owned(l, expr)
                                                               : lower_expr(l, expr);
}

Instr *fit_to_stated_length(Lowerer *l, Instr *array, const Declarator *declarator, Span span) {
    if (!declarator->length || !l->rules->arrays_grow)
        return array;
    return append(l, OP_FIT, array->type, site_of(l, span), array,
                  lower_expr(l, declarator->length));
}

static Instr *lower_call(Lowerer *l, const Expr *call) {
    const Function *callee = call->callee->function;
    const Declarator *parameter = callee->parameters;
    uint32_t first = l->stack.count;
    for (const Expr *argument = call->arguments; argument; argument = argument->next) {
        push_value(l,
                   fit_to_stated_length(l, lower_argument(l, argument), parameter, argument->span));
        parameter = parameter->next;
    }
    append_time_check(l, call->focus);
    Instr *result =
        append_stacked(l, OP_CALL, lower_type(l, call->type), site_of(l, call->focus), first);
    result->callee = l->funcs[callee->index];
    mark_call(l, call->arguments, result);
    take_back_arrays(l, callee, call->arguments, result);
    return result;
}

static Instr *lower_array(Lowerer *l, const Expr *literal) {
    uint32_t first = l->stack.count;
    for (const Expr *element = literal->elements.first; element; element = element->next)
        push_value(l, lower_expr(l, element));
    return append_stacked(l, OP_LIST, lower_type(l, literal->type), site_of(l, literal->span),
                          first);
}

static Instr *lower_decimals(Lowerer *l, const Expr *expr) {
    Instr *number = lower_expr(l, expr->operand);
    Instr *text = append(l, OP_FORMAT, IR_STR, site_of(l, expr->focus), number, NULL);
    text->format = (RtFormat){.conversion = 't', .precision = (short)expr->decimals};
    return text;
}

static Instr *lower_by_kind(Lowerer *l, const Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_FLOAT: return ir_float(l->module, l->module->float_type, expr->real.value);
    case EXPR_STRING: return ir_string(l->module, expr->string.bytes, expr->string.length);
    case EXPR_ARRAY: return lower_array(l, expr);
    case EXPR_NAME: return get_variable(l, expr->variable, expr->focus);
    case EXPR_INDEX: return lower_index(l, expr);
    case EXPR_CALL: return lower_call(l, expr);
    case EXPR_UNARY: return lower_unary(l, expr);
    case EXPR_BINARY: return lower_binary(l, expr);
    case EXPR_CAST:
    case EXPR_CONVERT:
        return lower_conversion(l, lower_expr(l, expr->operand), expr->type, expr->span);
    case EXPR_DECIMALS: return lower_decimals(l, expr);
    default: return ir_int(l->module, lower_type(l, expr->type), expr_int_value(expr));
    }
}

Instr *lower_expr(Lowerer *l, const Expr *expr) {
    Instr *value = expr == l->evaluated ? l->evaluated_value : lower_by_kind(l, expr);
    if (l->options.marks_ints && expr->type == TYPE_INT && expr->kind != EXPR_INT)
        append(l, OP_MARK, IR_VOID, site_of(l, expr->span), value, NULL);
    return value;
}
