// What the C emitter's files share.
#ifndef BACKENDS_C_EMITTER_H
#define BACKENDS_C_EMITTER_H

#include "core/ir/ir.h"

typedef struct Emitter {
    Module *module;
    Text *out;
    Text constants;  // The strings and tables that the functions have asked for.
    Table string_numbers;
    uint32_t table_count;
    // Only the sites that can be reported are written out, under numbers of their own.
    uint32_t *site_numbers;
    VEC(uint32_t) sites;
    const bool *wanders;  // By function: a call to it may change rt_whereabouts.

    // Of the function being written.
    const IrFunc *func;
    const uint32_t *use_counts, *loop_sites;
    const bool *is_nested;  // By id: it is written inside its user, and has no variable.
    Span line;              // The source line last quoted.
    int indent;
} Emitter;

// emit_value.c: types, names and constants.
void c_type(Text *out, IrType type);
void c_declare(Text *out, IrType type);  // The type, ready for a name to follow.
void c_name(Text *out, const char *name, const char *kind, uint32_t number);
void c_variable(Text *out, const Instr *value);
void c_string_literal(Text *out, const char *bytes, size_t length);
void c_constant(Emitter *e, const Instr *constant);
bool c_is_literal(const Instr *value);  // Whether it may stand in a static table.
uint32_t c_site(Emitter *e, uint32_t site);

// emit_nesting.c. The result is by id, in scratch memory.
bool *c_find_nested(const IrFunc *func, const uint32_t *use_counts);

// emit_instr.c
void c_begin_line(const Emitter *e);
void c_expression(Emitter *e, const Instr *value);
void c_operand(Emitter *e, const Instr *value);  // In brackets, if it needs them.
void c_statement(Emitter *e, const Instr *instr);

// emit_whereabouts.c
bool *c_find_wanderers(const Module *module);
bool c_edge_sets_whereabouts(const Emitter *e, const IrBlock *from, const IrBlock *to);
void c_whereabouts_on_edge(Emitter *e, const IrBlock *from, const IrBlock *to);
void c_whereabouts_at_block(Emitter *e, const IrBlock *block);
void c_whereabouts_before_call(Emitter *e, const Instr *call);
void c_whereabouts_after_call(Emitter *e, const Instr *call);

// emit_func.c
bool c_is_side_step(const IrBlock *block);
void c_signature(Text *out, const IrFunc *func);
void c_function(Emitter *e, IrFunc *func);

#endif
