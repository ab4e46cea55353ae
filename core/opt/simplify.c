// Algebraic simplification: rewrite each instruction by what it and its operands are.
//
//     %a = add %x, 0
//     %b = mul %a, 1  ->  print %x
//     print %b
//
// It needs the blocks in order, so that operands are simplified before their users. What it leaves
// unused is for dce.c to remove.
//
// Each rule returns the value that takes the instruction's place, the instruction itself if it was
// changed where it stands, or null. Floats are left almost alone: x + 0.0 is not x when x is -0.0.
#include "core/opt/fold.h"
#include "core/opt/passes.h"

// Longer text is left to be joined when the program runs, or doubling a string would double educ's
// memory too.
enum { LONGEST_FOLDED_TEXT = 256 };

static Instr *rewrite(Instr *instr, Op op, Instr *first, Instr *second) {
    instr->op = op;
    instr->count = second ? 2 : 1;
    instr->args[0] = first;
    if (second)
        instr->args[1] = second;
    return instr;
}

static Instr *simplify_phi(const Instr *phi) {
    Instr *only = NULL;
    for (uint32_t i = 0; i < phi->count; i++) {
        if (phi->args[i] == phi || phi->args[i] == only)
            continue;
        if (only)
            return NULL;
        only = phi->args[i];
    }
    return only;
}

static bool is_widened_bool(const Instr *value) {
    return value->op == OP_CONVERT && value->args[0]->type == IR_BOOL;
}

static Instr *simplify_bits(IrFunc *func, Instr *instr, Instr *a, Instr *b) {
    bool has_all_ones = ir_equals(b, instr->type == IR_BOOL ? 1 : -1);
    if (ir_equals(b, 0))
        return instr->op == OP_AND ? b : a;
    if (has_all_ones && instr->op != OP_XOR)
        return instr->op == OP_AND ? a : b;
    if (a == b)
        return instr->op == OP_XOR ? ir_int(func->module, instr->type, 0) : a;
    if (!is_widened_bool(a) || !is_widened_bool(b))
        return NULL;
    Instr *narrow = ir_emit_before(func, instr, instr->op, IR_BOOL, a->args[0], b->args[0]);
    return rewrite(instr, OP_CONVERT, narrow, NULL);
}

// `a / b * b`, which cannot overflow unless the division did. Returns the division.
static const Instr *as_rounding(const Instr *product) {
    for (int side = 0; product->op == OP_MUL && side < 2; side++) {
        const Instr *quotient = product->args[side];
        if (quotient->op == OP_DIV && quotient->mode != MODE_WRAP &&
            quotient->args[1] == product->args[!side])
            return quotient;
    }
    return NULL;
}

// `a - a / b * b` is how a language with no remainder operator gets one.
static Instr *simplify_difference(Module *module, Instr *instr, Instr *a, Instr *b) {
    const Instr *quotient = as_rounding(b);
    if (quotient && quotient->args[0] == a) {
        instr->mode = MODE_EXACT;
        return rewrite(instr, OP_REM, a, quotient->args[1]);
    }
    if (a == b)
        return ir_int(module, a->type, 0);
    return ir_equals(b, 0) ? a : NULL;
}

static Instr *simplify_product(Instr *instr, Instr *a, Instr *b) {
    if (instr->mode == MODE_CHECKED && as_rounding(instr)) {
        instr->mode = MODE_EXACT;
        return instr;
    }
    if (ir_equals(b, 1) || ir_equals(a, 0))
        return a;
    if (ir_equals(a, 1) || ir_equals(b, 0))
        return b;
    return NULL;
}

static Instr *simplify_int(IrFunc *func, Instr *instr, Instr *a, Instr *b) {
    Module *module = func->module;
    switch (instr->op) {
    case OP_SUB: return simplify_difference(module, instr, a, b);
    case OP_ADD: return ir_equals(a, 0) ? b : ir_equals(b, 0) ? a : NULL;
    case OP_SHL:
    case OP_SHR: return ir_equals(b, 0) ? a : NULL;
    case OP_MUL: return simplify_product(instr, a, b);
    case OP_DIV: return ir_equals(b, 1) ? a : NULL;
    case OP_REM: return ir_equals(b, 1) || ir_equals(b, -1) ? ir_int(module, a->type, 0) : NULL;
    case OP_AND:
    case OP_OR:
    case OP_XOR: return simplify_bits(func, instr, a, b);
    default: return NULL;
    }
}

ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE);

static Instr *simplify_comparison(Module *module, Instr *instr, Instr *a, Instr *b) {
    Op op = instr->op;
    if (a == b && !ir_is_float(a->type))
        return ir_int(module, IR_BOOL, op == OP_EQ || op == OP_LE || op == OP_GE);
    Instr *flag = is_widened_bool(a) ? a->args[0] : a;
    if (flag->type != IR_BOOL || op > OP_NE || !(ir_equals(b, 0) || ir_equals(b, 1)))
        return NULL;
    bool asks_if_true = op == OP_EQ ? ir_equals(b, 1) : ir_equals(b, 0);
    return asks_if_true ? flag : rewrite(instr, OP_NOT, flag, NULL);
}

