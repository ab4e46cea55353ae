// Statements that the target writes in more steps: switches, and all but the plainest assignments.
#include "tools/translate/translator.h"

static void switch_to_if(Translator *t, Stmt *stmt, Stmts *out) {
    Expr *subject = stmt->branch.subject;
    Arm *first = stmt->branch.arms;
    if (subject->kind != EXPR_NAME)
        spill(t, subject, "choice", out);
    if (!first || !first->test) {
        put(out, first ? first->body.first : NULL);
        return;
    }
    for (Arm *arm = first; arm && arm->test; arm = arm->next)
        arm->test = make_binary(t, subject, TOKEN_EQUAL, arm->test);
    stmt->kind = STMT_IF;
    stmt->branch.subject = NULL;
    put(out, stmt);
}

static bool is_plain(const Stmt *stmt) {
    return !stmt || stmt->kind != STMT_ASSIGN ||
           (!stmt->assign.compound && !stmt->assign.targets->next);
}

static void split_compound(Translator *t, Stmt *stmt, Stmts *out) {
    Expr *target = stmt->assign.targets;
    stmt->assign.compound = false;
    if (target->kind == EXPR_INDEX && has_call(t, target->right)) {
        spill(t, target->right, "index", out);
        replace(expr_unconverted(expr_unconverted(stmt->assign.values)->left),
                duplicate(t, target));
    }
    put(out, stmt);
}

// Whether a store into any of these targets can change the value.
static bool depends_on(const Expr *value, const Expr *first, const Expr *end) {
    for (const Expr *target = first; target != end; target = target->next)
        if (expr_mentions(value, root_of(target)))
            return true;
    return false;
}

static void store_chain(Translator *t, const Expr *target, const Expr *value, Stmts *out) {
    if (target->next) {
        store_chain(t, target->next, value, out);
        value = make_converted(t, duplicate(t, target->next), target->type);
    }
    put(out, make_assign(t, target, value));
}

static void split_multiple(Translator *t, Stmt *stmt, Stmts *out) {
    Expr *targets = stmt->assign.targets, *values = stmt->assign.values;
    bool calls = false;
    ExprList all = expressions_of(t, stmt);
    VEC_EACH (const Expr *, each, all)
        calls |= has_call(t, each);
    for (Expr *target = targets; target; target = target->next)
        if (target->kind == EXPR_INDEX && (calls || depends_on(target->right, targets, NULL)))
            spill(t, target->right, "index", out);
    if (!values->next) {
        store_chain(t, targets, values, out);
        return;
    }
    Expr *target = targets;
    for (Expr *value = values; value && target; value = value->next, target = target->next)
        if (calls || depends_on(value, targets, target))
            spill(t, value, "saved", out);
    target = targets;
    for (Expr *value = values; value && target; value = value->next, target = target->next)
        put(out, make_assign(t, target, value));
}

static void split_statement(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_SWITCH) {
        switch_to_if(t, stmt, out);
    } else if (stmt->kind == STMT_FOR &&
               !(is_plain(stmt->loop.start) && is_plain(stmt->loop.update))) {
        Block loop = {0};
        Stmts parts = {0};
        loop_to_while(t, stmt, &parts);
        loop.first = parts.first;
        rewrite_block(t, &loop, split_statement);
        put(out, loop.first);
    } else if (stmt->kind == STMT_READ && !stmt->io.format && stmt->io.arguments->next &&
               (t->target->syntax.read_names_type || !t->to->arrays)) {
        for (const Expr *target = stmt->io.arguments; target; target = target->next)
            put(out, make_read(t, target));
    } else if (is_plain(stmt)) {
        put(out, stmt);
    } else {
        (stmt->assign.compound ? split_compound : split_multiple)(t, stmt, out);
    }
}

// A format is dropped where it only names the types of its targets.
static void drop_read_format(Translator *t, Stmt *stmt, Stmts *out) {
    put(out, stmt);
    if (stmt->kind != STMT_READ || !stmt->io.format || t->to->formats.reads)
        return;
    for (const FormatPiece *piece = stmt->io.format; piece; piece = piece->next) {
        const char *text = arena_copy(t->arena, piece->text, piece->length);
        if (text[strspn(text, " \t\r\n")])
            refuse_construct(t, stmt->span, MSG_FORMATTED_INPUT);
    }
    note(t, stmt->span, MSG_READ_FORMAT_DROPPED, "", "");
    stmt->io.format = NULL;
    stmt->io.arguments = stmt->io.arguments->next;
}

