#include "core/opt/loops/filling.h"

#include "core/ir/uses.h"

enum { LARGEST_OFFSET = 1024 };

// What a value of the loop has to do with the array. A length is at the stage of its array.
typedef enum FillStage { UNRELATED, BEFORE_GROWTH, AFTER_GROWTH } FillStage;

typedef struct FillingSearch {
    Arena *arena;
    uint8_t *stages;       // A FillStage, by id.
    bool *may_have_grown;  // By block: in this turn, as far as the search has come in it.
    Filling *filling;
} FillingSearch;

static FillStage stage_of(const FillingSearch *s, const Instr *value) {
    return ir_is_const(value) ? UNRELATED : s->stages[value->id];
}

static bool counts_up_by_one(const CountedLoop *c) {
    return !c->choice && (c->test == OP_LT || c->test == OP_LE) && c->advance->op == OP_ADD &&
           ir_equals(c->step, 1);
}

static bool takes_every_turn(const Loop *loop) {
    VEC_EACH (const IrBlock *, block, loop->blocks)
        for (uint32_t edge = 0; block != loop->header && edge < block->out_count; edge++)
            if (!loop_has_block(loop, block->out[edge].to))
                return false;
    return true;
}

// Whether the index is the counter plus a small constant.
static bool find_offset(const CountedLoop *c, const Instr *index, RtInt *offset) {
    *offset = 0;
    if (index == c->counter)
        return true;
    if ((index->op != OP_ADD && index->op != OP_SUB) || index->args[0] != c->counter ||
        !ir_is_const(index->args[1]))
        return false;
    RtInt constant = index->args[1]->integer;
    if (constant < -LARGEST_OFFSET || constant > LARGEST_OFFSET)
        return false;
    *offset = index->op == OP_ADD ? constant : -constant;
    return true;
}

static bool follow_phi(const FillingSearch *s, const Instr *phi) {
    FillStage earliest = AFTER_GROWTH;
    for (uint32_t i = 0; i < phi->count; i++)
        if (stage_of(s, phi->args[i]) < earliest)
            earliest = stage_of(s, phi->args[i]);
    s->stages[phi->id] = earliest;
    return ir_is_array(phi->type) && earliest != UNRELATED;
}

// Returns false if this use of the array, or of its length, could tell how long it is.
static bool follow_use(const FillingSearch *s, Instr *user, uint32_t operand) {
    FillStage stage = stage_of(s, user->args[operand]);
    Filling *filling = s->filling;
    bool *may_have_grown = &s->may_have_grown[user->block->index];
    // What was grown is another array than the result, and must not see what is stored in that.
    bool is_newest = stage == AFTER_GROWTH || !*may_have_grown;
    switch (user->op) {
    case OP_PHI: return follow_phi(s, user);
    case OP_LOAD:
    case OP_STORE: return operand == 0 && is_newest;
    case OP_LENGTH: s->stages[user->id] = stage; return true;
    case OP_CHECK_INDEX:
        VEC_PUSH(s->arena, filling->checks, (FillingCheck){user, stage == AFTER_GROWTH});
        return operand == 1;
    case OP_GROW:
        s->stages[user->id] = AFTER_GROWTH;
        *may_have_grown = true;
        VEC_PUSH(s->arena, filling->grows, user);
        return operand == 0 && is_newest && user->args[1] == filling->grows.items[0]->args[1];
    default: return false;
    }
}

static bool follow_block(const FillingSearch *s, const IrBlock *block) {
    VEC_EACH (const IrBlock *, pred, block->preds)
        s->may_have_grown[block->index] |= s->may_have_grown[pred->index];
    for (Instr *instr = block->first; instr; instr = instr->next)
        for (uint32_t i = 0; i < instr->count; i++)
            if (stage_of(s, instr->args[i]) != UNRELATED && !follow_use(s, instr, i))
                return false;
    return true;
}

// The header comes last, when what its phis get is known. It runs once more than the body does, so
// it may have no other use for the array.
static bool follow_array(const FillingSearch *s, const Loop *loop, const Instr *array) {
    s->stages[array->id] = BEFORE_GROWTH;
    VEC_EACH (const IrBlock *, block, loop->blocks)
        if (block != loop->header && !follow_block(s, block))
            return false;
    for (const Instr *instr = loop->header->first; instr; instr = instr->next)
        for (uint32_t i = 0; instr != array && i < instr->count; i++)
            if (stage_of(s, instr->args[i]) != UNRELATED)
                return false;
    uint32_t way_round = 1 - loop->preheader->out[0].index;
    return stage_of(s, array->args[way_round]) == AFTER_GROWTH;
}

// Each index must stand still, or keep behind the end of the array as that moves.
static bool checks_keep_behind(const Loop *loop, const CountedLoop *c, const Filling *filling) {
    RtInt end, offset;
    if (!find_offset(c, filling->grows.items[0]->args[1], &end))
        return false;
    VEC_EACH (FillingCheck, each, filling->checks) {
        const Instr *index = each.check->args[0];
        RtInt last = each.follows_growth ? end : end - 1;  // The offset of the last element.
        bool is_safe = find_offset(c, index, &offset)
                           ? offset <= last
                           : loop_is_invariant(loop, index) && !each.follows_growth;
        if (!is_safe)
            return false;
    }
    return true;
}

// Whether the array was made in this block, and goes nowhere but to one heir. Growing may move an
// array, so another name for it could tell when that happened.
static bool has_no_other_name(const Instr *array, const IrBlock *block, const uint32_t *uses) {
    for (; !ir_is_const(array); array = array->args[0]) {
        uint32_t allowed_uses = 1;  // The heir, and those that only look inside.
        for (const Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op == OP_LOAD || instr->op == OP_STORE || instr->op == OP_LENGTH)
                allowed_uses += instr->args[0] == array;
        if (array->block != block || uses[array->id] != allowed_uses)
            return false;
        if (array->op != OP_GROW)
            return array->op == OP_NEW || array->op == OP_LIST;
    }
    return true;
}

bool find_filling(const IrFunc *func, const Loop *loop, const CountedLoop *c, const Instr *array,
                  Filling *filling) {
    if (!ir_is_array(array->type) || !counts_up_by_one(c) || !takes_every_turn(loop))
        return false;
    Arena *scratch = &func->module->scratch;
    FillingSearch search = {scratch, NEW_ARRAY(scratch, uint8_t, func->next_id),
                            NEW_ARRAY(scratch, bool, func->blocks.count), filling};
    const Instr *at_first = array->args[loop->preheader->out[0].index];
    return follow_array(&search, loop, array) && checks_keep_behind(loop, c, filling) &&
           has_no_other_name(at_first, loop->preheader, ir_count_uses(func));
}
