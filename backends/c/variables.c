// Giving each value a C variable. SSA made a new value of every assignment; those that came from
// one variable of the program go back into one, unless two of them are alive at once.
//
//     i.1 = phi 0, i.2;  i.2 = add i.1, 1    ->    i = 0;  i = i + 1;
//
// A value is defined before every block that it lives through. So one pass in the blocks' order
// knows, at each definition, which variables are in use.
#include "backends/c/c_tree.h"
#include "core/base/text.h"
#include "core/ir/uses.h"

// Following lives could take the values times the blocks. Past the budget, a long-lived value gets
// a variable to itself.
enum { STEPS_FOR_EACH_ID = 4, BASIC_STEPS = 10000, SHORT_LIFE = 16, MOST_SHARED = 8 };
#define THE_END UINT32_MAX

typedef struct SharedVariable {
    CVariable variable;
    struct SharedVariable *next;  // In its family.
    const IrBlock *busy_in;
    uint32_t busy_until;
} SharedVariable;

// The values that would like to share: those of one name and type, and nameless ones that feed
// them.
typedef struct Family {
    const char *name;
    IrType type;
    uint32_t members, shared;
    SharedVariable *first;
} Family;

// A value is alive in a block, up to the instruction with this id.
typedef struct Stay {
    const Instr *value;
    uint32_t until;
    struct Stay *next;
} Stay;

typedef struct Sharer {
    CFunc *f;
    Uses uses;
    Table named;
    Family **families;  // By id.
    Stay **stays;       // By block, the newest first.
    VEC(const IrBlock *) entered;
    uint64_t budget;
} Sharer;

static Family *new_family(const Sharer *s, const Instr *value) {
    Family *family = NEW(s->f->arena, Family);
    *family = (Family){value->name, .type = value->type};
    return family;
}

static Family *family_by_name(Sharer *s, const Instr *value) {
    uint32_t hash = hash_exact(value->name, strlen(value->name));
    TableCursor cursor = table_find(&s->named, hash);
    for (Family *family; (family = table_next(&cursor));)
        if (family->type == value->type && string_equal(family->name, value->name))
            return family;
    Family *family = new_family(s, value);
    table_add(s->f->arena, &s->named, hash, family);
    return family;
}

static void join(const Sharer *s, const Instr *value, Family *family) {
    s->families[value->id] = family;
    family->members++;
}

static bool needs_variable(const Sharer *s, const Instr *value) {
    bool is_used = s->uses.first[value->id] != s->uses.first[value->id + 1];
    return (is_used && !s->f->is_nested[value->id]) || value->op == OP_PHI || value->op == OP_PARAM;
}

static void find_families(Sharer *s) {
    const IrFunc *func = s->f->func;
    EACH_BLOCK (block, func)
        for (const Instr *value = block->first; value; value = value->next)
            if (value->name && needs_variable(s, value))
                join(s, value, family_by_name(s, value));
    for (uint32_t index = func->blocks.count; index-- > 0;) {
        EACH_PHI (phi, func->blocks.items[index]) {
            if (!s->families[phi->id])
                join(s, phi, new_family(s, phi));
            for (uint32_t i = 0; i < phi->count; i++)
                if (!ir_is_const(phi->args[i]) && !s->families[phi->args[i]->id])
                    join(s, phi->args[i], s->families[phi->id]);
        }
    }
}

static void stay_until(Sharer *s, const Instr *value, const IrBlock *block, uint32_t until) {
    Stay *stay = s->stays[block->index];
    if (stay && stay->value == value) {
        stay->until = until > stay->until ? until : stay->until;
        return;
    }
    s->stays[block->index] = arena_take(s->f->arena, sizeof(Stay));
    *s->stays[block->index] = (Stay){value, until, stay};
    if (block != value->block)
        VEC_PUSH(s->f->arena, s->entered, block);
}

