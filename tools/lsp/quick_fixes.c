// The diagnostics' repairs one by one, and all that `educ fix` would make at once.
#include "tools/fix/fix.h"
#include "tools/lsp/differences.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

static const char quick_fix[] = "quickfix", fix_all[] = "source.fixAll";

// Kinds nest: to ask for `source` is to ask for `source.fixAll` too.
static bool is_wanted(const LspRequest *request, const char *kind) {
    const cJSON *only = lsp_get(request->params, "context.only"), *wanted;
    cJSON_ArrayForEach (wanted, only) {
        const char *name = cJSON_IsString(wanted) ? wanted->valuestring : "";
        size_t length = strlen(name);
        if (strncmp(kind, name, length) == 0 && (!kind[length] || kind[length] == '.'))
            return true;
    }
    return cJSON_GetArraySize(only) == 0;
}

// The text without the blanks round it, if that suits a menu. Otherwise null.
static const char *for_title(Arena *arena, const char *text, size_t length) {
    enum { LONGEST = 60 };
    for (; length > 0 && strchr(" \t\n", *text); length--)
        text++;
    while (length > 0 && strchr(" \t\n", text[length - 1]))
        length--;
    return length > LONGEST || memchr(text, '\n', length) ? NULL : arena_copy(arena, text, length);
}

// It shows all from the repair's first edit to its last.
static Say title_of(const LspRequest *request, const Diagnostic *diagnostic) {
    const char *source = request->compilation->source->text;
    uint32_t start = diagnostic->edits.items[0].span.start, end = start;
    Text mended = {.arena = request->arena};
    VEC_EACH (Edit, edit, diagnostic->edits) {
        text_bytes(&mended, source + end, edit.span.start - end);
        text_add(&mended, edit.text);
        end = edit.span.end;
    }
    const char *before = for_title(request->arena, source + start, end - start);
    const char *after = for_title(request->arena, text_string(&mended), mended.length);
    if (!before || !after || string_equal(before, after))
        return SAY(MSG_LSP_REPAIR, diagnostic->text);
    if (!*before || !*after)
        return *after ? SAY(MSG_LSP_INSERT, after) : SAY(MSG_LSP_REMOVE, before);
    return SAY(MSG_LSP_REPLACE, before, after);
}

static cJSON *add_action(const LspRequest *request, cJSON *list, const char *kind, Say title) {
    cJSON *action = json_object(request->arena, list, NULL);
    json_string(request->arena, action, "title", lsp_phrase(request, title));
    json_string(request->arena, action, "kind", kind);
    return action;
}

static bool has_repair(const Diagnostic *diagnostic) {
    uint32_t reached = 0;
    VEC_EACH (Edit, edit, diagnostic->edits) {
        if (edit.span.start < reached || edit.span.end < edit.span.start)
            return false;
        reached = edit.span.end;
    }
    return diagnostic->edits.count > 0 && reached <= diagnostic->list->source->length;
}

// Returns whether any of them is sure.
static bool add_repairs(const LspRequest *request, cJSON *list, Span place) {
    bool has_sure = false;
    VEC_EACH (const Diagnostic *, diagnostic, request->compilation->diagnostics.all) {
        if (diagnostic->span.end < place.start || diagnostic->span.start > place.end ||
            !has_repair(diagnostic))
            continue;
        cJSON *action = add_action(request, list, quick_fix, title_of(request, diagnostic));
        json_bool(request->arena, action, "isPreferred", !diagnostic->is_guess);
        lsp_add_diagnostic(request, json_array(request->arena, action, "diagnostics"), diagnostic);
        lsp_add_workspace_edit(request, action, "edit", diagnostic->edits.items,
                               diagnostic->edits.count);
        has_sure |= !diagnostic->is_guess;
    }
    return has_sure;
}

static Span whole_lines(Source *source, Span span) {
    return span_join(source_line(source, source_line_of(source, span.start)),
                     source_line(source, source_line_of(source, span.end)));
}

static bool has_sure_repair(const Compilation *compilation) {
    VEC_EACH (const Diagnostic *, diagnostic, compilation->diagnostics.all)
        if (diagnostic->edits.count > 0 && !diagnostic->is_guess)
            return true;
    return false;
}

static void add_fix_all(const LspRequest *request, cJSON *list, bool is_beside_repair) {
    LspDocument *document = request->document;
    Fixed fixed = fix_program(request->arena, document->options, document->uri,
                              bytes_of_text(&document->text), DIAG_PLAIN);
    // An editor's menu of quick fixes leaves out every other kind.
    const char *kind = is_beside_repair && fixed.repairs > 1 ? quick_fix : fix_all;
    if (fixed.repairs == 0 || !is_wanted(request, kind))
        return;
    LspEdits edits = edits_of_lines(request->arena, request->compilation->source, fixed.program);
    lsp_add_workspace_edit(request, add_action(request, list, kind, SAY(MSG_LSP_FIX_ALL)), "edit",
                           edits.items, edits.count);
}

void lsp_code_actions(LspRequest *request) {
    cJSON *list = json_array(request->arena, request->reply, "result");
    bool is_beside_repair = false;
    if (is_wanted(request, quick_fix)) {
        is_beside_repair = add_repairs(request, list, request->span);
        if (!list->child)  // It is enough to be on the mistake's line.
            is_beside_repair = add_repairs(
                request, list, whole_lines(request->compilation->source, request->span));
    }
    if (is_beside_repair || (is_wanted(request, fix_all) && has_sure_repair(request->compilation)))
        add_fix_all(request, list, is_beside_repair);
}
