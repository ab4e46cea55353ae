// An upper bound on the phis that lowering would place, found without lowering.
#ifndef CORE_LOWER_PHI_BOUND_H
#define CORE_LOWER_PHI_BOUND_H

#include "core/syntax/ast.h"

uint64_t most_phi_cost(const Program *program);  // As ir_phi_cost counts it.

#endif
