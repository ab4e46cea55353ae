// Makes IR that somebody else wrote safe to optimise and to run (specs/ir.md, "Running IR").
#ifndef CORE_STORED_IR_HARDEN_H
#define CORE_STORED_IR_HARDEN_H

#include "core/stored/ir/read_ir.h"

// Reports the first thing that no added check could make safe. The instructions stay as they are.
bool ir_admit(WrittenIr written, Diagnostics *diagnostics);

// Adds the checks that an admitted module lacks, and forgets what it claims to have proved. A
// module with no sites gets them in `text`, which it was read from.
void ir_harden(WrittenIr written, Source *text, bool checks_time);

#endif
