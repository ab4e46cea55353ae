// Beginning and ending a run.
#include "runtime/state.h"

void rt_begin(Rt *rt, const RtProgram *program, RtHost host, const int *calls) {
    *rt = (Rt){.program = program, .host = host, .calls = calls, .last_print = RT_AT(rt, 0, 0)};
    rt_begin_memory(rt);
    if (host.watch)
        host.watch(host.context, rt);
}

void rt_end(Rt *rt) {
    rt_flush(rt->last_print);
    if (rt->host.watch)
        rt->host.watch(rt->host.context, NULL);
    rt_deallocate(rt, rt->output.bytes, (RtInt)rt->output.capacity);
    rt_deallocate(rt, rt->input.bytes, (RtInt)rt->input.capacity);
    rt_end_memory(rt);
}
