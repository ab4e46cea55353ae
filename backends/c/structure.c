// From the graph of blocks to nested statements, after Ramsey's "Beyond Relooper" (2022).
//
// A block with one way in is written where that way leaves from, inside the `if`. A join follows
// its dominator's statement, or the loop that it leaves. Each edge is then a plain step to what
// comes next, a `break` or a `continue`, and only failing those a `goto`.
#include "backends/c/c_tree.h"
#include "core/ir/loops.h"

enum { DEEPEST = 100 };  // C promises 127 levels. Anything deeper is written flat, with gotos.

// What is planned for a block. The lists of followers run from the last to the first.
typedef struct Placing {
    const IrBlock *followers, *loop_followers, *next_follower;
    const IrBlock *escape;     // Where the blocks that it dominates lead on to, if anywhere.
    const IrBlock *main_exit;  // For a header: the exit that follows the loop, if one does.
    bool follows;              // It is in one of those lists.
    uint32_t label;
} Placing;

// Where control can get to from a place without a goto.
typedef struct Targets {
    const IrBlock *next, *breaks, *continues;
    bool *has_break, *has_continue;
    int depth;
} Targets;

typedef struct Structurer {
    CFunc *f;
    Loops loops;
    Placing *placings;
    VEC(const IrBlock *) agenda;  // The blocks that are waiting to be written, the next one last.
    uint32_t labels;
} Structurer;

static Placing *placing(const Structurer *s, const IrBlock *block) {
    return &s->placings[block->index];
}

static const Loop *loop_with(const Structurer *s, const IrBlock *block) {
    return s->loops.of_block ? s->loops.of_block[block->index] : NULL;
}

static bool is_header(const Structurer *s, const IrBlock *block) {
    return loop_with(s, block) && loop_with(s, block)->header == block;
}

// The innermost loop that the edge stays in.
static const Loop *loop_kept(const Structurer *s, const IrBlock *from, const IrBlock *to) {
    bool enters = is_header(s, to) && !ir_is_back_edge(from, to);
    return enters ? loop_with(s, to)->parent : loop_with(s, to);
}

static bool is_join(const IrBlock *block) {
    uint32_t ways_in = 0;
    for (uint32_t i = 0; i < block->preds.count && ways_in < 2; i++)
        ways_in += !ir_is_back_edge(block->preds.items[i], block);
    return ways_in > 1;
}

// Of several, the outermost is kept.
static void note_escape(const Structurer *s, const IrBlock *block, const IrBlock *to) {
    const IrBlock **escape = &placing(s, block)->escape;
    if (to && !ir_dominates(block, to) && (!*escape || to->idom->index < (*escape)->idom->index))
        *escape = to;
}

// The header's exit, or else the last, if it goes on to the code round the loop.
static const IrBlock *find_main_exit(const Structurer *s, const Loop *loop) {
    const IrBlock *exit = NULL;
    VEC_EACH (const IrBlock *, block, loop->blocks) {
        for (uint32_t i = 0; i < block->out_count; i++)
            if (loop_kept(s, block, block->out[i].to) == loop->parent)
                exit = block->out[i].to;
        if (exit && block == loop->header)
            break;
    }
    return exit && !ir_is_back_edge(loop->header, exit) ? exit : NULL;
}

// If another exit must jump past the main one, both stay inside the loop, and both `break`.
static void weigh_exit(const Structurer *s, const IrBlock *from, const IrBlock *to) {
    const IrBlock *goal = ir_is_back_edge(from, to) || is_join(to) ? to : placing(s, to)->escape;
    const Loop *kept = loop_kept(s, from, to);
    for (const Loop *loop = loop_with(s, from); goal && loop != kept; loop = loop->parent) {
        const IrBlock **exit = &placing(s, loop->header)->main_exit;
        if (*exit && *exit != to && *exit != goal &&
            (placing(s, *exit)->escape == goal || !placing(s, *exit)->escape))
            *exit = NULL;
    }
}

static void add_follower(const Structurer *s, const IrBlock *block) {
    const IrBlock **list = &placing(s, block->idom)->followers;
    const Loop *kept = loop_kept(s, block->idom, block);
    for (const Loop *loop = loop_with(s, block->idom); loop != kept; loop = loop->parent)
        list = &placing(s, loop->header)->loop_followers;
    placing(s, block)->follows = true;
    placing(s, block)->next_follower = *list;
    *list = block;
}

