// Colouring by the language's own lexer. The tree, where there is one, tells what each name is.
#include "core/syntax/walk.h"
#include "tools/format/layout.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"
#include "tools/views/view_tokens.h"

// The protocol numbers the colours by their places in this legend.
const char lsp_semantic_options[] =
    "{\"full\":true,\"range\":true,\"legend\":{\"tokenModifiers\":[\"declaration\"],"
    "\"tokenTypes\":[\"variable\",\"parameter\",\"function\",\"keyword\",\"type\",\"number\","
    "\"string\",\"operator\",\"comment\"]}}";

typedef enum LspColour {
    COLOUR_VARIABLE,
    COLOUR_PARAMETER,
    COLOUR_FUNCTION,
    COLOUR_KEYWORD,
    COLOUR_TYPE,
    COLOUR_NUMBER,
    COLOUR_STRING,
    COLOUR_OPERATOR,
    COLOUR_COMMENT,
    COLOUR_NONE,
} LspColour;

enum { NAMES_PARAMETER = 1, DECLARES_NAME = 2 };

typedef struct LspPainter {
    const LspRequest *request;
    Source *source;
    uint8_t *roles;    // For each offset, those two flags of the name that starts there.
    uint32_t reached;  // All before this is done.
    LspPosition last;  // Each token is placed from the start of the one before it.
    Text data;
} LspPainter;

static void note_role(const LspPainter *painter, Span name, const Variable *variable, int role) {
    bool is_parameter = variable && variable->storage == STORAGE_PARAMETER;
    if (name.start < name.end && name.start < painter->source->length)
        painter->roles[name.start] |= role | (is_parameter ? NAMES_PARAMETER : 0);
}

static bool note_use(void *painter, Expr *expr) {
    if (expr->kind == EXPR_NAME)
        note_role(painter, expr->focus, expr->variable, 0);
    return true;
}

static void note_roles(LspPainter *painter, const Program *program) {
    VEC_EACH (const Declarator *, declarator, program->declarators)
        note_role(painter, declarator->span, declarator->variable, DECLARES_NAME);
    VEC_EACH (const Function *, function, program->functions)
        if (!function->is_implicit)
            note_role(painter, function->span, NULL, DECLARES_NAME);
    walk_statements(&(Walker){.expression = note_use, .context = painter}, program->top.first);
}

static LspColour colour_of(const LspPainter *painter, Token token, TokenKind next) {
    static const struct {
        const char *token_class;
        LspColour colour;
    } colours[] = {{"keyword", COLOUR_KEYWORD}, {"constant", COLOUR_KEYWORD},
                   {"type", COLOUR_TYPE},       {"number", COLOUR_NUMBER},
                   {"string", COLOUR_STRING},   {"operator", COLOUR_OPERATOR}};
    if (token.kind == TOKEN_NAME && next == TOKEN_LPAREN)
        return COLOUR_FUNCTION;
    if (token.kind == TOKEN_NAME)
        return painter->roles[token.span.start] & NAMES_PARAMETER ? COLOUR_PARAMETER
                                                                  : COLOUR_VARIABLE;
    const char *own = token_class(painter->source, token);
    for (size_t i = 0; i < COUNT_OF(colours); i++)
        if (string_equal(colours[i].token_class, own))
            return colours[i].colour;
    return COLOUR_NONE;
}

static void paint_in_line(LspPainter *painter, Span span, LspColour colour) {
    const LspDocument *document = painter->request->document;
    LspPosition start = lsp_position_of(document, span.start), last = painter->last;
    uint32_t numbers[] = {
        start.line - last.line,
        start.character - (start.line == last.line ? last.character : 0),
        lsp_position_of(document, span.end).character - start.character,
        colour,
        colour <= COLOUR_FUNCTION && painter->roles[span.start] & DECLARES_NAME,
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (painter->data.length > 1)
            text_char(&painter->data, ',');
        text_int(&painter->data, numbers[i]);
    }
    painter->last = start;
}

// Not every editor takes a token of several lines.
static void paint(LspPainter *painter, Span span, LspColour colour) {
    Span wanted = painter->request->span;
    if (colour == COLOUR_NONE || span.start < painter->reached || span.end <= wanted.start ||
        span.start >= wanted.end)
        return;
    painter->reached = span.end;
    for (uint32_t start = span.start, end; start < span.end; start = end + 1) {
        for (end = start; end < span.end && painter->source->text[end] != '\n';)
            end++;
        if (end > start)
            paint_in_line(painter, (Span){start, end}, colour);
    }
}

static void paint_all(LspPainter *painter, const Pieces *pieces) {
    const Span *comments = pieces->comments.items;
    uint32_t done = 0;
    VEC_EACH (Token, token, pieces->tokens) {
        while (done < pieces->comments.count && comments[done].start < token.span.start)
            paint(painter, comments[done++], COLOUR_COMMENT);
        bool is_last = token_index + 1 == pieces->tokens.count;
        TokenKind next = is_last ? TOKEN_EOF : pieces->tokens.items[token_index + 1].kind;
        paint(painter, token.span, colour_of(painter, token, next));
    }
    while (done < pieces->comments.count)
        paint(painter, comments[done++], COLOUR_COMMENT);
    paint(painter, pieces->ignored, COLOUR_COMMENT);
}

void lsp_semantic_tokens_in_range(LspRequest *request) {
    Arena *arena = request->arena;
    Source *source = request->compilation->source;
    LspPainter painter = {request, source, NEW_ARRAY(arena, uint8_t, source->length + 1),
                          .data.arena = arena};
    if (request->compilation->program)
        note_roles(&painter, request->compilation->program);
    Pieces pieces = layout_pieces(arena, request->document->options.language, source, (Starts){0});
    // As text, since each of cJSON's numbers takes a node of its own.
    text_char(&painter.data, '[');
    paint_all(&painter, &pieces);
    text_char(&painter.data, ']');
    arena_require(arena, cJSON_AddRawToObject(json_object(arena, request->reply, "result"), "data",
                                              text_string(&painter.data)));
}

void lsp_semantic_tokens(LspRequest *request) {
    request->span = (Span){0, request->compilation->source->length};
    lsp_semantic_tokens_in_range(request);
}
