// Arrays that grow, for a target whose arrays keep their length.
#include "tools/format/print_tree.h"
#include "tools/translate/translator.h"

enum { ROOM_TO_GROW = 1000, LONGEST_TOLD = 1000000 };

// What the statements after its declaration do with a growing array.
typedef struct ArrayStores {
    RtInt longest;   // That it can become.
    RtInt shortest;  // Of the arrays that are assigned to it.
    Expr *count;     // The `n` of `v[n] = x; n = n + 1;`.
} ArrayStores;

static bool is_increment(const Stmt *stmt, const Expr *name) {
    const Expr *sum = stmt->kind == STMT_ASSIGN ? stmt->assign.values : NULL;
    return sum && sum->kind == EXPR_BINARY && sum->op == TOKEN_PLUS &&
           stmt->assign.targets->kind == EXPR_NAME &&
           root_of(stmt->assign.targets) == root_of(name) && expr_mentions(sum, root_of(name)) &&
           sum->right->kind == EXPR_INT && expr_int_value(sum->right) == 1;
}

static ArrayStores survey_growth(Translator *t, const Symbol *array, Stmt *first) {
    ArrayStores g = {.shortest = RT_MAX(64)};
    EACH_STATEMENT (stmt, t, first)
        for (const Expr *target = targets_of(stmt); target; target = target->next) {
            if (root_of(target) != array)
                continue;
            bool is_whole = target->kind == EXPR_NAME;
            RtInt last =
                is_whole ? known_length(stmt->assign.values) - 1 : range_of(t, target->right).high;
            g.shortest = is_whole && last < g.shortest ? last + 1 : g.shortest;
            last = last < -1 || last > LONGEST_TOLD ? LONGEST_TOLD : last;
            g.longest = last < g.longest ? g.longest : last + 1;
            for (const Stmt *later = stmt->next; later && !is_whole; later = later->next)
                if (target->right->kind == EXPR_NAME && is_increment(later, target->right))
                    g.count = target->right;
        }
    return g;
}

// If it is a loop that fills the array from `start` on, its limit.
static Expr *filled_length(Translator *t, Stmt *stmt, const Symbol *array, RtInt start) {
    const Counting *loop = stmt ? counting_of(t, stmt) : NULL;
    if (!loop || loop->step || !loop->start || range_of(t, loop->start).high != start ||
        has_call(t, loop->limit) || expr_mentions(loop->limit, array))
        return NULL;
    for (Stmt *inner = loop->body.first; inner; inner = inner->next) {
        const Stmt *store = inner->kind == STMT_IF ? inner->branch.arms->body.first : inner;
        const Expr *target = store ? targets_of(store) : NULL;
        if (target && target->kind == EXPR_INDEX && root_of(target) == array &&
            target->right->kind == EXPR_NAME && root_of(target->right) == root_of(loop->counter))
            return make_offset(t, duplicate(t, loop->limit), loop->inclusive);
    }
    return NULL;
}

// Whether these statements bring the array to this length before anything reads it.
static bool grows_unseen(Translator *t, Stmt *stmt, const Symbol *array, RtInt length) {
    for (; stmt; stmt = stmt->next) {
        const Expr *limit = filled_length(t, stmt, array, 0);
        const Stmt *store = limit ? body_of(stmt)->first : stmt;
        const Expr *target = store->kind == STMT_ASSIGN ? store->assign.targets : NULL;
        if (!target || root_of(target) != array || (limit && store->next) ||
            expr_mentions(store->assign.values, array) ||
            (target->kind == EXPR_INDEX && expr_mentions(target->right, array)))
            return false;
        if (target->kind == EXPR_NAME ||
            range_of(t, limit ? limit : make_offset(t, target->right, 1)).low == length)
            return true;
    }
    return false;
}

// That of the array which the function builds and returns, in terms of the call's arguments.
static Expr *returned_length(Translator *t, const Expr *call) {
    survey_returns(t, callee_of(call));
    const Symbol *built = (const Symbol *)callee_of(call)->returned;
    if (!built || !built->filled_to || known_length(call) >= 0)
        return length_of(t, call);
    Stmt *holder = make_return(t, duplicate(t, built->filled_to));
    EACH_ARGUMENT (argument, parameter, call)
        if (!symbol_of(parameter->variable)->is_assigned && !has_call(t, argument))
            symbol_of(parameter->variable)->constant = argument;
    bool is_told = true;
    EACH_EXPRESSION (expr, t, holder)
        is_told &= expr->kind != EXPR_NAME || root_of(expr)->constant;
    rebind(t, holder);
    EACH_ARGUMENT (argument, parameter, call)
        symbol_of(parameter->variable)->constant = NULL;
    return is_told ? holder->value : NULL;
}

