// The parameters of the call that the cursor is in.
#include "runtime/unicode.h"
#include "tools/lsp/declared.h"
#include "tools/lsp/methods.h"

typedef struct OpenCall {
    const Function *function;  // Null if the cursor is in no call.
    uint32_t argument;
} OpenCall;

// It goes by the tokens, since the tree may have lost an unfinished argument.
static OpenCall call_around(const LspDraft *draft, uint32_t offset) {
    uint32_t depth = 0, commas = 0;
    for (uint32_t i = draft_tokens_before(draft, offset); i-- > 1;) {
        TokenKind kind = draft->tokens.items[i].kind;
        if (kind == TOKEN_SEMICOLON || kind == TOKEN_BEGIN || kind == TOKEN_END)
            break;
        commas += kind == TOKEN_COMMA && depth == 0;
        depth += kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET;
        if (kind != TOKEN_LPAREN && kind != TOKEN_LBRACKET)
            continue;
        if (depth > 0) {
            depth--;
            continue;
        }
        const Meaning *callee = &draft->meanings[i - 1];
        if (callee->symbol && callee->symbol->function && callee->access != ACCESS_DECLARE)
            return (OpenCall){callee->symbol->function, commas};
        commas = 0;
    }
    return (OpenCall){0};
}

static uint32_t units_between(const LspRequest *request, const char *start, const char *end) {
    uint32_t units = 0;
    for (const char *at = start; at < end; at++)
        units += request->server->counts_bytes
                     ? 1
                     : !rt_utf8_continues(*at) + ((unsigned char)*at >= 0xF0);
    return units;
}

// Offsets are better than text, which a client might find earlier in the label.
static void add_parameters(const LspRequest *request, const LspDraft *draft, cJSON *list,
                           const Function *function, const char *label) {
    Arena *arena = request->arena;
    bool takes_offsets = lsp_client_can(request, "textDocument.signatureHelp.signatureInformation."
                                                 "parameterInformation.labelOffsetSupport");
    const char *end = label + strcspn(label, "(");
    for (const Declarator *each = function->parameters; each; each = each->next) {
        const char *text = declared_parameter(draft, each), *start = strstr(end, text);
        cJSON *parameter = json_object(arena, list, NULL);
        if (!takes_offsets || !start) {
            json_string(arena, parameter, "label", text);
            continue;
        }
        end = start + strlen(text);
        cJSON *offsets = json_array(arena, parameter, "label");
        json_number(arena, offsets, NULL, units_between(request, label, start));
        json_number(arena, offsets, NULL, units_between(request, label, end));
    }
}

void lsp_signature_help(LspRequest *request) {
    Arena *arena = request->arena;
    const LspDraft *draft = lsp_draft(request);
    OpenCall call = call_around(draft, request->span.start);
    if (!call.function)
        return;
    cJSON *result = json_object(arena, request->reply, "result");
    cJSON *signature = json_object(arena, json_array(arena, result, "signatures"), NULL);
    const char *label = declared_function(draft, call.function);
    json_string(arena, signature, "label", label);
    add_parameters(request, draft, json_array(arena, signature, "parameters"), call.function,
                   label);
    json_number(arena, result, "activeSignature", 0);
    json_number(arena, result, "activeParameter", call.argument);
}
