// Compiled into every plug-in. With -DFRONTEND=x it presents x_language and x_printer to educ.
#include "core/plugin/interface.h"

#define JOIN(prefix, suffix) prefix##suffix
#define NAMED(prefix, suffix) JOIN(prefix, suffix)
#define LANGUAGE NAMED(FRONTEND, _language)
#define PRINTER NAMED(FRONTEND, _printer)

extern const Language LANGUAGE;
extern const Printer PRINTER;

__attribute__((visibility("default"))) const Plugin educ_plugin = {
    .version = EDUC_INTERFACE_VERSION,
    .shape = EDUC_INTERFACE_SHAPE,
    .language = &LANGUAGE,
    .syntax = {&LANGUAGE.syntax, sizeof(Syntax)},
    .rules = {&LANGUAGE.rules, sizeof(Rules)},
    .layout = {&PRINTER.layout, sizeof(Layout)},
    .forms = {&PRINTER.forms, sizeof(Forms)},
    .allowances = {&PRINTER.count_includes_limit,
                   sizeof(Printer) - offsetof(Printer, count_includes_limit)},
    .precedence = &PRINTER.precedence,
};
