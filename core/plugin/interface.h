// The interface between educ and a front end. A front end includes only these:
//
//     core/syntax/lexer.h      for lexer.re, with core/syntax/common.re
//     core/syntax/build.h      for the actions of grammar.y, which have it without asking
//     core/syntax/language.h   for language.c
//     core/syntax/printer.h     for printer.c
//
// docs/new-language.md describes them. What they include in turn is no promise.
//
// Within one version, a field may be added at the end of Syntax, Rules, Printer, Layout, Forms or
// Lexer, if zero means what was meant before. A plug-in says how long its tables are, and educ
// copies them into zeroed ones of its own. Functions may be added too. All else is a new version.
#ifndef CORE_PLUGIN_INTERFACE_H
#define CORE_PLUGIN_INTERFACE_H

#include "core/syntax/grammar.h"
#include "core/syntax/lexer.h"
#include "core/syntax/printer.h"

#define EDUC_INTERFACE_VERSION 1

// What a plug-in's machine code takes for granted. It catches a change that forgot the version.
#define EDUC_INTERFACE_SHAPE \
    { \
        TOKEN_SHARED_COUNT, TOKEN_LIMIT, sizeof(Token), sizeof(Block), sizeof(Grammar), \
            sizeof(OperatorRule), sizeof(Precedence), offsetof(Expr, next), offsetof(Stmt, next), \
            offsetof(Declarator, next), offsetof(Arm, next), offsetof(Parser, rejected), \
            offsetof(Lexer, previous) \
    }

typedef struct PluginTable {
    const void *data;
    size_t size;
} PluginTable;

// The one symbol that a plug-in exports is `educ_plugin`. tools/make/plugin_entry.h defines it.
typedef struct Plugin {
    uint32_t version;  // First, in every version.
    uint32_t shape[16];
    const Language *language;  // Read only for its id, title and extensions.
    PluginTable syntax, rules, layout, forms;
    PluginTable allowances;  // The fields of Printer that follow its forms.
    const Precedence *const *precedence;
} Plugin;

#endif