static void plan(Structurer *s) {
    const IrFunc *func = s->f->func;
    for (uint32_t index = func->blocks.count; index-- > 1;) {
        const IrBlock *block = func->blocks.items[index];
        for (uint32_t i = 0; i < block->out_count; i++)
            note_escape(s, block, block->out[i].to);
        note_escape(s, block->idom, placing(s, block)->escape);
    }
    VEC_EACH (const Loop *, loop, s->loops.all)
        placing(s, loop->header)->main_exit = find_main_exit(s, loop);
    EACH_BLOCK (block, func)
        for (uint32_t i = 0; i < block->out_count; i++)
            weigh_exit(s, block, block->out[i].to);
    EACH_BLOCK (block, func) {
        if (!block->idom)
            continue;
        const Loop *left = loop_with(s, block->idom);
        if (is_join(block) || (left && placing(s, left->header)->main_exit == block))
            add_follower(s, block);
    }
}

static bool write_blocks(Structurer *s, CBlock *out, const IrBlock *first, Targets to,
                         bool is_body);

static uint32_t label_of(Structurer *s, const IrBlock *block) {
    Placing *place = placing(s, block);
    return place->label ? place->label : (place->label = ++s->labels);
}

// Every goto to a block comes before it, so by then it is known whether it needs a label.
static void write_label(Structurer *s, CBlock *out, const IrBlock *block) {
    if (placing(s, block)->label)
        c_add_statement(s->f->arena, out, C_LABEL)->label = placing(s, block)->label;
    placing(s, block)->label = 0;
}

static void write_jump(Structurer *s, CBlock *out, const IrBlock *target, Targets to) {
    if (target == to.next)
        return;
    if (target == to.breaks) {
        c_add_statement(s->f->arena, out, C_BREAK);
        *to.has_break = true;
    } else if (target == to.continues) {
        c_add_statement(s->f->arena, out, C_CONTINUE);
        *to.has_continue = true;
    } else {
        c_add_statement(s->f->arena, out, C_GOTO)->label = label_of(s, target);
    }
}

static bool is_written_at_edge(const Structurer *s, const IrBlock *from, uint32_t edge) {
    const IrBlock *to = from->out[edge].to;
    return !ir_is_back_edge(from, to) && !placing(s, to)->follows;
}

// Returns whether control can run off the end of what it wrote.
static bool write_arm(Structurer *s, CBlock *out, const IrBlock *from, uint32_t edge, Targets to) {
    const IrBlock *target = from->out[edge].to;
    to.depth++;
    if (is_written_at_edge(s, from, edge))
        return write_blocks(s, out, target, to, false);
    write_jump(s, out, target, to);
    return target == to.next;
}

// The same, for an edge that needs no nesting.
static bool go_along(Structurer *s, CBlock *out, const IrBlock *from, uint32_t edge, Targets to) {
    const IrBlock *target = from->out[edge].to;
    if (is_written_at_edge(s, from, edge))
        VEC_PUSH(s->f->arena, s->agenda, target);
    else
        write_jump(s, out, target, to);
    return target == to.next;
}

// The arm to try first: if it cannot run off its end, the other needs no `else`.
static uint32_t first_arm(const Structurer *s, const IrBlock *block) {
    const IrBlock *yes = block->out[0].to, *no = block->out[1].to;
    bool yes_stays = loop_kept(s, block, yes) == loop_with(s, block);
    if (yes_stays != (loop_kept(s, block, no) == loop_with(s, block)))
        return yes_stays;
    if (is_written_at_edge(s, block, 0) != is_written_at_edge(s, block, 1))
        return is_written_at_edge(s, block, 0);
    return !placing(s, no)->escape && 2 * no->subtree < yes->subtree;
}

// In place of an arm that would be too deep. Its blocks then come next.
static void jump_to_arm(Structurer *s, CBlock *out, const IrBlock *from, uint32_t edge,
                        Targets *to) {
    const IrBlock *target = from->out[edge].to;
    c_add_statement(s->f->arena, out, C_GOTO)->label = label_of(s, target);
    if (is_written_at_edge(s, from, edge)) {
        VEC_PUSH(s->f->arena, s->agenda, target);
        to->next = target;
    }
}

