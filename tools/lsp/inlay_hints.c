// The type of each variable whose declaration leaves it to the value.
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"
#include "tools/lsp/rough_draft.h"

enum { HINT_TYPE = 1 };

void lsp_inlay_hints(LspRequest *request) {
    Arena *arena = request->arena;
    const LspDraft *draft = lsp_draft(request);
    cJSON *list = json_array(arena, request->reply, "result");
    VEC_EACH (const Declarator *, declarator, draft->program->declarators) {
        Span name = declarator->span;
        Type type = declarator->variable ? declarator->variable->type : TYPE_UNKNOWN;
        if (declarator->type != TYPE_UNKNOWN || type_element(type) == TYPE_UNKNOWN ||
            name.start == name.end || name.end < request->span.start ||
            name.end > request->span.end)
            continue;
        cJSON *hint = json_object(arena, list, NULL);
        lsp_add_position(request, hint, "position", name.end);
        json_string(arena, hint, "label",
                    string_format(arena, ": %s", language_type_name(arena, draft->language, type)));
        json_number(arena, hint, "kind", HINT_TYPE);
    }
}
