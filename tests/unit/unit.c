// Runs the tests that registered themselves, and gives them what they share.
#include "tests/unit/unit.h"

#include "core/base/limits.h"
#include "core/os/file.h"
#include "frontends/builtin.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

static Arena arena_of_test, arena_of_runner;
Arena *const test_arena = &arena_of_test;

static SRunner *runner;

static void empty_test_arena(void) {
    arena_free(test_arena);
}

// A file's tests register one after another, so a new name means a new suite.
void unit_register(const char *file, const TTest *test, int rows) {
    static const char *current_file = "";
    static TCase *current_case;
    if (!runner)
        runner = srunner_create(NULL);
    if (!string_equal(file, current_file)) {
        const char *base = strrchr(file, '/') + 1;
        const char *name = arena_copy(&arena_of_runner, base, strcspn(base, "."));
        Suite *suite = suite_create(name);
        current_file = file;
        current_case = tcase_create(name);
        tcase_add_checked_fixture(current_case, NULL, empty_test_arena);
        tcase_set_timeout(current_case, 30);
        suite_add_tcase(suite, current_case);
        srunner_add_suite(runner, suite);
    }
    tcase_add_loop_test(current_case, test, 0, rows);
}

Source *test_source(const char *text) {
    return source_decode(test_arena, "test", text, strlen(text));
}

Diagnostics *test_diagnostics(const char *text) {
    Diagnostics *list = NEW(test_arena, Diagnostics);
    *list = (Diagnostics){.arena = test_arena, .source = test_source(text), .locale = RT_LOCALE_EN};
    return list;
}

const Language *test_language(const char *id) {
    for (const Language *const *language = builtin_languages; *language; language++)
        if (string_equal((*language)->id, id))
            return *language;
    ck_abort_msg("no language is called %s", id);
    abort();
}

const char *const *test_paths(const char *pattern) {
    glob_t found;
    ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "no file matches %s", pattern);
    const char **paths = NEW_ARRAY(test_arena, const char *, found.gl_pathc + 1);
    for (size_t i = 0; i < found.gl_pathc; i++)
        paths[i] = string_format(test_arena, "%s", found.gl_pathv[i]);
    globfree(&found);
    return paths;
}

const char *test_file(const char *path) {
    Bytes bytes;
    ck_assert_msg(file_read(test_arena, path, MAX_SOURCE_BYTES, &bytes) == 0, "%s", path);
    return bytes.data;
}

int main(void) {
    srunner_run_all(runner, CK_SILENT);
    int run = srunner_ntests_run(runner), failed = srunner_ntests_failed(runner);
    if (failed > 0)
        srunner_print(runner, CK_NORMAL);
    printf("%d passed, %d failed\n", run - failed, failed);
    srunner_free(runner);
    arena_free(&arena_of_runner);
    return run > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
