// A repair may uncover the next mistake, so the work goes in rounds: compile, apply, compile again.
#include "tools/fix/fix.h"

#include "core/base/limits.h"

enum { MAX_ROUNDS = 200, MAX_IDLE_ROUNDS = 12 };

typedef struct Round {
    Compilation *compilation;
    VEC(Edit) edits;  // In source order.
    Spans puzzles;    // The syntax errors that have no sure repair.
    Diagnostics applied;
} Round;

// Edits that only touch clash too: `)` and `;` at one place have no order that is sure to be right.
static bool clashes(const Round *round, Span span) {
    const Edit *taken = round->edits.items;
    uint32_t low = 0;  // Becomes the first edit that does not end before the span.
    for (uint32_t high = round->edits.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (taken[middle].span.end < span.start)
            low = middle + 1;
        else
            high = middle;
    }
    return low < round->edits.count && taken[low].span.start <= span.end;
}

static bool can_apply(const Round *round, const Diagnostic *diagnostic) {
    const Source *source = round->compilation->source;
    bool changes = false;
    uint32_t reached = 0;
    VEC_EACH (Edit, edit, diagnostic->edits) {
        Span span = edit.span;
        if (span.start < reached || span.end < span.start || span.end > source->length ||
            clashes(round, span))
            return false;
        reached = span.end;
        changes |= strlen(edit.text) != span.end - span.start ||
                   memcmp(edit.text, source->text + span.start, span.end - span.start) != 0;
    }
    return changes && !diagnostic->is_guess;
}

// Merges from the back, since one repair may have an edit for every use of a name.
static void take_edits(Round *round, const Diagnostic *diagnostic) {
    uint32_t old = round->edits.count, added = diagnostic->edits.count;
    VEC_EACH (Edit, edit, diagnostic->edits)
        VEC_PUSH(&round->compilation->arena, round->edits, edit);
    Edit *edits = round->edits.items;
    const Edit *more = diagnostic->edits.items;
    for (uint32_t place = old + added; added > 0;) {
        bool old_is_later = old > 0 && edits[old - 1].span.start > more[added - 1].span.start;
        edits[--place] = old_is_later ? edits[--old] : more[--added];
    }
}

// Beside a syntax error that has no sure repair, what looks like a slip may be part of that error.
static bool shares_line_with_puzzle(const Round *round, const Diagnostic *diagnostic) {
    Source *source = round->compilation->source;
    VEC_EACH (Span, puzzle, round->puzzles)
        if (source_line_of(source, puzzle.start) == source_line_of(source, diagnostic->span.start))
            return true;
    return false;
}

// A repair is taken whole or not at all. One that must wait is offered again in the next round.
static void choose_repairs(Round *round, Stage stage) {
    Compilation *compilation = round->compilation;
    compilation_advance(compilation, stage);
    VEC_EACH (Diagnostic *, diagnostic, compilation->diagnostics.all)
        if (stage == STAGE_PARSED && diagnostic->severity == SEVERITY_ERROR &&
            (diagnostic->is_guess || diagnostic->edits.count == 0))
            VEC_PUSH(&compilation->arena, round->puzzles, diagnostic->span);
    VEC_EACH (Diagnostic *, diagnostic, compilation->diagnostics.all) {
        if (!can_apply(round, diagnostic) || shares_line_with_puzzle(round, diagnostic))
            continue;
        take_edits(round, diagnostic);
        diagnostic->severity = SEVERITY_FIXED;
        VEC_PUSH(&compilation->arena, round->applied.all, diagnostic);
    }
}

static Round begin_round(CompileOptions options, const char *name, Bytes program) {
    Compilation *compilation =
        arena_require(&(Arena){.exhausted = options.exhausted},
                      compilation_new(options, name, program.data, program.size));
    Round round = {.compilation = compilation, .applied = compilation->diagnostics};
    // Syntax goes first, since the checker may misjudge a tree that the parser had to mend.
    choose_repairs(&round, STAGE_PARSED);
    if (round.edits.count == 0)
        choose_repairs(&round, STAGE_CHECKED);
    return round;
}

// The best that any round has seen. Each measure can fall only so often, so the rounds must end.
typedef struct Progress {
    uint32_t mistakes, bytes_ahead;
} Progress;

static bool makes_progress(Progress *best, const Round *round) {
    const Diagnostics *list = &round->compilation->diagnostics;
    Progress now = {list->errors + list->warnings,
                    list->source->length - round->edits.items[0].span.start};
    bool better = now.mistakes < best->mistakes || now.bytes_ahead < best->bytes_ahead;
    best->mistakes = now.mistakes < best->mistakes ? now.mistakes : best->mistakes;
    best->bytes_ahead = now.bytes_ahead < best->bytes_ahead ? now.bytes_ahead : best->bytes_ahead;
    return better;
}

ASSERT_ENUM_START(STAGE_DECODED, STAGE_PARSED, STAGE_CHECKED);

Fixed fix_program(Arena *arena, CompileOptions options, const char *name, Bytes program,
                  DiagStyle style) {
    options.strict = false;  // The repairs are the same, and a round holds more warnings.
    Text report = {.arena = arena}, drafts[2] = {{.arena = arena}, {.arena = arena}};
    Text last_good = {.arena = arena};
    Fixed fixed = {.program = program}, kept = fixed;
    Progress best[STAGE_CHECKED + 1];
    memset(best, 0xFF, sizeof best);
    for (int count = 0, idle = 0; count < MAX_ROUNDS && idle < MAX_IDLE_ROUNDS; count++) {
        Round round = begin_round(options, name, fixed.program);
        bool is_done = round.edits.count == 0;
        // Repairs that go round in circles are taken back, to the last text that was an advance.
        if (is_done || makes_progress(&best[round.compilation->stage], &round)) {
            last_good.length = 0;
            text_bytes(&last_good, fixed.program.data, fixed.program.size);
            kept = (Fixed){bytes_of_text(&last_good), {.size = report.length}, fixed.repairs};
            idle = 0;
        }
        Text *draft = &drafts[count % 2];
        draft->length = 0;
        if (!is_done) {
            source_splice(round.compilation->source, fixed.program.data, fixed.program.size,
                          round.edits.items, round.edits.count, draft);
            diag_write(&round.applied, style, &report);
            fixed.program = bytes_of_text(draft);
            fixed.repairs += round.applied.all.count;
        }
        compilation_free(round.compilation);
        if (is_done || draft->length > MAX_SOURCE_BYTES)
            break;
        idle++;
    }
    report.length = kept.report.size;
    kept.report = bytes_of_text(&report);
    return kept;
}
