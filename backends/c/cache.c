#include "backends/c/cache.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    MOST_BYTES = 128 << 20,
    MOST_ENTRIES = 500,
    LARGEST_ENTRY = 1 << 30,
    NAME_LENGTH = 16,
    PRIVATE = 0700,
    FRESH_SECONDS = 60,           // An entry's time of last use is kept no more exactly than this.
    ABANDONED_SECONDS = 60 * 60,  // Then a workspace was left by a run that was killed outright.
};

#define WORKSPACE_PREFIX "educ-work-"

typedef struct Footer {
    uint64_t content_size, note_size;
    uint64_t checksum;  // Of all that comes before the footer.
} Footer;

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

static void make_folders(Arena *arena, const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(arena_copy(arena, path, (size_t)(slash - path)), PRIVATE);
    mkdir(path, PRIVATE);
}

// Programs are run from the folder, so nobody else may be able to put one there.
static bool make_private(const char *path, const struct stat *status) {
    return S_ISDIR(status->st_mode) && status->st_uid == geteuid() &&
           (!(status->st_mode & (S_IRWXG | S_IRWXO)) ||
            chmod(path, status->st_mode & PRIVATE) == 0);
}

static const char *folder_at_home(Arena *arena) {
    const char *base = getenv("XDG_CACHE_HOME"), *home = getenv("HOME"), *path;
    if (base && base[0] == '/')  // The XDG rules say to ignore a relative one.
        path = string_format(arena, "%s/educ", base);
    else if (home && home[0] == '/' && access(home, F_OK) == 0)
        path = string_format(arena, "%s/.cache/educ", home);
    else
        return NULL;
    if (access(path, F_OK) != 0)
        make_folders(arena, path);
    struct stat status;
    return stat(path, &status) == 0 && make_private(path, &status) ? path : NULL;
}

// Whether no other user could swap what is in this folder, or in one above it.
static bool is_safe_parent(char *path) {
    for (char *end = path + strlen(path); end; end = strrchr(path, '/')) {
        *end = '\0';
        struct stat status;
        if (stat(*path ? path : "/", &status) != 0 ||
            (status.st_uid != 0 && status.st_uid != geteuid()) ||
            ((status.st_mode & (S_IWGRP | S_IWOTH)) && !(status.st_mode & S_ISVTX)))
            return false;
    }
    return true;
}

// Anyone can foresee its name and get there first, so a link is not followed.
static const char *folder_among_temporaries(Arena *arena) {
    const char *base = getenv("TMPDIR");
    char parent[PATH_MAX];
    if (!realpath(base && *base ? base : "/tmp", parent))
        return NULL;
    const char *path = string_format(arena, "%s/educ-cache-%lu", parent, (unsigned long)geteuid());
    if (!is_safe_parent(parent))
        return NULL;
    mkdir(path, PRIVATE);
    struct stat status;
    return lstat(path, &status) == 0 && make_private(path, &status) ? path : NULL;
}

Cache cache_open(Arena *arena) {
    const char *home = folder_at_home(arena);
    if (home && access(home, W_OK) == 0)
        return (Cache){arena, home, NULL};
    return (Cache){arena, folder_among_temporaries(arena), home};
}

static CacheEntry unpack(const char *path, Bytes file, Bytes key) {
    Footer footer;
    if (file.size < sizeof footer + key.size)
        return (CacheEntry){0};
    size_t checked = file.size - sizeof footer, key_start = checked - key.size;
    memcpy(&footer, file.data + checked, sizeof footer);
    if (footer.content_size > key_start || footer.note_size != key_start - footer.content_size ||
        memcmp(file.data + key_start, key.data, key.size) != 0 ||
        footer.checksum != hash_of((Bytes){file.data, checked}))
        return (CacheEntry){0};
    return (CacheEntry){{file.data, footer.content_size},
                        {file.data + footer.content_size, footer.note_size},
                        path};
}

static CacheEntry find_in(Arena *arena, const char *folder, Bytes key) {
    if (!folder)
        return (CacheEntry){0};
    const char *path = entry_path(arena, folder, key);
    struct stat status;
    Bytes file;
    if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_uid != geteuid() ||
        !(status.st_mode & S_IXUSR) || file_read(arena, path, LARGEST_ENTRY, &file) != 0)
        return (CacheEntry){0};
    if (time(NULL) - status.st_mtime > FRESH_SECONDS)
        utimensat(AT_FDCWD, path, NULL, 0);
    return unpack(path, file, key);
}

