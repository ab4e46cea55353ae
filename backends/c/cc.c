#include "backends/c/cc.h"

#include "core/os/child.h"
#include "core/os/exec.h"
#include "core/os/path.h"
#include "core/os/self.h"

#include <inttypes.h>
#include <strings.h>

static const char *const usual[] = {"cc", "gcc", "clang", "tcc"};

static Cc find_named(Arena *arena, const char *name) {
    static const char blanks[] = " \t";
    Cc cc = {.name = name};
    const char *path = path_find_program(arena, name), *rest = "";
    if (!path) {
        const char *first = name + strspn(name, blanks);
        rest = first + strcspn(first, blanks);
        path = path_find_program(arena, arena_copy(arena, first, (size_t)(rest - first)));
    }
    if (!path)
        return cc;
    VEC_PUSH(arena, cc.words, path);
    for (rest += strspn(rest, blanks); *rest; rest += strspn(rest, blanks)) {
        size_t length = strcspn(rest, blanks);
        VEC_PUSH(arena, cc.words, arena_copy(arena, rest, length));
        rest += length;
    }
    return cc;
}

Cc cc_find(Arena *arena, const char *asked) {
    asked = asked ? asked : self_variable(arena, "CC");
    if (asked && *asked) {
        Cc cc = find_named(arena, asked);
        cc.was_asked_for = true;
        return cc;
    }
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        Cc cc = find_named(arena, usual[i]);
        if (cc.words.count > 0)
            return cc;
    }
    return (Cc){.name = usual[0]};
}

static const char *last_part(const char *path) {
    for (const char *slash; (slash = strpbrk(path, "/\\"));)
        path = slash + 1;
    return path;
}

static bool is_launcher(Arena *arena, const char *path) {
    static const char *const launchers[] = {"ccache", "sccache", "distcc", "icecc"};
    const char *file = path_resolve(arena, path);
    for (size_t i = 0; file && i < COUNT_OF(launchers); i++)
        if (strcasecmp(last_part(file), string_format(arena, "%s%s", launchers[i], exec_suffix)) ==
            0)
            return true;
    return false;
}

// A link called `gcc` to ccache runs the first `gcc` on the PATH that is no such link.
static PathInfo real_compiler(Arena *arena, const char *path) {
    const char *folders = is_launcher(arena, path) ? self_variable(arena, "PATH") : NULL;
    while (folders && *folders) {
        int length = (int)strcspn(folders, path_list_separator);
        const char *other = path_find_program(
            arena, string_format(arena, "%.*s/%s", length, folders, last_part(path)));
        if (other && !is_launcher(arena, other))
            return path_info(other);
        folders += length + (folders[length] != '\0');
    }
    return path_info(path);
}

bool cc_find_next(Arena *arena, Cc *cc) {
    PathInfo files[COUNT_OF(usual)];
    bool is_later = false;
    for (size_t i = 0; i < COUNT_OF(usual) && !cc->was_asked_for; i++) {
        Cc other = find_named(arena, usual[i]);
        bool is_new = other.words.count > 0;
        files[i] =
            is_new ? real_compiler(arena, other.words.items[0]) : (PathInfo){.kind = PATH_MISSING};
        for (size_t earlier = 0; earlier < i; earlier++)  // `cc` is most often a link to another.
            is_new = is_new && !path_is_same(files[earlier], files[i]);
        if (is_later && is_new) {
            *cc = other;
            return true;
        }
        is_later = is_later || string_equal(usual[i], cc->name);
    }
    return false;
}

static const char *const search_variables[] = {"CPATH",           "C_INCLUDE_PATH", "LIBRARY_PATH",
                                               "GCC_EXEC_PREFIX", "COMPILER_PATH",  "LD_RUN_PATH"};

void cc_write_identity(const Cc *cc, Text *out) {
    VEC_EACH (const char *, word, cc->words) {
        text_bytes(out, word, strlen(word) + 1);
        // After a launcher, as in "ccache gcc", the compiler is a later word.
        const char *program = word[0] == '-' ? NULL : path_find_program(out->arena, word);
        PathInfo info =
            program ? real_compiler(out->arena, program) : (PathInfo){.kind = PATH_MISSING};
        if (info.kind != PATH_MISSING)
            text_format(out, "%" PRIu64 " %" PRIu64 " %" PRId64 " %" PRId64 "\n", info.number,
                        info.size, info.modified, info.changed);
    }
    for (size_t i = 0; i < COUNT_OF(search_variables); i++) {
        const char *value = self_variable(out->arena, search_variables[i]);
        text_add(out, value ? value : "");
        text_char(out, '\0');
    }
}

bool cc_is(Arena *arena, const Cc *cc, const char *path, long long size) {
    return cc->words.count == 1 && path_info(path).size == (uint64_t)size &&
           path_is_same(real_compiler(arena, cc->words.items[0]), real_compiler(arena, path));
}

CcOutcome cc_run(Arena *arena, const Cc *cc, const char *const *arguments, const char *folder,
                 const Interrupts *interrupts) {
    VEC(const char *) words = {0};
    VEC_EACH (const char *, word, cc->words)
        VEC_PUSH(arena, words, word);
    do
        VEC_PUSH(arena, words, *arguments);
    while (*arguments++);

    Child child = child_run(arena, words.items, folder, interrupts);
    return (CcOutcome){child.succeeded, child.error, child.signal, child.output};
}
