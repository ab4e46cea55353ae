#include "core/stored/forms.h"

const Language ir_form = {.id = "ir", .title = "IR", .extensions = {".ir"}};
const Language ast_form = {.id = "ast", .title = "AST JSON", .extensions = {".ast"}};
const Language *const stored_forms[] = {&ir_form, &ast_form, NULL};
