// Templates and words, and the way from a draft to its text.
#include "tools/format/draft.h"

const char *draft_word(const Draft *draft, TokenKind kind) {
    const char *word = language_spelling(draft->language, kind);
    return word ? word : "?";
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

const char *draft_type(const Draft *draft, Type type) {
    type = type_element(type);
    return type == TYPE_UNKNOWN ? "" : draft_word(draft, TOKEN_VOID + type - TYPE_VOID);
}

const char *draft_function_name(const Draft *draft, const Name *name, const Function *function) {
    return function && function->is_entry ? draft_word(draft, TOKEN_ENTRY) : name->text;
}

static void add_remarks(Text *text, Remarks remarks) {
    VEC_EACH (const char *, remark, remarks)
        text_format(text, "%s\n", remark);
}

static Text finish(const Draft *draft) {
    Text text = {.arena = draft->arena};
    Starts starts = {0};
    add_remarks(&text, draft->head);
    VEC_EACH (Line, line, draft->lines) {
        add_remarks(&text, line.above);
        if (line.starts_statement)
            VEC_PUSH(draft->arena, starts, (Start){(uint32_t)text.length, line.stands_apart});
        text_add(&text, line.text);
        text_char(&text, line.beside.count > 0 ? ' ' : '\n');
        add_remarks(&text, line.beside);
    }
    add_remarks(&text, draft->tail);
    Source *source = source_decode(draft->arena, "", text_string(&text), text.length);
    Pieces pieces = layout_pieces(draft->arena, draft->language, source, starts);
    return pieces.is_whole ? layout_text(draft->arena, draft->language, &pieces) : text;
}

static const char *finish_fragment(const Draft *draft) {
    Text text = finish(draft);
    text.length -= text.length > 0;
    return text_string(&text);
}

Text print_program(Arena *arena, const Language *language, const Program *program, Origin origin) {
    Draft draft = {.arena = arena, .language = language};
    draft_program(&draft, program);
    if (origin.source)
        draft_comments(&draft, program, origin);
    return finish(&draft);
}

const char *print_statement(Arena *arena, const Language *language, const Stmt *stmt) {
    Draft draft = {.arena = arena, .language = language};
    draft_statement(&draft, stmt);
    return finish_fragment(&draft);
}

const char *print_expression(Arena *arena, const Language *language, const Expr *expr) {
    Draft draft = {.arena = arena, .language = language};
    Line line = {.text = draft_expression(&draft, expr), .starts_statement = true};
    VEC_PUSH(arena, draft.lines, line);
    return finish_fragment(&draft);
}
