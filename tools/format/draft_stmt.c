// Declarations, statements and whole programs, a line at a time.
#include "tools/format/draft.h"

static const Forms *forms_of(const Draft *draft) {
    return &draft->language->printer->forms;
}

static void add_line(Draft *draft, Span from, const char *text, bool starts_statement) {
    VEC_PUSH(draft->arena, draft->lines,
             (Line){.text = text, .from = from, .starts_statement = starts_statement});
}

static void add_simple(Draft *draft, Span from, const char *text) {
    add_line(draft, from, string_format(draft->arena, "%s;", text), true);
}

static void add_opening(Draft *draft, Span from, const char *head, bool starts_statement) {
    add_line(draft, from,
             string_format(draft->arena, "%s %s", head, draft_word(draft, TOKEN_BEGIN)),
             starts_statement);
}

static Span last_of(Span span) {
    return (Span){span.end - (span.end > 0), span.end};
}

static void add_closing(Draft *draft, Span whole) {
    add_line(draft, last_of(whole), draft_word(draft, TOKEN_END), false);
}

static void add_statements(Draft *draft, const Stmt *first) {
    bool follows_function = false;
    for (const Stmt *stmt = first; stmt; stmt = stmt->next) {
        uint32_t line = draft->lines.count;
        draft_statement(draft, stmt);
        bool is_function = stmt->kind == STMT_FUNCTION;
        if (line < draft->lines.count) {
            draft->lines.items[line].starts = stmt;
            draft->lines.items[line].stands_apart =
                stmt != first && (is_function || follows_function);
        }
        follows_function = is_function;
    }
}

static void add_block(Draft *draft, Span from, const char *head, Block body, bool is_first) {
    add_opening(draft, from, head, is_first);
    add_statements(draft, body.first);
    add_closing(draft, body.span);
}

// `keyword (inside)`
static const char *bracketed(const Draft *draft, TokenKind keyword, const char *inside) {
    return string_format(draft->arena, "%s (%s)", draft_word(draft, keyword), inside);
}

static const char *worded(const Draft *draft, TokenKind keyword, const Expr *value) {
    return string_format(draft->arena, "%s %s", draft_word(draft, keyword),
                         draft_expression(draft, value));
}

static const char *brackets_of(const Draft *draft, const Declarator *declarator) {
    if (!type_is_array(declarator->type))
        return "";
    return string_format(draft->arena, "[%s]", draft_expression(draft, declarator->length));
}

// The declarators from `first` up to `end`, each in the given form.
static const char *declarators(const Draft *draft, const char *form, const Declarator *first,
                               const Declarator *end) {
    Text text = {.arena = draft->arena};
    for (const Declarator *each = first; each != end; each = each->next) {
        text_add(&text, each == first ? "" : ", ");
        text_add(&text, FILL(draft, form, {"type", draft_type(draft, each->type)},
                             {"brackets", brackets_of(draft, each)}, {"name", each->name->text},
                             {"value", draft_expression(draft, each->value)}));
    }
    return text_string(&text);
}

static const char *declaration(const Draft *draft, const Declarator *first, const Declarator *end) {
    const Forms *forms = forms_of(draft);
    return FILL(draft, forms->declaration, {"type", draft_type(draft, first->type)},
                {"variables", declarators(draft, forms->variable, first, end)},
                {"values", first->value ? declarators(draft, "$value", first, end) : NULL});
}

static void add_declaration(Draft *draft, const Stmt *stmt) {
    const Printer *printer = draft->language->printer;
    const Declarator *first = stmt->declare.first;
    bool is_one = printer->declares_several;
    for (const Declarator *each = first->next; each; each = each->next)
        is_one &= printer->assigns_together
                      ? (each->value ? first->value && stmt->declare.together : !first->value)
                      : type_element(each->type) == type_element(first->type);
    if (is_one)
        add_simple(draft, stmt->span, declaration(draft, first, NULL));
    for (const Declarator *each = first; each && !is_one; each = each->next)
        add_simple(draft, stmt->span, declaration(draft, each, each->next));
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE);
ASSERT_ENUM_ORDER(TOKEN_PLUS_ASSIGN, TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN);

static const char *assignment(const Draft *draft, const Stmt *stmt) {
    const Expr *targets = stmt->assign.targets, *values = stmt->assign.values;
    const Expr *sum = expr_unconverted(stmt->assign.values);
    if (stmt->assign.compound && sum->kind == EXPR_BINARY && sum->op <= TOKEN_DIVIDE) {
        const char *op =
            language_spelling(draft->language, TOKEN_PLUS_ASSIGN + sum->op - TOKEN_PLUS);
        if (op)
            return string_format(draft->arena, "%s %s %s", draft_expression(draft, targets), op,
                                 draft_expression(draft, sum->right));
    }
    Text text = {.arena = draft->arena};
    for (const Expr *target = targets; target; target = target->next)
        text_format(&text, "%s %s ", draft_expression(draft, target),
                    draft_word(draft, target->next && values->next ? TOKEN_COMMA : TOKEN_ASSIGN));
    text_add(&text, draft_expressions(draft, values));
    return text_string(&text);
}

// The start or the update of a loop.
static const char *clause(const Draft *draft, const Stmt *stmt) {
    if (!stmt)
        return NULL;
    return stmt->kind == STMT_DECLARE ? declaration(draft, stmt->declare.first, NULL)
                                      : assignment(draft, stmt);
}

static const char *reading(const Draft *draft, const Stmt *stmt) {
    const char *inside = draft_expressions(draft, stmt->io.arguments);
    if (draft->language->syntax.read_names_type && stmt->io.arguments) {
        Type type = stmt->io.stated_type ? stmt->io.stated_type : stmt->io.arguments->type;
        inside = string_format(draft->arena, "%s, %s", draft_type(draft, type), inside);
    }
    return bracketed(draft, TOKEN_READ, inside);
}

