// How large a program may be. docs/limits.md gives the reasons.
#ifndef CORE_BASE_LIMITS_H
#define CORE_BASE_LIMITS_H

enum {
    MAX_SOURCE_BYTES = 16 << 20,
    MAX_NESTING = 1024,            // Of blocks, and of brackets.
    MAX_EXPRESSION_HEIGHT = 5000,  // Every stage recurses over expressions.
    MAX_PARAMETERS = 200,          // tcc cannot compile a call with many more.
    MAX_FIELD_WIDTH = 9999,        // And precision, in a format.
    MAX_PHI_OPERANDS = 4000000,    // And one for each byte of source. See core/ir/ssa.c.
    MAX_ERRORS = 50,
    MAX_WARNINGS = 1000,
};

#endif
