// Reading numbers, for literals, input and conversions alike.
#include "runtime/arith.h"
#include "runtime/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static size_t skip_digits(const char *text, size_t size, size_t from) {
    while (from < size && text[from] >= '0' && text[from] <= '9')
        from++;
    return from;
}

static size_t skip_sign(const char *text, size_t size, size_t from) {
    return from + (from < size && (text[from] == '-' || text[from] == '+'));
}

size_t rt_number_length(const char *text, size_t size, unsigned syntax) {
    size_t start = skip_sign(text, size, 0), end = skip_digits(text, size, start);
    if (end == start)
        return 0;
    if (end < size && ((text[end] == '.' && (syntax & RT_WITH_POINT)) ||
                       (text[end] == ',' && (syntax & RT_WITH_COMMA)))) {
        size_t after = skip_digits(text, size, end + 1);
        end = after > end + 1 ? after : end;
    }
    if (end < size && (text[end] | 0x20) == 'e' && (syntax & RT_WITH_EXPONENT)) {
        size_t digits = skip_sign(text, size, end + 1), after = skip_digits(text, size, digits);
        end = after > digits ? after : end;
    }
    return end;
}

bool rt_parse_int(const char *text, size_t size, int bits, RtInt *value) {
    bool negative = text[0] == '-';
    RtBits magnitude = 0;
    for (size_t i = skip_sign(text, size, 0); i < size; i++) {
        if (magnitude > (RtBits)RT_MAX(64) / 10)
            return false;
        magnitude = magnitude * 10 + (RtBits)(text[i] - '0');
    }
    *value = (RtInt)(negative ? 0 - magnitude : magnitude);
    return magnitude <= (RtBits)RT_MAX(bits) + negative;
}

// No float lies nearer to a tie than this many digits can tell.
enum { SIGNIFICANT_DIGITS = 800 };

typedef struct Digits {
    char text[SIGNIFICANT_DIGITS + 32];
    size_t count;
    RtInt scale;  // The value is text * 10^scale.
} Digits;

static void gather_digits(const char *text, size_t size, Digits *digits) {
    bool after_point = false, inexact = false;
    size_t i = skip_sign(text, size, 0);
    digits->count = 0;
    digits->scale = 0;
    for (; i < size && (text[i] | 0x20) != 'e'; i++) {
        if (text[i] == '.' || text[i] == ',') {
            after_point = true;
            continue;
        }
        digits->scale -= after_point;
        if (digits->count == SIGNIFICANT_DIGITS) {
            inexact |= text[i] != '0';
            digits->scale++;
        } else if (digits->count > 0 || text[i] != '0') {
            digits->text[digits->count++] = text[i];
        }
    }
    if (inexact) {
        digits->text[digits->count++] = '1';
        digits->scale--;
    }
    RtInt exponent = 0;
    if (i < size && !rt_parse_int(text + i + 1, size - i - 1, 32, &exponent))
        exponent = text[i + 1] == '-' ? RT_MIN(32) : RT_MAX(32);
    digits->scale += exponent;
}

bool rt_parse_float(const char *text, size_t size, int bits, double *value) {
    static const double tens[] = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};
    Digits digits;
    gather_digits(text, size, &digits);
    RtInt whole = 0;
    if (digits.count == 0) {
        *value = 0;
    } else if (digits.count <= (bits == 32 ? 7U : 15U) && digits.scale <= 0 &&
               digits.scale >= -10) {
        // Both sides of this division are exact, so its one rounding is the right one.
        rt_parse_int(digits.text, digits.count, 64, &whole);
        double divisor = tens[-digits.scale];
        *value = bits == 32 ? (float)whole / (float)divisor : (double)whole / divisor;
    } else {
        snprintf(digits.text + digits.count, sizeof digits.text - digits.count, "e%lld",
                 digits.scale);
        *value = bits == 32 ? strtof(digits.text, NULL) : strtod(digits.text, NULL);
    }
    *value = text[0] == '-' ? -*value : *value;
    return isfinite(*value);
}
