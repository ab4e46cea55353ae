// Preloaded into a program, to make its allocation number FAIL_ALLOCATION fail. It then creates the
// file FAILURE_MARK, so that a test can tell when the numbers have run out.
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

static long left;
static const char *mark;

__attribute__((constructor)) static void begin(void) {
    const char *number = getenv("FAIL_ALLOCATION");
    left = number ? strtol(number, NULL, 10) : 0;
    mark = getenv("FAILURE_MARK");
    unsetenv("LD_PRELOAD");  // The C compiler is not under test.
}

static bool fails(void) {
    if (--left != 0)
        return false;
    close(creat(mark, 0600));
    errno = ENOMEM;
    return true;
}

// NOLINTBEGIN(*-reserved-identifier,cert-dcl*,readability-i*): the names are glibc's.
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

void *malloc(size_t size) {
    return fails() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return fails() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *block, size_t size) {
    return fails() ? NULL : __libc_realloc(block, size);
}

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = fails() ? NULL : __libc_memalign(alignment, size);
    return *block ? 0 : ENOMEM;
}
// NOLINTEND(*-reserved-identifier,cert-dcl*,readability-i*)
