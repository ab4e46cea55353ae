#include "runtime/pages.h"

#include <stdlib.h>

void *rt_allocate_huge(size_t size) {
    return malloc(size);
}
