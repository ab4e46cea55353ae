// Texts that differ only in case must spread over a table, or filling it takes quadratic time.
#include "core/ir/ir.h"
#include "core/syntax/parse.h"
#include "tests/unit/unit.h"

enum { LETTERS = 12, SPELLINGS = 1 << LETTERS };

// One word, with a capital for each bit that is set.
static const char *spelling(unsigned capitals) {
    char *word = arena_copy(test_arena, "abcdefghijkl", LETTERS);
    for (int i = 0; i < LETTERS; i++)
        if (capitals >> i & 1)
            word[i] = (char)(word[i] - 'a' + 'A');
    return word;
}

// Finding an item passes the slots between its hash and its place: half a slot, on average.
static void check_spread(const Table *table) {
    uint64_t passed = 0;
    for (uint32_t i = 0; i < table->capacity; i++)
        if (table->slots[i].item)
            passed += (i - table->slots[i].hash) & (table->capacity - 1);
    ck_assert_uint_ge(table->count, SPELLINGS);
    ck_assert_uint_lt(passed, table->count);
}

static Table names_in(const char *language) {
    Parser parser = parser_new(test_language(language), test_diagnostics(""), test_arena);
    for (unsigned i = 0; i < SPELLINGS; i++)
        parser_name(&parser, spelling(i), LETTERS);
    return parser.names;
}

TEST(strings_that_differ_in_case_spread) {
    Module *module = ir_new_module(test_arena, test_source(""), (RtStyle){0});
    for (unsigned i = 0; i < SPELLINGS; i++)
        ir_string(module, spelling(i), LETTERS);
    check_spread(&module->constants);
}

TEST(names_that_differ_in_case_spread_where_case_matters) {
    Table names = names_in("meer");
    check_spread(&names);
}

TEST(and_are_one_name_where_it_does_not) {
    ck_assert_uint_eq(names_in("dl").count, 1);
}
