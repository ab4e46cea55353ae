// From the IR to bytecode. What an interpreter pays for is each dispatch, so common pairs are
// fused: a comparison with its branch, a check with its access, and a counter's step with the
// loop's test.
#include "backends/interp/bytecode.h"
#include "core/ir/loops.h"
#include "core/ir/uses.h"

typedef struct Constant {
    const Instr *instr;
    uint32_t index;
} Constant;

typedef struct Assembler {
    Module *module;
    BytecodeFunc *routines, *routine;
    void *empty;
    bool is_observed, can_pause;
    // Of the function being assembled.
    Arena *arena;
    const uint32_t *registers, *use_counts, *loop_sites;
    VEC(Code) code;
    VEC(Cell) constants;
    Table constant_indexes;
    VEC(uint32_t) spares;  // Registers for swapping.
    uint32_t *written_on;  // By register: the last edge whose moves write it.
    uint32_t edge_count;
    const IrBlock **landings;  // By block: where a jump to it can go instead.
    uint32_t *starts;          // By block.
    uint32_t block_start, loop_site;
} Assembler;

Cell constant_cell(const Instr *constant, void *empty) {
    Cell cell = {.integer = constant->integer};
    if (constant->type == IR_F32)
        cell.single = (float)constant->real;
    return ir_is_array(constant->type) ? (Cell){.array = empty} : cell;
}

static uint32_t add_constant(Assembler *a, Cell cell) {
    VEC_PUSH(a->arena, a->constants, cell);
    return a->routine->first_constant + a->constants.count - 1;
}

static uint32_t register_of(Assembler *a, const Instr *value) {
    if (!ir_is_const(value))
        return a->registers[value->id];
    uint32_t hash = hash_mix(0, (uintptr_t)value);
    TableCursor cursor = table_find(&a->constant_indexes, hash);
    for (const Constant *known; (known = table_next(&cursor));)
        if (known->instr == value)
            return known->index;
    Constant *constant = NEW(a->arena, Constant);
    *constant = (Constant){value, add_constant(a, constant_cell(value, a->empty))};
    table_add(a->arena, &a->constant_indexes, hash, constant);
    return constant->index;
}

static uint32_t register_of_int(Assembler *a, RtInt value) {
    return register_of(a, ir_int(a->module, IR_I64, value));
}

static void emit(Assembler *a, Code code) {
    VEC_PUSH(a->arena, a->code, code);
}

static const Detail *detail_of(Assembler *a, const Instr *instr) {
    Detail *detail = arena_take(a->module->arena, sizeof(Detail) + instr->count * sizeof(uint32_t));
    *detail = (Detail){.instr = instr, .caller = a->routine, .count = instr->count};
    if (instr->op == OP_CALL) {
        detail->callee = &a->routines[instr->callee->index];
        detail->depth = ir_call_depth(a->module, instr->site);
    }
    for (uint32_t i = 0; i < instr->count; i++)
        detail->operands[i] = register_of(a, instr->args[i]);
    return detail;
}

// The bytecode has no `>`, `>=`, `not` or negation, since others can stand in for them.
static bool emit_stand_in(Assembler *a, const Instr *instr, Code code) {
    Instr shape = *instr;
    uint32_t first = code.b;
    if (instr->op == OP_GT || instr->op == OP_GE) {
        shape.op = ir_mirrored(instr->op);
        code.b = code.c;
        code.c = first;
    } else if (instr->op == OP_NOT) {
        shape.op = OP_XOR;
        code.c = register_of_int(a, 1);
    } else if (instr->op == OP_NEG && instr->mode != MODE_CHECKED && ir_is_int(instr->type)) {
        shape.op = OP_SUB;
        code.b = register_of_int(a, 0);
        code.c = first;
    }
    code.opcode = shape.op == instr->op ? DO_GENERAL : choose_opcode(&shape);
    if (code.opcode != DO_GENERAL)
        emit(a, code);
    return code.opcode != DO_GENERAL;
}

