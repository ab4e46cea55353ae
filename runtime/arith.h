// The one definition of integer arithmetic and conversion (specs/common.md, G4 and G5), shared by
// the constant folder, the interpreter and compiled programs.
#ifndef RUNTIME_ARITH_H
#define RUNTIME_ARITH_H

#include "runtime/program.h"

#define RT_MAX(bits) ((RtInt)(~0ULL >> (65 - (bits))))
#define RT_MIN(bits) (-RT_MAX(bits) - 1)

// Each stores the wrapped result, and tells whether the true one was different.
#if defined(__GNUC__) && !defined(RT_PORTABLE)
#define RT_ADD_OVERFLOWS(T, U, a, b, result) __builtin_add_overflow(a, b, result)
#define RT_SUB_OVERFLOWS(T, U, a, b, result) __builtin_sub_overflow(a, b, result)
#define RT_MUL_OVERFLOWS(T, U, a, b, result) __builtin_mul_overflow(a, b, result)
#else
#define RT_ADD_OVERFLOWS(T, U, a, b, result) \
    (*(result) = (T)((U)(a) + (U)(b)), (((a) ^ *(result)) & ((b) ^ *(result))) < 0)
#define RT_SUB_OVERFLOWS(T, U, a, b, result) \
    (*(result) = (T)((U)(a) - (U)(b)), (((a) ^ (b)) & ((a) ^ *(result))) < 0)
#define RT_MUL_OVERFLOWS(T, U, a, b, result) \
    (*(result) = (T)((U)(a) * (U)(b)), \
     (a) == -1 ? (b) == RT_MIN(8 * sizeof(T)) : (a) != 0 && *(result) / (a) != (b))
#endif

// Defines rt_add_i32, which fails on overflow; rt_add_wrap_i32; and rt_add_overflows_i32.
// A sum's left operand can be worked out again from its result, so no register need keep it.
#define RT_DEFINE_OPERATOR(name, symbol, OVERFLOWS, kept, T, U, bits) \
    RT_INLINE T rt_##name##_i##bits(RtAt at, T a, T b) { \
        T result; \
        if (RT_RARELY(OVERFLOWS(T, U, a, b, &result))) \
            rt_fail_##name(at, bits, kept, b); \
        return result; \
    } \
    RT_INLINE T rt_##name##_wrap_i##bits(T a, T b) { \
        return (T)((U)a symbol(U) b); \
    } \
    RT_INLINE _Bool rt_##name##_overflows_i##bits(T a, T b) { \
        T result; \
        return RT_RARELY(OVERFLOWS(T, U, a, b, &result)); \
    }

// Division and remainder expect a divisor that has passed rt_check_division.
#define RT_DEFINE_WIDTH(T, U, bits) \
    RT_DEFINE_OPERATOR(add, +, RT_ADD_OVERFLOWS, result, T, U, bits) \
    RT_DEFINE_OPERATOR(sub, -, RT_SUB_OVERFLOWS, result, T, U, bits) \
    RT_DEFINE_OPERATOR(mul, *, RT_MUL_OVERFLOWS, a, T, U, bits) \
    RT_INLINE T rt_neg_i##bits(RtAt at, T a) { \
        if (RT_RARELY(a == RT_MIN(bits))) \
            rt_fail_negation(at, bits); \
        return -a; \
    } \
    RT_INLINE T rt_neg_wrap_i##bits(T a) { \
        return (T)(0 - (U)a); \
    } \
    RT_INLINE T rt_div_i##bits(RtAt at, T a, T b) { \
        if (RT_RARELY(b == -1 && a == RT_MIN(bits))) \
            rt_fail_overflow(at, bits, '/', a, b); \
        return a / b; \
    } \
    RT_INLINE T rt_div_wrap_i##bits(T a, T b) { \
        return RT_RARELY(b == -1) ? (T)(0 - (U)a) : a / b; \
    } \
    RT_INLINE T rt_rem_wrap_i##bits(T a, T b) { \
        return RT_RARELY(b == -1) ? 0 : a % b; \
    } \
    RT_INLINE T rt_shl_wrap_i##bits(T a, T count) { \
        return (U)count < (bits) ? (T)((U)a << count) : 0; \
    } \
    RT_INLINE T rt_shr_wrap_i##bits(T a, T count) { \
        return (U)count < (bits) ? (T)((U)a >> count) : 0; \
    }

RT_DEFINE_WIDTH(int, unsigned, 32)
RT_DEFINE_WIDTH(RtInt, RtBits, 64)

// Expects an exponent that has passed rt_check_exponent.
RT_INLINE RtInt rt_pow_int(RtAt at, int bits, _Bool wraps, RtInt base, RtInt exponent) {
    if (exponent == 2 && base >= -46340 && base <= 46340)
        return base * base;
    RtInt result;
    if (rt_pow_overflows(bits, base, exponent, &result) && !wraps)
        rt_fail_overflow(at, bits, '^', base, exponent);
    return result;
}

// False for NaN too.
RT_INLINE _Bool rt_truncation_fits(int bits, double value) {
    if (bits == 32)
        return value > -2147483649.0 && value < 2147483648.0;
    return value >= -9223372036854775808.0 && value < 9223372036854775808.0;
}

RT_INLINE RtInt rt_truncate(RtAt at, int bits, double value) {
    if (RT_RARELY(!rt_truncation_fits(bits, value)))
        rt_fail_truncation(at, bits, value);
    return (RtInt)value;
}

RT_INLINE RtInt rt_check_index(RtAt at, RtInt index, RtInt length) {
    if (RT_RARELY((RtBits)index >= (RtBits)length))
        rt_fail_index(at, index, length);
    return index;
}

RT_INLINE void rt_check_division(RtAt at, RtInt divisor, RtInt dividend) {
    if (RT_RARELY(divisor == 0))
        rt_fail_division(at, dividend);
}

RT_INLINE void rt_check_divisor(RtAt at, RtInt divisor) {
    if (RT_RARELY(divisor == 0))
        rt_fail_divisor(at);
}

RT_INLINE void rt_check_step(RtAt at, RtInt step) {
    if (RT_RARELY(step == 0))
        rt_fail_step(at);
}

RT_INLINE void rt_check_length(RtAt at, RtInt length) {
    if (RT_RARELY(length < 0))
        rt_fail_length(at, length);
}

RT_INLINE void rt_check_exponent(RtAt at, RtInt exponent) {
    if (RT_RARELY(exponent < 0))
        rt_fail_exponent(at, exponent);
}

RT_INLINE void rt_check_shift(RtAt at, RtInt count) {
    if (RT_RARELY(count < 0))
        rt_fail_shift(at, count);
}

RT_INLINE void rt_check_depth(RtAt at, RtInt depth) {
    if (RT_RARELY(depth > RT_MAX_DEPTH))
        rt_fail_depth(at);
}

RT_INLINE void rt_check_time(RtAt at) {
    if (RT_RARELY(rt_time_is_up))
        rt_fail_time(at);
}

RT_INLINE void rt_check_ascii(RtAt at, RtInt code) {
    if (RT_RARELY((RtBits)code > 127))
        rt_fail_char(at, code);
}

#endif
