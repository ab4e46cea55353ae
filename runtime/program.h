// What a compiled program sees of the runtime.
//
// This file and arith.h open every generated C file, so they include no system header: reading
// <stdio.h> would take the C compiler longer than reading most programs.
#ifndef RUNTIME_PROGRAM_H
#define RUNTIME_PROGRAM_H

#ifdef __GNUC__
#define RT_INLINE static inline __attribute__((unused))
#define RT_FAILS __attribute__((noreturn, cold))
#define RT_RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define RT_INLINE static inline
#define RT_FAILS
#define RT_RARELY(condition) (condition)
#endif

typedef long long RtInt;
typedef unsigned long long RtBits;
typedef struct Rt Rt;

// A place in a running program: a site (an index into RtProgram.sites), and how many calls deep
// it is. Whatever can fail takes one, to say where it did.
#ifdef RT_COMPILED
// A compiled program is its process's only run, so a place fits in a number. The C compiler gets
// through a program a seventh sooner than with a structure at every check.
typedef RtInt RtAt;
#define RT_AT(rt, site, depth) (((RtInt)(site) << 20) + (depth))
#define RT_OF(at) ((void)(at), &rt_process)
#define RT_SITE(at) ((int)((at) >> 20))
#define RT_DEPTH(at) ((int)((at)&0xFFFFF))
#else
typedef struct RtAt {
    Rt *rt;
    int site, depth;
} RtAt;
#define RT_AT(rt, site, depth) ((RtAt){rt, site, depth})
#define RT_OF(at) ((at).rt)
#define RT_SITE(at) ((at).site)
#define RT_DEPTH(at) ((at).depth)
#endif

typedef enum RtKind { RT_BOOL, RT_CHAR, RT_I32, RT_I64, RT_F32, RT_F64, RT_STRING } RtKind;

// Strings and arrays count their references. A constant starts from a count that never runs out.
#define RT_IMMORTAL (1LL << 62)

// UTF-8 text. The null pointer is the empty string, so zeroed memory holds valid strings.
typedef struct RtString {
    RtInt references, length, capacity;
    char *bytes;
} RtString;

// An array is a pointer to its first element, with this header just before it.
typedef struct RtArray {
    RtInt references, length, capacity, kind;
} RtArray;

typedef enum RtFloatText {
    RT_FLOAT_SHORTEST,  // The shortest decimal that reads back (specs/common.md, G6).
    RT_FLOAT_CUT,       // Rounded to hide the float's error, then cut to two decimals.
    RT_FLOAT_FIXED,     // Six decimals.
} RtFloatText;

// How a language's values look.
typedef struct RtStyle {
    RtFloatText float_text;
    const char *true_text, *false_text;
    const char *other_true_text;  // A second spelling that input accepts, or "".
    const char *int_name;
    unsigned char default_char;
} RtStyle;

// One of C's conversions (d, u, c, f, s), or 't': a float cut to `precision` decimals.
typedef struct RtFormat {
    char conversion;
    _Bool left, zeros;
    _Bool wide;              // The value has 64 bits. A backend sets it, from the type.
    short width, precision;  // The precision is -1 when it is not given.
} RtFormat;

typedef struct RtSite {
    int start, length;  // Bytes of the source.
    int name_length;    // How many of those name the array or function concerned.
    int caller;         // In inlined code, the site of the call that it replaced. Else 0.
} RtSite;

typedef enum RtLocale { RT_LOCALE_AUTO, RT_LOCALE_EN, RT_LOCALE_PT } RtLocale;
typedef enum RtColor { RT_COLOR_AUTO, RT_COLOR_ALWAYS, RT_COLOR_NEVER } RtColor;

typedef struct RtOptions {
    RtLocale locale;
    RtColor color;
    _Bool json;                                // Report a failure as a line of JSON.
    RtInt milliseconds, mebibytes, printable;  // Limits. Zero is the default; see docs/limits.md.
    _Bool stops_at_end;                        // A read past the end of the input is no error.
    _Bool echoes;                              // Each line of input is printed when it is reached.
} RtOptions;

typedef struct RtProgram {
    const char *file, *source;
    int source_length;
    const RtSite *sites;
    RtStyle style;
    RtOptions options;
} RtProgram;

enum {
    RT_MAX_DEPTH = 250000,
    RT_MAX_FUNCTIONS = 100000,
    // Only calls to recursive functions check their depth. The others add one frame each at most.
    RT_CALL_SLOTS = RT_MAX_DEPTH + RT_MAX_FUNCTIONS + 2,
    RT_FAILURE_STATUS = 70,
    RT_INTERRUPTED_STATUS = 130,
};

RT_FAILS void rt_fail_overflow(RtAt at, int bits, char operation, RtInt left, RtInt right);
RT_FAILS void rt_fail_add(RtAt at, int bits, RtInt wrapped, RtInt right);
RT_FAILS void rt_fail_sub(RtAt at, int bits, RtInt wrapped, RtInt right);
RT_FAILS void rt_fail_mul(RtAt at, int bits, RtInt left, RtInt right);
RT_FAILS void rt_fail_negation(RtAt at, int bits);
RT_FAILS void rt_fail_division(RtAt at, RtInt dividend);
RT_FAILS void rt_fail_divisor(RtAt at);  // When the dividend is not known.
RT_FAILS void rt_fail_exponent(RtAt at, RtInt exponent);
RT_FAILS void rt_fail_shift(RtAt at, RtInt count);
RT_FAILS void rt_fail_truncation(RtAt at, int bits, double value);
RT_FAILS void rt_fail_char(RtAt at, RtInt code);
RT_FAILS void rt_fail_index(RtAt at, RtInt index, RtInt length);
RT_FAILS void rt_fail_length(RtAt at, RtInt length);
RT_FAILS void rt_fail_step(RtAt at);
RT_FAILS void rt_fail_depth(RtAt at);
RT_FAILS void rt_fail_time(RtAt at);

