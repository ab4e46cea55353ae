// What a comparison of programs found, as sheets or as JSON.
#include "core/os/file.h"
#include "runtime/unicode.h"
#include "tools/compare/compare.h"
#include "tools/views/views.h"

#include <inttypes.h>

typedef struct Comparison {
    Arena *arena;
    CompareStyle style;
    const Side *sides;
    uint32_t count;
    Finding finding;
    Sheaf sheaf;
} Comparison;

typedef struct Named {
    const char *key;
    Message words;
} Named;

static const Named measures[MEASURE_COUNT] = {
    [MEASURE_LINES] = {"lines", MSG_COMPARE_LINES},
    [MEASURE_TOKENS] = {"tokens", MSG_COMPARE_TOKENS},
    [MEASURE_NODES] = {"ast_nodes", MSG_COMPARE_NODES},
    [MEASURE_IR_BEFORE] = {"ir_before", MSG_COMPARE_IR_BEFORE},
    [MEASURE_IR_AFTER] = {"ir_after", MSG_COMPARE_IR_AFTER},
    [MEASURE_CHECKS_BEFORE] = {"checks_before", MSG_COMPARE_CHECKS_BEFORE},
    [MEASURE_CHECKS_AFTER] = {"checks_left", MSG_COMPARE_CHECKS_AFTER},
    [MEASURE_INSTRUCTIONS_RUN] = {"instructions_run", MSG_COMPARE_INSTRUCTIONS_RUN},
    [MEASURE_CHECKS_RUN] = {"checks_run", MSG_COMPARE_CHECKS_RUN},
};

static const Named verdicts[] = {
    [VERDICT_AGREE] = {"agree", MSG_COMPARE_AGREE},
    [VERDICT_OUTPUT_DIFFERS] = {"output-differs", MSG_COMPARE_OUTPUT_DIFFERS},
    [VERDICT_ENDING_DIFFERS] = {"ending-differs", MSG_COMPARE_ENDING_DIFFERS},
    [VERDICT_UNFINISHED] = {"unfinished", MSG_COMPARE_UNFINISHED},
    [VERDICT_NOT_COMPILED] = {"not-compiled", MSG_COMPARE_NOT_COMPILED},
};

#define EACH_SIDE(side, comparison) \
    for (const Side *side = (comparison)->sides; side < (comparison)->sides + (comparison)->count; \
         side++)

static const char *phrase(const Comparison *comparison, Say say) {
    return message_text(comparison->arena, comparison->style.locale, say);
}

static const char *digits(const Comparison *comparison, uint64_t number) {
    return string_format(comparison->arena, "%" PRIu64, number);
}

ASSERT_ENUM_START(MEASURE_LINES, MEASURE_TOKENS, MEASURE_NODES);

static bool has_measure(const Side *side, Measure measure) {
    return measure < MEASURE_NODES || side->ending != ENDING_NOT_COMPILED;
}

static Source *source_of(const Side *side) {
    return side->compilation->source;
}

// The line of the source that printed the first difference, or 0.
static uint32_t printing_line(const Comparison *comparison, const Side *side) {
    if (comparison->finding.verdict != VERDICT_OUTPUT_DIFFERS)
        return 0;
    return sandbox_line_of_output(&side->run, source_of(side), comparison->finding.offset);
}

static uint32_t failing_line(const Side *side) {
    if (side->ending != ENDING_FAILED)
        return 0;
    return source_line_of(source_of(side), side->run.failure.span.start);
}

// The line of output that holds the first difference, with its line end.
static Bytes differing_line(const Comparison *comparison, const Side *side) {
    const Text *output = &side->run.output;
    size_t start = comparison->finding.line_start, end = start;
    if (start >= output->length)
        return bytes_of_string("");
    while (end < output->length && output->bytes[end++] != '\n')
        continue;
    return (Bytes){.data = output->bytes + start, .size = end - start};
}

