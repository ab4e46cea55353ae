// The parser's shifts and reductions. lemon's own tracing is compiled out, so the tokens are taken
// through its tables once more, with somebody watching.
#include "core/syntax/recovery/recover.h"
#include "core/syntax/recovery/simulate.h"
#include "tools/views/show.h"
#include "tools/views/view_tokens.h"

enum { BOTTOM = -1 };

typedef struct Step {
    ParseAction action;  // Its `symbol` is always set.
    uint32_t token;
    int32_t below;
    Span span;
    bool is_supplied;
    const char *becomes;  // See settle_symbol. May be null.
} Step;

typedef struct Watcher {
    Arena *arena;
    const Grammar *grammar;
    VEC(Step) steps;
    int32_t top;  // The step that pushed the top of the stack.
    Token token;  // In hand.
    bool is_supplied;
} Watcher;

// lemon folds a rule such as `a ::= b`, if it has no action, into the reduction that makes the b.
// That shows only when a later rule takes an `a`, named by `wanted`, from that place on the stack.
static void settle_symbol(const Watcher *w, Step *part, const char *wanted, size_t length) {
    const char *made = w->grammar->symbol_names[part->action.symbol];
    if (strlen(made) != length || memcmp(made, wanted, length) != 0)
        part->becomes = arena_copy(w->arena, wanted, length);
}

// Empty rules cover nothing, and so do not stretch the span of the rule round them.
static void pop(const Watcher *w, Step *step) {
    step->span = span_at(w->token.span.start);
    const char *rule = w->grammar->rule_names[step->action.rule], *end = rule + strlen(rule);
    for (unsigned i = 0; i < step->action.popped; i++) {
        Step *part = &w->steps.items[step->below];
        const char *word = end;
        while (word[-1] != ' ')
            word--;
        if (part->action.kind == ACTION_REDUCE)
            settle_symbol(w, part, word, (size_t)(end - word));
        end = word - 1;
        if (part->span.end > part->span.start)
            step->span =
                step->span.end > step->span.start ? span_join(part->span, step->span) : part->span;
        step->below = part->below;
    }
}

static void record(void *context, const ParseStack *stack, ParseAction action, uint32_t token) {
    (void)stack;
    Watcher *w = context;
    Step step = {action, token, w->top, w->token.span, false, NULL};
    if (action.kind == ACTION_REDUCE) {
        pop(w, &step);
    } else {
        step.action.symbol = (uint16_t)w->token.kind;
        step.is_supplied = w->is_supplied;
    }
    w->top = (int32_t)w->steps.count;
    VEC_PUSH(w->arena, w->steps, step);
}

// Where a line's end stands for a `;`, it is recovery that tells the parser so.
static Mending find_omissions(Compilation *compilation) {
    Arena *arena = &compilation->arena;
    Diagnostics unseen = {.arena = arena, .source = compilation->source};
    Parser parser = {.arena = arena,
                     .language = compilation->options.language,
                     .diagnostics = &unseen,
                     .program = NEW(arena, Program)};
    Mending mending = {0};
    if (parser.language->syntax.line_end_ends_statement)
        recover_tokens(&parser, &mending);
    uint32_t count = 0;
    while (count < mending.mends.count && mending.mends.items[count].kind == MEND_OMITTED)
        count++;
    mending.mends.count = count;
    return mending;
}

static Watcher watch_parser(Compilation *compilation) {
    Watcher w = {&compilation->arena, compilation->options.language->syntax.grammar, .top = BOTTOM};
    Simulation simulation = {
        .grammar = w.grammar, .arena = w.arena, .observe = record, .context = &w};
    Tokens tokens = tokens_read_quietly(compilation, &(Program){0});
    Mending omissions = find_omissions(compilation);
    const ParseStack *stack = simulate_begin(&simulation);
    for (uint32_t index = 0, supplied = 0; stack && index < tokens.count;) {
        w.is_supplied = index > 0 && supplied < omissions.mends.count &&
                        omissions.mends.items[supplied].index == index;
        w.token = w.is_supplied ? (Token){.kind = TOKEN_SEMICOLON,
                                          .span = span_at(tokens.items[index - 1].span.end)}
                                : tokens.items[index];
        stack = simulate_token(&simulation, stack, w.token.kind, index);
        supplied += w.is_supplied;
        index += !w.is_supplied;
    }
    return w;
}

