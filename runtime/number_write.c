// Writing numbers (specs/common.md, G6).
//
// The fraction of an everyday float fits exactly in 60 bits, where multiplying by ten yields one
// digit at a time. Only very large or very small values take the slow road through snprintf.
#include "runtime/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FIXED_ONE (1ULL << 60)

size_t rt_write_int(char *out, RtInt value) {
    char digits[20];
    size_t first = sizeof digits, sign = value < 0;
    RtBits rest = sign ? 0 - (RtBits)value : (RtBits)value;
    do
        digits[--first] = (char)('0' + rest % 10);
    while (rest /= 10);
    out[0] = '-';
    for (size_t i = first; i < sizeof digits; i++)
        out[sign + i - first] = digits[i];
    return sign + sizeof digits - first;
}

static size_t write_not_finite(char *out, double value) {
    const char *text = value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
    size_t length = strlen(text);
    memcpy(out, text, length + 1);
    return length;
}

static bool split_exactly(double magnitude, RtInt *whole, RtBits *fraction) {
    if (magnitude >= 1e15)
        return false;
    *whole = (RtInt)magnitude;
    double scaled = (magnitude - (double)*whole) * (double)FIXED_ONE;
    *fraction = (RtBits)(RtInt)scaled;
    return (double)(RtInt)*fraction == scaled;
}

static char next_digit(RtBits *fraction) {
    *fraction *= 10;
    char digit = (char)('0' + *fraction / FIXED_ONE);
    *fraction %= FIXED_ONE;
    return digit;
}

// Whether what is left after the last digit rounds it up. A tie goes to the even digit.
static bool rounds_up(RtBits left, char last_digit) {
    return left > FIXED_ONE / 2 || (left == FIXED_ONE / 2 && (last_digit & 1));
}

// Adds one to the last digit, and returns the new length: 9.9 becomes 10.0.
static size_t increment_digits(char *digits, size_t length) {
    for (size_t i = length; i-- > 0;) {
        if (digits[i] == '9') {
            digits[i] = '0';
        } else if (digits[i] != '.') {
            digits[i]++;
            return length;
        }
    }
    memmove(digits + 1, digits, length);
    digits[0] = '1';
    return length + 1;
}

static size_t write_fixed_magnitude(char *out, double magnitude, int decimals) {
    RtInt whole;
    RtBits fraction;
    if (!split_exactly(magnitude, &whole, &fraction)) {
        int length =
            snprintf(out, RT_NUMBER_ROOM - 1 + (size_t)decimals, "%.*f", decimals, magnitude);
        if (decimals > 0)
            out[length - decimals - 1] = '.';
        return (size_t)length;
    }
    size_t length = rt_write_int(out, whole);
    if (decimals > 0)
        out[length++] = '.';
    for (int i = 0; i < decimals; i++)
        out[length++] = next_digit(&fraction);
    return rounds_up(fraction, out[length - 1]) ? increment_digits(out, length) : length;
}

size_t rt_write_fixed(char *out, double value, int decimals) {
    if (!isfinite(value))
        return write_not_finite(out, value);
    size_t sign = signbit(value) != 0;
    out[0] = '-';
    return sign + write_fixed_magnitude(out + sign, fabs(value), decimals);
}

// Whether it is the float nearest to a decimal with this many places, as a typed number is.
static bool is_short_decimal(double magnitude, int bits, int places) {
    double scale = 1;
    while (places-- > 0)
        scale *= 10;
    double digits = (double)(RtInt)(magnitude * scale + 0.5);
    return (bits == 32 ? (float)digits / (float)scale : digits / scale) == magnitude;
}

// Rounds off the last `dropped` digits of a number's text, ties to even. Returns its new length.
static size_t round_text(char *text, size_t length, size_t dropped) {
    size_t sign = text[0] == '-', kept = length - dropped;
    text[length] = '\0';
    bool is_tie = text[kept] == '5' && !strpbrk(text + kept + 1, "123456789");
    bool goes_up = is_tie ? text[kept - 1] & 1 : text[kept] >= '5';
    return goes_up ? sign + increment_digits(text + sign, kept - sign) : kept;
}

