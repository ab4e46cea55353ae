// An upper bound on the phis that lowering would place, found without lowering.
#ifndef CORE_SEMA_PHI_BOUND_H
#define CORE_SEMA_PHI_BOUND_H

#include "core/syntax/ast.h"

void bound_phis(Program *program);  // Sets its `most_phis` and `most_phi_operands`.

#endif
