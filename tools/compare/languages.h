// The languages side by side, made from their tables and their printers.
#ifndef TOOLS_COMPARE_LANGUAGES_H
#define TOOLS_COMPARE_LANGUAGES_H

#include "core/diag/message.h"
#include "core/syntax/printer.h"
#include "tools/compare/sheet.h"

typedef struct Lineup {
    Sheaf *sheaf;
    const Language *const *languages;
    uint32_t count;
} Lineup;

// Each adds its sheets, which have a column for each language.
void lineup_add_rules(const Lineup *lineup);
void lineup_add_precedence(const Lineup *lineup);
void lineup_add_words(const Lineup *lineup);
void lineup_add_constructs(const Lineup *lineup);

// For those four.
const char *lineup_say(const Lineup *lineup, Message message);
Sheet *lineup_sheet(const Lineup *lineup, const char *key, Message title);
void lineup_row(Sheet *sheet, const char *key, const char *label);

#endif
