// What the C emitter's files share. c_function, in emit_func.c, runs their steps in order.
#ifndef BACKENDS_C_EMITTER_H
#define BACKENDS_C_EMITTER_H

#include "backends/c/c_names.h"
#include "backends/c/c_tree.h"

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
    CNames names;
    const char **func_names, **global_names;

    CFunc *current;
    Span line;  // The source line last quoted.
    int indent;
} Emitter;

// emit_value.c: types and constants.
void c_type(Text *out, IrType type);
void c_declare(Text *out, IrType type);  // The type, ready for a name to follow.
void c_string_literal(Text *out, const char *bytes, size_t length);
void c_constant(Emitter *e, const Instr *constant);
bool c_is_literal(const Instr *value);  // Whether it may stand in a static table.
uint32_t c_site(Emitter *e, uint32_t site);

// emit_instr.c
void c_begin_line(const Emitter *e);
void c_expression(Emitter *e, const Instr *value);
void c_truth(Emitter *e, const Instr *value, bool is_negated);
void c_effect(Emitter *e, const Instr *instr, bool declares);  // A statement without its `;`.
void c_statement(Emitter *e, const Instr *instr, bool declares);

// whereabouts.c
bool *c_find_wanderers(const Module *module);
void c_mark_whereabouts(IrFunc *func, const bool *wanders);

// emit_func.c
void c_prototype(const Emitter *e, const IrFunc *func);
void c_function(Emitter *e, IrFunc *func);

#endif
