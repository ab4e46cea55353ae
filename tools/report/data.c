#include "tools/report/data.h"

#include "backends/c/emit.h"
#include "tools/report/compact.h"
#include "tools/report/graphviz.h"
#include "tools/views/views.h"

enum { MAX_DOCUMENT_BYTES = 8000000 };

typedef struct ReportData {
    Arena *arena;
    Compilation *compilation;
    // The same program in the other locale, and not optimised, so that each line keeps its code.
    Compilation *plain;
    cJSON *root, *omitted;
} ReportData;

static const char *locale_key(RtLocale locale) {
    return locale == RT_LOCALE_PT ? "pt" : "en";
}

static void add_printed(const ReportData *report, cJSON *parent, const char *key,
                        const char *json) {
    arena_require(report->arena, cJSON_AddRawToObject(parent, key, json));
}

// Each document is printed and freed at once, since its tree is many times the size of its text.
static void add_document(const ReportData *report, const char *key, cJSON *document) {
    Text text = {.arena = report->arena};
    json_write(document, false, &text);
    if (text.length > MAX_DOCUMENT_BYTES)
        json_string(report->arena, report->omitted, NULL, key);
    else
        add_printed(report, report->root, key, text_string(&text));
}

typedef struct Phrase {
    const char *name;
    Message message;
} Phrase;

static const Phrase page_phrases[] = {
#define MESSAGE(name, code, english, portuguese) {#name, name},
#include "core/diag/messages/page.def"
#undef MESSAGE
};

static const char *phrase_key(Message message) {
    size_t index = 0;
    while (page_phrases[index].message != message)
        index++;
    return page_phrases[index].name + strlen("MSG_PAGE_");
}

ASSERT_ENUM_ORDER(RT_LOCALE_EN, RT_LOCALE_PT);

static void add_phrases(const ReportData *report) {
    Arena *arena = report->arena;
    cJSON *all_phrases = json_object(arena, report->root, "phrases");
    cJSON *all_summaries = json_object(arena, report->root, "summaries");
    cJSON *all_answers = json_object(arena, report->root, "answers");
    for (RtLocale locale = RT_LOCALE_EN; locale <= RT_LOCALE_PT; locale++) {
        cJSON *phrases = json_object(arena, all_phrases, locale_key(locale));
        for (size_t i = 0; i < COUNT_OF(page_phrases); i++) {
            Message message = page_phrases[i].message;
            json_string(arena, phrases, phrase_key(message), message_template(message, locale));
        }
        cJSON *answers = json_array(arena, all_answers, locale_key(locale));
        json_string(arena, answers, NULL, message_template(MSG_VIEW_YES, locale));
        json_string(arena, answers, NULL, message_template(MSG_VIEW_NO, locale));
        cJSON *summaries = json_object(arena, all_summaries, locale_key(locale));
        for (const Pass *pass = opt_passes; pass->name; pass++)
            json_string(arena, summaries, pass->name, message_template(pass->summary, locale));
    }
}

static void add_diagnostics(const ReportData *report, cJSON *parent,
                            const Compilation *compilation) {
    Text list = {.arena = report->arena};
    text_char(&list, '[');
    VEC_EACH (const Diagnostic *, diagnostic, compilation->diagnostics.all) {
        text_add(&list, list.length > 1 ? "," : "");
        diag_write_json(diagnostic, NULL, &list);
    }
    text_char(&list, ']');
    add_printed(report, parent, locale_key(compilation->options.locale), text_string(&list));
}

// A graph is not tried if `known` says how one like it failed.
static LayoutEnd add_drawing(Arena *arena, cJSON *drawing, Text *graph, LayoutEnd known) {
    static const Message reasons[] = {[LAYOUT_NO_GRAPHVIZ] = MSG_PAGE_NO_DOT,
                                      [LAYOUT_TOO_LARGE] = MSG_PAGE_DOT_TOO_LARGE,
                                      [LAYOUT_FAILED] = MSG_PAGE_DOT_FAILED};
    const char *svg = NULL;
    LayoutEnd end = known == LAYOUT_DONE ? graphviz_draw(arena, bytes_of_text(graph), &svg) : known;
    if (end == LAYOUT_DONE)
        json_string(arena, drawing, "svg", svg);
    else
        json_string(arena, drawing, "why", phrase_key(reasons[end]));
    if (end == LAYOUT_NO_GRAPHVIZ)
        json_string(arena, drawing, "dot", text_string(graph));
    return end;
}

