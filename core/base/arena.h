// Memory that is taken piece by piece and given back all at once.
#ifndef CORE_BASE_ARENA_H
#define CORE_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct ArenaChunk ArenaChunk;

// A zeroed Arena is ready to use.
typedef struct Arena {
    char *next;
    size_t left;
    ArenaChunk *chunks, *spare;
    size_t total;
    // Called when the system has no more memory. It must not return. Null aborts.
    void (*exhausted)(void);
} Arena;

void arena_add_chunk(Arena *arena, size_t size);
void arena_reset(Arena *arena);  // Forgets all that was allocated, but keeps the memory.
void arena_free(Arena *arena);
void arena_adopt(Arena *arena, Arena *other);  // Takes over all that `other` holds.

// Returns `memory`, which came from malloc or a library. Null means that there is no more.
void *arena_require(const Arena *arena, void *memory);

// The memory is not zeroed.
static inline void *arena_take(Arena *arena, size_t size) {
    size = (size + 7) & ~(size_t)7;
    if (size >= arena->left)
        arena_add_chunk(arena, size);
    char *memory = arena->next;
    arena->next += size;
    arena->left -= size;
    return memory;
}

static inline void *arena_zeroed(Arena *arena, size_t size) {
    return memset(arena_take(arena, size), 0, size);
}

#define NEW(arena, T) ((T *)arena_zeroed(arena, sizeof(T)))
#define NEW_ARRAY(arena, T, count) ((T *)arena_zeroed(arena, sizeof(T) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

char *arena_copy(Arena *arena, const char *bytes, size_t length);  // Adds a NUL.

// A growable array. A zeroed one is empty.
#define VEC(T) \
    struct { \
        T *items; \
        uint32_t count, capacity; \
    }

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t item_size);
void *vec_reserve(Arena *arena, void *items, uint32_t *capacity, uint32_t wanted, size_t item_size);

#define VEC_PUSH(arena, vec, ...) \
    do { \
        if ((vec).count == (vec).capacity || !(vec).items) \
            (vec).items = vec_grow(arena, (vec).items, &(vec).capacity, sizeof(*(vec).items)); \
        (vec).items[(vec).count] = (__VA_ARGS__); \
        (vec).count++; \
    } while (0)
#define VEC_RESERVE(arena, vec, wanted) \
    ((vec).items = vec_reserve(arena, (vec).items, &(vec).capacity, wanted, sizeof(*(vec).items)))
#define VEC_POP(vec) ((vec).items[--(vec).count])
#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

// Runs its body with `item` set to each element, including those pushed meanwhile.
#define VEC_EACH(T, item, vec) \
    for (uint32_t item##_index = 0, item##_more = 1; item##_more && item##_index < (vec).count; \
         item##_index++) \
        for (T item = (item##_more = 0, (vec).items[item##_index]); !item##_more; item##_more = 1)

#endif
