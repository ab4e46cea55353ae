// Statements, declarations and functions, in the shapes that a grammar could give them.
#include "core/base/limits.h"
#include "core/stored/tree/importer.h"

ASSERT_ENUM_ORDER(STMT_DECLARE, STMT_ASSIGN, STMT_CALL, STMT_PRINT, STMT_READ, STMT_IF, STMT_SWITCH,
                  STMT_WHILE, STMT_DO_WHILE, STMT_FOR, STMT_COUNT, STMT_BREAK, STMT_CONTINUE,
                  STMT_RETURN);

// In the order of StmtKind, from STMT_DECLARE.
static const char *const kinds[] = {"declare", "assign", "evaluate", "print",    "read",
                                    "if",      "switch", "while",    "do-while", "for",
                                    "count",   "break",  "continue", "return"};

static Stmt *read_statement(Importer *r, Node node);

static Token gap(Importer *r) {
    return import_write(r, TOKEN_EOF, " ");
}

static Expr *optional(Importer *r, const Node *node, const char *key) {
    Json value = import_optional(node->json, key);
    if (value)
        gap(r);
    return import_expression(r, value);
}

static Expr *required(Importer *r, const Node *node, const char *key) {
    import_required(r, node->json, key);
    return optional(r, node, key);
}

static Block read_body(Importer *r, const Node *parent) {
    gap(r);
    Node node = import_open(r, import_required(r, parent->json, "body"));
    import_require_kind(r, &node, "block");
    if (++r->blocks > MAX_NESTING)
        import_fail(r, node.json, SAY(MSG_AST_TOO_DEEP));
    Stmts statements = NO_STMTS;
    import_write(r, TOKEN_BEGIN, "{\n");
    for (Json item = import_list(r, node.json, "statements"); item; item = item->next) {
        statements = stmts_add(statements, read_statement(r, import_open(r, item)));
        import_write(r, TOKEN_SEMICOLON, ";\n");
    }
    import_write(r, TOKEN_END, "}");
    r->blocks--;
    return (Block){statements.first, import_close(r, &node)};
}

static void read_length(Importer *r, const Node *node, Declarator *declarator) {
    Json length = import_optional(node->json, "length");
    if (!type_is_array(declarator->type)) {
        if (length)
            import_fail(r, length, SAY(MSG_AST_MISPLACED));
        return;
    }
    Token open = import_write(r, TOKEN_LBRACKET, "[");
    Expr *expr = import_expression(r, length);
    ast_with_brackets(declarator, open, expr, import_write(r, TOKEN_RBRACKET, "]"));
}

static Declarator *read_declarator(Importer *r, Node node, const char *kind, bool takes_value) {
    bool is_parameter = string_equal(kind, "parameter");
    import_require_kind(r, &node, kind);
    gap(r);
    Declarator *declarator = ast_declarator(&r->parser, import_name(r, &node, true, 0));
    VEC_LAST(r->origins->all).claim = node.claim;  // Its span is that of the name alone.
    Json type =
        is_parameter ? import_required(r, node.json, "type") : import_optional(node.json, "type");
    if (type && (is_parameter || !import_flag(r, node.json, "inferred")))
        declarator->type = import_type(r, type);
    declarator->type_span = declarator->span;
    read_length(r, &node, declarator);
    Json value = import_optional(node.json, "value");
    if (value && !takes_value)
        import_fail(r, value, SAY(MSG_AST_MISPLACED));
    import_write(r, TOKEN_ASSIGN, value ? " = " : "");
    declarator->value = import_expression(r, value);
    import_close(r, &node);
    return declarator;
}

static void fill_declaration(Importer *r, const Node *node, Stmt *stmt) {
    Declarators all = NO_DECLARATORS;
    gap(r);  // So that its span is not that of its only variable.
    stmt->declare.together = import_flag(r, node->json, "together");
    for (Json item = import_items(r, node->json, "variables"); item; item = item->next)
        all = declarators_add(all, read_declarator(r, import_open(r, item), "variable", true));
    stmt->declare.first = all.first;
}

static void fill_assignment(Importer *r, const Node *node, Stmt *stmt) {
    Json targets = import_items(r, node->json, "targets");
    Json values = import_items(r, node->json, "values");
    stmt->assign.compound = import_flag(r, node->json, "compound");
    int target_count = cJSON_GetArraySize(import_optional(node->json, "targets"));
    int value_count = cJSON_GetArraySize(import_optional(node->json, "values"));
    if (stmt->assign.compound && targets->next)
        import_fail(r, targets->next, SAY(MSG_AST_MISPLACED));
    if (value_count > 1 && value_count != target_count)
        import_fail(r, values,
                    SAY(MSG_VALUE_COUNT, diag_number(r->parser.diagnostics, target_count),
                        diag_number(r->parser.diagnostics, value_count)));
    Expr *target = stmt->assign.targets = import_expressions(r, targets, import_target).first;
    if (stmt->assign.compound) {
        stmt->assign.values = import_compound(r, values, target, VEC_LAST(r->origins->all).claim);
        return;
    }
    import_write(r, TOKEN_ASSIGN, " = ");
    stmt->assign.values = import_expressions(r, values, import_expression).first;
}

