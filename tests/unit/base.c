// Arenas, vectors, tables and spelling guesses.
#include "core/base/spelling.h"
#include "core/base/table.h"
#include "tests/unit/unit.h"

TEST(allocations_are_aligned_and_do_not_overlap) {
    enum { COUNT = 600 };
    unsigned char *pieces[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        pieces[i] = memset(arena_take(test_arena, 3 * i + 1), (int)(i % 256), 3 * i + 1);
        ck_assert_uint_eq((uintptr_t)pieces[i] % 8, 0);
    }
    for (size_t i = 0; i < COUNT; i++)
        ck_assert(pieces[i][0] == i % 256 && pieces[i][3 * i] == i % 256);
}

TEST(an_allocation_may_be_larger_than_any_chunk) {
    enum { SIZE = 20 << 20 };
    char *large = arena_take(test_arena, SIZE);
    large[0] = large[SIZE - 1] = 'x';
    ck_assert_str_eq(arena_copy(test_arena, "abcdef", 3), "abc");
    ck_assert(large[0] == 'x' && large[SIZE - 1] == 'x');
}

TEST(reset_reuses_memory_and_zeroes_it_on_request) {
    memset(arena_take(test_arena, 1000), 0xFF, 1000);
    size_t total = test_arena->total;
    arena_reset(test_arena);
    static const char zeros[1000];
    ck_assert_mem_eq(arena_zeroed(test_arena, 1000), zeros, 1000);
    ck_assert_uint_eq(test_arena->total, total);
}

TEST(adopted_memory_lives_on) {
    Arena other = {0};
    const char *text = arena_copy(&other, "kept", 4);
    arena_adopt(test_arena, &other);
    arena_free(&other);
    memset(arena_take(test_arena, 1000), 0xFF, 1000);
    ck_assert_str_eq(text, "kept");
}

TEST(each_visits_items_pushed_meanwhile_and_can_break) {
    VEC(int) numbers = {0};
    VEC_PUSH(test_arena, numbers, 1);
    int sum = 0;
    VEC_EACH (int, number, numbers) {
        if (number > 100)
            break;
        sum += number;
        VEC_PUSH(test_arena, numbers, number + 1);
    }
    ck_assert_int_eq(sum, 5050);
    ck_assert_uint_eq(numbers.count, 101);
}

static bool table_holds(const Table *table, uint32_t hash, const void *wanted) {
    TableCursor cursor = table_find(table, hash);
    for (void *item; (item = table_next(&cursor));)
        if (item == wanted)
            return true;
    return false;
}

TEST(a_table_keeps_colliding_items_as_it_grows) {
    static int items[500];
    Table table = {0};
    ck_assert(!table_holds(&table, 0, items));
    for (uint32_t i = 0; i < COUNT_OF(items); i++)
        table_add(test_arena, &table, hash_mix(0, i % 50), &items[i]);
    for (uint32_t i = 0; i < COUNT_OF(items); i++) {
        ck_assert(table_holds(&table, hash_mix(0, i % 50), &items[i]));
        ck_assert(!table_holds(&table, hash_mix(0, i % 50 + 1), &items[i]));
    }
}

TEST(replace_takes_the_place_of_the_item_found) {
    static int before, after;
    Table table = {0};
    table_add(test_arena, &table, 7, &before);
    TableCursor cursor = table_find(&table, 7);
    ck_assert_ptr_eq(table_next(&cursor), &before);
    table_replace(&cursor, &after);
    ck_assert(table_holds(&table, 7, &after) && !table_holds(&table, 7, &before));
}

TEST(letters_hash_alike_in_either_case) {
    ck_assert_uint_eq(hash_bytes("Total", 5), hash_bytes("tOTAL", 5));
    ck_assert_uint_ne(hash_bytes("total", 5), hash_bytes("totla", 5));
}

TEST(spelling_ranks_case_then_swaps_then_wrong_letters) {
    ck_assert_uint_eq(spelling_distance("While", "while"), SAME_BUT_FOR_CASE);
    ck_assert_uint_eq(spelling_distance("whiel", "while"), LETTERS_SWAPPED);
    ck_assert_uint_eq(spelling_distance("whale", "while"), ONE_LETTER_WRONG);
}

TEST(a_guess_takes_the_nearest_and_doubts_a_tie) {
    Guess guess = {.word = "cuont"};
    ck_assert(!guess_offer(&guess, "average"));
    ck_assert(guess_offer(&guess, "count"));
    ck_assert_str_eq(guess.best, "count");

    Guess tie = {.word = "totals"};
    guess_offer(&tie, "total1");
    guess_offer(&tie, "total2");
    ck_assert(tie.best && !guess_is_sure(&tie));
}
