// The runtime's source, which travels inside educ. The Makefile generates the definitions.
#ifndef BACKENDS_C_EMBEDDED_H
#define BACKENDS_C_EMBEDDED_H

// runtime/program.h and runtime/arith.h, which open every generated C file.
extern const char c_prelude[];

// All of runtime/ as one C file.
extern const char c_runtime[];

#endif
