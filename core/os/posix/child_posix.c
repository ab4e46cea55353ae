#include "core/os/child.h"

#include "core/os/clock.h"
#include "core/os/posix/signal_mask.h"
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum {
    LONGEST_OUTPUT = 4096,
    PATIENCE_MS = 20,  // How soon an interrupt is noticed. The child's end is noticed at once.
    DYING_MS = 1000,
};

static char *const *environment_with_tmpdir(Arena *arena, const char *folder) {
    VEC(const char *) variables = {0};
    for (char **variable = environ; variable && *variable; variable++)
        if (strncmp(*variable, "TMPDIR=", strlen("TMPDIR=")) != 0)
            VEC_PUSH(arena, variables, *variable);
    VEC_PUSH(arena, variables, string_format(arena, "TMPDIR=%s", folder));
    VEC_PUSH(arena, variables, NULL);
    return (char *const *)variables.items;
}

// The child leads a new process group, so that one signal reaches its own children too.
static int spawn(pid_t *pid, const char *const *words, char *const *environment, int output,
                 const Interrupts *interrupts) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    sigset_t mask = signal_mask_before(interrupts);
    posix_spawnattr_setsigmask(&attributes, &mask);
    int error =
        posix_spawn(pid, words[0], &actions, &attributes, (char *const *)words, environment);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

typedef enum Heard { HEARD_NOTHING, HEARD_TEXT, HEARD_END } Heard;

// The pipe ends when the child and all of its children have.
static Heard listen_to(int stream, int milliseconds, Text *output) {
    if (poll(&(struct pollfd){.fd = stream, .events = POLLIN}, 1, milliseconds) <= 0)
        return HEARD_NOTHING;
    char bytes[LONGEST_OUTPUT];
    ssize_t count = read(stream, bytes, sizeof bytes);
    if (count <= 0)
        return count < 0 && errno == EINTR ? HEARD_NOTHING : HEARD_END;
    if (output->length < LONGEST_OUTPUT)
        text_bytes(output, bytes, (size_t)count);
    return HEARD_TEXT;
}

static bool has_ended(pid_t pid, Child *child, int options) {
    pid_t result;
    int status = 0;
    do
        result = waitpid(pid, &status, options);
    while (result < 0 && errno == EINTR);
    if (result < 0)
        child->error = errno;
    child->succeeded = result > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
    child->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return result != 0;
}

static void await(pid_t pid, int stream, const Interrupts *interrupts, double deadline,
                  Child *child, Text *output) {
    for (int quiet_ms = 0; !interrupts_pending(interrupts) && clock_milliseconds() < deadline;) {
        Heard heard = listen_to(stream, PATIENCE_MS, output);
        if (heard != HEARD_TEXT && has_ended(pid, child, WNOHANG))
            return;
        // It is a moment from its end, unless it has only closed its output.
        if (heard == HEARD_END) {
            clock_sleep(quiet_ms);
            quiet_ms = 1;
        }
    }
    kill(-pid, SIGKILL);
    has_ended(pid, child, 0);
    while (listen_to(stream, DYING_MS, output) == HEARD_TEXT)
        continue;
    child->error = interrupts_pending(interrupts) ? EINTR : ETIMEDOUT;
}

static Child run_until(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, double deadline) {
    char *const *environment = environment_with_tmpdir(arena, folder);
    int ends[2];
    if (pipe(ends) != 0)
        return (Child){.error = errno, .output = ""};
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    // If whoever started us ignores SIGCHLD, the child's status would be thrown away.
    struct sigaction inherited;
    sigaction(SIGCHLD, NULL, &inherited);
    if (inherited.sa_handler == SIG_IGN)
        (void)signal(SIGCHLD, SIG_DFL);

    pid_t pid;
    Child child = {.error = spawn(&pid, words, environment, ends[1], interrupts)};
    close(ends[1]);
    Text output = {.arena = arena};
    if (!child.error)
        await(pid, ends[0], interrupts, deadline, &child, &output);
    close(ends[0]);
    sigaction(SIGCHLD, &inherited, NULL);
    child.output = text_string(&output);
    return child;
}

Child child_run(Arena *arena, const char *const *words, const char *folder,
                const Interrupts *interrupts) {
    return run_until(arena, words, folder, interrupts, INFINITY);
}

Child child_run_within(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, int milliseconds) {
    return run_until(arena, words, folder, interrupts, clock_milliseconds() + milliseconds);
}
