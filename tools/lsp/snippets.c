// Each snippet is a small tree, in which a blank is a name that starts with BLANK.
#include "tools/lsp/snippets.h"

#include "core/syntax/parse.h"
#include "tools/format/print_tree.h"
#include "tools/format/sample_tree.h"

#define BLANK "zqz"  // Then comes the blank's number, as one digit. 0 is where typing goes on.

enum { MOST_BLANKS = 10 };

typedef struct SnippetMaker {
    Parser *p;
    const char *words[MOST_BLANKS];  // What stands in each blank at first.
    uint32_t count;
} SnippetMaker;

static Token bare(TokenKind kind) {
    return (Token){.kind = kind};
}

static bool has_word(const SnippetMaker *m, TokenKind kind) {
    return language_spelling(m->p->language, kind) != NULL;
}

static Token blank(SnippetMaker *m, const char *word) {
    m->words[++m->count] = word;
    return sample_word(m->p, string_format(m->p->arena, BLANK "%u", m->count));
}

static Token blank_for(SnippetMaker *m, Message word) {
    return blank(m, message_template(word, m->p->diagnostics->locale));
}

static Expr *blank_value(SnippetMaker *m, Message word) {
    return ast_name(m->p, blank_for(m, word));
}

static Block blank_block(SnippetMaker *m, Token blank) {
    return (Block){.first = ast_call_statement(m->p, ast_call(m->p, blank, NO_EXPRS, blank))};
}

static Block last_block(SnippetMaker *m) {
    return blank_block(m, sample_word(m->p, BLANK "0"));
}

// Each of these is called only if the language has its keyword.

static Stmt *if_alone(SnippetMaker *m) {
    Arm *arm = ast_arm(m->p, bare(TOKEN_IF), blank_value(m, MSG_BLANK_CONDITION), last_block(m));
    return ast_if(m->p, arms_add(NO_ARMS, arm));
}

static Stmt *if_else(SnippetMaker *m) {
    Stmt *stmt = if_alone(m);
    stmt->branch.arms->body = blank_block(m, blank(m, ""));
    stmt->branch.arms->next = ast_arm(m->p, bare(TOKEN_ELSE), NULL, last_block(m));
    return stmt;
}

static Stmt *switch_case(SnippetMaker *m) {
    Expr *subject = blank_value(m, MSG_BLANK_VALUE);
    Arm *arm = ast_arm(m->p, bare(TOKEN_CASE), ast_name(m->p, blank(m, "1")), last_block(m));
    return ast_switch(m->p, bare(TOKEN_SWITCH), subject, arms_add(NO_ARMS, arm), bare(TOKEN_END));
}

static Stmt *test_first(SnippetMaker *m) {
    return ast_while(m->p, bare(TOKEN_WHILE), blank_value(m, MSG_BLANK_CONDITION), last_block(m));
}

static Stmt *test_last(SnippetMaker *m) {
    Stmt *stmt = test_first(m);
    stmt->kind = STMT_DO_WHILE;
    return stmt;
}

static Stmt *counting(SnippetMaker *m) {
    Parser *p = m->p;
    const Printer *printer = p->language->printer;
    Token counter = blank(m, "i");
    Expr *start = ast_name(p, blank(m, printer->count_includes_limit ? "1" : "0"));
    Expr *limit = blank_value(m, MSG_BLANK_LIMIT);
    if (printer->forms.count) {
        Counting *loop =
            printer->forms.declaring_count
                ? ast_declared_counter(p, ast_typed(ast_declarator(p, counter), bare(TOKEN_INT)))
                : ast_counter(p, counter);
        loop->inclusive = printer->count_includes_limit;
        return ast_count(p, bare(TOKEN_FOR), ast_range(loop, start, limit, NULL), last_block(m));
    }
    if (!printer->forms.loop)
        return NULL;
    Expr *next = ast_binary(p, ast_name(p, counter), bare(TOKEN_PLUS), sample_number(m->p, 1));
    return ast_for(p, bare(TOKEN_FOR),
                   ast_assign(p, ast_name(p, counter), bare(TOKEN_ASSIGN), start),
                   ast_binary(p, ast_name(p, counter), bare(TOKEN_LESS), limit),
                   ast_assign(p, ast_name(p, counter), bare(TOKEN_ASSIGN), next), last_block(m));
}

