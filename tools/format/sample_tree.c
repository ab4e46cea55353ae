#include "tools/format/sample_tree.h"

Token sample_word(Parser *p, const char *text) {
    return (Token){.kind = TOKEN_NAME, .name = parser_name(p, text, (uint32_t)strlen(text))};
}

Expr *sample_number(Parser *p, RtBits value) {
    Expr *literal = ast_new_expr(p->arena, EXPR_INT, (Span){0});
    literal->magnitude = value;
    return literal;
}

Stmt *sample_entry(Parser *p, Stmt *only) {
    const EntryRule *rule = &p->language->rules.entry;
    bool is_void = type_in(TYPE_VOID, rule->results);
    if (!is_void)
        only->next = ast_return(p, (Token){.kind = TOKEN_RETURN}, sample_number(p, 0));
    Declarators parameters = NO_DECLARATORS;
    if (rule->takes_arguments) {
        parameters = declarators_add(parameters, ast_declarator(p, sample_word(p, "args")));
        parameters.first->type = TYPE_STRING | TYPE_ARRAY;
    }
    Declarator *result = ast_result(p, (Token){.kind = is_void ? TOKEN_VOID : TOKEN_INT});
    return ast_function(p, (Token){.kind = TOKEN_FUNCTION}, result, (Token){.kind = TOKEN_ENTRY},
                        parameters, (Block){.first = only});
}
