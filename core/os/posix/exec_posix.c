#include "core/os/exec.h"

#include "core/os/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

const bool exec_compiler_is_usual = true;
const char exec_suffix[] = "";
const char *const exec_link_flags[] = {"-pthread", "-lm", NULL};

int exec_program(const char *path, char *const *arguments) {
    execv(path, arguments);
    return errno;
}

// Not every system can run a file that is already deleted, so a child stays behind to delete it.
// It keeps the interrupts held, and waits on a pipe that the exec closes.
static _Noreturn void sweep(const int ends[2], const char *folder) {
    close(ends[1]);
    for (char byte; read(ends[0], &byte, 1) < 0 && errno == EINTR;)
        continue;
    folder_remove(folder);
    _exit(0);
}

int exec_and_remove(const char *path, char *const *arguments, const char *folder,
                    const Interrupts *interrupts) {
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    pid_t sweeper = fork();
    if (sweeper == 0)
        sweep(ends, folder);
    if (sweeper > 0) {
        interrupts_release(interrupts);
        execv(path, arguments);
    }
    int error = errno;
    close(ends[0]);
    close(ends[1]);
    if (sweeper > 0)
        waitpid(sweeper, NULL, 0);
    return error;
}
