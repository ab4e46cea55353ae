#include "runtime/libc_windows.h"

#include "runtime/program.h"
#include "runtime/system.h"
#include "runtime/unicode.h"

#include <stdarg.h>
#include <string.h>
#include <windows.h>

RtAnyFunction rt_windows_function(const char *library, const char *name) {
    enum { ONLY_FROM_SYSTEM32 = 0x800 };
    static const char problem[] = "This needs Windows 10 or later.\n";
    HMODULE module = LoadLibraryExA(library, NULL, ONLY_FROM_SYSTEM32);
    RtAnyFunction function = module ? (RtAnyFunction)GetProcAddress(module, name) : NULL;
    if (!function) {
        rt_system_write(RT_STDERR, problem, sizeof problem - 1);
        _Exit(RT_FAILURE_STATUS);
    }
    return function;
}

static RtAnyFunction from_ucrt(RtAnyFunction *known, const char *name) {
    if (!*known)
        *known = rt_windows_function("ucrtbase.dll", name);
    return *known;
}

double rt_ucrt_pow(double base, double exponent) {
    static RtAnyFunction known;
    return ((double (*)(double, double))from_ucrt(&known, "pow"))(base, exponent);
}

#ifdef __TINYC__
double rt_ucrt_strtod(const char *text, char **end) {
    static RtAnyFunction known;
    return ((double (*)(const char *, char **))from_ucrt(&known, "strtod"))(text, end);
}

// Steps over one digit of a number, and gives zeros once they have run out.
static int take_digit(const char **text) {
    *text += **text == '.';
    return **text >= '0' && **text <= '9' ? *(*text)++ - '0' : 0;
}

// Which is greater, of two numbers so close that their first significant digits have one weight.
static int compare_digits(const char *one, const char *other) {
    one += strcspn(one, "123456789");
    other += strcspn(other, "123456789");
    int order = 0;
    while (order == 0 && (strspn(one, ".0123456789") || strspn(other, ".0123456789")))
        order = take_digit(&one) - take_digit(&other);
    return (order > 0) - (order < 0);
}

// The system's may round to a double and then to a float. That goes wrong when the double falls
// just between two floats, so such a double is first moved one step towards the text.
float rt_ucrt_strtof(const char *text, char **end) {
    enum { ZERO_IN_A_TIE = (1 << 28) - 1, DIGITS_OF_A_TIE = 120 };
    union {
        double value;
        RtBits bits;
    } wide = {rt_ucrt_strtod(text, end)};
    if (wide.value != 0 && isfinite(wide.value) && (wide.bits & ZERO_IN_A_TIE) == 0) {
        char exact[DIGITS_OF_A_TIE + 16];
        rt_ucrt_snprintf(exact, sizeof exact, "%.*e", DIGITS_OF_A_TIE, wide.value);
        wide.bits += (RtBits)compare_digits(text, exact);
    }
    return (float)wide.value;
}

int rt_ucrt_snprintf(char *out, size_t size, const char *format, ...) {
    enum { STANDARD_TRUNCATION = 1 << 1, STANDARD_ROUNDING = 1 << 5 };
    typedef int (*Print)(RtBits options, char *, size_t, const char *, void *locale, va_list);
    static RtAnyFunction known;
    Print print = (Print)from_ucrt(&known, "__stdio_common_vsprintf");
    va_list values;
    va_start(values, format);
    int length = print(STANDARD_TRUNCATION | STANDARD_ROUNDING, out, size, format, NULL, values);
    va_end(values);
    return length;
}
#endif

size_t rt_utf8_from_wide(const wchar_t *wide, size_t count, char *out) {
    size_t size = 0;
    for (size_t done = 0; done < count;) {
        unsigned character;
        size_t length = rt_utf16_decode((const unsigned char *)(wide + done), 2 * (count - done),
                                        false, &character);
        size += rt_utf8_encode(length ? character : RT_REPLACEMENT_CHARACTER, out + size);
        done += length ? length / 2 : 1;
    }
    return size;
}
