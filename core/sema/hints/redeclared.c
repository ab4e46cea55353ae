// A name that is declared twice, where the scope rule does not allow it.
#include "core/sema/checker.h"

void report_redeclaration(Checker *c, const Declarator *declarator, const Variable *earlier) {
    const char *name = quote(c, declarator->span);
    Say say = earlier->open_depth ? SAY(MSG_ALREADY_DECLARED, name)
                                  : SAY(MSG_OTHER_TYPE_BEFORE, name, type_name(c, earlier->type));
    Diagnostic *error = report(c, declarator->span, say);
    diag_help(diag_note(error, earlier->latest, SAY(MSG_DECLARED_HERE)), SAY(MSG_DECLARE_ONCE));
}