size_t rt_write_cut(char *out, double value, int bits, int decimals) {
    static const double powers[] = {1e14, 1e13, 1e12, 1e11, 1e10, 1e9,  1e8,  1e7,  1e6,
                                    1e5,  1e4,  1e3,  1e2,  1e1,  1e0,  1e-1, 1e-2, 1e-3,
                                    1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10};
    if (!isfinite(value))
        return write_not_finite(out, value);
    int trusted = bits == 64 ? 15 : 7;  // Significant digits.
    int first = 15 - trusted;
    int rounded = 0;  // The decimals that those reach.
    while (first + rounded < (int)(sizeof powers / sizeof *powers) &&
           fabs(value) < powers[first + rounded])
        rounded++;
    size_t length = rt_write_fixed(out, value, rounded);
    // A difference such as 50 - 49.90 has its error in earlier digits, and would lose a cent.
    if (rounded > decimals + 2 &&
        !is_short_decimal(fabs(value), bits, (rounded < trusted ? rounded : trusted) - 1)) {
        length = round_text(out, length, (size_t)(rounded - decimals - 2));
        rounded = decimals + 2;
    }
    if (rounded == 0)
        out[length++] = '.';
    for (; rounded < decimals; rounded++)
        out[length++] = '0';
    length -= (size_t)(rounded - decimals) + (decimals == 0);
    out[length] = '\0';
    if (out[0] == '-' && !strpbrk(out, "123456789"))
        memmove(out, out + 1, length--);
    return length;
}

// Steele and White's method: stop at the first digit that leaves no other double as near.
static size_t write_shortest_everyday(char *out, double magnitude, RtInt whole, RtBits fraction) {
    int exponent;
    frexp(magnitude, &exponent);
    RtBits margin = 1ULL << (exponent + 6);  // Half the gap to the next double.
    size_t length = rt_write_int(out, whole);
    out[length++] = '.';
    for (;;) {
        out[length++] = next_digit(&fraction);
        margin *= 10;
        bool down = fraction<margin, up = fraction + margin> FIXED_ONE;
        if (up && (!down || rounds_up(fraction, out[length - 1])))
            return increment_digits(out, length);
        if (down)
            return length;
    }
}

typedef struct Decimal {
    RtInt digits;
    int scale;  // The value is digits * 10^scale.
} Decimal;

static bool reads_back(Decimal decimal, double magnitude, int bits) {
    char text[48];
    snprintf(text, sizeof text, "%llde%d", decimal.digits, decimal.scale);
    return (bits == 32 ? strtof(text, NULL) : strtod(text, NULL)) == magnitude;
}

static Decimal search_shortest(double magnitude, int bits) {
    // Fifteen digits always read back as they were written, so a shorter answer ends in zeros.
    for (int count = bits == 64 && magnitude > 1e-300 ? 15 : 1;; count++) {
        char text[48];
        snprintf(text, sizeof text, "%.*e", count - 1, magnitude);
        Decimal nearest = {0, 0};
        const char *next = text;
        for (; *next != 'e'; next++)
            if (*next >= '0' && *next <= '9')
                nearest.digits = nearest.digits * 10 + (*next - '0');
        nearest.scale = (int)strtol(next + 1, NULL, 10) - (count - 1);
        if (reads_back(nearest, magnitude, bits))
            return nearest;
        // Floats are twice as far apart above a power of two as below it.
        nearest.digits++;
        if (reads_back(nearest, magnitude, bits))
            return nearest;
    }
}

static size_t write_shortest_magnitude(char *out, double magnitude, int bits) {
    RtInt whole;
    RtBits fraction;
    if (magnitude == 0)
        return write_fixed_magnitude(out, 0, 1);
    if (bits == 64 && magnitude >= 1.0 / 128 && split_exactly(magnitude, &whole, &fraction))
        return write_shortest_everyday(out, magnitude, whole, fraction);

    Decimal decimal = search_shortest(magnitude, bits);
    for (; decimal.digits % 10 == 0; decimal.digits /= 10)
        decimal.scale++;
    char digits[24] = {0};
    int count = (int)rt_write_int(digits, decimal.digits), before_point = count + decimal.scale;
    const char *zeros = "0000000000000000";
    size_t room = RT_NUMBER_ROOM - 1;
    if (before_point < -3 || before_point > 16)
        return (size_t)snprintf(out, room, "%c%s%se%+03d", digits[0], count > 1 ? "." : "",
                                digits + 1, before_point - 1);
    if (before_point <= 0)
        return (size_t)snprintf(out, room, "0.%.*s%s", -before_point, zeros, digits);
    if (decimal.scale >= 0)
        return (size_t)snprintf(out, room, "%s%.*s.0", digits, decimal.scale, zeros);
    return (size_t)snprintf(out, room, "%.*s.%s", before_point, digits, digits + before_point);
}

size_t rt_write_float(char *out, double value, int bits, RtFloatText style) {
    if (!isfinite(value))
        return write_not_finite(out, value);
    if (style == RT_FLOAT_FIXED)
        return rt_write_fixed(out, value, 6);
    if (style == RT_FLOAT_CUT) {
        size_t length = rt_write_cut(out, value, bits, 2);
        return length - (out[length - 1] == '0');
    }
    size_t sign = signbit(value) != 0;
    out[0] = '-';
    return sign + write_shortest_magnitude(out + sign, fabs(value), bits);
}
