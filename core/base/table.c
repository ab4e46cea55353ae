#include "core/base/table.h"

static void place(Table *table, TableSlot slot) {
    uint32_t mask = table->capacity - 1, index = slot.hash & mask;
    while (table->slots[index].item)
        index = (index + 1) & mask;
    table->slots[index] = slot;
}

// At most half full, so that runs of taken slots stay short.
void table_reserve(Arena *arena, Table *table, uint32_t count) {
    if (2 * count <= table->capacity)
        return;
    Table old = *table;
    table->capacity = 16;
    while (table->capacity < 2 * count)
        table->capacity *= 2;
    table->slots = NEW_ARRAY(arena, TableSlot, table->capacity);
    for (uint32_t i = 0; i < old.capacity; i++)
        if (old.slots[i].item)
            place(table, old.slots[i]);
}

void table_add(Arena *arena, Table *table, uint32_t hash, void *item) {
    table_reserve(arena, table, ++table->count);
    place(table, (TableSlot){item, hash});
}