// It is laid out for each locale, since its boxes must fit their words.
static void add_tree(const ReportData *report) {
    Arena *arena = report->arena;
    cJSON *rows = json_object(arena, NULL, NULL);
    cJSON *drawings = json_object(arena, report->root, "ast_drawing");
    LayoutEnd end = LAYOUT_DONE;
    for (RtLocale locale = RT_LOCALE_EN; locale <= RT_LOCALE_PT; locale++) {
        const char *key = locale_key(locale);
        Text graph = {.arena = arena};
        view_ast_captioned(report->compilation, locale, json_array(arena, rows, key), &graph);
        end = add_drawing(arena, json_object(arena, drawings, key), &graph, end);
    }
    add_document(report, "ast", rows);
}

static void add_flow_drawing(const ReportData *report) {
    Arena *arena = report->arena;
    Text graph = {.arena = arena};
    view_cfg_dot(report->compilation, &graph);
    add_drawing(arena, json_object(arena, report->root, "ir_drawing"), &graph, LAYOUT_DONE);
}

static cJSON *c_document(Compilation *compilation, RtOptions options) {
    Text code = {.arena = &compilation->arena};
    view_c_text(c_emit(compilation->module, options), FORMAT_SHORT, &code);
    return view_c_json(compilation, text_string(&code));
}

// A run that fails is made twice, for its message in each locale.
static void add_run(const ReportData *report, TraceOptions options) {
    options.setup.run.locale = report->compilation->options.locale;
    Trace trace = trace_program(report->compilation, options);
    if (!trace.document) {
        json_string(report->arena, report->omitted, NULL, "run");
        return;
    }
    add_document(report, "run", trace.document);
    if (trace.run.end != SANDBOX_FAILED)
        return;
    options.setup.run.locale = report->plain->options.locale;
    Trace again = trace_program(report->plain, options);
    cJSON_Delete(again.document);
    json_string(report->arena, json_object(report->arena, report->root, "failure"),
                locale_key(options.setup.run.locale), again.run.failure.message);
}

static void add_front_end(const ReportData *report) {
    Compilation *compilation = report->compilation;
    add_document(report, "tokens", view_tokens_json(compilation));
    add_document(report, "parse", compact_parse(report->arena, view_parse_json(compilation)));
    if (!compilation->program)
        return;
    add_tree(report);
    add_document(report, "symbols", view_symbols_json(compilation));
}

static void add_back_end(const ReportData *report, TraceOptions options) {
    add_document(report, "ir", compact_ir(view_cfg_json(report->compilation)));
    add_flow_drawing(report);
    add_document(report, "passes", view_passes_json(report->compilation));
    add_document(report, "plain_ir", compact_ir(view_ir_json(report->plain)));
    add_document(report, "c", c_document(report->compilation, options.setup.run));
    add_document(report, "plain_c", c_document(report->plain, options.setup.run));
    add_run(report, options);
}

static Compilation *plain_twin(const Compilation *compilation, Bytes bytes) {
    CompileOptions options = compilation->options;
    options.locale = options.locale == RT_LOCALE_PT ? RT_LOCALE_EN : RT_LOCALE_PT;
    options.passes = opt_pipeline(0);
    options.observer = (PassObserver){0};
    return arena_require(&compilation->arena, compilation_new(options, compilation->source->name,
                                                              bytes.data, bytes.size));
}

const char *report_data(Compilation *compilation, Bytes bytes, TraceOptions options) {
    Arena *arena = &compilation->arena;
    const Source *source = compilation->source;
    cJSON *root = json_object(arena, NULL, NULL);
    ReportData report = {arena, compilation, plain_twin(compilation, bytes), root,
                         json_array(arena, root, "omitted")};
    bool compiles = compilation_advance(report.plain, STAGE_OPTIMISED) &&
                    compilation_advance(compilation, STAGE_OPTIMISED);

    json_string(arena, root, "file", source->name);
    json_string(arena, root, "language", compilation->options.language->title);
    json_string(arena, root, "locale", locale_key(compilation->options.locale));
    json_bytes(arena, root, "source", source->text, source->length);
    add_phrases(&report);
    cJSON *diagnostics = json_object(arena, root, "diagnostics");
    add_diagnostics(&report, diagnostics, compilation);
    add_diagnostics(&report, diagnostics, report.plain);
    add_front_end(&report);
    if (compiles)
        add_back_end(&report, options);
    compilation_free(report.plain);

    Text text = {.arena = arena};
    json_write(root, false, &text);
    return text_string(&text);
}
