// The verifier (specs/ir.md). Each test breaks one rule in a function that was right.
#include "core/ir/ir.h"
#include "tests/unit/unit.h"

// b0: %flag = param; branch %flag, b1, b2
// b1: %sum = add.checked 1, 2; jump b3
// b2: jump b3
// b3: %phi = phi b1 %sum, b2 0; return %phi
typedef struct Diamond {
    Module *module;
    IrFunc *func;
    IrBlock *entry, *left, *right, *join;
    Instr *flag, *sum, *phi, *end;
} Diamond;

static Instr *append(IrFunc *func, IrBlock *block, Op op, IrType type, Instr *first,
                     Instr *second) {
    Instr *instr = ir_new_instr(func, op, type, 2);
    instr->args[0] = first;
    instr->args[1] = second;
    instr->count = (first != NULL) + (second != NULL);
    ir_append(block, instr);
    return instr;
}

static Diamond diamond(void) {
    Diamond d = {.module = ir_new_module(test_arena, test_source(""), (RtStyle){0})};
    IrFunc *func = d.func = ir_new_func(d.module, "f", IR_I32);
    d.entry = ir_new_block(func);
    d.left = ir_new_block(func);
    d.right = ir_new_block(func);
    d.join = ir_new_block(func);
    d.flag = append(func, d.entry, OP_PARAM, IR_BOOL, NULL, NULL);
    VEC_PUSH(test_arena, func->params, d.flag);
    ir_branch(func, d.entry, d.flag, d.left, d.right);
    d.sum = append(func, d.left, OP_ADD, IR_I32, ir_int(d.module, IR_I32, 1),
                   ir_int(d.module, IR_I32, 2));
    d.sum->mode = MODE_CHECKED;
    ir_jump(func, d.left, d.join);
    ir_jump(func, d.right, d.join);
    d.phi = append(func, d.join, OP_PHI, IR_I32, d.sum, ir_int(d.module, IR_I32, 0));
    d.end = append(func, d.join, OP_RETURN, IR_VOID, d.phi, NULL);
    ir_order_blocks(func);
    const Instr *culprit;
    ck_assert_pstr_eq(ir_verify(d.module, &culprit), NULL);
    return d;
}

static void expect(Diamond d, const Instr *expected_culprit, const char *problem) {
    const Instr *culprit;
    ck_assert_pstr_eq(ir_verify(d.module, &culprit), problem);
    ck_assert_ptr_eq(culprit, expected_culprit);
}

static const char not_dominated[] = "an operand is not defined on every path to its use";
static const char wrong_types[] = "the types do not fit the operation";
static const char wrong_mode[] = "the mode does not fit the operation";

TEST(a_value_from_one_arm_is_refused_after_the_join) {
    Diamond d = diamond();
    d.end->args[0] = d.sum;
    expect(d, d.end, not_dominated);
}

TEST(a_phi_operand_must_reach_its_own_predecessor) {
    Diamond d = diamond();
    d.phi->args[1] = d.sum;
    expect(d, d.phi, not_dominated);
}

TEST(an_instruction_cannot_use_itself) {
    Diamond d = diamond();
    d.sum->args[0] = d.sum;
    expect(d, d.sum, not_dominated);
}

TEST(a_removed_instruction_cannot_be_used) {
    Diamond d = diamond();
    ir_remove(d.sum);
    expect(d, d.phi, "an operand is not defined in this function");
}

TEST(a_phi_has_an_operand_for_each_predecessor) {
    Diamond d = diamond();
    d.phi->count = 1;
    expect(d, d.phi, "wrong number of operands");
}

TEST(a_phi_comes_before_all_else) {
    Diamond d = diamond();
    ir_emit_before(d.func, d.phi, OP_NOT, IR_BOOL, d.flag, NULL);
    expect(d, d.phi, "phis must come first, and not in the entry block");
}

TEST(widths_cannot_be_mixed) {
    Diamond d = diamond();
    d.sum->args[1] = ir_int(d.module, IR_I64, 2);
    expect(d, d.sum, wrong_types);
}

TEST(a_branch_takes_a_bool) {
    Diamond d = diamond();
    d.entry->last->args[0] = ir_int(d.module, IR_I32, 1);
    expect(d, d.entry->last, wrong_types);
}

TEST(a_return_has_the_type_of_its_function) {
    Diamond d = diamond();
    d.func->result = IR_STR;
    expect(d, d.end, wrong_types);
}

TEST(a_call_passes_what_its_callee_takes) {
    Diamond d = diamond();
    Instr *call = ir_emit_before(d.func, d.end, OP_CALL, IR_I32, d.phi, NULL);
    call->callee = d.func;
    expect(d, call, wrong_types);
}

TEST(int_arithmetic_says_what_overflow_does) {
    Diamond d = diamond();
    d.sum->mode = MODE_PLAIN;
    expect(d, d.sum, wrong_mode);
}

TEST(a_block_needs_its_end) {
    Diamond d = diamond();
    ir_remove(d.end);
    expect(d, d.phi, "a block must end with its only jump, branch or return");
}

TEST(edges_and_predecessors_agree) {
    Diamond d = diamond();
    d.right->out[0].index = 0;
    expect(d, d.right->last, "an edge is missing from its target's predecessors");
}

TEST(a_loop_has_one_way_in) {
    Diamond d = diamond();
    ir_remove(d.end);
    ir_jump(d.func, d.join, d.left);
    ir_order_blocks(d.func);
    const Instr *culprit;
    ck_assert_pstr_eq(ir_verify(d.module, &culprit), "a loop can be entered in its middle");
}
