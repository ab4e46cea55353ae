// The printers: what they write must parse to the tree that they were given.
#include "core/syntax/parse.h"
#include "core/syntax/walk.h"
#include "frontends/builtin.h"
#include "tests/unit/unit.h"
#include "tools/format/print_tree.h"

static const char *reprinted(const Language *from, const Language *to, const char *text) {
    Diagnostics *diagnostics = test_diagnostics(text);
    Program *program = parse_program(from, NULL, diagnostics);
    ck_assert_msg(program && diagnostics->errors == 0, "%s", text);
    Text out =
        print_program(test_arena, to, program, (Origin){diagnostics->source, .language = from});
    return text_string(&out);
}

static bool describe_expression(void *text, Expr *expr) {
    text_format(text, "e%d.%d ", expr->kind, expr->op);
    return true;
}

static bool describe_statement(void *text, Stmt *stmt) {
    text_format(text, "s%d ", stmt->kind);
    return true;
}

// The nodes in prefix order, which shows how operators are grouped.
static const char *shape(const Program *program) {
    Text text = {.arena = test_arena};
    walk_statements(&(Walker){describe_statement, describe_expression, NULL, &text},
                    program->top.first);
    return text_string(&text);
}

static void assert_reads_back(const Language *language, const Program *program, Origin origin) {
    Text text = print_program(test_arena, language, program, origin);
    Diagnostics *diagnostics = test_diagnostics(text_string(&text));
    const Program *again = parse_program(language, NULL, diagnostics);
    ck_assert_msg(again && diagnostics->all.count == 0, "%.2000s", text.bytes);
    ck_assert_msg(string_equal(shape(program), shape(again)), "%.2000s", text.bytes);
    ck_assert_uint_eq(again->comments.count, origin.source ? program->comments.count : 0);
}

static Program *example(const Language *language, const char *path, Origin *origin) {
    Diagnostics *diagnostics = test_diagnostics(test_file(path));
    *origin = (Origin){diagnostics->source, .language = language};
    return parse_program(language, NULL, diagnostics);
}

static const char *const *examples_in(const Language *language) {
    return test_paths(
        string_format(test_arena, "examples/%s/*%s", language->id, language->extensions[0]));
}

TEST(every_example_reads_back_with_its_comments) {
    for (const Language *const *language = builtin_languages; *language; language++)
        for (const char *const *path = examples_in(*language); *path; path++) {
            Origin origin;
            const Program *program = example(*language, *path, &origin);
            assert_reads_back(*language, program, origin);
        }
}

static Expr *operation(TokenKind op, Expr *left, Expr *right) {
    Expr *expr =
        ast_new_expr(test_arena, token_is_binary(op) ? EXPR_BINARY : EXPR_UNARY, (Span){0});
    expr->op = op == TOKEN_SIGN ? TOKEN_MINUS : op;
    if (token_is_binary(op)) {
        expr->left = left;
        expr->right = right;
    } else {
        expr->operand = left;
    }
    return expr;
}

// A printer's precedence is written apart from its grammar's, and this holds them together.
TEST(every_two_operators_read_back_grouped_as_they_were) {
    for (const Language *const *language = builtin_languages; *language; language++) {
        Origin origin;
        Program *program = example(*language, examples_in(*language)[0], &origin);
        Expr *x = ast_new_expr(test_arena, EXPR_NAME, (Span){0});
        x->name = &(Name){.text = "x"};
        Stmt assignment = {.kind = STMT_ASSIGN, .assign.targets = x};
        program->functions.items[0]->body.first = &assignment;
        VEC(TokenKind) operators = {0};
        VEC_PUSH(test_arena, operators, TOKEN_SIGN);
        for (TokenKind op = TOKEN_PLUS; op <= TOKEN_NOT; op++)
            if (language_spelling(*language, op))
                VEC_PUSH(test_arena, operators, op);
        VEC_EACH (TokenKind, outer, operators)
            VEC_EACH (TokenKind, inner, operators) {
                assignment.assign.values =
                    operation(outer, operation(inner, x, x), operation(inner, x, x));
                assert_reads_back(*language, program, (Origin){0});
            }
    }
}

TEST(only_the_brackets_that_the_target_needs_are_printed) {
    ck_assert_str_eq(reprinted(test_language("nome"), test_language("pyragua"),
                               "x = ((a * b) % c) + (a * (b % c)) + ((a % b) * c);"),
                     "Funcao Vazio Central() Initiate\n"
                     "    x = a * b % c + a * (b % c) + (a % b) * c;\n"
                     "Halt\n");
}

TEST(comments_and_blank_lines_go_with_their_statements) {
    ck_assert_str_eq(reprinted(test_language("dl"), test_language("brl"),
                               "// top\npgm main { // opens\n x += 1; // beside\n\n // above\n"
                               "if (x > 1) {\n// empty\n} } end_pgm free text"),
                     "# top\nVAZIO FUNCAO PRINCIPAL() {  # opens\n    x = x + 1;  # beside\n\n"
                     "    # above\n    SE(x > 1) {\n        # empty\n    }\n}\n# free text\n");
}
