#include "core/base/arena.h"

#include "runtime/pages.h"
#include <stdlib.h>

struct ArenaChunk {
    ArenaChunk *next;
    size_t size;
};

enum { SMALLEST_CHUNK = 1 << 16, HUGE_PAGE = RT_HUGE_PAGE, LARGEST_CHUNK = 1 << 24 };

// A large compilation spends much of its time on page faults, unless the pages are huge.
static ArenaChunk *allocate_chunk(size_t size) {
    return size < HUGE_PAGE ? malloc(size) : rt_allocate_huge(size);
}

static size_t chunk_size(const Arena *arena, size_t needed) {
#ifdef EDUC_EXACT_ARENA  // A chunk for each allocation lets the sanitizers see its bounds.
    (void)arena;
    return needed;
#else
    size_t size = arena->total < SMALLEST_CHUNK  ? SMALLEST_CHUNK
                  : arena->total < HUGE_PAGE / 8 ? 2 * arena->total
                  : arena->total < LARGEST_CHUNK ? HUGE_PAGE
                                                 : LARGEST_CHUNK;
    if (needed > HUGE_PAGE / 2)
        needed = (needed + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    return size < needed ? needed : size;
#endif
}

void *arena_require(const Arena *arena, void *memory) {
    if (memory)
        return memory;
    if (arena->exhausted)
        arena->exhausted();
    abort();
}

void arena_add_chunk(Arena *arena, size_t size) {
    size_t needed = sizeof(ArenaChunk) + size;
    ArenaChunk **spare = &arena->spare;
    while (*spare && (*spare)->size < needed)
        spare = &(*spare)->next;
    ArenaChunk *chunk = *spare;
    if (chunk) {
        *spare = chunk->next;
    } else {
        size = chunk_size(arena, needed);
        chunk = arena_require(arena, allocate_chunk(size));
        chunk->size = size;
        arena->total += size;
    }
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    arena->next = (char *)(chunk + 1);
    arena->left = chunk->size - sizeof(ArenaChunk);
}

static void free_chunks(ArenaChunk *chunk) {
    for (ArenaChunk *next; chunk; chunk = next) {
        next = chunk->next;
        free(chunk);
    }
}

void arena_reset(Arena *arena) {
#ifdef EDUC_EXACT_ARENA
    arena_free(arena);
#endif
    while (arena->chunks) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->next;
        chunk->next = arena->spare;
        arena->spare = chunk;
    }
    arena->left = 0;
}

void arena_free(Arena *arena) {
    free_chunks(arena->chunks);
    free_chunks(arena->spare);
    *arena = (Arena){.exhausted = arena->exhausted};
}

static ArenaChunk *join_chunks(ArenaChunk *first, ArenaChunk *second) {
    ArenaChunk **end = &first;
    while (*end)
        end = &(*end)->next;
    *end = second;
    return first;
}

void arena_adopt(Arena *arena, Arena *other) {
    arena->chunks = join_chunks(other->chunks, arena->chunks);
    arena->spare = join_chunks(other->spare, arena->spare);
    arena->total += other->total;
    if (other->left > arena->left) {
        arena->next = other->next;
        arena->left = other->left;
    }
    *other = (Arena){.exhausted = other->exhausted};
}

char *arena_copy(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_take(arena, length + 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

void *vec_reserve(Arena *arena, void *items, uint32_t *capacity, uint32_t wanted,
                  size_t item_size) {
    uint32_t old = *capacity;
    if (wanted <= old)
        return items;
    *capacity = wanted;
    void *grown = arena_take(arena, wanted * item_size);
    return old ? memcpy(grown, items, old * item_size) : grown;
}

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t item_size) {
    return vec_reserve(arena, items, capacity, *capacity ? *capacity * 2 : 2, item_size);
}
