#include "backends/interp/sandbox.h"

#include "core/os/escape.h"

#include <stdlib.h>

// What goes before each block of the run's memory. A run that is cut short frees nothing itself.
typedef struct Allocation {
    struct Allocation *next, *previous;
} Allocation;

struct Sandbox {
    Arena *arena;
    const Module *module;
    SandboxOptions options;
    SandboxResult result;
    Allocation allocations;  // A ring.
    uint64_t work;
    uint32_t print_site;  // Of the latest `print`,
    bool has_printed;     // whose text may still be in the runtime's buffer.
    size_t prompted;      // How much of the output came before the latest read.
    Escape exit;
};

static _Noreturn void end_run(Sandbox *sandbox, SandboxEnd end) {
    sandbox->result.end = end;
    escape_now(&sandbox->exit);
}

static void charge(Sandbox *sandbox, uint64_t work) {
    sandbox->work += work;
    if (sandbox->options.bounds.work && sandbox->work > sandbox->options.bounds.work)
        end_run(sandbox, SANDBOX_TOO_MUCH_WORK);
}

static Span span_of_site(const Sandbox *sandbox, uint32_t index) {
    const RtSite *site = &sandbox->module->sites.items[index];
    return (Span){(uint32_t)site->start, (uint32_t)(site->start + site->length)};
}

static long read_input(void *context, char *bytes, size_t size) {
    Sandbox *sandbox = context;
    SandboxInput *input = &sandbox->options.setup.input;
    if (input->read) {
        const Text *output = &sandbox->result.output;
        if (input->prompt && output->length > sandbox->prompted)
            input->prompt(input->context, output->bytes + sandbox->prompted,
                          output->length - sandbox->prompted);
        sandbox->prompted = output->length;
        long count = input->read(input->context, bytes, size);
        charge(sandbox, count > 0 ? (uint64_t)count : 0);
        return count;
    }
    size = size < input->size ? size : input->size;
    if (size > 0) {
        memcpy(bytes, input->bytes, size);
        input->bytes += size;
        input->size -= size;
    }
    return (long)size;
}

static long capture_output(void *context, const char *bytes, size_t size) {
    Sandbox *sandbox = context;
    SandboxResult *result = &sandbox->result;
    Span span = span_of_site(sandbox, sandbox->print_site);
    if (result->printings.count == 0 || VEC_LAST(result->printings).span.start != span.start)
        VEC_PUSH(sandbox->arena, result->printings, (Printing){result->output.length, span});
    size_t most = sandbox->options.bounds.output;
    size_t room = most ? most - result->output.length : size;
    text_bytes(&result->output, bytes, size < room ? size : room);
    if (size > room)
        end_run(sandbox, SANDBOX_TOO_MUCH_OUTPUT);
    return (long)size;
}

static void capture_report(void *context, const char *bytes, size_t size) {
    text_bytes(&((Sandbox *)context)->result.failure.report, bytes, size);
}

static void note_failure(void *context, int site, const RtFailure *failure) {
    Sandbox *sandbox = context;
    const char *const arguments[4] = {failure->first, failure->second, failure->third,
                                      failure->fourth};
    Text message = {.arena = sandbox->arena};
    rt_expand(text_sink(&message),
              rt_message_text(failure->message, sandbox->options.setup.run.locale), arguments);
    sandbox->result.failure.code = rt_message_code(failure->message);
    sandbox->result.failure.message = text_string(&message);
    sandbox->result.failure.span = span_of_site(sandbox, (uint32_t)site);
}

static void *resize_memory(void *context, void *block, size_t size, bool zeroed) {
    Allocation *ring = &((Sandbox *)context)->allocations;
    Allocation *old = block ? (Allocation *)block - 1 : NULL;
    if (size == 0) {
        if (old) {
            old->previous->next = old->next;
            old->next->previous = old->previous;
        }
        free(old);
        return NULL;
    }
    size += sizeof(Allocation);
    Allocation *made = zeroed && !old ? calloc(1, size) : realloc(old, size);
    if (!made)
        return NULL;
    if (!block)
        *made = (Allocation){ring->next, ring};
    made->previous->next = made->next->previous = made;
    return made + 1;
}

static void stop_run(void *context, int status) {
    Sandbox *sandbox = context;
    sandbox->result.status = status;
    end_run(sandbox, sandbox->result.failure.code ? SANDBOX_FAILED : SANDBOX_EXITED);
}

static RtInt bytes_of_operand(const Machine *machine, const Instr *value) {
    Cell cell = interp_operand(machine, value);
    if (ir_is_array(value->type))
        return rt_length(cell.array) * (RtInt)rt_element_size(ir_kind(value->type));
    return value->type == IR_STR && cell.string ? cell.string->length : 0;
}

