// gcov saves its counts in `exit`, which educ and its programs often skip. The linker's --wrap
// sends their other ways out through here.
#include <fcntl.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

// NOLINTBEGIN(*-reserved-identifier,cert-dcl*,readability-identifier-naming): given names.
void __gcov_dump(void);
void __real__exit(int status);
int __real_execv(const char *path, char *const *arguments);

// Some tests run as another user, or limit the size of files. Their counts are lost, but gcov must
// neither say so nor cut short the counts that it has.
__attribute__((destructor)) static void save_counts(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        setenv("GCOV_PREFIX", "/dev/null", 1);
    int errors = dup(STDERR_FILENO), nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDERR_FILENO);
    __gcov_dump();
    dup2(errors, STDERR_FILENO);
    close(errors);
    close(nowhere);
}

void __wrap__exit(int status) {
    save_counts();
    __real__exit(status);
}

int __wrap_execv(const char *path, char *const *arguments) {
    save_counts();
    return __real_execv(path, arguments);
}
// NOLINTEND(*-reserved-identifier,cert-dcl*,readability-identifier-naming)
