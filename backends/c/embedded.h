// The runtime, which travels inside educ. The Makefile generates the definitions.
#ifndef BACKENDS_C_EMBEDDED_H
#define BACKENDS_C_EMBEDDED_H

// runtime/program.h and runtime/arith.h, which open every generated C file.
extern const char c_prelude[];

// All of runtime/ as one C file.
extern const char c_runtime[];

// That file as an object, which spares the first run most of its time. It is for the compiler that
// built educ, which is known by its path, its size and its macros. The path may be empty.
extern const char c_prebuilt_runtime[], c_prebuilt_by[], c_prebuilt_by_macros[];
extern const unsigned long c_prebuilt_size;
extern const long long c_prebuilt_by_size;

#endif
