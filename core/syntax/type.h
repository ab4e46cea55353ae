// The types of the source languages. How wide an int or a float is, is a rule of the language.
#ifndef CORE_SYNTAX_TYPE_H
#define CORE_SYNTAX_TYPE_H

#include <stdbool.h>
#include <stdint.h>

typedef uint8_t Type;

enum {
    TYPE_UNKNOWN,  // Not checked yet, or wrong and already reported. It fits anywhere.
    TYPE_VOID,
    TYPE_BOOL,
    TYPE_CHAR,
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_STRING,
    TYPE_SCALAR_COUNT,
    TYPE_ARRAY = 8,  // Added to the type of the elements.
};

static inline bool type_is_array(Type type) {
    return type & TYPE_ARRAY;
}

static inline Type type_element(Type type) {
    return type & ~TYPE_ARRAY;
}

// A set of scalar types.
typedef uint8_t TypeSet;

enum {
    VOIDS = 1 << TYPE_VOID,
    BOOLS = 1 << TYPE_BOOL,
    CHARS = 1 << TYPE_CHAR,
    INTS = 1 << TYPE_INT,
    FLOATS = 1 << TYPE_FLOAT,
    STRINGS = 1 << TYPE_STRING,
    NUMBERS = INTS | FLOATS,
    TEXTS = CHARS | STRINGS,
    SCALARS = BOOLS | NUMBERS | TEXTS,
};

static inline bool type_in(Type type, TypeSet set) {
    return set >> type & 1;
}

#endif
