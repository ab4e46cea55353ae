#include "runtime/pages.h"

#include <stdlib.h>

// Huge pages need a privilege that users do not have.
void *rt_allocate_huge(size_t size) {
    return malloc(size);
}