// With NaN about, `not (a < b)` is not `a >= b`.
static Instr *simplify_not(IrFunc *func, Instr *instr, const Instr *a) {
    if (a->op == OP_NOT)
        return a->args[0];
    if (!ir_is_comparison(a) || ir_is_float(a->args[0]->type))
        return NULL;
    return ir_emit_before(func, instr, ir_negated(a->op), IR_BOOL, a->args[0], a->args[1]);
}

// The length of a copy is asked before the copy is made, so that it can still be a move.
static Instr *simplify_length(IrFunc *func, const Instr *instr, Instr *array) {
    Instr *known = ir_known_length(func->module, array, instr->type), *first_copy = NULL;
    for (; !known && array->op == OP_COPY; array = array->args[0])
        first_copy = array;
    return first_copy ? ir_emit_before(func, first_copy, OP_LENGTH, instr->type, array, NULL)
                      : known;
}

static bool is_short_text(const Instr *piece) {
    return ir_is_const(piece) && !ir_is_array(piece->type) &&
           !(piece->type == IR_STR && piece->string && piece->string->length > LONGEST_FOLDED_TEXT);
}

// Constants that stand together become one string.
static Instr *simplify_text(Module *module, Instr *instr) {
    uint32_t kept = 0, count = instr->count;
    for (uint32_t first = 0, end; first < count; first = end) {
        for (end = first; end < count && is_short_text(instr->args[end]);)
            end++;
        bool is_whole_string = instr->op == OP_CONCAT && first == 0 && end == count;
        if (end - first < 2 && !is_whole_string) {
            instr->args[kept++] = instr->args[first];
            end = first + 1;
            continue;
        }
        Text text = {.arena = &module->scratch};
        for (uint32_t i = first; i < end; i++)
            fold_text(module, instr->args[i], &text);
        instr->args[kept++] = ir_string(module, text.bytes, text.length);
    }
    instr->count = kept;
    if (instr->op == OP_CONCAT && kept == 1 && instr->args[0]->type == IR_STR)
        return instr->args[0];
    return kept < count ? instr : NULL;
}

static Instr *simplify_branch(Instr *branch) {
    if (branch->args[0]->op != OP_NOT)
        return NULL;
    Edge *out = branch->block->out, yes = out[0];
    out[0] = out[1];
    out[1] = yes;
    return rewrite(branch, OP_BRANCH, branch->args[0]->args[0], NULL);
}

static bool is_foldable(const Instr *instr) {
    for (uint32_t i = 0; i < ir_deciding_operands(instr); i++)
        if (!ir_is_const(instr->args[i]))
            return false;
    return ir_has(instr, PURE);
}

static Instr *apply_rule(IrFunc *func, Instr *instr) {
    if (instr->count == 0)
        return NULL;
    Instr *a = instr->args[0], *b = instr->args[instr->count - 1];
    if (is_foldable(instr) && instr->type == IR_VOID)
        return fold_check_passes(instr) ? a : NULL;  // Nothing uses a check, so any value will do.
    if (is_foldable(instr))
        return fold_value(func->module, instr, instr->args);
    // With constants on the right, the other rules have half as many cases. But an overflow's
    // message shows the operands as they were written.
    if (ir_is_const(a) && instr->mode != MODE_CHECKED &&
        (ir_has(instr, COMMUTES) || ir_is_comparison(instr)))
        return rewrite(instr, ir_is_comparison(instr) ? ir_mirrored(instr->op) : instr->op, b, a);
    if (ir_is_comparison(instr))
        return simplify_comparison(func->module, instr, a, b);
    switch (instr->op) {
    case OP_PHI: return simplify_phi(instr);
    case OP_NOT: return simplify_not(func, instr, a);
    case OP_SELECT: return ir_is_const(a) ? instr->args[a->integer ? 1 : 2] : NULL;
    case OP_LENGTH: return simplify_length(func, instr, a);
    case OP_POW:  // A double holds the square of a float exactly, so `pow` would give the same.
        if (instr->type == IR_F32 && ir_is_const(b) && b->real == 2)
            return rewrite(instr, OP_MUL, a, a);
        return ir_equals(b, 1) ? a : NULL;
    case OP_FIT: return ir_known_length(func->module, a, b->type) == b ? a : NULL;
    case OP_CONCAT:
    case OP_PRINT: return simplify_text(func->module, instr);
    case OP_BRANCH: return simplify_branch(instr);
    default: return ir_is_float(instr->type) ? NULL : simplify_int(func, instr, a, b);
    }
}

static bool simplify_instr(IrFunc *func, Instr *instr) {
    ir_forward(instr);
    bool changed = false;
    Instr *result;
    while ((result = apply_rule(func, instr)) == instr)
        changed = true;
    if (result)
        ir_replace(instr, result);
    return changed || result;
}

bool simplify(IrFunc *func) {
    bool changed = false;
    EACH_BLOCK (block, func)
        EACH_INSTR (instr, block)
            changed |= simplify_instr(func, instr);
    if (changed)
        ir_forward_phis(func);
    return changed;
}
