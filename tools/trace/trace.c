// Follows the marks of a run, keeping the frames and the scopes that the IR has lost.
#include "core/os/stack.h"
#include "tools/trace/recorder.h"

// The bounds on the run grow with the room for its recording.
enum { FORMAT_VERSION = 1, WORK_A_BYTE = 256, INSTRUCTIONS_A_BYTE = 8 };

static void drop_local(Recorder *r) {
    const Binding *binding = VEC_POP(r->locals);
    binding->known->binding = binding->outer;
    cJSON *event = event_new(r, "drop");
    event_number(r, event, binding->known->index);
    event_value(r, event, binding->value);
}

// The top frame's latest variable, or null.
static const Binding *last_local(const Recorder *r) {
    const Binding *last = r->locals.count > 0 ? VEC_LAST(r->locals) : NULL;
    return last && last->depth == r->frames.count ? last : NULL;
}

static void leave_scopes(Recorder *r, uint32_t offset) {
    for (const Binding *last;
         (last = last_local(r)) && (offset < last->scope.start || offset >= last->scope.end);)
        drop_local(r);
}

// The step in hand is over. The next takes events from now on, even before it has a place.
static void end_step(Recorder *r, const Text *output, bool is_last) {
    record_output(r, output, is_last);
    if (!r->place)
        return;
    cJSON_AddItemToArray(r->steps.items, r->step);
    r->steps.count++;
    r->step = json_array(r->arena, NULL, NULL);
    json_number(r->arena, r->step, NULL, 0);
    r->place = NULL;
}

static void begin_step(Recorder *r, Sandbox *sandbox, const Mark *place) {
    end_step(r, &sandbox_so_far(sandbox)->output, false);
    if (r->steps.count == r->options.steps || r->size > r->options.bytes) {
        r->stopped_by = r->size > r->options.bytes ? "size" : "steps";
        sandbox_stop(sandbox);
    }
    r->place = place;
    cJSON_SetNumberHelper(r->step->child, known_place(r, place)->index);
    r->size += strlen(",[00]");
    r->loans.count = 0;
}

static void enter(Recorder *r, const Function *function) {
    Frame frame = {known_function(r, function)->index, r->place};
    VEC_PUSH(r->arena, r->frames, frame);
    event_number(r, event_new(r, "call"), frame.function);
}

static void resume(Recorder *r, Sandbox *sandbox) {
    begin_step(r, sandbox, VEC_LAST(r->frames).call);
    while (last_local(r))
        drop_local(r);
    event_number(r, event_new(r, "leave"), VEC_POP(r->frames).function);
}

// Null if the variable is not in scope.
static Binding *binding_of(Recorder *r, const Variable *variable) {
    Binding *binding = known_variable(r, variable)->binding;
    bool is_global = variable->storage == STORAGE_GLOBAL;
    return binding && (is_global || binding->depth == r->frames.count) ? binding : NULL;
}

static Binding *bind(Recorder *r, const Mark *write) {
    Known *known = known_variable(r, write->variable);
    bool ends_with_block = r->compilation->options.language->rules.scope == SCOPE_BLOCK;
    Binding *binding = NEW(r->arena, Binding);
    *binding = (Binding){.known = known,
                         .outer = known->binding,
                         .scope = ends_with_block ? write->span : (Span){0, UINT32_MAX}};
    known->binding = binding;
    if (write->variable->storage != STORAGE_GLOBAL) {
        binding->depth = r->frames.count;
        VEC_PUSH(r->arena, r->locals, binding);
    }
    return binding;
}

// Only parameters are written while there are loans, so equal storage is one array.
static Value value_written(Recorder *r, IrType type, Cell cell) {
    VEC_EACH (Loan, loan, r->loans)
        if (ir_is_array(type) && loan.storage == cell.array)
            return (Value){.array = loan.array};
    return record_value(r, type, cell);
}

static void write_variable(Recorder *r, const Mark *write, IrType type, Cell cell) {
    Value value = value_written(r, type, cell);
    Binding *old = binding_of(r, write->variable), *binding = old ? old : bind(r, write);
    cJSON *event = event_new(r, old ? "set" : "new");
    event_number(r, event, binding->known->index);
    event_value(r, event, value);
    if (old)
        event_value(r, event, old->value);
    binding->value = value;
}

// A variable may be used though the branch that declares it has not run. It appears then.
static void follow_array(Recorder *r, const Machine *machine, const Instr *instr) {
    const Mark *mark = instr->mark;
    IrType type = instr->args[0]->type;
    Cell cell = interp_operand(machine, instr->args[0]);
    const Binding *binding = binding_of(r, mark->variable);
    if (mark->kind == MARK_LEND) {
        if (binding)
            VEC_PUSH(r->arena, r->loans, (Loan){cell.array, binding->value.array});
    } else if (!binding) {
        write_variable(r, mark, type, cell);
    } else if (mark->kind == MARK_ELEMENT) {
        record_element(r, binding->value.array, type, cell.array,
                       interp_operand(machine, instr->args[1]).integer);
    } else {
        record_elements(r, binding->value.array, type, cell.array);
    }
}

