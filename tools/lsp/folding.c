// Blocks and runs of comments that an editor can fold. Tokens tell them, so no tree is needed.
#include "tools/format/layout.h"
#include "tools/lsp/methods.h"

// Lines count from 1 here. The first stays in view.
static void add_fold(const LspRequest *request, cJSON *list, uint32_t first, uint32_t last,
                     const char *kind) {
    if (last <= first)
        return;
    cJSON *fold = json_object(request->arena, list, NULL);
    json_number(request->arena, fold, "startLine", first - 1);
    json_number(request->arena, fold, "endLine", last - 1);
    if (kind)
        json_string(request->arena, fold, "kind", kind);
}

// A block folds into its heading, even if it opens on the next line. Its end stays in view.
static void fold_blocks(const LspRequest *request, cJSON *list, const Pieces *pieces) {
    Source *source = request->compilation->source;
    VEC(uint32_t) open = {0};
    VEC_EACH (Token, token, pieces->tokens) {
        if (token.kind == TOKEN_BEGIN) {
            Token heading = token_index > 0 ? pieces->tokens.items[token_index - 1] : token;
            VEC_PUSH(request->arena, open, source_line_of(source, heading.span.start));
        } else if (token.kind == TOKEN_END && open.count > 0) {
            uint32_t first = VEC_POP(open);
            add_fold(request, list, first, source_line_of(source, token.span.start) - 1, NULL);
        }
    }
}

static void fold_comments(const LspRequest *request, cJSON *list, const Pieces *pieces) {
    Source *source = request->compilation->source;
    uint32_t first = 0, last = 0;
    VEC_EACH (Span, comment, pieces->comments) {
        uint32_t line = source_line_of(source, comment.start);
        uint32_t start = source_line(source, line).start;
        if (start + strspn(source->text + start, " \t") < comment.start)
            continue;  // It follows code.
        if (first == 0 || line > last + 1) {
            add_fold(request, list, first, last, "comment");
            first = line;
        }
        last = source_line_of(source, comment.end);
    }
    add_fold(request, list, first, last, "comment");
}

void lsp_folding_ranges(LspRequest *request) {
    Pieces pieces = layout_pieces(request->arena, request->document->options.language,
                                  request->compilation->source, (Starts){0});
    cJSON *list = json_array(request->arena, request->reply, "result");
    fold_blocks(request, list, &pieces);
    fold_comments(request, list, &pieces);
}