static void add_if(Draft *draft, const Stmt *stmt) {
    bool has_else_if = language_spelling(draft->language, TOKEN_ELSE_IF) != NULL;
    uint32_t nested = 0;
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        bool is_first = arm == stmt->branch.arms;
        if (arm->test && !is_first && !has_else_if) {
            add_opening(draft, (Span){0}, draft_word(draft, TOKEN_ELSE), false);
            nested++;
            is_first = true;
        }
        const char *head = arm->test ? bracketed(draft, is_first ? TOKEN_IF : TOKEN_ELSE_IF,
                                                 draft_expression(draft, arm->test))
                                     : draft_word(draft, TOKEN_ELSE);
        uint32_t line = draft->lines.count;
        bool is_else = arm != stmt->branch.arms;
        add_block(draft, is_else ? arm->keyword : stmt->span, head, arm->body, is_first);
        draft->lines.items[line].is_else = is_else;
    }
    while (nested--)
        add_closing(draft, (Span){0});
}

static void add_switch(Draft *draft, const Stmt *stmt) {
    add_opening(draft, stmt->span, worded(draft, TOKEN_SWITCH, stmt->branch.subject), true);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        const char *label = worded(draft, arm->test ? TOKEN_CASE : TOKEN_DEFAULT, arm->test);
        add_line(draft, arm->keyword, string_format(draft->arena, "%s:", label), false);
        add_statements(draft, arm->body.first);
    }
    add_closing(draft, stmt->span);
}

static void add_do_while(Draft *draft, const Stmt *stmt) {
    add_block(draft, stmt->span, draft_word(draft, TOKEN_DO), stmt->loop.body, true);
    const char *test = bracketed(draft, TOKEN_WHILE, draft_expression(draft, stmt->loop.condition));
    Line *closing = &VEC_LAST(draft->lines);
    closing->text = string_format(draft->arena, "%s %s;", closing->text, test);
}

static const char *count_head(const Draft *draft, const Counting *loop) {
    const Declarator *declared = loop->declared;
    return FILL(draft, declared ? forms_of(draft)->declaring_count : forms_of(draft)->count,
                {"type", declared ? draft_type(draft, declared->type) : NULL},
                {"counter", draft_expression(draft, loop->counter)},
                {"start", draft_expression(draft, loop->start)},
                {"limit", draft_expression(draft, loop->limit)},
                {"step", draft_expression(draft, loop->step)});
}

static void add_function(Draft *draft, const Stmt *stmt) {
    const Function *function = stmt->function;
    const Forms *forms = forms_of(draft);
    const char *form = function->is_entry && forms->entry ? forms->entry : forms->function;
    if (function->is_entry && !form) {
        add_statements(draft, function->body.first);
        return;
    }
    const char *head =
        FILL(draft, form, {"type", draft_type(draft, function->result.type)},
             {"brackets", brackets_of(draft, &function->result)},
             {"name", draft_function_name(draft, function->name, function)},
             {"parameters", declarators(draft, forms->parameter, function->parameters, NULL)});
    if (function->is_implicit)  // Its spans are those of the whole file.
        add_block(draft, (Span){0}, head, (Block){.first = function->body.first}, true);
    else
        add_block(draft, stmt->span, head, function->body, true);
}

void draft_statement(Draft *draft, const Stmt *stmt) {
    Span from = stmt->span;
    switch (stmt->kind) {
    case STMT_FUNCTION: add_function(draft, stmt); break;
    case STMT_DECLARE: add_declaration(draft, stmt); break;
    case STMT_ASSIGN: add_simple(draft, from, assignment(draft, stmt)); break;
    case STMT_CALL: add_simple(draft, from, draft_expression(draft, stmt->value)); break;
    case STMT_PRINT:
        add_simple(
            draft, from,
            bracketed(draft, stmt->io.keyword, draft_expressions(draft, stmt->io.arguments)));
        break;
    case STMT_READ: add_simple(draft, from, reading(draft, stmt)); break;
    case STMT_IF: add_if(draft, stmt); break;
    case STMT_SWITCH: add_switch(draft, stmt); break;
    case STMT_WHILE:
        add_block(draft, from,
                  bracketed(draft, TOKEN_WHILE, draft_expression(draft, stmt->loop.condition)),
                  stmt->loop.body, true);
        break;
    case STMT_DO_WHILE: add_do_while(draft, stmt); break;
    case STMT_FOR:
        add_block(draft, from,
                  FILL(draft, forms_of(draft)->loop, {"start", clause(draft, stmt->loop.start)},
                       {"condition", draft_expression(draft, stmt->loop.condition)},
                       {"update", clause(draft, stmt->loop.update)}),
                  stmt->loop.body, true);
        break;
    case STMT_COUNT:
        add_block(draft, from, count_head(draft, stmt->count), stmt->count->body, true);
        break;
    case STMT_BREAK: add_simple(draft, from, draft_word(draft, TOKEN_BREAK)); break;
    case STMT_CONTINUE: add_simple(draft, from, draft_word(draft, TOKEN_CONTINUE)); break;
    case STMT_RETURN: add_simple(draft, from, worded(draft, TOKEN_RETURN, stmt->value)); break;
    }
}

void draft_program(Draft *draft, const Program *program) {
    const char *opener = language_spelling(draft->language, TOKEN_PROGRAM);
    const char *closer = language_spelling(draft->language, TOKEN_END_PROGRAM);
    if (opener)
        add_line(draft, (Span){0}, opener, false);
    add_statements(draft, program->top.first);
    if (closer)
        add_line(draft, (Span){0}, closer, false);
}
