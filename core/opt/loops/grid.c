#include "core/opt/loops/grid.h"

// Null if the value is not the start of a row. With a row in it and no negative area, a table has
// no negative width either.
static const Instr *width_of_row(const ValueRange *ranges, const Instr *value, const Instr *area) {
    if (value->op != OP_MUL || range_in(ranges, area).interval.low < 0)
        return NULL;
    for (int side = 0; side < 2; side++) {
        const Instr *width = area->args[side], *height = area->args[1 - side];
        for (int place = 0; place < 2; place++)
            if (value->args[place] == width &&
                is_known_index(ranges, value->args[1 - place], height))
                return width;
    }
    return NULL;
}

bool is_row_start(const ValueRange *ranges, const Instr *value, const Instr *area) {
    return width_of_row(ranges, value, area);
}

bool is_cell(const ValueRange *ranges, const Instr *value, const Instr *area) {
    for (int side = 0; value->op == OP_ADD && side < 2; side++) {
        const Instr *width = width_of_row(ranges, value->args[side], area);
        if (width && is_known_index(ranges, value->args[1 - side], width))
            return true;
    }
    return false;
}
