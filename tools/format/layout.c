#include "tools/format/layout.h"

#include "core/syntax/lexer.h"

enum { CONTINUATION_LEVELS = 2 };  // So that a long condition stands out from its block.

typedef struct Typesetter {
    const Pieces *pieces;
    Layout layout;
    Text text;
    uint32_t next_comment, next_start;
    int depth;
    VEC(int) open_blocks;  // The depth outside each.
    bool follows_else_comment;
} Typesetter;

// What should come between a token and the one before it.
typedef struct Gap {
    bool breaks, has_space, wants_blank_line;
    bool keeps_first_blank, keeps_last_blank;  // Before and after its comments.
    int depth, comment_depth;
    uint32_t else_start;  // If the token closes a block and an else follows. Otherwise 0.
} Gap;

static bool is_blank(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

Span layout_trimmed(const Source *source, Span span) {
    while (span.end > span.start && is_blank(source->text[span.end - 1]))
        span.end--;
    return span;
}

int layout_breaks_before(const Source *source, uint32_t offset) {
    int breaks = 0;
    while (offset > 0 && breaks < 2 && is_blank(source->text[offset - 1]))
        breaks += source->text[--offset] == '\n';
    return breaks;
}

static size_t indent_of_line(const Source *source, uint32_t offset) {
    while (offset > 0 && source->text[offset - 1] != '\n')
        offset--;
    return strspn(source->text + offset, " \t");
}

bool layout_is_about_else(const Source *source, Span comment, uint32_t closer,
                          uint32_t else_start) {
    return layout_breaks_before(source, comment.start) > 0 &&
           !memchr(source->text + closer, '\n', else_start - closer) &&
           indent_of_line(source, comment.start) == indent_of_line(source, closer);
}

Pieces layout_pieces(Arena *arena, const Language *language, Source *source, Starts starts) {
    Diagnostics unseen = {.arena = arena, .source = source};
    Program program = {0};
    Parser p = {.arena = arena, .language = language, .diagnostics = &unseen, .program = &program};
    Pieces pieces = {.source = source, .starts = starts};
    Lexer lexer;
    lexer_begin(&lexer, &p);
    for (Token token; lexer_next(&lexer, &token), token.kind != TOKEN_EOF;)
        VEC_PUSH(arena, pieces.tokens, token);
    VEC_EACH (Span, comment, program.comments)
        VEC_PUSH(arena, pieces.comments, layout_trimmed(source, comment));
    pieces.ignored = layout_trimmed(source, program.ignored);
    pieces.is_whole = !lexer.too_deep;
    return pieces;
}

// The kind of the token that stands `back` places before the one at `index`.
static TokenKind kind_before(const Typesetter *page, uint32_t index, uint32_t back) {
    return index >= back ? page->pieces->tokens.items[index - back].kind : TOKEN_EOF;
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

static bool is_type(TokenKind kind) {
    return kind >= TOKEN_VOID && kind <= TOKEN_STRING;
}

static bool is_else(TokenKind kind) {
    return kind == TOKEN_ELSE || kind == TOKEN_ELSE_IF;
}

static bool follows_cast(const Typesetter *page, uint32_t index) {
    return kind_before(page, index, 1) == TOKEN_RPAREN && is_type(kind_before(page, index, 2)) &&
           kind_before(page, index, 3) == TOKEN_LPAREN;
}

static bool follows_operand(const Typesetter *page, uint32_t index) {
    return token_ends_operand(kind_before(page, index, 1)) && !follows_cast(page, index);
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING,
                  TOKEN_DECIMALS);

static bool takes_brackets_closely(const Typesetter *page, TokenKind kind) {
    switch (kind) {
    case TOKEN_NAME:
    case TOKEN_ENTRY:
    case TOKEN_PRINT:
    case TOKEN_PRINT_LINE:
    case TOKEN_READ: return true;
    case TOKEN_IF:
    case TOKEN_ELSE_IF:
    case TOKEN_ELSE:
    case TOKEN_WHILE:
    case TOKEN_FOR: return page->layout.tight_keywords;
    default: return kind >= TOKEN_TO_BOOL && kind <= TOKEN_DECIMALS;
    }
}

static bool needs_space(const Typesetter *page, uint32_t index) {
    TokenKind kind = kind_before(page, index, 0), previous = kind_before(page, index, 1);
    if (kind == TOKEN_COMMA || kind == TOKEN_SEMICOLON || kind == TOKEN_COLON ||
        kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET || previous == TOKEN_LPAREN ||
        previous == TOKEN_LBRACKET || follows_cast(page, index))
        return false;
    if ((previous == TOKEN_MINUS || previous == TOKEN_PLUS) && !follows_operand(page, index - 1))
        return kind == previous;  // `--x` would look like another operator.
    if (previous == TOKEN_NOT) {
        char last = page->pieces->source->text[page->pieces->tokens.items[index - 1].span.end - 1];
        return (last | 0x20) >= 'a' && (last | 0x20) <= 'z';
    }
    if (kind == TOKEN_LBRACKET)
        return !token_ends_operand(previous) && !is_type(previous);
    return kind != TOKEN_LPAREN || !takes_brackets_closely(page, previous);
}

// The author may break a long statement in a list, or at an operator.
static bool may_break(const Typesetter *page, uint32_t index) {
    TokenKind kind = kind_before(page, index, 0), previous = kind_before(page, index, 1);
    return previous == TOKEN_COMMA || previous == TOKEN_LPAREN || previous == TOKEN_LBRACKET ||
           previous == TOKEN_ASSIGN || kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET ||
           token_is_binary(kind) || (token_is_binary(previous) && follows_operand(page, index - 1));
}

static const Start *take_start(Typesetter *page, uint32_t offset) {
    const Starts *starts = &page->pieces->starts;
    while (page->next_start < starts->count && starts->items[page->next_start].offset < offset)
        page->next_start++;
    const Start *start = page->next_start < starts->count ? &starts->items[page->next_start] : NULL;
    return start && start->offset == offset ? start : NULL;
}

static int depth_outside_block(const Typesetter *page) {
    return page->open_blocks.count > 0 ? VEC_LAST(page->open_blocks) : 0;
}

static Gap gap_before(Typesetter *page, uint32_t index) {
    Token token = page->pieces->tokens.items[index];
    TokenKind previous = kind_before(page, index, 1);
    const Start *start = take_start(page, token.span.start);
    bool is_case = token.kind == TOKEN_CASE || token.kind == TOKEN_DEFAULT;
    int depth = is_case ? depth_outside_block(page) + 1 : page->depth;
    Gap gap = {.has_space = needs_space(page, index), .depth = depth, .comment_depth = depth};
    if (start || is_case || token.kind == TOKEN_PROGRAM || token.kind == TOKEN_END_PROGRAM) {
        gap.breaks = gap.keeps_last_blank = true;
        gap.keeps_first_blank = previous != TOKEN_BEGIN && previous != TOKEN_COLON;
        gap.wants_blank_line = start && start->stands_apart;
    } else if (token.kind == TOKEN_END) {
        gap.breaks = true;
        gap.keeps_first_blank = previous != TOKEN_BEGIN;
        gap.depth = depth_outside_block(page);
        const Tokens *tokens = &page->pieces->tokens;
        if (index + 1 < tokens->count && is_else(tokens->items[index + 1].kind))
            gap.else_start = tokens->items[index + 1].span.start;
    } else if (token.kind == TOKEN_BEGIN) {
        gap.breaks = page->layout.begin_alone;
    } else if (previous == TOKEN_END) {
        // Only blanks may change, so an else stays on the line that its comment stands above.
        gap.breaks = page->layout.else_alone && is_else(token.kind) && !page->follows_else_comment;
    } else {
        gap.breaks = may_break(page, index) &&
                     layout_breaks_before(page->pieces->source, token.span.start) > 0;
        gap.comment_depth += CONTINUATION_LEVELS;
        if (token.kind != TOKEN_RPAREN && token.kind != TOKEN_RBRACKET)
            gap.depth = gap.comment_depth;
    }
    return gap;
}

static void copy(Typesetter *page, Span span) {
    text_bytes(&page->text, page->pieces->source->text + span.start, span.end - span.start);
}

static void start_line(Typesetter *page, int depth, bool after_blank_line) {
    if (page->text.length > 0)
        text_repeat(&page->text, '\n', after_blank_line ? 2 : 1);
    text_repeat(&page->text, ' ', (size_t)depth * (size_t)page->layout.indent);
}

// Writes the gap that ends at `offset`, with its comments.
static void write_gap(Typesetter *page, Gap gap, uint32_t offset) {
    const Pieces *pieces = page->pieces;
    bool is_first = true;
    page->follows_else_comment = false;
    for (; page->next_comment < pieces->comments.count; page->next_comment++) {
        Span comment = pieces->comments.items[page->next_comment];
        if (comment.start >= offset)
            break;
        int breaks = layout_breaks_before(pieces->source, comment.start);
        if (breaks == 0 && page->text.length > 0 && !(gap.breaks && !is_first)) {
            text_add(&page->text, "  ");
        } else {
            bool keeps_blank = !is_first || gap.keeps_first_blank;
            page->follows_else_comment |=
                gap.else_start &&
                layout_is_about_else(pieces->source, comment, offset, gap.else_start);
            start_line(page, page->follows_else_comment ? gap.depth : gap.comment_depth,
                       (is_first && gap.wants_blank_line) || (keeps_blank && breaks > 1));
            is_first = false;
        }
        copy(page, comment);
        gap.breaks = true;
    }
    if (offset == pieces->source->length)
        return;
    bool keeps_blank = gap.keeps_last_blank && (!is_first || gap.keeps_first_blank);
    if (gap.breaks)
        start_line(page, gap.depth,
                   (is_first && gap.wants_blank_line) ||
                       (keeps_blank && layout_breaks_before(pieces->source, offset) > 1));
    else if (gap.has_space && page->text.length > 0)
        text_char(&page->text, ' ');
}

static void track_depth(Typesetter *page, TokenKind kind) {
    if (kind == TOKEN_BEGIN) {
        VEC_PUSH(page->text.arena, page->open_blocks, page->depth);
        page->depth++;
    } else if (kind == TOKEN_END && page->open_blocks.count > 0) {
        page->depth = VEC_POP(page->open_blocks);
    } else if (kind == TOKEN_CASE || kind == TOKEN_DEFAULT) {
        page->depth = depth_outside_block(page) + 2;
    }
}

Text layout_text(Arena *arena, const Language *language, const Pieces *pieces) {
    Typesetter page = {.pieces = pieces, .layout = language->printer->layout, .text.arena = arena};
    text_reserve(&page.text, pieces->source->length);
    VEC_EACH (Token, token, pieces->tokens) {
        write_gap(&page, gap_before(&page, token_index), token.span.start);
        copy(&page, token.span);
        track_depth(&page, token.kind);
    }
    write_gap(&page, (Gap){.keeps_first_blank = true}, pieces->source->length);
    copy(&page, pieces->ignored);
    if (page.text.length > 0)
        text_char(&page.text, '\n');
    return page.text;
}