static const char *symbol_name(const Language *language, const Step *step) {
    if (step->becomes)
        return step->becomes;
    return step->action.kind == ACTION_REDUCE
               ? language->syntax.grammar->symbol_names[step->action.symbol]
               : token_kind_name(language, step->action.symbol);
}

static void write_stack(const Language *language, const Watcher *w, int32_t top, Text *out) {
    const Step *shown[8];
    size_t count = 0;
    for (; top != BOTTOM && count < COUNT_OF(shown); top = w->steps.items[top].below)
        shown[count++] = &w->steps.items[top];
    text_add(out, top == BOTTOM ? "" : "… ");
    while (count-- > 0) {
        text_add(out, symbol_name(language, shown[count]));
        text_add(out, count > 0 ? " " : "");
    }
}

static void write_subject(const Compilation *compilation, const Step *step, Text *out) {
    const Language *language = compilation->options.language;
    if (step->action.kind == ACTION_REDUCE) {
        text_add(out, language->syntax.grammar->rule_names[step->action.rule]);
        if (step->becomes)
            text_format(out, " => %s", step->becomes);
        return;
    }
    text_format(out, "%s ", symbol_name(language, step));
    if (step->is_supplied)
        text_add(out, show_word(compilation, MSG_VIEW_SUPPLIED));
    show_briefly(out, compilation->source->text + step->span.start,
                 step->span.end - step->span.start);
}

void view_parse_text(Compilation *compilation, Text *out) {
    enum { ACTION_COLUMN = 8, SUBJECT_COLUMN = 16, STACK_COLUMN = 60 };
    static const Message actions[] = {[ACTION_SHIFT] = MSG_VIEW_SHIFT,
                                      [ACTION_REDUCE] = MSG_VIEW_REDUCE,
                                      [ACTION_ACCEPT] = MSG_VIEW_ACCEPT,
                                      [ACTION_REJECT] = MSG_VIEW_REJECT};
    size_t start = out->length;
    text_add(out, show_word(compilation, MSG_VIEW_PLACE));
    show_column(out, start, ACTION_COLUMN);
    text_add(out, show_word(compilation, MSG_VIEW_ACTION));
    show_column(out, start, STACK_COLUMN);
    text_format(out, "| %s\n", show_word(compilation, MSG_VIEW_STACK));
    Watcher w = watch_parser(compilation);
    VEC_EACH (Step, step, w.steps) {
        start = out->length;
        show_position(out, compilation->source, step.span.start);
        show_column(out, start, ACTION_COLUMN);
        text_add(out, show_word(compilation, actions[step.action.kind]));
        show_column(out, start, SUBJECT_COLUMN);
        write_subject(compilation, &step, out);
        show_column(out, start, STACK_COLUMN);
        text_add(out, "| ");
        bool pushes = step.action.kind == ACTION_SHIFT || step.action.kind == ACTION_REDUCE;
        write_stack(compilation->options.language, &w, pushes ? (int32_t)step_index : step.below,
                    out);
        text_char(out, '\n');
    }
}

cJSON *view_parse_json(Compilation *compilation) {
    static const char *const actions[] = {[ACTION_SHIFT] = "shift",
                                          [ACTION_REDUCE] = "reduce",
                                          [ACTION_ACCEPT] = "accept",
                                          [ACTION_REJECT] = "error"};
    Arena *arena = &compilation->arena;
    const Language *language = compilation->options.language;
    Watcher w = watch_parser(compilation);
    cJSON *document = json_document(compilation, "parse");
    json_bool(arena, document, "accepted",
              w.steps.count > 0 && VEC_LAST(w.steps).action.kind == ACTION_ACCEPT);
    cJSON *steps = json_array(arena, document, "steps");
    VEC_EACH (Step, step, w.steps) {
        cJSON *item = json_object(arena, steps, NULL);
        json_string(arena, item, "action", actions[step.action.kind]);
        json_string(arena, item, "symbol", symbol_name(language, &step));
        if (step.action.kind == ACTION_REDUCE) {
            json_string(arena, item, "rule",
                        language->syntax.grammar->rule_names[step.action.rule]);
            json_number(arena, item, "popped", step.action.popped);
        }
        json_number(arena, item, "token", step.token);
        if (step.is_supplied)
            json_bool(arena, item, "supplied", true);
        if (step.below == BOTTOM)
            json_null(arena, item, "below");
        else
            json_number(arena, item, "below", step.below);
        json_span(compilation->source, item, "span", step.span);
    }
    return document;
}