// Walks back from each use to the definition. Returns false if the way is too long.
static bool follow_life(Sharer *s, const Instr *value) {
    s->entered.count = 0;
    stay_until(s, value, value->block, value->id);
    EACH_USE (use, s->uses, value) {
        const Instr *user = use_position(use);
        while (s->f->is_nested[user->id])
            user = s->uses.all[s->uses.first[user->id]].user;
        stay_until(s, value, user->block, user->id);
    }
    uint64_t steps = 0;
    VEC_EACH (const IrBlock *, block, s->entered) {
        steps += block->preds.count;
        if (steps > SHORT_LIFE + s->budget) {
            s->budget = 0;
            return false;
        }
        VEC_EACH (const IrBlock *, pred, block->preds)
            stay_until(s, value, pred, THE_END);
    }
    s->budget -= steps > SHORT_LIFE ? steps - SHORT_LIFE : 0;
    return true;
}

// A block's phis are all assigned at once, so one cannot follow another into a variable.
static bool is_free(const SharedVariable *shared, const Instr *value) {
    return shared->busy_in != value->block ||
           (value->op != OP_PHI && shared->busy_until <= value->id);
}

// Whether sharing this variable would save a phi a move.
static bool is_linked_by_phi(const Sharer *s, const Instr *value, const CVariable *variable) {
    for (uint32_t i = 0; value->op == OP_PHI && i < value->count; i++)
        if (!ir_is_const(value->args[i]) && s->f->variables[value->args[i]->id] == variable)
            return true;
    EACH_USE (use, s->uses, value)
        if (use->user->op == OP_PHI && s->f->variables[use->user->id] == variable)
            return true;
    return false;
}

static SharedVariable *find_free(const Sharer *s, const Family *family, const Instr *value) {
    SharedVariable *found = NULL;
    for (SharedVariable *shared = family->first; shared; shared = shared->next)
        if (is_free(shared, value) && (!found || is_linked_by_phi(s, value, &shared->variable)))
            found = shared;
    return found;
}

static SharedVariable *new_variable(CFunc *f, const char *name, const Instr *value) {
    SharedVariable *shared = NEW(f->arena, SharedVariable);
    shared->variable = (CVariable){c_claim_name(&f->names, name), value->type,
                                   .is_parameter = value->op == OP_PARAM};
    return shared;
}

static void offer(Family *family, SharedVariable *shared) {
    SharedVariable **end = &family->first;
    while (*end)
        end = &(*end)->next;
    *end = shared;
    family->shared++;
}

static void occupy(const CFunc *f, const IrBlock *block, const Stay *stay) {
    SharedVariable *shared = (SharedVariable *)f->variables[stay->value->id];
    shared->busy_in = block;
    shared->busy_until = stay->until;
}

static void assign_variable(Sharer *s, const Instr *value) {
    Family *family = s->families[value->id];
    bool may_share = family && family->members > 1 && follow_life(s, value);
    SharedVariable *shared =
        may_share && value->op != OP_PARAM ? find_free(s, family, value) : NULL;
    if (!shared) {
        shared = new_variable(s->f, family ? family->name : NULL, value);
        if (may_share && family->shared < MOST_SHARED)
            offer(family, shared);
    }
    s->f->variables[value->id] = &shared->variable;
    if (may_share)
        occupy(s->f, value->block, s->stays[value->block->index]);
}

void c_share_variables(CFunc *f) {
    const IrFunc *func = f->func;
    Sharer s = {f, ir_find_uses(func), .families = NEW_ARRAY(f->arena, Family *, func->next_id),
                .stays = NEW_ARRAY(f->arena, Stay *, func->blocks.count),
                .budget = BASIC_STEPS + (uint64_t)STEPS_FOR_EACH_ID * func->next_id};
    f->variables = NEW_ARRAY(f->arena, CVariable *, func->next_id + SPARE_IDS);
    find_families(&s);
    EACH_BLOCK (block, func) {
        for (const Stay *stay = s.stays[block->index]; stay; stay = stay->next)
            occupy(f, block, stay);
        for (const Instr *value = block->first; value; value = value->next)
            if (needs_variable(&s, value))
                assign_variable(&s, value);
    }
}
