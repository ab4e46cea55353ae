#include "tools/format/reformat.h"

#include "core/os/stack.h"
#include "core/syntax/parse.h"
#include "tools/format/layout.h"

typedef struct Formatting {
    Arena *arena;
    const Language *language;
    Source *source;
    const Program *program;
    Text *out;
    bool is_faithful;
} Formatting;

static void find_starts(Arena *arena, Starts *starts, const Stmt *first) {
    bool follows_function = false;
    for (const Stmt *stmt = first; stmt; stmt = stmt->next) {
        bool is_function = stmt->kind == STMT_FUNCTION;
        if (!is_function || !stmt->function->is_implicit)
            VEC_PUSH(arena, *starts,
                     (Start){stmt->span.start, stmt != first && (is_function || follows_function)});
        follows_function = is_function;
        switch (stmt->kind) {
        case STMT_FUNCTION: find_starts(arena, starts, stmt->function->body.first); break;
        case STMT_IF:
        case STMT_SWITCH:
            for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next)
                find_starts(arena, starts, arm->body.first);
            break;
        case STMT_WHILE:
        case STMT_DO_WHILE:
        case STMT_FOR: find_starts(arena, starts, stmt->loop.body.first); break;
        case STMT_COUNT: find_starts(arena, starts, stmt->count->body.first); break;
        default: break;
        }
    }
}

static Pieces take_apart(const Formatting *job, Source *source, const Program *program) {
    Starts starts = {0};
    find_starts(job->arena, &starts, program->top.first);
    return layout_pieces(job->arena, job->language, source, starts);
}

static bool same_text(const Pieces *one, Span span, const Pieces *other, Span other_span) {
    uint32_t length = span.end - span.start;
    return length == other_span.end - other_span.start &&
           memcmp(one->source->text + span.start, other->source->text + other_span.start, length) ==
               0;
}

static bool starts_at(const Pieces *pieces, uint32_t start, Token token) {
    return start < pieces->starts.count && pieces->starts.items[start].offset == token.span.start;
}

// A grammar makes one tree of the same tokens, if its statements start at the same ones.
static bool same_program(const Pieces *before, const Pieces *after) {
    if (before->tokens.count != after->tokens.count ||
        before->comments.count != after->comments.count)
        return false;
    uint32_t start = 0;
    VEC_EACH (Token, token, before->tokens) {
        Token other = after->tokens.items[token_index];
        bool is_start = starts_at(before, start, token);
        if (token.kind != other.kind || !same_text(before, token.span, after, other.span) ||
            is_start != starts_at(after, start, other))
            return false;
        start += is_start;
    }
    VEC_EACH (Span, comment, before->comments)
        if (!same_text(before, comment, after, after->comments.items[comment_index]))
            return false;
    return same_text(before, before->ignored, after, after->ignored);
}

static void format(void *context) {
    Formatting *job = context;
    Pieces before = take_apart(job, job->source, job->program);
    Text text = layout_text(job->arena, job->language, &before);
    source_encode(job->source, text_string(&text), text.length, job->out);

    const char *bytes = text_string(job->out);
    Source *source = source_decode(job->arena, job->source->name, bytes, job->out->length);
    Diagnostics diagnostics = {.arena = job->arena, .source = source};
    const Program *program = parse_program(job->language, NULL, &diagnostics);
    if (!program || diagnostics.errors > 0)
        return;
    Pieces after = take_apart(job, source, program);
    job->is_faithful = same_program(&before, &after);
}

bool format_program(const Language *language, Source *source, const Program *program, Text *out) {
    Formatting job = {out->arena, language, source, program, out, false};
    call_on_deep_stack(format, &job);
    return job.is_faithful;
}
