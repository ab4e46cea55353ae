// Numbers as text, and text as numbers. None of this depends on the C locale.
#ifndef RUNTIME_NUMBER_H
#define RUNTIME_NUMBER_H

#include "runtime/program.h"

#include <stdbool.h>
#include <stddef.h>

// The writers return how many bytes they wrote. They need this much room, plus `decimals`.
enum { RT_NUMBER_ROOM = 352 };

size_t rt_write_int(char *out, RtInt value);
size_t rt_write_fixed(char *out, double value, int decimals);          // As C's %.*f.
size_t rt_write_cut(char *out, double value, int bits, int decimals);  // See RT_FLOAT_CUT.
size_t rt_write_float(char *out, double value, int bits, RtFloatText style);

// What a number may hold besides a sign and digits.
typedef enum RtNumberSyntax {
    RT_WITH_POINT = 1,
    RT_WITH_COMMA = 2,
    RT_WITH_EXPONENT = 4,
} RtNumberSyntax;

// The length of the longest number at the start of `text`. Zero if there is none.
size_t rt_number_length(const char *text, size_t size, unsigned syntax);

// These take what rt_number_length measured, and return false if it is out of range.
bool rt_parse_int(const char *text, size_t size, int bits, RtInt *value);
bool rt_parse_float(const char *text, size_t size, int bits, double *value);

#endif
