// What every unit test needs. A test registers itself, and its file is its suite:
//
//     TEST(sum_is_four) { ... }
//     TEST_EACH(sum_is_right, sums) { ... sums[row] ... }
//
// CK_RUN_SUITE=text runs tests/unit/text.c alone. CK_FORK=no suits a debugger.
#ifndef TESTS_UNIT_UNIT_H
#define TESTS_UNIT_UNIT_H

#include "core/diag/diag.h"
#include "core/syntax/language.h"

#include <check.h>

extern Arena *const test_arena;  // Emptied after each test.

void unit_register(const char *file, const TTest *test, int rows);

#define TEST_ROWS(name, rows) \
    static void name##_body(int row); \
    START_TEST(name) { \
        name##_body(_i); \
    } \
    END_TEST \
    __attribute__((constructor)) static void name##_register(void) { \
        unit_register(__FILE__, name, rows); \
    } \
    static void name##_body(__attribute__((unused)) int row)

#define TEST(name) TEST_ROWS(name, 1)
#define TEST_EACH(name, table) TEST_ROWS(name, (int)COUNT_OF(table))

Source *test_source(const char *text);            // It is called `test`.
Diagnostics *test_diagnostics(const char *text);  // An empty list, in English, for that source.
const Language *test_language(const char *id);

// Paths start at the project's root, where the tests are run.
const char *const *test_paths(const char *pattern);  // At least one, and then null.
const char *test_file(const char *path);

#endif
