// Reads the tokens through a window, so that a repair can look some way back and ahead while time
// and memory stay in step with the file.
#include "core/syntax/recovery/recover.h"

#include "core/base/limits.h"
#include "core/syntax/lexer.h"
#include "core/syntax/recovery/repair.h"
#include "runtime/unicode.h"

enum {
    WINDOW = 1 << 14,
    KEPT_BEHIND = 1 << 12,
    MOST_REPAIRS = 4 * MAX_ERRORS,  // Some join an earlier error.
    SURE_MARGIN = 3,                // By which a sure repair is cheaper than any other.
    TAB_WIDTH = 4,
};

typedef struct RecoveringReader {
    Recovery recovery;
    Lexer lexer;
    Simulation simulation;
    Arena stacks, spare, trials;
    const ParseStack *stack;
    uint32_t at;  // The next token to fit.
    uint32_t lexed, indent;
    uint32_t settled;  // The index after the last of the lexer's tokens to leave the window.
    unsigned repairs_left;
    bool has_ended;
} RecoveringReader;

static void count_step(void *context, const ParseStack *stack, ParseAction action, uint32_t token) {
    (void)stack, (void)action, (void)token;
    ((Recovery *)context)->work++;
}

static uint32_t indent_before(const Source *source, uint32_t offset) {
    uint32_t width = 0;
    while (offset > 0 && source->text[--offset] != '\n')
        width +=
            source->text[offset] == '\t' ? TAB_WIDTH : !rt_utf8_continues(source->text[offset]);
    return width;
}

static void lex_one(RecoveringReader *reader) {
    Recovery *r = &reader->recovery;
    const Source *source = r->lexing->diagnostics->source;
    uint32_t previous_end = reader->lexer.previous.span.end;
    Token token;
    lexer_next(&reader->lexer, &token);
    reader->has_ended = token.kind == TOKEN_EOF;
    bool starts_line = reader->has_ended || reader->lexed == 0 ||
                       source_has_line_end(source, (Span){previous_end, token.span.start});
    if (starts_line)
        reader->indent = reader->has_ended ? 0 : indent_before(source, token.span.start);
    r->tokens[r->count++] = (Lexeme){.kind = token.kind,
                                     .span = token.span,
                                     .index = reader->lexed++,
                                     .indent = reader->indent,
                                     .starts_line = starts_line,
                                     .is_flawed = token_is_literal(token.kind) && !token.literal,
                                     .name = token.kind == TOKEN_NAME ? token.name : NULL};
}

// Records how the first `count` tokens of the window differ from the lexer's.
static void settle(RecoveringReader *reader, uint32_t count) {
    Recovery *r = &reader->recovery;
    Arena *arena = r->parser->arena;
    for (const Lexeme *token = r->tokens; token < r->tokens + count; token++) {
        if (!token->is_made_up && token->index > reader->settled) {
            VEC_PUSH(arena, r->mending->mends,
                     (Mend){token->follows_skip ? MEND_SKIP : MEND_DROP, .index = reader->settled,
                            .end = token->index});
            reader->settled = token->index;
        }
        if (token->follows_omission)
            VEC_PUSH(arena, r->mending->mends, (Mend){MEND_OMITTED, .index = reader->settled});
        if (token->is_made_up)
            VEC_PUSH(arena, r->mending->mends,
                     (Mend){MEND_INSERT, token->kind, reader->settled, {token->span}});
        else
            reader->settled++;
    }
}

// Lets go of the oldest tokens, and of all stacks: those of the tokens kept are made again.
static void slide(RecoveringReader *reader) {
    Recovery *r = &reader->recovery;
    uint32_t gone = reader->at - KEPT_BEHIND;
    settle(reader, gone);
    reader->stack = simulate_copy(&reader->spare, r->tokens[gone].before);
    Arena swept = reader->stacks;
    arena_reset(&swept);
    reader->stacks = reader->spare;
    reader->spare = swept;
    r->count -= gone;
    memmove(r->tokens, r->tokens + gone, r->count * sizeof(Lexeme));
    r->floor = r->floor > gone ? r->floor - gone : 0;
    reader->at = 0;
}

ASSERT_ENUM_START(REPAIR_INSERT, REPAIR_DELETE, REPAIR_REPLACE, REPAIR_ENCLOSE, REPAIR_SPLIT);

