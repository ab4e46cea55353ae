// educ FILE: compiles through the C compiler and runs or, with -o, only compiles. Or interprets.
//
// A program that has not changed is not even decoded: the cache has its executable and its
// warnings.
#include "backends/c/emit_in_place.h"
#include "backends/c/executable.h"
#include "backends/c/size.h"
#include "backends/interp/run_in_place.h"
#include "core/os/exec.h"
#include "core/os/path.h"
#include "core/os/self.h"
#include "core/os/stack.h"
#include "runtime/process.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"

#include <strings.h>

// All that the executable or the text of the warnings depends on.
static Bytes program_key(const Input *input, const Toolchain *toolchain) {
    const Call *call = input->call;
    Text key = c_begin_key(toolchain);
    text_format(&key, "%s %d %d %d %zu %zu %s", input->language->id, (int)call_locale(call),
                call_has_color(call), call->compile.verifies_passes, call->settings.length,
                strlen(input->name), input->name);
    if (call->settings.length > 0)
        text_bytes(&key, call->settings.bytes, call->settings.length);
    text_bytes(&key, input->bytes.data, input->bytes.size);
    return bytes_of_text(&key);
}

// A run that is being timed builds anew.
static CacheEntry find_built(const Call *call, const Toolchain *toolchain, Bytes key) {
    return call->stopwatch ? (CacheEntry){0} : cache_find(&toolchain->cache, key);
}

typedef struct Emission {
    const Input *input;
    CProgram program;
} Emission;

static void emit_c(void *context) {
    Emission *emission = context;
    emission->program =
        c_emit_in_place(emission->input->compilation->module, emission->input->call->run);
}

// The C compiler may quote the program's source, so its words are made as harmless as ours.
static void show_log(const Call *call, const char *log) {
    Text text = {.arena = call->arena};
    for (size_t length; log && *log; log += length + (log[length] == '\n')) {
        length = strcspn(log, "\n");
        Say line = SAY(MSG_VERBATIM, arena_copy(call->arena, log, length));
        if (call->run.json)
            remark(call, line);
        else
            text_format(&text, "  | %s\n", call_phrase(call, line));
    }
    print_to_stderr(bytes_of_text(&text));
}

// The compiler has met with `failure`, which stands unless another on the PATH does better.
static Build try_other_compilers(const Input *input, Toolchain toolchain, CProgram program,
                                 Build failure) {
    Build build = failure;
    while (c_compiler_failed(build) && cc_find_next(toolchain.arena, &toolchain.cc)) {
        Bytes key = program_key(input, &toolchain);
        build = (Build){.executable = find_built(input->call, &toolchain, key)};
        if (!build.executable.path)
            build = c_build(&toolchain, program, input->call->level, key, input->diagnostics);
    }
    return c_compiler_failed(build) ? failure : build;
}

static Build compile(Input *input, const Toolchain *toolchain, Bytes key) {
    const Call *call = input->call;
    if (toolchain->cc.words.count == 0)
        return (Build){.failed = true, .problem = SAY(MSG_NO_C_COMPILER, toolchain->cc.name)};

    Emission emission = {.input = input};
    call_on_deep_stack(emit_c, &emission);
    stopwatch_lap(call->stopwatch, MSG_TIME_EMIT_C);
    Build build = c_build(toolchain, emission.program, call->level, key, input->diagnostics);
    if (build.failed)
        build = try_other_compilers(input, *toolchain, emission.program, build);
    stopwatch_lap(call->stopwatch, MSG_TIME_CC);
    return build;
}

// The program takes educ's place, so its streams, its signals and its status need no relaying.
// Returns only if it cannot, with the reason.
static Say start(const Input *input, const Toolchain *toolchain, CacheEntry executable) {
    const Call *call = input->call;
    Words words = {0};
    VEC_PUSH(call->arena, words, input->name);
    VEC_EACH (const char *, argument, call->arguments)
        VEC_PUSH(call->arena, words, argument);
    VEC_PUSH(call->arena, words, NULL);
    stopwatch_report(call->stopwatch, call_locale(call));
    int error = c_exec(toolchain, executable, (char *const *)words.items);
    return SAY(MSG_CANNOT_START_COMPILED, file_error_text(error, call_locale(call)));
}

