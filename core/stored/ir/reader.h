// What the parts of the IR reader share.
//
// The first error moves the reader to the end of the text, where every loop stops and nothing more
// is reported. So a caller need only look at `failed` before it relies on what it has read.
#ifndef CORE_STORED_IR_READER_H
#define CORE_STORED_IR_READER_H

#include "core/stored/ir/read_ir.h"

// A value, block, function or global. It may be mentioned before it is defined.
typedef struct IrName {
    const char *text;  // With its sigil.
    Span first_mention;
    void *meaning;
} IrName;

typedef struct IrNames {
    Table table;
    VEC(IrName *) all;
} IrNames;

typedef struct WrittenOperand {
    Instr *constant;
    IrName *value;  // If it is no constant.
    IrName *from;   // In a phi.
} WrittenOperand;

// An instruction as it was written, before its names are looked up.
typedef struct Written {
    Instr *instr;
    Span span;
    WrittenOperand *operands;
    IrName *subject;  // The function or global.
    IrName *targets[2];
} Written;

typedef struct WrittenFunc {
    IrFunc *func;
    IrNames locals;       // Values and blocks.
    VEC(Written) instrs;  // By id.
} WrittenFunc;

typedef struct IrReader {
    Diagnostics *diagnostics;
    Arena *arena;
    const char *text;
    uint32_t at, length;
    bool failed;
    Module *module;
    IrNames names;  // Functions and globals.
    VEC(WrittenFunc *) funcs;
    VEC(Position) positions;  // Of each site but the null one.
    VEC(uint32_t) widths;     // The last column that a site has, on each line from the first.
    uint64_t blank_size;      // Of the source that has those lines.
} IrReader;

// read_text.c: words and punctuation. All of these first skip blanks and a comment.
void reader_fail(IrReader *r, Span span, Say say);
void reader_expected(IrReader *r, Span found, Say what);
char reader_peek(IrReader *r);
bool reader_at_line_end(IrReader *r);
void reader_end_line(IrReader *r);
bool reader_next_line(IrReader *r);  // Skips empty lines. False at the end of the text.
bool reader_accept(IrReader *r, const char *text);
void reader_expect(IrReader *r, const char *text);
Span reader_word(IrReader *r);  // Empty if none comes next.
bool reader_spells(const IrReader *r, Span span, const char *text);
uint32_t reader_number(IrReader *r, uint32_t least, uint32_t most);
Text reader_string(IrReader *r);
IrName *reader_name(IrReader *r, IrNames *names, const char *sigil);  // Never null.

// read_value.c
IrType reader_type(IrReader *r, bool may_be_void);
Instr *reader_constant(IrReader *r);
RtFormat reader_format(IrReader *r);
uint32_t reader_sites(IrReader *r);  // Zero if no `at` comes next.
void reader_place_sites(IrReader *r);

// read_link.c. Looks the names up, joins the blocks and verifies the result.
void reader_link(IrReader *r);

#endif
