// A diff for each pass that changed something.
#include "tools/views/history.h"
#include "tools/views/show.h"
#include "tools/views/view_ir.h"

static void write_hunk(const Module *module, const char *name, Hunk hunk, Text *out) {
    enum { PLACE_COLUMN = 60 };
    text_format(out, "@@ -%u +%u @@ @%s\n", hunk.old_line, hunk.new_line, name);
    VEC_EACH (DiffLine, line, hunk.lines) {
        size_t start = out->length;
        text_char(out, line.change);
        text_add(out, line.text);
        if (line.site) {
            show_column(out, start, PLACE_COLUMN);
            text_add(out, "at ");
            show_position(out, module->source, (uint32_t)module->sites.items[line.site].start);
        }
        text_char(out, '\n');
    }
}

void view_passes_text(Compilation *compilation, Text *out) {
    History history = record_history(compilation);
    size_t start = out->length;
    VEC_EACH (PassRun, run, history.runs) {
        if (run.changes.count == 0)
            continue;
        text_add(out, out->length > start ? "\n== " : "== ");
        message_write(out, compilation->options.locale,
                      SAY(MSG_VIEW_PASS, string_format(out->arena, "%u", run_index + 1),
                          string_format(out->arena, "%u", history.runs.count), run.pass->name));
        text_format(out, " (+%u -%u)\n%s\n", run.added, run.removed,
                    show_word(compilation, run.pass->summary));
        VEC_EACH (FuncChange, change, run.changes)
            VEC_EACH (Hunk, hunk, change.hunks)
                write_hunk(history.module, change.name, hunk, out);
    }
    if (out->length == start)
        text_format(out, "%s\n",
                    show_word(compilation,
                              history.runs.count > 0 ? MSG_VIEW_NO_CHANGES : MSG_VIEW_NO_PASSES));
}

static void fill_change(const Module *module, cJSON *function, FuncChange change) {
    Arena *arena = module->arena;
    json_string(arena, function, "name", change.name);
    cJSON *hunks = json_array(arena, function, "hunks");
    VEC_EACH (Hunk, hunk, change.hunks) {
        cJSON *item = json_object(arena, hunks, NULL);
        json_number(arena, item, "old_line", hunk.old_line);
        json_number(arena, item, "new_line", hunk.new_line);
        cJSON *lines = json_array(arena, item, "lines");
        VEC_EACH (DiffLine, line, hunk.lines) {
            cJSON *entry = json_object(arena, lines, NULL);
            json_bytes(arena, entry, "change", &line.change, 1);
            json_string(arena, entry, "text", line.text);
            json_site(module, entry, line.site);
        }
    }
}

cJSON *view_passes_json(Compilation *compilation) {
    Arena *arena = &compilation->arena;
    History history = record_history(compilation);
    cJSON *document = json_document(compilation, "passes");
    cJSON *pipeline = json_array(arena, document, "pipeline");
    cJSON *passes = json_array(arena, document, "passes");
    VEC_EACH (PassRun, run, history.runs) {
        json_string(arena, pipeline, NULL, run.pass->name);
        if (run.changes.count == 0)
            continue;
        cJSON *item = json_object(arena, passes, NULL);
        json_number(arena, item, "step", run_index + 1);
        json_string(arena, item, "name", run.pass->name);
        json_string(arena, item, "summary", show_word(compilation, run.pass->summary));
        json_number(arena, item, "added", run.added);
        json_number(arena, item, "removed", run.removed);
        cJSON *functions = json_array(arena, item, "functions");
        VEC_EACH (FuncChange, change, run.changes)
            fill_change(history.module, json_object(arena, functions, NULL), change);
    }
    return document;
}
