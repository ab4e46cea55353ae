// The run-time errors that compiled code raises itself, each with the values concerned.
#include "runtime/arith.h"
#include "runtime/number.h"
#include "runtime/state.h"
#include "runtime/unicode.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

RtShort rt_short_int(RtInt value) {
    RtShort result = {{0}};
    rt_write_int(result.text, value);
    return result;
}

RtShort rt_short_text(const char *bytes, size_t size) {
    RtShort result = {{0}};
    size_t kept = size < RT_QUOTED_BYTES ? size : RT_QUOTED_BYTES;
    while (kept < size && kept > 0 && rt_utf8_continues(bytes[kept]))
        kept--;
    snprintf(result.text, sizeof result.text, "%.*s%s", (int)kept, bytes, kept < size ? "..." : "");
    return result;
}

RtShort rt_site_name(RtAt at) {
    const RtProgram *program = RT_OF(at)->program;
    const RtSite *site = &program->sites[RT_SITE(at)];
    return rt_short_text(program->source + site->start, (size_t)site->name_length);
}

static RT_FAILS void fail_out_of_range(RtAt at, int bits, const char *what, bool below) {
    RT_FAIL(at, below ? RT_OVERFLOW_BELOW : RT_OVERFLOW_ABOVE, what,
            RT_OF(at)->program->style.int_name,
            rt_short_int(below ? RT_MIN(bits) : RT_MAX(bits)).text);
}

// The site of an operation is its operator, so the message can spell it as the program does.
void rt_fail_overflow(RtAt at, int bits, char operation, RtInt left, RtInt right) {
    char what[256];
    snprintf(what, sizeof what, right < 0 ? "%lld %s (%lld)" : "%lld %s %lld", left,
             rt_site_name(at).text, right);
    bool below = operation == '+'   ? right < 0
                 : operation == '-' ? right > 0
                 : operation == '^' ? left < 0 && right % 2 == 1
                                    : (left < 0) != (right < 0);
    fail_out_of_range(at, bits, what, below);
}

void rt_fail_add(RtAt at, int bits, RtInt wrapped, RtInt right) {
    RtInt left = rt_sub_wrap_i64(wrapped, right);
    rt_fail_overflow(at, bits, '+', bits == 32 ? (int)left : left, right);
}

void rt_fail_sub(RtAt at, int bits, RtInt wrapped, RtInt right) {
    RtInt left = rt_add_wrap_i64(wrapped, right);
    rt_fail_overflow(at, bits, '-', bits == 32 ? (int)left : left, right);
}

void rt_fail_mul(RtAt at, int bits, RtInt left, RtInt right) {
    rt_fail_overflow(at, bits, '*', left, right);
}

void rt_fail_negation(RtAt at, int bits) {
    char what[32];
    snprintf(what, sizeof what, "-(%lld)", RT_MIN(bits));
    fail_out_of_range(at, bits, what, false);
}

void rt_fail_truncation(RtAt at, int bits, double value) {
    if (isnan(value))
        RT_FAIL(at, RT_NOT_A_NUMBER, RT_OF(at)->program->style.int_name);
    char what[RT_NUMBER_ROOM];
    what[rt_write_float(what, value, 64, RT_FLOAT_SHORTEST)] = '\0';
    fail_out_of_range(at, bits, what, value < 0);
}

void rt_fail_division(RtAt at, RtInt dividend) {
    RT_FAIL(at, RT_DIVIDED_BY_ZERO, rt_short_int(dividend).text, rt_site_name(at).text);
}

void rt_fail_divisor(RtAt at) {
    RT_FAIL(at, RT_ZERO_DIVISOR);
}

void rt_fail_exponent(RtAt at, RtInt exponent) {
    RT_FAIL(at, RT_NEGATIVE_EXPONENT, rt_short_int(exponent).text);
}

void rt_fail_shift(RtAt at, RtInt count) {
    RT_FAIL(at, RT_NEGATIVE_SHIFT, rt_short_int(count).text);
}

void rt_fail_char(RtAt at, RtInt code) {
    RT_FAIL(at, RT_NOT_ASCII, rt_short_int(code).text);
}

void rt_fail_index(RtAt at, RtInt index, RtInt length) {
    RT_FAIL(at, length ? RT_INDEX_OUTSIDE : RT_INDEX_OF_EMPTY, rt_short_int(index).text,
            rt_site_name(at).text, rt_short_int(length - 1).text);
}

void rt_fail_length(RtAt at, RtInt length) {
    RT_FAIL(at, RT_NEGATIVE_LENGTH, rt_short_int(length).text);
}

void rt_fail_step(RtAt at) {
    RT_FAIL(at, RT_ZERO_STEP);
}

void rt_fail_depth(RtAt at) {
    RT_FAIL(at, RT_TOO_DEEP, rt_short_int(RT_MAX_DEPTH).text, rt_site_name(at).text);
}

void rt_fail_time(RtAt at) {
    RtInt milliseconds = RT_OF(at)->program->options.milliseconds;
    char seconds[RT_NUMBER_ROOM];
    size_t length = rt_write_float(seconds, (double)milliseconds / 1000, 64, RT_FLOAT_SHORTEST);
    seconds[milliseconds % 1000 ? length : length - strlen(".0")] = '\0';
    char *point = strchr(seconds, '.');
    if (point && RT_OF(at)->host.locale == RT_LOCALE_PT)
        *point = ',';
    RT_FAIL(at, RT_TIME_LIMIT, seconds);
}
