// Numbers as text, and text as numbers (specs/common.md, G6 and G12).
#include "runtime/number.h"
#include "runtime/arith.h"
#include "tests/unit/unit.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char *float_text(double value, int bits, RtFloatText style) {
    char out[RT_NUMBER_ROOM + 8];
    return arena_copy(test_arena, out, rt_write_float(out, value, bits, style));
}

static const struct {
    double value;
    int bits;
    RtFloatText style;
    const char *text;
} floats[] = {
    {7, 64, RT_FLOAT_SHORTEST, "7.0"},
    {-0.0, 64, RT_FLOAT_SHORTEST, "-0.0"},
    {0.1 + 0.2, 64, RT_FLOAT_SHORTEST, "0.30000000000000004"},
    {0.0001, 64, RT_FLOAT_SHORTEST, "0.0001"},
    {0.00001, 64, RT_FLOAT_SHORTEST, "1e-05"},
    {1e15, 64, RT_FLOAT_SHORTEST, "1000000000000000.0"},
    {1e16, 64, RT_FLOAT_SHORTEST, "1e+16"},
    {1e23, 64, RT_FLOAT_SHORTEST, "1e+23"},
    {5e-324, 64, RT_FLOAT_SHORTEST, "5e-324"},
    {DBL_MAX, 64, RT_FLOAT_SHORTEST, "1.7976931348623157e+308"},
    {-INFINITY, 64, RT_FLOAT_SHORTEST, "-inf"},
    {-NAN, 64, RT_FLOAT_SHORTEST, "nan"},
    {0.1F, 32, RT_FLOAT_SHORTEST, "0.1"},
    {2.999F, 32, RT_FLOAT_CUT, "2.99"},
    {0.7F, 32, RT_FLOAT_CUT, "0.7"},
    {5, 32, RT_FLOAT_CUT, "5.0"},
    {2.5, 32, RT_FLOAT_FIXED, "2.500000"},
    {-NAN, 32, RT_FLOAT_FIXED, "nan"},
};

TEST_EACH(a_float_has_the_text_of_its_style, floats) {
    ck_assert_str_eq(float_text(floats[row].value, floats[row].bits, floats[row].style),
                     floats[row].text);
}

static uint64_t next_random(uint64_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    return *state ^= *state << 17;
}

// Half are any bits at all, and half are the short decimals that take the fast paths.
static double random_float(uint64_t *state) {
    uint64_t bits = next_random(state);
    double value;
    memcpy(&value, &bits, sizeof value);
    if (bits % 2 == 0 && isfinite(value))
        return value;
    return (double)(next_random(state) % 10000000) / pow(10, (double)(bits % 9));
}

TEST(the_shortest_text_reads_back_here_and_in_the_c_library) {
    uint64_t state = 1;
    for (int i = 0; i < 5000; i++) {
        double value = random_float(&state), parsed = 0;
        const char *text = float_text(value, 64, RT_FLOAT_SHORTEST);
        bool fits = rt_parse_float(text, strlen(text), 64, &parsed);
        if (!fits || parsed != value || strtod(text, NULL) != value)
            ck_abort_msg("%a was written %s, and read as %a", value, text, parsed);
    }
}

TEST(fixed_decimals_agree_with_printf) {
    uint64_t state = 2;
    for (int i = 0; i < 5000; i++) {
        char ours[RT_NUMBER_ROOM + 16], theirs[sizeof ours];
        double value = random_float(&state);
        ours[rt_write_fixed(ours, value, i % 10)] = '\0';
        snprintf(theirs, sizeof theirs, "%.*f", i % 10, value);
        if (!string_equal(ours, theirs))
            ck_abort_msg("%a was written %s, and not %s", value, ours, theirs);
    }
}

static const struct {
    const char *text;
    int bits;
    bool fits;
} ints[] = {
    {"0", 32, true},
    {"2147483647", 32, true},
    {"2147483648", 32, false},
    {"-2147483648", 32, true},
    {"-2147483649", 32, false},
    {"9223372036854775807", 64, true},
    {"9223372036854775808", 64, false},
    {"-9223372036854775808", 64, true},
    {"18446744073709551617", 64, false},
};

TEST_EACH(an_int_reads_back_if_it_fits, ints) {
    const char *text = ints[row].text;
    RtInt value = 0;
    ck_assert_int_eq(rt_parse_int(text, strlen(text), ints[row].bits, &value), ints[row].fits);
    char out[RT_NUMBER_ROOM];
    out[rt_write_int(out, value)] = '\0';
    ck_assert(!ints[row].fits || string_equal(out, text));
}

static const struct {
    const char *text;
    unsigned syntax;
    size_t length;
} numbers[] = {
    {"-12x", 0, 3},
    {"-", 0, 0},
    {"1.5", 0, 1},
    {"1.5", RT_WITH_POINT, 3},
    {"1,5", RT_WITH_POINT, 1},
    {"1,5", RT_WITH_POINT | RT_WITH_COMMA, 3},
    {"1e-3", RT_WITH_POINT | RT_WITH_EXPONENT, 4},
    {"1e-", RT_WITH_POINT | RT_WITH_EXPONENT, 1},
};

TEST_EACH(a_number_ends_where_its_syntax_says, numbers) {
    const char *text = numbers[row].text;
    ck_assert_uint_eq(rt_number_length(text, strlen(text), numbers[row].syntax),
                      numbers[row].length);
}