// In quotes, so that spaces and the line end show. A long line is cut round the difference.
static const char *quote_difference(const Comparison *comparison, const Side *side) {
    enum { BEFORE = 24, LONGEST = 40 };
    Bytes line = differing_line(comparison, side);
    if (line.size == 0)
        return NULL;
    size_t column = comparison->finding.offset - comparison->finding.line_start;
    size_t start = line.size > LONGEST && column > BEFORE ? column - BEFORE : 0;
    start = start < line.size ? start : line.size;
    size_t end = line.size - start > LONGEST ? start + LONGEST : line.size;
    while (start > 0 && start < line.size && rt_utf8_continues(line.data[start]))
        start--;
    while (end < line.size && rt_utf8_continues(line.data[end]))
        end++;
    Text text = {.arena = comparison->arena};
    text_add(&text, start > 0 ? "…" : "");
    text_quoted(&text, line.data + start, end - start);
    text_add(&text, end < line.size ? "…" : "");
    return text_string(&text);
}

static const char *statement_at(const Side *side, uint32_t line) {
    enum { LONGEST = 200 };
    const char *text = source_slice(source_of(side), source_line(source_of(side), line));
    text += strspn(text, " \t");
    if (strlen(text) <= LONGEST)
        return text;
    int length = LONGEST;
    while (rt_utf8_continues(text[length]))
        length--;
    return string_format(source_of(side)->arena, "%.*s…", length, text);
}

static const char *describe_ending(const Comparison *comparison, const Side *side) {
    const SandboxResult *run = &side->run;
    switch (side->ending) {
    case ENDING_NOT_COMPILED: return phrase(comparison, SAY(MSG_COMPARE_HAS_ERRORS));
    case ENDING_EXITED:
        return phrase(comparison,
                      SAY(MSG_COMPARE_EXITS, digits(comparison, (uint64_t)run->status)));
    case ENDING_FAILED:
        return phrase(comparison, SAY(MSG_COMPARE_FAILS, digits(comparison, failing_line(side)),
                                      run->failure.message, run->failure.code));
    default:
        return phrase(comparison, SAY(run->end == SANDBOX_TOO_MUCH_OUTPUT ? MSG_COMPARE_PRINTS_ON
                                                                          : MSG_COMPARE_RUNS_ON));
    }
}

static Sheet *add_sheet(Comparison *comparison, const char *key, Message title) {
    return sheaf_add(&comparison->sheaf, key, phrase(comparison, SAY(title)));
}

static void add_columns(const Comparison *comparison, Sheet *sheet, Named *columns, size_t count) {
    for (size_t i = 0; i < count; i++)
        sheet_column(sheet, columns[i].key, phrase(comparison, SAY(columns[i].words)));
}

static void add_difference(Comparison *comparison) {
    Sheet *sheet = add_sheet(comparison, "difference", MSG_COMPARE_DIFFERENCE);
    Named columns[] = {{"program", MSG_COMPARE_PROGRAM},
                       {"output", MSG_COMPARE_PRINTS},
                       {"line", MSG_COMPARE_LINE},
                       {"source", MSG_COMPARE_STATEMENT}};
    add_columns(comparison, sheet, columns, COUNT_OF(columns));
    EACH_SIDE (side, comparison) {
        uint32_t line = printing_line(comparison, side);
        const char *quoted = quote_difference(comparison, side);
        sheet_row(sheet, side->label);
        sheet_cell(sheet, CELL_TEXT, side->label);
        sheet_cell(sheet, quoted ? CELL_CODE : CELL_TEXT,
                   quoted ? quoted : phrase(comparison, SAY(MSG_COMPARE_NO_MORE)));
        sheet_cell(sheet, CELL_NUMBER, line ? digits(comparison, line) : NULL);
        sheet_cell(sheet, CELL_CODE, line ? statement_at(side, line) : NULL);
    }
}

// Only if some program does other than exit with status 0.
static void add_endings(Comparison *comparison) {
    bool is_usual = true;
    EACH_SIDE (side, comparison)
        is_usual &= side->ending == ENDING_EXITED && side->run.status == 0;
    if (is_usual)
        return;
    Sheet *sheet = add_sheet(comparison, "endings", MSG_COMPARE_ENDINGS);
    Named columns[] = {{"program", MSG_COMPARE_PROGRAM}, {"ending", MSG_COMPARE_ENDING}};
    add_columns(comparison, sheet, columns, COUNT_OF(columns));
    EACH_SIDE (side, comparison) {
        sheet_row(sheet, side->label);
        sheet_cell(sheet, CELL_TEXT, side->label);
        sheet_cell(sheet, CELL_TEXT, describe_ending(comparison, side));
    }
}