static void follow_mark(void *context, Sandbox *sandbox, const Machine *machine,
                        const Instr *instr) {
    Recorder *r = context;
    const Mark *mark = instr->mark;
    IrType type = instr->count > 0 ? instr->args[0]->type : IR_VOID;
    Cell cell = instr->count > 0 ? interp_operand(machine, instr->args[0]) : (Cell){0};
    switch (mark->kind) {
    case MARK_STEP:
        begin_step(r, sandbox, mark);
        leave_scopes(r, mark->span.start);
        break;
    case MARK_START: end_step(r, &sandbox_so_far(sandbox)->output, false); break;
    case MARK_ENTER: enter(r, mark->function); break;
    case MARK_RESUME: resume(r, sandbox); break;
    case MARK_WRITE: write_variable(r, mark, type, cell); break;
    case MARK_ELEMENT:
    case MARK_ELEMENTS:
    case MARK_LEND: follow_array(r, machine, instr); break;
    case MARK_OUTCOME:
        json_bool(r->arena, event_new(r, "test"), NULL, cell.integer);
        r->size += strlen(",false");
        break;
    case MARK_READ:
    case MARK_RESULT: {
        Value value = record_value(r, type, cell);
        event_value(r, event_new(r, mark->kind == MARK_READ ? "read" : "result"), value);
        break;
    }
    }
}

ASSERT_ENUM_START(SANDBOX_EXITED, SANDBOX_FAILED);

static void add_end(Recorder *r, cJSON *document, const SandboxResult *run) {
    cJSON *end = json_object(r->arena, document, "end");
    if (r->stopped_by || run->end > SANDBOX_FAILED) {
        const char *bound = run->end == SANDBOX_TOO_MUCH_OUTPUT ? "size" : "work";
        json_string(r->arena, end, "kind", "stopped");
        json_string(r->arena, end, "reason", r->stopped_by ? r->stopped_by : bound);
        return;
    }
    json_string(r->arena, end, "kind", run->end == SANDBOX_FAILED ? "error" : "exit");
    json_number(r->arena, end, "status", run->status);
    if (run->end == SANDBOX_FAILED) {
        json_string(r->arena, end, "code", run->failure.code);
        json_string(r->arena, end, "message", run->failure.message);
        add_position(r, end, run->failure.span);
    }
}

static Trace record_run(Recorder *r, Module *module) {
    Trace trace = {.document = json_object(r->arena, NULL, NULL)};
    json_number(r->arena, trace.document, "version", FORMAT_VERSION);
    r->places.items = json_array(r->arena, trace.document, "places");
    r->functions.items = json_array(r->arena, trace.document, "functions");
    r->variables.items = json_array(r->arena, trace.document, "variables");
    r->steps.items = json_array(r->arena, trace.document, "steps");
    r->step = json_array(r->arena, NULL, NULL);
    json_number(r->arena, r->step, NULL, 0);
    r->style = module->style;

    uint64_t room = r->options.bytes;
    SandboxBounds bounds = {room * INSTRUCTIONS_A_BYTE, room * WORK_A_BYTE, r->options.bytes};
    trace.run = sandbox_run(&r->compilation->arena, module,
                            (SandboxOptions){r->options.setup, bounds, follow_mark, r});
    end_step(r, &trace.run.output, true);
    cJSON_Delete(r->step);
    add_end(r, trace.document, &trace.run);
    return trace;
}

typedef struct TraceJob {
    Compilation *compilation;
    TraceOptions options;
    Trace trace;
} TraceJob;

static void lower_and_record(void *context) {
    TraceJob *job = context;
    Compilation *compilation = job->compilation;
    LowerOptions lower = compilation->options.lower;
    lower.marks = true;
    Module *module = lower_program(compilation->program, compilation->options.language,
                                   &compilation->diagnostics, lower);
    Arena arena = {.exhausted = compilation->arena.exhausted};
    if (compilation->diagnostics.errors == 0)
        job->trace = record_run(
            &(Recorder){.arena = &arena, .compilation = compilation, .options = job->options},
            module);
    arena_free(&module->scratch);
    arena_free(&arena);
}

Trace trace_program(Compilation *compilation, TraceOptions options) {
    options.steps = options.steps ? options.steps : TRACE_USUAL_STEPS;
    options.bytes = options.bytes ? options.bytes : TRACE_USUAL_BYTES;
    TraceJob job = {.compilation = compilation, .options = options};
    call_on_deep_stack(lower_and_record, &job);
    return job.trace;
}
