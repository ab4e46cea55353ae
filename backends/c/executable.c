#include "backends/c/executable.h"

#include "backends/c/embedded.h"
#include "backends/c/shortcuts.h"
#include "core/os/exec.h"
#include "core/os/folder.h"
#include "core/version.h"

#include <errno.h>
#include <stdint.h>

// gcc, clang and tcc all accept these. A fused multiply-add would round differently from the
// constant folder, and from other machines.
#define COMMON_FLAGS "-ffp-contract=off", "-pipe"

// The runtime is compiled once, so it is always optimised. tools/make/prebuild.sh has these too.
#define RUNTIME_FLAGS "-std=c11", COMMON_FLAGS, "-O2", "-c"

// In C99 a loop may run for ever, so clang's loops are spared the effect that emit.c would add.
#define PROGRAM_FLAGS "-std=c99", COMMON_FLAGS

typedef struct BuildJob {
    const Toolchain *toolchain;
    Interrupts interrupts;
    const char *folder;
    CcTraits traits;
    Build build;
} BuildJob;

static Text begin_key(const Toolchain *toolchain, const char *kind) {
    Text key = {.arena = toolchain->arena};
    text_format(&key, "%s %s %s\n", kind, educ_version, educ_build_id);
    cc_write_identity(&toolchain->cc, &key);
    return key;
}

Text c_begin_key(const Toolchain *toolchain) {
    return begin_key(toolchain, "program");
}

static bool fail(BuildJob *job, Say problem, const char *log) {
    job->build = (Build){.failed = true, .problem = problem, .log = log};
    return false;
}

static const char *path_of(const BuildJob *job, const char *name) {
    return string_format(job->toolchain->arena, "%s/%s", job->folder, name);
}

static bool put_file(BuildJob *job, const char *name, Bytes bytes) {
    const char *path = path_of(job, name);
    int error = file_write(path, bytes, 0600);
    return !error ||
           fail(job, SAY(MSG_CANNOT_WRITE, path, file_error_text(error, job->toolchain->locale)),
                NULL);
}

// Runs the C compiler, and reads the file that it should have made.
static bool make_file(BuildJob *job, const char *const *given, const char *path, Bytes *made) {
    const Toolchain *toolchain = job->toolchain;
    Arena *arena = toolchain->arena;
    const char *name = toolchain->cc.name;
    Arguments arguments = {0};
    add_arguments(arena, &arguments, given);
    if (job->traits.is_for_i386)  // The x87 would keep more digits than a float has.
        add_arguments(arena, &arguments, (const char *[]){"-msse2", "-mfpmath=sse", NULL});
    VEC_PUSH(arena, arguments, NULL);
    CcOutcome outcome =
        cc_run(arena, &toolchain->cc, arguments.items, job->folder, &job->interrupts);
    if (outcome.error == EINTR)
        return fail(job, SAY(MSG_INTERRUPTED), NULL);
    if (outcome.error)
        return fail(job,
                    SAY(MSG_CANNOT_START, name, file_error_text(outcome.error, toolchain->locale)),
                    NULL);
    if (outcome.signal)
        return fail(job,
                    SAY(MSG_C_COMPILER_KILLED, name, string_format(arena, "%d", outcome.signal)),
                    outcome.log);
    if (!outcome.succeeded || file_read(arena, path, INT32_MAX, made) != 0 || made->size == 0)
        return fail(job, SAY(MSG_C_COMPILER_BROKEN, name), outcome.log);
    job->build = (Build){0};
    return true;
}

static bool was_refused(const BuildJob *job) {
    return job->build.failed && job->build.problem.message == MSG_C_COMPILER_BROKEN;
}

static void remember_traits(const BuildJob *job) {
    Text key = begin_key(job->toolchain, "traits");
    cache_store(&job->toolchain->cache, bytes_of_text(&key),
                (Bytes){(const char *)&job->traits, sizeof job->traits}, bytes_of_string(""));
}

static bool learn_traits(BuildJob *job) {
    const Toolchain *toolchain = job->toolchain;
    Text key = begin_key(toolchain, "traits");
    Bytes known = cache_find(&toolchain->cache, bytes_of_text(&key)).content, macros;
    if (known.size == sizeof job->traits) {
        memcpy(&job->traits, known.data, known.size);
        return true;
    }
    const char *path = path_of(job, "macros.txt");
    const char *arguments[] = {"-dM", "-E", path_of(job, "empty.c"), "-o", path, NULL};
    if (!put_file(job, "empty.c", bytes_of_string("\n")) ||
        !make_file(job, arguments, path, &macros))
        return was_refused(job);  // It may still compile.
    job->traits = traits_of(toolchain->arena, &toolchain->cc, macros.data);
    remember_traits(job);
    return true;
}

// Puts runtime.o in the workspace. It is a copy, which no other run can evict from under the
// linker.
static bool provide_runtime(BuildJob *job) {
    if (job->traits.made_prebuilt_runtime)
        return put_file(job, "runtime.o", (Bytes){c_prebuilt_runtime, c_prebuilt_size});
    const Cache *cache = &job->toolchain->cache;
    Text key_text = begin_key(job->toolchain, "runtime");
    Bytes key = bytes_of_text(&key_text);
    CacheEntry entry = cache_find(cache, key);
    int lock = -1;
    if (!entry.path) {
        lock = cache_lock(cache, &job->interrupts);
        entry = cache_find(cache, key);  // Another run may have been building it.
    }
    bool provided;
    if (entry.path) {
        provided = put_file(job, "runtime.o", entry.content);
    } else {
        const char *object = path_of(job, "runtime.o");
        const char *arguments[] = {RUNTIME_FLAGS, path_of(job, "runtime.c"), "-o", object, NULL};
        provided = put_file(job, "runtime.c", bytes_of_string(c_runtime)) &&
                   make_file(job, arguments, object, &entry.content);
        if (provided)
            cache_store(cache, key, entry.content, bytes_of_string(""));
    }
    cache_unlock(lock);
    return provided;
}

