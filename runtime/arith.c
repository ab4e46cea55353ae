// The arithmetic that is too long to inline, or that needs <math.h>.
#include "runtime/arith.h"

#include <math.h>

double rt_pow_float(double base, double exponent) {
    return pow(base, exponent);
}

double rt_rem_float(double dividend, double divisor) {
    return fmod(dividend, divisor);
}

// By repeated squaring. A square that overflows matters only if a later step needs it.
_Bool rt_pow_overflows(int bits, RtInt base, RtInt exponent, RtInt *wrapped) {
    RtInt result = 1;
    _Bool overflowed = 0;
    for (; exponent > 0; exponent >>= 1) {
        if (exponent & 1) {
            overflowed |= rt_mul_overflows_i64(result, base);
            result = rt_mul_wrap_i64(result, base);
        }
        overflowed |= exponent > 1 && rt_mul_overflows_i64(base, base);
        base = rt_mul_wrap_i64(base, base);
    }
    *wrapped = bits == 32 ? (int)result : result;
    return overflowed || *wrapped != result;
}