// What it takes to give an array `length` elements. Nothing, if that is about to fail.
static RtInt work_of_filling(const Machine *machine, IrType type, RtInt length) {
    RtInt size = (RtInt)rt_element_size(ir_kind(type));
    return length < 0 || length > interp_runtime(machine)->memory_left / size ? 0 : length * size;
}

// Roughly how many bytes the instruction is about to go through.
static RtInt work_of(const Machine *machine, const Instr *instr) {
    if (instr->count == 0)
        return 0;
    const Instr *first = instr->args[0];
    RtInt work = 0;
    switch (instr->op) {
    case OP_NEW:
        return work_of_filling(machine, instr->type, interp_operand(machine, first).integer);
    case OP_FIT:
    case OP_GROW:
        work =
            work_of_filling(machine, instr->type, interp_operand(machine, instr->args[1]).integer) -
            bytes_of_operand(machine, first);
        return work > 0 ? work : 0;
    case OP_COPY:
    case OP_ASSIGN:
    case OP_FORMAT:
    case OP_CONVERT: return bytes_of_operand(machine, first);
    case OP_CONCAT: {
        const RtString *head = first->type == IR_STR ? interp_operand(machine, first).string : NULL;
        bool appends_in_place = head && head->references == 1;
        for (uint32_t i = appends_in_place; i < instr->count; i++)
            if (instr->args[i]->type == IR_STR)
                work += bytes_of_operand(machine, instr->args[i]);
        return work;
    }
    default: return ir_is_comparison(instr) ? bytes_of_operand(machine, first) : 0;
    }
}

static void observe(void *context, const Machine *machine, const Instr *instr) {
    Sandbox *sandbox = context;
    const SandboxOptions *options = &sandbox->options;
    if (sandbox->has_printed)
        rt_flush(RT_AT(interp_runtime(machine), (int)sandbox->print_site, 0));
    sandbox->has_printed =
        instr->op == OP_PRINT || (ir_reads_input(instr) && options->setup.run.echoes);
    if (sandbox->has_printed)
        sandbox->print_site = instr->site;
    if (instr->op == OP_MARK && options->on_mark)
        options->on_mark(options->context, sandbox, machine, instr);
    if (instr->op == OP_MARK || instr->op == OP_RETAIN || instr->op == OP_RELEASE)
        return;
    if (options->bounds.instructions &&
        sandbox->result.instructions == options->bounds.instructions)
        end_run(sandbox, SANDBOX_TOO_MANY_INSTRUCTIONS);
    sandbox->result.instructions++;
    sandbox->result.checks += ir_is_check(instr);
    if (options->bounds.work)
        charge(sandbox, (uint64_t)work_of(machine, instr));
}

static void run_until_it_ends(void *context) {
    Sandbox *sandbox = context;
    const SandboxSetup *setup = &sandbox->options.setup;
    RtHost host = {.context = sandbox,
                   .read = read_input,
                   .write = capture_output,
                   .report = capture_report,
                   .failed = note_failure,
                   .resize = resize_memory,
                   .stop = stop_run,
                   .color = setup->run.color == RT_COLOR_ALWAYS,
                   .locale = setup->run.locale,
                   .argument_count = setup->argument_count,
                   .arguments = setup->arguments};
    InterpOptions options = {setup->run, setup->time_is_up, {observe, sandbox}};
    sandbox->result.status = interp_run(sandbox->module, host, options);
}

SandboxResult sandbox_run(Arena *arena, const Module *module, SandboxOptions options) {
    Sandbox sandbox = {.arena = arena,
                       .module = module,
                       .options = options,
                       .result = {.output.arena = arena, .failure.report.arena = arena}};
    Allocation *ring = &sandbox.allocations;
    *ring = (Allocation){ring, ring};
    if (options.setup.run.locale == RT_LOCALE_AUTO)
        sandbox.options.setup.run.locale = RT_LOCALE_EN;
    call_with_escape(&sandbox.exit, run_until_it_ends, &sandbox);
    for (Allocation *each = ring->next, *next; each != ring; each = next) {
        next = each->next;
        free(each);
    }
    return sandbox.result;
}

uint32_t sandbox_line_of_output(const SandboxResult *result, Source *source, size_t offset) {
    if (offset >= result->output.length)
        return 0;
    uint32_t low = 0, high = result->printings.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(result->printings.items[middle].offset <= offset ? &low : &high) = middle;
    }
    return source_line_of(source, result->printings.items[low].span.start);
}

const SandboxResult *sandbox_so_far(const Sandbox *sandbox) {
    return &sandbox->result;
}

void sandbox_stop(Sandbox *sandbox) {
    end_run(sandbox, SANDBOX_STOPPED);
}