// Text is put together piece by piece, and then printed or made a string.
void rt_put_bool(RtAt at, _Bool value);
void rt_put_char(RtAt at, unsigned char value);
void rt_put_int(RtAt at, RtInt value);
void rt_put_f32(RtAt at, float value);
void rt_put_f64(RtAt at, double value);
void rt_put_string(RtAt at, const RtString *value);
void rt_put_array(RtAt at, const void *array);
void rt_format_int(RtAt at, RtFormat format, RtInt value);
void rt_format_float(RtAt at, RtFormat format, double value);
void rt_format_string(RtAt at, RtFormat format, const RtString *value);
void rt_print(RtAt at);
RtString *rt_take_text(RtAt at);
RtString *rt_append_text(RtAt at, RtString *consumed);

int rt_compare(const RtString *left, const RtString *right);
RtInt rt_string_to_int(RtAt at, int bits, const RtString *text);
double rt_string_to_float(RtAt at, int bits, const RtString *text);
void rt_free_string(Rt *rt, RtString *string);

// These take over the caller's reference to `consumed`, and reuse it when it is the only one.
void *rt_new_array(RtAt at, RtKind kind, RtInt length);
void *rt_array_of(RtAt at, RtKind kind, RtInt length, const void *elements);
void *rt_copy_array(RtAt at, RtKind kind, void *consumed);
void *rt_fit_array(RtAt at, RtKind kind, void *consumed, RtInt length);
void *rt_extend_array(RtAt at, RtKind kind, void *consumed, RtInt index);
void rt_assign_array(RtAt at, RtKind kind, void *target, const void *source);
RtString **rt_arguments(RtAt at);
void rt_free_array(Rt *rt, void *array);

_Bool rt_read_bool(RtAt at);
unsigned char rt_read_char(RtAt at);
RtInt rt_read_int(RtAt at, int bits);
double rt_read_float(RtAt at, int bits);
RtString *rt_read_string(RtAt at);
RtInt rt_scan_int(RtAt at, int bits);
double rt_scan_float(RtAt at, int bits);  // Takes no decimal comma.
double rt_scan_float_until(RtAt at, int bits, const RtString *stop);
RtString *rt_scan_string(RtAt at, const RtString *stop);
void rt_scan_literal(RtAt at, const RtString *character);

double rt_pow_float(double base, double exponent);
double rt_rem_float(double dividend, double divisor);
_Bool rt_pow_overflows(int bits, RtInt base, RtInt exponent, RtInt *wrapped);

RT_INLINE RtInt rt_length(const void *array) {
    return ((const RtArray *)array)[-1].length;
}

RT_INLINE void rt_retain_array(void *array) {
    ((RtArray *)array)[-1].references++;
}

RT_INLINE void rt_release_array(Rt *rt, void *array) {
    if (--((RtArray *)array)[-1].references == 0)
        rt_free_array(rt, array);
}

RT_INLINE void rt_retain_string(RtString *string) {
    if (string)
        string->references++;
}

RT_INLINE void rt_release_string(Rt *rt, RtString *string) {
    if (string && --string->references == 0)
        rt_free_string(rt, string);
}

RT_INLINE void rt_set_string(Rt *rt, RtString **place, RtString *consumed) {
    rt_release_string(rt, *place);
    *place = consumed;
}

RT_INLINE RtString *rt_append_char(RtAt at, RtString *consumed, unsigned char value) {
    if (RT_RARELY(!consumed || !value || consumed->references != 1 ||
                  consumed->length == consumed->capacity)) {
        rt_put_char(at, value);
        return rt_append_text(at, consumed);
    }
    consumed->bytes[consumed->length++] = (char)value;
    return consumed;
}

// Returns false, having done nothing, for the other kinds of element.
RT_INLINE _Bool rt_reset_number(RtKind kind, void *array, RtInt index) {
    switch (kind) {
    case RT_I32: ((int *)array)[index] = 0; return 1;
    case RT_I64: ((RtInt *)array)[index] = 0; return 1;
    case RT_F32: ((float *)array)[index] = 0; return 1;
    case RT_F64: ((double *)array)[index] = 0; return 1;
    default: return 0;
    }
}

RT_INLINE void *rt_grow_array(RtAt at, RtKind kind, void *consumed, RtInt index) {
    RtArray *header = (RtArray *)consumed - 1;
    if ((RtBits)index < (RtBits)header->length)
        return consumed;
    if (RT_RARELY(index != header->length || index == header->capacity || header->references != 1 ||
                  !rt_reset_number(kind, consumed, index)))
        return rt_extend_array(at, kind, consumed, index);
    header->length = index + 1;
    return consumed;
}

// Only a compiled program has these (start.c). The interpreter keeps its own.
extern Rt rt_process;
extern RtArray rt_no_elements[];
extern int rt_calls[];  // rt_calls[d] is the site of the call that began depth d.
extern volatile int rt_time_is_up;
extern volatile int rt_whereabouts;  // For Ctrl-C: the site of the loop or recursion under way.
int rt_main(const RtProgram *program, int (*start)(RtInt depth), _Bool deep, int argc, char **argv);

#endif