CacheEntry cache_find(const Cache *cache, Bytes key) {
    CacheEntry entry = find_in(cache->arena, cache->folder, key);
    return entry.path ? entry : find_in(cache->arena, cache->read_only_folder, key);
}

typedef struct Stored {
    const char *path;
    time_t used;
    off_t size;
} Stored;

typedef VEC(Stored) Inventory;

static bool is_entry_name(const char *name) {
    return strlen(name) == NAME_LENGTH && strspn(name, "0123456789abcdef") == NAME_LENGTH;
}

// Lists the entries and, on the way, removes abandoned workspaces. Other files are not ours.
static Inventory take_stock(const Cache *cache) {
    Inventory inventory = {0};
    DIR *folder = opendir(cache->folder);
    if (!folder)
        return inventory;
    for (const struct dirent *file; (file = readdir(folder));) {
        const char *path = string_format(cache->arena, "%s/%s", cache->folder, file->d_name);
        struct stat status;
        if (lstat(path, &status) != 0)
            continue;
        if (is_entry_name(file->d_name))
            VEC_PUSH(cache->arena, inventory, (Stored){path, status.st_mtime, status.st_size});
        else if (strncmp(file->d_name, WORKSPACE_PREFIX, strlen(WORKSPACE_PREFIX)) == 0 &&
                 time(NULL) - status.st_mtime > ABANDONED_SECONDS)
            file_remove_tree(path);
    }
    closedir(folder);
    return inventory;
}

static int compare_latest_first(const void *left, const void *right) {
    time_t a = ((const Stored *)left)->used, b = ((const Stored *)right)->used;
    return (a < b) - (a > b);
}

static void make_room(const Cache *cache, size_t needed) {
    Inventory inventory = take_stock(cache);
    if (inventory.count > 1)
        qsort(inventory.items, inventory.count, sizeof(Stored), compare_latest_first);
    uint64_t bytes = needed, entries = 1;
    VEC_EACH (Stored, stored, inventory) {
        bytes += (uint64_t)stored.size;
        if (++entries > MOST_ENTRIES || bytes > MOST_BYTES)
            unlink(stored.path);
    }
}

CacheEntry cache_store(const Cache *cache, Bytes key, Bytes content, Bytes note) {
    CacheEntry entry = {content, note, NULL};
    size_t size = content.size + note.size + key.size + sizeof(Footer);
    const char *workspace = cache->folder && size <= MOST_BYTES ? cache_new_workspace(cache) : NULL;
    if (!workspace)
        return entry;
    Text file = {.arena = cache->arena};
    text_reserve(&file, size);
    text_bytes(&file, content.data, content.size);
    text_bytes(&file, note.data, note.size);
    text_bytes(&file, key.data, key.size);
    Footer footer = {content.size, note.size, hash_of(bytes_of_text(&file))};
    text_bytes(&file, (const char *)&footer, sizeof footer);

    make_room(cache, size);
    const char *draft = string_format(cache->arena, "%s/entry", workspace);
    const char *path = entry_path(cache->arena, cache->folder, key);
    if (file_write(draft, bytes_of_text(&file), PRIVATE) == 0 && rename(draft, path) == 0)
        entry.path = path;
    file_remove_tree(workspace);
    return entry;
}

int cache_lock(const Cache *cache, const Interrupts *interrupts) {
    enum { STEP_MS = 20, LONGEST_WAIT_MS = 20000 };
    if (!cache->folder)
        return -1;
    int lock = open(string_format(cache->arena, "%s/lock", cache->folder),
                    O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW, S_IRUSR | S_IWUSR);
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    for (int waited = 0; lock >= 0 && waited < LONGEST_WAIT_MS; waited += STEP_MS) {
        bool is_taken = fcntl(lock, F_SETLK, &whole) != 0 && (errno == EAGAIN || errno == EACCES);
        if (!is_taken || interrupts_pending(interrupts))
            break;
        poll(NULL, 0, STEP_MS);
    }
    return lock;
}

void cache_unlock(int lock) {
    if (lock >= 0)
        close(lock);
}

const char *cache_new_workspace(const Cache *cache) {
    const char *places[] = {cache->folder, getenv("TMPDIR"), "/tmp", "/var/tmp", "."};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (!places[i] || !*places[i])
            continue;
        // With `./`, the C compiler cannot take a relative path for a flag.
        const char *pattern = string_format(cache->arena, "%s%s/" WORKSPACE_PREFIX "XXXXXX",
                                            places[i][0] == '/' ? "" : "./", places[i]);
        const char *made = mkdtemp(arena_copy(cache->arena, pattern, strlen(pattern)));
        if (made)
            return made;
    }
    return NULL;
}