static Stmt *printing(SnippetMaker *m) {
    return ast_print(m->p, bare(TOKEN_PRINT), exprs_add(NO_EXPRS, blank_value(m, MSG_BLANK_VALUE)),
                     bare(TOKEN_RPAREN));
}

static Stmt *printing_line(SnippetMaker *m) {
    Stmt *stmt = printing(m);
    stmt->io.keyword = TOKEN_PRINT_LINE;
    return stmt;
}

static Stmt *reading(SnippetMaker *m) {
    return ast_typed_read(m->p, bare(TOKEN_READ), bare(TOKEN_INT),
                          blank_value(m, MSG_BLANK_VARIABLE), bare(TOKEN_RPAREN));
}

static Stmt *new_function(SnippetMaker *m) {
    Declarator *result = ast_result(m->p, bare(has_word(m, TOKEN_VOID) ? TOKEN_VOID : TOKEN_INT));
    return ast_function(m->p, bare(TOKEN_FUNCTION), result, blank_for(m, MSG_BLANK_NAME),
                        NO_DECLARATORS, last_block(m));
}

static Stmt *entry_point(SnippetMaker *m) {
    return sample_entry(m->p, last_block(m).first);
}

static const struct {
    TokenKind keyword, second;
    Stmt *(*make)(SnippetMaker *m);
} recipes[] = {
    {TOKEN_IF, .make = if_alone},        {TOKEN_IF, TOKEN_ELSE, if_else},
    {TOKEN_SWITCH, .make = switch_case}, {TOKEN_WHILE, .make = test_first},
    {TOKEN_DO, TOKEN_WHILE, test_last},  {TOKEN_FOR, .make = counting},
    {TOKEN_PRINT, .make = printing},     {TOKEN_PRINT_LINE, .make = printing_line},
    {TOKEN_READ, .make = reading},       {TOKEN_FUNCTION, .make = new_function},
    {TOKEN_ENTRY, .make = entry_point},  {TOKEN_PROGRAM, TOKEN_END_PROGRAM, entry_point},
};

static void fill_blanks(const SnippetMaker *m, const char *printed, Snippet *snippet) {
    Text plain = {.arena = m->p->arena}, stops = plain;
    for (const char *at = printed; *at; at++) {
        if (strncmp(at, BLANK, strlen(BLANK)) != 0) {
            text_char(&plain, *at);
            text_format(&stops, "%s%c", *at == '$' || *at == '\\' ? "\\" : "", *at);
            continue;
        }
        at += strlen(BLANK);
        const char *word = m->words[*at - '0'];
        text_add(&plain, word);
        if (*word) {
            text_format(&stops, "${%c:%s}", *at, word);
        } else {  // It stands for statements, and takes its whole line.
            text_format(&stops, "$%c", *at);
            at += strcspn(at, "\n") - 1;
        }
    }
    snippet->plain = text_string(&plain);
    snippet->tab_stops = text_string(&stops);
}

static const char *print_snippet(Parser *p, Stmt *stmt, bool is_whole_program) {
    if (!is_whole_program)
        return print_statement(p->arena, p->language, stmt);
    Text text = print_program(p->arena, p->language, &(Program){.top.first = stmt}, (Origin){0});
    return text_string(&text);
}

Snippets make_snippets(Arena *arena, const Language *language, RtLocale locale) {
    Snippets snippets = {0};
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        const char *keyword = language_spelling(language, recipes[i].keyword);
        const char *second = language_spelling(language, recipes[i].second);
        Diagnostics unseen = {.arena = arena, .locale = locale};
        Parser p = parser_new(language, &unseen, arena);
        SnippetMaker m = {.p = &p, .words = {""}};
        Stmt *stmt = keyword && (second || !recipes[i].second) ? recipes[i].make(&m) : NULL;
        if (!stmt)
            continue;
        Snippet snippet = {.label = second ? string_format(arena, "%s … %s", keyword, second)
                                           : string_format(arena, "%s …", keyword)};
        fill_blanks(&m, print_snippet(&p, stmt, recipes[i].keyword == TOKEN_PROGRAM), &snippet);
        unseen.source = source_decode(arena, "", snippet.plain, strlen(snippet.plain));
        snippet.tokens = list_tokens(language, &unseen, p.program);
        VEC_PUSH(arena, snippets, snippet);
    }
    return snippets;
}
