// The layout of `educ fmt`. It is one for all, so the editor's size of tab plays no part.
#include "tools/format/reformat.h"
#include "tools/lsp/differences.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

// The text is parsed anew, since only its syntax has to be right.
static bool lay_out(const LspRequest *request, Text *out) {
    LspDocument *document = request->document;
    Compilation *parsed = arena_require(
        request->arena, compilation_new(document->options, document->uri,
                                        text_string(&document->text), document->text.length));
    bool is_done = compilation_advance(parsed, STAGE_PARSED) &&
                   format_program(document->options.language, parsed->source, parsed->program, out);
    compilation_free(parsed);
    return is_done;
}

// A syntax error is underlined already. Refusing would add a complaint at each save.
void lsp_format_range(LspRequest *request) {
    Text text = {.arena = request->arena};
    if (!lay_out(request, &text))
        return;
    cJSON *list = json_array(request->arena, request->reply, "result");
    LspEdits edits =
        edits_of_blanks(request->arena, request->compilation->source, bytes_of_text(&text));
    VEC_EACH (Edit, edit, edits)
        if (edit.span.end >= request->span.start && edit.span.end <= request->span.end)
            lsp_add_edit(request, list, NULL, edit);
}

void lsp_format(LspRequest *request) {
    request->span = (Span){0, request->compilation->source->length};
    lsp_format_range(request);
}
