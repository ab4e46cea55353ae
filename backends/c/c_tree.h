// A function on its way from a graph of SSA values to C's nested statements and variables.
// The steps change the function for good, and keep what they find in the module's scratch arena.
#ifndef BACKENDS_C_C_TREE_H
#define BACKENDS_C_C_TREE_H

#include "backends/c/c_names.h"
#include "core/ir/ir.h"

typedef struct CStatement CStatement;

typedef struct CVariable {
    const char *name;
    IrType type;
    bool is_parameter;
    uint32_t readers;  // Of the moves that c_replace_phis has yet to write.
    // Set by c_place_declarations.
    CStatement *first_use;
    uint32_t last_use;
    struct CVariable *declared_next;
} CVariable;

// The condition of a branch, or two conditions that are joined by && or ||.
typedef struct CTest {
    enum { TEST_BRANCH, TEST_AND, TEST_OR } kind;
    bool is_negated;
    uint32_t size;                // How many branches it holds.
    const Instr *first, *branch;  // What stands from `first` up to the branch runs before it.
    struct CTest *left, *right;
} CTest;

typedef struct CBlock {
    CStatement *first, *last;
    CStatement *owner;  // Null for a function's body.
    uint32_t end;       // The position at which its variables' scope ends.
} CBlock;

typedef enum CKind { C_INSTR, C_IF, C_WHILE, C_DO, C_BREAK, C_CONTINUE, C_GOTO, C_LABEL } CKind;

struct CStatement {
    CKind kind;
    uint32_t label;
    CStatement *next, *previous;
    CBlock *block;        // The one that holds it.
    const Instr *instr;   // For a C_WHILE, the step that makes it a `for`, or null.
    CVariable *declared;  // Before it or, if it is the variable that it assigns, by it.
    // These are for a C_IF or a loop.
    CTest *test;  // Null in an endless loop.
    CBlock *body;
    CBlock *other;  // The `else`, or what starts a `for`.
    const IrBlock *header;
};

typedef struct CFunc {
    IrFunc *func;
    Arena *arena;
    CNames names;
    // These are by id.
    bool *is_nested;        // It is written inside its user.
    CVariable **variables;  // Null if it is nested, or never used.
    CTest **tests;          // For a branch.
} CFunc;

// Past a function's ids there is one for each type, for a value that is set aside in a swap.
enum { SPARE_IDS = 2 * IR_ARRAY };

void c_nest_expressions(CFunc *f);                                    // nesting.c
void c_hoist_flags(IrFunc *func);                                     // phi_moves.c
void c_share_variables(CFunc *f);                                     // variables.c
void c_replace_phis(CFunc *f);                                        // phi_moves.c
void c_join_conditions(CFunc *f);                                     // short_circuits.c
CBlock *c_recover_structure(CFunc *f);                                // structure.c
void c_shape_loop(const CFunc *f, CStatement *loop, bool continues);  // loop_shapes.c
void c_place_declarations(CFunc *f, CBlock *body);                    // declarations.c

// c_tree.c
CBlock *c_new_block(Arena *arena, CStatement *owner);
CStatement *c_add_statement(Arena *arena, CBlock *block, CKind kind);
void c_append_statement(CBlock *block, CStatement *statement);
void c_remove_statement(CStatement *statement);
bool c_is_statement(const CFunc *f, const Instr *instr);  // Whether it is written by itself.
bool c_fits_in_expression(const Instr *instr);            // Whether it is one C statement.

// Each variable that is read or assigned, nested expressions included.
typedef void CVisit(void *context, CVariable *variable);
void c_visit_instr(const CFunc *f, const Instr *instr, CVisit *visit, void *context);
void c_visit_test(const CFunc *f, const CTest *test, CVisit *visit, void *context);

#endif
