// educ lsp: the language server, on standard input and output.
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"
#include "tools/lsp/framing.h"

#include <errno.h>

static Status serve(const Call *call, LspServer *server) {
    enum { CHUNK = 1 << 16 };
    char *chunk = arena_take(call->arena, CHUNK);
    LspStream stream = {server, .held.arena = call->arena};
    Text out = {.arena = call->arena};
    for (bool goes_on = true; goes_on;) {
        long count = stream_read(STREAM_INPUT, chunk, CHUNK);
        if (count < 0)
            return complain(
                call, SAY(MSG_CANNOT_READ, "<stdin>", file_error_text(errno, call_locale(call))));
        out.length = 0;
        goes_on = count > 0 && lsp_stream_feed(&stream, (Bytes){chunk, (size_t)count}, &out);
        if (output_print(call, bytes_of_text(&out)) != STATUS_OK)
            return STATUS_TROUBLE;
    }
    // The protocol asks for 1 after an `exit` with no `shutdown`.
    return lsp_state(server) == LSP_ABANDONED ? STATUS_DISAGREEMENT : STATUS_OK;
}

Status command_lsp(const Call *call) {
    CompileOptions options = call->compile;
    if (is_stored_form(options.language))
        return complain(call,
                        SAY(MSG_FLAGS_CLASH,
                            string_format(call->arena, "--lang=%s", options.language->id), "lsp"));
    options.languages = call->languages;
    options.locale = call_locale(call);
    options.exhausted = exit_for_lack_of_memory;
    if (stream_is_terminal(STREAM_INPUT))
        remark(call, SAY(MSG_LSP_AT_TERMINAL));
    LspServer *server = arena_require(call->arena, lsp_new(options));
    Status status = serve(call, server);
    lsp_free(server);
    return status;
}
