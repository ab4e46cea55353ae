// How the languages write each construct: a small tree for each, given to their printers.
#include "tools/compare/languages.h"
#include "tools/format/print_tree.h"
#include "tools/format/sample_tree.h"

// The trees are made with the constructors that a grammar calls.
static Token token(TokenKind kind) {
    return (Token){.kind = kind};
}

static Expr *name(Parser *p, const char *text) {
    return ast_name(p, sample_word(p, text));
}

static Expr *with_number(Parser *p, const char *variable, TokenKind op, RtBits value) {
    return ast_binary(p, name(p, variable), token(op), sample_number(p, value));
}

static Stmt *set(Parser *p, const char *variable, Expr *value) {
    return ast_assign(p, name(p, variable), token(TOKEN_ASSIGN), value);
}

static Declarator *int_named(Parser *p, const char *text) {
    return ast_typed(ast_declarator(p, sample_word(p, text)), token(TOKEN_INT));
}

static bool has(const Parser *p, TokenKind kind) {
    return language_spelling(p->language, kind) != NULL;
}

// Stands for any statements.
static Block body(Parser *p) {
    return (Block){.first = set(p, "x", sample_number(p, 1))};
}

// Each of these returns null if the language lacks the construct.

static Stmt *variable(Parser *p) {
    Declarator *declarator = int_named(p, "n");
    if (p->language->printer->declares_values)
        declarator->value = sample_number(p, 1);
    return ast_declare_one(p, token(TOKEN_INT), declarator);
}

static Stmt *array(Parser *p) {
    Declarator *declarator = ast_with_brackets(int_named(p, "v"), token(TOKEN_LBRACKET),
                                               sample_number(p, 3), token(TOKEN_RBRACKET));
    return p->language->rules.arrays ? ast_declare_one(p, token(TOKEN_INT), declarator) : NULL;
}

static Stmt *increment(Parser *p) {
    return ast_assign(p, name(p, "n"), token(TOKEN_PLUS_ASSIGN), sample_number(p, 1));
}

static Stmt *cast(Parser *p) {
    if (!type_in(TYPE_FLOAT, p->language->rules.casts[TYPE_INT]))
        return NULL;
    return set(p, "n", ast_cast(p, token(TOKEN_LPAREN), token(TOKEN_INT), name(p, "r")));
}

static Stmt *input(Parser *p) {
    return ast_typed_read(p, token(TOKEN_READ), token(TOKEN_INT), name(p, "n"),
                          token(TOKEN_RPAREN));
}

static Stmt *output(Parser *p) {
    TokenKind keyword = has(p, TOKEN_PRINT_LINE) ? TOKEN_PRINT_LINE : TOKEN_PRINT;
    Expr *text = ast_new_expr(p->arena, EXPR_STRING, (Span){0});
    text->string.bytes = *rules_print(&p->language->rules, keyword)->after ? "ok" : "ok\n";
    text->string.length = (uint32_t)strlen(text->string.bytes);
    return ast_print(p, token(keyword), exprs_add(NO_EXPRS, text), token(TOKEN_RPAREN));
}

static Stmt *branch(Parser *p) {
    Arm *first = ast_arm(p, token(TOKEN_IF), with_number(p, "n", TOKEN_GREATER, 0), body(p));
    Arm *other = ast_arm(p, token(TOKEN_ELSE), with_number(p, "n", TOKEN_LESS, 0), body(p));
    return ast_if(p, arms_add(arms_add(NO_ARMS, first), other));
}

static Stmt *choice(Parser *p) {
    Arms arms = arms_add(NO_ARMS, ast_arm(p, token(TOKEN_CASE), sample_number(p, 1), body(p)));
    return has(p, TOKEN_SWITCH)
               ? ast_switch(p, token(TOKEN_SWITCH), name(p, "n"), arms, token(TOKEN_END))
               : NULL;
}

static Stmt *while_loop(Parser *p) {
    return ast_while(p, token(TOKEN_WHILE), with_number(p, "n", TOKEN_GREATER, 0), body(p));
}

static Stmt *do_loop(Parser *p) {
    Stmt *stmt = while_loop(p);
    stmt->kind = STMT_DO_WHILE;
    return has(p, TOKEN_DO) ? stmt : NULL;
}

static Stmt *count(Parser *p) {
    const Printer *printer = p->language->printer;
    if (printer->forms.count) {
        Expr *limit = sample_number(p, printer->count_includes_limit ? 8 : 9);
        Counting *loop =
            ast_range(ast_counter(p, sample_word(p, "i")), sample_number(p, 0), limit, NULL);
        return ast_count(p, token(TOKEN_FOR), loop, body(p));
    }
    if (!printer->forms.loop)
        return NULL;
    return ast_for(p, token(TOKEN_FOR), set(p, "i", sample_number(p, 0)),
                   with_number(p, "i", TOKEN_LESS, 9),
                   set(p, "i", with_number(p, "i", TOKEN_PLUS, 1)), body(p));
}

static Stmt *function(Parser *p) {
    if (!has(p, TOKEN_FUNCTION))
        return NULL;
    Block result = {.first = ast_return(p, token(TOKEN_RETURN), name(p, "n"))};
    return ast_function(p, token(TOKEN_FUNCTION), ast_result(p, token(TOKEN_INT)),
                        sample_word(p, "f"), declarators_add(NO_DECLARATORS, int_named(p, "n")),
                        result);
}

static Stmt *entry(Parser *p) {
    return sample_entry(p, output(p));
}

static const struct {
    const char *key;
    Message label;
    Stmt *(*make)(Parser *p);
} constructs[] = {
    {"program", MSG_LINEUP_PROGRAM, entry},
    {"variable", MSG_LINEUP_VARIABLE, variable},
    {"array", MSG_LINEUP_ARRAY, array},
    {"increment", MSG_LINEUP_INCREMENT, increment},
    {"cast", MSG_LINEUP_CAST, cast},
    {"read", MSG_LINEUP_READ, input},
    {"print", MSG_LINEUP_PRINT, output},
    {"else-if", MSG_LINEUP_ELSE_IF, branch},
    {"switch", MSG_LINEUP_SWITCH, choice},
    {"while", MSG_LINEUP_WHILE, while_loop},
    {"do-while", MSG_LINEUP_DO_WHILE, do_loop},
    {"count", MSG_LINEUP_COUNT, count},
    {"function", MSG_LINEUP_FUNCTION, function},
};

static const char *sample(Arena *arena, const Language *language, Stmt *(*make)(Parser *p)) {
    Program program = {0};
    Parser p = {.arena = arena, .language = language, .program = &program};
    program.top.first = make(&p);
    if (make != entry)
        return program.top.first ? print_statement(arena, language, program.top.first) : NULL;
    Text text = print_program(arena, language, &program, (Origin){0});
    text.length--;  // Its last line end.
    return text_string(&text);
}

void lineup_add_constructs(const Lineup *lineup) {
    Sheet *sheet = lineup_sheet(lineup, "constructs", MSG_LINEUP_CONSTRUCTS);
    for (size_t row = 0; row < COUNT_OF(constructs); row++) {
        lineup_row(sheet, constructs[row].key, lineup_say(lineup, constructs[row].label));
        for (uint32_t i = 0; i < lineup->count; i++)
            sheet_cell(sheet, CELL_CODE,
                       sample(sheet->arena, lineup->languages[i], constructs[row].make));
    }
}
