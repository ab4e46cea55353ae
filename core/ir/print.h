// The IR as text (specs/ir.md).
#ifndef CORE_IR_PRINT_H
#define CORE_IR_PRINT_H

#include "core/ir/ir.h"

enum { IR_FORMAT_VERSION = 1 };

typedef struct IrPrinter {
    Module *module;
    Text *out;
    bool with_sites;
    // Two functions or globals may have one name. The later ones then get a number.
    const char **func_names, **global_names;
} IrPrinter;

IrPrinter ir_printer(Module *module, Text *out, bool with_sites);
void ir_print_module(const IrPrinter *printer);
void ir_number_as_printed(IrFunc *func);  // ir_print_module does this itself.
void ir_print_operand(const IrPrinter *printer, const Instr *value);
void ir_print_func(const IrPrinter *printer, const IrFunc *func);
void ir_print_signature(const IrPrinter *printer, const IrFunc *func);
void ir_print_instrs(const IrPrinter *printer, const IrBlock *block);  // A line each.
void ir_print_instr(const IrPrinter *printer, const Instr *instr);  // With no indent or line end.

#endif
