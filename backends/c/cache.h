// What has been built before: programs, and the runtime and traits of each C compiler.
//
// An entry is two files, each put in place by a rename. One is the content and nothing more, so a
// program runs straight from it, even where the system checks its signature. The other is its
// label: checksums, the whole key and a note. A damaged entry, a label that belongs to other
// content, or another key with the same hash, is simply a miss.
#ifndef BACKENDS_C_CACHE_H
#define BACKENDS_C_CACHE_H

#include "core/os/file.h"
#include "core/os/interrupts.h"

typedef struct Cache {
    Arena *arena;
    const char *folder;            // Null if there can be none. Then nothing is stored.
    const char *read_only_folder;  // The usual one, if it can only be searched. Else null.
} Cache;

typedef struct CacheEntry {
    Bytes content;
    Bytes note;
    const char *path;  // Null unless it is in the cache.
} CacheEntry;

// In the folder that the system has for it or, if that cannot be written, among temporary files.
Cache cache_open(Arena *arena);

CacheEntry cache_find(const Cache *cache, Bytes key);

// Also removes the entries unused for longest, if the cache has grown too large.
CacheEntry cache_store(const Cache *cache, Bytes key, Bytes content, Bytes note);

// So that many runs at once do not all build the same thing. It is only a courtesy: on an interrupt
// or after a long wait this returns without the lock. Pass what it returns to cache_unlock.
int cache_lock(const Cache *cache, const Interrupts *interrupts);
void cache_unlock(int lock);

// A new private folder to build in: in the cache, or else among the system's temporary files. Null
// if there is none to be had. The caller removes it.
const char *cache_new_workspace(const Cache *cache);

#endif