// Gives a length to the growing array that `*place` declares, which may move the declaration down.
static void fix_length(Translator *t, Stmt **place) {
    Stmt *stmt = *place, *before = stmt;
    Declarator *declarator = stmt->declare.first;
    Symbol *array = symbol_of(declarator->variable);
    t->at = array->variable.span;
    array->variable.grows = false;
    Expr *value = declarator->value =
        declarator->value && known_length(declarator->value) != 0 ? declarator->value : NULL;
    while (before->next && !mentions(before->next, array))
        before = before->next;
    Stmt *first_use = before->next;
    Expr *filled = !value || before == stmt
                       ? filled_length(t, first_use, array, value ? known_length(value) : 0)
                       : NULL;
    if (filled && before != stmt) {
        *place = stmt->next;
        stmt->next = first_use;
        stmt->span = (Span){0};
        before->next = stmt;
    }
    Expr *initial = !value                     ? make_int(t, 0)
                    : value->kind == EXPR_CALL ? returned_length(t, value)
                                               : length_of(t, value);
    Expr *length = filled ? filled : initial;

    // Where it cannot be told, an array that has elements is taken to grow only by appending.
    ArrayStores g = survey_growth(t, array, first_use);
    RtInt most = length ? range_of(t, length).high : 0;
    bool is_told = length && g.longest <= LONGEST_TOLD;
    if (!length || (most < g.longest && (is_told || g.count || most == 0))) {
        length = make_int(t, is_told ? g.longest : most + ROOM_TO_GROW);
        if (first_use && g.count && g.count->variable->span.start < first_use->span.start)
            array->used = make_name(t, root_of(g.count));
    }
    array->filled_to = declarator->length = length;
    array->length = length->kind == EXPR_INT ? take(t, length) : NULL;

    Interval chosen = range_of(t, length);
    if (chosen.low >= g.longest && chosen.high <= g.shortest && initial &&
        (length == initial || grows_unseen(t, first_use, array, chosen.high)))
        return;
    Say fixed = SAY(array->used ? MSG_FIRST_ARE_PRINTED : MSG_FIXED_LENGTH,
                    print_expression(t->arena, t->target, length),
                    array->used ? array->used->name->text : "");
    note(t, t->at, MSG_ARRAY_STOPS_GROWING, declarator->name->text,
         diag_phrase(t->diagnostics, fixed));
}

static void fix_lengths(Translator *t, Block *block) {
    for (Stmt **place = &block->first; *place; place = &(*place)->next) {
        while ((*place)->kind == STMT_DECLARE && (*place)->declare.first->variable->grows)
            fix_length(t, place);
        Blocks blocks = blocks_of(t, *place);
        VEC_EACH (Block *, inner, blocks)
            fix_lengths(t, inner);
    }
}

static void fill_empty_literal(Translator *t, Expr *expr) {
    if (expr->kind == EXPR_ARRAY && expr->elements.count == 0) {
        note(t, expr->span, MSG_ARRAY_STOPS_GROWING, "[]",
             diag_phrase(t->diagnostics, SAY(MSG_FIXED_LENGTH, "1")));
        replace(expr, make_default(t, expr->type));
    }
}

// A stated length is imposed by a copy, unless every array that arrives has it already.
static void impose_result_length(Translator *t, Stmt *stmt, Stmts *out) {
    const Expr *stated = t->routine->function.result.length;
    if (stmt->kind == STMT_RETURN && stated &&
        known_length(stmt->value) != expr_int_value(stated)) {
        Symbol *result = make_symbol(t, "result", stmt->value->type);
        result->length = take(t, stated);
        put(out, make_declare(t, result, stmt->value));
        stmt->value = make_name(t, result);
    }
    put(out, stmt);
}

static void impose_parameter_length(Translator *t, Routine *routine, Declarator *parameter) {
    Symbol *array = symbol_of(parameter->variable);
    ArrayStores g = survey_growth(t, array, routine->function.body.first);
    if (array->variable.grows && array->is_assigned &&
        (g.longest > array->given_length || g.shortest < array->given_length))
        note(t, array->variable.span, MSG_LENGTH_NOT_IMPOSED, parameter->name->text, "");
    if (parameter->length && array->given_length != expr_int_value(parameter->length)) {
        Symbol *given = make_symbol(t, "given", parameter->type);
        given->variable.storage = STORAGE_PARAMETER;
        given->why = MSG_WHY_STATED_LENGTH;
        array->variable.storage = STORAGE_LOCAL;
        parameter->variable = &given->variable;
        parameter->name = given->variable.name;
        Block *body = &routine->function.body;
        body->first = chain(make_declare(t, array, make_name(t, given)), body->first);
    }
    parameter->length = NULL;
}

void stop_growth(Translator *t) {
    if (!t->from->arrays_grow || t->to->arrays_grow)
        return;
    fix_lengths(t, &t->program->top);
    rewrite_expressions(t, fill_empty_literal);
    survey_array_parameters(t);
    EACH_ROUTINE (t, routine) {
        rewrite_block(t, &routine->function.body, impose_result_length);
        for (Declarator *each = routine->function.parameters; each; each = each->next)
            impose_parameter_length(t, routine, each);
    }
    survey_effects(t);
}
