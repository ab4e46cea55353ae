// Calls (specs/common.md, G11).
#include "core/sema/checker.h"

static const Function *find_callee(Checker *c, const Expr *call) {
    Function *callee = call->callee->function;
    if (!callee) {
        report_undeclared_function(c, call);
        return NULL;
    }
    callee->calls += callee != c->function;
    if (callee->is_entry && !c->rules->entry.can_be_called) {
        report(c, call->focus, SAY(MSG_ENTRY_CALLED, quote(c, call->focus)));
        return NULL;
    }
    if (callee->index >= c->functions_defined && !c->rules->functions_in_any_order) {
        diag_note(report(c, call->focus, SAY(MSG_DEFINED_LATER, quote(c, call->focus))),
                  callee->span, SAY(MSG_DEFINED_HERE));
        return NULL;
    }
    return callee;
}

static bool check_argument_count(Checker *c, const Expr *call, const Function *callee) {
    if (count_values(call->arguments) == callee->parameter_count)
        return true;
    report_argument_count(c, call, callee);
    return false;
}

// See Rules.element_passes_array.
static void drop_index(Checker *c, Expr **place) {
    Expr *element = *place;
    const Variable *array =
        element->left->kind == EXPR_NAME ? scope_find(element->left->name) : NULL;
    if (!array || !type_is_array(array->type))
        return;
    VEC_PUSH(c->arena, c->program->dropped_indexes, element->right);
    check_value(c, element->right);
    Say say = SAY(MSG_ELEMENT_AS_ARRAY, quote(c, element->left->span));
    diag_fix(diag_nonstandard(c->diagnostics, element->span, say), element->span,
             source_slice(c->diagnostics->source, element->left->span));
    element->left->next = element->next;
    *place = element->left;
}

static void check_argument(Checker *c, Expr **place, const Declarator *parameter) {
    Type type = type_element(parameter->type) == TYPE_VOID ? TYPE_UNKNOWN : parameter->type;
    if (type_is_array(type) && (*place)->kind == EXPR_INDEX && c->rules->element_passes_array)
        drop_index(c, place);
    check_stored(c, place, (Destination){type, MSG_CANNOT_PASS, parameter->span, parameter->span});
    if (c->rules->arrays_grow)
        check_literal_fits(c, *place, literal_length(parameter->length));
}

Type check_call(Checker *c, Expr *call) {
    const Function *callee = find_callee(c, call);
    bool is_counted = callee && check_argument_count(c, call, callee);
    const Declarator *parameter = is_counted ? callee->parameters : NULL;
    DiagMark mark = diag_mark(c->diagnostics);
    for (Expr **argument = &call->arguments; *argument; argument = &(*argument)->next) {
        if (!parameter) {
            check_stored(c, argument, (Destination){.type = TYPE_UNKNOWN});
            continue;
        }
        check_argument(c, argument, parameter);
        parameter = parameter->next;
    }
    if (is_counted && c->diagnostics->errors > mark.errors)
        report_swapped_arguments(c, call, callee, mark);
    bool is_known = callee && callee->result.type != (TYPE_VOID | TYPE_ARRAY);
    call->type = is_known ? callee->result.type : TYPE_UNKNOWN;
    return call->type;
}
