// A run's memory: counting it against the limit, and keeping a few freed blocks of each small size,
// since short strings and arrays come and go by the million.
#include "runtime/state.h"

#include <string.h>

// AddressSanitizer can only catch a stale pointer if the block has really been freed.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define RT_MOST_SPARES 0
#endif
#endif
#if !defined(RT_MOST_SPARES) && defined(__SANITIZE_ADDRESS__)
#define RT_MOST_SPARES 0
#elif !defined(RT_MOST_SPARES)
#define RT_MOST_SPARES 16
#endif

static RtInt mebibytes_allowed(const Rt *rt) {
    RtInt asked = rt->program->options.mebibytes;
    return asked ? asked : RT_DEFAULT_MEBIBYTES;
}

size_t rt_stack_allowance(const Rt *rt) {
    enum { LEAST = 64, MOST = 1024 };
    RtInt mebibytes = mebibytes_allowed(rt);
    return (size_t)(mebibytes < LEAST ? LEAST : mebibytes > MOST ? MOST : mebibytes) << 20;
}

void rt_begin_memory(Rt *rt) {
    rt->memory_left = mebibytes_allowed(rt) << 20;
}

static void *take_spare(RtSpares *spares) {
    void *block = spares->first;
    memcpy(&spares->first, block, sizeof spares->first);
    spares->count--;
    return block;
}

void rt_end_memory(Rt *rt) {
    for (size_t i = 0; i < RT_SMALL_SIZES; i++)
        while (rt->spares[i].count > 0)
            rt->host.resize(rt->host.context, take_spare(&rt->spares[i]), 0, false);
}

void rt_fail_memory(RtAt at) {
    RT_FAIL(at, RT_MEMORY_LIMIT, rt_short_int(mebibytes_allowed(RT_OF(at))).text);
}

// Blocks of one class are alike. Allocators hand out 8 bytes more than a multiple of 16 anyway.
static size_t size_class(RtInt size) {
    return ((size_t)size + 7) / 16;
}

static void charge(RtAt at, RtInt size) {
    if (size > RT_OF(at)->memory_left)
        rt_fail_memory(at);
    RT_OF(at)->memory_left -= size;
}

static void *ask_host(RtAt at, void *block, RtInt size, bool zeroed) {
    const RtHost *host = &RT_OF(at)->host;
    block = host->resize(host->context, block,
                         RT_MOST_SPARES ? 16 * size_class(size) + 8 : (size_t)size, zeroed);
    if (!block)
        RT_FAIL(at, RT_OUT_OF_MEMORY);
    return block;
}

void *rt_allocate(RtAt at, RtInt size, bool zeroed) {
    charge(at, size);
    size_t class = size_class(size);
    if (class >= RT_SMALL_SIZES || RT_OF(at)->spares[class].count == 0)
        return ask_host(at, NULL, size, zeroed);
    void *block = take_spare(&RT_OF(at)->spares[class]);
    return zeroed ? memset(block, 0, (size_t)size) : block;
}

void *rt_reallocate(RtAt at, void *block, RtInt old_size, RtInt new_size) {
    if (block && size_class(new_size) < RT_SMALL_SIZES) {
        void *larger = memcpy(rt_allocate(at, new_size, false), block, (size_t)old_size);
        rt_deallocate(RT_OF(at), block, old_size);
        return larger;
    }
    charge(at, new_size - old_size);
    return ask_host(at, block, new_size, false);
}

void rt_deallocate(Rt *rt, void *block, RtInt size) {
    if (!block)
        return;
    rt->memory_left += size;
    size_t class = size_class(size);
    if (class >= RT_SMALL_SIZES || rt->spares[class].count == RT_MOST_SPARES) {
        rt->host.resize(rt->host.context, block, 0, false);
        return;
    }
    RtSpares *spares = &rt->spares[class];
    memcpy(block, &spares->first, sizeof spares->first);
    *spares = (RtSpares){block, spares->count + 1};
}