// `reason` says why the interpreter stands in for the C compiler, if it does.
static Status interpret(Input *input, const Say *reason) {
    const Call *call = input->call;
    if (reason)
        remark(call, *reason);
    stopwatch_report(call->stopwatch, call_locale(call));
    RtHost host = rt_process_host(&call->run, (int)call->arguments.count,
                                  (char *const *)call->arguments.items);
    InterpOptions options = {.run = call->run, .time_is_up = &rt_time_is_up};
    return (Status)interp_run_in_place(input->compilation->module, host, options);
}

static Status compile_and_interpret(Input *input, const Say *reason) {
    Status status = input_compile(input, STAGE_OPTIMISED);
    return status ? status : interpret(input, reason);
}

// Whether the machine is at fault, and not educ or the user.
static bool is_an_obstacle(Say problem) {
    return problem.message != MSG_C_REJECTED && problem.message != MSG_INTERRUPTED;
}

// The emitter has used the module up, so it is made again. Its warnings have been shown.
static Status interpret_after_all(Input *input, const Cc *cc, Say problem) {
    if (problem.message == MSG_C_COMPILER_BROKEN)
        problem = SAY(MSG_C_COMPILER_USELESS, cc->name);
    compilation_free(input->compilation);
    input->compilation = NULL;
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    if (!input_advance(input, STAGE_OPTIMISED))
        return input_report(input);
    return interpret(input, &SAY(MSG_INTERPRETING_BECAUSE, call_phrase(input->call, problem)));
}

static Status run(Input *input) {
    const Call *call = input->call;
    if (call->backend == BACKEND_INTERP)
        return compile_and_interpret(input, NULL);
    Arena *arena = &input->arena;
    Cc cc = cc_find(arena, call->cc);
    bool may_interpret = call->backend == BACKEND_AUTO && !call->cc && !call->output;
    if (cc.words.count == 0 && may_interpret) {
        bool is_missed = exec_compiler_is_usual || self_variable(arena, "CC");
        return compile_and_interpret(input,
                                     is_missed ? &SAY(MSG_INTERPRETING_INSTEAD, cc.name) : NULL);
    }

    Toolchain toolchain = {arena, cc, cache_open(arena), call_locale(call)};
    Bytes key = program_key(input, &toolchain);
    CacheEntry executable = find_built(call, &toolchain, key);
    Status status = executable.path ? STATUS_OK : input_compile(input, STAGE_OPTIMISED);
    if (status != STATUS_OK)
        return status;
    if (executable.path)
        print_to_stderr(executable.note);
    else if (may_interpret && c_measure(input->compilation->module) == C_ENORMOUS)
        return interpret(input, &SAY(MSG_INTERPRETING_LARGE));
    Build build =
        executable.path ? (Build){.executable = executable} : compile(input, &toolchain, key);
    if (!build.failed && call->output)
        return output_write(call, build.executable.content, MODE_EXECUTABLE);

    Say problem = build.failed ? build.problem : start(input, &toolchain, build.executable);
    if (may_interpret && is_an_obstacle(problem))
        return interpret_after_all(input, &cc, problem);
    status = complain(call, problem);
    show_log(call, build.log);
    return status;
}

// Some systems run a file only if it has their extension. The `.2` of `ex1.2` will not do.
static const char *executable_name(Arena *arena, const char *output) {
    if (!output || string_equal(output, "-") || path_info(output).kind == PATH_SPECIAL)
        return output;
    const char *dot = strrchr(output, '.');
    bool has_it = dot && strcasecmp(dot, exec_suffix) == 0;
    return has_it ? output : string_format(arena, "%s%s", output, exec_suffix);
}

Status command_run(const Call *call) {
    if (call->output && call->backend == BACKEND_INTERP)
        return complain(call, SAY(MSG_FLAGS_CLASH, "-o", "--backend=interp"));
    Call named = *call;
    named.output = executable_name(call->arena, call->output);
    Status status = output_check(&named);
    return status ? status : with_input(&named, call->files.items[0], run);
}