ASSERT_ENUM_ORDER(DO_LOAD_8, DO_LOAD_32, DO_LOAD_FLOAT_32, DO_LOAD_64, DO_CHECKED_LOAD_8,
                  DO_CHECKED_LOAD_32, DO_CHECKED_LOAD_FLOAT_32, DO_CHECKED_LOAD_64, DO_STORE_8,
                  DO_STORE_32, DO_STORE_FLOAT_32, DO_STORE_64, DO_CHECKED_STORE_8,
                  DO_CHECKED_STORE_32, DO_CHECKED_STORE_FLOAT_32, DO_CHECKED_STORE_64);

// The check has just been emitted, and becomes the checked access.
static void emit_access(Assembler *a, const Instr *instr, Code code) {
    if (instr->op == OP_STORE)
        code.a = (uint32_t)code.d;
    const Instr *check = instr->previous;
    if (!a->is_observed && check && check->op == OP_CHECK_INDEX &&
        check->args[0] == instr->args[1]) {
        code.opcode += DO_CHECKED_LOAD_8 - DO_LOAD_8;
        code.d = (int32_t)VEC_POP(a->code).c;
        code.site = check->site;
    }
    emit(a, code);
}

static void emit_instr(Assembler *a, const Instr *instr) {
    Code code = {.opcode = choose_opcode(instr), .site = instr->site};
    code.a = instr->type ? register_of(a, instr) : a->spares.items[0];
    code.b = instr->count > 0 ? register_of(a, instr->args[0]) : code.a;
    code.c = instr->count > 1 ? register_of(a, instr->args[1]) : 0;
    code.d = instr->count > 2 ? (int32_t)register_of(a, instr->args[2]) : 0;
    if (code.opcode == DO_GENERAL && emit_stand_in(a, instr, code))
        return;
    if (code.opcode == DO_GENERAL || code.opcode == DO_CALL)
        code.detail = detail_of(a, instr);
    else if (instr->op == OP_GET_GLOBAL || instr->op == OP_SET_GLOBAL)
        code.d = (int32_t)instr->global->index;
    else if (instr->op == OP_GROW)
        code.d = ir_kind(instr->type);
    else if (instr->op == OP_CHECK_DEPTH)
        code.d = ir_call_depth(a->module, instr->site);
    if (code.opcode >= DO_LOAD_8 && code.opcode <= DO_CHECKED_STORE_64)
        emit_access(a, instr, code);
    else
        emit(a, code);
}

static bool needs_move(const Assembler *a, const Instr *phi, Edge edge) {
    const Instr *value = phi->args[edge.index];
    return ir_is_const(value) || a->registers[value->id] != a->registers[phi->id];
}

// Phis take their values all at once, so one that has been overwritten is read from a spare.
static void emit_moves(Assembler *a, Edge edge) {
    for (int saves = 1; saves >= 0; saves--) {
        uint32_t stamp = ++a->edge_count, spare = 1;
        EACH_PHI (phi, edge.to) {
            if (!needs_move(a, phi, edge))
                continue;
            uint32_t from = register_of(a, phi->args[edge.index]), to = a->registers[phi->id];
            if (from < a->routine->first_constant && a->written_on[from] == stamp) {
                if (spare == a->spares.count)
                    VEC_PUSH(a->arena, a->spares, add_constant(a, (Cell){0}));
                if (saves)
                    emit(a, (Code){.opcode = DO_MOVE, .a = a->spares.items[spare], .b = from});
                from = a->spares.items[spare++];
            }
            a->written_on[to] = stamp;
            if (!saves)
                emit(a, (Code){.opcode = DO_MOVE, .a = to, .b = from});
        }
    }
}

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64);
ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE);

// The comparison that a block's branch does for itself, or null.
static const Instr *fused_test(const Assembler *a, const IrBlock *block) {
    const Instr *test = block->last->previous;
    if (a->is_observed || block->out_count != 2 || test != block->last->args[0] ||
        !ir_is_comparison(test) || a->use_counts[test->id] != 1)
        return NULL;
    IrType type = test->args[0]->type;
    return type <= IR_I64 || (ir_is_float(type) && test->op >= OP_LT) ? test : NULL;
}

