// Beginning and ending a run, and accounting for its memory.
#include "runtime/state.h"

static RtInt mebibytes_allowed(const Rt *rt) {
    RtInt asked = rt->program->options.mebibytes;
    return asked ? asked : RT_DEFAULT_MEBIBYTES;
}

size_t rt_stack_allowance(const Rt *rt) {
    enum { LEAST = 64, MOST = 1024 };
    RtInt mebibytes = mebibytes_allowed(rt);
    return (size_t)(mebibytes < LEAST ? LEAST : mebibytes > MOST ? MOST : mebibytes) << 20;
}

void rt_begin(Rt *rt, const RtProgram *program, RtHost host, const int *calls) {
    *rt = (Rt){.program = program, .host = host, .calls = calls, .last_print = RT_AT(rt, 0, 0)};
    rt->memory_left = mebibytes_allowed(rt) << 20;
}

void rt_end(Rt *rt) {
    rt_flush(rt->last_print);
    rt_deallocate(rt, rt->output.bytes, (RtInt)rt->output.capacity);
    rt_deallocate(rt, rt->input.bytes, (RtInt)rt->input.capacity);
}

void rt_fail_memory(RtAt at) {
    RT_FAIL(at, RT_MEMORY_LIMIT, rt_short_int(mebibytes_allowed(RT_OF(at))).text);
}

static void *resize_block(RtAt at, void *block, RtInt old_size, RtInt new_size, bool zeroed) {
    Rt *rt = RT_OF(at);
    if (new_size - old_size > rt->memory_left)
        rt_fail_memory(at);
    block = rt->host.resize(rt->host.context, block, (size_t)new_size, zeroed);
    if (!block)
        RT_FAIL(at, RT_OUT_OF_MEMORY);
    rt->memory_left -= new_size - old_size;
    return block;
}

void *rt_allocate(RtAt at, RtInt size, bool zeroed) {
    return resize_block(at, NULL, 0, size, zeroed);
}

void *rt_reallocate(RtAt at, void *block, RtInt old_size, RtInt new_size) {
    return resize_block(at, block, old_size, new_size, false);
}

void rt_deallocate(Rt *rt, void *block, RtInt size) {
    if (!block)
        return;
    rt->host.resize(rt->host.context, block, 0, false);
    rt->memory_left += size;
}