static void fill_io(Importer *r, const Node *node, Stmt *stmt) {
    const Language *language = r->parser.language;
    bool reads = stmt->kind == STMT_READ;
    stmt->io.keyword = reads                                ? TOKEN_READ
                       : import_flag(r, node->json, "line") ? TOKEN_PRINT_LINE
                                                            : TOKEN_PRINT;
    stmt->io.type_span = import_keyword(r, node, stmt->io.keyword).span;
    Json type = import_optional(node->json, "type");
    if (type && reads)
        stmt->io.stated_type = import_type(r, type);
    if (type && (!reads || type_is_array(stmt->io.stated_type)))
        import_fail(r, type, SAY(MSG_AST_MISPLACED));
    import_write(r, TOKEN_LPAREN, "(");
    Json first = (reads ? import_items : import_list)(r, node->json, "arguments");
    bool has_only_targets = reads && !language->rules.formats.reads;
    stmt->io.arguments =
        import_expressions(r, first, has_only_targets ? import_target : import_expression).first;
    import_write(r, TOKEN_RPAREN, ")");
}

static void fill_branch(Importer *r, const Node *node, Stmt *stmt) {
    static const char *const arm_kinds[][2] = {{"branch", "else"}, {"case", "default"}};
    bool is_switch = stmt->kind == STMT_SWITCH;
    import_keyword(r, node, is_switch ? TOKEN_SWITCH : TOKEN_IF);
    stmt->branch.subject = is_switch ? required(r, node, "subject") : NULL;
    Arms arms = NO_ARMS;
    Json item = (is_switch ? import_list : import_items)(r, node->json, "arms");
    for (; item; item = item->next) {
        Node arm = import_open(r, item);
        Json kind = import_required(r, arm.json, "kind");
        bool is_tested = import_choice(r, kind, arm_kinds[is_switch], 2) == 0;
        if (!is_tested && (item->next || (!is_switch && !arms.first)))
            import_fail(r, kind, SAY(MSG_AST_MISPLACED));
        Token keyword = gap(r);
        Expr *test = is_tested ? required(r, &arm, is_switch ? "value" : "condition") : NULL;
        arms = arms_add(arms, ast_arm(&r->parser, keyword, test, read_body(r, &arm)));
        import_close(r, &arm);
    }
    stmt->branch.arms = arms.first;
    gap(r);
}

// The start or the update of a `for`.
static Stmt *read_clause(Importer *r, const Node *loop, const char *key, bool may_declare) {
    Json value = import_optional(loop->json, key);
    if (!value)
        return NULL;
    gap(r);
    Node node = import_open(r, value);
    import_choice(r, import_required(r, node.json, "kind"), kinds + !may_declare, 2 + may_declare);
    return read_statement(r, node);
}

static void fill_loop(Importer *r, const Node *node, Stmt *stmt) {
    StmtKind kind = stmt->kind;
    import_keyword(r, node,
                   kind == STMT_FOR     ? TOKEN_FOR
                   : kind == STMT_WHILE ? TOKEN_WHILE
                                        : TOKEN_DO);
    if (kind == STMT_FOR) {
        stmt->loop.start = read_clause(r, node, "start", true);
        stmt->loop.condition = optional(r, node, "condition");
        stmt->loop.update = read_clause(r, node, "update", false);
    } else if (kind == STMT_WHILE) {
        stmt->loop.condition = required(r, node, "condition");
    }
    stmt->loop.body = read_body(r, node);
    if (kind == STMT_DO_WHILE)
        stmt->loop.condition = required(r, node, "condition");
}

static Counting *read_counting(Importer *r, const Node *node) {
    Parser *p = &r->parser;
    import_require_feature(r, node->json, p->language->rules.counters != 0, node->kind);
    import_keyword(r, node, TOKEN_FOR);
    gap(r);
    Node counter = import_open(r, import_required(r, node->json, "counter"));
    Counting *loop;
    if (string_equal(counter.kind, "name")) {
        loop = ast_counter(p, import_name(r, &counter, true, 0));
        import_close(r, &counter);
    } else {
        loop = ast_declared_counter(p, read_declarator(r, counter, "variable", false));
    }
    loop->inclusive = import_flag(r, node->json, "inclusive");
    loop->step_before_limit = import_flag(r, node->json, "step_before_limit");
    loop->start = optional(r, node, "start");
    loop->step = loop->step_before_limit ? required(r, node, "step") : NULL;
    loop->limit = required(r, node, "limit");
    loop->step = loop->step ? loop->step : optional(r, node, "step");
    loop->body = read_body(r, node);
    return loop;
}