// Lengths are noted first, since a value may have to be set aside in a copy.
static void learn_length(Translator *t, Declarator *declarator) {
    Symbol *symbol = symbol_of(declarator->variable);
    if (!type_is_array(declarator->type))
        return;
    symbol->variable.grows = t->from->arrays_grow && !declarator->length;
    if (symbol->variable.storage == STORAGE_PARAMETER && !t->from->arrays_grow)
        declarator->length = NULL;
    else if (!declarator->length && !t->from->arrays_grow && declarator->value)
        declarator->length = make_int(t, known_length(declarator->value));
    if (declarator->length && declarator->length->kind == EXPR_INT)
        symbol->length = take(t, declarator->length);
}

void split_statements(Translator *t) {
    EACH_DECLARATOR (each, t, top_of(t)) {
        learn_length(t, each);
        if (type_is_array(each->type) && !t->to->arrays && each != t->entry->function.parameters)
            refuse_construct(t, each->variable->span, MSG_ARRAYS);
    }
    EACH_EXPRESSION (expr, t, top_of(t))
        if (type_is_array(expr->type) && !t->to->arrays)
            refuse_construct(t, expr->span, MSG_ARRAYS);
    rewrite_statements(t, drop_read_format);
    rewrite_statements(t, split_statement);
}

static void finish_declaration(Translator *t, Stmt *stmt, Stmts *out) {
    Declarator *declarator = stmt->declare.first;
    Symbol *symbol = symbol_of(declarator->variable);
    stmt->declare.together = t->forms->assigns_together;
    if (!language_has_type(t->target, type_element(declarator->type)))
        refuse(t, symbol->variable.span, MSG_NO_SUCH_TYPE,
               language_type_name(t->arena, t->source, type_element(declarator->type)));
    put(out, stmt);
    if (declarator->value && !t->forms->declares_values) {
        put(out, make_set(t, symbol, declarator->value));
        declarator->value = NULL;
    }
}

static void finish_function(Translator *t, Function *function) {
    Type type = function->result.type;
    if (type != TYPE_VOID && completes(t, function->body.first))
        function->body.first = chain(function->body.first, make_return(t, make_default(t, type)));
    if (t->to->array_results != ARRAY_RESULTS_DECLARED)
        function->result = (Declarator){.type = type_element(type)};
    function->is_implicit = !target_has(t, TOKEN_FUNCTION);
}

static void finish_statement(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_DECLARE) {
        finish_declaration(t, stmt, out);
        return;
    }
    if (stmt->kind == STMT_FUNCTION)
        finish_function(t, stmt->function);
    if (stmt->kind == STMT_READ)
        stmt->io.stated_type = TYPE_UNKNOWN;
    Arm *arm = stmt->kind == STMT_IF ? stmt->branch.arms : NULL;
    for (; arm; arm = arm->next) {
        arm->split_if = (Span){0};
        // An else that holds only an if is an else-if.
        const Stmt *only = arm->test ? NULL : arm->body.first;
        if (only && !only->next && only->kind == STMT_IF && target_has(t, TOKEN_ELSE_IF))
            *arm = *only->branch.arms;
    }
    put(out, stmt);
}

static void finish_literal(Translator *t, Expr *expr) {
    if (expr->kind == EXPR_BOOL && !target_has(t, TOKEN_TRUE))
        replace(expr, make_converted(t, make_int(t, (RtInt)expr->magnitude), TYPE_BOOL));
    if (expr->kind != EXPR_CHAR || expr->magnitude != 0 || target_has(t, TOKEN_NOTHING))
        return;
    if (type_in(TYPE_INT, t->to->casts[TYPE_CHAR] | t->to->stores[TYPE_CHAR])) {
        replace(expr, make_converted(t, make_int(t, 0), TYPE_CHAR));
        expr->kind = type_in(TYPE_INT, t->to->stores[TYPE_CHAR]) ? EXPR_CONVERT : EXPR_CAST;
    } else {
        note(t, expr->span, MSG_NO_NULL_CHARACTER, "", "");
        expr->magnitude = ' ';
    }
}

void finish_statements(Translator *t) {
    rewrite_statements(t, finish_statement);
    rewrite_expressions(t, finish_literal);
}