ASSERT_ENUM_ORDER(DO_JUMP, DO_JUMP_EQ, DO_JUMP_NE, DO_JUMP_LT, DO_JUMP_LE, DO_JUMP_LT_FLOAT,
                  DO_JUMP_LT_FLOAT_32, DO_JUMP_LE_FLOAT, DO_JUMP_LE_FLOAT_32, DO_JUMP_NOT_LT_FLOAT,
                  DO_JUMP_NOT_LT_FLOAT_32, DO_JUMP_NOT_LE_FLOAT, DO_JUMP_NOT_LE_FLOAT_32);

static Code jump_if(Assembler *a, const IrBlock *block, bool truth) {
    const Instr *test = fused_test(a, block);
    if (!test)
        return (Code){.opcode = truth ? DO_JUMP_NE : DO_JUMP_EQ,
                      .b = register_of(a, block->last->args[0]),
                      .c = register_of_int(a, 0)};
    IrType type = test->args[0]->type;
    Op op = truth || ir_is_float(type) ? test->op : ir_negated(test->op);
    bool is_mirrored = op >= OP_GT;
    op = is_mirrored ? ir_mirrored(op) : op;
    Opcode opcode = ir_is_float(type) ? (truth ? DO_JUMP_LT_FLOAT : DO_JUMP_NOT_LT_FLOAT) +
                                            2 * (op - OP_LT) + (type == IR_F32)
                                      : DO_JUMP_EQ + op - OP_EQ;
    return (Code){.opcode = opcode,
                  .b = register_of(a, test->args[is_mirrored]),
                  .c = register_of(a, test->args[!is_mirrored])};
}

ASSERT_ENUM_ORDER(DO_JUMP_NOT_LE_FLOAT_32, DO_COUNT_LT, DO_COUNT_LE, DO_COUNT_GT, DO_COUNT_GE);

// Until all the code is there, a jump holds the index of its block.
static void emit_jump(Assembler *a, Code jump, const IrBlock *target) {
    jump.d = (int32_t)a->landings[target->index]->index;
    jump.site = a->loop_site;
    Code *step = a->code.count > a->block_start ? &VEC_LAST(a->code) : NULL;
    if (step && step->opcode == DO_ADD && step->a == step->b &&
        (jump.opcode == DO_JUMP_LT || jump.opcode == DO_JUMP_LE) &&
        (jump.b == step->a || jump.c == step->a)) {
        bool rises = jump.b == step->a;
        *step = (Code){.opcode = (rises ? DO_COUNT_LT : DO_COUNT_GT) + jump.opcode - DO_JUMP_LT,
                       .site = jump.site,
                       .a = step->a,
                       .b = step->c,
                       .c = rises ? jump.c : jump.b,
                       .d = jump.d};
    } else {
        emit(a, jump);
    }
}

static void emit_goto(Assembler *a, const IrBlock *target, const IrBlock *next) {
    if (a->landings[target->index] != next)
        emit_jump(a, (Code){.opcode = DO_JUMP}, target);
}

static void emit_branch(Assembler *a, const IrBlock *block, const IrBlock *next, bool is_repeated) {
    const IrBlock *yes = block->out[0].to, *no = block->out[1].to;
    bool truth = is_repeated ? yes->index < no->index : a->landings[yes->index] != next;
    emit_jump(a, jump_if(a, block, truth), truth ? yes : no);
    emit_goto(a, truth ? no : yes, next);
}

// A jump to a block that only tests does the test itself.
static void emit_end(Assembler *a, const IrBlock *block, const IrBlock *next) {
    if (block->out_count == 2) {
        emit_branch(a, block, next, false);
        return;
    }
    emit_moves(a, block->out[0]);
    const IrBlock *target = a->landings[block->out[0].to->index];
    if (target != next && fused_test(a, target) == ir_first_after_phis(target))
        emit_branch(a, target, next, true);
    else
        emit_goto(a, target, next);
}

