// A hash set of pointers. It stores hashes; telling equal items apart is the caller's business:
//
//     TableCursor cursor = table_find(&table, hash);
//     for (Item *item; (item = table_next(&cursor));)
//         if (is_the_same(item))
//             return item;
//     table_add(arena, &table, hash, new_item);
#ifndef CORE_BASE_TABLE_H
#define CORE_BASE_TABLE_H

#include "core/base/arena.h"

typedef struct TableSlot {
    void *item;
    uint32_t hash;
} TableSlot;

// A zeroed Table is empty.
typedef struct Table {
    TableSlot *slots;
    uint32_t count, capacity;
} Table;

typedef struct TableCursor {
    const Table *table;
    uint32_t hash, index;
} TableCursor;

void table_reserve(Arena *arena, Table *table, uint32_t count);
void table_add(Arena *arena, Table *table, uint32_t hash, void *item);

static inline TableCursor table_find(const Table *table, uint32_t hash) {
    return (TableCursor){table, hash, hash};
}

static inline void *table_next(TableCursor *cursor) {
    const Table *table = cursor->table;
    while (table->capacity > 0) {
        const TableSlot *slot = &table->slots[cursor->index++ & (table->capacity - 1)];
        if (!slot->item || slot->hash == cursor->hash)
            return slot->item;
    }
    return NULL;
}

// Puts `item` in place of the one that table_next last returned.
static inline void table_replace(const TableCursor *cursor, void *item) {
    cursor->table->slots[(cursor->index - 1) & (cursor->table->capacity - 1)].item = item;
}

static inline uint32_t hash_mix(uint32_t hash, uint64_t value) {
    value = (value ^ (value >> 32) ^ ((uint64_t)hash << 17)) * 0x9E3779B97F4A7C15ULL;
    return (uint32_t)(value >> 32) + hash;
}

// FNV-1a. With `ignores_case`, texts that differ only in case collide, as a case-blind search
// needs.
static inline uint32_t hash_text(const char *bytes, size_t length, bool ignores_case) {
    uint32_t hash = 2166136261U, case_bit = ignores_case ? 0x20U : 0;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((unsigned char)bytes[i] | case_bit)) * 16777619U;
    return hash ^ (hash >> 15);
}

// For a table in which case matters.
static inline uint32_t hash_exact(const char *bytes, size_t length) {
    return hash_text(bytes, length, false);
}

// Kept for clients of the library, which may count on its ignoring case.
static inline uint32_t hash_bytes(const char *bytes, size_t length) {
    return hash_text(bytes, length, true);
}

#endif
