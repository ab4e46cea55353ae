#include "tools/lsp/declared.h"

#include "core/syntax/form.h"
#include "core/syntax/printer.h"

static const char *element_name(const LspDraft *draft, Type type) {
    return language_type_name(draft->arena, draft->language, type_element(type));
}

// With the length, if the declarator states one.
static const char *brackets(const LspDraft *draft, Type type, const Declarator *declarator) {
    if (!type_is_array(type))
        return NULL;
    const Expr *length = declarator ? declarator->length : NULL;
    return string_format(draft->arena, "[%s]",
                         length ? source_slice(draft->source, length->span) : "");
}

static const char *fill_named(const LspDraft *draft, const char *form, Span name, Type type,
                              const Declarator *declarator) {
    return FORM_FILL(draft->arena, form, {"type", element_name(draft, type)},
                     {"name", source_slice(draft->source, name)},
                     {"brackets", brackets(draft, type, declarator)});
}

const char *declared_parameter(const LspDraft *draft, const Declarator *parameter) {
    return fill_named(draft, draft->language->printer->forms.parameter, parameter->span,
                      parameter->type, parameter);
}

const char *declared_function(const LspDraft *draft, const Function *function) {
    const Forms *forms = &draft->language->printer->forms;
    Text parameters = {.arena = draft->arena};
    for (const Declarator *each = function->parameters; each; each = each->next)
        text_format(&parameters, "%s%s", declared_parameter(draft, each), each->next ? ", " : "");
    const Declarator *result = &function->result;
    return FORM_FILL(draft->arena,
                     function->is_entry && forms->entry ? forms->entry : forms->function,
                     {"type", element_name(draft, result->type)},
                     {"brackets", brackets(draft, result->type, result)},
                     {"name", source_slice(draft->source, function->span)},
                     {"parameters", text_string(&parameters)});
}

// The program keeps its declarators in order.
static const Declarator *declarator_of(const LspDraft *draft, const Variable *variable) {
    Declarator *const *all = draft->program->declarators.items;
    uint32_t low = 0, high = draft->program->declarators.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (all[middle]->variable == variable && all[middle]->span.start == variable->span.start)
            return all[middle];
        if (all[middle]->span.start < variable->span.start)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const char *declared_symbol(const LspDraft *draft, const ScopeEntry *symbol) {
    if (symbol->function)
        return declared_function(draft, symbol->function);
    const Forms *forms = &draft->language->printer->forms;
    const Variable *variable = symbol->variable;
    bool is_parameter = variable->storage == STORAGE_PARAMETER;
    const char *named = fill_named(draft, is_parameter ? forms->parameter : forms->variable,
                                   variable->span, variable->type, declarator_of(draft, variable));
    if (is_parameter)
        return named;
    return FORM_FILL(draft->arena, forms->declaration,
                     {"type", element_name(draft, variable->type)}, {"variables", named});
}
