// A module has no files, programs or signals. These are the calls that the library would make.
#include "core/os/child.h"
#include "core/os/file.h"
#include "core/os/folder.h"
#include "core/os/path.h"

#include <errno.h>

const char *path_find_program(Arena *arena, const char *name) {
    (void)arena, (void)name;
    return NULL;
}

Child child_run_within(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, int milliseconds) {
    (void)arena, (void)words, (void)folder, (void)interrupts, (void)milliseconds;
    return (Child){.error = ENOSYS};
}

int file_read(Arena *arena, const char *path, size_t limit, Bytes *bytes) {
    (void)arena, (void)path, (void)limit, (void)bytes;
    return ENOSYS;
}

int file_write(const char *path, Bytes bytes, unsigned mode) {
    (void)path, (void)bytes, (void)mode;
    return ENOSYS;
}

const char *folder_new_workspace(Arena *arena, const char *parent) {
    (void)arena, (void)parent;
    return NULL;
}

void folder_remove(const char *path) {
    (void)path;
}

Interrupts interrupts_hold(void) {
    return (Interrupts){0};
}

void interrupts_release(const Interrupts *interrupts) {
    (void)interrupts;
}
