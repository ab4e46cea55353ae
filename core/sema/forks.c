// An upper bound on the phis that lowering will place, counted on the checker's way through.
//
// A local variable needs phis only where the paths of a branch or a loop that writes it meet again.
#include "core/sema/checker.h"

Fork fork_begin(Checker *c) {
    Fork outer = c->fork;
    c->fork = (Fork){0};
    return outer;
}

void fork_end(Checker *c, Fork outer, uint32_t joins, uint32_t paths) {
    uint64_t variables = c->function ? c->function->variable_count : 0;
    if (variables > c->fork.writes)
        variables = c->fork.writes;
    c->program->most_phis += variables * joins;
    c->program->most_phi_operands += variables * (paths + c->fork.short_circuits);
    c->fork = (Fork){outer.writes + c->fork.writes, outer.short_circuits};
}

// In a condition it is one more path. As a value it has a phi of its own.
void fork_note_short_circuit(Checker *c) {
    c->fork.short_circuits++;
    c->program->most_phis++;
    c->program->most_phi_operands += 2;
}
