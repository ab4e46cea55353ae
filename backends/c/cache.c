#include "backends/c/cache.h"

#include "core/os/clock.h"
#include "core/os/folder.h"
#include "core/os/path.h"

#include <stdlib.h>
#include <time.h>

enum {
    MOST_BYTES = 128 << 20,
    MOST_ENTRIES = 500,
    LARGEST_ENTRY = 1 << 30,
    NAME_LENGTH = 16,
    PRIVATE = 0700,
    FRESH_SECONDS = 60,           // An entry's time of last use is kept no more exactly than this.
    ABANDONED_SECONDS = 60 * 60,  // Then a workspace was left by a run that was killed outright.
};

#define LABEL_SUFFIX ".label"

static uint64_t hash_of(Bytes bytes) {
    uint64_t hash = bytes.size;
    for (size_t i = 0; i < bytes.size; i += sizeof hash) {
        uint64_t word = 0;
        if (bytes.size - i >= sizeof word)
            memcpy(&word, bytes.data + i, sizeof word);
        else
            memcpy(&word, bytes.data + i, bytes.size - i);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15ULL;
        hash ^= hash >> 29;
    }
    return hash;
}

static const char *entry_path(Arena *arena, const char *folder, Bytes key) {
    return string_format(arena, "%s/%0*llx", folder, NAME_LENGTH, (unsigned long long)hash_of(key));
}

Cache cache_open(Arena *arena) {
    const char *home = folder_for_cache(arena);
    if (home && folder_is_writable(home))
        return (Cache){arena, home, NULL};
    return (Cache){arena, folder_for_spare_cache(arena), home};
}

static const char *label_path(Arena *arena, const char *entry) {
    return string_format(arena, "%s" LABEL_SUFFIX, entry);
}

// A label starts with these. The key follows, and then the note.
typedef struct Checks {
    uint64_t key_size, content, note;
} Checks;

static Checks checks_of(Bytes key, Bytes content, Bytes note) {
    return (Checks){key.size, hash_of(content), hash_of(note)};
}

static CacheEntry find_in(Arena *arena, const char *folder, Bytes key) {
    if (!folder)
        return (CacheEntry){0};
    const char *path = entry_path(arena, folder, key);
    PathInfo info = path_info_of_link(path);
    Bytes content, label;
    if (info.kind != PATH_FILE || !info.is_own || !info.is_executable ||
        file_read(arena, label_path(arena, path), LARGEST_ENTRY, &label) != 0 ||
        label.size < sizeof(Checks) + key.size ||
        file_read(arena, path, LARGEST_ENTRY, &content) != 0)
        return (CacheEntry){0};
    const char *own_key = label.data + sizeof(Checks);
    Bytes note = {own_key + key.size, label.size - sizeof(Checks) - key.size};
    Checks checks = checks_of(key, content, note);
    if (memcmp(label.data, &checks, sizeof checks) != 0 || memcmp(own_key, key.data, key.size) != 0)
        return (CacheEntry){0};
    if (time(NULL) - info.modified > FRESH_SECONDS)
        file_touch(path);
    return (CacheEntry){content, note, path};
}

CacheEntry cache_find(const Cache *cache, Bytes key) {
    CacheEntry entry = find_in(cache->arena, cache->folder, key);
    return entry.path ? entry : find_in(cache->arena, cache->read_only_folder, key);
}

typedef struct Stored {
    const char *path;
    int64_t used;
    uint64_t size;
} Stored;

typedef VEC(Stored) Inventory;

static bool is_named(const char *name, const char *suffix) {
    return strspn(name, "0123456789abcdef") == NAME_LENGTH &&
           string_equal(name + NAME_LENGTH, suffix);
}

static bool has_lost_its_content(Arena *arena, const char *label) {
    const char *content = arena_copy(arena, label, strlen(label) - strlen(LABEL_SUFFIX));
    return path_info_of_link(content).kind == PATH_MISSING;
}

// Lists the entries and, on the way, removes what killed runs have left. Other files are not ours.
static Inventory take_stock(const Cache *cache) {
    Inventory inventory = {0};
    FileNames names = {0};
    folder_list(cache->arena, cache->folder, &names);
    VEC_EACH (const char *, name, names) {
        const char *path = string_format(cache->arena, "%s/%s", cache->folder, name);
        if (is_named(name, "")) {
            PathInfo info = path_info_of_link(path);
            info.size += path_info_of_link(label_path(cache->arena, path)).size;
            VEC_PUSH(cache->arena, inventory, (Stored){path, info.modified, info.size});
        } else if (is_named(name, LABEL_SUFFIX) && has_lost_its_content(cache->arena, path)) {
            file_remove(path);
        } else if (strncmp(name, WORKSPACE_PREFIX, strlen(WORKSPACE_PREFIX)) == 0 &&
                   time(NULL) - path_info_of_link(path).modified > ABANDONED_SECONDS) {
            folder_remove(path);
        }
    }
    return inventory;
}

static int compare_latest_first(const void *left, const void *right) {
    int64_t a = ((const Stored *)left)->used, b = ((const Stored *)right)->used;
    return (a < b) - (a > b);
}

static void make_room(const Cache *cache, size_t needed) {
    Inventory inventory = take_stock(cache);
    if (inventory.count > 1)
        qsort(inventory.items, inventory.count, sizeof(Stored), compare_latest_first);
    uint64_t bytes = needed, entries = 1;
    VEC_EACH (Stored, stored, inventory) {
        bytes += stored.size;
        if (++entries > MOST_ENTRIES || bytes > MOST_BYTES) {
            file_remove(label_path(cache->arena, stored.path));
            file_remove(stored.path);
        }
    }
}

static bool put(const char *draft, const char *path, Bytes bytes) {
    return file_write(draft, bytes, PRIVATE) == 0 && file_rename(draft, path) == 0;
}

CacheEntry cache_store(const Cache *cache, Bytes key, Bytes content, Bytes note) {
    CacheEntry entry = {content, note, NULL};
    size_t size = content.size + note.size + key.size + sizeof(Checks);
    const char *workspace = cache->folder && size <= MOST_BYTES ? cache_new_workspace(cache) : NULL;
    if (!workspace)
        return entry;
    Checks checks = checks_of(key, content, note);
    Text label = {.arena = cache->arena};
    text_bytes(&label, (const char *)&checks, sizeof checks);
    text_bytes(&label, key.data, key.size);
    text_bytes(&label, note.data, note.size);

    make_room(cache, size);
    const char *draft = string_format(cache->arena, "%s/entry", workspace);
    const char *path = entry_path(cache->arena, cache->folder, key);
    if (put(draft, path, content) &&
        put(draft, label_path(cache->arena, path), bytes_of_text(&label)))
        entry.path = path;
    folder_remove(workspace);
    return entry;
}

int cache_lock(const Cache *cache, const Interrupts *interrupts) {
    enum { STEP_MS = 20, LONGEST_WAIT_MS = 20000 };
    if (!cache->folder)
        return -1;
    int lock = file_open_lock(string_format(cache->arena, "%s/lock", cache->folder));
    for (int waited = 0; lock >= 0 && waited < LONGEST_WAIT_MS; waited += STEP_MS) {
        if (file_try_lock(lock) || interrupts_pending(interrupts))
            break;
        clock_sleep(STEP_MS);
    }
    return lock;
}

void cache_unlock(int lock) {
    if (lock >= 0)
        file_close_lock(lock);
}

const char *cache_new_workspace(const Cache *cache) {
    return folder_new_workspace(cache->arena, cache->folder);
}