static void apply_splice(Recovery *r, const Repair *repair, const Splice *splice) {
    Lexeme *place = &r->tokens[splice->at], old = *place;
    Span span = splice->dropped ? span_join(old.span, place[splice->dropped - 1].span)
                                : span_at(splice->at ? place[-1].span.end : old.span.start);
    memmove(place + splice->count, place + splice->dropped,
            (r->count - splice->at - splice->dropped) * sizeof(Lexeme));
    r->count = r->count + splice->count - splice->dropped;
    for (uint32_t i = 0; i < splice->count; i++) {
        // A made-up name that has a span is spelt by it.
        bool is_unspelt = splice->kinds[i] == TOKEN_NAME || repair->kind == REPAIR_SKIP;
        place[i] = (Lexeme){.kind = splice->kinds[i],
                            .span = is_unspelt ? span_at(span.start) : span,
                            .indent = old.indent,
                            .starts_line = i == 0 && splice->dropped > 0 && old.starts_line,
                            .is_made_up = true};
    }
    if (repair->kind == REPAIR_SPLIT && splice->count > 0) {
        place[1].span = span_at(span.start + repair->split);
        place[0].span = (Span){span.start, place[1].span.start};
        place[2].span = (Span){place[1].span.start, span.end};
    }
    if (splice->dropped > 0)
        place[splice->count].follows_skip = repair->kind == REPAIR_SKIP || old.follows_skip ||
                                            repair->kind == REPAIR_HYPHEN ||
                                            (old.name && repair->kind <= REPAIR_REPLACE);
}

// From the statement where the repair starts to the end of the line where it ends. A block whose
// heading is lost goes with it.
static Span doubtful_span(const Recovery *r, const Repair *repair) {
    uint32_t end = repair->first.at + repair->first.dropped;
    end = end > r->error ? end : r->error;
    if (repair->kind == REPAIR_SKIP && r->tokens[end].kind == TOKEN_BEGIN) {
        for (int open = 1; open > 0 && end + 1 < r->horizon;) {
            end++;
            open += (r->tokens[end].kind == TOKEN_BEGIN) - (r->tokens[end].kind == TOKEN_END);
        }
    }
    while (end + 1 < r->horizon && !r->tokens[end].starts_line && !is_boundary(r->tokens[end].kind))
        end++;
    Span start = r->tokens[repair_statement_start(r, repair->first.at)].span;
    return (Span){start.start, end > 0 ? r->tokens[end - 1].span.end : start.end};
}

// A quote that is not closed spoils its whole line, and the lexer reports that.
static bool shares_line_with_flaw(const Recovery *r) {
    uint32_t at = r->error - (r->error > 0);
    while (at > 0 && !r->tokens[at].starts_line)
        at--;
    for (; at < r->horizon && (at < r->error || !r->tokens[at].starts_line); at++)
        if (r->tokens[at].is_flawed && r->tokens[at].kind == TOKEN_STRING_LITERAL)
            return true;
    return false;
}

ASSERT_ENUM_ORDER(TOKEN_BREAK, TOKEN_CONTINUE, TOKEN_RETURN);

// A statement that starts with another language's keyword was probably written all in its way.
// Mending it piece by piece would only tell of one mistake many times.
static bool is_foreign_statement(const Recovery *r) {
    uint32_t start = repair_statement_start(r, r->error);
    TokenKind meant = repair_foreign_start(r, start);
    if (meant == TOKEN_INVALID || (r->best.first.at == start && r->best.kind > REPAIR_SPLIT))
        return false;
    if (meant >= TOKEN_BREAK && meant <= TOKEN_RETURN && !repair_spelling(r, meant))
        return true;
    if (r->best.reach == r->horizon)
        return false;
    for (uint32_t at = r->error + 1; at <= r->best.reach; at++)
        if (r->tokens[at].starts_line)
            return false;
    return true;
}

static bool choose_repair(Recovery *r) {
    r->best = (Repair){0};
    r->faults_as_written = layout_faults(r, &r->best);
    offer_habits(r);
    offer_block_repairs(r);
    offer_edits(r);
    if (repair_is_exhausted(r))
        return false;
    if (r->best.reach == 0 || is_foreign_statement(r))
        return repair_by_skipping(r);
    r->best.is_sure &= r->rival_cost >= r->best.cost + SURE_MARGIN && !r->is_lost;
    return true;
}

static uint32_t end_of_line(const Recovery *r, uint32_t at) {
    while (at + 1 < r->horizon && !r->tokens[at + 1].starts_line)
        at++;
    return r->tokens[at].span.end;
}

// A mistake that can be named says more than the blind edit that happens to get past it.
static void report_error(Recovery *r) {
    Repair *repair = &r->best;
    bool is_blind =
        repair->kind <= REPAIR_ENCLOSE ||
        (repair->kind == REPAIR_SKIP && repair_foreign_start(r, repair->first.at) == TOKEN_INVALID);
    if (explain_division_comment(r)) {
        repair->is_sure = false;
    } else if (is_blind && !repair->is_sure && explain_slip(r)) {
        r->guessed_until = end_of_line(r, r->error);
    } else {
        report_repair(r, repair);
    }
}