static bool link_program(BuildJob *job, Bytes source, int level, bool quickly, Bytes *made) {
    Arena *arena = job->toolchain->arena;
    const char *executable = string_format(arena, "%s/program%s", job->folder, exec_suffix);
    const char *optimisation = string_format(arena, "-O%d", level);
    Arguments arguments = {0};
    add_arguments(arena, &arguments,
                  (const char *[]){PROGRAM_FLAGS, optimisation, path_of(job, "program.c"),
                                   path_of(job, "runtime.o"), "-o", executable, NULL});
    add_arguments(arena, &arguments, exec_link_flags);
    if (quickly)
        add_shortcuts(arena, &arguments, &job->toolchain->cc, job->traits, level);
    VEC_PUSH(arena, arguments, NULL);
    return put_file(job, "program.c", source) && make_file(job, arguments.items, executable, made);
}

// Tells what the compiler can never do from what went wrong with one program, or one time.
static bool link_trivial_program(BuildJob *job, int level, bool quickly) {
    Bytes source = bytes_of_string("int main(void) { return 0; }\n"), made;
    return link_program(job, source, level, quickly, &made);
}

// The program has failed with the shortcuts and been built without, which may have been chance.
static void suspect_shortcuts(BuildJob *job, int level) {
    link_trivial_program(job, level, true);
    if (was_refused(job)) {
        job->traits.refuses_shortcuts = true;
        remember_traits(job);
    }
    if (c_compiler_failed(job->build))
        job->build = (Build){0};
}

static bool build_program(BuildJob *job, CProgram program, int level, Bytes *made) {
    Bytes source = {program.text, program.length};
    level = program.is_huge ? 0 : level;
    link_program(job, source, level, true, made);
    if (was_refused(job) && link_trivial_program(job, 0, false)) {
        if (link_program(job, source, level, false, made))
            suspect_shortcuts(job, level);
        else if (was_refused(job))
            job->build.problem.message = MSG_C_REJECTED;
    }
    return !job->build.failed;
}

bool c_compiler_failed(Build build) {
    Message message = build.problem.message;
    return build.failed && (message == MSG_C_COMPILER_BROKEN || message == MSG_C_COMPILER_KILLED ||
                            message == MSG_CANNOT_START || message == MSG_NO_ASSEMBLY);
}

Build c_build(const Toolchain *toolchain, CProgram program, int level, Bytes key, Bytes note) {
    BuildJob job = {toolchain, interrupts_hold(), .folder = NULL};
    job.folder = cache_new_workspace(&toolchain->cache);
    Bytes made = {0};
    if (!job.folder)
        fail(&job, SAY(MSG_NO_WORKSPACE), NULL);
    else if (learn_traits(&job) && provide_runtime(&job) &&
             build_program(&job, program, level, &made))
        job.build.executable = cache_store(&toolchain->cache, key, made, note);
    if (job.folder)
        folder_remove(job.folder);
    interrupts_release(&job.interrupts);
    return job.build;
}

static void make_assembly(BuildJob *job, CProgram program, int level, Bytes *assembly) {
    const char *path = path_of(job, "program.s");
    const char *optimisation =
        string_format(job->toolchain->arena, "-O%d", program.is_huge ? 0 : level);
    const char *arguments[] = {PROGRAM_FLAGS, optimisation, "-g1", "-S", path_of(job, "program.c"),
                               "-o",          path,         NULL};
    bool is_made = put_file(job, "program.c", (Bytes){program.text, program.length}) &&
                   make_file(job, arguments, path, assembly);
    if (was_refused(job) || (is_made && strlen(assembly->data) != assembly->size))
        fail(job, SAY(MSG_NO_ASSEMBLY, job->toolchain->cc.name), job->build.log);
}

Build c_assembly(const Toolchain *toolchain, CProgram program, int level, Bytes *assembly) {
    BuildJob job = {toolchain, interrupts_hold(), .folder = NULL};
    job.folder = cache_new_workspace(&toolchain->cache);
    if (job.folder) {
        if (learn_traits(&job))
            make_assembly(&job, program, level, assembly);
        folder_remove(job.folder);
    } else {
        fail(&job, SAY(MSG_NO_WORKSPACE), NULL);
    }
    interrupts_release(&job.interrupts);
    return job.build;
}

// Runs a copy that is deleted as soon as it has started.
static int exec_copy(const Cache *place, Bytes content, char *const *arguments) {
    Interrupts interrupts = interrupts_hold();
    const char *folder = cache_new_workspace(place);
    int error = EACCES;
    if (folder) {
        const char *path = string_format(place->arena, "%s/program%s", folder, exec_suffix);
        error = file_write(path, content, 0700);
        if (!error)
            error = exec_and_remove(path, arguments, folder, &interrupts);
        folder_remove(folder);
    }
    interrupts_release(&interrupts);
    return error;
}

int c_exec(const Toolchain *toolchain, CacheEntry executable, char *const *arguments) {
    if (executable.path)
        exec_program(executable.path, arguments);
    // It was not cached, or has just been evicted, or the cache's disk allows no programs.
    return exec_copy(&(Cache){.arena = toolchain->arena}, executable.content, arguments);
}
