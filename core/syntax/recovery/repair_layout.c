// Indentation as evidence. The parser misses a block's end only much later, but the first line
// that stands no deeper than the block's heading shows where it was meant to be.
#include "core/base/limits.h"
#include "core/syntax/recovery/repair.h"

enum { MOST_SUSPECTS = 16 };

typedef struct OpenBlock {
    uint32_t indent;
    bool is_faulted;
} OpenBlock;

// The latest places where the layout and the blocks disagree.
typedef struct LayoutSurvey {
    unsigned faults, suspect_count;
    bool is_flat;
    struct {
        uint32_t at;
        bool is_early_end;  // Otherwise an end is overdue.
    } suspects[MOST_SUSPECTS];
} LayoutSurvey;

static void judge_line(const Recovery *r, LayoutSurvey *survey, OpenBlock *block,
                       const Lexeme *token, uint32_t at) {
    bool is_end = token->kind == TOKEN_END;
    bool is_label = token->kind == TOKEN_CASE || token->kind == TOKEN_DEFAULT;
    bool agrees =
        is_end ? token->indent == block->indent : token->indent + is_label > block->indent;
    if (agrees || block->is_faulted)
        return;
    block->is_faulted = true;
    survey->faults++;
    bool is_unindented = !is_end && r->tokens[at - (at > 0)].kind == TOKEN_BEGIN;
    survey->is_flat |= is_unindented && at <= r->error;
    if (is_unindented || at > r->error)
        return;
    unsigned slot = survey->suspect_count++ % MOST_SUSPECTS;
    survey->suspects[slot].at = at;
    survey->suspects[slot].is_early_end = is_end && token->indent > block->indent;
}

static LayoutSurvey survey_layout(Recovery *r, const Repair *repair, uint32_t from) {
    LayoutSurvey survey = {0};
    OpenBlock blocks[MAX_NESTING];
    uint32_t depth = 0, indent = 0;
    int brackets = 0;
    Reading reading = {r, repair, from, 0, 0};
    for (Lexeme token; reading_next(&reading, &token); r->work++) {
        if (token.starts_line && brackets <= 0) {
            indent = token.indent;
            if (depth > 0)
                judge_line(r, &survey, &blocks[depth - 1], &token, reading.at - !token.is_made_up);
        }
        brackets = is_boundary(token.kind) ? 0 : brackets + bracket_change(token.kind);
        if (token.kind == TOKEN_BEGIN && depth < MAX_NESTING)
            blocks[depth++] = (OpenBlock){indent, false};
        else if (token.kind == TOKEN_END && depth > 0)
            depth--;
    }
    return survey;
}

unsigned layout_faults(Recovery *r, const Repair *repair) {
    return survey_layout(r, repair, 0).faults;
}

bool layout_is_flat(Recovery *r) {
    return survey_layout(r, &(Repair){0}, 0).is_flat;
}

// A body with neither of its delimiters: the lines indented under the heading, or one statement.
// A `;` may stand before it, but that is C's way to write an empty body too.
static void offer_whole_block(Recovery *r) {
    uint32_t dropped = r->tokens[r->error].kind == TOKEN_SEMICOLON;
    const Lexeme *first = &r->tokens[r->error + dropped];
    uint32_t heading = r->tokens[repair_statement_start(r, r->error - 1)].indent;
    bool is_indented = first->starts_line && first->indent > heading;
    if (dropped && (first->kind == TOKEN_BEGIN || (first->starts_line && !is_indented)))
        return;
    for (uint32_t end = r->error + dropped + 1; end < r->horizon; end++) {
        const Lexeme *token = &r->tokens[end];
        if (is_indented ? !token->starts_line || token->indent > heading
                        : token[-1].kind != TOKEN_SEMICOLON)
            continue;
        // With nothing indented, the statements that follow may belong to the body too.
        bool has_known_end = is_indented || !first->starts_line || token->kind == TOKEN_END ||
                             token->kind == TOKEN_ELSE || token->kind == TOKEN_ELSE_IF;
        repair_offer(r, (Repair){REPAIR_ENCLOSE, splice_one(r->error, dropped, TOKEN_BEGIN),
                                 splice_one(end, 0, TOKEN_END), .cost = 9,
                                 .is_sure = !dropped && has_known_end});
        return;
    }
}

// A block that belongs to no statement loses both its delimiters.
static void offer_bare_block(Recovery *r) {
    int open = 0;
    for (uint32_t end = r->error; end < r->horizon; end++) {
        open += (r->tokens[end].kind == TOKEN_BEGIN) - (r->tokens[end].kind == TOKEN_END);
        if (open == 0) {
            repair_offer(r, (Repair){REPAIR_DELETE,
                                     {.at = r->error, .dropped = 1},
                                     {.at = end, .dropped = 1},
                                     .cost = 10});
            return;
        }
    }
}

void offer_block_repairs(Recovery *r) {
    LayoutSurvey survey = survey_layout(r, &(Repair){0}, 0);
    unsigned count = survey.suspect_count < MOST_SUSPECTS ? survey.suspect_count : MOST_SUSPECTS;
    for (unsigned i = 0; i < count; i++) {
        uint32_t at = survey.suspects[i].at;
        if (survey.suspects[i].is_early_end)
            repair_offer(r, (Repair){REPAIR_DELETE, {.at = at, .dropped = 1}, .cost = 8});
        else
            repair_offer(r, (Repair){REPAIR_INSERT, splice_one(at, 0, TOKEN_END), .cost = 6,
                                     .is_sure = true});
    }
    TokenKind found = r->tokens[r->error].kind;
    repair_offer(r, (Repair){REPAIR_INSERT, splice_one(r->error, 0, TOKEN_END), .cost = 7,
                             .is_sure = found == TOKEN_ELSE || found == TOKEN_ELSE_IF});
    if (found == TOKEN_BEGIN && repair_statement_start(r, r->error) == r->error)
        offer_bare_block(r);
    if (r->error > r->floor)
        offer_whole_block(r);
}
