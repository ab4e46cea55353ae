#include "core/opt/loops/elements.h"

enum { LONGEST_RELAY = 4 };  // From one array to the next.

// Returns whether it was not allowed for yet.
static bool allow(ValueRange *ranges, const Instr *array, Interval more) {
    Interval *elements = &ranges[array->id].interval;
    bool is_news = !interval_within(more, *elements);
    *elements = interval_union(*elements, more);
    return is_news;
}

static bool allow_anything(ValueRange *ranges, const Instr *array) {
    return allow(ranges, array, interval_of_type(ir_element(array->type)));
}

static bool relays_an_element(const Instr *store) {
    const Instr *value = store->args[2];
    return value->op == OP_LOAD && is_new_int_array(value->args[0]);
}

void find_elements(const IrFunc *func, ValueRange *ranges) {
    VEC(const Instr *) relays = {0};
    EACH_BLOCK (block, func) {
        for (const Instr *user = block->first; user; user = user->next) {
            for (uint32_t i = 0; i < user->count; i++) {
                const Instr *array = user->args[i];
                if (!is_new_int_array(array) || user->op == OP_LOAD || user->op == OP_LENGTH)
                    continue;
                if (user->op != OP_STORE)
                    allow_anything(ranges, array);
                else if (relays_an_element(user))
                    VEC_PUSH(&func->module->scratch, relays, user);
                else
                    allow(ranges, array, range_in(ranges, user->args[2]).interval);
            }
        }
    }
    bool is_news = true;
    for (int round = 0; is_news && round <= LONGEST_RELAY; round++) {
        is_news = false;
        VEC_EACH (const Instr *, store, relays) {
            const Instr *to = store->args[0], *from = store->args[2]->args[0];
            is_news |= round < LONGEST_RELAY ? allow(ranges, to, ranges[from->id].interval)
                                             : allow_anything(ranges, to);
        }
    }
}