static void emit_block(Assembler *a, const IrBlock *block, const IrBlock *next) {
    a->starts[block->index] = a->block_start = a->code.count;
    a->loop_site = a->loop_sites[block->index];
    const Instr *fused = fused_test(a, block);
    for (const Instr *instr = ir_first_after_phis(block); instr; instr = instr->next) {
        if (a->is_observed)
            emit(a, (Code){.opcode = DO_OBSERVE, .detail = detail_of(a, instr)});
        if (a->can_pause && ir_reads_input(instr))
            emit(a, (Code){.opcode = DO_AWAIT_INPUT});
        if (instr == block->last && block->out_count > 0)
            emit_end(a, block, next);
        else if (instr != fused && instr->op != OP_PARAM && instr->op != OP_MARK)
            emit_instr(a, instr);
    }
}

static bool has_no_code(const Assembler *a, const IrBlock *block) {
    if (a->is_observed || block->index == 0 || ir_first_after_phis(block)->op != OP_JUMP)
        return false;
    VEC_EACH (const IrBlock *, pred, block->preds)
        if (ir_is_back_edge(pred, block))
            return false;
    EACH_PHI (phi, block->out[0].to)
        if (needs_move(a, phi, block->out[0]))
            return false;
    return true;
}

static void emit_blocks(Assembler *a, const IrFunc *func) {
    uint32_t count = func->blocks.count;
    a->landings = NEW_ARRAY(a->arena, const IrBlock *, count);
    a->starts = NEW_ARRAY(a->arena, uint32_t, count);
    for (uint32_t i = count; i-- > 0;) {
        const IrBlock *block = func->blocks.items[i], *to = block->out[0].to;
        a->landings[i] = !has_no_code(a, block)       ? block
                         : ir_is_back_edge(block, to) ? to
                                                      : a->landings[to->index];
    }
    for (uint32_t i = 0, next; i < count; i = next) {
        for (next = i + 1; next < count && a->landings[next]->index != next;)
            next++;
        emit_block(a, func->blocks.items[i], next < count ? func->blocks.items[next] : NULL);
    }
    for (uint32_t i = 0; i < a->code.count; i++) {
        Code *code = &a->code.items[i];
        if (code->opcode >= DO_JUMP && code->opcode <= DO_COUNT_GE)
            code->d = (int32_t)(a->starts[code->d] - i);
    }
}

static void *keep(const Assembler *a, const void *items, size_t size) {
    return memcpy(arena_take(a->module->arena, size), items, size);
}

static void assemble_function(Assembler a, IrFunc *func) {
    ir_renumber(func);
    BytecodeFunc *routine = a.routine = &a.routines[func->index];
    a.use_counts = ir_count_uses(func);
    a.loop_sites = ir_find_loop_sites(func);
    a.registers = assign_registers(func, &routine->first_constant);
    VEC_PUSH(a.arena, a.spares, routine->first_constant++);  // It takes the results of nothing.
    a.written_on = NEW_ARRAY(a.arena, uint32_t, routine->first_constant);
    emit_blocks(&a, func);
    routine->code = keep(&a, a.code.items, a.code.count * sizeof(Code));
    if (a.constants.count > 0)
        routine->constants = keep(&a, a.constants.items, a.constants.count * sizeof(Cell));
    routine->frame_size = routine->first_constant + a.constants.count;
    arena_reset(a.arena);
}

BytecodeFunc *assemble(Module *module, void *empty, const Machine *machine) {
    Assembler a = {.module = module,
                   .routines = NEW_ARRAY(module->arena, BytecodeFunc, module->funcs.count),
                   .empty = empty,
                   .is_observed = machine->options.observer.step,
                   .can_pause = machine->has_input,
                   .arena = &module->scratch};
    VEC_EACH (IrFunc *, func, module->funcs)
        if (func->is_reachable)
            assemble_function(a, func);
    return a.routines;
}