static void add_measures(Comparison *comparison) {
    Sheet *sheet = add_sheet(comparison, "measures", MSG_COMPARE_MEASURES);
    sheet->note = phrase(comparison, SAY(MSG_COMPARE_ABOUT_MEASURES));
    sheet_column(sheet, "measure", "");
    EACH_SIDE (side, comparison)
        sheet_column(sheet, side->label, side->label);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        sheet_row(sheet, measures[measure].key);
        sheet_cell(sheet, CELL_TEXT, phrase(comparison, SAY(measures[measure].words)));
        EACH_SIDE (side, comparison)
            sheet_cell(sheet, CELL_NUMBER,
                       has_measure(side, measure) ? digits(comparison, side->measures[measure])
                                                  : NULL);
    }
}

static void add_change(Sheet *sheet, const char *name, IrSize added, const char *about) {
    sheet_row(sheet, name);
    sheet_cell(sheet, CELL_TEXT, name);
    sheet_cell(sheet, CELL_NUMBER, string_format(sheet->arena, "%+" PRId64, added.instructions));
    sheet_cell(sheet, CELL_NUMBER, string_format(sheet->arena, "%+" PRId64, added.checks));
    sheet_cell(sheet, CELL_TEXT, about);
}

// A sheet for each program whose code grew. The first explains them all.
static void add_growth(Comparison *comparison) {
    const char *note = phrase(comparison, SAY(MSG_COMPARE_ABOUT_GROWTH));
    Named columns[] = {{"pass", MSG_COMPARE_PASS},
                       {"ir", MSG_COMPARE_IR_ADDED},
                       {"checks", MSG_COMPARE_CHECKS_ADDED},
                       {"about", MSG_COMPARE_WHAT_IT_DOES}};
    EACH_SIDE (side, comparison) {
        if (side->growth.causes.count == 0)
            continue;
        Sheet *sheet = sheaf_add(&comparison->sheaf, "growth",
                                 phrase(comparison, SAY(MSG_COMPARE_GROWTH, side->label)));
        sheet->note = note;
        note = NULL;
        add_columns(comparison, sheet, columns, COUNT_OF(columns));
        VEC_EACH (PassChange, cause, side->growth.causes)
            add_change(sheet, cause.pass->name, cause.added,
                       phrase(comparison, SAY(cause.pass->summary)));
        add_change(sheet, phrase(comparison, SAY(MSG_COMPARE_OTHER_PASSES)), side->growth.rest, "");
    }
}

static Sheet *add_listings(Comparison *comparison, const char *key, Message title) {
    Sheet *sheet = add_sheet(comparison, key, title);
    sheet->has_no_labels = true;
    EACH_SIDE (side, comparison)
        sheet_column(sheet, side->label,
                     string_format(sheet->arena, "%s · %s", side->label, side->language->title));
    sheet_row(sheet, key);
    return sheet;
}

static const char *ir_listing(const Comparison *comparison, const Side *side) {
    if (!side->compiles)
        return NULL;
    Text text = {.arena = comparison->arena};
    view_ir_text(side->compilation, &text);
    return text_string(&text);
}

static void add_sources_and_ir(Comparison *comparison) {
    Sheet *sources = add_listings(comparison, "sources", MSG_COMPARE_SOURCES);
    Sheet *ir = add_listings(comparison, "ir", MSG_COMPARE_IR);
    EACH_SIDE (side, comparison) {
        uint32_t line = printing_line(comparison, side);
        SheetCell *cell = sheet_cell(sources, CELL_CODE, source_of(side)->text);
        cell->is_listing = true;
        cell->marked_line = line ? line : failing_line(side);
        sheet_cell(ir, CELL_CODE, ir_listing(comparison, side))->is_listing = true;
    }
}

static void write_sheets(Comparison *comparison, Text *out) {
    Finding finding = comparison->finding;
    Sheaf *sheaf = &comparison->sheaf;
    *sheaf = (Sheaf){comparison->arena, comparison->style.locale,
                     .title = phrase(comparison, SAY(MSG_COMPARE_PROGRAMS)),
                     .tone = finding.verdict == VERDICT_AGREE ? TONE_GOOD : TONE_BAD};
    if (comparison->count > 1)
        sheaf->lead = phrase(comparison, SAY(verdicts[finding.verdict].words,
                                             digits(comparison, finding.position.line),
                                             digits(comparison, finding.position.column)));
    if (finding.verdict == VERDICT_OUTPUT_DIFFERS)
        add_difference(comparison);
    add_endings(comparison);
    add_measures(comparison);
    add_growth(comparison);
    if (comparison->style.format == FORMAT_HTML)
        add_sources_and_ir(comparison);
    compare_write_sheets(sheaf, comparison->style, out);
}