static bool mend_error(RecoveringReader *reader) {
    Recovery *r = &reader->recovery;
    if (reader->repairs_left == 0)
        return false;
    r->error = reader->at;
    VEC_PUSH(r->parser->arena, r->mending->misfits,
             (Misfit){r->tokens[r->error].span, diag_mark(r->parser->diagnostics)});
    r->horizon = r->count < r->error + LOOK_AHEAD ? r->count : r->error + LOOK_AHEAD;
    r->floor = r->floor < r->error ? r->floor : r->error;
    bool is_reported =
        shares_line_with_flaw(r) || r->tokens[r->error].span.start < r->guessed_until;
    if (--reader->repairs_left == 0 || !choose_repair(r)) {
        if (!is_reported)
            report_unexpected(r);
        return false;
    }
    const Repair *repair = &r->best;
    if (!is_reported)
        report_error(r);
    r->is_lost |= !repair->is_sure && repair->kind == REPAIR_SKIP &&
                  repair_spelling(r, TOKEN_ENTRY) &&
                  repair_opener(r, repair->first.at, TOKEN_END) == repair->first.at;
    bool is_exact = repair->kind != REPAIR_SHORTHAND && repair->kind != REPAIR_FOREIGN;
    if (is_reported || !repair->is_sure || !is_exact)
        VEC_PUSH(r->parser->arena, r->mending->doubts, doubtful_span(r, repair));
    if (!repair->is_sure && repair->kind != REPAIR_SKIP &&
        r->guessed_until < VEC_LAST(r->mending->doubts).end)
        r->guessed_until = VEC_LAST(r->mending->doubts).end;
    r->mending->has_gaps |= is_reported || !repair->is_sure;

    reader->at = repair->first.at;
    reader->stack = r->tokens[reader->at].before;
    r->floor = reader->at + repair->first.count;
    apply_splice(r, repair, &repair->second);
    apply_splice(r, repair, &repair->first);
    return !diag_is_full(r->parser->diagnostics);
}

static bool read_all(RecoveringReader *reader) {
    Recovery *r = &reader->recovery;
    for (;;) {
        if (reader->at >= WINDOW)
            slide(reader);
        while (!reader->has_ended && r->count <= reader->at + LOOK_AHEAD + LONGEST_SPLICE)
            lex_one(reader);
        if (diag_is_full(r->lexing->diagnostics))
            return false;
        Lexeme *token = &r->tokens[reader->at];
        token->before = reader->stack;
        // The next reading will report a limit that has been passed.
        if (reader->stack->depth > reader->simulation.grammar->deepest ||
            (token->kind == TOKEN_EOF && reader->lexer.too_deep))
            break;
        const ParseStack *next = repair_step(r, &reader->simulation, reader->stack, token);
        if (!next && !mend_error(reader))
            return false;
        if (!next)
            continue;
        reader->stack = next;
        reader->at++;
        if (token->kind == TOKEN_EOF)
            break;
    }
    settle(reader, reader->at);
    return true;
}

// Without repairs, a mistake that the lexer can read past counts as a failure too.
static bool recover(Parser *p, Mending *mending, unsigned repairs) {
    Arena empty = {.exhausted = p->arena->exhausted};
    Diagnostics unseen = {.arena = p->arena, .source = p->diagnostics->source};
    Parser reporting = *p;
    reporting.arena = p->diagnostics->arena;
    Parser lexing = {.arena = p->arena,
                     .language = p->language,
                     .diagnostics = &unseen,
                     .program = NEW(p->arena, Program)};
    const Grammar *grammar = p->language->syntax.grammar;
    size_t room = WINDOW + LOOK_AHEAD + (MOST_REPAIRS + 1) * 2 * LONGEST_SPLICE;
    RecoveringReader reader = {
        .recovery = {.parser = &reporting,
                     .lexing = &lexing,
                     .mending = mending,
                     .tokens = arena_take(p->arena, room * sizeof(Lexeme)),
                     .trial = {grammar, &reader.trials, count_step, &reader.recovery}},
        .simulation = {.grammar = grammar, .arena = &reader.stacks},
        .stacks = empty,
        .spare = empty,
        .trials = empty,
        .repairs_left = repairs};
    reader.stack = simulate_begin(&reader.simulation);
    lexer_begin(&reader.lexer, &lexing);
    bool fits = read_all(&reader) && (repairs > 0 || unseen.errors == 0);
    arena_free(&reader.stacks);
    arena_free(&reader.spare);
    arena_free(&reader.trials);
    return fits;
}

bool recover_tokens(Parser *p, Mending *mending) {
    return recover(p, mending, MOST_REPAIRS);
}

bool recover_is_needless(const Language *language, Source *source, Arena *scratch) {
    Diagnostics unseen = {.arena = scratch, .source = source};
    Parser p = {.arena = scratch, .language = language, .diagnostics = &unseen};
    return recover(&p, &(Mending){0}, 0);
}
