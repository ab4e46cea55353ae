// Large blocks, for the compiler's arenas. core/os/ is built on those, so this stands below both.
#ifndef RUNTIME_PAGES_H
#define RUNTIME_PAGES_H

#include <stddef.h>

enum { RT_HUGE_PAGE = 1 << 21 };

// Like malloc, but on huge pages if the system has them.
void *rt_allocate_huge(size_t size);

#endif