ASSERT_ENUM_START(ENDING_NOT_COMPILED, ENDING_EXITED, ENDING_FAILED, ENDING_STOPPED);

static void fill_ending(Arena *arena, cJSON *ending, const Side *side) {
    static const char *const kinds[] = {"not-compiled", "exited", "failed", "stopped"};
    json_string(arena, ending, "kind", kinds[side->ending]);
    if (side->ending == ENDING_EXITED || side->ending == ENDING_FAILED)
        json_number(arena, ending, "status", side->run.status);
    if (side->ending == ENDING_FAILED) {
        json_string(arena, ending, "code", side->run.failure.code);
        json_string(arena, ending, "message", side->run.failure.message);
        json_number(arena, ending, "line", failing_line(side));
    }
    if (side->ending == ENDING_STOPPED)
        json_string(arena, ending, "reason",
                    side->run.end == SANDBOX_TOO_MUCH_OUTPUT ? "output"
                    : side->run.end == SANDBOX_TOO_MUCH_WORK ? "work"
                                                             : "instructions");
}

static void fill_program(Arena *arena, cJSON *program, const Side *side) {
    json_string(arena, program, "file", side->file);
    json_string(arena, program, "language", side->language->id);
    cJSON *changed = json_object(arena, program, "with");
    VEC_EACH (const RuleChange *, change, side->compilation->options.changes)
        json_string(arena, changed, change->rule, change->value);
    fill_ending(arena, json_object(arena, program, "ending"), side);
    json_bytes(arena, program, "output", side->run.output.bytes, side->run.output.length);
    cJSON *numbers = json_object(arena, program, "measures");
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (has_measure(side, measure))
            json_number(arena, numbers, measures[measure].key, (double)side->measures[measure]);
        else
            json_null(arena, numbers, measures[measure].key);
    cJSON *growth = json_array(arena, program, "growth");
    VEC_EACH (PassChange, cause, side->growth.causes) {
        cJSON *item = json_object(arena, growth, NULL);
        json_string(arena, item, "pass", cause.pass->name);
        json_number(arena, item, "ir", (double)cause.added.instructions);
        json_number(arena, item, "checks", (double)cause.added.checks);
    }
}

static void fill_difference(const Comparison *comparison, cJSON *difference) {
    Arena *arena = comparison->arena;
    json_number(arena, difference, "line", comparison->finding.position.line);
    json_number(arena, difference, "column", comparison->finding.position.column);
    cJSON *list = json_array(arena, difference, "sides");
    EACH_SIDE (side, comparison) {
        cJSON *item = json_object(arena, list, NULL);
        Bytes output = differing_line(comparison, side);
        uint32_t line = printing_line(comparison, side);
        json_bytes(arena, item, "output", output.data, output.size);
        if (line)
            json_number(arena, item, "line", line);
        else
            json_null(arena, item, "line");
        json_string(arena, item, "source", line ? statement_at(side, line) : NULL);
    }
}

static void write_json(const Comparison *comparison, Text *out) {
    Arena *arena = comparison->arena;
    Verdict verdict = comparison->finding.verdict;
    cJSON *document = compare_document(arena, "programs");
    json_bool(arena, document, "agree", verdict == VERDICT_AGREE);
    json_string(arena, document, "verdict", verdicts[verdict].key);
    if (verdict == VERDICT_OUTPUT_DIFFERS)
        fill_difference(comparison, json_object(arena, document, "difference"));
    else
        json_null(arena, document, "difference");
    cJSON *programs = json_array(arena, document, "programs");
    EACH_SIDE (side, comparison)
        fill_program(arena, json_object(arena, programs, NULL), side);
    json_write(document, true, out);
}

void compare_write_programs(const Side *sides, uint32_t count, Finding finding, CompareStyle style,
                            Text *out) {
    Comparison comparison = {out->arena, style, sides, count, .finding = finding};
    if (style.format == FORMAT_JSON)
        write_json(&comparison, out);
    else
        write_sheets(&comparison, out);
}