static bool write_if(Structurer *s, CBlock *out, const IrBlock *block, Targets to) {
    Arena *arena = s->f->arena;
    CStatement *choice = c_add_statement(arena, out, C_IF);
    CBlock *arms[] = {c_new_block(arena, choice), c_new_block(arena, choice)};
    uint32_t first = first_arm(s, block);
    bool runs_off = false;
    if (to.depth < DEEPEST)
        runs_off = write_arm(s, arms[first], block, first, to);
    else
        jump_to_arm(s, arms[first], block, first, &to);
    if (runs_off) {
        write_arm(s, arms[!first], block, !first, to);
        first = !arms[0]->first && arms[1]->first;
    } else {
        runs_off = go_along(s, out, block, !first, to);
    }
    choice->test = s->f->tests[block->last->id];
    choice->test->is_negated = first;
    choice->body = arms[first];
    choice->other = arms[!first];
    return runs_off;
}

static bool write_block(Structurer *s, CBlock *out, const IrBlock *block, Targets to) {
    for (const Instr *instr = block->first; instr; instr = instr->next)
        if (c_is_statement(s->f, instr))
            c_add_statement(s->f->arena, out, C_INSTR)->instr = instr;
    if (block->out_count == 2)
        return write_if(s, out, block, to);
    return block->out_count == 1 && go_along(s, out, block, 0, to);
}

// If all turns end in a join that holds one assignment, that can be the step of a `for`.
static const Instr *find_step(const Structurer *s, const IrBlock *header) {
    const IrBlock *latch = NULL;
    VEC_EACH (const IrBlock *, pred, header->preds) {
        if (!ir_is_back_edge(pred, header))
            continue;
        if (latch)
            return NULL;
        latch = pred;
    }
    if (!latch || latch == header || latch->out_count != 1 || !is_join(latch))
        return NULL;
    const Instr *step = latch->first;
    while (s->f->is_nested[step->id])
        step = step->next;
    bool is_alone = step->next == latch->last;
    return is_alone && s->f->variables[step->id] && c_fits_in_expression(step) ? step : NULL;
}

static bool write_loop(Structurer *s, CBlock *out, const IrBlock *header, Targets outside) {
    CStatement *loop = c_add_statement(s->f->arena, out, C_WHILE);
    loop->header = header;
    loop->instr = find_step(s, header);
    loop->body = c_new_block(s->f->arena, loop);
    loop->other = c_new_block(s->f->arena, loop);
    const IrBlock *again = loop->instr ? loop->instr->block : header;
    bool has_break = false, has_continue = false;
    Targets inside = {again, outside.next, again, &has_break, &has_continue, outside.depth + 1};
    write_blocks(s, loop->body, header, inside, true);
    write_label(s, loop->body, again);
    c_shape_loop(s->f, loop, has_continue);
    return has_break;
}

static void expect_followers(Structurer *s, const IrBlock *list, Targets to) {
    for (; list; list = placing(s, list)->next_follower)
        if (list != to.continues)
            VEC_PUSH(s->f->arena, s->agenda, list);
}

// Writes `first` and all that goes with it. With `is_body`, its loop has been opened already.
static bool write_blocks(Structurer *s, CBlock *out, const IrBlock *first, Targets to,
                         bool is_body) {
    uint32_t base = s->agenda.count;
    const IrBlock *afterwards = to.next;
    bool runs_off = true;
    VEC_PUSH(s->f->arena, s->agenda, first);
    while (s->agenda.count > base) {
        const IrBlock *block = VEC_POP(s->agenda);
        bool starts_loop = is_header(s, block) && !(is_body && block == first);
        bool opens_loop = starts_loop && to.depth < DEEPEST;
        if (starts_loop && !opens_loop)
            c_add_statement(s->f->arena, out, C_LABEL)->label = label_of(s, block);
        else
            write_label(s, out, block);
        if (starts_loop)
            expect_followers(s, placing(s, block)->loop_followers, to);
        if (!opens_loop)
            expect_followers(s, placing(s, block)->followers, to);
        to.next = s->agenda.count > base ? VEC_LAST(s->agenda) : afterwards;
        runs_off = (opens_loop ? write_loop : write_block)(s, out, block, to);
    }
    return runs_off;
}

CBlock *c_recover_structure(CFunc *f) {
    Structurer s = {f, ir_find_loops(f->func),
                    .placings = NEW_ARRAY(f->arena, Placing, f->func->blocks.count)};
    plan(&s);
    CBlock *body = c_new_block(f->arena, NULL);
    write_blocks(&s, body, f->func->blocks.items[0], (Targets){0}, false);
    return body;
}
