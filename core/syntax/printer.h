// What a front end's printer.c says: how its language writes what the languages write differently.
// All the rest is made from Syntax.spellings.
#ifndef CORE_SYNTAX_PRINTER_H
#define CORE_SYNTAX_PRINTER_H

#include "core/syntax/language.h"

// Operators that bind equally tightly. Unary minus and casts are TOKEN_SIGN.
typedef struct Precedence {
    TokenKind operators[5];
    bool groups_right;
} Precedence;

typedef struct Layout {
    int indent;           // Spaces for each level.
    bool begin_alone;     // What opens a block starts a line.
    bool else_alone;      // An else does not share the line that closes the block before it.
    bool tight_keywords;  // `if(x)`, and not `if (x)`.
} Layout;

// Templates. `$name` is a hole, and `{...}` is left out if the first hole in it is empty. The block
// or the `;` that follows is added, and the spacing is set afterwards. Null if there is no such
// form.
typedef struct Forms {
    const char *function;         // $type $brackets $name $parameters
    const char *entry;            // If the entry point is not written as other functions are.
    const char *parameter;        // $type $brackets $name
    const char *declaration;      // $type $variables $values
    const char *variable;         // One of those $variables: $type $brackets $name $value
    const char *loop;             // STMT_FOR: $start $condition $update
    const char *count;            // STMT_COUNT: $counter $start $limit $step
    const char *declaring_count;  // The same, where the loop declares its counter: also $type
    const char *cast;             // $type $value. Not needed with TOKEN_TO_INT and its like.
} Forms;

struct Printer {
    Layout layout;
    const Precedence *precedence;  // Loosest first, as in the grammar. Ended by an empty row.
    Forms forms;
    // What the standard language allows:
    bool count_includes_limit;
    bool declares_several, declares_values;
    bool infers_types;      // A declaration with a value may leave its type out.
    bool assigns_together;  // a, b = b, a. Its declarations are `together` too.
    bool assigns_in_chain;  // a = b = 0
    bool has_globals;       // Declarations outside functions.
    bool assigns_globals;   // Assignments there too.
};

#endif