static Stmt *read_statement(Importer *r, Node node) {
    Parser *p = &r->parser;
    Json kind = import_required(r, node.json, "kind");
    Stmt *stmt = NEW(p->arena, Stmt);
    stmt->kind = (StmtKind)(STMT_DECLARE + import_choice(r, kind, kinds, COUNT_OF(kinds)));
    if (!r->is_in_function && stmt->kind != STMT_DECLARE && stmt->kind != STMT_ASSIGN)
        import_fail(r, kind, SAY(MSG_AST_MISPLACED));
    switch (stmt->kind) {
    case STMT_DECLARE: fill_declaration(r, &node, stmt); break;
    case STMT_ASSIGN: fill_assignment(r, &node, stmt); break;
    case STMT_CALL:
        stmt->value = required(r, &node, "value");
        if (stmt->value->kind != EXPR_CALL)
            import_expected(r, import_optional(node.json, "value"), SAY(MSG_IR_LITERALLY, "call"));
        break;
    case STMT_PRINT:
    case STMT_READ: fill_io(r, &node, stmt); break;
    case STMT_IF:
    case STMT_SWITCH: fill_branch(r, &node, stmt); break;
    case STMT_COUNT: stmt->count = read_counting(r, &node); break;
    case STMT_BREAK: import_keyword(r, &node, TOKEN_BREAK); break;
    case STMT_CONTINUE: import_keyword(r, &node, TOKEN_CONTINUE); break;
    case STMT_RETURN:
        import_keyword(r, &node, TOKEN_RETURN);
        stmt->value = optional(r, &node, "value");
        if (stmt->value)
            VEC_PUSH(p->arena, p->returns, stmt);
        break;
    default: fill_loop(r, &node, stmt); break;
    }
    stmt->span = import_close(r, &node);
    return stmt;
}

static Declarator *read_result(Importer *r, const Node *node, Span span) {
    Json type = import_optional(node->json, "type");
    Declarator *result = NEW(r->parser.arena, Declarator);
    *result = (Declarator){.span = span, .type_span = span, .type = TYPE_VOID};
    if (type)
        result->type = import_type(r, type);
    ArrayResults arrays = r->parser.language->rules.array_results;
    if (type && type_is_array(result->type))
        import_require_feature(r, type, arrays != ARRAY_RESULTS_NONE, type->valuestring);
    if (arrays == ARRAY_RESULTS_INFERRED)
        result->type = type_element(result->type);
    read_length(r, node, result);
    return result;
}

static Stmt *read_function(Importer *r, Node node) {
    Parser *p = &r->parser;
    bool is_entry = string_equal(node.kind, "entry");
    // A language with no word for an entry point has only a list of statements.
    bool is_script = !language_spelling(p->language, TOKEN_ENTRY);
    import_require_feature(r, node.json, is_entry || !is_script, node.kind);
    if (is_entry && p->program->entry)
        import_fail(r, node.json, SAY(MSG_AST_MISPLACED));
    Token name;
    if (is_entry && (is_script || !import_optional(node.json, "name"))) {
        const char *word = is_script ? "main" : language_spelling(p->language, TOKEN_ENTRY);
        name = import_write(r, TOKEN_ENTRY, word);
        name.name = is_script ? NEW(p->arena, Name) : parser_name(p, word, (uint32_t)strlen(word));
        name.name->text = word;
        name.name->length = (uint32_t)strlen(word);
    } else {
        name = import_name(r, &node, false, 0);
        name.kind = is_entry ? TOKEN_ENTRY : TOKEN_NAME;
    }
    Declarator *result = read_result(r, &node, name.span);
    Declarators parameters = NO_DECLARATORS;
    for (Json item = import_list(r, node.json, "parameters"); item; item = item->next)
        parameters = declarators_add(parameters,
                                     read_declarator(r, import_open(r, item), "parameter", false));
    r->is_in_function = true;
    Stmt *stmt = ast_function(p, name, result, name, parameters, read_body(r, &node));
    r->is_in_function = false;
    stmt->function->is_implicit = is_script;
    if (is_entry)
        p->program->entry = stmt->function;
    import_close(r, &node);
    return stmt;
}

void import_program(Importer *r, Json value) {
    Program *program = r->parser.program;
    Node node = import_open(r, value);
    import_require_kind(r, &node, "program");
    Stmts top = NO_STMTS;
    import_write(r, TOKEN_EOF, "\n");
    for (Json item = import_list(r, node.json, "statements"); item; item = item->next) {
        Node each = import_open(r, item);
        bool is_function = string_equal(each.kind, "function") || string_equal(each.kind, "entry");
        top = stmts_add(top, (is_function ? read_function : read_statement)(r, each));
        import_write(r, TOKEN_EOF, "\n");
    }
    if (!program->entry)
        import_fail(r, node.json, SAY(MSG_AST_NO_ENTRY));
    program->entry = NULL;  // That is for the checker to set.
    program->top = (Block){top.first, import_close(r, &node)};
}
