#define _DEFAULT_SOURCE  // For madvise.
#include "runtime/pages.h"

#include <stdlib.h>
#include <sys/mman.h>

void *rt_allocate_huge(size_t size) {
    void *memory;
    if (posix_memalign(&memory, RT_HUGE_PAGE, size) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(memory, size, MADV_HUGEPAGE);
#endif
    return memory;
}
