// The runtime's integer arithmetic (specs/common.md, G4), against arithmetic that is twice as wide.
//
// This takes the portable overflow tests. The compiler's built-in ones run in tests/programs.
#define RT_PORTABLE
#include "runtime/arith.h"
#include "tests/unit/unit.h"

#include <math.h>

// It holds any integer of up to 64 bits exactly, and tells a larger one from those.
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 Wide;
#else
typedef long double Wide;
#endif

static const RtInt edges[] = {
    0,
    1,
    -1,
    2,
    -2,
    46340,
    46341,
    -46341,
    65536,
    -32768,
    RT_MAX(32),
    RT_MIN(32),
    3037000499,
    3037000500,
    -3037000500,
    1LL << 32,
    RT_MAX(64),
    RT_MIN(64),
    RT_MAX(64) - 1,
    RT_MIN(64) + 1,
};

static bool fits(int bits, Wide value) {
    return value >= RT_MIN(bits) && value <= RT_MAX(bits);
}

#define EXPECT(name, T, bits, a, symbol, b) \
    ck_assert_msg( \
        rt_##name##_overflows_i##bits((T)(a), (T)(b)) == !fits(bits, (Wide)(a)symbol(b)) && \
            rt_##name##_wrap_i##bits((T)(a), (T)(b)) == (T)((uint64_t)(a)symbol(uint64_t)(b)), \
        #name " of %lld and %lld in %d bits", a, b, bits)

TEST(overflow_is_found_exactly_and_wrapping_keeps_the_low_bits) {
    for (size_t i = 0; i < COUNT_OF(edges) * COUNT_OF(edges); i++) {
        RtInt a = edges[i / COUNT_OF(edges)], b = edges[i % COUNT_OF(edges)];
        EXPECT(add, RtInt, 64, a, +, b);
        EXPECT(sub, RtInt, 64, a, -, b);
        EXPECT(mul, RtInt, 64, a, *, b);
        if (!fits(32, a) || !fits(32, b))
            continue;
        EXPECT(add, int, 32, a, +, b);
        EXPECT(sub, int, 32, a, -, b);
        EXPECT(mul, int, 32, a, *, b);
    }
}

TEST(division_truncates_and_survives_the_smallest_int) {
    ck_assert_int_eq(rt_div_wrap_i32(-7, 2), -3);
    ck_assert_int_eq(rt_rem_wrap_i32(-7, 2), -1);
    ck_assert_int_eq(rt_rem_wrap_i32(7, -2), 1);
    ck_assert_int_eq(rt_div_wrap_i64(RT_MIN(64), -1), RT_MIN(64));
    ck_assert_int_eq(rt_rem_wrap_i64(RT_MIN(64), -1), 0);
    ck_assert_int_eq(rt_neg_wrap_i32(RT_MIN(32)), RT_MIN(32));
}

TEST(shifts_bring_in_zeros_whatever_the_count) {
    ck_assert_int_eq(rt_shl_wrap_i32(1, 31), RT_MIN(32));
    ck_assert_int_eq(rt_shr_wrap_i32(-1, 28), 15);
    ck_assert_int_eq(rt_shl_wrap_i32(1, 32), 0);
    ck_assert_int_eq(rt_shr_wrap_i64(-1, 64), 0);
}

static const struct {
    RtInt base, exponent, wrapped;
    int bits;
    bool overflows;
} powers[] = {
    {0, 0, 1, 32, false},
    {2, 30, 1 << 30, 32, false},
    {2, 31, RT_MIN(32), 32, true},
    {-2, 31, RT_MIN(32), 32, false},
    {-2, 63, RT_MIN(64), 64, false},
    {10, 18, 1000000000000000000, 64, false},
    {2, 64, 0, 64, true},
    {-1, RT_MAX(64), -1, 64, false},
};

TEST_EACH(a_power_overflows_only_if_its_result_does, powers) {
    RtInt wrapped;
    bool overflows =
        rt_pow_overflows(powers[row].bits, powers[row].base, powers[row].exponent, &wrapped);
    ck_assert_int_eq(overflows, powers[row].overflows);
    ck_assert_int_eq(wrapped, powers[row].wrapped);
}

TEST(a_float_becomes_an_int_if_its_whole_part_fits) {
    ck_assert(rt_truncation_fits(32, 2147483647.9) && rt_truncation_fits(32, -2147483648.9));
    ck_assert(!rt_truncation_fits(32, 2147483648.0) && !rt_truncation_fits(32, -2147483649.0));
    ck_assert(rt_truncation_fits(64, -0x1p63) && !rt_truncation_fits(64, 0x1p63));
    ck_assert(!rt_truncation_fits(64, NAN) && !rt_truncation_fits(32, INFINITY));
}
