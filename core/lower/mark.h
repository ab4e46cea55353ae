// Marks tell an observer of the interpreter what the IR no longer says: where a statement begins,
// and which variable takes a value. Lowering adds them only on request, as `mark` instructions.
// They are for running at once: no pass, printer or other backend knows them.
//
// LowerOptions.marks_ints asks for another kind, which has no Mark and does go through passes: its
// operand is the value of an int expression, and its site is that expression.
#ifndef CORE_LOWER_MARK_H
#define CORE_LOWER_MARK_H

#include "core/syntax/ast.h"

typedef enum MarkKind {
    MARK_STEP,      // What is at `span` is about to run.
    MARK_OUTCOME,   // Of a test. Operand: a bool.
    MARK_WRITE,     // `variable` has been given the operand.
    MARK_ELEMENT,   // One of its elements has been written. Operands: the array and the index.
    MARK_ELEMENTS,  // All of them have. Operand: the array.
    MARK_READ,      // The operand has come from the input.
    MARK_LEND,      // The next call takes its array, the operand, by reference.
    MARK_START,     // The globals are ready, and the entry point is about to be called.
    MARK_ENTER,     // `function` has been called.
    MARK_RESULT,    // It is about to return the operand.
    MARK_RESUME,    // A call has returned.
} MarkKind;

typedef struct Mark {
    MarkKind kind;
    const char *step;  // The kind of a step, as specs/trace.md names it.
    Span span;         // Of a step. Of a write: the scope of a variable that it would declare.
    const Variable *variable;
    const Function *function;
} Mark;

#endif
