// The build puts this before every file of the runtime, so that numbers come out as on any other
// system. mingw's pow and the old C library that tcc uses round differently, so those functions
// come from the Universal C Runtime, which is a part of Windows 10 and later.
#ifndef RUNTIME_LIBC_WINDOWS_H
#define RUNTIME_LIBC_WINDOWS_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// A function of the system that a C compiler may be too old to know.
typedef void (*RtAnyFunction)(void);
RtAnyFunction rt_windows_function(const char *library, const char *name);

// Makes the calling thread the one that Ctrl-C stops.
void rt_program_runs_here(void);

// Ctrl-C has come, and may have stopped the program's thread while it held the heap's lock.
extern volatile _Bool rt_is_interrupted;

// The HANDLE of RT_STDIN, RT_STDOUT or RT_STDERR.
void *rt_stream_handle(int stream);

// Returns the size, which is at most three bytes for each of the `count` units.
size_t rt_utf8_from_wide(const wchar_t *wide, size_t count, char *out);

double rt_ucrt_pow(double base, double exponent);
#define pow rt_ucrt_pow

#ifdef __TINYC__
double rt_ucrt_strtod(const char *text, char **end);
float rt_ucrt_strtof(const char *text, char **end);
int rt_ucrt_snprintf(char *out, size_t size, const char *format, ...);
#undef strtod
#undef strtof
#undef snprintf
#define strtod rt_ucrt_strtod
#define strtof rt_ucrt_strtof
#define snprintf rt_ucrt_snprintf
#define _Exit _exit
#endif

#endif
